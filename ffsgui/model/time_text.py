"""Times as people read them: dates and `2 h 15 min` with a clock, plain numbers without."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction

from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.figures import Figures
from ffsgui.model.language import local_number, tr
from ffsgui.model.ticks import TICKS_PER_UNIT


def number_text(value: float | Decimal, grouped: bool = True) -> str:
    """A number with at most three decimals and no trailing zeros."""
    return local_number(Decimal(str(value)), ",.3f" if grouped else ".3f").rstrip("0").rstrip(".,")


def unit_names() -> dict[str, str]:
    return {"seconds": tr("seconds"), "minutes": tr("minutes"), "hours": tr("hours"), "days": tr("days")}


def weekday_names() -> list[str]:
    return tr("Mon Tue Wed Thu Fri Sat Sun").split()


def date_text(moment: date, year: bool = False) -> str:
    weekday = weekday_names()[moment.weekday()]
    month = tr("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split()[moment.month - 1]
    return f"{weekday} {moment.day} {month}" + (f" {moment.year}" if year else "")


@dataclass(frozen=True)
class TimeText:
    clock: Clock | None

    def moment(self, ticks: int) -> str:
        """Such as `Mon 4 Jan 06:00`; the year shows when it is not the plan's first."""
        if self.clock is None:
            return self.duration(ticks)
        try:
            moment = self.clock.moment(ticks)
        except OverflowError:
            return self.duration(ticks)
        time = f"{moment:%H:%M:%S}" if self.clock.unit == "seconds" else f"{moment:%H:%M}"
        return f"{date_text(moment, moment.year != self.clock.start.year)} {time}"

    def deadline(self, ticks: int) -> str:
        """Like `moment`, but midnight belongs to the day that it ends: `Mon 4 Jan 24:00`."""
        if self.clock and (day := self.clock.day_ending_at(ticks)):
            time = "24:00:00" if self.clock.unit == "seconds" else "24:00"
            return f"{date_text(day, day.year != self.clock.start.year)} {time}"
        return self.moment(ticks)

    def due_date(self, ticks: int) -> str:
        """Like `deadline`, but the end of a day is only that day, as on an order."""
        if self.clock and (day := self.clock.day_ending_at(ticks)):
            return date_text(day, day.year != self.clock.start.year)
        return self.moment(ticks)

    def duration(self, ticks: int | Fraction) -> str:
        """Hours are the largest part, since a day of work is not 24 of them; a plan kept in days counts days."""
        if self.clock is None:
            return number_text(Decimal(round(ticks)) / TICKS_PER_UNIT)
        if self.clock.unit == "days":
            return f"{number_text(Decimal(round(ticks)) / TICKS_PER_UNIT)} d"
        exact = abs(Fraction(ticks)) * SECONDS_IN[self.clock.unit] / TICKS_PER_UNIT
        if self.clock.unit == "hours" and abs(exact - 60 * round(exact / 60)) < 2:
            exact = Fraction(60 * round(exact / 60))  # a third of an hour is stored as 0.333
        minutes, seconds = divmod(exact if self.clock.unit == "seconds" or exact < 1 else round(exact), 60)
        parts = ((minutes // 60, "h"), (minutes % 60, "min"), (float(seconds), "s"))
        text = " ".join(f"{number_text(amount)} {unit}" for amount, unit in parts if amount) or "0 min"
        return f"-{text}" if ticks < 0 else text

    def figure(self, figures: Figures, objective: str) -> str:
        value = getattr(figures, objective)
        return str(value) if objective == "late_jobs" else self.duration(value)
