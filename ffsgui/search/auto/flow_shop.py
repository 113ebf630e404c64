"""Iterated greedy on one thread, for the makespan or the maximum tardiness of a shop with one machine at each stage."""

import numpy as np

from ffsgui.search.auto.task import OBJECTIVE, Task
from ffsgui.search.kernels.acceptance import BEST
from ffsgui.search.kernels.iterated_greedy import iterate_greedy, new_greedy, start_greedy
from ffsgui.search.kernels.taillard import NO_TAIL, FlowShop, new_insertion
from ffsgui.search.kernels.vectors import LANES

_TAKEN_OUT = 4
_PATIENCE = 2, 6  # rounds of all jobs without a gain that end a descent: with one order, and with passing


def pack_flow_shop(task: Task) -> FlowShop:
    """Each stage's times count from the sum of the transfers before it, so that the kernels need none."""
    shop, (stages, jobs) = task.shop, task.shop.movable.shape
    padded, transfers = (jobs // LANES + 1) * LANES, np.append(0, shop.stages["transfer"].cumsum())
    release, delivery = np.zeros((2, padded), np.int32)
    work = np.zeros((stages, padded), np.int32)
    release[:jobs], work[:, :jobs] = shop.release, shop.work.reshape(stages, jobs)
    lateness = transfers[-1] - task.goals[OBJECTIVE].target
    delivery[:jobs] = np.maximum(lateness - lateness.max(), NO_TAIL)
    setups = setups_into = np.zeros((stages, 1, padded), np.int32)
    if shop.setups.any():
        rows = np.column_stack([shop.setup_row, shop.slots["setup_row"]])
        setups = np.zeros((stages, padded, padded), np.int32)
        setups[:, : jobs + 1, :jobs] = shop.setups[rows[:, :, None] + shop.setup_column[:, None, :]]
        setups_into = setups.transpose(0, 2, 1).copy()
    return FlowShop(jobs, (shop.now - transfers[:-1]).astype(np.int32), release, delivery, work, setups, setups_into)


class IteratedGreedy:
    """Without `passing`, all machines keep one order."""

    level = OBJECTIVE

    def __init__(self, task: Task, shop: FlowShop, rng_state: np.ndarray) -> None:
        stages, jobs = task.shop.movable.shape
        self._shop, self._greedy, self._space = shop, new_greedy(stages, jobs, rng_state), new_insertion(stages, jobs)
        self._typical_time = task.typical_time + float(task.shop.setups.mean())
        self._passing = False

    def begin(self, order: np.ndarray, passing: bool) -> None:
        self._passing = passing
        start_greedy(self._greedy, order)

    def follow(self, leader: "IteratedGreedy") -> None:
        start_greedy(self._greedy, leader._greedy.orders[BEST])

    @property
    def score(self) -> float:
        return float(self._greedy.costs[BEST])

    def decoded(self) -> tuple[np.ndarray, np.ndarray]:
        order = self._greedy.orders[BEST].copy()
        return order, np.zeros_like(order)

    def anneal(self, temperature_factor: float, work: int) -> tuple[int, int]:
        jobs, passing = self._shop.jobs, self._passing
        step_work = 100 + jobs * len(self._shop.work) * (11 if passing else 6)
        steps, temperature = 1 + work // step_work, temperature_factor * self._typical_time
        iterate_greedy(
            self._shop, self._greedy, self._space, passing, _TAKEN_OUT, _PATIENCE[passing], temperature, steps
        )
        return steps * step_work, steps * min(jobs, LANES) * jobs
