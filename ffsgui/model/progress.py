"""Checks what users report, and works out from the reports how much of each job is done."""

from collections.abc import Iterable
from dataclasses import replace

from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.report import Report
from ffsgui.model.time_text import TimeText, number_text

# The share of work that is known to be running, but not how far it has come. Too little to shorten it.
JUST_BEGUN = 1e-9


def make_report(
    problem: Problem,
    job: Job,
    stage: int | None,
    now: int,
    *,
    machine: int | None = None,
    pieces: float | None = None,
    share: float | None = None,
    start: int | None = None,
    end: int | None = None,
) -> Report:
    """What a user tells about an operation, or without a `stage` about the whole order. Refuses what cannot be.

    Without `pieces` or a `share`, work with an `end` is finished, and other work is running.
    """
    if pieces is not None:
        counted = _share_of_pieces(job, pieces)
        share = counted if share is None else share
    if share is None:
        share = JUST_BEGUN if end is None else 1
    if not 0 <= share <= 1:
        raise ProblemError(tr("The part that is done must be between 0% and 100%."))
    if share:
        _check_times(problem, now, start, end)
    if stage is not None and share:
        _check_place(problem, job, stage, machine if share < 1 else None)
    if not share:
        machine = start = end = None
    elif share < 1 and end is not None:  # it was taken off the machine
        machine = None
    return Report(
        job=job.id, stage=stage, machine=machine, share=share, quantity=job.quantity, start=start, end=end, at=now
    )


def with_progress(problem: Problem, job: Job, old: Job | None = None) -> Job:
    """The job with the shares that its reports give. One without a report follows a change from `old`'s quantity."""
    done = list(job.done or [0] * len(job.processing))
    for stage in range(len(done)):
        if report := problem.report_on(job.id, stage):
            done[stage] = report.share_of(job.quantity)
        elif old and old.done == job.done and old.quantity and job.quantity:
            done[stage] = min(1, done[stage] * old.quantity / job.quantity)
    return replace(job, done=tuple(done)) if any(done) or job.done else job


def stated_progress(problem: Problem) -> list[Report]:
    """Reports for the shares that jobs state without one, as a script or an order list may."""
    return [
        Report(job=job.id, stage=stage, share=share, quantity=job.quantity, at=problem.now)
        for job in problem.jobs
        for stage, share in enumerate(job.done)
        if share != (report.share_of(job.quantity) if (report := problem.report_on(job.id, stage)) else 0)
    ]


def merged_reports(reports: Iterable[Report]) -> tuple[Report, ...]:
    """For each operation the last real report, and the last assumption if that came after it."""
    latest: dict[tuple[str, int | None, bool], Report] = {}
    for report in reports:
        latest.pop((report.job, report.stage, True), None)
        latest[report.job, report.stage, report.assumed] = report
    return tuple(latest.values())


def _share_of_pieces(job: Job, pieces: float) -> float:
    if pieces < 0:
        raise ProblemError(tr("The quantity that is done may not be negative."))
    if not pieces:
        return 0
    if job.quantity is None:
        raise ProblemError(tr("{job} has no quantity. Give it one, or report a percentage.").format(job=job.id))
    if pieces > job.quantity:
        message = tr("{done} are reported as done, but {job} is for only {quantity}.")
        raise ProblemError(message.format(done=number_text(pieces), job=job.id, quantity=number_text(job.quantity)))
    return pieces / job.quantity


def _check_times(problem: Problem, now: int, start: int | None, end: int | None) -> None:
    text = TimeText(problem.clock).moment
    if start is not None and end is not None and end < start:
        raise ProblemError(tr("The end, {end}, is before the start, {start}.").format(end=text(end), start=text(start)))
    for moment, message in (
        (end, tr("The end, {time}, is after now, {now}.")),
        (start, tr("The start, {time}, is after now, {now}.")),
    ):
        if moment is not None and moment > now:
            raise ProblemError(message.format(time=text(moment), now=text(now)))


def _check_place(problem: Problem, job: Job, stage: int, running_on: int | None) -> None:
    rules, entry = problem.stages[stage], job.processing[stage]
    if not job.visits(stage):
        raise ProblemError(tr("{job} does not go through {stage}.").format(job=job.id, stage=rules.name))
    if running_on is not None and (
        job.family_at(stage) in rules.machines[running_on].excludes
        or (isinstance(entry, tuple) and not entry[running_on])
    ):
        raise ProblemError(
            tr("{job} may not use {machine}.").format(job=job.id, machine=rules.machine_names[running_on])
        )
