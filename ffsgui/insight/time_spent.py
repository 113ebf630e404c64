"""Where a job's time went: every tick from the plan's start to the job's end belongs to exactly one part."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from ffsgui.model.schedule import Operation, Schedule


class Cause(Enum):
    """Closed time counts as `CLOSED`, or `PAUSED` after the start, whatever else holds once the job is there."""

    RELEASE = auto()
    TRANSFER = auto()
    BEFORE_NOW = auto()  # the machine was idle, and that time has passed
    BEHIND = auto()  # the machine works on other jobs
    OTHERS_SETUP = auto()
    KEPT_FREE = auto()  # the machine is idle, but its next job is another one
    FIXED = auto()  # the machine is idle until this job's fixed start
    NO_FIT = auto()  # the work may not pause, and would run into closed time
    CLOSED = auto()
    SETUP = auto()
    PROCESSING = auto()
    PAUSED = auto()


class Part(NamedTuple):
    """`others` are the jobs to blame, with their shares of `ticks`, in running order."""

    cause: Cause
    ticks: int
    others: tuple[tuple[int, int], ...] = ()


@dataclass(frozen=True)
class Visit:
    """The time from the end of the job's previous operation to the end of this one. No operation: its release."""

    operation: Operation | None
    parts: tuple[Part, ...]

    @property
    def ticks(self) -> int:
        return sum(part.ticks for part in self.parts)


def time_spent(schedule: Schedule, job: int) -> tuple[Visit, ...]:
    """The visits' ticks add up to the job's completion time."""
    ready = schedule.problem.jobs[job].release
    visits = [Visit(None, (Part(Cause.RELEASE, ready),))] if ready else []
    for operation in schedule.routes[job]:
        visits.append(Visit(operation, _merged(_stretches(schedule, operation, ready))))
        ready = operation.end
    return tuple(visits)


def _stretches(schedule: Schedule, own: Operation, ready: int) -> Iterator[tuple[Cause, int, int | None]]:
    problem = schedule.problem
    hours = problem.hours[own.stage][own.machine]
    reached = own.arrival

    def open_until(moment: int) -> int:
        nonlocal reached
        start, reached = reached, max(reached, moment)
        return hours.open_time(start, reached)

    yield Cause.TRANSFER, own.arrival - ready, None
    for operation in schedule.operations:
        if (operation.stage, operation.machine) != (own.stage, own.machine) or operation.end <= own.arrival:
            continue
        yield Cause.BEFORE_NOW, open_until(min(problem.now, operation.setup_start)), None
        if operation == own:
            break
        yield Cause.KEPT_FREE, open_until(operation.setup_start), operation.job
        yield Cause.OTHERS_SETUP, open_until(operation.start), operation.job
        yield Cause.BEHIND, open_until(operation.end), operation.job
    fixed = (own.job, own.stage) in problem.fixed_at
    yield Cause.FIXED if fixed else Cause.NO_FIT, open_until(own.setup_start), None
    yield Cause.SETUP, open_until(own.start), None
    yield Cause.PROCESSING, open_until(own.end), None
    for cause, start, end in ((Cause.CLOSED, own.arrival, own.start), (Cause.PAUSED, own.start, own.end)):
        yield cause, end - start - hours.open_time(start, end), None


def _merged(stretches: Iterator[tuple[Cause, int, int | None]]) -> tuple[Part, ...]:
    totals: Counter[Cause] = Counter()
    others: dict[Cause, list[tuple[int, int]]] = {cause: [] for cause in Cause}
    for cause, ticks, other in stretches:
        totals[cause] += ticks
        if ticks and other is not None:
            others[cause].append((other, ticks))
    return tuple(Part(cause, totals[cause], tuple(others[cause])) for cause in Cause if totals[cause])
