"""A study under way: its design, and the runs that have finished."""

import threading
import time
from collections import deque
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from typing import NamedTuple

from ffsgui.search.methods import METHODS
from ffsgui.search.settings import core_count
from ffsgui.search.warm_up import decoder_kernels, genetic_kernels, prepare, recommended_kernels
from ffsgui.study.design import Design, RunKey
from ffsgui.study.trial import Run, run_trial, trials

_REPORT_SECONDS = 0.1
_SECONDS_BEFORE_ESTIMATE = 1.0
_KERNELS = {"auto": recommended_kernels, "genetic": genetic_kernels, "rule": decoder_kernels}


class StudyProgress(NamedTuple):
    """`fresh` holds the runs that finished since the last report."""

    done: int
    total: int
    seconds_left: float | None
    fresh: dict[RunKey, Run]


class Study:
    """`runs` may be read from any thread while `run` works. It may hold replicas beyond those of the design."""

    def __init__(self, design: Design, runs: Mapping[RunKey, Run] | None = None) -> None:
        self.design = design
        self.runs = dict(runs or {})

    @property
    def complete_replicas(self) -> int:
        """How many replicas have finished for every method and instance."""
        for replica in range(self.design.replicas):
            if not all(key in self.runs for key in self.design.keys_of(replica)):
                return replica
        return self.design.replicas

    @property
    def is_finished(self) -> bool:
        return self.complete_replicas == self.design.replicas

    def missing(self) -> list[RunKey]:
        """Replica by replica, so that a stopped study is a smaller one and not a lopsided one."""
        design = self.design
        return [key for replica in range(design.replicas) for key in design.keys_of(replica) if key not in self.runs]

    def run(
        self,
        threads: int | None = None,
        on_progress: Callable[[StudyProgress], None] = lambda _: None,
        should_stop: Callable[[], bool] = bool,
    ) -> None:
        """Do the missing runs, `threads` at a time. Both callbacks run on the calling thread."""
        missing = self.missing()
        kinds = {METHODS[contender.settings.method].kind for contender in self.design.contenders}
        if not missing or not all(prepare(_KERNELS[kind], should_stop) for kind in kinds):
            return
        waiting, halt = deque(trials(self.design, missing)), threading.Event()
        finished: deque[tuple[RunKey, Run]] = deque()
        pace = _Pace(self.design, missing)

        def work() -> None:
            while not halt.is_set():
                try:
                    keys = waiting.popleft()
                except IndexError:
                    return
                finished.extend(run_trial(self.design, keys, halt.is_set))

        def report() -> None:
            fresh = dict(finished.popleft() for _ in range(len(finished)))
            self.runs.update(fresh)
            on_progress(pace.after(fresh))

        threads = min(threads or core_count(), len(waiting))
        with ThreadPoolExecutor(threads, "ffsgui-study") as pool:
            workers = [pool.submit(work) for _ in range(threads)]
            try:
                while not should_stop():
                    ended, running = wait(workers, _REPORT_SECONDS, FIRST_EXCEPTION)
                    if not running or any(worker.exception() for worker in ended):
                        break
                    report()
            finally:
                halt.set()
        report()
        for worker in workers:
            worker.result()


class _Pace:
    """Estimates the time left from the runs that take time, which a rule's do not."""

    def __init__(self, design: Design, missing: list[RunKey]) -> None:
        self._total, self._left = design.run_count, len(missing)
        only_rules = not any(contender.is_random for contender in design.contenders)
        self._counts = [contender.is_random or only_rules for contender in design.contenders]
        self._work, self._worked = sum(self._counts[key.contender] for key in missing), 0
        self._began = time.monotonic()

    def after(self, fresh: dict[RunKey, Run]) -> StudyProgress:
        self._left -= len(fresh)
        self._worked += sum(self._counts[key.contender] for key in fresh)
        seconds, seconds_left = time.monotonic() - self._began, None
        if self._worked and seconds >= _SECONDS_BEFORE_ESTIMATE:
            seconds_left = seconds * (self._work - self._worked) / self._worked
        return StudyProgress(self._total - self._left, self._total, seconds_left, fresh)
