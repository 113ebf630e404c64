from dataclasses import replace

import pytest

from ffsgui import load
from ffsgui.files.plan.hours import machines_round_the_clock
from ffsgui.files.resources import example_path
from ffsgui.model.calendar import Calendar, Shift
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Stage

WEEK = tuple(range(7))
THREE_SHIFTS = tuple(Shift(WEEK, start * 60, (start + 8) % 24 * 60) for start in (6, 14, 22))


@pytest.mark.parametrize(
    ("shifts", "count"),
    [
        (None, 1),
        (THREE_SHIFTS, 1),
        ((Shift(WEEK, 0, 0),), 1),
        (THREE_SHIFTS[:2], 0),
        (tuple(replace(shift, days=WEEK[:6]) for shift in THREE_SHIFTS), 0),
        ((), 0),
    ],
)
def test_shifts_that_leave_no_gap_are_round_the_clock_too(shifts, count):
    problem = Problem((Stage("Cut"),), clock=load(example_path("plant")).clock, calendar=Calendar(shifts))
    assert machines_round_the_clock(problem) == count
