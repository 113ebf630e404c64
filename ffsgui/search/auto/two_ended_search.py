"""Ever wider two-ended beam searches on one thread."""

import math
from collections.abc import Iterator

import numpy as np

from ffsgui.search.auto.task import OBJECTIVE
from ffsgui.search.kernels.shortlist import new_shortlist
from ffsgui.search.kernels.taillard import FlowShop
from ffsgui.search.kernels.two_ended_beam import BACK, END, JOB, PARENT, extend_both_ends, new_two_ended_beam

_WORK_OF_A_SLICE = 3_000_000
_IDLE_WEIGHTS = 0.25, 1.5  # drawn between these, and divided by the number of stages
_WIDENING = 1.6
_MOST_HISTORY = 2**21  # plans, over all levels


class TwoEndedSearch:
    """It works like an annealer that ignores the temperature. `score` is the lower bound of the best whole plan."""

    level = OBJECTIVE

    def __init__(self, shop: FlowShop, random: np.random.Generator) -> None:
        self._shop, self._random = shop, random
        self._sequence, self.score = np.arange(shop.jobs), math.inf
        self._slices = self._search()

    def follow(self, leader: "TwoEndedSearch") -> None:
        self._sequence, self.score = leader._sequence, leader.score

    def decoded(self) -> tuple[np.ndarray, np.ndarray]:
        order = np.tile(self._sequence, (len(self._shop.work), 1)).astype(np.uint16)
        return order, np.zeros_like(order)

    def anneal(self, temperature_factor: float, work: int) -> tuple[int, int]:
        return next(self._slices)

    def _search(self) -> Iterator[tuple[int, int]]:
        shop, width = self._shop, 4.0
        stages, padded = shop.work.shape
        plan_work = 30 + padded * (stages + 8) // 16
        while True:
            idle_weight = math.exp(self._random.uniform(*np.log(_IDLE_WEIGHTS))) / stages
            beam, children = new_two_ended_beam(shop, int(width)), new_shortlist(int(width), 1)
            progress = beam.progress[0]
            while progress["level"] < shop.jobs and progress["count"]:
                plans = extend_both_ends(shop, beam, children, self.score, idle_weight, _WORK_OF_A_SLICE // plan_work)
                if progress["level"] == shop.jobs and progress["count"]:
                    self._take(beam.history, int(progress["leader"]), float(children.scores[progress["leader"]]))
                yield 20_000 + plans * plan_work, plans
            width = min(width * _WIDENING, _MOST_HISTORY / shop.jobs, 2 * _WORK_OF_A_SLICE / plan_work, 2**15)

    def _take(self, history: np.ndarray, plan: int, score: float) -> None:
        sequence: list[int] = []
        for level in history[::-1]:
            sequence.insert(len(sequence) if level[plan, END] == BACK else 0, level[plan, JOB])
            plan = level[plan, PARENT]
        self._sequence, self.score = np.array(sequence), score
