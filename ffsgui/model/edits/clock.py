"""Switching the clock on or off, and changing its start or unit."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import timedelta
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ffsgui.model.calendar import Calendar, Interval
from ffsgui.model.clock import Clock
from ffsgui.model.edits.calendars import with_each_calendar
from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import FieldKind, fields_of
from ffsgui.model.job import FixedOperation, Job
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_TIME
from ffsgui.model.problem import Problem
from ffsgui.model.product import Speed
from ffsgui.model.shop import FORBIDDEN, Setup, Stage
from ffsgui.model.speeds import following_shop
from ffsgui.model.ticks import MAX_TICKS

_MICROSECOND = timedelta(microseconds=1)
_MINUTE = 60_000_000


def remove_clock(problem: Problem) -> Problem:
    """Times become plain numbers. Shifts, holidays and overtime go; downtime stays."""

    def plain(calendar: Calendar) -> Calendar:
        return Calendar(closed=calendar.closed)

    stages = tuple(_with_bare_speeds(with_each_calendar(stage, plain), problem.clock) for stage in problem.stages)
    resources = tuple(replace(it, calendar=plain(it.calendar)) for it in problem.resources)
    return replace(problem, clock=None, calendar=plain(problem.calendar), stages=stages, resources=resources)


def set_clock(problem: Problem, clock: Clock, *, keep_dates: bool = True, keep_durations: bool = True) -> Problem:
    """A first clock leaves every number as it is. After that:

    `keep_dates`: due dates and the like stay on their dates, instead of moving along with the start.
    `keep_durations`: 90 minutes become 1.5 hours, instead of 90 hours.
    """
    if problem.clock is None:
        return replace(problem, clock=clock)
    old = problem.clock if keep_durations else replace(problem.clock, unit=clock.unit)
    if old != problem.clock:
        problem = replace(problem, stages=tuple(_with_bare_speeds(it, problem.clock) for it in problem.stages))
    if not keep_dates:
        old = replace(old, start=clock.start)
    if old == clock:
        return replace(problem, clock=clock)
    change = _Conversion(old, clock)
    fixed = tuple(map(change.pin, problem.fixed))
    if early := next((operation for operation in fixed if operation.start < 0), None):
        message = tr("Job '{job}' is pinned before the new start. Unpin it under 'Under way', or start earlier.")
        raise ProblemError(message.format(job=problem.jobs[early.job].id))
    converted = replace(
        problem,
        clock=clock,
        stages=tuple(map(change.stage, problem.stages)),
        jobs=tuple(map(change.job, problem.jobs)),
        calendar=change.calendar(problem.calendar),
        now=change.earliest(problem.now),
        fixed=fixed,
        resources=tuple(replace(it, calendar=change.calendar(it.calendar)) for it in problem.resources),
        reports=tuple(map(change.fields, problem.reports)),
    )
    # A derived time is worked out anew, since rounding it twice could make it look typed.
    return replace(converted, jobs=following_shop(problem, converted))


def _with_each_speed(stage: Stage, change: Callable[[Speed], Speed]) -> Stage:
    if not stage.has_speeds:
        return stage
    machines = tuple(replace(machine, speeds=tuple(map(change, machine.speeds))) for machine in stage.machines)
    return replace(stage, machines=machines, speeds=tuple(map(change, stage.speeds)))


def _with_bare_speeds(stage: Stage, clock: Clock | None) -> Stage:
    """Speeds as numbers in the clock's unit, without naming it."""
    return _with_each_speed(stage, lambda it: replace(it, time=it.time_in(clock), unit=None))


@dataclass(frozen=True)
class _Conversion:
    old: Clock
    new: Clock

    def duration(self, ticks: int) -> int:
        """Never rounded to 0, which would skip a stage."""
        if ticks in (0, FORBIDDEN) or self.old.unit == self.new.unit:
            return ticks
        return max(1, self._ticks(self._microseconds(ticks)))

    def moment(self, ticks: int) -> int:
        try:
            return self._ticks((self.old.moment(ticks) - self.new.start) // _MICROSECOND)
        except OverflowError:
            return self._ticks(self._microseconds(ticks) + (self.old.start - self.new.start) // _MICROSECOND)

    def earliest(self, ticks: int) -> int:
        """A release or 'now': 0 means from the start, whenever that is."""
        return ticks and max(0, self.moment(ticks))

    def fields(self, record: Any, **others: Any) -> Any:
        """The record with its declared times converted, and with these other changes."""
        convert = {
            FieldKind.DURATION: self.duration,
            FieldKind.MOMENT: self.moment,
            FieldKind.DEADLINE: self.moment,
            FieldKind.EARLIEST: self.earliest,
        }
        times = {
            field.key: convert[field.kind](value)
            for field in fields_of(type(record))
            if field.kind in convert and (value := getattr(record, field.key)) is not None
        }
        return replace(record, **times, **others)

    def pin(self, pin: FixedOperation) -> FixedOperation:
        """A setup that would now lie before the plan's start is placed anew."""
        setup_start = -1 if pin.setup_start is None else self.moment(pin.setup_start)
        return replace(pin, start=self.moment(pin.start), setup_start=setup_start if setup_start >= 0 else None)

    def job(self, job: Job) -> Job:
        processing = tuple(
            self.duration(entry) if isinstance(entry, int) else tuple(map(self.duration, entry))
            for entry in job.processing
        )
        return self.fields(job, processing=processing)

    def stage(self, stage: Stage) -> Stage:
        if self.old.unit != self.new.unit:
            stage = stage.with_each_setup(
                lambda it: Setup(self._durations(it.times), self._durations(it.initial), it.families)
            )
            stage = _with_each_speed(stage, lambda it: replace(it, unit=it.unit or self.old.unit))
        stage = with_each_calendar(stage, self.calendar)
        return self.fields(stage, machines=tuple(map(self.fields, stage.machines)))

    def calendar(self, calendar: Calendar) -> Calendar:
        return replace(calendar, closed=self._periods(calendar.closed), overtime=self._periods(calendar.overtime))

    def _periods(self, periods: tuple[Interval, ...]) -> tuple[Interval, ...]:
        return tuple((self.moment(start), self.moment(end)) for start, end in periods)

    def _durations(self, ticks: NDArray[np.int64]) -> NDArray[np.int64]:
        values = np.unique(ticks)
        return np.array([self.duration(value) for value in values.tolist()], np.int64)[np.searchsorted(values, ticks)]

    def _microseconds(self, ticks: int) -> int:
        """Whole minutes where they are the same tick, so that 0.333 hours become 20 minutes."""
        tick = self.old.tick // _MICROSECOND
        exact = ticks * tick
        rounded = ((exact + step // 2) // step * step for step in (5 * _MINUTE, _MINUTE))
        return next((value for value in rounded if 2 * abs(value - exact) < tick), exact)

    def _ticks(self, microseconds: int) -> int:
        tick = self.new.tick // _MICROSECOND
        ticks = (microseconds + tick // 2) // tick
        if abs(ticks) > MAX_TICKS:
            raise ProblemError(tr("Times may be at most {limit:,}. Use a larger unit.").format(limit=MAX_TIME))
        return ticks
