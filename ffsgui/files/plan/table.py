"""A table that knows what its values mean, so that each output can show them its own way."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from ffsgui.model.clock import Clock
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.time_text import TimeText, number_text

Kind = Literal["text", "number", "moment", "deadline", "duration"]
Value = str | int | float | Decimal | date | None

_UNIT_SIGNS = {"seconds": "s", "minutes": "min", "hours": "h", "days": "d"}
_EXACT = Context(prec=60)


class Column(NamedTuple):
    """`of` takes an item to its cell: ticks for any time, and `None` for a blank.

    A narrow page does without `minor` columns. It may write a `movable` one, which tells of the job, beneath its row.
    """

    heading: str
    kind: Kind
    of: Callable[[Any], Any]
    minor: bool = False
    movable: bool = False


@dataclass(frozen=True)
class Table:
    """A row per item. Cells are worked out when asked for, so a long table can be paged at no cost.

    On paper, an item's `remark` stands out beneath its row.
    """

    title: str
    columns: tuple[Column, ...]
    items: Sequence[Any]
    clock: Clock | None
    remark: Callable[[Any], str | None] = lambda _: None

    def value_headings(self) -> list[str]:
        return [with_unit(column.heading, column.kind, self.clock) for column in self.columns]

    def values(self, item: Any) -> list[Value]:
        """A row to calculate with."""
        return [cell_value(column.of(item), column.kind, self.clock) for column in self.columns]

    def text(self, item: Any, column: Column) -> str:
        """A cell to read."""
        return cell_text(column.of(item), column.kind, self.clock)


def with_unit(heading: str, kind: Kind, clock: Clock | None) -> str:
    return f"{heading} ({_UNIT_SIGNS[clock.unit]})" if clock and kind == "duration" else heading


def cell_value(cell: Any, kind: Kind, clock: Clock | None) -> Value:
    """Durations are exact numbers in the plan's unit, and so are moments without a clock.

    A deadline at the end of a day is that day's bare date.
    """
    if cell is None or kind in ("text", "number"):
        return cell
    if kind == "deadline" and clock and (day := clock.day_ending_at(cell)):
        return day
    if kind != "duration" and clock:
        try:
            moment = clock.moment(cell)
            return moment if clock.unit == "seconds" else (moment + timedelta(seconds=0.5)).replace(microsecond=0)
        except OverflowError:
            return TimeText(clock).moment(cell)
    if cell % TICKS_PER_UNIT == 0:
        return cell // TICKS_PER_UNIT
    exact = Fraction(cell, TICKS_PER_UNIT)
    return _EXACT.divide(exact.numerator, exact.denominator)


def cell_text(cell: Any, kind: Kind, clock: Clock | None) -> str:
    if cell is None or kind == "text":
        return cell or ""
    if kind == "number":
        return number_text(cell)
    text = TimeText(clock)
    return {"moment": text.moment, "deadline": text.due_date, "duration": text.duration}[kind](cell)
