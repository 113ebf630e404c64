"""Keeps a longest wait after the operation that began it has left the plan."""

from contextlib import suppress

from ffsgui.model.errors import ImpossibleError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.rules import Rule
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.sequences import listed
from ffsgui.planning.change import Change, has_started, words_for
from ffsgui.planning.moves import allowed_machines, move, target_at
from ffsgui.planning.pins import pin


def with_waits_kept(plan: Schedule, since: int) -> Change:
    """Each job that is waiting is pinned within its limit. A limit that runs out after `since` all the same is told."""
    if Rule.MAX_WAIT not in plan.problem.rules:
        return Change(plan)
    limits = ((_latest_start(plan.problem, route[0]), job) for job, route in enumerate(plan.routes) if route)
    pinned, missed = [], []
    for latest, job in sorted((latest, job) for latest, job in limits if latest is not None and latest >= since):
        name = tr("{job} at {stage}").format(**words_for(plan.problem, plan.routes[job][0]))
        if kept := _started_by(plan, plan.routes[job][0], latest):
            pinned += [name] * (kept.problem.fixed != plan.problem.fixed)
            plan = kept
        else:
            missed.append(name)
    notes = (
        (pinned, tr("Pinned, so that the longest wait is kept: {operations}.")),
        (missed, tr("The longest wait can no longer be kept: {operations}.")),
    )
    return Change(plan, tuple(message.format(operations=listed(names, 5)) for names, message in notes if names))


def _latest_start(problem: Problem, operation: Operation) -> int | None:
    job = problem.jobs[operation.job]
    route = job.stages_visited()
    if operation.stage == route[0] or job.done_at(operation.stage) or has_started(problem, operation):
        return None
    before = route[route.index(operation.stage) - 1]
    limit, report = problem.stages[before].max_wait, problem.report_on(job.id, before)
    if limit is None or report is None:
        return None
    return (report.at if report.end is None else report.end) + limit


def _started_by(plan: Schedule, operation: Operation, latest: int) -> Schedule | None:
    if operation.start <= latest:
        return pin(plan, [operation]).plan
    now = plan.problem.now
    machines = allowed_machines(plan, operation) if latest >= now else []
    for machine in sorted(machines, key=lambda it: it != operation.machine):
        with suppress(ImpossibleError):
            moved = move(plan, operation, target_at(plan, operation, machine, now)).plan
            if moved.routes[operation.job][0].start <= latest:
                return moved
    return None
