"""The changes to the shop that are worth trying."""

from dataclasses import replace
from typing import NamedTuple

from ffsgui.insight.load import machine_loads
from ffsgui.model.edits.machines import rearrange_machines, update_machines
from ffsgui.model.edits.stages import update_stages
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_MACHINES
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule


class Variant(NamedTuple):
    title: str
    detail: str
    problem: Problem


def variants(schedule: Schedule) -> list[Variant]:
    """One more machine, and halved setups, at each stage that has work and where the change is one."""
    problem, loads, found = schedule.problem, machine_loads(schedule), []
    for index, stage in enumerate(problem.stages):
        busiest = max((load for load in loads if load.stage == index), key=lambda load: load.work + load.setup)
        if not busiest.work:
            continue
        if len(stage.machines) < MAX_MACHINES:
            title = tr("One more machine at {stage}").format(stage=stage.name)
            detail = tr("The new machine is like {machine}, with the same speed and working hours.")
            detail = detail.format(machine=stage.machine_names[busiest.machine])
            found.append(Variant(title, detail, with_one_more_machine(problem, index, busiest.machine)))
        if stage.setup and stage.setup.longest:
            title = tr("Halved setups at {stage}").format(stage=stage.name)
            detail = tr("Every setup at this stage takes half as long.")
            found.append(Variant(title, detail, with_halved_setups(problem, index)))
    return found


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
    rules = problem.stages[stage]
    assert rules.setup
    halved = replace(rules.setup, times=rules.setup.times // 2, initial=rules.setup.initial // 2)
    return update_stages(problem, {stage: replace(rules, setup=halved)})
