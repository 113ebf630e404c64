from typing import Any

import numpy as np

from ffsgui.model.ticks import NEVER
from ffsgui.search.kernels.compiling import inlined
from ffsgui.search.packing import COUNT, MAXIMUM, SOFT_COUNT, SUM, Goal


@inlined
def goal_cost(goal: Goal, leave: np.ndarray, tally: int) -> float:
    """The objective in the shop's unit (late jobs: a count), from when each job leaves the last stage.

    A goal that does not depend on those times, such as setup time, costs its `tally`.
    A float cannot wrap; reported figures come from the exact timetable.
    """
    cost, extreme = 0.0, 0
    if goal.kind == SUM:
        for job in range(len(leave)):
            cost += goal.weight[job] * max(0, leave[job] - goal.target[job])
        return cost
    if goal.kind == SOFT_COUNT:
        for job in range(len(leave)):
            cost += soft_count(goal.weight[job] * max(0, leave[job] - goal.target[job]))
        return cost
    if goal.kind == MAXIMUM:
        for job in range(len(leave)):
            extreme = max(extreme, leave[job] - goal.target[job])
    elif goal.kind == COUNT:
        for job in range(len(leave)):
            extreme += leave[job] > goal.target[job]
    else:
        extreme = tally
    return float(extreme)


@inlined
def soft_count(late: float) -> float:
    """A job that is only just late counts a little less."""
    return (late > 0) - 0.4 * (late > 0) / (1 + late)


@inlined
def gauge(move: Any, cost: float, rise: float) -> None:
    """Count an uphill step toward the temperature's scale, unless it is only a rounding error."""
    if move.gauges and 1e-12 * cost < rise < np.inf:
        move.rises += 1
        move.log_rises += np.log(rise)


@inlined
def stranded(leave: np.ndarray) -> int:
    """How many jobs found no opening."""
    count = 0
    for job in range(len(leave)):
        count += leave[job] >= NEVER
    return count
