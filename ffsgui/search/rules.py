"""Priority rules: each puts the jobs in one order for the decoder. Ties keep the file's order."""

import math
from collections.abc import Callable, Sequence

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
    times = [
        [problem.shortest_time(job, stage) for stage in range(len(problem.stages))] for job in range(len(problem.jobs))
    ]
    if rule == "atcs":
        return _atcs(problem, np.array(times, dtype=float))
    keys = [_KEYS[rule](job, sum(row), problem.now) for job, row in zip(problem.jobs, times, strict=True)]
    return tuple(sorted(range(len(keys)), key=keys.__getitem__))


def fixed_first(problem: Problem, sequence: Sequence[int]) -> tuple[int, ...]:
    """The sequence, with the jobs that must reach a fixed operation moved to its front, the most urgent first."""
    deadlines: dict[int, int] = {}
    for fixed in sorted(problem.fixed, key=lambda fixed: -fixed.start):
        job = problem.jobs[fixed.job]
        if any(job.visits(stage) and (fixed.job, stage) not in problem.fixed_at for stage in range(fixed.stage)):
            deadlines[fixed.job] = fixed.start
    return tuple(sorted(sequence, key=lambda job: deadlines.get(job, math.inf)))


def _due(job: Job) -> float:
    return math.inf if job.due is None else job.due


def _atcs(problem: Problem, times: np.ndarray) -> tuple[int, ...]:
    """Apparent tardiness cost with setups, treating the shop as one line paced by its busiest stage."""
    count = len(problem.jobs)
    work = np.maximum(times.sum(axis=1), 1)
    machines = np.array([len(stage.machines) for stage in problem.stages])
    tables = [
        (stage.setup, np.array([problem.setup_index(job, index) for job in range(count)]), times[:, index] > 0, index)
        for index, stage in enumerate(problem.stages)
        if stage.setup and stage.setup.size
    ]
    mean_setup = sum(float(setup.times.mean()) for setup, *_ in tables)
    due = np.array([_due(job) for job in problem.jobs], dtype=float)
    release = np.array([job.release for job in problem.jobs])
    with np.errstate(divide="ignore"):
        base = np.log(np.array([job.weight for job in problem.jobs]) / work)

    due_look_ahead, setup_look_ahead = 2 * work.mean(), 0.5 * mean_setup or 1
    load = np.zeros(len(machines))
    waiting = np.arange(count)
    sequence: list[int] = []
    while waiting.size:
        time = problem.now + (load / machines).max()
        setups = np.zeros((len(machines), waiting.size))
        for setup, rows, visits, index in tables:
            row = setup.times[rows[sequence[-1]]] if sequence else setup.initial
            setups[index] = row[rows[waiting]] * visits[waiting]
        slack = np.maximum(due[waiting] - work[waiting] - time, 0) + np.maximum(release[waiting] - time, 0)
        changeover = setups.sum(axis=0) / setup_look_ahead
        priority = base[waiting] - slack / due_look_ahead - changeover
        # Jobs that can never cost anything are left; the changeover alone orders them.
        pick = int(np.argmax(priority if np.isfinite(priority).any() else -changeover))
        sequence.append(int(waiting[pick]))
        load += times[sequence[-1]] + setups[:, pick]
        waiting = np.delete(waiting, pick)
    return tuple(sequence)
