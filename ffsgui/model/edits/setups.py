from collections.abc import Collection, Sequence
from dataclasses import replace
from enum import Enum, auto

import numpy as np
from numpy.typing import ArrayLike

from ffsgui.model.edits.families import families_at
from ffsgui.model.edits.setup_tables import empty_setup, rearranged_setup, with_families_settled
from ffsgui.model.edits.stages import update_stages
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Setup, Stage

INITIAL_ROW = -1


class SetupKind(Enum):
    NONE = auto()
    BY_JOB = auto()
    BY_FAMILY = auto()


def setup_kind(stage: Stage) -> SetupKind:
    if stage.setup is None:
        return SetupKind.NONE
    return SetupKind.BY_FAMILY if stage.by_family else SetupKind.BY_JOB


def set_setup_kind(problem: Problem, stage: int, kind: SetupKind) -> Problem:
    """Jobs take over their families' times; two families take the longest time between their jobs."""
    if kind == setup_kind(problem.stages[stage]):
        return problem
    if kind == SetupKind.BY_FAMILY:
        return _by_family(problem, stage)
    return _with_setup(problem, stage, _by_job(problem, stage) if kind == SetupKind.BY_JOB else None)


def set_setup_times(
    problem: Problem, stage: int, blocks: Sequence[tuple[Sequence[int], Sequence[int], ArrayLike]]
) -> Problem:
    """Write blocks of (rows, columns, times). `INITIAL_ROW` is the setup before a machine's first job.

    A job never follows itself, so the diagonal of a table by job stays as it is.
    """
    setup = problem.stages[stage].setup
    assert setup
    table = np.vstack([setup.times, setup.initial])
    for rows, columns, times in blocks:
        table[np.ix_(rows, columns)] = times
    if setup.families is None:
        np.fill_diagonal(table[:INITIAL_ROW], setup.times.diagonal())
    return _with_setup(problem, stage, Setup(table[:INITIAL_ROW], table[INITIAL_ROW], setup.families))


def set_any_change(problem: Problem, stage: int, time: int) -> Problem:
    """Every change to another job or family takes `time`. The diagonal and the initial setups stay."""
    setup = problem.stages[stage].setup
    assert setup
    times = np.full_like(setup.times, time)
    np.fill_diagonal(times, setup.times.diagonal())
    return _with_setup(problem, stage, replace(setup, times=times))


def copy_setup(problem: Problem, source: int, targets: Collection[int]) -> Problem:
    """Families that only a target knows keep their place in its table, and their times among each other."""
    setup = problem.stages[source].setup
    return update_stages(
        problem, {index: replace(problem.stages[index], setup=_fitted(setup, problem, index)) for index in targets}
    )


def _with_setup(problem: Problem, stage: int, setup: Setup | None) -> Problem:
    return update_stages(problem, {stage: replace(problem.stages[stage], setup=setup)})


def _fitted(setup: Setup | None, problem: Problem, stage: int) -> Setup | None:
    if setup is None or setup.families is None:
        return setup
    rules = problem.stages[stage]
    own = [family for family in families_at(problem, stage) if family not in setup.family_index]
    copy = rearranged_setup(setup, [*range(setup.size), *[None] * len(own)], (*setup.families, *own))
    if not (rules.setup and rules.by_family and own):
        return copy
    there = [copy.family_index[family] for family in rules.families if family in copy.family_index]
    times, initial = copy.times.copy(), copy.initial.copy()
    times[np.ix_(there, there)], initial[there] = rules.setup.times, rules.setup.initial
    times[: setup.size, : setup.size], initial[: setup.size] = setup.times, setup.initial
    return Setup(times, initial, copy.families)


def _by_job(problem: Problem, stage: int) -> Setup:
    setup = problem.stages[stage].setup
    if setup is None:
        return empty_setup(len(problem.jobs))
    return rearranged_setup(setup, [setup.family_index.get(job.family_at(stage) or "") for job in problem.jobs])


def _by_family(problem: Problem, stage: int) -> Problem:
    rules, families = problem.stages[stage], tuple(families_at(problem, stage))
    stages = list(problem.stages)
    stages[stage] = replace(rules, setup=empty_setup(len(families), families))
    settled, jobs = with_families_settled(stages, problem.jobs)
    grouped = replace(problem, stages=settled, jobs=jobs)
    if rules.setup is None:
        return grouped
    visitors = [index for index, job in enumerate(jobs) if job.visits(stage)]
    groups = np.array([grouped.setup_index[stage][job] for job in visitors], np.intp)
    between_jobs = rules.setup.times[np.ix_(visitors, visitors)]
    np.fill_diagonal(between_jobs, 0)
    size = len(settled[stage].families)
    times, initial = np.zeros((size, size), np.int64), np.zeros(size, np.int64)
    np.maximum.at(times, np.ix_(groups, groups), between_jobs)
    np.maximum.at(initial, groups, rules.setup.initial[visitors])
    return _with_setup(grouped, stage, Setup(times, initial, settled[stage].families))
