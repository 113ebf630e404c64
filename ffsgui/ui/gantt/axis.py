"""Where the time axis has its marks, and what they say."""

import math
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import count, pairwise
from statistics import median_high
from typing import NamedTuple

from ffsgui.model.clock import Clock
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.time_text import TimeText, date_text, number_text
from ffsgui.ui.gantt.folds import NO_FOLDS, Folds
from ffsgui.ui.gantt.time_window import TimeWindow

_MINUTE, _HOUR, _DAY = 60, 3600, 86400
_MONTH = 30 * _DAY
_A_MONDAY = datetime(1, 1, 1)


class Mark(NamedTuple):
    time: int
    text: str


class Axis(NamedTuple):
    """`periods` are the days, months or years above the `marks`. The first may lie before the window."""

    marks: list[Mark]
    periods: list[Mark]


class _Step(NamedTuple):
    """`pattern` is for `strftime`, with the translated names as fields."""

    seconds: int
    pattern: str
    period: "_Step | None" = None


_DAYS = _Step(_DAY, "{weekday} {day} {month} %Y")
_MONTHS = _Step(_MONTH, "{month} %Y")
_YEARS = _Step(12 * _MONTH, "%Y")
_STEPS = (
    *(_Step(seconds, "%H:%M:%S", _DAYS) for seconds in (1, 2, 5, 10, 15, 30)),
    *(_Step(minutes * _MINUTE, "%H:%M", _DAYS) for minutes in (1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720)),
    _Step(_DAY, "{weekday} {day}", _MONTHS),
    _Step(_DAY, "{day}", _MONTHS),
    _Step(7 * _DAY, "{weekday} {day}", _MONTHS),
    _Step(7 * _DAY, "{day}", _MONTHS),
    *(_Step(months * _MONTH, "{month}", _YEARS) for months in (1, 3, 6)),
    *(_Step(years * 12 * _MONTH, "%Y") for years in (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)),
)


def time_axis(
    window: TimeWindow, clock: Clock | None, room_for: Callable[[str], float], folds: Folds = NO_FOLDS
) -> Axis:
    """The finest marks whose texts do not touch. `room_for` gives the ticks that a text needs outside the folds.

    Of the marks within a fold only the last is kept, and it moves to the fold's end.
    """
    if clock is None:
        return _counted(window, folds, lambda ticks: number_text(Decimal(ticks) / TICKS_PER_UNIT), room_for)
    try:
        return _dated(window, folds, clock, room_for)
    except (OverflowError, ValueError):  # past the year 9999, or too narrow for any date
        return _counted(window, folds, TimeText(clock).duration, room_for)


def _counted(window: TimeWindow, folds: Folds, text: Callable[[int], str], room_for: Callable[[str], float]) -> Axis:
    steps = (digit * 10**power for power in count() for digit in (1, 2, 5))
    step = next(it for it in steps if it >= 1.3 * room_for(text((int(window.end) // it | 1) * it).ljust(3, "0")))
    marks, time = [], int(window.start) // step * step
    while (time := _after_fold(time, folds)) <= window.end:
        marks.append(Mark(time, text(time)))
        time = (time // step + 1) * step
    return Axis(marks, [])


def _dated(window: TimeWindow, folds: Folds, clock: Clock, room_for: Callable[[str], float]) -> Axis:
    wide_date, timeline = datetime(2000, 3, 22), folds.timeline(window)

    def usual_gap(marks: list[Mark]) -> float:
        gaps = [timeline.position(b.time) - timeline.position(a.time) for a, b in pairwise(marks[1:])]
        return median_high(gaps) if folds and gaps else math.inf

    for step in _STEPS:
        ticks, room = clock.ticks_in(timedelta(seconds=step.seconds)), room_for(_text(wide_date, step))
        if ticks >= max(2, room):
            marks = list(_marks(window, folds, clock, step))
            periods = list(_marks(window, folds, clock, step.period)) if step.period else []
            # Folds make days short: each must hold its name, or two of its hours.
            if usual_gap(marks) >= room if step.seconds >= _DAY else usual_gap(periods) >= 2 * ticks:
                if step.seconds == _DAY:  # the day that is under way at the left edge is named too
                    marks = [mark._replace(time=max(mark.time, math.ceil(window.start))) for mark in marks]
                return Axis(marks, periods)
    raise OverflowError


def _marks(window: TimeWindow, folds: Folds, clock: Clock, step: _Step) -> Iterator[Mark]:
    moment = _step_start(clock.moment(int(window.start)), step)
    while (time := _after_fold(clock.ticks_at(moment), folds)) <= window.end:
        if time == clock.ticks_at(moment):
            yield Mark(time, _text(moment, step))
        else:
            yield Mark(time, _text(moment := clock.moment(time), step))
        moment = _step_start(moment, step, later=1)


def _step_start(moment: datetime, step: _Step, later: int = 0) -> datetime:
    """The start of the step that holds this moment, or of a `later` one."""
    if step.seconds < _MONTH:
        length = timedelta(seconds=step.seconds)
        return moment - (moment - _A_MONDAY) % length + later * length
    months = step.seconds // _MONTH
    year, month = divmod(((moment.year * 12 + moment.month - 1) // months + later) * months, 12)
    return datetime(year, month + 1, 1)


def _after_fold(time: int, folds: Folds) -> int:
    return fold[1] if folds and (fold := folds.at(time)) else time


def _text(moment: datetime, step: _Step) -> str:
    weekday, day, month = date_text(moment).split()
    return moment.strftime(step.pattern).format(weekday=weekday, day=day, month=month)
