"""Iterated local search on one thread, for one machine with setups whose jobs are all there from the start."""

import numpy as np

from ffsgui.search.auto.task import OBJECTIVE, Task
from ffsgui.search.kernels.block_exchange import BEST, Machine, exchange_blocks, new_tour, start_tour
from ffsgui.search.packing import SUM

_NEAREST = 48
# In mean setups: how much longer each new setup of a move may be, and the temperature.
_ALLOWANCE, _TEMPERATURE = 0.45, 0.03


def pack_machine(task: Task) -> Machine:
    """The makespan and the total setup time differ only by a constant here."""
    shop, goal, jobs = task.shop, task.goals[OBJECTIVE], len(task.problem.jobs)
    setups = np.zeros((jobs + 1, jobs + 1), np.int64)
    setups[:, :jobs] = shop.setups[
        np.append(shop.setup_row[0], shop.slots["setup_row"])[:, None] + shop.setup_column[0]
    ]
    due = np.append(goal.target - shop.stages["transfer"][0] - shop.now, 0).astype(float)
    # Among equal setups, as within a family, the jobs that are due at about the same time come first.
    rank = np.argsort(np.argsort(due[:jobs], kind="stable"))
    distance = abs(np.append(rank, 0)[:, None] - np.append(rank, jobs)) / (jobs + 1)
    keys = setups + distance
    np.fill_diagonal(keys, np.inf)
    count = min(jobs, _NEAREST)
    nearest = np.argpartition(keys, count, axis=1)[:, :count].astype(np.uint32)
    nearest = np.take_along_axis(nearest, np.take_along_axis(keys, nearest, 1).argsort(axis=1, kind="stable"), 1)
    weight = np.append(goal.weight * (goal.kind == SUM), 0)
    return Machine(np.append(shop.work, 0), due, weight, float(goal.kind != SUM), setups, nearest)


class BlockSearch:
    """It works like an annealer that ignores the temperature. It restarts when it stalls."""

    level = OBJECTIVE

    def __init__(self, machine: Machine, rng_state: np.ndarray) -> None:
        self._machine, self._tour = machine, new_tour(len(machine.work) - 1, rng_state)
        self._mean_setup = float(machine.setups.mean())

    def begin(self, sequence: np.ndarray) -> None:
        start_tour(self._tour, sequence)

    def follow(self, leader: "BlockSearch") -> None:
        """Threads stay apart: many short searches find more than one long one."""

    @property
    def score(self) -> float:
        return float(self._tour.costs[BEST])

    def decoded(self) -> tuple[np.ndarray, np.ndarray]:
        order = self._tour.orders[BEST, None, 1:-1].astype(np.uint16)
        return order, np.zeros_like(order)

    def anneal(self, temperature_factor: float, work: int) -> tuple[int, int]:
        allowance = 0 if self._machine.end_weight else 1 + int(_ALLOWANCE * self._mean_setup)
        return exchange_blocks(self._machine, self._tour, allowance, _TEMPERATURE * self._mean_setup, work)
