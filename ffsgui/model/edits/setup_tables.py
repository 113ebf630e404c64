"""Keeps setup tables in step with the jobs and families that index them."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ffsgui.model.edits.ordering import Origins, inserted
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.shop import FORBIDDEN, Setup, Stage, machine_owners


def empty_setup(size: int, families: tuple[str, ...] | None = None) -> Setup:
    check_size(setup_entries=size**2)
    return Setup(np.zeros((size, size), np.int64), np.zeros(size, np.int64), families)


def table_of(stage: Stage, machine: int | None) -> Setup | None:
    """The stage's table, or the one that a machine has of its own."""
    return stage.setup if machine is None else stage.machines[machine].setup


def with_table(stage: Stage, machine: int | None, setup: Setup | None) -> Stage:
    """A family that a machine starts with joins the table that the machine now follows."""
    machines = list(stage.machines)
    if machine is not None:
        setup = setup and listing(setup, list(filter(None, [machines[machine].starts_with])))
        machines[machine] = replace(machines[machine], setup=setup)
        setup = stage.setup
    setup = setup and listing(setup, [it.starts_with for it in machines if it.starts_with and not it.setup])
    return replace(stage, setup=setup, machines=tuple(machines))


def any_change(setup: Setup) -> int | None:
    """The one time that every allowed change takes, if the table is that simple."""
    allowed = setup.times != FORBIDDEN
    np.fill_diagonal(allowed, False)
    if not allowed.any():
        return None
    time = setup.times.item(int(allowed.argmax()))
    return None if (allowed & (setup.times != time)).any() else time


def rearranged_setup(setup: Setup, origins: Origins, families: tuple[str, ...] | None = None) -> Setup:
    """Newcomers get the time that all other changes share, or else 0."""
    if list(origins) == list(range(setup.size)):
        return setup if families == setup.families else replace(setup, families=families)
    if not setup.size:
        return empty_setup(len(origins), families)
    check_size(setup_entries=len(origins) ** 2)
    source = np.array([origin or 0 for origin in origins], np.intp)
    times, initial = setup.times.take(source, 0).take(source, 1), setup.initial[source]
    if new := [index for index, origin in enumerate(origins) if origin is None]:
        times[new, :] = times[:, new] = any_change(setup) or 0
        times[new, new] = 0
        alike = setup.size > 1 and (setup.initial == setup.initial[0]).all()
        initial[new] = max(0, setup.initial[0]) if alike else 0
    return Setup(times, initial, families)


def with_family_at(job: Job, stage: int, family: str | None) -> Job:
    families = [job.family_at(index) for index in range(len(job.processing))]
    families[stage] = family
    return replace(job, family=family_entry(families))


def family_entry(families: Sequence[str | None]) -> str | tuple[str | None, ...] | None:
    """A job's `family` for these families by stage: a single one if they are all alike."""
    return families[0] if len(set(families)) == 1 else tuple(families)


def listing(setup: Setup, families: Sequence[str]) -> Setup:
    """A table by family with these families in it too."""
    missing = [family for family in dict.fromkeys(families) if family not in setup.family_index]
    if setup.families is None or not missing:
        return setup
    return rearranged_setup(setup, [*range(setup.size), *[None] * len(missing)], (*setup.families, *missing))


def with_families_settled(stages: Sequence[Stage], jobs: Sequence[Job]) -> tuple[tuple[Stage, ...], tuple[Job, ...]]:
    """Give a family to each job that needs one, and a row and column to each family that needs them."""
    stages, jobs = list(stages), list(jobs)
    named = {job.family for job in jobs}
    for index, owner in enumerate(machine_owners(stages)):
        if all(setup.families is None or named.issubset(setup.families) for setup in stages[owner].setups):
            continue
        visitors = [row for row, job in enumerate(jobs) if job.visits(index)]
        for machine in (None, *range(len(stages[owner].machines))):
            setup = table_of(stages[owner], machine)
            if setup is None or setup.families is None:
                continue
            rows = [row for row in visitors if machine is None or _may_use(jobs[row], index, stages[owner], machine)]
            for row in rows:
                if (job := jobs[row]).family_at(index) is None:
                    jobs[row] = (
                        with_family_at(job, index, tr("Other")) if job.family else replace(job, family=tr("Other"))
                    )
            if (listed := listing(setup, [str(jobs[row].family_at(index)) for row in rows])) is not setup:
                stages[owner] = with_table(stages[owner], machine, listed)
    return tuple(stages), tuple(jobs)


def without_unused_other(stages: Sequence[Stage], before: Sequence[Job], after: Sequence[Job]) -> tuple[Stage, ...]:
    """The family that stood in for a missing one leaves with its last job, unless it was given times."""
    other = tr("Other")

    def is_used(jobs: Sequence[Job]) -> bool:
        return any(other in (it if isinstance(it, tuple) else (it,)) for it in {job.family for job in jobs})

    def without(setup: Setup) -> Setup:
        if (at := setup.family_index.get(other)) is None:
            return setup
        kept = [index for index in range(setup.size) if index != at]
        smaller = rearranged_setup(setup, kept, tuple(it for it in setup.family_index if it != other))
        as_new = rearranged_setup(smaller, inserted(smaller.size, at), setup.families)
        return smaller if as_new == setup else setup

    if not is_used(before) or is_used(after) or any(it.starts_with == other for at in stages for it in at.machines):
        return tuple(stages)
    return tuple(stage.with_each_setup(without) for stage in stages)


def _may_use(job: Job, stage: int, owner: Stage, machine: int) -> bool:
    entry = job.processing[stage]
    return job.family_at(stage) not in owner.machines[machine].excludes and (
        isinstance(entry, int) or entry[machine] > 0
    )
