"""How much of an operation is still to be made."""

import math

from ffsgui.files.plan.job_columns import plain_number
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.progress import JUST_BEGUN
from ffsgui.model.schedule import Operation
from ffsgui.model.time_text import number_text


def is_partly_done(problem: Problem, operation: Operation) -> bool:
    return problem.jobs[operation.job].done_at(operation.stage) > JUST_BEGUN


def quantity_left(problem: Problem, operation: Operation) -> float | None:
    job = problem.jobs[operation.job]
    if job.quantity is None or not is_partly_done(problem, operation):
        return plain_number(job.quantity)
    left = round(job.quantity * (1 - job.done_at(operation.stage)), 3)
    # A share that was taken from the plan would give fractions of a piece.
    return math.ceil(left) if job.quantity % 1 == 0 and _is_assumed(problem, operation) else plain_number(left)


def work_left_text(problem: Problem, operation: Operation) -> str | None:
    if not is_partly_done(problem, operation):
        return None
    job, left = problem.jobs[operation.job], quantity_left(problem, operation)
    if job.quantity is None or left is None:
        percent = min(99, max(1, round(100 * (1 - job.done_at(operation.stage)))))
        text = tr("{percent}% left").format(percent=percent)
    else:
        text = tr("{left} left of {quantity}").format(left=number_text(left), quantity=number_text(job.quantity))
    return tr("{work_left}, if it ran as planned").format(work_left=text) if _is_assumed(problem, operation) else text


def _is_assumed(problem: Problem, operation: Operation) -> bool:
    report = problem.report_on(problem.jobs[operation.job].id, operation.stage)
    return report is not None and report.assumed
