"""How each machine, person and tool spends the plan's time."""

from collections import Counter
from dataclasses import dataclass

from ffsgui.insight.resource_use import hours_that_count, resource_uses
from ffsgui.model.resource import During
from ffsgui.model.schedule import Schedule


@dataclass(frozen=True)
class Load:
    """The four times add up to the length of `load_period`."""

    work: int
    setup: int
    idle: int
    closed: int

    @property
    def busy_share(self) -> float:
        """Of the time that it is open."""
        return (self.work + self.setup) / (self.work + self.setup + self.idle or 1)


@dataclass(frozen=True)
class MachineLoad(Load):
    """`stage` owns the machine."""

    stage: int
    machine: int


@dataclass(frozen=True)
class PersonOrToolLoad(Load):
    """Where there are several of a person or tool, the times are the mean for one."""

    resource: int


def load_period(schedule: Schedule) -> tuple[int, int]:
    """From "now", or from the first operation if that began earlier, to the end of the last."""
    end = schedule.figures.makespan
    return min([schedule.problem.now, end, *(operation.setup_start for operation in schedule.operations)]), end


def machine_loads(schedule: Schedule) -> list[MachineLoad]:
    problem, (start, end) = schedule.problem, load_period(schedule)
    work: Counter[tuple[int, int]] = Counter()
    setup: Counter[tuple[int, int]] = Counter()
    for it in schedule.operations:
        work[problem.machine_owner[it.stage], it.machine] += problem.time_on(*it[:3])
        setup[problem.machine_owner[it.stage], it.machine] += it.setup
    loads = []
    for stage in dict.fromkeys(problem.machine_owner):
        for machine, hours in enumerate(problem.hours[stage]):
            place, opened = (stage, machine), hours.open_time(start, end)
            idle = opened - work[place] - setup[place]
            loads.append(MachineLoad(work[place], setup[place], idle, end - start - opened, stage, machine))
    return loads


def resource_loads(schedule: Schedule) -> list[PersonOrToolLoad]:
    """Of those that some stage needs. One held through a pause counts as busy, since nobody else can have it."""
    problem, (start, end), loads = schedule.problem, load_period(schedule), []
    for index, (resource, uses) in enumerate(zip(problem.resources, resource_uses(schedule), strict=True)):
        hours = hours_that_count(problem, index)
        held = {True: 0.0, False: 0.0}
        for use in uses:
            time = hours.open_time(use.start, use.end) if hours else use.end - use.start
            held[use.during is During.SETUP] += time * use.amount / resource.count
        opened, work, setup = hours.open_time(start, end) if hours else end - start, int(held[False]), int(held[True])
        if resource.needs:
            loads.append(PersonOrToolLoad(work, setup, opened - work - setup, end - start - opened, index))
    return loads
