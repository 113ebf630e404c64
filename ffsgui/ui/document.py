"""What a window works on: a problem, its undo history and its runs."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from ffsgui.files.native.project import Project
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.search.result import Result
from ffsgui.ui.run_carrying import RunCarrier, carried_run

_UNDO_STEPS = 200  # a step may hold a setup table of its own


class Document(QObject):
    """Runs are told apart by identity: two runs may well be equal, and comparing them is slow."""

    problem_changed = Signal()
    runs_changed = Signal()
    current_run_changed = Signal()
    run_replaced = Signal(object, object)  # old and new; sent before `runs_changed`
    loaded = Signal()  # another project took this one's place; sent before the other signals
    state_changed = Signal()  # `path`, `modified`, or what can be undone

    def __init__(self, problem: Problem, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.problem = problem
        self.runs: tuple[Result, ...] = ()
        self.current_run: Result | None = None
        self.path: Path | None = None
        self.undo_stack = QUndoStack(self, undoLimit=_UNDO_STEPS)
        self.undo_stack.indexChanged.connect(self.state_changed)
        self._unsaved = False  # changes that the undo stack does not know of

    @property
    def modified(self) -> bool:
        return self._unsaved or not self.undo_stack.isClean()

    @property
    def project(self) -> Project:
        return Project(self.problem, self.runs)

    def load(self, project: Project, path: Path | None = None, modified: bool = False) -> None:
        self.problem, self.runs, self.path, self._unsaved = project.problem, project.runs, path, modified
        up_to_date = [run for run in self.runs if not self.is_out_of_date(run)]
        self.current_run = (up_to_date or self.runs)[-1] if self.runs else None
        self.undo_stack.clear()
        self.announce()

    def announce(self) -> None:
        """Have the views show the document from scratch."""
        for signal in (self.loaded, self.problem_changed, self.runs_changed, self.current_run_changed):
            signal.emit()
        self.state_changed.emit()

    def disconnect_views(self) -> None:
        """For handing the document, with its history, to another window."""
        changes = (self.problem_changed, self.runs_changed, self.current_run_changed, self.run_replaced)
        for signal in (*changes, self.loaded, self.state_changed, self.undo_stack.indexChanged):
            signal.disconnect()
        self.undo_stack.indexChanged.connect(self.state_changed)

    def mark_saved(self, path: Path) -> None:
        self.path, self._unsaved = path, False
        self.undo_stack.setClean()
        self.state_changed.emit()

    def edit(self, description: str, problem: Problem) -> None:
        """Replace the problem, as one undo step. An edit that changes nothing is no step."""
        if problem != self.problem:
            change = partial(self._set_problem, RunCarrier())
            self._push(description, partial(change, problem, False), partial(change, self.problem, True))

    def edit_plan(
        self, description: str, run: Result, replacing: Result | None = None, dropping: Sequence[Result] = ()
    ) -> None:
        """Show a new run and make its problem the document's, as one undo step. Other runs may go with that step."""
        problem, shown = self.problem, self.current_run
        dropped = {self.index_of(it): it for it in dropping}

        def redo() -> None:
            self.runs = tuple(it for it in self.runs if not any(it is gone for gone in dropping))
            self._swap_plan(run.schedule.problem, replacing, run, run)

        def undo() -> None:
            for index in sorted(dropped):
                self.runs = (*self.runs[:index], dropped[index], *self.runs[index:])
            self._swap_plan(problem, run, replacing, shown)

        self._push(description, redo, undo)

    def is_out_of_date(self, run: Result) -> bool:
        return run.schedule.problem is not self.problem and run.schedule.problem != self.problem

    def index_of(self, run: Result) -> int:
        return next(index for index, other in enumerate(self.runs) if other is run)

    def add_run(self, run: Result, modifies: bool = True) -> None:
        """Keep and show a run. It is no undo step, so that Undo after Run still takes back the last edit."""
        self._unsaved |= modifies
        self._insert_run(len(self.runs), carried_run(run, self.problem))  # a remark may be typed during a search
        self.state_changed.emit()

    def remove_run(self, run: Result) -> None:
        self._push(tr("Remove run"), partial(self._remove_run, run), partial(self._insert_run, self.index_of(run), run))

    def rename_run(self, run: Result, name: str) -> None:
        if name != run.name:
            new = replace(run, name=name)
            self._push(tr("Rename run"), partial(self._replace_run, run, new), partial(self._replace_run, new, run))

    def set_current_run(self, run: Result | None) -> None:
        if run is not self.current_run:
            self.current_run = run
            self.current_run_changed.emit()

    def _push(self, description: str, redo: Callable[[], None], undo: Callable[[], None]) -> None:
        self.undo_stack.push(_Step(description, redo, undo))

    def _set_problem(self, carrier: RunCarrier, problem: Problem, undoing: bool) -> None:
        """Runs that the edit cannot affect follow it, before the first signal, and so stay up to date."""
        runs, shown = carrier.carry(self.runs, problem, undoing), self.current_run
        carried = [(old, new) for old, new in zip(self.runs, runs, strict=True) if old is not new]
        for old, new in carried:
            self.run_replaced.emit(old, new)
        self.problem, self.runs = problem, runs
        self.current_run = next((new for old, new in carried if old is shown), shown)
        self.problem_changed.emit()
        if carried:
            self.runs_changed.emit()
        if self.current_run is not shown:
            self.current_run_changed.emit()

    def _swap_plan(self, problem: Problem, old: Result | None, new: Result | None, current: Result | None) -> None:
        """Everything is in place before the first signal, so that the plan never looks out of date."""
        if old and new:
            self.run_replaced.emit(old, new)
        runs = [new if run is old else run for run in self.runs] if old else [*self.runs, new]
        edited = problem is not self.problem
        self.problem, self.runs, self.current_run = problem, tuple(filter(None, runs)), current
        if edited:
            self.problem_changed.emit()
        self.runs_changed.emit()
        self.current_run_changed.emit()

    def _insert_run(self, index: int, run: Result) -> None:
        self._set_runs((*self.runs[:index], run, *self.runs[index:]), run)

    def _remove_run(self, run: Result) -> None:
        runs = tuple(other for other in self.runs if other is not run)
        neighbour = runs[min(self.index_of(run), len(runs) - 1)] if runs else None
        self._set_runs(runs, neighbour if run is self.current_run else self.current_run)

    def _replace_run(self, old: Result, new: Result) -> None:
        self.run_replaced.emit(old, new)
        runs = tuple(new if run is old else run for run in self.runs)
        self._set_runs(runs, new if old is self.current_run else self.current_run)

    def _set_runs(self, runs: tuple[Result, ...], current: Result | None) -> None:
        moved = current is not self.current_run
        self.runs, self.current_run = runs, current
        self.runs_changed.emit()
        if moved:
            self.current_run_changed.emit()


class _Step(QUndoCommand):
    def __init__(self, description: str, redo: Callable[[], None], undo: Callable[[], None]) -> None:
        super().__init__(description)
        self._redo, self._undo = redo, undo

    def redo(self) -> None:
        self._redo()

    def undo(self) -> None:
        self._undo()
