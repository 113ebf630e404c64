"""What a shop with one machine at each stage allows in place of annealing its queues from scratch."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ffsgui.search.auto.flow_shop import IteratedGreedy, pack_flow_shop
from ffsgui.search.auto.single_machine import BlockSearch, pack_machine
from ffsgui.search.auto.task import OBJECTIVE, Plan, Task
from ffsgui.search.auto.two_ended_search import TwoEndedSearch
from ffsgui.search.auto.worker import Worker
from ffsgui.search.kernels.rng import new_state
from ffsgui.search.packing import MAXIMUM, SUM

Cool = Callable[[Sequence[Any], float, float], None]
# Shares of a cycle
_SINGLE_MACHINE_SHARE = 0.92
_BEAM_SHARE, _ONE_ORDER_SHARE, _FLOW_SHOP_SHARE = 0.55, 0.25, 0.88
_LARGEST_FAMILY = 8  # jobs, on average
_GREEDY_TEMPERATURE = 0.22  # at the start, in mean times of an operation with its setup
# The kernels' own tables and working space, which would take too much memory beyond this.
_MOST_SETUPS, _MOST_OPERATIONS = 2_000_000, 20_000


class SingleMachineStrategy:
    def __init__(self, task: Task, workers: list[Worker], cool: Cool) -> None:
        machine, self._worker, self._cool = pack_machine(task), workers[0], cool
        self._searches = [BlockSearch(machine, new_state(task.settings.seed, it, 1)) for it in range(len(workers))]
        self._found: Plan | None = None

    def improve(self, best: Plan, effort: float, varied: float) -> Plan:
        if self._found is None or best.score.costs[OBJECTIVE] < self._found.score.costs[OBJECTIVE]:
            for search in self._searches:
                search.begin(best.order[0])
        self._cool(self._searches, _SINGLE_MACHINE_SHARE * effort, 1)
        self._found = self._worker.score_plan(*min(self._searches, key=lambda it: it.score).decoded())
        return self._found


class FlowShopStrategy:
    """First one order for all machines, and then jobs may pass each other."""

    def __init__(self, task: Task, workers: list[Worker], cool: Cool) -> None:
        shop, seed, threads = pack_flow_shop(task), task.settings.seed, range(len(workers))
        self._worker, self._cool = workers[0], cool
        self._searches = [IteratedGreedy(task, shop, new_state(seed, number, 1)) for number in threads]
        self._beams = [TwoEndedSearch(shop, np.random.default_rng([seed, number])) for number in threads]
        self._has_setups = bool(task.shop.setups.any())
        self._one_order: Plan | None = None
        self._resumes = False

    def improve(self, best: Plan, effort: float, varied: float) -> Plan:
        """Passing starts from the one order if that is new, and otherwise from it and from the best plan in turn."""
        before = self._one_order or self._worker.score_plan(best.order[0], best.slot)
        if self._has_setups:
            share, found = _ONE_ORDER_SHARE, self._iterate(before, False, _ONE_ORDER_SHARE * effort, varied)
        else:
            self._cool(self._beams, _BEAM_SHARE * effort, 1)
            share, found = _BEAM_SHARE, self._best_of(self._beams)
        self._one_order = min(before, found, key=lambda plan: plan.score)
        self._resumes = not self._resumes and self._one_order is before
        return self._iterate(
            best if self._resumes else self._one_order, True, (_FLOW_SHOP_SHARE - share) * effort, varied
        )

    def _iterate(self, start: Plan, passing: bool, effort: float, varied: float) -> Plan:
        for search in self._searches:
            search.begin(start.order, passing)
        self._cool(self._searches, effort, _GREEDY_TEMPERATURE * varied)
        return self._best_of(self._searches)

    def _best_of(self, searches: Sequence[IteratedGreedy | TwoEndedSearch]) -> Plan:
        return self._worker.score_plan(*min(searches, key=lambda it: it.score).decoded())


def staged_strategy(task: Task, workers: list[Worker], cool: Cool) -> SingleMachineStrategy | FlowShopStrategy | None:
    """Both know no rule beyond the paper's shop, and neither suits a plan that is to change as little as it can."""
    shop, goal, (stages, jobs) = task.shop, task.goals[OBJECTIVE], task.shop.movable.shape
    if not (task.tuning.staged_strategies and task.fits_lanes) or task.has_choice_of_slot or task.steady:
        return None
    has_setups = shop.setups.any()
    if jobs < 3 or task.operations > _MOST_OPERATIONS or has_setups * stages * jobs**2 > _MOST_SETUPS:
        return None
    if stages > 1:
        return FlowShopStrategy(task, workers, cool) if goal.kind == MAXIMUM else None
    never_idle = (shop.release <= shop.now).all()
    # In large families the lists of short setups hold only a job's own family, and beams do better.
    by_job = has_setups and jobs <= _LARGEST_FAMILY * len(np.unique(shop.setup_column))
    if by_job and never_idle and (goal.kind == SUM or task.settings.objective in ("makespan", "total_setup")):
        return SingleMachineStrategy(task, workers, cool)
    return None
