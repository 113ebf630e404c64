"""Finished work leaves the plan, but its machine stays set up for it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.shop import FORBIDDEN, Machine, Setup, Stage


def stages_set_up_for(problem: Problem, earlier: Problem, worked: Iterable[tuple[Job, int, int]]) -> tuple[Stage, ...]:
    """`worked` lists job, stage and machine in the order of their ends. Jobs that are gone are still in `earlier`."""
    last: list[dict[int, tuple[Job, int]]] = [{} for _ in problem.stages]
    for job, stage, machine in worked:
        last[problem.machine_owner[stage]][machine] = job, stage
    return tuple(_set_up(problem, earlier, at, it) if it else problem.stages[at] for at, it in enumerate(last))


def _set_up(problem: Problem, earlier: Problem, index: int, last: Mapping[int, tuple[Job, int]]) -> Stage:
    stage, machines, shared_rows = problem.stages[index], list[Machine](), []
    for number, machine in enumerate(stage.machines):
        setup, ran = machine.setup or stage.setup, last.get(number)
        if setup and setup.families is not None:
            family = ran and ran[0].family_at(ran[1])
            machine = replace(machine, starts_with=family) if family in setup.families else machine
        elif setup:
            row = _setups_after(problem, earlier, setup, ran[0].id, index, number) if ran else setup.initial
            # What may not come next on one machine may do so on the others, so that machine needs its own table.
            if machine.setup or (ran and len(stage.machines) > 1 and FORBIDDEN in row):
                machine = replace(machine, setup=replace(setup, initial=row))
            else:
                shared_rows.append(row)
        machines.append(machine)
    setup = stage.setup
    if setup and shared_rows:  # a table by job has one initial row for all machines, so it takes the longest of theirs
        forbidden = np.min(shared_rows, axis=0) == FORBIDDEN
        setup = replace(setup, initial=np.where(forbidden, FORBIDDEN, np.max(shared_rows, axis=0)))
    return replace(stage, machines=tuple(machines), setup=setup)


def _setups_after(
    problem: Problem, earlier: Problem, setup: Setup, job: str, stage: int, machine: int
) -> NDArray[np.int64]:
    if (index := problem.job_index.get(job)) is not None:
        row = setup.times[index].copy()
        row[index] = max(0, row[index])  # it may go on where it stopped
        return row
    row, old = setup.initial.copy(), earlier.stages[stage]
    by_name = dict(zip(old.machine_names, old.machines, strict=True))
    table = by_name.get(problem.stages[stage].machine_names[machine], Machine()).setup or old.setup
    if table and table.families is None:
        for name in problem.job_index.keys() & earlier.job_index.keys():
            row[problem.job_index[name]] = table.times[earlier.job_index[job], earlier.job_index[name]]
    return row
