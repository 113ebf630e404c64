"""Print and Export: everything that gives out a part of the document."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ffsgui.model.language import tr
from ffsgui.search.result import Result
from ffsgui.ui.document import Document
from ffsgui.ui.gantt.view import GanttView
from ffsgui.ui.importing import actions as importing
from ffsgui.ui.plain_text import confirm
from ffsgui.ui.printing import actions as printing
from ffsgui.ui.running.commands import RunCommands
from ffsgui.ui.shell.pending_work import finish_pending_work


class Exports(QObject):
    saved = Signal(object)  # the Path

    def __init__(self, window: QWidget, document: Document, commands: RunCommands, gantt: GanttView) -> None:
        super().__init__(window)
        self._window, self._document, self._commands, self._gantt = window, document, commands, gantt

    def print_plan(self) -> None:
        if run := self._chosen_run():
            self._announce(printing.print_plan(self._window, self._document, run, self._gantt.options))

    def export_plan(self) -> None:
        if run := self._chosen_run():
            self._announce(printing.export_plan(self._window, run))

    def export_chart(self) -> None:
        if run := self._chosen_run():
            self._announce(printing.export_chart(self._window, run, self._gantt.options))

    def export_problem(self) -> None:
        if self._commands.accept_typing():
            self._announce(importing.export_problem(self._window, self._document.problem))

    def save_template(self) -> None:
        self._announce(importing.save_template(self._window))

    def _chosen_run(self) -> Result | None:
        """The run on show, unless it is unfinished or out of date and the user would rather not use it."""
        if not finish_pending_work(self._window, self._commands) or (run := self._document.current_run) is None:
            return None
        question = tr("The data has changed since this plan was made. Run again to bring it up to date.")
        if self._document.is_out_of_date(run) and not confirm(self._window, question, tr("Use the old plan")):
            return None
        return run

    def _announce(self, path: Path | None) -> None:
        if path:
            self.saved.emit(path)
