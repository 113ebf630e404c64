"""Compiles the kernels, or loads them from the cache, apart from any search and its clock."""

import gc
import os
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from subprocess import DEVNULL, PIPE, Popen
from typing import Any

import numpy as np

from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Stage
from ffsgui.search import kernel_cache
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.packing import PAPER_DECODER
from ffsgui.search.rules import rule_sequence
from ffsgui.search.settings import Settings

_POLL_SECONDS = 0.05
_lock = threading.Lock()
_warm: set[Callable[[], None]] = set()
_handed_out: set[Callable[[], None]] = set()
_compilers: list[Popen[bytes]] = []


def warm_up(should_stop: Callable[[], bool] = bool) -> None:
    """Prepare every method. The first time ever this takes some seconds."""
    for kernels in (recommended_kernels, genetic_kernels, linked_kernels):
        if not prepare(kernels, should_stop):
            return


def is_ready(kernels: Callable[[], None]) -> bool:
    return kernels in _warm


def prepare(kernels: Callable[[], None], should_stop: Callable[[], bool] = bool) -> bool:
    """Make these kernels ready. False if told to stop while another thread or process was compiling."""
    while kernels not in _warm and not _try_to_prepare(kernels):
        if should_stop():
            return False
        time.sleep(_POLL_SECONDS)
    return True


def _try_to_prepare(kernels: Callable[[], None]) -> bool:
    if not _lock.acquire(blocking=False):
        return False
    try:
        if kernels in _SHARES and kernels not in _handed_out and kernel_cache.awaits(_SHARES[kernels][0]):
            _handed_out.add(kernels)
            _start_compilers(_SHARES[kernels][1:])
        if any(process.poll() is None for process in _compilers):
            return False
        try:
            kernels()
        except Exception:  # a cache file damaged by a power cut fails in any number of ways; a real fault recurs
            kernel_cache.clear()
            kernels()
        _warm.add(kernels)
        return True
    finally:
        _lock.release()


def _start_compilers(shares: Sequence[Any]) -> None:
    """Two processes fill the cache in half the time, and leave this one free. What they fail at is compiled here."""
    for share in shares:
        names = ", ".join(f"it.{kernels.__name__}" for kernels in share)
        code = f"import sys; sys.path[:] = {sys.path!r}; import {__name__} as it; it._compile_for_parent({names})"
        with suppress(OSError):
            _compilers.append(Popen([sys.executable, "-c", code], stdin=PIPE, stdout=DEVNULL, stderr=DEVNULL))


def _compile_for_parent(*share: Callable[[], None]) -> None:
    def end_with_parent() -> None:
        os.read(0, 1)
        os._exit(0)

    threading.Thread(target=end_with_parent, daemon=True).start()
    gc.disable()
    for kernels in share:
        kernels()
    os._exit(0)  # sooner than taking the compiler's objects apart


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


def atcs_kernel() -> None:
    rule_sequence(_sample(), "atcs")


def recommended_kernels() -> None:
    atcs_kernel()
    _sequence_kernels()
    _queue_kernel()


def _sequence_kernels() -> None:
    from ffsgui.search.auto.annealers import SequenceAnnealer
    from ffsgui.search.auto.task import Task
    from ffsgui.search.kernels.rng import new_state

    task = Task(_sample(), Settings(), Tuning())
    for task.fits_lanes in (False, True):
        annealer = SequenceAnnealer(task, new_state(0))
        annealer.begin(np.arange(3), PAPER_DECODER)
        annealer.anneal(1, 0)


def _queue_kernel() -> None:
    from ffsgui.search.auto.annealers import QueueAnnealer
    from ffsgui.search.auto.task import Task
    from ffsgui.search.kernels.rng import new_state

    QueueAnnealer(Task(_sample(), Settings(), Tuning()), new_state(0)).begin(np.arange(3), np.zeros(3))


def linked_kernels() -> None:
    atcs_kernel()
    _list_decoder_kernels()
    _list_kernel()


def _list_decoder_kernels() -> None:
    from ffsgui.search.auto.annealers import LinkedSequenceAnnealer
    from ffsgui.search.auto.task import Task
    from ffsgui.search.kernels.rng import new_state

    annealer = LinkedSequenceAnnealer(Task(_sample(max_wait=0), Settings(), Tuning()), new_state(0))
    annealer.begin(np.arange(3), PAPER_DECODER)
    annealer.anneal(1, 0)


def _list_kernel() -> None:
    from ffsgui.search.auto.annealers import ListAnnealer
    from ffsgui.search.auto.task import Task
    from ffsgui.search.kernels.rng import new_state

    ListAnnealer(Task(_sample(max_wait=0), Settings(), Tuning()), new_state(0)).begin(np.arange(3), np.full(3, -1))


def search_kernels(problem: Problem) -> Callable[[], None]:
    """Those that the recommended search needs for this problem."""
    return linked_kernels if problem.is_linked else recommended_kernels


def _sample(max_wait: int | None = None) -> Problem:
    return Problem((Stage("Sample", max_wait=max_wait),), tuple(Job(name, (1000,)) for name in "ABC"))


# The kernel that is compiled last, and what each of two processes compiles.
_SHARES: dict[Callable[[], None], tuple[Any, ...]] = {
    recommended_kernels: ("anneal_queues", (_queue_kernel,), (_sequence_kernels, genetic_kernels, atcs_kernel)),
    linked_kernels: ("anneal_list", (_list_kernel,), (_list_decoder_kernels, atcs_kernel)),
}
