"""Finished work leaves the plan, but its machine stays set up for it."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Stage


def stages_set_up_for(
    problem: Problem, earlier: Problem, last_jobs: Mapping[tuple[int | None, int | None], Job]
) -> tuple[Stage, ...]:
    """`last_jobs` are by stage and machine. Those that `problem` no longer has are in `earlier`."""
    stages = []
    for index, stage in enumerate(problem.stages):
        last = {machine: job for machine in range(len(stage.machines)) if (job := last_jobs.get((index, machine)))}
        if stage.by_family:
            families = {machine: job.family_at(index) for machine, job in last.items()}
            machines = tuple(
                replace(machine, starts_with=families[number]) if families.get(number) in stage.families else machine
                for number, machine in enumerate(stage.machines)
            )
            stage = replace(stage, machines=machines)
        elif stage.setup and last:
            # A table by job has one initial row for all machines, so it takes the longest of theirs.
            rows = [_setups_after(problem, earlier, index, job.id) for job in last.values()]
            rows += [stage.setup.initial] * (len(last) < len(stage.machines))
            stage = replace(stage, setup=replace(stage.setup, initial=np.max(rows, axis=0)))
        stages.append(stage)
    return tuple(stages)


def _setups_after(problem: Problem, earlier: Problem, stage: int, job: str) -> np.ndarray:
    setup = problem.stages[stage].setup
    assert setup
    if job in problem.job_index:
        return setup.times[problem.job_index[job]]
    row, old = setup.initial.copy(), earlier.stages[stage].setup
    if old and old.families is None:
        for name in problem.job_index.keys() & earlier.job_index.keys():
            row[problem.job_index[name]] = old.times[earlier.job_index[job], earlier.job_index[name]]
    return row
