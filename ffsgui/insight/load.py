"""How each machine spends the plan's time."""

from collections import Counter
from typing import NamedTuple

from ffsgui.model.schedule import Schedule


class MachineLoad(NamedTuple):
    """The four times add up to the length of `load_period`."""

    stage: int
    machine: int
    work: int
    setup: int
    idle: int
    closed: int

    @property
    def busy_share(self) -> float:
        """Of the time that it is open."""
        return (self.work + self.setup) / (self.work + self.setup + self.idle or 1)


def load_period(schedule: Schedule) -> tuple[int, int]:
    """From "now", or from the first operation if that began earlier, to the end of the last."""
    end = schedule.figures.makespan
    return min([schedule.problem.now, end, *(operation.setup_start for operation in schedule.operations)]), end


def machine_loads(schedule: Schedule) -> list[MachineLoad]:
    problem, (start, end) = schedule.problem, load_period(schedule)
    work: Counter[tuple[int, int]] = Counter()
    setup: Counter[tuple[int, int]] = Counter()
    for it in schedule.operations:
        work[it.stage, it.machine] += problem.hours[it.stage][it.machine].open_time(it.start, it.end)
        setup[it.stage, it.machine] += it.setup
    loads = []
    for stage, machines in enumerate(problem.hours):
        for machine, hours in enumerate(machines):
            place, opened = (stage, machine), hours.open_time(start, end)
            idle = opened - work[place] - setup[place]
            loads.append(MachineLoad(stage, machine, work[place], setup[place], idle, end - start - opened))
    return loads
