"""Compiles the kernels, or loads them from the cache, apart from any search and its clock."""

import threading
import time
from collections.abc import Callable

import numpy as np

from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Stage
from ffsgui.search import kernel_cache
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.compilers import Compilers
from ffsgui.search.packing import PAPER_DECODER
from ffsgui.search.rules import rule_sequence
from ffsgui.search.settings import Settings

_POLL_SECONDS = 0.05
_lock = threading.Lock()
_warm: set[Callable[[], None]] = set()
_compilers: dict[Callable[[], None], Compilers] = {}


def warm_up(should_stop: Callable[[], bool] = bool) -> None:
    """Prepare every method. The first time ever this takes a minute or two, so the installers call it too."""
    for kernels in (recommended_kernels, atcs_kernel, decoder_kernels, genetic_kernels, *_SHARES):
        if not prepare(kernels, should_stop):
            return


def is_ready(kernels: Callable[[], None]) -> bool:
    return kernels in _warm


def is_compiling() -> bool:
    """Whether other processes are filling the cache for this one."""
    return any(compilers.are_busy() for compilers in [*_compilers.values()])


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
        if kernels in _SHARES and kernels not in _compilers:
            _compilers[kernels] = Compilers(_SHARES[kernels] if kernel_cache.awaits(kernels.__name__) else ())
        if _compilers[kernels].are_busy() if kernels in _compilers else is_compiling():
            return False
        try:
            kernels()
        except Exception:  # an entry that is whole may still not fit the libraries here; a real fault recurs
            kernel_cache.clear()
            kernels()
        if kernels in _compilers and _compilers[kernels].processes:
            kernel_cache.mark_complete(kernels.__name__)
        _warm.add(kernels)
        return True
    finally:
        _lock.release()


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
    _beam_kernels()


def _beam_kernels() -> None:
    from ffsgui.search.auto.beam_search import BeamSearch, GuideSettings
    from ffsgui.search.auto.line_model import LineModel
    from ffsgui.search.auto.task import Task

    model = LineModel(Task(_sample(), Settings(), Tuning()), 5)
    list(BeamSearch(model).run(model.job_costs(0), GuideSettings(), np.ones(1), 1))


def flow_shop_kernels() -> None:
    recommended_kernels()
    _flow_shop_kernels()


def _flow_shop_kernels() -> None:
    from ffsgui.search.auto.flow_shop import IteratedGreedy, pack_flow_shop
    from ffsgui.search.auto.single_machine import BlockSearch, pack_machine
    from ffsgui.search.auto.task import Task
    from ffsgui.search.auto.two_ended_search import TwoEndedSearch
    from ffsgui.search.kernels.rng import new_state

    task = Task(_sample(), Settings(objective="makespan"), Tuning())
    shop = pack_flow_shop(task)
    greedy, blocks = IteratedGreedy(task, shop, new_state(0)), BlockSearch(pack_machine(task), new_state(0))
    greedy.begin(np.arange(3), False)
    blocks.begin(np.arange(3))
    for search in greedy, blocks, TwoEndedSearch(shop, np.random.default_rng(0)):
        search.anneal(1.0, 0)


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
    _makespan_kernels()


def _makespan_kernels() -> None:
    from ffsgui.search.auto.linked.tabu_search import TabuSearch, pack_graph
    from ffsgui.search.auto.linked.tours import TourAnnealer, pack_tours
    from ffsgui.search.auto.task import Task
    from ffsgui.search.kernels.rng import new_state

    task = Task(_sample(max_wait=0), Settings(objective="makespan"), Tuning())
    tours = pack_tours(task)
    assert tours
    for search in TourAnnealer(task, tours, new_state(0)), TabuSearch(task, pack_graph(task), new_state(0)):
        search.begin(np.arange(3), np.arange(3))


def _list_decoder_kernels() -> None:
    from ffsgui.search.auto.linked.annealers import LinkedSequenceAnnealer
    from ffsgui.search.auto.task import Task
    from ffsgui.search.kernels.rng import new_state

    annealer = LinkedSequenceAnnealer(Task(_sample(max_wait=0), Settings(), Tuning()), new_state(0))
    annealer.begin(np.arange(3), PAPER_DECODER)
    annealer.anneal(1, 0)


def _list_kernel() -> None:
    from ffsgui.search.auto.linked.annealers import ListAnnealer
    from ffsgui.search.auto.task import Task
    from ffsgui.search.kernels.rng import new_state

    ListAnnealer(Task(_sample(max_wait=0), Settings(), Tuning()), new_state(0)).begin(np.arange(3), np.full(3, -1))


def search_kernels(problem: Problem) -> Callable[[], None]:
    """Those that the recommended search needs for this problem."""
    if not problem.rules and all(len(stage.machines) == 1 for stage in problem.stages):
        return flow_shop_kernels
    return linked_kernels if problem.is_linked else recommended_kernels


def _sample(max_wait: int | None = None) -> Problem:
    return Problem((Stage("Sample", max_wait=max_wait),), tuple(Job(name, (1000,)) for name in "ABC"))


# What each of two processes compiles. `warm_up` prepares every group that is named here.
_SHARES: dict[Callable[[], None], tuple[tuple[Callable[[], None], ...], ...]] = {
    recommended_kernels: ((_queue_kernel, genetic_kernels), (_sequence_kernels, _beam_kernels, atcs_kernel)),
    flow_shop_kernels: ((_queue_kernel, _flow_shop_kernels), (_sequence_kernels, _beam_kernels, atcs_kernel)),
    linked_kernels: ((_list_kernel,), (_list_decoder_kernels, _makespan_kernels, atcs_kernel)),
}
