"""Puts the board's changes into the document, each as one undo step, and starts its searches."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import chain, count

from PySide6.QtCore import QObject, Signal, Slot

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.queue_changes import moves_by_job
from ffsgui.model.schedule import Schedule
from ffsgui.planning.change import Change, by_hand, is_by_hand
from ffsgui.planning.effects import outcome_of_search, tardiness_lines
from ffsgui.search.result import Result
from ffsgui.ui.document import Document
from ffsgui.ui.running.commands import RunCommands


class Steps(QObject):
    refused = Signal(str)
    made = Signal(str)  # what the step did

    def __init__(self, document: Document, commands: RunCommands, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._commands = document, commands
        self._searched_from: Result | None = None
        self._stack_untouched = False
        document.undo_stack.indexChanged.connect(self._follow_stack)
        commands.runner.ended.connect(self._forget_search)

    @property
    def obstacle(self) -> str:
        """Why the plan on show cannot be changed by hand, if that is so."""
        run = self._document.current_run
        if self._commands.runner.live:
            return tr("A search is running. Wait for it, or press Stop.")
        if run is None:
            return tr("There is no plan yet. Press Run to make one.")
        if self._document.is_out_of_date(run):
            return tr("The data has changed since this plan was made. Replan or run again first.")
        return ""

    def attempt(self, description: str, make: Callable[[Schedule], Change]) -> None:
        """Change the current plan, or say why not."""
        if not self._commands.accept_typing():
            return
        run = self._document.current_run
        try:
            if run is None or self.obstacle:
                raise ProblemError(self.obstacle)
            plan, notes = make(run.schedule)
        except ProblemError as error:
            self.refused.emit(str(error))
            return
        if plan != run.schedule:
            self._document.edit_plan(description, by_hand(Change(plan), run.settings.objective), _scratch(run))
            self.made.emit(" ".join([f"{description}.", *tardiness_lines(run.schedule, plan), *notes]))
        elif notes:
            self.refused.emit(" ".join(notes))

    def catch_up(self, description: str, change: Change, search: bool) -> None:
        """The shifted plan takes effect at once, so that nothing is lost if the search is stopped or fails."""
        if (before := self._document.current_run) is None:
            return
        shifted = by_hand(change, before.settings.objective)
        self._document.edit_plan(description, shifted, None if search else _scratch(before))
        if search:
            self._search(shifted, partial(self._keep_replan, description, before.schedule, shifted))
        else:
            self.made.emit(" ".join(tardiness_lines(before.schedule, change.plan)))

    def improve(self) -> None:
        if self._commands.accept_typing() and (run := self._document.current_run) and not self.obstacle:
            self._search(run, partial(self._keep_improved, run))

    def _search(self, run: Result, keep: Callable[[Result], None]) -> None:
        self._searched_from, self._stack_untouched = run, True
        self._commands.search_steadily(run, keep)

    def _keep_replan(self, description: str, before: Schedule, shifted: Result, found: Result) -> None:
        outcome = outcome_of_search(shifted.schedule, found, len(moves_by_job(before, found.schedule)))
        taken = {run.name for run in self._document.runs}
        names = chain([description], (f"{description} ({number})" for number in count(2)))
        name = next(name for name in names if name not in taken)
        found = replace(found, name=name, notes=(outcome, *shifted.notes, *found.notes))
        self._searched_from = None
        if self._stack_untouched:  # the shifted plan only stood in for this one
            self._document.undo_stack.undo()
            self._document.edit_plan(description, found)
        else:
            self._document.add_run(found)

    def _keep_improved(self, start: Result, found: Result) -> None:
        outcome = outcome_of_search(start.schedule, found, len(moves_by_job(start.schedule, found.schedule)))
        self._searched_from = None
        if found.schedule == start.schedule:
            self.refused.emit(outcome)
        elif self._stack_untouched:
            self._document.edit_plan(tr("Improve the rest"), found)
            self.made.emit(outcome)
        else:
            self._document.add_run(found)

    @Slot()
    def _follow_stack(self) -> None:
        """Undoing the plan that a search set out from ends that search."""
        self._stack_untouched = False
        # A run is another object after a remark was typed or it was renamed, but has the same operations.
        start = self._searched_from
        if start and not any(run.schedule.operations is start.schedule.operations for run in self._document.runs):
            self._commands.runner.abandon()

    @Slot()
    def _forget_search(self) -> None:
        self._searched_from = None


def _scratch(run: Result) -> Result | None:
    """A series of changes by hand is one run in the list. Naming it keeps it as it is."""
    return run if is_by_hand(run) and not run.name else None
