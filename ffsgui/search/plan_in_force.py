"""A plan that is known already proves that a problem can be scheduled, even where the search finds no way."""

from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.timetable import timetable


def still_valid(problem: Problem, plan: Schedule) -> Schedule | None:
    """The plan, made for another version of the problem, if its queues keep all the rules of this one."""
    if plan.problem == problem:
        return plan
    numbers = [problem.job_index.get(job.id, -1) for job in plan.problem.jobs]
    queues = tuple(tuple(tuple(numbers[job] for job in queue) for queue in stage) for stage in plan.queues)
    try:
        return timetable(problem, queues, plan.starts if problem.is_linked else None)
    except ProblemError:
        return None
