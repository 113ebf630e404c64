"""Closing the past: what was planned before now becomes reports, and only the rest is left to plan."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ffsgui.model.floor import bare_operation
from ffsgui.model.job import FixedOperation, Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.progress import JUST_BEGUN, merged_reports, stated_progress, with_progress
from ffsgui.model.report import Report
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.sequences import listed
from ffsgui.model.ticks import NEVER
from ffsgui.planning.machine_state import stages_set_up_for

# Work that is running is never taken to be further than this, if only its start is known.
_MOST_BY_START = 0.9
_Key = tuple[str, int | None]


def assumed_reports(plan: Schedule, problem: Problem, now: int) -> list[Report]:
    """What the plan says has happened by now, with the stages and machines of `problem`."""
    stages = {stage.name: index for index, stage in enumerate(problem.stages)}
    reports = []
    for operation in plan.operations:
        old = plan.problem.stages[operation.stage]
        if old.name in stages and (operation.start < now or plan.problem.is_running(operation.job, operation.stage)):
            names, name = problem.stages[stages[old.name]].machine_names, old.machine_names[operation.machine]
            machine = names.index(name) if name in names else None
            reports.append(replace(_as_planned(plan.problem, operation, now), stage=stages[old.name], machine=machine))
    known = {(it.job, it.stage) for it in reports}
    for fixed in problem.fixed:  # work under way that was typed in after the plan was made
        job = problem.jobs[fixed.job].id
        began = fixed.start < now or problem.is_running(fixed.job, fixed.stage)
        in_plan = job in plan.problem.job_index and (plan.problem.job_index[job], fixed.stage) in plan.problem.fixed_at
        if (
            began
            and not in_plan
            and (job, fixed.stage) not in known
            and problem.time_on(fixed.job, fixed.stage, fixed.machine)
        ):
            reports.append(_as_planned(problem, bare_operation(problem, fixed), now))
    return reports


def close_past(
    problem: Problem, earlier: Problem, assumed: Sequence[Report], told: Sequence[Report]
) -> tuple[Problem, list[str]]:
    """The problem with all that is known at its `now`, and notes on what was assumed.

    `earlier` is the problem of the plan in force, which still has the orders that are gone today.
    """
    jobs = {job.id: job for job in (*(earlier.jobs if _same_stages(earlier, problem) else ()), *problem.jobs)}
    planned = {(it.job, it.stage): it for it in assumed}
    real = {(it.job, it.stage): it for it in _by_stage(told, jobs) if not _is_old_news(problem, it)}
    known = [*problem.reports, *stated_progress(problem)]
    known = [it for report in known for it in _by_stage([report], jobs, only={job for job, _ in real})]
    unfinished = {key: it.share for key, it in real.items() if it.share < 1}

    def stands(report: Report) -> bool:
        """An assumption falls if it has work run ahead of what is reported as unfinished."""
        if not (report.assumed and unfinished) or report.stage is None or report.job not in jobs:
            return True
        return all(
            overlaps and report.share <= unfinished[job.id, stage]
            for job, stage, overlaps in _work_before(problem, jobs, jobs[report.job], report.stage)
            if (job.id, stage) in unfinished
        )

    news = {key: it for key, it in planned.items() if key not in real and stands(it)}
    news |= _implied(problem, real, news, jobs)
    unreported = list(news.values())
    news |= {key: _completed(problem, it, planned.get(key), jobs.get(it.job)) for key, it in real.items()}
    reports = merged_reports(
        [*filter(stands, known), *real.values(), *(it for it in news.values() if _adds(problem, it, real))]
    )
    with_facts = replace(problem, reports=reports, fixed=())
    with_facts = replace(with_facts, jobs=tuple(with_progress(with_facts, replace(it, done=())) for it in problem.jobs))

    running = _running(with_facts, news, real)
    off_machine = [
        replace(report, machine=None, assumed=True)
        for key, report in news.items()
        if report.is_running and key not in running
    ]
    pins = [
        fixed
        for fixed in problem.fixed
        if fixed.start >= problem.now and not (fixed.running or with_facts.jobs[fixed.job].done_at(fixed.stage))
    ]
    worked = sorted((it for it in news.values() if it.share), key=lambda it: _ended(it, planned, running))
    on_machines = [
        (job, it.stage or 0, it.machine)
        for it in worked
        if (job := jobs.get(it.job)) and job.has_work(it.stage or 0) and it.machine is not None
    ]
    closed = replace(
        with_facts,
        stages=stages_set_up_for(problem, earlier, on_machines),
        reports=merged_reports([*reports, *off_machine]),
        fixed=(*running.values(), *pins),
    )
    waiting = [it.job for it in off_machine if (it.job, it.stage) in real and it.job in problem.job_index]
    return closed, list(_notes(unreported, waiting))


def _same_stages(one: Problem, other: Problem) -> bool:
    return [stage.name for stage in one.stages] == [stage.name for stage in other.stages]


def _as_planned(problem: Problem, operation: Operation, now: int) -> Report:
    job, stage, machine = problem.jobs[operation.job], operation.stage, operation.machine
    left = problem.demand(*operation[:3]).hours.open_time(min(max(now, operation.start), operation.end), operation.end)
    share = max(JUST_BEGUN, job.done_at(stage))
    if left < problem.time_on(operation.job, stage, machine):
        share = max(share, 1 - left / problem.whole_time_on(operation.job, stage, machine))
    before = problem.report_on(job.id, stage) if job.done_at(stage) else None
    return Report(
        job=job.id,
        stage=stage,
        machine=machine,
        share=share,
        quantity=job.quantity,
        start=before.start if before else min(now, operation.start),
        end=None if left else operation.end,
        at=now,
        assumed=True,
    )


def _by_stage(reports: Iterable[Report], jobs: dict[str, Job], only: set[str] | None = None) -> Iterator[Report]:
    """A report on a whole order holds for each of its stages; a part of it is done at the last."""
    for report in reports:
        job = jobs.get(report.job)
        if report.stage is not None or job is None or (only is not None and job.id not in only):
            yield report
            continue
        stages = job.stages_visited()
        if report.share == JUST_BEGUN:  # it does not say where, so the plan's word stands
            continue
        yield from (replace(report, stage=stage) for stage in (stages if report.share in (0, 1) else stages[-1:]))


def _is_old_news(problem: Problem, report: Report) -> bool:
    """Progress lists repeat what was finished days ago."""
    before = problem.report_on(report.job, report.stage or 0)
    return (
        before is not None
        and not before.assumed
        and before.share == report.share == 1
        and before.quantity == report.quantity
        and report.end in (None, before.end)
    )


def _adds(problem: Problem, report: Report, real: dict[_Key, Report]) -> bool:
    """False for an assumption that only repeats the report in force."""
    before = problem.report_on(report.job, report.stage or 0)
    if before is None or (report.job, report.stage) in real:
        return True
    return (before.share_of(report.quantity), before.machine) != (report.share, report.machine)


def _work_before(problem: Problem, jobs: dict[str, Job], job: Job, stage: int) -> Iterator[tuple[Job, int, bool]]:
    """The job's earlier stages and all those of its parts, each with whether it may still run beside this one."""
    route, overlaps = job.stages_visited(), True
    for earlier in reversed(route[: route.index(stage)] if stage in route else ()):
        overlap = problem.stages[earlier].overlap
        overlaps = overlaps and overlap is not None and overlap.share_of(job.quantity) < 1
        yield job, earlier, overlaps
    parts = list(job.after)
    for part in (jobs[name] for name in parts if name in jobs):
        parts += [name for name in part.after if name not in parts]
        yield from ((part, visited, False) for visited in part.stages_visited())


def _implied(
    problem: Problem, real: dict[_Key, Report], assumed: dict[_Key, Report], jobs: dict[str, Job]
) -> dict[_Key, Report]:
    """A job that has got on at a stage has left the stages before it or, with overlap, has come as far there."""
    implied: dict[_Key, Report] = {}
    for report in real.values():
        later, stage = jobs.get(report.job), report.stage or 0
        if later is None or (reached := report.share_of(later.quantity)) <= later.done_at(stage):
            continue
        for job, earlier, overlaps in _work_before(problem, jobs, later, stage):
            key, share = (job.id, earlier), reached if overlaps else 1
            known = implied.get(key) or assumed.get(key)
            if key not in real and share > max(job.done_at(earlier), known.share if known else 0):
                implied[key] = Report(
                    job=job.id,
                    stage=earlier,
                    machine=known.machine if known else None,
                    share=share,
                    quantity=job.quantity,
                    at=report.at,
                    assumed=True,
                )
    return implied


def _completed(problem: Problem, report: Report, planned: Report | None, job: Job | None) -> Report:
    """The report, with what it leaves out taken from the plan."""
    stage, machine, share = report.stage or 0, report.machine, report.share
    if machine is None and share and report.end is None and planned and (share == 1 or planned.is_running):
        machine = planned.machine
    if machine is None and share == JUST_BEGUN and len(problem.stages[stage].machines) == 1:
        machine = 0
    if share == JUST_BEGUN and job:
        share = max(share, job.done_at(stage) % 1, planned.share if planned and planned.is_running else 0)
        if report.start is not None and machine is not None and job.id in problem.job_index:
            operation = problem.job_index[job.id], stage, machine
            worked = problem.demand(*operation).hours.open_time(max(0, report.start), problem.now)
            whole = problem.whole_time_on(*operation)
            share = max(JUST_BEGUN, min(_MOST_BY_START, worked / (whole or 1)))
    if (machine, share) == (report.machine, report.share):
        return report
    return replace(report, machine=machine, share=share, assumed=True)


def _running(problem: Problem, news: dict[_Key, Report], real: dict[_Key, Report]) -> dict[_Key, FixedOperation]:
    """One operation on each machine: a reported one before an assumed one, and a later report before an earlier."""
    by_machine: dict[tuple[int, int], tuple[_Key, FixedOperation]] = {}
    for key in (*(key for key in news if key not in real), *real):
        report, job = news[key], problem.job_index.get(key[0])
        stage, machine = report.stage or 0, report.machine or 0
        if job is None or not report.is_running or not problem.time_on(job, stage, machine):
            continue
        start = problem.demand(job, stage, machine).hours.first_fit(problem.now, 1)
        if start < NEVER and not problem.waits_for(job, stage):
            running = FixedOperation(job, stage, machine, start, running=True)
            by_machine[problem.machine_owner[stage], machine] = key, running
    return dict(by_machine.values())


def _ended(report: Report, planned: dict[_Key, Report], running: dict[_Key, FixedOperation]) -> int:
    key = report.job, report.stage
    if key in running:
        return NEVER
    ends = (report.end, planned[key].end if key in planned else None, report.at)
    return next(end for end in ends if end is not None)


def _notes(unreported: list[Report], waiting: list[str]) -> Iterator[str]:
    if unreported:
        message = tr(
            "Work with no report is assumed to have run as planned. Operations taken as finished: {finished}; "
            "as running: {running}."
        )
        finished = sum(report.share == 1 for report in unreported)
        yield message.format(finished=finished, running=len(unreported) - finished)
    if waiting:
        message = tr(
            "Partly done, but the machine has other work or the job is not there yet, so planned again: {jobs}."
        )
        yield message.format(jobs=listed(waiting, 5))
