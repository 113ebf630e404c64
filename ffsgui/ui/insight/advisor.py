"""Runs "What would help?" in the background, and keeps its answer."""

from functools import partial

from PySide6.QtCore import QObject, Signal, Slot

from ffsgui.insight.what_helps import Advice, usual_budget, what_would_help
from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.search.settings import Settings
from ffsgui.ui.background import Task
from ffsgui.ui.document import Document
from ffsgui.ui.results.run_text import goal_of

_LONGER = 4


class Advisor(QObject):
    """`advice` is about `problem`, which the document may since have left behind."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.task: Task | None = None
        self.problem: Problem | None = None
        self.advice: Advice | None = None
        self.refusal = ""
        self._budget = 0
        self._asked = document.problem, 0
        document.loaded.connect(self._forget)
        document.problem_changed.connect(self.changed)

    @property
    def up_to_date(self) -> bool:
        return self.problem == self._document.problem

    def start(self) -> None:
        """Asked again about the same shop, it goes on from its best plan and searches longer."""
        problem, run = self._document.problem, self._document.current_run
        plan = run.schedule if run else None
        if self.advice and self.up_to_date:
            plan, budget = self.advice.unchanged.schedule, self._budget * _LONGER
        else:
            budget = usual_budget(problem)
        by_total = run is not None and run.settings.objective == "total_tardiness"
        objective = "total_tardiness" if by_total else goal_of(problem, Settings())
        self.refusal, self.task = "", Task(partial(_work, problem, plan, objective, budget))
        self._asked = problem, budget
        self.task.done.connect(self._finish)
        self.task.begin()
        self.changed.emit()

    def cancel(self) -> None:
        if self.task is not None:
            self.task.cancel()
            self.task = None
            self.changed.emit()

    @Slot()
    def _forget(self) -> None:
        self.problem, self.advice, self.refusal = None, None, ""
        self.cancel()

    @Slot(object)
    def _finish(self, task: Task) -> None:
        if task is not self.task:
            return
        self.task = None
        try:
            self.advice = task.result()
            self.problem, self._budget = self._asked
        except ProblemError as error:
            self.refusal = str(error)
        finally:
            self.changed.emit()


def _work(problem: Problem, plan: Schedule | None, objective: str, budget: int, task: Task) -> Advice | None:
    return what_would_help(problem, plan, objective, budget, partial(setattr, task, "fraction"), task.cancelled)
