"""A job shop's makespan or maximum tardiness is the longest path through its operations."""

import numpy as np

from ffsgui.model.rules import Rule
from ffsgui.model.ticks import NEVER
from ffsgui.search.auto.task import OBJECTIVE, Task
from ffsgui.search.kernels.tabu_search import (
    CHOICE,
    NODE,
    OPTIONS,
    ORDER,
    STATE,
    TABU_SIZE,
    Graph,
    TabuSpace,
    search_graph,
)
from ffsgui.search.linked_packing import new_decisions
from ffsgui.search.packing import MAXIMUM

_JOB_SHOP = frozenset({Rule.ROUTES, Rule.SHARED_MACHINES, Rule.AFTER})
KNOWN_RULES = _JOB_SHOP | {Rule.SKIPPED_STAGES, Rule.UNLIKE_MACHINES, Rule.MACHINE_SETUPS}
_TENURE = 6  # iterations, and one more for each job that a machine has
_NO_DUE_DATE = -(2**58)


def is_job_shop(task: Task) -> bool:
    rules = task.problem.rules
    return task.goals[OBJECTIVE].kind == MAXIMUM and rules <= KNOWN_RULES and bool(rules & _JOB_SHOP)


def pack_graph(task: Task) -> Graph:
    shop = task.linked
    assert shop
    target = task.goals[OBJECTIVE].target[shop.operations["job"]]
    delivery = np.where((shop.operations["is_last"] > 0) & (target < NEVER), -target, _NO_DUE_DATE)
    tenure = _TENURE + len(shop.release) // len(shop.gaps)
    tables = shop.operations, shop.options, shop.links, shop.setups, shop.gaps["first_row"].copy()
    return Graph(*tables, delivery, shop.now, bool(shop.setups.any()), tenure)


class TabuSearch:
    """It works like an annealer that ignores the temperature."""

    level = OBJECTIVE

    def __init__(self, task: Task, graph: Graph, rng_state: np.ndarray) -> None:
        assert task.linked
        self._shop, self._graph, count = task.linked, graph, len(graph.operations)
        self._space = TabuSpace(
            np.zeros(count, NODE),
            np.zeros(len(graph.first_row), np.int64),
            np.zeros(count + 1, np.int64),
            np.zeros(count, np.int64),
            np.zeros(count, np.int64),
            np.zeros(TABU_SIZE, np.int64),
            np.zeros((2, count), np.int64),
            np.zeros(4, STATE),  # padded away from other threads' states, like the next
            np.zeros(4, CHOICE),
            rng_state,
        )

    def begin(self, order: np.ndarray, options: np.ndarray) -> None:
        space, iteration = self._space, self._space.state["iteration"][0]
        space.best[ORDER], space.best[OPTIONS] = order, options
        space.state[0] = iteration, iteration, 0, 2**62, 2**62
        self.anneal(1, 0)

    def follow(self, leader: "TabuSearch") -> None:
        if leader.score < self.score:
            self.begin(*leader._space.best)

    @property
    def score(self) -> float:
        return float(self._space.state["best"][0])

    def decoded(self) -> tuple[np.ndarray, np.ndarray]:
        return self._space.best[ORDER], new_decisions(self._shop, self._space.best[OPTIONS])

    def anneal(self, temperature_factor: float, work: int) -> tuple[int, int]:
        return search_graph(self._graph, self._space, work)
