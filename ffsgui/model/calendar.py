"""Working hours as users state them. `opening_hours` turns them into intervals."""

from dataclasses import dataclass
from datetime import date

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

MINUTES_IN_DAY = 24 * 60
Interval = tuple[int, int]


@dataclass(frozen=True)
class Shift:
    """Begins on each of `days` (0 is Monday), `start` minutes after midnight.

    An `end` at or before `start` falls on the next day.
    """

    days: tuple[int, ...]
    start: int
    end: int

    def __post_init__(self) -> None:
        if not all(0 <= day < 7 for day in self.days):
            raise ProblemError(tr("A shift's days run from Monday to Sunday."))
        if not (0 <= self.start < MINUTES_IN_DAY and 0 <= self.end < MINUTES_IN_DAY):
            raise ProblemError(tr("A shift's times run from 00:00 to 23:59."))

    @property
    def minutes(self) -> int:
        return (self.end - self.start) % MINUTES_IN_DAY or MINUTES_IN_DAY


@dataclass(frozen=True)
class Calendar:
    """Working hours of the shop, a stage or a machine.

    A machine follows the nearest `shifts` that are not `None` (its own, its stage's, the shop's), and with none it
    is always open. The other three add up over the levels: a holiday cancels the shifts that begin on it, overtime
    opens even then, and `closed` wins over everything.
    """

    shifts: tuple[Shift, ...] | None = None
    holidays: tuple[date, ...] = ()
    closed: tuple[Interval, ...] = ()
    overtime: tuple[Interval, ...] = ()

    def __post_init__(self) -> None:
        if any(end < start for start, end in self.closed + self.overtime):
            raise ProblemError(tr("A period ends before it begins."))

    @property
    def needs_clock(self) -> bool:
        return self.shifts is not None or bool(self.holidays)

    def within(self, outer: "Calendar") -> "Calendar":
        """This calendar combined with the one a level above it."""
        return Calendar(
            outer.shifts if self.shifts is None else self.shifts,
            outer.holidays + self.holidays,
            outer.closed + self.closed,
            outer.overtime + self.overtime,
        )


NO_CALENDAR = Calendar()
