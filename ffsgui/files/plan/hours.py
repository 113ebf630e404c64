"""Whether a plan counts on nights and weekends, which its figures alone would not show."""

from ffsgui.model.calendar import MINUTES_IN_DAY, Calendar
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem

_MINUTES_IN_WEEK = 7 * MINUTES_IN_DAY


def machines_round_the_clock(problem: Problem) -> int:
    """How many machines work at every hour of the week. None do in a plan without dates."""
    if problem.clock is None:
        return 0
    return sum(
        _never_rests(machine.calendar.within(stage.calendar.within(problem.calendar)))
        for stage in problem.stages
        if not stage.machines_of
        for machine in stage.machines
    )


def round_the_clock_text(count: int, problem: Problem) -> str:
    if count == problem.machine_count:
        return tr("This plan runs round the clock, nights and weekends included.")
    message = tr("Machines that run round the clock, nights and weekends included: {count} of {total}.")
    return message.format(count=count, total=problem.machine_count)


def _never_rests(calendar: Calendar) -> bool:
    if calendar.shifts is None:
        return True
    spans = sorted((day * MINUTES_IN_DAY + it.start, it.minutes) for it in calendar.shifts for day in it.days)
    # Sunday's last shift may cover the first hours of Monday.
    covered = max([0, *(start + minutes - _MINUTES_IN_WEEK for start, minutes in spans)])
    for start, minutes in spans:
        if start <= covered:
            covered = max(covered, start + minutes)
    return covered >= _MINUTES_IN_WEEK
