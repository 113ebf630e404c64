"""Work under way: operations that stay where they are."""

from collections.abc import Mapping
from dataclasses import replace

from ffsgui.model.errors import ProblemError
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem


def update_fixed(problem: Problem, changed: Mapping[int, FixedOperation]) -> Problem:
    """Positions past the end add operations."""
    fixed = dict(enumerate(problem.fixed)) | dict(changed)
    return replace(problem, fixed=tuple(fixed[index] for index in sorted(fixed)))


def next_to_fix(problem: Problem, job: int) -> FixedOperation:
    """The job's first operation that is not fixed yet, on a machine that may do it, starting now."""
    for stage in range(len(problem.stages)):
        if problem.jobs[job].visits(stage) and (job, stage) not in problem.fixed_at:
            return FixedOperation(job, stage, first_machine(problem, job, stage), problem.now)
    raise ProblemError(tr("Job '{job}' has no operation left to fix.").format(job=problem.jobs[job].id))


def first_machine(problem: Problem, job: int, stage: int) -> int:
    return next((machine for machine, time in enumerate(problem.times_on(job, stage)) if time), 0)
