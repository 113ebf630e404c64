from datetime import datetime

from ffsgui.insight.compare import JobChange, compare, on_one_clock
from ffsgui.model.clock import Clock
from ffsgui.model.decoder import decode
from ffsgui.model.edits.clock import set_clock
from ffsgui.model.queue_changes import Move
from ffsgui.model.timetable import timetable
from tests.support.problems import make

JOBS = [{"processing": [2], "due": 4}] * 4


def test_a_job_that_jumps_the_queue_is_the_only_one_moved():
    problem = make([1], JOBS)
    comparison = compare(decode(problem, [0, 1, 2, 3]), decode(problem, [2, 0, 1, 3]))
    assert comparison.changes == (
        JobChange("C", 2, 2, -4000, (Move("S1", "S1.1", "S1.1", forward=True),)),
        JobChange("A", 0, 0, 2000),
        JobChange("B", 1, 1, 2000),
    )
    assert comparison.unchanged == 1 and not any(comparison.differences.values())


def test_plans_before_and_after_an_edit_are_matched_by_name():
    before = decode(make([1], JOBS[:3]), range(3))
    edited = make([2], [{"id": name, "processing": [2], "due": 4} for name in ("rush", "C", "A")])
    comparison = compare(before, timetable(edited, (((2, 0), (1,)),)))
    assert comparison.changes == (
        JobChange("rush", None, 0),
        JobChange("B", 1, None),
        JobChange("C", 2, 1, -4000, (Move("S1", "S1.1", "S1.2"),)),
    )
    assert (comparison.differences["late_jobs"], comparison.differences["total_tardiness"]) == (-1, -2000)


def test_another_start_and_unit_compare_by_date():
    problem = make([1], [{"processing": [90], "due": 30}], clock={"start": "2027-01-04T06:00", "unit": "minutes"})
    before, after = decode(problem, [0]), decode(set_clock(problem, Clock(datetime(2027, 1, 4, 8), "hours")), [0])
    comparison = compare(before, after)
    assert comparison.changes[0].shift == comparison.differences["makespan"] == 2000
    assert comparison.differences["total_tardiness"] == 2000
    drawn = on_one_clock(before, after)
    assert [plan.problem.clock for plan in drawn] == [problem.clock] * 2
    assert [plan.completion for plan in drawn] == [(90_000,), (210_000,)]


def test_a_job_that_falls_behind_is_moved_back():
    problem = make([1], JOBS)
    changes = compare(decode(problem, [0, 1, 2, 3]), decode(problem, [1, 2, 0, 3])).changes
    assert {it.id: it.moves for it in changes if it.moves} == {"A": (Move("S1", "S1.1", "S1.1", forward=False),)}
