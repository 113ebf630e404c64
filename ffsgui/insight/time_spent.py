"""Where a job's time went: every tick from the plan's start to the job's end belongs to exactly one part."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from operator import attrgetter
from typing import NamedTuple

from ffsgui.model.compaction import PlannedFloor
from ffsgui.model.demand import Hold
from ffsgui.model.floor import Delay, Obstacle
from ffsgui.model.opening_hours import common_hours
from ffsgui.model.schedule import Operation, Schedule


class Cause(Enum):
    """Closed time counts as `CLOSED`, or `PAUSED` after the start, whatever else holds once the job is there."""

    RELEASE = auto()
    PARTS = auto()  # the jobs that it comes after are not complete
    TRANSFER = auto()
    BEFORE_NOW = auto()  # the machine was idle, and that time has passed
    BEHIND = auto()  # the machine works on other jobs
    OTHERS_SETUP = auto()
    KEPT_FREE = auto()  # the machine is idle, but its next job is another one
    QUEUE_WAITS = auto()  # the machine is idle, because a job ahead of this one waits for a person or tool
    FIXED = auto()  # the machine is idle until this job's fixed start
    NO_FIT = auto()  # the work may not pause, and would run into closed time
    IN_USE = auto()  # others hold a person or tool that it needs
    ABSENT = auto()  # the machine is open, but a person that it needs is not there
    PIECES = auto()  # it would run out of pieces from the stage before
    MAX_WAIT = auto()  # it starts later, or it would wait too long for its next stage
    SLACK = auto()  # the plan starts it later than any rule demands
    CLOSED = auto()
    SETUP = auto()
    PROCESSING = auto()
    PAUSED = auto()
    PAUSED_FOR_PERSON = auto()


_START = attrgetter("start")
_CAUSES = {
    Obstacle.CLOSED: Cause.ABSENT,
    Obstacle.NO_FIT: Cause.NO_FIT,
    Obstacle.BUSY: Cause.IN_USE,
    Obstacle.PIECES: Cause.PIECES,
    Obstacle.MAX_WAIT: Cause.MAX_WAIT,
}


class Part(NamedTuple):
    """`others` are the jobs to blame, with their shares of `ticks`, in running order."""

    cause: Cause
    ticks: int
    others: tuple[tuple[int, int], ...] = ()
    resource: int | None = None


class _Stretch(NamedTuple):
    cause: Cause
    ticks: int
    other: int | None = None
    resource: int | None = None


@dataclass(frozen=True)
class Visit:
    """The time from the end of the job's previous operation to the end of this one. No operation: its release.

    With overlap, what happens here while the previous operation still runs is counted there.
    """

    operation: Operation | None
    parts: tuple[Part, ...]

    @property
    def ticks(self) -> int:
        return sum(part.ticks for part in self.parts)


def time_spent(schedule: Schedule, job: int) -> tuple[Visit, ...]:
    """The visits' ticks add up to the job's completion time."""
    ready = schedule.problem.jobs[job].release
    visits = [Visit(None, (Part(Cause.RELEASE, ready),))] if ready else []
    floor = PlannedFloor(schedule)
    for operation in schedule.routes[job]:
        stretches = (*_until_arrival(schedule, operation, ready), *_from_arrival(schedule, floor, operation, ready))
        visits.append(Visit(operation, _merged(stretches)))
        ready = operation.end
    return tuple(visits)


def _until_arrival(schedule: Schedule, own: Operation, ready: int) -> Iterator[_Stretch]:
    if own == schedule.routes[own.job][0]:
        for part in sorted(schedule.problem.parts[own.job], key=schedule.completion.__getitem__):
            complete = max(ready, min(own.arrival, schedule.completion[part]))
            yield _Stretch(Cause.PARTS, complete - ready, part)
            ready = complete
    yield _Stretch(Cause.TRANSFER, max(0, own.arrival - ready))


def _from_arrival(schedule: Schedule, floor: PlannedFloor, own: Operation, ready: int) -> Iterator[_Stretch]:
    problem = schedule.problem
    hours, demand = problem.hours[own.stage][own.machine], problem.demand(*own[:3])
    reached = since = max(own.arrival, ready)
    fixed = own[:2] in problem.fixed_at
    delays = [] if fixed else _delays_that_count(floor, own)
    soonest = floor.soonest(own) if delays else None

    def open_until(moment: int) -> int:
        nonlocal reached
        start, reached = reached, max(reached, moment)
        return hours.open_time(start, reached)

    def idle_until(moment: int) -> Iterator[_Stretch]:
        """The machine is free for this job, and yet stands still."""
        for delay in sorted(delays, key=_START):
            yield _held_back(floor, own, delay, open_until(min(moment, delay.end)))
        # A setup runs as late as it can, so the wait for the last obstacle may come before it.
        if fixed or not delays or (soonest and soonest.start < own.start):
            yield _Stretch(Cause.FIXED if fixed else Cause.SLACK, open_until(moment))
        else:
            yield _held_back(floor, own, delays[-1], open_until(moment))

    def kept_free_until(moment: int, ahead: Operation) -> Iterator[_Stretch]:
        """The machine stands still for a job ahead: until that one is there, and then for what that one needs."""
        if problem.resources and reached < moment and ahead[:2] not in problem.fixed_at:
            for delay in sorted((it for it in floor.delays_of(ahead) if it.resource is not None), key=_START):
                yield _Stretch(Cause.KEPT_FREE, open_until(min(moment, max(delay.start, ahead.arrival))), ahead.job)
                yield _Stretch(Cause.QUEUE_WAITS, open_until(min(moment, delay.end)), ahead.job, delay.resource)
        yield _Stretch(Cause.KEPT_FREE, open_until(moment), ahead.job)

    def working_until(
        moment: int, holds: tuple[Hold, ...], work: Cause, pause: Cause, other: int | None = None
    ) -> Iterator[_Stretch]:
        """Time in which several people are away is put down to the first of them."""
        start, present = reached, hours
        left = open_until(moment)
        for hold in holds:
            present = common_hours(present, problem.resource_hours[hold.resource])
            away = left - present.open_time(start, reached)
            yield _Stretch(pause, away, other, hold.resource)
            left -= away
        yield _Stretch(work, left, other)

    for operation in schedule.machine_queues[problem.machine_owner[own.stage], own.machine]:
        if operation.end <= since and operation != own:
            continue
        yield _Stretch(Cause.BEFORE_NOW, open_until(min(problem.now, operation.setup_start)))
        if operation == own:
            break
        needs, job = problem.demand(*operation[:3]), operation.job
        yield from kept_free_until(operation.setup_start, operation)
        yield from working_until(operation.setup_end, needs.setup, Cause.OTHERS_SETUP, Cause.QUEUE_WAITS, job)
        yield from kept_free_until(operation.start, operation)
        yield from working_until(operation.end, needs.processing, Cause.BEHIND, Cause.QUEUE_WAITS, job)
    yield from idle_until(own.setup_start)
    yield from working_until(own.setup_end, demand.setup, Cause.SETUP, Cause.ABSENT)
    yield from idle_until(own.start)
    yield from working_until(own.end, demand.processing, Cause.PROCESSING, Cause.PAUSED_FOR_PERSON)
    start = max(since, own.start)
    for cause, begins, ends in ((Cause.CLOSED, since, start), (Cause.PAUSED, start, own.end)):
        yield _Stretch(cause, ends - begins - hours.open_time(begins, ends))


def _delays_that_count(floor: PlannedFloor, own: Operation) -> list[Delay]:
    """Without the machine's closed time, which is counted on its own."""
    return [it for it in floor.delays_of(own) if it.obstacle is not Obstacle.CLOSED or it.resource is not None]


def _held_back(floor: PlannedFloor, own: Operation, delay: Delay, ticks: int) -> _Stretch:
    holder = floor.holder_until(delay, own) if ticks and delay.obstacle is Obstacle.BUSY else None
    return _Stretch(_CAUSES[delay.obstacle], ticks, holder and holder.job, delay.resource)


def _merged(stretches: Iterable[_Stretch]) -> tuple[Part, ...]:
    totals: Counter[tuple[Cause, int | None]] = Counter()
    others: defaultdict[tuple[Cause, int | None], Counter[int]] = defaultdict(Counter)
    for cause, ticks, other, resource in stretches:
        if ticks:
            totals[cause, resource] += ticks
            if other is not None:
                others[cause, resource][other] += ticks
    in_order = sorted(totals, key=lambda key: key[0].value)
    return tuple(Part(key[0], totals[key], tuple(others[key].items()), key[1]) for key in in_order)
