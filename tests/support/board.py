"""Checking plans that were changed by hand, and changing them at random."""

from ffsgui import problem_to_dict, result_to_dict
from ffsgui.model.feasibility import check_possible
from ffsgui.model.job import Job
from ffsgui.model.progress import make_report
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.timetable import timetable
from ffsgui.planning.change import Change, by_hand
from ffsgui.planning.events import Absence, Breakdown, RushOrder
from ffsgui.planning.moves import allowed_machines, target_at, target_beside, target_near
from tests.support.audit import audit


def check_feasible(plan):
    """By the shop's rules, and by a checker that shares no code with them."""
    assert timetable(plan.problem, plan.queues, plan.starts) == plan
    check_possible(plan.problem)
    audit(problem_to_dict(plan.problem), result_to_dict(by_hand(Change(plan), "makespan")))


def times(plan, stage=0):
    """Each job's (machine, start, end) at the stage, in the problem's unit."""
    return {
        plan.problem.jobs[it.job].id: (it.machine, it.start / TICKS_PER_UNIT, it.end / TICKS_PER_UNIT)
        for it in plan.operations
        if it.stage == stage
    }


def some_moment(rng, plan):
    return rng.randrange(0, plan.figures.makespan + 5 * TICKS_PER_UNIT, 250)


def some_target(rng, plan, operation):
    machine = rng.randrange(len(plan.problem.stages[operation.stage].machines))
    return rng.choice(
        [
            target_near(plan, operation, machine, some_moment(rng, plan)),
            target_at(plan, operation, machine, some_moment(rng, plan)),
            target_beside(plan, operation, rng.choice([-2, -1, 1, 2])),
        ]
    )


def some_news(rng, plan):
    """A time, mostly later than now, and what has happened by then."""
    problem, operation = plan.problem, rng.choice(plan.operations)
    now = max(0, problem.now + rng.randrange(-2000, 9000, 250))
    down = max(0, rng.choice([now, operation.start + 250, some_moment(rng, plan)]))
    like = rng.randrange(len(problem.jobs))
    rush = Job(
        f"Rush {len(problem.jobs)}", problem.jobs[like].processing, due=now, weight=3, family=problem.jobs[like].family
    )
    events = [
        Breakdown(operation.stage, operation.machine, down, down + rng.randint(1, 9) * 1000),
        RushOrder(rush, like),
        *(Absence(resource, down, down + 3000) for resource in range(len(problem.resources))[:1]),
    ]
    return now, rng.sample(events, rng.randint(0, len(events)))


def some_reports(rng, plan, now):
    reports = []
    for operation in rng.sample(plan.operations, rng.randint(0, min(3, len(plan.operations)))):
        job, share = plan.problem.jobs[operation.job], rng.choice([0, 0.5, 1, None])
        machine = rng.choice([None, *allowed_machines(plan, operation)])
        reports.append(make_report(plan.problem, job, operation.stage, now, machine=machine, share=share))
    return reports
