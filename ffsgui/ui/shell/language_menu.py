from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from ffsgui.model.language import tr
from ffsgui.ui.icons import icon
from ffsgui.ui.language import LANGUAGES, SYSTEM, current_language, language_of, remember_choice, remembered_choice
from ffsgui.ui.parts import make_action


class LanguageMenu(QMenu):
    """`switch` is called with a choice that needs another language, if `may_switch` agrees."""

    def __init__(self, parent: QWidget, may_switch: Callable[[], bool], switch: Callable[[str], None]) -> None:
        super().__init__(tr("Lan&guage"), parent, icon=icon("translate"))
        self._may_switch, self._switch = may_switch, switch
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
        elif self._may_switch():
            remember_choice(choice)
            self._switch(choice)
        else:
            self.choices[remembered_choice()].setChecked(True)
