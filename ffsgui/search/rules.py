"""Priority rules: each puts the jobs in one order for the decoder. Ties keep the file's order."""

import math
from collections.abc import Callable, Iterator, Sequence

from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.search.packing import pack_shop, shortest_times

# Each key sees the job, its total processing time and `now`.
_KEYS: dict[str, Callable[[Job, int, int], float]] = {
    "edd": lambda job, work, now: _due(job),
    "slack": lambda job, work, now: _due(job) - work,
    "spt": lambda job, work, now: work,
    "wspt": lambda job, work, now: work / job.weight if job.weight else math.inf,
    "cr": lambda job, work, now: (_due(job) - now) / max(1, work),
}


def rule_sequence(problem: Problem, rule: str) -> tuple[int, ...]:
    if rule == "atcs":
        from ffsgui.search.atcs import ApparentTardinessCost, AtcsParameters  # loads numba

        return tuple(ApparentTardinessCost(problem, pack_shop(problem)).sequence(AtcsParameters()).tolist())
    work = [0] * len(problem.jobs) if rule == "edd" else shortest_times(problem).sum(axis=1).tolist()
    keys = [_KEYS[rule](job, total, problem.now) for job, total in zip(problem.jobs, work, strict=True)]
    return tuple(sorted(range(len(keys)), key=keys.__getitem__))


def ever_more_hurried(problem: Problem, sequence: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """The sequence, and then with the jobs that must reach a fixed operation ever nearer its front.

    The first that works is the one to take: a job further forward than it need be can hold up all the others.
    """
    yield tuple(sequence)
    deadlines: dict[int, int] = {}
    for fixed in sorted(problem.fixed, key=lambda fixed: -fixed.start):
        route = problem.routes[fixed.job]
        must_reach = any((fixed.job, it) not in problem.fixed_at for it in route[: route.index(fixed.stage)])
        if must_reach or problem.parts[fixed.job] or problem.stages[fixed.stage].max_wait is not None:
            deadlines[fixed.job] = fixed.start
    place = {job: float(position) for position, job in enumerate(sequence)}
    held = list(zip(sorted(deadlines, key=deadlines.__getitem__), sorted(place[job] for job in deadlines), strict=True))
    for share in (0.9, 0.75, 0.5, 0.25, 0) if deadlines else ():
        place |= {job: share * position - 0.5 + rank * 1e-6 for rank, (job, position) in enumerate(held)}
        yield tuple(sorted(sequence, key=place.__getitem__))


def _due(job: Job) -> float:
    return math.inf if job.due is None else job.due
