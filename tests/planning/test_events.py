from dataclasses import replace
from unittest.mock import ANY

import pytest

from ffsgui.files.plan.contents import work_lists
from ffsgui.model.edits.jobs import rearrange_jobs
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.planning.events import Breakdown, RushOrder, catch_up, move_now
from tests.support.board import check_feasible, times
from tests.support.plans import plan, workshop
from tests.support.problems import make

A, B, C = range(3)


def line(stages=(1,), **keys):
    return plan(make(stages, [{"processing": [10] * len(stages)}] * 3, **keys))


def at(before, now, *events, problem=None):
    change = catch_up(before, problem or before.problem, now * 1000, events)
    check_feasible(change.plan)
    return change


def done(plan):
    return {job.id: job.done for job in plan.problem.jobs if job.done}


def test_moving_now_pins_what_has_started_and_changes_no_time():
    before = plan(workshop())
    after = move_now(before, 20_000).plan
    assert set(after.problem.fixed_at) == {(A, 0), (B, 0)} and after.operations == before.operations


def test_a_setup_under_way_is_not_done_twice():
    before = plan(workshop())
    for after in (move_now(before, 55_000).plan, at(before, 55).plan):
        assert (B, 1) in after.problem.fixed_at and after.operations[-2:] == tuple(
            it._replace(arrival=ANY) for it in before.operations[-2:]
        )


def test_moving_now_back_unpins_again():
    assert move_now(move_now(line(), 25_000).plan, 5000).plan == move_now(line(), 5000).plan
    assert at(move_now(line(), 25_000).plan, 5).plan == at(line(), 5).plan


def test_now_cannot_go_back_before_a_replan():
    with pytest.raises(ProblemError, match="before the last replan"):
        at(at(line(), 25).plan, 5)


def test_a_breakdown_pauses_the_job_that_is_running():
    after = at(line(), 15, Breakdown(0, 0, 15_000, 20_000)).plan
    assert times(after) == {"B": (0, 20, 25), "C": (0, 25, 35)} and done(after) == {"A": (1,), "B": (0.5,)}
    again = at(after, 15, Breakdown(0, 0, 15_000, 22_000)).plan
    assert times(again)["B"] == (0, 22, 27) and again.problem.is_running(B, 0)


def test_where_work_may_not_pause_a_breakdown_makes_it_start_over():
    before = line([{"pausable": False}])
    for running in (before, at(before, 15).plan):
        after = at(running, 15, Breakdown(0, 0, 15_000, 20_000)).plan
        assert times(after)["B"] == (0, 20, 30) and done(after) == {"A": (1,)} and not after.problem.fixed


def test_a_breakdown_told_afterwards_delays_what_was_taken_to_have_started():
    after = at(line(), 25, Breakdown(0, 0, 5000, 12_000)).plan
    assert times(after) == {"B": (0, 25, 27), "C": (0, 27, 37)} and done(after) == {"A": (1,), "B": (0.8,)}


def test_a_pin_inside_a_breakdown_moves_to_its_end_and_is_named():
    before = line(fixed=[{"job": "C", "stage": "S1", "machine": 1, "start": 40}])
    after, notes = at(before, 0, Breakdown(0, 0, 35_000, 45_000))
    assert after.problem.fixed_at[C, 0].start == 45_000
    assert notes == ("Pinned, but moved later: C on S1.1.",)


@pytest.mark.parametrize(
    ("event", "reason"),
    [
        (Breakdown(0, 0, 9000, 9000), "must end after"),
        (RushOrder(Job("A", (5000,))), "Two jobs are named"),
        (RushOrder(Job("R", (0,))), "needs a time"),
    ],
)
def test_an_event_that_cannot_be_is_refused_with_the_reason(event, reason):
    with pytest.raises(ProblemError, match=reason):
        at(line(), 15, event)


def test_a_rush_order_takes_the_setups_of_the_job_that_it_is_like_but_not_its_pins():
    before = line([{"setup": {"times": [[0, 1, 2], [3, 0, 4], [5, 6, 0]]}}])
    after = at(before, 5, RushOrder(Job("R", (7000,)), like=A)).plan
    assert after.routes[3][0].setup == 5000 and list(after.problem.fixed_at) == [(A, 0)]


def test_a_plan_that_is_out_of_date_is_carried_over_by_names():
    before = line([2])
    edited = rearrange_jobs(before.problem, [C, A, A])
    after = at(before, 5, problem=replace(edited, name="Edited")).plan
    assert times(after) == {"A": (0, 5, 10), "C": (0, 10, 20), "A (2)": (1, 5, 15)}


def test_work_lists_leave_out_what_is_done_and_mark_what_is_under_way():
    (work_list,) = work_lists(move_now(line(), 15_000).plan)
    assert [(step.number, work_list.columns[-1].of(step)) for step in work_list.items] == [
        (2, "Under way"),
        (3, None),
    ]
