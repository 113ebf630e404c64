from dataclasses import replace
from datetime import datetime

import pytest
from hypothesis import given, settings

from ffsgui.model.clock import Clock
from ffsgui.model.edits.clock import remove_clock, set_clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import FixedOperation
from tests.support.problems import make, problems

START = datetime(2027, 1, 4, 6)
JOB = {"processing": [90], "due": 600, "release": 30}


def dated(unit="minutes", job=JOB, **keys):
    return make([1], [job], clock={"start": START.isoformat(), "unit": unit}, **keys)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(problems())
def test_a_finer_unit_and_an_earlier_start_can_be_taken_back_exactly(problem):
    problem = set_clock(problem, Clock(START, "hours"))
    finer = set_clock(problem, Clock(datetime(2027, 1, 1), "seconds"))
    assert finer.jobs != problem.jobs
    assert set_clock(finer, problem.clock) == problem


def test_a_pinned_setup_keeps_its_date_unless_that_lies_before_the_start():
    problem = replace(dated(), fixed=(FixedOperation(0, 0, 0, 120_000, setup_start=0),))
    earlier, later = (set_clock(problem, Clock(START.replace(hour=hour))).fixed[0] for hour in (5, 7))
    assert (earlier.setup_start, later.setup_start) == (60_000, None)


def test_a_later_start_keeps_the_dates_or_takes_them_along():
    later = Clock(START.replace(hour=8))
    kept = set_clock(dated(closed=[[180, 240]]), later)
    assert (kept.jobs[0].due, kept.jobs[0].release, kept.calendar.closed) == (480_000, 0, ((60_000, 120_000),))
    assert set_clock(dated(), later, keep_dates=False).jobs == dated().jobs


def test_a_new_unit_keeps_the_durations_or_the_numbers():
    assert set_clock(dated(), Clock(START, "hours")).jobs[0].processing == (1500,)
    assert set_clock(dated(), Clock(START, "hours"), keep_durations=False).jobs == dated().jobs


def test_a_third_of_an_hour_becomes_twenty_minutes_and_a_short_time_never_a_skip():
    assert set_clock(dated("hours", {"processing": [0.333]}), Clock(START)).jobs[0].processing == (20_000,)
    assert set_clock(dated("seconds", {"processing": [1]}), Clock(START, "days")).jobs[0].processing == (1,)


def test_a_start_after_a_fixed_operation_is_refused():
    problem = dated(fixed=[{"job": "A", "stage": "S1", "machine": 1, "start": 60}])
    with pytest.raises(ProblemError, match="Job 'A' is pinned before the new start"):
        set_clock(problem, Clock(START.replace(hour=8)))


def test_without_a_clock_only_downtime_is_left_of_the_calendars():
    problem = dated(
        closed=[[1, 2]], holidays=["2027-01-06"], shifts=[{"days": ["mon"], "from": "06:00", "to": "14:00"}]
    )
    assert remove_clock(problem) == replace(dated(closed=[[1, 2]]), clock=None)
