"""Changing the language at once, by building the window anew around the same document."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu

from ffsgui.model.language import tr
from ffsgui.ui.icons import icon
from ffsgui.ui.language import (
    LANGUAGES,
    SYSTEM,
    apply_language,
    current_language,
    language_of,
    remember_choice,
    remembered_choice,
)
from ffsgui.ui.parts import make_action
from ffsgui.ui.plain_text import confirm

if TYPE_CHECKING:
    from ffsgui.ui.main_window import MainWindow

_newest: list["MainWindow"] = []  # a window has no parent to keep it alive


class LanguageMenu(QMenu):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(tr("Lan&guage"), window, icon=icon("translate"))
        self._window = window
        self.choices = {
            # Later, since the menu that is being clicked goes with the window.
            choice: make_action(self, label, partial(QTimer.singleShot, 0, self, partial(self._choose, choice)))
            for choice, label in {SYSTEM: tr("Like the &system"), **LANGUAGES}.items()
        }
        group = QActionGroup(self)
        for action in self.choices.values():
            action.setCheckable(True)
            self.addAction(group.addAction(action))
        self.choices[remembered_choice()].setChecked(True)

    def _choose(self, choice: str) -> None:
        if language_of(choice) == current_language():
            remember_choice(choice)
        elif _comes_to_rest(self._window):
            remember_choice(choice)
            _newest[:] = [_rebuilt(self._window, choice)]
        else:
            self.choices[remembered_choice()].setChecked(True)


def _comes_to_rest(window: "MainWindow") -> bool:
    if not window.editor.commit_pending_edit():
        return False
    if window.commands.runner.live:
        if not confirm(window, tr("The search is still running."), tr("Stop it and use its best plan")):
            return False
        window.commands.runner.stop_and_wait()
    return True


def _rebuilt(old: "MainWindow", choice: str) -> "MainWindow":
    document, example = old.document, old.files.untouched_example()
    classroom_shown = old.classroom.window is not None and old.classroom.window.isVisible()
    old.shut_down()
    document.disconnect_views()
    apply_language(choice)

    new = type(old)(document, old.theme)
    new.files.fingerprint = old.files.fingerprint
    document.announce()
    if example:
        new.files.open_example(example)  # its names are in the window's language too
    new.menus.actions[old.workspace.view].trigger()
    if not old.workspace.details_shown:
        new.menus.actions["details"].trigger()
    if not old.warm_up_note.isHidden():
        new.warm_up_note.begin()
    new.show()
    new.classroom.take_over(old.classroom, classroom_shown)
    old.hide()
    old.deleteLater()
    return new
