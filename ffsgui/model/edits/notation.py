"""How times are written in cells, so that what a cell gives out reads back to the same value."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import islice

from ffsgui.model.clock import Clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.time_text import TimeText
from ffsgui.model.typed_dates import DAY_FIRST, date_readings, parse_date
from ffsgui.model.typed_text import duration_seconds, number_readings, parse_duration

SYMBOLS = {"seconds": "s", "minutes": "min", "hours": "h", "days": "d"}
_TEXTS_CONSULTED = 2000


@dataclass(frozen=True)
class Notation:
    """`decimal_mark` and `date_order` are the user's habits. They settle only text that can be read both ways."""

    clock: Clock | None
    decimal_mark: str = "."
    date_order: str = DAY_FIRST

    def suited_to(self, texts: Iterable[str]) -> "Notation":
        """A block that holds `2,5` means one and a half by `1,500`; one with `13/04/2027` puts days first."""
        marks: set[str] = set()
        orders: set[str] = set()
        near = self.clock.start if self.clock else None
        for text in islice((text for text in texts if not text.isdecimal()), _TEXTS_CONSULTED):
            if len(numbers := number_readings(text)) == 1:
                marks |= numbers.keys()
            elif self.clock and len(dates := date_readings(text, near)) == 1:
                orders |= dates.keys()
        return replace(
            self,
            decimal_mark=marks.pop() if len(marks) == 1 else self.decimal_mark,
            date_order=orders.pop() if len(orders) == 1 else self.date_order,
        )

    def number(self, value: float | Decimal) -> str:
        return format(Decimal(str(value)).normalize(), "f").replace(".", self.decimal_mark)

    def units(self, ticks: int) -> str:
        """A bare number in the problem's unit, with which a spreadsheet can calculate."""
        whole, rest = divmod(ticks, TICKS_PER_UNIT)
        return self.number(Decimal(ticks) / TICKS_PER_UNIT) if rest else str(whole)

    def duration(self, ticks: int) -> str:
        if self.clock is None:
            return self.units(ticks)
        text = TimeText(self.clock).duration(ticks)
        with suppress(ProblemError):
            if self.parse_duration(text) == ticks:
                return text
        return f"{self.units(ticks)} {SYMBOLS[self.clock.unit]}"

    def moment(self, ticks: int) -> str:
        """Year first, which every spreadsheet reads the same way."""
        with suppress(OverflowError):
            if self.clock and 1900 <= (moment := self.clock.moment(ticks)).year < 9999:
                if moment.microsecond:
                    return moment.isoformat(" ", "milliseconds")
                return moment.isoformat(" ", "seconds" if moment.second else "minutes")
        return self.units(ticks)

    def deadline(self, ticks: int) -> str:
        """The end of a day is its bare date, since spreadsheets turn 24:00 into the next day."""
        day = self.clock.day_ending_at(ticks) if self.clock else None
        return day.isoformat() if day else self.moment(ticks)

    def parse_duration(self, text: str) -> int:
        has_unit = duration_seconds(text, self.decimal_mark) is not None
        if self.clock is None and has_unit:
            message = tr("'{text}' is not a plain number. For hours and minutes, switch on dates under More.")
            raise ProblemError(message.format(text=text[:40]))
        if self.clock and not has_unit and not number_readings(text):
            raise ProblemError(
                tr("'{text}' is not a duration. Write it like 2 h 15 min or 2:15.").format(text=text[:40])
            )
        if (ticks := parse_duration(text, self.clock, self.decimal_mark)) < 0:
            raise ProblemError(tr("A time may not be negative."))
        return ticks

    def parse_moment(self, text: str, deadline: bool = False) -> int:
        """A date, or a time counted from the plan's start. A date alone is its day's start, or for a `deadline` end."""
        if self.clock is None:
            if date_readings(text):
                raise ProblemError(tr("This plan counts in plain numbers. To type dates, switch them on under More."))
            return parse_duration(text, None, self.decimal_mark)
        if re.fullmatch(r"\d{1,2}:\d\d(:\d\d)?", text):
            raise ProblemError(tr("Give the day too, like 4 Jan {time}.").format(time=text))
        if number_readings(text) or duration_seconds(text, self.decimal_mark) is not None:
            return parse_duration(text, self.clock, self.decimal_mark)
        typed = parse_date(text, self.date_order, self.clock.start)
        return self.clock.ticks_at(typed.deadline if deadline else typed.moment)
