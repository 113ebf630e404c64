"""Costs of job sequences under the paper's decoder, by the fastest kernel that suits the problem."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ffsgui.model.feasibility import longest_plan
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.timetable import timetable
from ffsgui.search.kernels.decoding import decode_rows, new_decoding
from ffsgui.search.kernels.lanes import decode_in_lanes, fits_lanes, lane_shop
from ffsgui.search.kernels.vectors import LANES
from ffsgui.search.packing import SETUPS, Decoder, in_units, pack_goal, pack_shop, unpack_queues

# Machines tried in one kernel call, some 20 ms, so that Stop is heard.
_OFFERS_PER_CALL = 8_000_000


class Scorer:
    """Holds working space, so each thread needs its own."""

    def __init__(self, problem: Problem, objective: str, arrival_order: bool) -> None:
        self.problem = problem
        self.decoder = Decoder(arrival_order, 0, 0)
        self.shop = pack_shop(problem)
        self.goal = pack_goal(problem, objective, self.shop.unit)
        self.lanes = (
            lane_shop(self.shop) if self.goal.kind != SETUPS and fits_lanes(self.shop, longest_plan(problem)) else None
        )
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
                decode_rows(self.shop, self.goal, self.decoder, rows[part], self.decoding, costs[part])
        return costs

    def in_units(self, cost: Any) -> Any:
        return in_units(self.shop, self.goal, cost)

    def schedule(self, sequence: Sequence[int] | np.ndarray) -> Schedule | None:
        """The timetable of a sequence, or `None` if it breaks a rule. Safe from any thread."""
        plan, cost = new_decoding(self.shop), np.zeros(1)
        decode_rows(self.shop, self.goal, self.decoder, np.array([sequence], np.uint16), plan, cost)
        if cost[0] == np.inf:
            return None
        return timetable(self.problem, unpack_queues(self.problem, self.shop, plan.order, plan.slot))
