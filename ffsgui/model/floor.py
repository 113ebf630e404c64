"""The shop's rules: when an operation can run, given those that are placed already.

This is their one definition. `search/kernels/floor.py` is its compiled twin, and must change with it.
"""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from ffsgui.model.demand import Demand, Hold
from ffsgui.model.job import FixedOperation
from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.problem import Problem
from ffsgui.model.resource_load import ResourceLoad
from ffsgui.model.schedule import Operation
from ffsgui.model.shop import FORBIDDEN
from ffsgui.model.ticks import NEVER


class Step(NamedTuple):
    """An operation to place, on a `machine` or else on the one where it ends first.

    It starts and is set up no sooner than `start` and `setup_start`. A setup that needs a person is done as soon as
    they are free, or with `late_setup` as late as it can be. `gap` counts the fixed operations that it follows.
    """

    job: int
    stage: int
    machine: int | None = None
    gap: int = 0
    start: int = 0
    setup_start: int = 0
    late_setup: bool = False


class Obstacle(Enum):
    """What can hold an operation back once its job is there and its machine is free."""

    CLOSED = auto()  # the machine, or the resource
    NO_FIT = auto()  # the work may not pause, and would run into closed time
    BUSY = auto()  # others hold the resource
    PIECES = auto()  # it would run out of pieces from the stage before
    MAX_WAIT = auto()  # the job would wait too long for its next stage


class Delay(NamedTuple):
    obstacle: Obstacle
    start: int
    end: int
    resource: int | None = None


class Floor:
    """The operations that are placed, by job and stage, and what they hold. Set `delays` to a list to record them."""

    def __init__(self, problem: Problem, now: int | None = None) -> None:
        self.problem, self.now = problem, problem.now if now is None else now
        self.operations: list[list[Operation | None]] = [[None] * len(problem.stages) for _ in problem.jobs]
        self.loads = [ResourceLoad() for _ in problem.resources]
        self.delays: list[Delay] | None = None

    def previous(self, job: int, stage: int) -> Operation | None:
        """The job's operation before this one, if it has one and that is placed."""
        earlier = self.problem.previous_stage[job][stage]
        return None if earlier is None else self.operations[job][earlier]

    def arrival(self, job: int, stage: int) -> int:
        problem = self.problem
        if previous := self.previous(job, stage):
            return arrival_from(problem, previous)
        arrival = problem.ready[job]
        for part in problem.parts[job] if problem.previous_stage[job][stage] is None else ():
            if not problem.routes[part]:
                arrival = max(arrival, problem.jobs[part].release)
            elif last := self.operations[part][problem.routes[part][-1]]:
                arrival = max(arrival, last.end)
        return arrival

    def start_for_pieces(self, job: int, stage: int, hours: OpeningHours, work: int) -> int:
        """With overlap, the last share of the work cannot begin before its pieces have come."""
        previous = self.previous(job, stage)
        if previous is None or (share := self.problem.share_sent_ahead(job, previous.stage)) == 1:
            return 0
        last_pieces = previous.end + self.problem.stages[previous.stage].transfer
        return hours.start_within(last_pieces, work - part_of(work, share))

    def earliest(
        self, step: Step, machine: int, before: Operation | None, arrival: int, end_from: int = 0
    ) -> Operation | None:
        """The operation right after `before` on this machine, ending no sooner than `end_from`, if there can be one."""
        problem, job, stage = self.problem, step.job, step.stage
        if not problem.is_linked and self.delays is None and not end_from:
            free = max(self.now, step.setup_start)
            return earliest_unlinked(problem, job, stage, machine, before, arrival, free, step.start)
        work, setup = problem.time_on(job, stage, machine), self._setup(job, stage, machine, before)
        demand, rules = problem.demand(job, stage, machine), problem.stages[stage]
        if not work or setup == FORBIDDEN or not demand.is_possible(setup):
            return None
        free = max(self.now, before.end if before else 0, step.setup_start, 0 if rules.anticipatory else arrival)
        ready = max(arrival, step.start)
        ready = self._held_back(Obstacle.PIECES, ready, self.start_for_pieces(job, stage, demand.hours, work))
        if end_from:
            ready = self._held_back(Obstacle.MAX_WAIT, ready, demand.hours.start_to_end_by(end_from, work))
        while True:
            setup_start = setup_end = free
            if setup:
                setup_start, setup_end = self._first_room(demand.setup, demand.setup_hours, free, setup, 1)
            unbroken = 1 if rules.pausable else work
            start, end = self._first_room(demand.processing, demand.hours, max(ready, setup_end), work, unbroken)
            if end >= NEVER:
                return None
            if not (setup and demand.setup):  # as late as it can, so that the machine is not committed too soon
                setup_start, setup_end = demand.setup_hours.latest_start(start, setup), start
            elif step.late_setup:
                setup_start, setup_end = self._last_room(demand, setup_start, start, setup) or (setup_start, setup_end)
            operation = Operation(job, stage, machine, setup_start, start, end, setup, arrival, setup_end)
            if not demand.mounted:
                return operation
            busy_until, tool = self._tools_busy_until(operation, before, end)
            if not busy_until:
                return operation
            if busy_until == NEVER:
                return None
            free = self._held_back(Obstacle.BUSY, setup_start, busy_until, tool)

    def set_up(self, pin: FixedOperation, before: Operation | None, arrival: int) -> Operation | None:
        """The fixed operation with its setup after `before`, if there is room. That may lie before now."""
        problem, (job, stage, machine, start) = self.problem, (pin.job, pin.stage, pin.machine, pin.start)
        setup, demand = self._setup(job, stage, machine, before), problem.demand(job, stage, machine)
        free = max(before.end if before else 0, 0 if problem.stages[stage].anticipatory else arrival)
        if setup == FORBIDDEN or free > start or not demand.is_possible(setup):
            return None
        if demand.setup_hours.open_time(free, start) < setup:
            return None
        times: tuple[int, int] | None = demand.setup_hours.latest_start(start, setup), start
        if times and setup and demand.setup:
            wished = pin.setup_start if pin.setup_start is not None and pin.setup_start >= free else None
            until = NEVER if wished is None else demand.setup_hours.finish(wished, setup)
            there = self._last_room(demand, wished or 0, until, setup) if until <= start else None
            times = there or self._last_room(demand, max(free, min(self.now, times[0])), start, setup)
        if times is None:
            return None
        operation = bare_operation(problem, pin)._replace(
            setup_start=times[0], setup_end=times[1], setup=setup, arrival=arrival
        )
        return None if self._tools_busy_until(operation, before, start)[0] else operation

    def has_room(self, operation: Operation, before: Operation | None) -> bool:
        return all(
            hold.room >= 0 and not self.loads[hold.resource].busy_until(start, end, hold.room)
            for hold, start, end in self.holds(operation, before)
        )

    def hold(self, operation: Operation, before: Operation | None, sign: int = 1, until: int = NEVER) -> None:
        """Book what the operation holds `until` a moment, or with a `sign` of -1 give it back."""
        for hold, start, end in self.holds(operation, before) if self.loads else ():
            self.loads[hold.resource].add(start, min(end, until), sign * hold.amount)

    def holds(self, operation: Operation, before: Operation | None) -> Iterator[tuple[Hold, int, int]]:
        demand = self.problem.demand(operation.job, operation.stage, operation.machine)
        for hold in demand.setup if operation.setup else ():
            yield hold, operation.setup_start, operation.setup_end
        for hold in demand.processing:
            yield hold, operation.start, operation.end
        for hold in demand.mounted:
            yield hold, before.end if before and self._has_on(before, hold) else operation.setup_start, operation.end

    def _setup(self, job: int, stage: int, machine: int, before: Operation | None) -> int:
        if before is None:
            return self.problem.setup_time(stage, machine, None, job)
        return self.problem.setup_time(stage, machine, before.job, job, before.stage)

    def _first_room(
        self, holds: tuple[Hold, ...], hours: OpeningHours, earliest: int, work: int, unbroken: int
    ) -> tuple[int, int]:
        while True:
            start = hours.first_fit(earliest, unbroken)
            end = hours.finish(start, work)
            if self.delays is not None and earliest < start < NEVER:
                self._record_closed(holds, hours, earliest, start)
            if end >= NEVER:
                return NEVER, NEVER
            for hold in holds:
                if busy_until := self.loads[hold.resource].busy_until(start, end, hold.room):
                    earliest = self._held_back(Obstacle.BUSY, start, busy_until, hold.resource)
                    break
            else:
                return start, end

    def _last_room(self, demand: Demand, earliest: int, latest: int, setup: int) -> tuple[int, int] | None:
        hours = demand.setup_hours
        while latest > earliest and hours.open_time(earliest, latest) >= setup:
            start = hours.latest_start(latest, setup)
            end = hours.finish(start, setup)
            latest = min(self.loads[hold.resource].busy_from(start, end, hold.room) for hold in demand.setup)
            if latest == end:
                return start, end
        return None

    def _tools_busy_until(self, operation: Operation, before: Operation | None, end: int) -> tuple[int, int | None]:
        """0 if its tools are free. `NEVER` if one would have to stay on the machine while it is used elsewhere."""
        latest: tuple[int, int | None] = 0, None
        for hold in self.problem.demand(operation.job, operation.stage, operation.machine).mounted:
            load = self.loads[hold.resource]
            if before and self._has_on(before, hold):
                if load.busy_until(before.end, end, hold.room):
                    return NEVER, hold.resource
            elif (busy_until := load.busy_until(operation.setup_start, end, hold.room)) > latest[0]:
                latest = busy_until, hold.resource
        return latest

    def _has_on(self, operation: Operation, tool: Hold) -> bool:
        mounted = self.problem.demand(operation.job, operation.stage, operation.machine).mounted
        return any(hold.resource == tool.resource for hold in mounted)

    def _held_back(self, obstacle: Obstacle, start: int, until: int, resource: int | None = None) -> int:
        if self.delays is not None and until > start:
            self.delays.append(Delay(obstacle, start, until, resource))
        return max(start, until)

    def _record_closed(self, holds: tuple[Hold, ...], hours: OpeningHours, start: int, end: int) -> None:
        for opens, closes in hours.openings(start, end):
            self._held_back(Obstacle.NO_FIT, opens, closes)
        for closes, opens in hours.closures(start, end):
            times = {it.resource: self.problem.resource_hours[it.resource].open_time(closes, opens) for it in holds}
            away = min((it for it in times if times[it] < opens - closes), key=times.__getitem__, default=None)
            self._held_back(Obstacle.CLOSED, closes, opens, away)


def earliest_unlinked(
    problem: Problem,
    job: int,
    stage: int,
    machine: int,
    before: Operation | None,
    arrival: int,
    free: int,
    ready: int = 0,
) -> Operation | None:
    """What `Floor.earliest` comes to under the rules of `STAGE_BY_STAGE`, in half the time."""
    if not (work := problem.time_on(job, stage, machine)):
        return None
    rules, hours = problem.stages[stage], problem.hours[stage][machine]
    setup = problem.setup_time(stage, machine, before.job if before else None, job)
    free = max(free, before.end if before else 0, 0 if rules.anticipatory else arrival)
    start = hours.first_fit(max(arrival, ready, hours.finish(free, setup)), 1 if rules.pausable else work)
    if (end := hours.finish(start, work)) >= NEVER:
        return None
    return Operation(job, stage, machine, hours.latest_start(start, setup), start, end, setup, arrival, start)


def bare_operation(problem: Problem, pin: FixedOperation) -> Operation:
    """The fixed operation's processing, which does not depend on what runs before it."""
    job, stage, machine, start = pin.job, pin.stage, pin.machine, pin.start
    end = problem.demand(job, stage, machine).hours.finish(start, problem.time_on(job, stage, machine))
    return Operation(job, stage, machine, start, start, end, 0, 0, start)


def can_run(problem: Problem, pin: FixedOperation) -> bool:
    """Whether its machine may do it, and the working hours let it start then and come to an end."""
    work, hours = (
        problem.time_on(pin.job, pin.stage, pin.machine),
        problem.demand(pin.job, pin.stage, pin.machine).hours,
    )
    unbroken = 1 if problem.stages[pin.stage].pausable else work
    return work > 0 and hours.first_fit(pin.start, unbroken) == pin.start and hours.finish(pin.start, work) < NEVER


def arrival_from(problem: Problem, operation: Operation) -> int:
    """When the job reaches its next stage: after the share that is sent ahead, and the transfer."""
    job, stage, machine = operation.job, operation.stage, operation.machine
    rules, leaves = problem.stages[stage], operation.end
    if rules.overlap and (share := problem.share_sent_ahead(job, stage)) < 1:
        head = part_of(problem.time_on(job, stage, machine), share)
        leaves = problem.demand(job, stage, machine).hours.finish(operation.start, head)
    return leaves + rules.transfer


def part_of(work: int, share: float) -> int:
    return max(1, round(work * share))
