"""Schedules worked by hand. Each operation is (job, machine, setup start, start, end)."""

import pytest

from ffsgui import ProblemError, evaluate, result_to_dict
from ffsgui.model.timetable import timetable
from tests.support.problems import make

MONDAY = {"start": "2027-01-04T00:00", "unit": "hours"}
WEEKDAYS = ["mon", "tue", "wed", "thu", "fri"]
DAY_SHIFT = [{"days": WEEKDAYS, "from": "08:00", "to": "16:00"}]


def plan(problem, order=None, **options):
    result = result_to_dict(evaluate(problem, order or [job.id for job in problem.jobs], **options))
    return [tuple(it[key] for key in ("job", "machine", "setup_start", "start", "end")) for it in result["operations"]]


def one_job(time, stage=None, job=None, **keys):
    return plan(make([stage or {}], [{"processing": [time], **(job or {})}], **keys))[0][3:]


def test_a_job_takes_the_machine_where_it_finishes_first_and_its_setup_runs_ahead():
    first = {"machines": 2, "setup": {"times": [[0, 1, 9], [1, 0, 1], [1, 1, 0]], "initial": [1, 2, 1]}}
    second = {"setup": {"times": [[0, 3, 1], [1, 0, 2], [1, 1, 0]], "initial": [2, 1, 1]}}
    jobs = [
        {"processing": [3, 2], "due": 5},
        {"processing": [4, 1], "due": 12},
        {"processing": [2, 2], "due": 10, "weight": 2},
    ]
    problem = make([first, second], jobs)
    assert plan(problem) == [
        ("A", 1, 0, 1, 4), ("B", 2, 0, 2, 6), ("C", 2, 6, 7, 9),
        ("A", 1, 2, 4, 6), ("B", 1, 6, 9, 10), ("C", 1, 10, 12, 14),
    ]  # fmt: skip
    figures = result_to_dict(evaluate(problem, "ABC"))
    names = "total_tardiness weighted_tardiness max_tardiness late_jobs makespan weighted_flow_time total_setup"
    assert [figures[name] for name in names.split()] == [5, 9, 4, 2, 14, 44, 11]


def test_later_stages_can_take_jobs_as_they_arrive():
    problem = make([2, 1], [{"processing": [5, 1]}, {"processing": [1, 1]}])
    assert plan(problem)[2:] == [("A", 1, 5, 5, 6), ("B", 1, 6, 6, 7)]
    assert plan(problem, later_stages="arrival")[2:] == [("B", 1, 1, 1, 2), ("A", 1, 5, 5, 6)]


def test_a_setup_that_is_not_anticipatory_waits_for_its_job_and_the_transfer():
    stages = [{"transfer": 2}, {"anticipatory": False, "setup": {"times": [[0]], "initial": [3]}}]
    assert plan(make(stages, [{"processing": [5, 2], "release": 1}]))[1] == ("A", 1, 8, 11, 13)


def test_a_skipped_stage_neither_queues_nor_changes_the_family():
    stage = {"machines": [{"starts_with": "x"}], "setup": {"families": ["x", "y"], "times": [[0, 4], [4, 0]]}}
    jobs = [{"processing": [None, 1], "family": "y"}, {"processing": [2, 1], "family": "x"}]
    assert plan(make([stage, 1], jobs)) == [("B", 1, 0, 0, 2), ("A", 1, 0, 0, 1), ("B", 1, 2, 2, 3)]


def test_a_slow_machine_takes_longer_and_an_excluded_family_stays_off_it():
    stage = {"machines": [{"excludes": ["x"]}, {"time_factor": 1.2}]}
    assert plan(make([stage], [{"processing": [10], "family": "x"}])) == [("A", 2, 0, 0, 12)]


def test_decimals_are_exact():
    result = evaluate(make([1, 1], [{"processing": [0.1, 0.2], "due": 0.3}]), "A")
    assert result.schedule.figures.late_jobs == 0


@pytest.mark.parametrize(
    ("time", "keys", "expected"),
    [
        (10, {}, (8, 34)),
        (8, {}, (8, 16)),
        (41, {}, (8, 7 * 24 + 9)),
        (10, {"holidays": ["2027-01-05"]}, (8, 58)),
        (10, {"overtime": [[16, 20]]}, (8, 18)),
        (4, {"closed": [[9, 10]]}, (8, 13)),
        (40_000, {}, (8, 999 * 168 + 4 * 24 + 16)),
    ],
)
def test_work_pauses_outside_the_shifts(time, keys, expected):
    assert one_job(time, clock=MONDAY, shifts=DAY_SHIFT, **keys) == expected


def test_a_night_shift_crosses_midnight_and_belongs_to_the_day_it_begins():
    nights = [{"days": ["sun", "mon", "tue"], "from": "22:00", "to": "06:00"}]
    assert one_job(7, clock=MONDAY, shifts=nights, holidays=["2027-01-04"]) == (0, 47)


def test_the_nearest_shifts_win():
    late = {"machines": [{"shifts": [{"days": WEEKDAYS, "from": "14:00", "to": "22:00"}]}]}
    assert one_job(1, late, clock=MONDAY, shifts=DAY_SHIFT) == (14, 15)


def test_work_that_may_not_pause_waits_for_an_opening_that_holds_it():
    assert one_job(5, {"pausable": False}, {"release": 12}, clock=MONDAY, shifts=DAY_SHIFT) == (32, 37)


def test_shifts_that_leave_no_gap_hold_any_job():
    always = [
        {"days": [*WEEKDAYS, "sat", "sun"], "from": start, "to": end}
        for start, end in (("06:00", "18:00"), ("18:00", "06:00"))
    ]
    assert one_job(5000, {"pausable": False}, clock=MONDAY, shifts=always) == (0, 5000)


def test_work_uses_the_gap_before_a_fixed_operation_only_if_the_setup_after_it_fits():
    stage = {"setup": {"families": ["light", "dark"], "times": [[0, 1], [4, 0]]}}
    jobs = [{"processing": [time], "family": family} for time, family in ((2, "light"), (3, "dark"), (5, "light"))]
    problem = make([stage], jobs, now=1, fixed=[{"job": "A", "stage": "S1", "machine": 1, "start": 6}])
    assert plan(problem) == [("C", 1, 1, 1, 6), ("A", 1, 6, 6, 8), ("B", 1, 8, 9, 12)]


@pytest.mark.parametrize("queues", [(((0,),),), (((0, 0),),), (((0,), (1,)),)])
def test_queues_must_hold_every_operation_once(queues):
    with pytest.raises(ProblemError):
        timetable(make([1], [{"processing": [1]}] * 2), queues)
