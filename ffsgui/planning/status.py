"""How far each operation has come at a moment, and whether that is known or only assumed."""

from dataclasses import replace
from typing import NamedTuple

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.progress import JUST_BEGUN, stated_progress
from ffsgui.model.report import Report
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.time_text import TimeText, number_text
from ffsgui.planning.carrying import matched_operations
from ffsgui.planning.past import assumed_reports


class Status(NamedTuple):
    """`planned` is missing for work that has left the board, or is not on it yet."""

    job: int
    stage: int
    report: Report | None
    planned: Operation | None


def statuses(plan: Schedule, problem: Problem, now: int) -> list[Status]:
    """Every operation: the running ones, then those with a report (the latest first), then those still to come."""
    planned = {(it.job, it.stage): it for it in matched_operations(plan, problem)}
    latest = {(it.job, it.stage): it for it in stated_progress(problem)}
    for assumed in assumed_reports(plan, problem, now):
        known = problem.report_on(assumed.job, assumed.stage or 0)
        if known is None or known.at < now:
            latest[assumed.job, assumed.stage] = assumed
    found = []
    for index, job in enumerate(problem.jobs):
        for stage in job.stages_visited():
            report = latest.get((job.id, stage)) or problem.report_on(job.id, stage)
            if report and report.quantity != job.quantity:
                report = replace(report, share=report.share_of(job.quantity), quantity=job.quantity)
            found.append(Status(index, stage, report, planned.get((index, stage))))
    return sorted(found, key=_urgency)


def progress_text(problem: Problem, stage: int, report: Report | None) -> str:
    if report is None or not report.share:
        return tr("Not started")
    if report.share == 1:
        end = None if report.stage is None else report.end
        return tr("Finished") if end is None else tr("Finished {time}").format(time=TimeText(problem.clock).moment(end))
    if report.quantity:
        pieces = report.share * report.quantity
        done = tr("{done} of {quantity} done").format(
            done=number_text(round(pieces) if pieces > 10 else pieces), quantity=number_text(report.quantity)
        )
    else:
        done = tr("{percent}% done").format(percent=min(99, round(100 * report.share)))
    if report.machine is None:
        return tr("Running") if report.share == JUST_BEGUN else done
    running = tr("Running on {machine}").format(machine=problem.stages[stage].machine_names[report.machine])
    return running if report.share == JUST_BEGUN else f"{running}, {done}"


def _urgency(status: Status) -> tuple[int, int]:
    if (report := status.report) is None:
        return (2, status.planned.start) if status.planned else (3, 0)
    return (0 if report.is_running else 1), -(report.at if report.end is None else report.end)
