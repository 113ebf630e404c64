"""The time to propose when the user is asked what time it is."""

from datetime import datetime, time, timedelta
from itertools import count

from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.shift_patterns import usual_start
from ffsgui.model.ticks import NEVER

# A plan may be made some days ahead, and may be looked at again only after a holiday.
_MADE_AHEAD, _LEFT_ALONE = timedelta(days=4), timedelta(days=21)


def wall_now(plan: Schedule, problem: Problem, wall: datetime | None = None) -> int | None:
    """The time on the wall clock, but not before the plan's now. `None` if the plan is about another period."""
    if (clock := problem.clock) is None:
        return None
    ticks = clock.ticks_at((wall or datetime.now()).replace(second=0, microsecond=0))
    last = max(problem.now, plan.figures.makespan) + clock.ticks_in(_LEFT_ALONE)
    return max(ticks, problem.now) if problem.now - clock.ticks_in(_MADE_AHEAD) <= ticks <= last else None


def morning_now(plan: Schedule, problem: Problem, wall: datetime | None = None) -> int:
    """For the daily update: the wall clock, or else the first shift start of the next working day."""
    if (now := wall_now(plan, problem, wall)) is not None:
        return now
    if (clock := problem.clock) is None:
        return problem.now
    tomorrow = datetime.combine(clock.moment(problem.now).date(), time()) + timedelta(days=1)
    # The shift that is worked at midnight may have begun the evening before.
    starts = (usual_start(problem.calendar.shifts, tomorrow + timedelta(hours=hours)) for hours in count())
    start = next(it for it in starts if it >= tomorrow)
    opens = min(hours.first_fit(clock.ticks_at(start), 1) for stage in problem.hours for hours in stage)
    return opens if opens < NEVER else problem.now
