"""The usual weekly working hours, and the moment at which a planner would start a plan."""

from datetime import datetime, time, timedelta
from itertools import pairwise
from typing import NamedTuple

from ffsgui.model.calendar import Shift
from ffsgui.model.language import QT_TR_NOOP

Shifts = tuple[Shift, ...] | None  # as in a calendar: without shifts the shop is always open
WEEKDAYS, WITH_SATURDAY, ALL_DAYS = tuple(range(5)), tuple(range(6)), tuple(range(7))


class ShiftPattern(NamedTuple):
    """`name` is passed to `tr` when shown. `hours` are the hours of the day at which shifts begin and end."""

    name: str
    hours: tuple[int, ...]

    def shifts(self, days: tuple[int, ...] = WEEKDAYS) -> Shifts:
        return tuple(Shift(days, 60 * start, 60 * end) for start, end in pairwise(self.hours)) or None


ONE_SHIFT = ShiftPattern(QT_TR_NOOP("One shift"), (8, 16))
TWO_SHIFTS = ShiftPattern(QT_TR_NOOP("Two shifts"), (6, 14, 22))
THREE_SHIFTS = ShiftPattern(QT_TR_NOOP("Three shifts"), (6, 14, 22, 6))
ROUND_THE_CLOCK = ShiftPattern(QT_TR_NOOP("Round the clock"), ())
USUAL_PATTERNS = (ONE_SHIFT, TWO_SHIFTS, THREE_SHIFTS, ROUND_THE_CLOCK)


def usual_start(shifts: Shifts, now: datetime) -> datetime:
    """The start of the shift that is being worked at `now`, or else of the next one.

    A shop that is always open is taken to change shifts at 06:00, 14:00 and 22:00.
    """
    worked = [shift for shift in shifts or () if shift.days] or THREE_SHIFTS.shifts(ALL_DAYS) or ()
    midnight = datetime.combine(now.date(), time())
    periods = [
        (day + timedelta(minutes=shift.start), timedelta(minutes=shift.minutes))
        for day in (midnight + timedelta(days) for days in range(-1, 8))
        for shift in worked
        if day.weekday() in shift.days
    ]
    return min(start for start, length in periods if start + length > now)
