"""Edits of people and tools. Their needs keep in step with the stages, machines, jobs and families that they name."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from ffsgui.model.edits.ordering import Origins, fresh_names, rearranged_names
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.resource import During, Need, Resource


def update_resources(problem: Problem, changed: Mapping[int, Resource]) -> Problem:
    return replace(problem, resources=tuple(changed.get(index, it) for index, it in enumerate(problem.resources)))


def rearrange_resources(problem: Problem, origins: Origins) -> Problem:
    """Add, duplicate, remove or reorder people and tools. Nothing needs a new one yet."""
    check_size(resources=len(origins))
    old = [it.name for it in problem.resources]
    names = rearranged_names(old, origins, fresh_names((), tr("Person or tool {number}").format(number=1)))
    resources = tuple(
        Resource(name) if origin is None else replace(problem.resources[origin], name=name)
        for origin, name in zip(origins, names, strict=True)
    )
    return replace(problem, resources=resources)


def add_resource(problem: Problem, name: str, count: float, needs: Iterable[Need]) -> Problem:
    return replace(problem, resources=(*problem.resources, Resource(name, count=count, needs=tuple(needs))))


def add_tool_per_family(
    problem: Problem, name: str, count: float, stages: Sequence[int], families: Iterable[str]
) -> Problem:
    """Each is named like `Mould: red`, and stays mounted while its family runs."""
    tools = (
        Resource(
            f"{name}: {family}", count=count, needs=tuple(Need(at, During.MOUNTED, families=(family,)) for at in stages)
        )
        for family in families
    )
    return replace(problem, resources=(*problem.resources, *tools))


def update_needs(problem: Problem, resource: int, changed: Mapping[int, Need]) -> Problem:
    """A need that goes to another stage leaves behind the machines that are not there."""
    old = problem.resources[resource]
    needs = list(old.needs)
    for index, need in changed.items():
        if need.machines and need.stage != needs[index].stage:
            there = tuple(name for name in need.machines if name in problem.stages[need.stage].machine_names)
            need = replace(need, machines=there or None)
        needs[index] = need
    return update_resources(problem, {resource: replace(old, needs=tuple(needs))})


def rearrange_needs(problem: Problem, resource: int, origins: Origins) -> Problem:
    """A new need is like the last one, at the first stage that has none."""
    old = problem.resources[resource]
    stage = min(set(range(len(problem.stages))) - {need.stage for need in old.needs}, default=0)
    new = replace(old.needs[-1], stage=stage, machines=None) if old.needs else Need(stage, During.PROCESSING)
    needs = tuple(new if origin is None else old.needs[origin] for origin in origins)
    return update_resources(problem, {resource: replace(old, needs=needs)})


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
