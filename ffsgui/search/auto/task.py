"""What all the threads of one search share, read-only."""

import math
from typing import NamedTuple

import numpy as np

from ffsgui.model.feasibility import longest_plan
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.ticks import NEVER
from ffsgui.model.timetable import timetable
from ffsgui.search.auto.bounds import lower_bounds
from ffsgui.search.auto.earlier_plan import EarlierPlan
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.kernels.lanes import fits_lanes
from ffsgui.search.packing import CHANGES, COUNT, MAXIMUM, SOFT_COUNT, SUM, Goal, pack_goal, pack_shop, unpack_queues
from ffsgui.search.settings import Settings


class Score(NamedTuple):
    """Lower is better, field by field. Costs are in the packed shop's unit."""

    broken: float
    objective: float
    tie_break: float


class Plan(NamedTuple):
    """Each stage's job order and each operation's slot, both [stage, job]."""

    score: Score
    order: np.ndarray
    slot: np.ndarray


class Task:
    """With `steady`, the tie-break is the number of changes from the plan `start`."""

    def __init__(
        self, problem: Problem, settings: Settings, tuning: Tuning, start: Schedule | None = None, steady: bool = False
    ) -> None:
        self.problem, self.settings, self.tuning = problem, settings, tuning
        self.shop = pack_shop(problem)
        self.objective, self.tie_break = (pack_goal(problem, name, self.shop.unit) for name in self._names)
        self.fits_lanes = fits_lanes(self.shop, longest_plan(problem))
        self.operations = int(self.shop.movable.sum())
        self.has_choice_of_slot = bool((self.shop.stages["usable"] > 1).any())
        self.typical_time = float(self.shop.work.sum() / max(1, np.count_nonzero(self.shop.work))) or 1.0
        self._bounds = lower_bounds(problem)
        self.bound = Score(0, *map(self._bound_on, self._names))
        self.earlier = start and EarlierPlan(problem, self.shop, start)
        self.steady = bool(steady and start)
        self.has_tie_break = self.steady or settings.tie_break != settings.objective
        self.earlier_places = self.earlier.places if self.earlier and steady else np.zeros((0, 2, 0), np.int64)
        if self.steady:
            self.tie_break, self.bound = self.tie_break._replace(kind=CHANGES), self.bound._replace(tie_break=0)

    def is_optimal(self, score: Score) -> bool:
        return self.meets_objective_bound(score) and score.tie_break <= self.bound.tie_break * (1 + 1e-15)

    def meets_objective_bound(self, score: Score) -> bool:
        return not score.broken and score.objective <= self.bound.objective * (1 + 1e-15)

    def steering(self, goal: Goal, best: float) -> Goal:
        """A stand-in for a goal that most moves leave unchanged, which tells a move toward a gain from one away."""
        if goal.kind == MAXIMUM:  # how far all jobs overshoot a value a little below the best
            aimed_at = int(min(best, NEVER) - max(1, 0.2 * self.typical_time))
            return Goal(SUM, goal.target + aimed_at, goal.weight)
        if goal.kind == COUNT:
            return Goal(SOFT_COUNT, goal.target, goal.weight / (3 * self.typical_time))
        return goal

    def schedule(self, plan: Plan) -> Schedule | None:
        if plan.score.broken:
            return None
        return timetable(self.problem, unpack_queues(self.problem, self.shop, plan.order, plan.slot))

    @property
    def _names(self) -> tuple[str, str]:
        return self.settings.objective, self.settings.tie_break

    def _bound_on(self, name: str) -> float:
        bound = getattr(self._bounds, name) / (1 if name == "late_jobs" else self.shop.unit)
        return float(bound if name.startswith("weighted") else math.ceil(bound))
