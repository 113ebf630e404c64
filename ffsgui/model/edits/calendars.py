from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ffsgui.model.calendar import NO_CALENDAR, Calendar
from ffsgui.model.edits.machines import update_machines
from ffsgui.model.edits.resources import update_resources
from ffsgui.model.edits.stages import update_stages
from ffsgui.model.problem import Problem
from ffsgui.model.resource import During
from ffsgui.model.shop import Stage


class Place(NamedTuple):
    """The owner of a calendar: the whole shop, a stage, one of its machines, or a person or tool."""

    stage: int | None = None
    machine: int | None = None
    resource: int | None = None

    @property
    def outer(self) -> "Place":
        return Place() if self.machine is None else Place(self.stage)


def stage_places(problem: Problem) -> list[Place]:
    """Each stage that has machines of its own, followed by them."""
    return [
        Place(index, machine)
        for index, stage in enumerate(problem.stages)
        if not stage.machines_of
        for machine in (None, *range(len(stage.machines)))
    ]


def places(problem: Problem) -> list[Place]:
    """The shop, the people, then stages and machines. A tool that is only mounted has no hours to set."""
    people = [
        Place(resource=index)
        for index, it in enumerate(problem.resources)
        if it.calendar != NO_CALENDAR or {need.during for need in it.needs} != {During.MOUNTED}
    ]
    return [Place(), *people, *stage_places(problem)]


def calendar_at(problem: Problem, place: Place) -> Calendar:
    """What the place itself states."""
    if place.resource is not None:
        return problem.resources[place.resource].calendar
    if place.stage is None:
        return problem.calendar
    stage = problem.stages[place.stage]
    return stage.calendar if place.machine is None else stage.machines[place.machine].calendar


def calendar_in_force(problem: Problem, place: Place) -> Calendar:
    """The place's calendar together with those above it."""
    own = calendar_at(problem, place)
    return own if place == Place() else own.within(calendar_in_force(problem, place.outer))


def set_calendar(problem: Problem, place: Place, calendar: Calendar) -> Problem:
    if place.resource is not None:
        resource = replace(problem.resources[place.resource], calendar=calendar)
        return update_resources(problem, {place.resource: resource})
    if place.stage is None:
        return replace(problem, calendar=calendar)
    owner = problem.machine_owner[place.stage]
    stage = problem.stages[owner]
    if place.machine is None:
        return update_stages(problem, {owner: replace(stage, calendar=calendar)})
    machine = replace(stage.machines[place.machine], calendar=calendar)
    return update_machines(problem, place.stage, {place.machine: machine})


def with_each_calendar(stage: Stage, change: Callable[[Calendar], Calendar]) -> Stage:
    machines = tuple(replace(machine, calendar=change(machine.calendar)) for machine in stage.machines)
    return replace(stage, machines=machines, calendar=change(stage.calendar))
