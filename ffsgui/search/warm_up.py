"""Compiles the kernels, or loads them from the cache, apart from any search and its clock."""

import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from subprocess import DEVNULL

import numpy as np

from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Stage
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.packing import PAPER_DECODER
from ffsgui.search.settings import Settings

_lock = threading.Lock()
_warm: set[Callable[[], None]] = set()


def warm_up() -> None:
    """Prepare every method. The first time ever this takes some seconds, and cannot be interrupted."""
    prepare(recommended_kernels)
    prepare(genetic_kernels)


def is_ready(kernels: Callable[[], None]) -> bool:
    return kernels in _warm


def prepare(kernels: Callable[[], None], should_stop: Callable[[], bool] = bool) -> bool:
    """Make these kernels ready. False if told to stop while another thread was compiling."""
    while kernels not in _warm:
        if _lock.acquire(timeout=0.05):
            try:
                _load_or_compile(kernels)
                _warm.add(kernels)
            finally:
                _lock.release()
        elif should_stop():
            return False
    return True


def _load_or_compile(kernels: Callable[[], None]) -> None:
    from ffsgui.search.kernels.compiling import clear_cache

    try:
        kernels()
    except Exception:  # a cache file damaged by a power cut fails in any number of ways; a real fault recurs
        clear_cache()
        kernels()


def decoder_kernels() -> None:
    from ffsgui.search.interchange import interchanges
    from ffsgui.search.scorer import Scorer

    scorer = Scorer(_sample(), "makespan", False)
    next(interchanges(scorer, (0, 1, 2), True))
    scorer.schedule((0, 1, 2))


def genetic_kernels() -> None:
    from ffsgui.search.genetic import Evolution
    from ffsgui.search.scorer import Scorer

    decoder_kernels()
    Evolution(Scorer(_sample(), "makespan", False), Settings(), None).advance()


def recommended_kernels() -> None:
    from ffsgui.search.auto.annealers import SequenceAnnealer
    from ffsgui.search.auto.task import Task
    from ffsgui.search.kernels.chance import new_state

    with _queue_kernel_compiling_aside():
        task = Task(_sample(), Settings(), Tuning())
        for task.fits_lanes in (True, False):
            annealer = SequenceAnnealer(task, new_state(0))
            annealer.begin(np.arange(3), PAPER_DECODER)
            annealer.anneal(1, 0)
    _queue_kernel()


def _queue_kernel() -> None:
    from ffsgui.search.auto.annealers import QueueAnnealer
    from ffsgui.search.auto.task import Task
    from ffsgui.search.kernels.chance import new_state

    QueueAnnealer(Task(_sample(), Settings(), Tuning()), new_state(0)).begin(np.arange(3), np.zeros(3))


@contextmanager
def _queue_kernel_compiling_aside() -> Iterator[None]:
    """The largest kernel is half of the compiling, so a second process puts it in the cache meanwhile.

    If that fails, the kernel is simply compiled here afterwards.
    """
    from ffsgui.search.kernels.compiling import will_be_cached

    process = None
    if will_be_cached("anneal_queues"):
        code = f"import gc, sys; gc.disable(); sys.path[:] = {sys.path!r}; import {__name__} as it; it._queue_kernel()"
        with suppress(OSError):
            process = subprocess.Popen([sys.executable, "-c", code], stdin=DEVNULL, stdout=DEVNULL, stderr=DEVNULL)
    try:
        yield
        if process:  # it takes longer than the rest, so the wait is put to use
            genetic_kernels()
    finally:
        if process:
            process.wait()


def _sample() -> Problem:
    return Problem((Stage("Sample"),), tuple(Job(name, (1000,)) for name in "ABC"))
