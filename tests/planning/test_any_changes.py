import random
from collections import Counter
from dataclasses import replace

import pytest

from ffsgui import problem_from_dict, problem_to_dict
from ffsgui.model.decoder import decode
from ffsgui.model.edits.jobs import rearrange_jobs
from ffsgui.model.errors import ImpossibleError, ProblemError
from ffsgui.model.progress import JUST_BEGUN
from ffsgui.planning import moves
from ffsgui.planning.change import operation_of
from ffsgui.planning.events import catch_up, move_now
from ffsgui.planning.moves import allowed_machines, hurry, move
from ffsgui.planning.pins import pin, starting_before, unpin
from ffsgui.planning.retiming import retime
from tests.support.board import check_feasible, some_moment, some_news, some_reports, some_target
from tests.support.problems import possible_problems


def plans(count, linked, jobs=8):
    for _, problem in possible_problems(count, linked, jobs=jobs):
        try:
            plan = decode(problem, range(len(problem.jobs)))
        except ImpossibleError:
            continue
        if plan.operations and all(
            problem.demand(it.job, it.stage, it.machine).hours.first_fit(it.start, 1) == it.start
            for it in problem.fixed
        ):
            yield plan


def pins_of_others(plan, job):
    return {key: fixed for key, fixed in plan.problem.fixed_at.items() if key[0] != job}


def moving(rng, plan):
    operation = rng.choice(plan.operations)
    target = some_target(rng, plan, operation)
    if target.machine not in allowed_machines(plan, operation):
        return plan
    after = move(plan, operation, target).plan
    landed = operation_of(after, operation.job, operation.stage)
    assert landed.machine == target.machine and landed.start >= max(target.not_before, plan.problem.now)
    assert after.problem.fixed_at[operation.job, operation.stage].start == landed.start
    assert pins_of_others(after, operation.job) == pins_of_others(plan, operation.job)
    return after


def hurrying(rng, plan):
    job = rng.choice(plan.operations).job
    after = hurry(plan, job).plan
    assert pins_of_others(after, job) == pins_of_others(plan, job)
    return after


def some_operations(rng, plan):
    operation = rng.choice(plan.operations)
    return rng.choice([[operation], plan.routes[operation.job], starting_before(plan, some_moment(rng, plan))])


def pinning(rng, plan):
    after = pin(plan, some_operations(rng, plan)).plan
    assert after.operations == plan.operations
    return after


def unpinning(rng, plan):
    after = unpin(plan, some_operations(rng, plan)).plan
    assert set(after.problem.fixed) <= set(plan.problem.fixed)
    assert all(fixed in after.problem.fixed for fixed in plan.problem.fixed if fixed.start < plan.problem.now)
    return after


def passing_time(rng, plan):
    now = max(0, plan.problem.now + rng.randrange(-2000, 9000, 250))
    after = move_now(plan, now).plan
    assert now < plan.problem.now or after.operations == plan.operations
    return after


def catching_up(rng, plan):
    now, events = some_news(rng, plan)
    reports = some_reports(rng, plan, now)
    after = catch_up(plan, plan.problem, now, events, reports).plan
    assert all(it.start >= now for it in after.operations)
    if now >= plan.problem.now and not events and not reports:
        left = {(plan.problem.jobs[it.job].id, it.stage, it.machine) for it in plan.operations if it.end > now}
        assert {(after.problem.jobs[it.job].id, it.stage, it.machine) for it in after.operations} == left
    for report in reports:
        job = after.problem.jobs[after.problem.job_index[report.job]]
        assert report.share == JUST_BEGUN or job.done_at(report.stage) == report.share
    return after


def saving(rng, plan):
    """What a replan leaves in the shop, such as a machine's state, must survive a file."""
    assert problem_from_dict(problem_to_dict(plan.problem)) == plan.problem
    return plan


def editing(rng, plan):
    """Jobs come, go and change places in the table before the replan."""
    jobs = range(len(plan.problem.jobs))
    origins = [plan.operations[0].job, *rng.choices(jobs, k=len(jobs))]
    return catch_up(plan, rearrange_jobs(plan.problem, origins[:9]), plan.problem.now + rng.randrange(5000)).plan


@pytest.mark.parametrize("linked", [False, True])
def test_any_series_of_changes_leaves_a_feasible_plan_with_its_pins_in_place(linked):
    done, refused = Counter(), Counter()
    for seed, plan in enumerate(plans(120, linked)):
        rng = random.Random(seed)
        steps = [moving, hurrying, pinning, unpinning, passing_time, catching_up, editing, saving]
        for step in rng.choices(steps, [5, 1, 1, 2, 1, 3, 1, 1], k=10):
            if not plan.operations:
                break
            try:
                plan = step(rng, plan)
            except ProblemError as error:
                refused[step] += 1
                no_plan = "open period" in str(error) or (linked and "search found no" in str(error))
                assert step is not catching_up or not isinstance(error, ImpossibleError) or no_plan
            else:
                done[step] += 1
                check_feasible(plan)
    assert len(done) == len(steps) and all(refused[step] < done[step] / 5 for step in done)


def test_timing_only_what_a_move_reaches_gives_the_plan_that_timing_everything_does(monkeypatch):
    def outcome(*arguments):
        try:
            return move(*arguments)
        except ImpossibleError as error:
            return str(error)

    compared = 0
    for seed, plan in enumerate(plans(260, linked=False, jobs=25)):
        rng = random.Random(seed)
        for _ in range(6):
            operation = rng.choice(plan.operations)
            arguments = plan, operation, some_target(rng, plan, operation)
            quick = outcome(*arguments)
            with monkeypatch.context() as patch:
                patch.setattr(moves, "retime", lambda draft: retime(replace(draft, before=None)))
                assert outcome(*arguments) == quick
            if not isinstance(quick, str):
                assert quick.plan.problem.rules == replace(quick.plan.problem).rules
                plan, compared = quick.plan, compared + 1
    assert compared > 500
