"""The changes to the shop that are worth trying."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ffsgui.insight.load import machine_loads, resource_loads
from ffsgui.model.calendar import MINUTES_IN_DAY, Shift
from ffsgui.model.compaction import PlannedFloor
from ffsgui.model.demand import parts
from ffsgui.model.edits.calendars import Place, calendar_in_force, set_calendar
from ffsgui.model.edits.machines import rearrange_machines, update_machines
from ffsgui.model.edits.stages import update_stages
from ffsgui.model.floor import Obstacle
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_MACHINES, MAX_RESOURCE_COUNT
from ffsgui.model.problem import Problem
from ffsgui.model.resource import During
from ffsgui.model.schedule import Schedule
from ffsgui.model.shift_patterns import ALL_DAYS
from ffsgui.model.shop import FORBIDDEN, Setup
from ffsgui.model.time_text import number_text

_MOST_RESOURCES = 6  # each costs several searches
_ALL_WEEK = Shift(ALL_DAYS, 0, 0)


class Variant(NamedTuple):
    title: str
    detail: str
    problem: Problem


def variants(schedule: Schedule) -> list[Variant]:
    """One more machine, and halved setups, at each stage that has work and where the change is one.

    A stage that shares machines is changed with their owner. Then one more of each person or tool that matters,
    and longer hours for people.
    """
    problem, loads, found = schedule.problem, machine_loads(schedule), []
    for index, stage in enumerate(problem.stages):
        if stage.machines_of:
            continue
        busiest = max((load for load in loads if load.stage == index), key=lambda load: load.work + load.setup)
        if not busiest.work:
            continue
        if len(stage.machines) < MAX_MACHINES:
            title = tr("One more machine at {stage}").format(stage=stage.name)
            detail = tr("The new machine is like {machine}, with the same speed and working hours.")
            detail = detail.format(machine=stage.machine_names[busiest.machine])
            found.append(Variant(title, detail, with_one_more_machine(problem, index, busiest.machine)))
        if any(setup.longest for setup in stage.setups):
            title = tr("Halved setups at {stage}").format(stage=stage.name)
            detail = tr("Every setup at this stage takes half as long.")
            found.append(Variant(title, detail, with_halved_setups(problem, index)))
    for index in _scarce_resources(schedule):
        resource = problem.resources[index]
        detail = tr("{count} instead of {old}, with the same working hours.")
        detail = detail.format(count=number_text(resource.count + 1), old=number_text(resource.count))
        resources = tuple(replace(it, count=it.count + 1) if it is resource else it for it in problem.resources)
        title = tr("One more: {name}").format(name=resource.name)
        found.append(Variant(title, detail, replace(problem, resources=resources)))
    return [*found, *_longer_hours(schedule)]


def _longer_hours(schedule: Schedule) -> Iterator[Variant]:
    """For the busiest people who have shifts of their own: those of the machines that need them, as well."""
    problem = schedule.problem
    loads = sorted(resource_loads(schedule), key=lambda it: -it.busy_share)
    with_shifts = [it.resource for it in loads if problem.resources[it.resource].calendar.shifts is not None]
    for index in with_shifts[:_MOST_RESOURCES]:
        resource = problem.resources[index]
        stages = {problem.machine_owner[need.stage] for need in resource.needs if need.during is not During.MOUNTED}
        shifts = dict.fromkeys(resource.calendar.shifts or ())
        for stage in sorted(stages):
            for machine in range(len(problem.stages[stage].machines)):
                worked = calendar_in_force(problem, Place(stage, machine)).shifts
                shifts |= dict.fromkeys((_ALL_WEEK,) if worked is None else worked)
        if _minutes_of_week(shifts) > _minutes_of_week(resource.calendar.shifts or ()):
            title = tr("On every shift: {name}").format(name=resource.name)
            detail = tr("As many as now, but there whenever their machines work.")
            calendar = replace(resource.calendar, shifts=tuple(shifts))
            yield Variant(title, detail, set_calendar(problem, Place(resource=index), calendar))


def _minutes_of_week(shifts: Iterable[Shift]) -> set[int]:
    spans = [(day * MINUTES_IN_DAY + shift.start, shift.minutes) for shift in shifts for day in shift.days]
    return {(start + minute) % (7 * MINUTES_IN_DAY) for start, length in spans for minute in range(length)}


def _scarce_resources(schedule: Schedule) -> list[int]:
    """Those that work waits for longest. A good plan may avoid the waits, so then those that are ever all in use."""
    problem, waits = schedule.problem, Counter[int | None]()
    if not problem.resources:
        return []
    floor = PlannedFloor(schedule)
    for operation in schedule.operations:
        for delay in floor.delays_of(operation) if operation[:2] not in problem.fixed_at else ():
            waits[delay.resource] += (delay.end - delay.start) * (delay.obstacle is Obstacle.BUSY)

    def runs_out(index: int) -> bool:
        resource = problem.resources[index]
        most = max(floor.loads[index].used) + parts(max(need.amount for need in resource.needs))
        return (waits[index] > 0 or most > parts(resource.count)) and resource.count + 1 <= MAX_RESOURCE_COUNT

    loads = sorted(resource_loads(schedule), key=lambda it: (-waits[it.resource], -it.busy_share))
    return [load.resource for load in loads if runs_out(load.resource)][:_MOST_RESOURCES]


def with_one_more_machine(problem: Problem, stage: int, like: int) -> Problem:
    """A copy, since a blank machine might work round the clock. It is down only when all the others are."""
    rules = problem.stages[stage]
    count = len(rules.machines)
    larger = rearrange_machines(problem, stage, [*range(count), like])
    copy = larger.stages[stage].machines[count]
    closed = tuple(it for it in copy.calendar.closed if all(it in other.calendar.closed for other in rules.machines))
    name = copy.name if any(machine.name for machine in rules.machines) else None
    copy = replace(copy, name=name, calendar=replace(copy.calendar, closed=closed))
    return update_machines(larger, stage, {count: copy})


def with_halved_setups(problem: Problem, stage: int) -> Problem:
    """In the machines' own tables too. A forbidden change stays forbidden."""

    def halved(setup: Setup) -> Setup:
        times, initial = (np.where(it == FORBIDDEN, it, it // 2) for it in (setup.times, setup.initial))
        return replace(setup, times=times, initial=initial)

    return update_stages(problem, {stage: problem.stages[stage].with_each_setup(halved)})
