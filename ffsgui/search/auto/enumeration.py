"""A problem with only a few plans is solved by timing them all."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations_with_replacement, pairwise, permutations, product
from math import prod

from ffsgui.model.errors import ImpossibleError
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.timetable import timetable


def has_few_plans(problem: Problem, most: int) -> bool:
    if problem.is_linked:  # its queues do not settle a plan
        return False
    count = 1
    for index, stage in enumerate(problem.stages):
        machines = len(stage.machines)
        count *= prod(range(machines, machines + min(12, len(_visitors(problem, index)))))
        if count > most:
            return False
    return True


def all_schedules(problem: Problem) -> Iterator[Schedule]:
    for queues in product(*(_stage_queues(problem, stage) for stage in range(len(problem.stages)))):
        with suppress(ImpossibleError):
            yield timetable(problem, queues)


def _visitors(problem: Problem, stage: int) -> list[int]:
    return [index for index, job in enumerate(problem.jobs) if job.has_work(stage)]


def _stage_queues(problem: Problem, stage: int) -> Iterator[tuple[tuple[int, ...], ...]]:
    jobs = _visitors(problem, stage)
    for cuts in combinations_with_replacement(range(len(jobs) + 1), len(problem.stages[stage].machines) - 1):
        for order in permutations(jobs):
            yield tuple(order[start:end] for start, end in pairwise((0, *cuts, len(jobs))))
