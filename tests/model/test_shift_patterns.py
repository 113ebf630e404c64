from datetime import datetime

import pytest

from ffsgui.model.shift_patterns import ONE_SHIFT, ROUND_THE_CLOCK, THREE_SHIFTS, TWO_SHIFTS, WITH_SATURDAY, usual_start


@pytest.mark.parametrize(
    ("shifts", "now", "start"),
    [  # 1 March 2027 is a Monday.
        (ONE_SHIFT.shifts(), (1, 7, 30), (1, 8)),
        (ONE_SHIFT.shifts(), (1, 15, 59), (1, 8)),
        (ONE_SHIFT.shifts(), (1, 16, 0), (2, 8)),
        (TWO_SHIFTS.shifts(), (1, 14, 0), (1, 14)),
        (TWO_SHIFTS.shifts(), (5, 23, 0), (8, 6)),
        (TWO_SHIFTS.shifts(WITH_SATURDAY), (5, 23, 0), (6, 6)),
        (THREE_SHIFTS.shifts(), (6, 3, 0), (5, 22)),
        (THREE_SHIFTS.shifts(), (8, 3, 0), (8, 6)),
        (ROUND_THE_CLOCK.shifts(), (7, 7, 45), (7, 6)),
        ((), (7, 7, 45), (7, 6)),
    ],
)
def test_a_plan_starts_with_the_present_or_the_next_shift(shifts, now, start):
    assert usual_start(shifts, datetime(2027, 3, *now)) == datetime(2027, 3, *start)
