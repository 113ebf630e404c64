"""The daily round in one step: today's files, the shifted plan, and the search."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.planning.events import catch_up
from ffsgui.planning.likely_now import morning_now
from ffsgui.ui.background import run_with_progress
from ffsgui.ui.board.steps import Steps
from ffsgui.ui.document import Document
from ffsgui.ui.file_dialogs import remember_folder
from ffsgui.ui.importing import actions as importing
from ffsgui.ui.parts import make_action
from ffsgui.ui.plain_text import show_error, tooltip
from ffsgui.ui.running.commands import RunCommands


class Morning(QObject):
    def __init__(self, parent: QWidget, document: Document, commands: RunCommands, steps: Steps) -> None:
        super().__init__(parent)
        self._widget, self._document, self._commands, self._steps = parent, document, commands, steps
        self.action = make_action(self, tr("&Update from today's files…"), self.ask, "file-sync-outline", "Ctrl+U")
        self.action.setIconText(tr("Update"))
        about = tr("Read today's orders and progress, and replan. You can also drop the files on this window.")
        self.action.setToolTip(tooltip(about))

    def ask(self) -> None:
        if self._commands.accept_typing() and (paths := importing.pick_update_files(self._widget.window())):
            self.update(paths)

    def update(self, paths: Sequence[Path], open_as_new: Callable[[], None] | None = None) -> None:
        if not self._commands.accept_typing():
            return
        remember_folder(paths[0])
        self._commands.runner.stop_and_wait()  # its best plan is the one in force
        window, plan, problem = self._widget.window(), self._steps.plan_in_force, self._document.problem
        if (update := importing.ask_update(window, problem, paths, morning_now(plan, problem), open_as_new)) is None:
            return
        try:
            change = run_with_progress(
                window, tr("Replan"), lambda _: catch_up(plan, update.problem, update.now, reports=update.reports)
            )
        except ProblemError as error:
            show_error(window, f"{error}\n\n" + tr("The plan stays as it was."))
            return
        if change:
            self._steps.catch_up(change, search=True, replans_kept=0)
