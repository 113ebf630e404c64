"""The near future, which a replan keeps steady and reports on."""

from datetime import datetime, time, timedelta

from ffsgui.model.edits.calendars import Place, calendar_in_force, stage_places
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.ticks import NEVER

_USUAL_SHIFT = timedelta(hours=8)
# A shift with less than this left is as good as over, so the one after it counts too.
_NEARLY_OVER = timedelta(hours=2)
_SHARE_WITHOUT_CLOCK = 5


def next_shift_end(plan: Schedule) -> int:
    """The end of the shift that is running or comes next. Without shifts: 8 hours, or a fifth of what is left."""
    problem, clock = plan.problem, plan.problem.clock
    if clock is None:
        return problem.now + max(0, plan.figures.makespan - problem.now) // _SHARE_WITHOUT_CLOCK
    opens = _first_open(problem, problem.now)
    if opens >= NEVER:
        return problem.now
    places = Place(), *stage_places(problem)
    shifts = {shift for place in places for shift in calendar_in_force(problem, place).shifts or ()}
    today = datetime.combine(clock.moment(opens).date(), time())
    ends = (
        clock.ticks_at(day + timedelta(minutes=shift.start + shift.minutes))
        for day in (today + timedelta(days) for days in range(-1, 8))
        for shift in shifts
        if day.weekday() in shift.days
    )
    soonest = opens + clock.ticks_in(_NEARLY_OVER)
    return min((end for end in ends if end >= soonest), default=opens + clock.ticks_in(_USUAL_SHIFT))


def working_days_end(problem: Problem, days: int) -> int:
    """Each day lasts 24 hours from the moment at which a machine is next open. Without a clock there is no end."""
    until = problem.now
    for _ in range(days):
        if problem.clock is None or (opens := _first_open(problem, until)) >= NEVER:
            return NEVER
        until = opens + problem.clock.ticks_in(timedelta(days=1))
    return until


def _first_open(problem: Problem, moment: int) -> int:
    return min(hours.first_fit(moment, 1) for stage in problem.hours for hours in stage)
