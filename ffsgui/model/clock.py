from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.ticks import TICKS_PER_UNIT

SECONDS_IN = {"seconds": 1, "minutes": 60, "hours": 3600, "days": 86400}


@dataclass(frozen=True)
class Clock:
    """Ties time 0 to the plant's wall clock, on which every day has 24 hours."""

    start: datetime
    unit: str = "minutes"

    def __post_init__(self) -> None:
        if self.unit not in SECONDS_IN:
            raise ProblemError(tr("The unit must be one of: {units}.").format(units=", ".join(SECONDS_IN)))
        if self.start.tzinfo is not None:
            raise ProblemError(tr("Times are the plant's wall clock. Leave the time zone out."))
        if not 1900 <= self.start.year <= 9000:
            raise ProblemError(tr("The plan must start between the years 1900 and 9000."))

    @property
    def tick(self) -> timedelta:
        return timedelta(seconds=SECONDS_IN[self.unit]) / TICKS_PER_UNIT

    def ticks_in(self, duration: timedelta) -> int:
        return (duration + self.tick / 2) // self.tick

    def ticks_at(self, moment: datetime) -> int:
        return self.ticks_in(moment - self.start)

    def duration(self, ticks: int) -> timedelta:
        return self.tick * ticks

    def moment(self, ticks: int) -> datetime:
        """The date and time, on the whole minute if that is the same tick. Raises `OverflowError` past year 9999."""
        exact = self.start + self.duration(ticks)
        minute = (exact + timedelta(seconds=30)).replace(second=0, microsecond=0)
        # A tick of a plan in days is longer than a minute; five-minute marks are the likelier meaning.
        mark = minute + timedelta(minutes=2 - (minute.minute + 2) % 5)
        return next((rounded for rounded in (mark, minute) if self.ticks_at(rounded) == ticks), exact)

    def day_ending_at(self, ticks: int) -> date | None:
        """At midnight, the day before: what a due date without a time names."""
        try:
            moment = self.moment(ticks)
        except OverflowError:
            return None
        return moment.date() - timedelta(days=1) if moment.time() == time() and 1900 < moment.year < 9999 else None
