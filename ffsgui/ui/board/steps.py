"""Puts the board's changes into the document, each as one undo step, and starts its searches."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal, Slot

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.queue_changes import moves_by_job
from ffsgui.model.schedule import Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.planning.change import Change, by_hand, is_by_hand
from ffsgui.planning.effects import outcome_of_search, tardiness_lines
from ffsgui.planning.old_runs import old_runs, replan_name
from ffsgui.planning.replanning import search_from
from ffsgui.search.result import Result
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve
from ffsgui.ui.document import Document
from ffsgui.ui.running.commands import RunCommands
from ffsgui.ui.running.runner import Search

_REPLANS_KEPT = 10


class Steps(QObject):
    refused = Signal(str)
    made = Signal(str)  # what the step did
    replanned = Signal(object, object, object)  # the plan before, the new run, and notes

    def __init__(self, document: Document, commands: RunCommands, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._commands = document, commands
        self._searched_from: Result | None = None
        self._stack_untouched = False
        document.undo_stack.indexChanged.connect(self._follow_stack)
        document.run_replaced.connect(self._follow_replacement)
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

    @property
    def plan_in_force(self) -> Schedule:
        """One without operations, if there is none."""
        run, problem = self._document.current_run, self._document.problem
        idle = tuple(((),) * len(stage.machines) for stage in problem.stages)
        return run.schedule if run else Schedule(problem, idle, ())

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

    def catch_up(self, change: Change, search: bool, replans_kept: int = _REPLANS_KEPT) -> None:
        """The shifted plan takes effect at once, so that nothing is lost if the search is stopped or fails."""
        document, before, problem = self._document, self.plan_in_force, change.plan.problem
        in_force, old = document.current_run, old_runs(document.runs, document.current_run, replans_kept)
        shifted = by_hand(Change(change.plan), (in_force.settings if in_force else Settings()).objective)
        time = TimeText(problem.clock).moment(problem.now)
        description = replan_name(problem) if search else tr("Shift the plan at {time}").format(time=time)
        document.edit_plan(description, shifted, None if search or not in_force else _scratch(in_force), old)
        if search and change.plan.operations:
            keep = partial(self._keep_replan, before, change, old)
            self._search(shifted, partial(search_from, change.plan), keep)
        self.replanned.emit(before, shifted, change.notes)

    def take_order(self, plan: Schedule) -> None:
        """Put in force a plan whose last job is a new order."""
        if run := self._document.current_run:
            order = plan.problem.jobs[-1]
            date = TimeText(plan.problem.clock).due_date(order.due or 0)
            description = tr("Promise {job} for {date}").format(job=order.id, date=date)
            self._document.edit_plan(description, by_hand(Change(plan), run.settings.objective), _scratch(run))
            self.made.emit(f"{description}.")
            self.replanned.emit(run.schedule, self._document.current_run, ())

    def improve(self) -> None:
        if self._commands.accept_typing() and (run := self._document.current_run) and not self.obstacle:
            search = partial(solve, run.schedule.problem, start=run.schedule, steady=True)
            self._search(run, search, partial(self._keep_improved, run))

    def _search(self, run: Result, search: Search, keep: Callable[[Result], None]) -> None:
        self._searched_from, self._stack_untouched = run, True
        self._commands.improve(run, search, keep)

    def _keep_replan(self, before: Schedule, shifted: Change, old: list[Result], found: Result) -> None:
        document, problem = self._document, found.schedule.problem
        found = replace(found, name=replan_name(problem, document.runs))
        self._searched_from = None
        if self._stack_untouched:  # the shifted plan only stood in for this one
            document.undo_stack.undo()
            document.edit_plan(replan_name(problem), found, dropping=old)
        else:
            document.add_run(found)
        self.replanned.emit(before, document.current_run, shifted.notes)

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

    @Slot(object, object)
    def _follow_replacement(self, old: Result, new: Result) -> None:
        if old is self._searched_from and old.schedule.operations == new.schedule.operations:
            self._searched_from = new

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
