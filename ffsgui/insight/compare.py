"""How two plans differ. They may be for different versions of a problem, so everything is matched by name."""

from bisect import bisect_left
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.edits.clock import set_clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.schedule import Schedule


class Conversion(NamedTuple):
    """From one plan's ticks to another's, whose start or unit may differ."""

    scale: Fraction = Fraction(1)
    offset: int = 0

    def duration(self, ticks: int | Fraction) -> Fraction:
        return ticks * self.scale

    def moment(self, ticks: int) -> int:
        return round(ticks * self.scale) + self.offset


def conversion(source: Clock | None, target: Clock | None) -> Conversion:
    if source is None or target is None:
        return Conversion()
    return Conversion(Fraction(SECONDS_IN[source.unit], SECONDS_IN[target.unit]), target.ticks_at(source.start))


class Move(NamedTuple):
    """An operation on another machine or, where the two names are equal, `forward` or back in its queue."""

    stage: str
    old_machine: str
    new_machine: str
    forward: bool = False


class JobChange(NamedTuple):
    """`before` and `after` are the job's index in each plan, if it is there. `shift` is how much later it ends."""

    id: str
    before: int | None
    after: int | None
    shift: int = 0
    moves: tuple[Move, ...] = ()


@dataclass(frozen=True)
class Comparison:
    """`differences` holds after minus before for each figure. Times are in the second plan's ticks."""

    before: Schedule
    after: Schedule
    differences: dict[str, Fraction]
    changes: tuple[JobChange, ...]
    unchanged: int


def compare(before: Schedule, after: Schedule) -> Comparison:
    """Changed jobs come in order: new, removed, then by how far their end shifted."""
    convert, moves = conversion(before.problem.clock, after.problem.clock), moves_by_job(before, after)
    old_index, new_index = before.problem.job_index, after.problem.job_index
    changes = [JobChange(job, None, index) for job, index in new_index.items() if job not in old_index]
    changes += [JobChange(job, index, None) for job, index in old_index.items() if job not in new_index]
    kept = []
    for job, new in new_index.items():
        if (old := old_index.get(job)) is not None:
            shift = after.completion[new] - convert.moment(before.completion[old])
            kept.append(JobChange(job, old, new, shift, tuple(moves.get(job, ()))))
    changed = sorted((it for it in kept if it.shift or it.moves), key=lambda it: -abs(it.shift))
    differences = {}
    for name in OBJECTIVES:
        value = getattr(before.figures, name)
        if name != "late_jobs":
            value = convert.moment(value) if name == "makespan" else convert.duration(value)
        differences[name] = Fraction(getattr(after.figures, name) - value)
    return Comparison(before, after, differences, (*changes, *changed), len(kept) - len(changed))


def on_one_clock(first: Schedule, second: Schedule) -> tuple[Schedule, Schedule]:
    """For drawing only: the same dates, counted from the earlier start and in the finer unit."""
    one, other = first.problem.clock, second.problem.clock
    if one and other and one != other:
        clock = Clock(min(one.start, other.start), min(one.unit, other.unit, key=SECONDS_IN.__getitem__))
        with suppress(ProblemError):  # the times outgrow the finer unit
            return _on_clock(first, clock), _on_clock(second, clock)
    return first, second


def _on_clock(schedule: Schedule, clock: Clock) -> Schedule:
    convert = conversion(schedule.problem.clock, clock)
    operations = tuple(
        it._replace(
            setup=round(convert.duration(it.setup)),
            **{name: convert.moment(getattr(it, name)) for name in ("setup_start", "start", "end", "arrival")},
        )
        for it in schedule.operations
    )
    return replace(schedule, problem=set_clock(schedule.problem, clock), operations=operations)


def moves_by_job(before: Schedule, after: Schedule) -> dict[str, list[Move]]:
    old_places = {
        (stage, job): (machine, position)
        for stage, machine, queue in _named_queues(before)
        for position, job in enumerate(queue)
    }
    moves: dict[str, list[Move]] = {}
    for stage, machine, queue in _named_queues(after):
        places = {job: old_places[stage, job] for job in queue if (stage, job) in old_places}
        in_order = _longest_rising([position for was_on, position in places.values() if was_on == machine])
        passed = -1  # the old position of the last job so far that kept its place
        for job, (was_on, position) in places.items():
            if was_on == machine and position in in_order:
                passed = position
            else:
                moves.setdefault(job, []).append(Move(stage, was_on, machine, was_on == machine and position > passed))
    return moves


def _named_queues(schedule: Schedule) -> Iterator[tuple[str, str, list[str]]]:
    for stage, queues in zip(schedule.problem.stages, schedule.queues, strict=True):
        for machine, queue in zip(stage.machine_names, queues, strict=True):
            yield stage.name, machine, [schedule.problem.jobs[job].id for job in queue]


def _longest_rising(numbers: list[int]) -> set[int]:
    """So that one job that jumps the queue counts as moved, and not all those that it passed."""
    tails: list[int] = []
    previous: dict[int, int | None] = {}
    for number in numbers:
        length = bisect_left(tails, number)
        previous[number] = tails[length - 1] if length else None
        tails[length : length + 1] = [number]
    rising, last = set(), tails[-1] if tails else None
    while last is not None:
        rising.add(last)
        last = previous[last]
    return rising
