"""How two plans differ. They may be for different versions of a problem, so everything is matched by name."""

from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.edits.clock import set_clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.queue_changes import Move, moves_by_job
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
            **{
                name: convert.moment(getattr(it, name))
                for name in ("setup_start", "start", "end", "arrival", "setup_end")
            },
        )
        for it in schedule.operations
    )
    return replace(schedule, problem=set_clock(schedule.problem, clock), operations=operations)
