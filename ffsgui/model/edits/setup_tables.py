"""Keeps setup tables in step with the jobs and families that index them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ffsgui.model.edits.ordering import Origins
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.shop import FORBIDDEN, Setup, Stage, machine_owners


def empty_setup(size: int, families: tuple[str, ...] | None = None) -> Setup:
    check_size(setup_entries=size**2)
    return Setup(np.zeros((size, size), np.int64), np.zeros(size, np.int64), families)


def any_change(setup: Setup) -> int | None:
    """The one time that every change takes, if the table is that simple."""
    if setup.size < 2:
        return None
    time = setup.times.item(0, 1)
    off_diagonal = np.count_nonzero(setup.times == time) - np.count_nonzero(setup.times.diagonal() == time)
    return time if time != FORBIDDEN and off_diagonal == setup.size * (setup.size - 1) else None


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
        initial[new] = setup.initial[0] if setup.size > 1 and (setup.initial == setup.initial[0]).all() else 0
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
        needed = []
        for row, job in enumerate(jobs):
            if job.visits(index):
                if (family := job.family_at(index)) is None:
                    family = tr("Other")
                    jobs[row] = with_family_at(job, index, family) if job.family else replace(job, family=family)
                needed.append(family)
        listed = stages[owner].with_each_setup(partial(listing, families=needed))
        stages[owner] = stages[owner] if listed == stages[owner] else listed
    return tuple(stages), tuple(jobs)
