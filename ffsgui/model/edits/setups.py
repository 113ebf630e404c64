from collections.abc import Collection, Sequence
from dataclasses import replace
from enum import Enum, auto

import numpy as np
from numpy.typing import ArrayLike

from ffsgui.model.edits.calendars import Place
from ffsgui.model.edits.families import families_at
from ffsgui.model.edits.setup_tables import (
    empty_setup,
    listing,
    rearranged_setup,
    table_of,
    with_table,
)
from ffsgui.model.edits.stages import stages_sharing, update_stages
from ffsgui.model.problem import Problem
from ffsgui.model.shop import FORBIDDEN, Machine, Setup, Stage

INITIAL_ROW = -1


class SetupKind(Enum):
    NONE = auto()
    BY_JOB = auto()
    BY_FAMILY = auto()


def setup_kind(owner: Stage | Machine) -> SetupKind:
    """A machine without a table follows its stage's."""
    if owner.setup is None:
        return SetupKind.NONE
    return SetupKind.BY_JOB if owner.setup.families is None else SetupKind.BY_FAMILY


def set_setup_kind(problem: Problem, stage: int, kind: SetupKind, machine: int | None = None) -> Problem:
    """Jobs take over their families' times; two families take the longest time between their jobs, or their ban.

    A machine's own table begins as a copy of its stage's. A change to the stage's leaves those of machines alone.
    """
    stage = problem.machine_owner[stage]
    rules = problem.stages[stage]
    if kind == setup_kind(rules if machine is None else rules.machines[machine]):
        return problem
    setup = None if kind == SetupKind.NONE else table_of(rules, machine) or rules.setup
    if kind == SetupKind.BY_FAMILY and (setup is None or setup.families is None):
        return _by_family(problem, stage, machine, setup)
    if kind == SetupKind.BY_JOB and (setup is None or setup.families is not None):
        setup = _by_job(problem, stage, setup)
    return _with_setup(problem, stage, machine, setup)


def may_follow_itself(problem: Problem, stage: int, setup: Setup) -> bool:
    """Whether the table's diagonal counts. A job follows itself only where it returns to the same machines."""
    return setup.families is not None or len(stages_sharing(problem, stage)) > 1


def set_setup_times(
    problem: Problem,
    stage: int,
    blocks: Sequence[tuple[Sequence[int], Sequence[int], ArrayLike]],
    machine: int | None = None,
) -> Problem:
    """Write blocks of (rows, columns, times). `INITIAL_ROW` is the setup before a machine's first job."""
    setup = table_of(problem.stages[stage], machine)
    assert setup
    table = np.vstack([setup.times, setup.initial])
    for rows, columns, times in blocks:
        table[np.ix_(rows, columns)] = times
    if not may_follow_itself(problem, stage, setup):
        np.fill_diagonal(table[:INITIAL_ROW], setup.times.diagonal())
    return _with_setup(problem, stage, machine, Setup(table[:INITIAL_ROW], table[INITIAL_ROW], setup.families))


def set_any_change(problem: Problem, stage: int, time: int, machine: int | None = None) -> Problem:
    """Every change to another job or family takes `time`. The diagonal, initial setups and forbidden changes stay."""
    setup = table_of(problem.stages[stage], machine)
    assert setup
    times = np.where(setup.times == FORBIDDEN, FORBIDDEN, time).astype(np.int64)
    np.fill_diagonal(times, setup.times.diagonal())
    return _with_setup(problem, stage, machine, replace(setup, times=times))


def copy_setup(problem: Problem, source: int, targets: Collection[int | Place], machine: int | None = None) -> Problem:
    """Families that only a target knows keep their place in its table, and their times among each other."""
    setup, stages = table_of(problem.stages[source], machine), dict(enumerate(problem.stages))
    for target in (it if isinstance(it, Place) else Place(it) for it in targets):
        stage = problem.machine_owner[target.stage or 0]
        stages[stage] = with_table(stages[stage], target.machine, _fitted(setup, problem, stage, target.machine))
    return update_stages(problem, stages)


def _with_setup(problem: Problem, stage: int, machine: int | None, setup: Setup | None) -> Problem:
    stage = problem.machine_owner[stage]
    return update_stages(problem, {stage: with_table(problem.stages[stage], machine, setup)})


def _fitted(setup: Setup | None, problem: Problem, stage: int, machine: int | None) -> Setup | None:
    if setup is None or setup.families is None:
        return setup
    old, copy = table_of(problem.stages[stage], machine), listing(setup, families_at(problem, stage))
    if old is None or old.families is None or copy is setup:
        return copy
    there = [copy.family_index[family] for family in old.families]
    times, initial = copy.times.copy(), copy.initial.copy()
    times[np.ix_(there, there)], initial[there] = old.times, old.initial
    times[: setup.size, : setup.size], initial[: setup.size] = setup.times, setup.initial
    return Setup(times, initial, copy.families)


def _rows_of_jobs(problem: Problem, stage: int, setup: Setup) -> list[int | None]:
    """In a table by family. What counts is a job's family when it first comes to these machines."""
    users = stages_sharing(problem, stage)
    families = (job.family_at(next(filter(job.visits, users), stage)) for job in problem.jobs)
    return [setup.family_index.get(family or "") for family in families]


def _by_job(problem: Problem, stage: int, setup: Setup | None) -> Setup:
    return rearranged_setup(setup, _rows_of_jobs(problem, stage, setup)) if setup else empty_setup(len(problem.jobs))


def _by_family(problem: Problem, stage: int, machine: int | None, by_job: Setup | None) -> Problem:
    families = tuple(families_at(problem, stage))
    grouped = _with_setup(problem, stage, machine, empty_setup(len(families), families))
    empty, users = table_of(grouped.stages[stage], machine), stages_sharing(problem, stage)
    if by_job is None or empty is None:
        return grouped
    rows = _rows_of_jobs(grouped, stage, empty)
    visitors = [at for at, job in enumerate(grouped.jobs) if rows[at] is not None and any(map(job.visits, users))]
    groups = np.array([rows[job] for job in visitors], np.intp)
    between_jobs = by_job.times[np.ix_(visitors, visitors)]
    np.fill_diagonal(between_jobs, 0)
    # Read without a sign, a forbidden change is longer than any time.
    times, initial = empty.times.astype(np.uint64), empty.initial.astype(np.uint64)
    np.maximum.at(times, np.ix_(groups, groups), between_jobs.astype(np.uint64))
    np.maximum.at(initial, groups, by_job.initial[visitors].astype(np.uint64))
    return _with_setup(grouped, stage, machine, Setup(times.astype(np.int64), initial.astype(np.int64), empty.families))
