"""Keeps the needs of people and tools in step with the stages, machines, jobs and families that they name."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from ffsgui.model.resource import Need, Resource


def with_each_need(resources: Iterable[Resource], change: Callable[[Need], Iterable[Need]]) -> tuple[Resource, ...]:
    """`change` gives the needs that take one's place: none, itself, or several."""
    return tuple(replace(it, needs=tuple(new for need in it.needs for new in change(need))) for it in resources)


def followed(names: tuple[str, ...] | None, successors: Mapping[str, Iterable[str]]) -> tuple[str, ...] | None:
    """A need's list of names, with each that is in `successors` replaced by those: none if it is gone."""
    return names and tuple(dict.fromkeys(new for name in names for new in successors.get(name, (name,))))


def successors_of(old: Iterable[str], new: Iterable[str], origins: Iterable[int | None]) -> dict[str, list[str]]:
    """For each old name, the names of the original and its copies."""
    names = list(old)
    successors: dict[str, list[str]] = {name: [] for name in names}
    for name, origin in zip(new, origins, strict=True):
        if origin is not None:
            successors[names[origin]].append(name)
    return successors
