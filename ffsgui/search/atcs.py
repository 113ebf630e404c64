"""ATCS, the apparent tardiness cost with setups, treating the shop as one line that is paced by its busiest stage."""

import math
from collections import Counter
from collections.abc import Iterable
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from ffsgui.model.figures import DUE_DATE_OBJECTIVES
from ffsgui.model.problem import Problem
from ffsgui.search.kernels.dispatching import Line, Waiting, dispatch
from ffsgui.search.packing import Shop, shortest_times

_WORTHLESS = -1e9  # such jobs come last, and among them the changeovers still decide


class AtcsParameters(NamedTuple):
    """What the rule cares about. The defaults give the textbook's rule."""

    # Look-aheads, in mean processing times or changeovers of a whole job. The longer, the less the matter counts.
    due: float = 2
    release: float = 2
    setup: float = 0.5
    pace: float = 1  # how much longer work takes than the line's load suggests
    lead: float = 1  # a job's way through the shop, in its processing times
    wspt_exponent: float = 1  # the power of weight per time
    focus: float = 0  # the higher, the more only the busiest stages' times and setups count
    overdue: float = 0  # at 1 a job gains urgency after its due date as it did before; below 0 it is given up


class ApparentTardinessCost:
    """Times count only the hours in which the busiest stage is open.

    Weights and due dates are left out where the objective ignores them.
    """

    def __init__(self, problem: Problem, shop: Shop, objective: str = "weighted_tardiness") -> None:
        times = shortest_times(problem) * shop.movable.T / shop.unit
        machines = np.array([len(stage.machines) for stage in problem.stages])
        self._work = np.maximum(times.sum(axis=1), 1)
        self._weight = np.array([job.weight if objective.startswith("weighted") else 1 for job in problem.jobs])
        load = (times.sum(axis=0) + 1) / machines
        self._busyness = load / load.max()
        in_open_time = partial(_in_open_time, problem, int(load.argmax()))
        has_due_dates = objective in DUE_DATE_OBJECTIVES
        self._due = in_open_time(job.due if has_due_dates else 0 for job in problem.jobs) / shop.unit
        self._release = in_open_time(problem.ready) / shop.unit
        tables = [stage.setup.times if stage.setup and stage.setup.size else 0 for stage in problem.stages]
        self._mean_setup = np.array([np.mean(table) for table in tables]) / shop.unit
        self._first_row = shop.slots["setup_row"][shop.stages["first_slot"]]
        columns, kind_of = np.unique(
            np.where(shop.movable, shop.setup_column.astype(np.int64), -1), axis=1, return_inverse=True
        )
        by_job = np.ascontiguousarray(times), machines, shop.setups, shop.setup_row.T.astype(np.int64, "C")
        self._line = Line(*by_job, np.ascontiguousarray(columns), kind_of.ravel().astype(np.uint16))

    def sequence(self, parameters: AtcsParameters) -> np.ndarray:
        shares, (stages, kinds) = self._busyness**parameters.focus, self._line.columns.shape
        setup_shares = shares * (self._mean_setup > 0) / (parameters.setup * (shares @ self._mean_setup) or 1)
        due_scale, release_scale = parameters.due * self._work.mean(), parameters.release * self._work.mean()
        costs = (self._weight > 0) & np.isfinite(self._due)
        worth = parameters.wspt_exponent * np.log(
            np.where(costs, self._weight, 1) / np.maximum(self._line.times @ shares, 1)
        )
        waiting = Waiting(
            np.arange(len(worth), dtype=np.uint16),
            np.where(costs, worth, _WORTHLESS),
            np.where(costs, self._due - parameters.lead * self._work, 0) / due_scale,
            self._release / release_scale,
            self._first_row.copy(),
            np.zeros(stages),
            np.zeros(kinds),
        )
        paces = parameters.pace / due_scale, parameters.pace / release_scale
        dispatch(self._line, waiting, setup_shares, *paces, float(parameters.overdue))
        return waiting.job[::-1].copy()


def _in_open_time(problem: Problem, stage: int, moments: Iterable[int | None]) -> np.ndarray:
    """How long the stage's machines are open from now until each moment, on average; negative for a past one."""
    calendars, now = Counter(problem.hours[stage]), problem.now

    @cache
    def open_until(moment: int | None) -> float:
        if moment is None or moment <= now:
            return math.inf if moment is None else moment - now
        return sum(count * hours.open_time(now, moment) for hours, count in calendars.items()) / calendars.total()

    return np.array([open_until(moment) for moment in moments], dtype=float)
