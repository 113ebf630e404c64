import math
import time
from collections.abc import Callable

from ffsgui.search.result import Ending, Progress


class Watch:
    """A run's clock and its line to the caller. Time spent in the caller's hands, pacing a run, is not search time."""

    def __init__(self, on_progress: Callable[[Progress], None] | None, should_stop: Callable[[], bool] | None) -> None:
        self.listening = on_progress is not None
        self.ending: Ending = "finished"
        self._on_progress, self._should_stop = on_progress, should_stop or bool
        self._began, self.limit = time.perf_counter(), math.inf

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._began

    def start(self, time_limit: float | None) -> None:
        self._began, self.limit = time.perf_counter(), math.inf if time_limit is None else time_limit

    def without_listener(self) -> "Watch":
        return Watch(None, self.stopped)

    def stopped(self) -> bool:
        if self._should_stop():
            self.ending = "stopped"
        return self.ending == "stopped"

    def over(self) -> bool:
        return self.stopped() or self.seconds >= self.limit

    def report(self, progress: Progress, pauses_search: bool = True) -> None:
        if self._on_progress:
            before = time.perf_counter()
            self._on_progress(progress)
            self._began += (time.perf_counter() - before) * pauses_search
