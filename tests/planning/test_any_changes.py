import random
from collections import Counter

from ffsgui.model.decoder import decode
from ffsgui.model.edits.jobs import rearrange_jobs
from ffsgui.model.errors import ImpossibleError, ProblemError
from ffsgui.planning.change import operation_of
from ffsgui.planning.events import RealEnd, catch_up
from ffsgui.planning.moves import allowed_machines, hurry, move
from ffsgui.planning.pins import pin, release, starting_before
from tests.support.board import check_feasible, some_moment, some_news, some_target
from tests.support.problems import possible_problems


def plans(count):
    for _, problem in possible_problems(count, jobs=8):
        try:
            plan = decode(problem, range(len(problem.jobs)))
        except ImpossibleError:
            continue
        if plan.operations and all(
            problem.hours[it.stage][it.machine].first_fit(it.start, 1) == it.start for it in problem.fixed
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


def releasing(rng, plan):
    after = release(plan, some_operations(rng, plan)).plan
    assert set(after.problem.fixed) <= set(plan.problem.fixed)
    assert all(fixed in after.problem.fixed for fixed in plan.problem.fixed if fixed.start < plan.problem.now)
    return after


def catching_up(rng, plan):
    now, events = some_news(rng, plan)
    after, notes = catch_up(plan, plan.problem, now, events)
    if now >= plan.problem.now:
        assert events or after.operations == plan.operations
        assert notes or set(plan.problem.fixed) <= set(after.problem.fixed)
    if events and isinstance(real := events[-1], RealEnd):
        assert operation_of(after, real.job, real.stage).end == real.end
    return after


def editing(rng, plan):
    """Jobs come, go and change places in the table before the replan."""
    jobs = range(len(plan.problem.jobs))
    origins = [plan.operations[0].job, *rng.choices(jobs, k=len(jobs))]
    return catch_up(plan, rearrange_jobs(plan.problem, origins[:9]), plan.problem.now + rng.randrange(5000)).plan


def test_any_series_of_changes_leaves_a_feasible_plan_with_its_pins_in_place():
    done, refused = Counter(), Counter()
    for seed, plan in enumerate(plans(120)):
        rng = random.Random(seed)
        for step in rng.choices([moving, hurrying, pinning, releasing, catching_up, editing], [5, 1, 1, 2, 2, 1], k=10):
            try:
                plan = step(rng, plan)
            except ProblemError as error:
                refused[step] += 1
                assert step is not catching_up or not isinstance(error, ImpossibleError) or "opening" in str(error)
            else:
                done[step] += 1
                check_feasible(plan)
    assert len(done) == 6 and all(refused[step] < done[step] / 5 for step in done)
