import random
from dataclasses import replace

import pytest

from ffsgui import Settings, problem_from_dict, problem_to_dict, solve
from ffsgui.model.edits.jobs import rearrange_jobs, replace_jobs, update_jobs
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.progress import make_report
from ffsgui.planning.events import catch_up
from ffsgui.planning.outcome import outcome_of_replan
from ffsgui.planning.pins import pin
from ffsgui.planning.replanning import search_from
from tests.support.board import check_feasible, times
from tests.support.plans import CLOCK, plan
from tests.support.problems import make

A, B, C = range(3)
DAY = 24 * 60
SETUP = {"families": ["red", "blue"], "times": [[1, 4], [6, 1]]}


def shop(*stages, **keys):
    """100 pieces take 10 at each stage."""
    speeds = [{"quantity": 10, "time": 1}]
    stages = [{"speeds": speeds} | stage for stage in stages or ({}, {})]
    jobs = [
        {"processing": [10] * len(stages), "quantity": 100, "family": it, "due": 45} for it in ("red", "blue", "red")
    ]
    return plan(make(stages, jobs, **keys))


def told(before, now, *reports, problem=None):
    problem = problem or before.problem
    made = [make_report(problem, problem.jobs[job], stage, now * 1000, **facts) for job, stage, facts in reports]
    change = catch_up(before, problem, now * 1000, reports=made)
    check_feasible(change.plan)
    return change.plan


def done(after):
    return {job.id: job.done for job in after.problem.jobs if job.done}


def with_quantity(problem, job, quantity):
    return update_jobs(problem, {job: replace(problem.jobs[job], quantity=quantity)})


def test_work_with_no_report_is_taken_as_planned_and_the_note_says_so():
    before = shop()
    after, notes = catch_up(before, before.problem, 25_000)
    assert done(after) == {"A": (1, 1), "B": (1, 0.5), "C": (0.5, 0)}
    assert times(after) == {"C": (0, 25, 30)} and times(after, 1) == {"B": (0, 25, 30), "C": (0, 30, 40)}
    assert "run as planned" in notes[0] and "finished: 3; as running: 2" in notes[0]
    assert after.problem.jobs[A].processing == before.problem.jobs[A].processing


def test_work_reported_as_not_started_is_planned_again_with_its_later_stages():
    after = told(shop(), 25, (A, 0, {"pieces": 0}))
    assert "A" not in done(after) and times(after)["A"] == (0, 30, 40) and times(after, 1)["A"][1] >= 40


def test_an_assumption_of_an_earlier_day_can_be_corrected():
    after = told(told(shop(), 25), 26, (A, 0, {"pieces": 50}))
    assert done(after)["A"] == (0.5, 0)


def test_running_work_takes_its_machine_and_needs_no_setup():
    after = told(shop({"setup": SETUP}), 20, (A, 0, {"pieces": 40, "machine": 0}))
    assert times(after)["A"] == (0, 20, 26) and after.routes[A][0].setup == 0
    assert done(after)["B"] == (0.6,) and after.routes[B][0].setup == 4000


def test_partly_done_work_that_is_pinned_for_later_keeps_its_setup_in_a_file():
    after = told(shop({"setup": SETUP}), 20, (A, 0, {"pieces": 40, "machine": 0}))
    pinned = pin(after, after.routes[B]).plan
    check_feasible(pinned)
    assert problem_from_dict(problem_to_dict(pinned.problem)) == pinned.problem


def test_running_work_with_only_a_start_has_done_what_the_time_since_allows():
    assert times(told(shop({}), 25, (A, 0, {"start": 22_000})))["A"] == (0, 25, 32)


def test_progress_at_a_stage_means_that_the_earlier_ones_are_finished():
    assert done(told(shop(), 5, (C, 1, {"pieces": 10, "machine": 0})))["C"] == (1, 0.1)


def test_a_real_end_is_kept_and_its_transfer_still_passes():
    after = told(shop({"transfer": 7}, {}), 9, (A, 0, {"end": 8000}))
    assert after.problem.report_on("A", 0).end == 8000 and times(after, 1)["A"][1] == 15


@pytest.mark.parametrize(("setup", "needed"), [(SETUP, 4), ({"times": [[0, 3, 9], [9, 0, 9], [9, 9, 0]]}, 3)])
def test_a_machine_stays_set_up_for_its_last_work(setup, needed):
    assert told(shop({"setup": setup}), 10).routes[B][0].setup == needed * 1000


def test_a_doubled_order_has_half_left_where_it_was_done():
    before = shop()
    after = told(before, 25, problem=with_quantity(before.problem, A, 200))
    assert done(after)["A"] == (0.5, 0.5) and [it.end - it.start for it in after.routes[A]] == [10_000, 10_000]
    assert with_quantity(with_quantity(after.problem, A, 5), A, 200) == after.problem


def test_an_order_that_is_gone_and_comes_back_has_its_progress():
    first = told(shop(), 25)
    without = told(first, 26, problem=rearrange_jobs(first.problem, [A, B]))
    returned = replace(first.problem.jobs[C], done=())
    assert replace_jobs(without.problem, [*without.problem.jobs, returned], [A, B, None]).jobs[C].done == (0.6, 0)


def test_a_share_stated_in_the_file_survives_a_replan():
    before = plan(make([1], [{"processing": [10]}, {"processing": [10], "done": [0.25]}]))
    assert done(told(before, 5))["B"] == (0.25,)


@pytest.mark.parametrize(
    ("facts", "reason"),
    [
        ({"pieces": 101}, "only 100"),
        ({"pieces": -1}, "negative"),
        ({"start": 9000, "end": 8000}, "before the start"),
        ({"end": 11_000}, "after now"),
        ({"share": 1.5}, "between 0% and 100%"),
    ],
)
def test_a_report_that_cannot_be_is_refused(facts, reason):
    with pytest.raises(ProblemError, match=reason):
        told(shop(), 10, (A, 0, facts))


@pytest.mark.parametrize("method", ["auto", "edd", "ga-edd"])
def test_a_finished_job_is_not_planned_and_not_late(method):
    jobs = [{"processing": [5], "due": -3, "done": [1]}, {"processing": [8], "due": 1, "done": [0.5]}]
    settings = Settings(method=method, generations=2, work_budget=5)
    found = solve(make([1], jobs), settings).schedule
    assert times(found) == {"B": (0, 0, 4)} and found.tardiness == (0, 3000)
    assert solve(make([1], jobs[:1]), settings).schedule.operations == ()


def test_the_outcome_names_who_became_late_and_what_moved():
    before = shop(clock=CLOCK)
    outcome = outcome_of_replan(before, told(before, 35, (B, 0, {"pieces": 0})))
    assert outcome.lateness_lines() == ["Became late: B (10 min).", "Finished, and no longer in the plan: 1 (A)."]
    assert outcome.move_text(outcome.moved[0]) == (
        "B is on S1.1 at Mon 4 Jan 06:35, and was on S1.1 at Mon 4 Jan 06:10."
    )


@pytest.mark.parametrize(("time", "first"), [(59, "A"), (30, "B")])
def test_the_next_shift_changes_only_if_that_pays(time, first):
    before = plan(make([1], [{"processing": [60], "due": 0}, {"processing": [time], "due": 0}], clock=CLOCK))
    found = search_from(before, Settings(work_budget=20, threads=1)).schedule
    assert found.problem == before.problem and found.problem.jobs[found.queues[0][0][0]].id == first


def test_a_shop_replanned_daily_stops_growing():
    rng, current, sizes = random.Random(1), shop(clock=CLOCK), {}
    for day in range(1, 141):
        problem = current.problem
        kept = [at for at, job in enumerate(problem.jobs) if not job.is_finished or day % 5]
        new = [Job(f"{day}-{number}", (0, 0), quantity=rng.randint(500, 4000)) for number in range(3)]
        problem = replace_jobs(problem, [*(problem.jobs[at] for at in kept), *new], [*kept, None, None, None])
        current = catch_up(current, problem, day * DAY * 1000).plan
        sizes[day] = len(current.problem.jobs) + len(current.problem.reports)
    assert sizes[139] <= 1.05 * sizes[79] and len(current.problem.jobs) < 30
