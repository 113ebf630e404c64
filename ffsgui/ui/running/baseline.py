"""The EDD plan of a problem: the first plan shown, and the line that searches try to beat."""

from collections import deque
from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal, Slot

from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem
from ffsgui.search.result import Result
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve
from ffsgui.ui.background import Task

_REMEMBERED = 4


@dataclass
class Baseline:
    """Neither `result` nor `refusal` is set while the plan is being made."""

    problem: Problem
    task: Task
    result: Result | None = None
    refusal: str = ""


class Baselines(QObject):
    """Makes each plan in the background when it is first asked for."""

    ready = Signal(object)  # a Baseline

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._known: deque[Baseline] = deque(maxlen=_REMEMBERED)

    def of(self, problem: Problem) -> Baseline:
        for baseline in self._known:
            if baseline.problem is problem:
                return baseline
        task = Task(lambda task: solve(problem, Settings(method="edd"), should_stop=task.cancelled))
        task.done.connect(self._finish)
        task.begin()
        self._known.append(Baseline(problem, task))
        return self._known[-1]

    def forget(self) -> None:
        while self._known:
            self._known.pop().task.cancel()

    @Slot(object)
    def _finish(self, task: Task) -> None:
        for baseline in [baseline for baseline in self._known if baseline.task is task]:
            try:
                baseline.result = task.result()
            except ProblemError as error:
                baseline.refusal = str(error)
            self.ready.emit(baseline)
