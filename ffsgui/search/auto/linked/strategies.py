"""What a linked shop's structure allows in place of annealing one job sequence."""

from collections.abc import Callable, Sequence

from ffsgui.search.auto.linked.rolling_horizon import Cool, RollingHorizon, can_roll
from ffsgui.search.auto.linked.tabu_search import TabuSearch, is_job_shop, pack_graph
from ffsgui.search.auto.linked.tours import TourAnnealer, pack_tours
from ffsgui.search.auto.task import Plan, Task
from ffsgui.search.auto.worker import Worker
from ffsgui.search.kernels.rng import new_state
from ffsgui.search.linked_packing import NONE, OPTION_OF

_SHARE_OF_A_CYCLE = 0.9


class ReducedSearch:
    """Searches a simpler problem with the same cost. The compiled timetable times each plan that it finds."""

    def __init__(self, searches: Sequence[TourAnnealer | TabuSearch], worker: Worker, cool: Cool) -> None:
        self._searches, self._worker, self._cool = searches, worker, cool

    def improve(self, best: Plan, effort: float, varied: float) -> Plan | None:
        if NONE in best.slot[OPTION_OF]:
            return None
        for search in self._searches:
            search.begin(best.order, best.slot[OPTION_OF])
        self._cool(self._searches, _SHARE_OF_A_CYCLE * effort, varied)
        return self._worker.score_plan(*min(self._searches, key=lambda it: it.score).decoded())


def linked_strategy(
    task: Task, workers: list[Worker], cool: Cool, spent: Callable[[], float]
) -> ReducedSearch | RollingHorizon | None:
    """There is none for a plan that is to change as little as it can."""
    if not (task.linked and task.operations and task.tuning.linked_strategies) or task.steady:
        return None
    rng_states = [new_state(task.settings.seed, number, 1) for number in range(len(workers))]
    if tours := pack_tours(task):
        return ReducedSearch([TourAnnealer(task, tours, it) for it in rng_states], workers[0], cool)
    if is_job_shop(task):
        graph = pack_graph(task)
        return ReducedSearch([TabuSearch(task, graph, it) for it in rng_states], workers[0], cool)
    return RollingHorizon(task, workers, cool, spent) if can_roll(task) else None
