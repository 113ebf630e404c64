"""One search at a time on a worker thread. The UI thread collects its news on a timer, so nothing piles up."""

import math
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.search.result import CurvePoint, Progress, Result
from ffsgui.search.settings import Settings
from ffsgui.ui.background import Task

# Like `solve` once it has its problem: it takes the settings, `on_progress` and `should_stop`.
Search = Callable[[Settings, Callable[[Progress], None], Callable[[], bool]], Result]

_COLLECT_MS = 50
_STOP_MS = 5000
_LEAST_PLAN_GAP = 0.25
_TIE_BREAK_GAP = 1.5
_PLAN_GAP_PER_COST = 5  # timing and drawing plans may take a fifth of the time


@dataclass
class LiveRun:
    """A search under way. The worker writes the fields down to `paused`, the UI thread the rest."""

    problem: Problem
    settings: Settings
    latest: Progress | None = None
    unread: deque[CurvePoint] = field(default_factory=deque)
    improvements: list[CurvePoint] = field(default_factory=list)
    began: float | None = None
    paused: float = 0
    plan: Schedule | None = None
    plan_value: float = math.inf
    next_plan_at: float = 0

    @property
    def value(self) -> float:
        return self.improvements[-1].best_so_far if self.improvements else math.inf

    @property
    def seconds(self) -> float:
        return 0 if self.began is None else max(0, time.monotonic() - self.began - self.paused)


class Runner(QObject):
    started = Signal()
    progressed = Signal(object)  # the curve's new points
    plan_improved = Signal(object)  # a Schedule
    finished = Signal(object)  # a Result
    failed = Signal(str)
    ended = Signal()  # after either of the two, or with neither if the run was abandoned

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.live: LiveRun | None = None
        self.pause = 0.0  # seconds to wait after each generation; may change mid-run
        self._search: Task | None = None
        self._timing: Task | None = None
        self._timer = QTimer(self, interval=_COLLECT_MS)
        self._timer.timeout.connect(self._collect)

    @property
    def stopping(self) -> bool:
        return self._search is not None and self._search.cancelled()

    def start(self, problem: Problem, settings: Settings, search: Search) -> None:
        if self.live is not None:
            return
        self.live = LiveRun(problem, settings)
        self._search = Task(partial(self._work, self.live, search))
        self._search.done.connect(self._finish)
        self._search.begin()
        self._timer.start()
        self.started.emit()

    def stop(self) -> None:
        """End the search soon, keeping its best plan."""
        if self._search is not None:
            self._search.cancel()

    def stop_and_wait(self) -> None:
        self.stop()
        if self._search is not None and self._search.wait(_STOP_MS):
            self._finish(self._search)

    def abandon(self) -> None:
        """End the search and drop whatever it finds."""
        if self.live is not None:
            self.stop()
            self._forget()
            self.ended.emit()

    def _work(self, live: LiveRun, search: Search, task: Task) -> object:
        def on_progress(progress: Progress) -> None:
            live.latest = progress
            if live.began is None and (progress.point or progress.fraction is not None):  # the compile is over
                live.began = time.monotonic()
            if progress.point is not None:
                live.unread.append(progress.point)
                if progress.point.best_so_far < live.value:
                    live.improvements.append(progress.point)
            if progress.phase == "generations":
                live.paused += self._keep_pace(task)

        result = search(live.settings, on_progress, task.cancelled)
        _with_figures(result.schedule)
        return result

    def _keep_pace(self, task: Task) -> float:
        began = time.monotonic()
        while (left := began + self.pause - time.monotonic()) > 0 and not task.cancelled():
            task.sleep_unless_cancelled(min(left, 0.05))
        return time.monotonic() - began

    @Slot()
    def _collect(self) -> None:
        if (live := self.live) is None:
            return
        self.progressed.emit([live.unread.popleft() for _ in range(len(live.unread))])
        if self._timing is None and live.latest is not None:
            self._fetch_better_plan(live, live.latest)

    def _fetch_better_plan(self, live: LiveRun, progress: Progress) -> None:
        overdue = time.monotonic() - live.next_plan_at
        improved = live.value < live.plan_value
        # A gain in the second objective does not show in the curve, so it is looked for now and then.
        if overdue >= 0 and (improved or (progress.phase == "search" and overdue >= _TIE_BREAK_GAP)):
            live.plan_value, live.next_plan_at = live.value, time.monotonic()
            self._timing = Task(lambda _: _with_figures(progress.best_schedule()))
            self._timing.done.connect(self._show_plan)
            self._timing.begin()

    @Slot(object)
    def _show_plan(self, task: Task) -> None:
        if task is not self._timing or (live := self.live) is None:
            return
        self._timing = None
        plan = task.result()
        if plan is not None and (live.plan is None or plan.queues != live.plan.queues):
            live.plan = plan
            self.plan_improved.emit(plan)
        cost = time.monotonic() - live.next_plan_at
        live.next_plan_at += max(_LEAST_PLAN_GAP, _PLAN_GAP_PER_COST * cost)

    @Slot(object)
    def _finish(self, task: Task) -> None:
        if task is not self._search:
            return
        self._forget()
        try:
            self.finished.emit(task.result())
        except ProblemError as error:
            self.failed.emit(str(error))
        finally:
            self.ended.emit()

    def _forget(self) -> None:
        self._timer.stop()
        self.live = self._search = self._timing = None


def _with_figures(schedule: Schedule | None) -> Schedule | None:
    """Fill the schedule's caches here, so that the UI thread need not."""
    if schedule is not None:
        _ = schedule.figures
    return schedule
