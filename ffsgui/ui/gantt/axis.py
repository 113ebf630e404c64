"""Where the time axis has its marks, and what they say."""

from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import count
from typing import NamedTuple

from ffsgui.model.clock import Clock
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.time_text import TimeText, date_text, number_text
from ffsgui.ui.gantt.time_window import TimeWindow

_MINUTE, _HOUR, _DAY = 60, 3600, 86400
_MONTH = 30 * _DAY
_A_MONDAY = datetime(1, 1, 1)


class Mark(NamedTuple):
    time: int
    text: str


class Axis(NamedTuple):
    """`periods` are the days, months or years above the `marks`. Both lists begin at or before the window."""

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


def time_axis(window: TimeWindow, clock: Clock | None, room_for: Callable[[str], float]) -> Axis:
    """The finest marks whose texts do not touch. `room_for` gives the ticks that a text needs."""
    if clock is None:
        return _counted(window, lambda ticks: number_text(Decimal(ticks) / TICKS_PER_UNIT), room_for)
    try:
        return _dated(window, clock, room_for)
    except (OverflowError, ValueError):  # past the year 9999, or too narrow for any date
        return _counted(window, TimeText(clock).duration, room_for)


def _counted(window: TimeWindow, text: Callable[[int], str], room_for: Callable[[str], float]) -> Axis:
    steps = (digit * 10**power for power in count() for digit in (1, 2, 5))
    step = next(it for it in steps if it >= 1.3 * room_for(text((int(window.end) // it | 1) * it).ljust(3, "0")))
    times = range(int(window.start) // step * step, int(window.end) + 1, step)
    return Axis([Mark(time, text(time)) for time in times], [])


def _dated(window: TimeWindow, clock: Clock, room_for: Callable[[str], float]) -> Axis:
    wide_date = datetime(2000, 3, 22)
    for step in _STEPS:
        ticks = clock.ticks_in(timedelta(seconds=step.seconds))
        if ticks >= max(2, room_for(_text(wide_date, step))):
            periods = list(_marks(window, clock, step.period)) if step.period else []
            return Axis(list(_marks(window, clock, step)), periods)
    raise OverflowError


def _marks(window: TimeWindow, clock: Clock, step: _Step) -> Iterator[Mark]:
    first = clock.moment(int(window.start))
    for index in count():
        if step.seconds < _MONTH:
            length = timedelta(seconds=step.seconds)
            moment = first - (first - _A_MONDAY) % length + index * length
        else:
            months = step.seconds // _MONTH
            year, month = divmod(((first.year * 12 + first.month - 1) // months + index) * months, 12)
            moment = datetime(year, month + 1, 1)
        if (time := clock.ticks_at(moment)) > window.end:
            return
        yield Mark(time, _text(moment, step))


def _text(moment: datetime, step: _Step) -> str:
    weekday, day, month = date_text(moment).split()
    return moment.strftime(step.pattern).format(weekday=weekday, day=day, month=month)
