"""When each person or tool is held in a plan, and for what."""

from collections.abc import Iterable
from typing import NamedTuple

from ffsgui.model.demand import PARTS_IN_ONE
from ffsgui.model.floor import Floor
from ffsgui.model.language import tr
from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.problem import Problem
from ffsgui.model.resource import During, Resource
from ffsgui.model.schedule import Operation, Schedule


class Use(NamedTuple):
    """`before` ran before the operation on its machine."""

    start: int
    end: int
    amount: float
    during: During
    operation: Operation
    before: Operation | None


def resource_uses(plan: Schedule) -> list[list[Use]]:
    """By resource, in time order."""
    problem = plan.problem
    uses: list[list[Use]] = [[] for _ in problem.resources]
    if not uses:
        return uses
    floor = Floor(problem)
    for queue in plan.machine_queues.values():
        for before, operation in zip((None, *queue), queue, strict=False):
            holds = zip(held_by(problem, operation), floor.holds(operation, before), strict=True)
            for (_, during), (hold, start, end) in holds:
                uses[hold.resource].append(Use(start, end, hold.amount / PARTS_IN_ONE, during, operation, before))
    return [sorted(it, key=lambda use: use[:2]) for it in uses]


def held_by(problem: Problem, operation: Operation) -> list[tuple[int, During]]:
    """The resources that the operation holds, in the order of `Floor.holds`."""
    demand = problem.demand(*operation[:3])
    holds = demand.setup if operation.setup else (), demand.processing, demand.mounted
    return [(hold.resource, during) for during, part in zip(During, holds, strict=True) for hold in part]


def names_held(problem: Problem, operation: Operation, during: Iterable[During]) -> str:
    held = (resource for resource, when in held_by(problem, operation) if when in during)
    return ", ".join(problem.resources[resource].name for resource in dict.fromkeys(held))


def task_name(during: During) -> str:
    return {During.SETUP: tr("Setup"), During.PROCESSING: tr("Processing"), During.MOUNTED: tr("Mounted")}[during]


def is_tool(resource: Resource) -> bool:
    """What is mounted is called a tool, and anything else a person."""
    return any(need.during is During.MOUNTED for need in resource.needs)


def hours_that_count(problem: Problem, resource: int) -> OpeningHours | None:
    """None for a tool, which stays mounted outside its hours."""
    return None if is_tool(problem.resources[resource]) else problem.resource_hours[resource]
