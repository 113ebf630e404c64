"""Priority rules: each puts the jobs in one order for the decoder. Ties keep the file's order."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

import numpy as np

from ffsgui.model.job import Job
from ffsgui.model.problem import Problem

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
        return ApparentTardinessCost(problem).sequence()
    work = [0] * len(problem.jobs) if rule == "edd" else map(sum, _shortest_times(problem))
    keys = [_KEYS[rule](job, total, problem.now) for job, total in zip(problem.jobs, work, strict=True)]
    return tuple(sorted(range(len(keys)), key=keys.__getitem__))


def ever_more_hurried(problem: Problem, sequence: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """The sequence, and then with the jobs that must reach a fixed operation ever nearer its front.

    The first that works is the one to take: a job further forward than it need be can hold up all the others.
    """
    yield tuple(sequence)
    deadlines: dict[int, int] = {}
    for fixed in sorted(problem.fixed, key=lambda fixed: -fixed.start):
        job = problem.jobs[fixed.job]
        if any(job.visits(stage) and (fixed.job, stage) not in problem.fixed_at for stage in range(fixed.stage)):
            deadlines[fixed.job] = fixed.start
    place = {job: float(position) for position, job in enumerate(sequence)}
    held = list(zip(sorted(deadlines, key=deadlines.__getitem__), sorted(place[job] for job in deadlines), strict=True))
    for share in (0.9, 0.75, 0.5, 0.25, 0) if deadlines else ():
        place |= {job: share * position - 0.5 + rank * 1e-6 for rank, (job, position) in enumerate(held)}
        yield tuple(sorted(sequence, key=place.__getitem__))


def _shortest_times(problem: Problem) -> list[list[int]]:
    stages = range(len(problem.stages))
    return [[problem.shortest_time(job, stage) for stage in stages] for job in range(len(problem.jobs))]


def _due(job: Job) -> float:
    return math.inf if job.due is None else job.due


class ApparentTardinessCost:
    """ATCS, treating the shop as one line that is paced by its busiest stage."""

    def __init__(self, problem: Problem) -> None:
        self._now, self._times = problem.now, np.array(_shortest_times(problem), dtype=float)
        self._machines = np.array([len(stage.machines) for stage in problem.stages])
        self._work = np.maximum(self._times.sum(axis=1), 1)
        self._latest_start = np.array([_due(job) for job in problem.jobs], dtype=float) - self._work
        self._release = np.array([job.release for job in problem.jobs])
        with np.errstate(divide="ignore"):
            self._worth = np.log(np.array([job.weight for job in problem.jobs]) / self._work)
        self._setups = {
            index: stage.setup for index, stage in enumerate(problem.stages) if stage.setup and stage.setup.size
        }
        # Jobs with the same row in every table and the same route need their changeovers worked out only once.
        keys = [
            [problem.setup_index[stage][job] if times[stage] else -1 for stage in self._setups] or [0]
            for job, times in enumerate(self._times)
        ]
        self._kinds, kind_of = np.unique(keys, axis=0, return_inverse=True)
        self._kind_of = kind_of.ravel()

    def sequence(
        self, due_look_ahead: float = 2, setup_look_ahead: float = 0.5, should_stop: Callable[[], bool] = bool
    ) -> tuple[int, ...]:
        """The look-aheads are multiples of the mean processing time and the mean changeover of a whole job."""
        due_scale = due_look_ahead * self._work.mean()
        setup_scale = setup_look_ahead * sum(float(setup.times.mean()) for setup in self._setups.values()) or 1
        changeovers = lru_cache(maxsize=200)(self._changeovers)
        load, waiting, kind = np.zeros(len(self._machines)), np.ones(len(self._work), bool), None
        worth = self._worth.copy()
        sequence: list[int] = []
        while len(sequence) < len(waiting) and not should_stop():
            time = self._now + (load / self._machines).max()
            by_stage, total = changeovers(kind)
            changeover = (total / setup_scale)[self._kind_of]
            slack = np.maximum(self._latest_start, time) + np.maximum(self._release, time)
            priority = worth - slack / due_scale - changeover
            job = int(priority.argmax())
            if priority[job] == -math.inf:  # the jobs that are left can cost nothing
                job = int(np.where(waiting, changeover, math.inf).argmin())
            kind, waiting[job], worth[job] = self._kind_of[job], False, -math.inf
            load += self._times[job] + by_stage[:, kind]
            sequence.append(job)
        return (*sequence, *np.flatnonzero(waiting).tolist())

    def _changeovers(self, before: int | None) -> tuple[np.ndarray, np.ndarray]:
        """From one kind of job to each kind: by stage, and in total."""
        by_stage = np.zeros((len(self._machines), len(self._kinds)))
        for place, (stage, setup) in enumerate(self._setups.items()):
            columns = self._kinds[:, place]
            row = setup.initial if before is None or columns[before] < 0 else setup.times[columns[before]]
            by_stage[stage] = row[columns] * (columns >= 0)
        return by_stage, by_stage.sum(axis=0)
