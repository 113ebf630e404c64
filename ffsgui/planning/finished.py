"""Lets go of finished orders and old reports, so that a shop that is replanned daily does not grow."""

from dataclasses import replace
from datetime import timedelta

from ffsgui.model.edits.jobs import rearrange_jobs
from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.progress import merged_reports, with_progress
from ffsgui.model.report import Report

# A finished order stays among the jobs for a while, so that a wrong assumption can still be corrected.
DAYS_AMONG_JOBS = 7
# After that one report remembers it, in case an order list still has it.
DAYS_REMEMBERED = 60


def without_old_orders(problem: Problem, earlier: Problem) -> Problem:
    """`earlier` is the problem at the last replan. Without a clock, the time since then counts as a day."""
    day = problem.clock.ticks_in(timedelta(days=1)) if problem.clock else problem.now - earlier.now
    if day <= 0:
        return problem
    recent, remembered = (problem.now - days * day for days in (DAYS_AMONG_JOBS, DAYS_REMEMBERED))
    gone = [
        job for job in earlier.jobs if job.id not in problem.job_index and len(earlier.stages) == len(problem.stages)
    ]
    summaries = [_summary(problem, job) for job in gone if with_progress(problem, job).is_finished]
    finished = [_summary(problem, job) for job in problem.jobs if job.is_finished]
    old = {it.job: it for it in finished if it.end is not None and it.end < recent}
    if old and len(old) < len(problem.jobs):
        summaries += old.values()
        problem = rearrange_jobs(problem, [index for index, job in enumerate(problem.jobs) if job.id not in old])
    reports = merged_reports([*problem.reports, *summaries])
    summed_up = {report.job for report in reports if report.stage is None}

    def is_needed(report: Report) -> bool:
        in_detail = report.stage is not None and report.job in summed_up
        return report.job in problem.job_index or report.at >= (recent if in_detail else remembered)

    return replace(problem, reports=tuple(filter(is_needed, reports)))


def _summary(problem: Problem, job: Job) -> Report:
    """One report for the whole order. Its `end` is when it became known to be finished."""
    reports = list(filter(None, (problem.report_on(job.id, stage) for stage in range(len(problem.stages)))))
    known = max((it.at if it.stage is not None or it.end is None else it.end for it in reports), default=problem.now)
    assumed = any(report.assumed for report in reports)
    return Report(job=job.id, share=1, quantity=job.quantity, end=known, at=problem.now, assumed=assumed)
