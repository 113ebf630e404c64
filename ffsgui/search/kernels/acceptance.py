"""How the annealers of whole plans judge a trial."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import inlined
from ffsgui.search.kernels.cost import goal_cost
from ffsgui.search.kernels.vectors import copy_into
from ffsgui.search.packing import CHANGES, Goal

# The copies of a plan.
TRIAL, CURRENT, BEST = range(3)


class Acceptance(NamedTuple):
    """Plans are ranked by `goals`, one after another, and the first `held` of them may not get worse than the best.

    The chain itself follows `surrogate_objective`, plus a price for broken rules and for departures from `earlier`.
    """

    goals: tuple[Goal, ...]
    held: int
    surrogate_objective: Goal
    temperature: float
    rule_price: float
    change_price: float
    earlier: np.ndarray  # the places in the plan in force; no rows unless replanning


@inlined
def rank_trial(
    acceptance: Acceptance, scores: np.ndarray, leave: np.ndarray, broken: float, total_setup: int, changes: int
) -> tuple[bool, bool]:
    """Whether the trial is no worse on the goals that are held, and whether it is the best yet."""
    score, best = scores[TRIAL], scores[BEST]
    if broken > best[0]:
        return acceptance.held == 0, False
    score[0], better = broken, broken < best[0]
    for level in range(len(acceptance.goals)):
        goal = acceptance.goals[level]
        cost = score[level + 1] = goal_cost(goal, leave, changes if goal.kind == CHANGES else total_setup)
        if cost > best[level + 1] and not better:
            return level >= acceptance.held, False
        better |= cost < best[level + 1]
    if better:
        copy_into(best, score)
    return True, better
