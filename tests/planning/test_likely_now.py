from datetime import datetime

import pytest

from ffsgui.planning.likely_now import morning_now
from tests.support.plans import plan, workshop

FRIDAY = {"start": "2027-01-08T06:00", "unit": "minutes"}


@pytest.mark.parametrize(
    ("wall", "proposed"),
    [
        ("2027-01-08T06:30:20", "2027-01-08T06:30"),
        ("2027-01-12T07:00", "2027-01-12T07:00"),  # the plan has run out
        ("2027-01-07T15:00", "2027-01-08T06:00"),  # it was made the day before
        ("2026-06-01T07:00", "2027-01-11T06:00"),
        ("2028-06-01T07:00", "2027-01-11T06:00"),
    ],
)
def test_the_wall_clock_or_else_the_next_working_morning(wall, proposed):
    days = ["Mon", "Tue", "Wed", "Thu", "Fri"]
    problem = workshop(clock=FRIDAY, shifts=[{"days": days, "from": "06:00", "to": "22:00"}])
    now = morning_now(plan(problem), problem, datetime.fromisoformat(wall))
    assert problem.clock.moment(now) == datetime.fromisoformat(proposed)
