"""What all the threads of one search share, read-only."""

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ffsgui.model.compaction import with_late_setups
from ffsgui.model.figures import Figures
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.ticks import NEVER
from ffsgui.model.timetable import timetable
from ffsgui.search.atcs import ApparentTardinessCost
from ffsgui.search.auto.bounds import lower_bounds
from ffsgui.search.auto.earlier_plan import EarlierList, EarlierPlan
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.kernels.lanes import fits_lanes
from ffsgui.search.linked_packing import linked_schedule, pack_linked
from ffsgui.search.packing import CHANGES, COUNT, MAXIMUM, SOFT_COUNT, SUM, Goal, pack_goal, pack_shop, unpack_queues
from ffsgui.search.settings import LAST_RESORT, Settings, core_count

# The levels at which plans are compared.
OBJECTIVE, TIE_BREAK, FLOW_TIME = range(3)


class Score(NamedTuple):
    """Lower is better, field by field. Costs are in the packed shop's unit."""

    broken: float
    costs: tuple[float, ...]  # by level


class Plan(NamedTuple):
    """Each stage's job order and each operation's slot, both [stage, job].

    In a linked shop: one list of the operations, and the decisions about each.
    """

    score: Score
    order: np.ndarray
    slot: np.ndarray


class Task:
    """With `steady`, the tie-break is the number of changes from the plan `start`."""

    def __init__(
        self, problem: Problem, settings: Settings, tuning: Tuning, start: Schedule | None = None, steady: bool = False
    ) -> None:
        self.problem, self.settings, self.tuning = problem, settings, tuning
        self.start, self.shop = start, pack_shop(problem)
        shop, self.linked = self.shop, pack_linked(problem) if problem.is_linked else None
        self.unit = 1 if self.linked else shop.unit
        self.fits_lanes = fits_lanes(problem, shop)
        self.threads = settings.threads or core_count()
        self.atcs = ApparentTardinessCost(problem, shop, settings.objective)
        self.operations = int(shop.movable.sum())
        self.has_choice_of_slot = bool((shop.stages["usable"] > 1).any())
        self.typical_time = float(shop.work.sum() / max(1, np.count_nonzero(shop.work))) or 1.0
        self.earlier: EarlierPlan | EarlierList | None = None
        if self.linked:
            self.typical_time = float(self.linked.typical_time)
            self.earlier = EarlierList(problem, self.linked, start) if start else None
        elif start:
            self.earlier = EarlierPlan(problem, shop, start)
        self.steady = bool(steady and start)
        self.earlier_places = self.earlier.places if self.earlier and steady else np.zeros((0, 2, 0), np.int64)

        names, figures = (settings.objective, settings.tie_break, LAST_RESORT), lower_bounds(problem)
        self._least_objective = getattr(figures, settings.objective)
        goals = [pack_goal(problem, name, self.unit) for name in names]
        bounds = [_packed_bound(figures, name, self.unit) for name in names]
        if self.steady:
            goals[TIE_BREAK], bounds[TIE_BREAK] = goals[TIE_BREAK]._replace(kind=CHANGES), 0
        self.goals, self.bounds = tuple(goals), tuple(bounds)
        self.has_tie_break = self.steady or settings.tie_break != settings.objective

    def is_settled(self, score: Score, level: int) -> bool:
        """Whether no plan is better on the goals up to this one."""
        met = (cost <= bound * (1 + 1e-15) for cost, bound in zip(score.costs[: level + 1], self.bounds, strict=False))
        return not score.broken and (self.operations == 0 or all(met))

    def optimality_gap(self, schedule: Schedule) -> float:
        value = getattr(schedule.figures, self.settings.objective)
        return max(0.0, float(1 - self._least_objective / value)) if value else 0.0

    def surrogate_objective(self, goal: Goal, best: float) -> Goal:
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
        if self.linked:
            return with_late_setups(linked_schedule(self.problem, self.linked, plan.slot))
        return timetable(self.problem, unpack_queues(self.problem, self.shop, plan.order, plan.slot))


def _packed_bound(figures: Figures, name: str, unit: int) -> float:
    bound = Fraction(getattr(figures, name), 1 if name == "late_jobs" else unit)
    return float(bound if name.startswith("weighted") else math.ceil(bound))
