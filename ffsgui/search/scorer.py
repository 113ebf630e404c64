"""Costs of job sequences under the paper's decoder, by the fastest kernel that suits the problem."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ffsgui.model.decoder import decode
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.timetable import timetable
from ffsgui.search.kernels.decoding import decode_rows, new_decoding
from ffsgui.search.kernels.lanes import decode_in_lanes, fits_lanes, lane_shop
from ffsgui.search.kernels.timetable import ListDecoder
from ffsgui.search.kernels.vectors import LANES
from ffsgui.search.linked_packing import pack_linked
from ffsgui.search.packing import PAPER_DECODER, SETUPS, Decoder, in_units, pack_goal, pack_shop, unpack_queues

# Machines tried in one kernel call, some 20 ms, so that Stop is heard.
_OFFERS_PER_CALL = 8_000_000


class Scorer:
    """Holds working space, so each thread needs its own."""

    def __init__(self, problem: Problem, objective: str, arrival_order: bool) -> None:
        self.problem = problem
        self.decoder = Decoder(arrival_order, 0, 0)
        self.shop = pack_shop(problem)
        self.unit = self.shop.unit
        self.goal = pack_goal(problem, objective, self.unit)
        self.lanes = lane_shop(self.shop) if self.goal.kind != SETUPS and fits_lanes(problem, self.shop) else None
        offers = len(problem.jobs) * int(self.shop.stages["usable"].sum())
        self.rows_per_call = max(LANES if self.lanes else 1, _OFFERS_PER_CALL // offers // LANES * LANES)
        self.decoding = new_decoding(self.shop)

    def costs(self, rows: np.ndarray, should_stop: Callable[[], bool] = bool) -> np.ndarray:
        """The cost of each `rows[candidate]`; infinite if it breaks a rule, or was not reached before a stop."""
        costs = np.full(len(rows), np.inf)
        for first in range(0, len(rows), self.rows_per_call):
            if first and should_stop():
                break
            part = slice(first, first + self.rows_per_call)
            if self.lanes:
                decode_in_lanes(self.lanes, self.goal, self.decoder, rows, np.arange(len(rows))[part], costs)
            else:
                self._decode(rows[part], costs[part])
        return costs

    def in_units(self, cost: Any) -> Any:
        return in_units(self.unit, self.goal, cost)

    def schedule(self, sequence: Sequence[int] | np.ndarray) -> Schedule | None:
        """The timetable of a sequence, or `None` if it breaks a rule. Safe from any thread."""
        plan, cost = new_decoding(self.shop), np.zeros(1)
        decode_rows(self.shop, self.goal, self.decoder, np.array([sequence], np.uint16), plan, cost)
        if cost[0] == np.inf:
            return None
        return timetable(self.problem, unpack_queues(self.problem, self.shop, plan.order, plan.slot))

    def _decode(self, rows: np.ndarray, costs: np.ndarray) -> None:
        decode_rows(self.shop, self.goal, self.decoder, rows, self.decoding, costs)


class LinkedScorer(Scorer):
    """Places a whole job at a time, with the compiled timetable."""

    def __init__(self, problem: Problem, objective: str) -> None:
        self.problem, self.decoder, self.lanes, self.unit = problem, PAPER_DECODER, None, 1
        self.goal, self.lists = pack_goal(problem, objective, 1), ListDecoder(pack_linked(problem))
        self.rows_per_call = max(1, _OFFERS_PER_CALL // 20 // max(1, len(self.lists.shop.options)))

    def schedule(self, sequence: Sequence[int] | np.ndarray) -> Schedule | None:
        try:
            return decode(self.problem, list(map(int, sequence)))
        except ImpossibleError:
            return None

    def _decode(self, rows: np.ndarray, costs: np.ndarray) -> None:
        self.lists.price(self.goal, self.decoder, rows, costs)


def new_scorer(problem: Problem, objective: str, arrival_order: bool) -> Scorer:
    return LinkedScorer(problem, objective) if problem.is_linked else Scorer(problem, objective, arrival_order)
