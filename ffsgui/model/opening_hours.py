"""When a machine is open, for ever, and arithmetic in open time."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from itertools import accumulate

from ffsgui.model.calendar import Calendar, Interval, Shift
from ffsgui.model.clock import Clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_CALENDAR_YEARS
from ffsgui.model.ticks import NEVER

_ROUND_THE_CLOCK = (Shift(tuple(range(7)), 0, 0),)


class OpeningHours:
    """Sorted, separate openings from time 0. Those from `repeat_from` on recur every `period`, if that is not 0.

    A question with no answer, such as when work ends on a machine that has closed for good, gets `NEVER`.
    """

    def __init__(self, openings: list[Interval], repeat_from: int = 0, period: int = 0) -> None:
        self.starts = [start for start, _ in openings]
        self.ends = [end for _, end in openings]
        self.repeat_from = repeat_from if period else len(openings)
        self.period = period
        self.always_open = openings == [(0, NEVER)]
        lengths = [end - start for start, end in openings]
        self.longest = max(lengths, default=0)
        self.longest_recurring = max(lengths[self.repeat_from :], default=0)
        self._open_before = [0, *accumulate(lengths)]
        self.open_per_period = self._open_before[-1] - self._open_before[self.repeat_from]
        self._last_found: Interval = 0, 0  # work in a queue asks for the same opening many times over

    def open_time(self, start: int, end: int) -> int:
        return self._open_until(end) - self._open_until(start)

    def finish(self, start: int, work: int) -> int:
        """When work that begins at `start` ends, pausing while closed."""
        if self.always_open or not work:
            return start + work
        opens, closes = self._next_opening(start)
        if (end := max(start, opens) + work) <= closes:
            return end
        return self._moment_after(self._open_until(start) + work - 1) + 1

    def latest_start(self, end: int, work: int) -> int:
        """When work that may pause must begin in order to be done at `end`."""
        if self.always_open or not work:
            return end - work
        opens, closes = self._next_opening(end - work)
        if opens <= end - work and end <= closes:
            return end - work
        return self._moment_after(self._open_until(end) - work)

    def start_to_end_by(self, end: int, work: int) -> int:
        """The first start from which work that may pause lasts until `end` or later."""
        return self.start_within(end - 1, work - 1)

    def start_within(self, moment: int, work: int) -> int:
        """The first start from which no more than `work` of open time passes until `moment`."""
        if self.always_open:
            return moment - work
        before = self._open_until(moment) - work
        return self._moment_after(before - 1) + 1 if before > 0 else 0

    def first_fit(self, earliest: int, work: int) -> int:
        """The first moment from `earliest` on at which the machine stays open for `work`."""
        if self.always_open:
            return earliest
        last_chance = self.starts[self.repeat_from] if self.period and work > self.longest_recurring else NEVER
        while earliest < last_chance:
            opens, closes = self._next_opening(earliest)
            if (start := max(earliest, opens)) + work <= closes:
                return start
            earliest = closes
        return NEVER

    def openings(self, start: int, end: int) -> Iterator[Interval]:
        """The open stretches between two moments."""
        while True:
            opens, closes = self._next_opening(start)
            if max(start, opens) >= min(end, closes):
                return
            yield max(start, opens), min(end, closes)
            start = closes

    def closures(self, start: int, end: int) -> Iterator[Interval]:
        """The closed stretches between two moments."""
        for opens, closes in self.openings(start, end):
            if opens > start:
                yield start, opens
            start = closes
        if start < end:
            yield start, end

    def _next_opening(self, moment: int) -> Interval:
        """The first opening that ends after `moment`; an empty one at `NEVER` if there is none."""
        if (found := self._last_found)[0] <= moment < found[1]:
            return found
        periods, moment = self._fold(moment)
        index = bisect_right(self.ends, moment)
        if index == len(self.ends):
            if not self.period:
                return NEVER, NEVER
            index, periods = self.repeat_from, periods + 1
        self._last_found = found = self.starts[index] + periods * self.period, self.ends[index] + periods * self.period
        return found

    def _fold(self, moment: int) -> tuple[int, int]:
        """Whole periods to take off so that the moment falls in the stored openings, and what is left."""
        periods = max(0, (moment - self.starts[self.repeat_from]) // self.period) if self.period else 0
        return periods, moment - periods * self.period

    def _open_until(self, moment: int) -> int:
        periods, moment = self._fold(moment)
        index = bisect_left(self.ends, moment)
        partial = max(0, moment - self.starts[index]) if index < len(self.starts) else 0
        return periods * self.open_per_period + self._open_before[index] + partial

    def _moment_after(self, open_time: int) -> int:
        """The open moment with exactly this much open time before it."""
        periods = 0
        if self.period:
            periods = max(0, (open_time - self._open_before[self.repeat_from]) // self.open_per_period)
            open_time -= periods * self.open_per_period
        index = bisect_right(self._open_before, open_time) - 1
        if index == len(self.starts):
            return NEVER
        return min(NEVER, periods * self.period + self.starts[index] + open_time - self._open_before[index])


@lru_cache(maxsize=256)
def opening_hours(calendar: Calendar, clock: Clock | None) -> OpeningHours:
    if clock is None or not calendar.needs_clock:
        return OpeningHours(_without([(0, NEVER)], calendar.closed))
    shifts = _ROUND_THE_CLOCK if calendar.shifts is None else calendar.shifts
    week = clock.ticks_in(timedelta(weeks=1))
    last_exception = max(
        [0]
        + [end for _, end in calendar.closed + calendar.overtime]
        + [clock.ticks_at(datetime.combine(day, time())) for day in calendar.holidays]
    )
    if last_exception > clock.ticks_in(timedelta(days=366 * MAX_CALENDAR_YEARS)):
        message = tr("If there are weekly shifts, all holidays, downtime and overtime must end within {years} years.")
        raise ProblemError(message.format(years=MAX_CALENDAR_YEARS))
    regular_from = last_exception + week
    worked = _shift_intervals(shifts, set(calendar.holidays), clock, until=regular_from + 2 * week)
    openings = _without(_merged([*worked, *calendar.overtime]), calendar.closed)
    if openings and openings[-1][0] < regular_from < openings[-1][1]:  # the shifts leave no gap
        return OpeningHours([*openings[:-1], (openings[-1][0], NEVER)])
    openings = [opening for opening in openings if opening[0] < regular_from + week]
    repeat_from = sum(start < regular_from for start, _ in openings)
    return OpeningHours(openings, repeat_from, week if repeat_from < len(openings) else 0)


@lru_cache(maxsize=256)
def common_hours(one: OpeningHours, other: OpeningHours) -> OpeningHours:
    """When both are open. Those that repeat do so weekly."""
    if one is other or other.always_open:
        return one
    if one.always_open:
        return other
    week = one.period or other.period
    edges = (edge for hours in (one, other) for edge in (*hours.starts[-1:], *hours.ends[-1:]) if edge < NEVER)
    regular_from = max(edges, default=0)
    until = regular_from + 2 * week if week else NEVER
    openings = _without(list(one.openings(0, until)), other.closures(0, until))
    if not week:
        return OpeningHours(openings)
    openings = [opening for opening in openings if opening[0] <= regular_from + week]
    repeat_from = sum(start <= regular_from for start, _ in openings)
    return OpeningHours(openings, repeat_from, week if repeat_from < len(openings) else 0)


def _shift_intervals(shifts: tuple[Shift, ...], holidays: set[date], clock: Clock, until: int) -> Iterator[Interval]:
    midnight = datetime.combine(clock.start.date(), time()) - timedelta(days=1)
    while clock.ticks_at(midnight) <= until:
        for shift in shifts:
            if midnight.weekday() in shift.days and midnight.date() not in holidays:
                begins = midnight + timedelta(minutes=shift.start)
                yield clock.ticks_at(begins), clock.ticks_at(begins + timedelta(minutes=shift.minutes))
        midnight += timedelta(days=1)


def _merged(intervals: Iterable[Interval]) -> list[Interval]:
    merged: list[Interval] = []
    for start, end in sorted((max(0, start), end) for start, end in intervals if end > max(0, start)):
        if merged and start <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(end, merged[-1][1])
        else:
            merged.append((start, end))
    return merged


def _without(openings: list[Interval], closed: Iterable[Interval]) -> list[Interval]:
    return _gaps(_merged([*_gaps(openings), *closed]))


def _gaps(intervals: list[Interval]) -> list[Interval]:
    edges = [0, *(edge for interval in intervals for edge in interval), NEVER]
    return [(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if start < end]
