"""Settles the unit and the clock of an import, and reads cells as ticks."""

import re
from collections.abc import Callable, Sequence
from datetime import datetime, time, timedelta
from decimal import Decimal

from ffsgui.files.tables.build.clock_faces import ClockFaces
from ffsgui.files.tables.build.drafts import Rate
from ffsgui.files.tables.build.working_hours import proposed_start
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, Place
from ffsgui.files.tables.headers.foreign_words import english_duration, unit_in_cell
from ffsgui.files.tables.headers.vocabulary import fold, header_words, plain_words, read_header
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.mapping import WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.sheets.dates import Dates
from ffsgui.files.tables.sheets.sheet import Cell, cell_text
from ffsgui.files.tables.sheets.values import (
    Column,
    Numbers,
    is_blank,
    is_no_date,
    label,
    looks_like_date,
    names_its_unit,
    plain_number,
)
from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.product import Speed
from ffsgui.model.ticks import TICKS_PER_UNIT, to_ticks
from ffsgui.model.time_text import date_text, unit_names
from ffsgui.model.typed_dates import TypedDate, date_readings
from ffsgui.model.typed_text import UNIT_OF_WORD, duration_seconds

_MOMENTS = (Role.DUE, Role.RELEASE)
_DURATIONS = (*WORK_ROLES, Role.SETUP, Role.TRANSFER, Role.FIXED_TIME)
_PERIODS = {"shift", "week", "month", "weekly", "monthly", "turno", "semana", "mes", "semanal", "mensual"}
_TWO_MEANINGS = re.compile(r"[.,]\d{3}|:")  # what 1,500 and 1:30 mean goes by their column
_LEAST_EFFICIENCY = Decimal("0.01")
_NOISE = Decimal("1e-6")  # ticks; what a spreadsheet's binary fractions add


class Times:
    """`unit` is the problem's, and `None` where all times are plain numbers.

    With `doubts_quantities`, one such as `1,500` is a question, since a time depends on it.
    """

    def __init__(self, mappings: Sequence[Mapping], choices: Choices, findings: Findings) -> None:
        def columns(*roles: Role) -> list[Column]:
            return [
                (it.table, column) for it in mappings for column in it.columns(*roles) if not it.holds_flags(column)
            ]

        self._findings = findings
        self._faces = ClockFaces(columns(*_DURATIONS), columns(*_MOMENTS), choices, findings)
        self._known: dict[tuple[Cell, str | None], int] = {}
        self.rounded = False
        self.has_quantities = bool(columns(Role.QUANTITY))
        self.doubts_quantities = not columns(Role.TIME) or bool(columns(Role.PIECE_TIME, Role.SPEED))
        if choices.known and all(float(job.quantity or 0.5).is_integer() for job in choices.known.jobs[:100]):
            self.doubts_quantities = False  # yesterday's were whole numbers too
        amounts = (Role.QUANTITY, Role.BASE_QUANTITY, Role.WEIGHT) if self.doubts_quantities else (Role.WEIGHT,)
        self.numbers = Numbers(
            columns(*_MOMENTS, *_DURATIONS, *amounts), choices, findings, columns(Role.QUANTITY, Role.BASE_QUANTITY)
        )
        self._dates = Dates(columns(*_MOMENTS), choices, findings, is_expected=_among_due_dates(choices.known))
        self._per_period = {it for it in columns(Role.SPEED) if header_words(it[0].headers[it[1]]) & _PERIODS}
        self._unit_columns = {
            (it.table, column): _unit_column(it, column)
            for it in mappings
            if Role.UNIT in it.roles
            for column in it.columns(*_DURATIONS, *_MOMENTS)
        }
        self._stated = {
            (it.table, column): _stated_unit(it, column)
            for it in mappings
            for column in it.columns(*_DURATIONS, *_MOMENTS)
            if not it.holds_flags(column)
        }
        start = (
            choices.clock.start if choices.clock else choices.start or self._default_start(choices, columns(Role.DUE))
        )
        self._bare_unit, self.unit = self._settle_unit(choices, needed=start is not None)
        self.clock = Clock(start, self.unit) if start and self.unit else None

    def unit_at(self, table: Table, row: int, column: int) -> str | None:
        """The unit of a bare number in this cell."""
        if (table, column) in self._per_period and self.unit:
            raise ProblemError(tr("A shift, a week or a month has no known length here. Give the speed per hour."))
        if (unit := self._stated[table, column]) or (table, column) not in self._unit_columns:
            return unit or self._bare_unit
        word = fold(label(table.rows[row][self._unit_columns[table, column]]))
        if word and not unit_in_cell(word):
            raise ProblemError(tr("'{text}' is not a unit of time.").format(text=word))
        return unit_in_cell(word) or self._bare_unit

    def efficiency(self, table: Table, row: int, column: int) -> Decimal:
        if is_blank(table.rows[row][column]):
            return Decimal(1)
        if not _LEAST_EFFICIENCY <= (share := self.numbers.share(table, row, column)) <= 10:
            raise ProblemError(tr("An efficiency must be between 1% and 1000%."))
        return share

    def ticks(self, amount: Decimal, unit: str | None) -> int:
        if unit and self.unit and unit != self.unit:
            amount = amount * SECONDS_IN[unit] / SECONDS_IN[self.unit]
        ticks = to_ticks(amount)
        self.rounded = self.rounded or abs(ticks - amount * TICKS_PER_UNIT) > _NOISE
        return ticks

    def speed(self, rate: Rate, product: str | None) -> Speed:
        """A problem without a clock has no unit to convert to, so its speeds are plain numbers."""
        time, unit = rate.time, rate.unit
        if self.clock is None:
            time, unit = time * SECONDS_IN[unit] / SECONDS_IN[self.unit] if unit and self.unit else time, None
        quantity = None if rate.quantity is None else plain_number(rate.quantity)
        return Speed(product=product, quantity=quantity, time=plain_number(time), unit=unit)

    def amount(self, table: Table, row: int, column: int) -> tuple[Decimal, str | None]:
        """The cell's duration, which may be negative, and its unit."""
        cell = table.rows[row][column]
        if (seconds := self._faces.dotted_seconds(table, row, column)) is not None:
            return seconds, "seconds"
        if (seconds := self.numbers.seconds(table, row, column)) is not None:
            is_shorter = self._stated[table, column] in ("minutes", "seconds") and self._faces.has_minutes_first(
                table, row, column
            )
            return seconds / (60 if is_shorter else 1), "seconds"
        if looks_like_date(cell):
            raise ProblemError(tr("'{text}' is a date, not a length of time.").format(text=cell_text(cell)))
        return self.numbers.number(table, row, column), self.unit_at(table, row, column)

    def duration(self, table: Table, row: int, column: int) -> int | None:
        """`None` for an empty cell."""
        cell = table.rows[row][column]
        key = cell, self._stated[table, column] or self.unit_at(table, row, column)
        if (known := self._known.get(key)) is not None and not isinstance(cell, bool) and not self._faces.dotted:
            return known
        if is_blank(cell):
            return None
        amount, unit = self.amount(table, row, column)
        if amount < 0:
            raise ProblemError(
                tr("'{text}' is negative, which a length of time cannot be.").format(text=cell_text(cell))
            )
        ticks = self.ticks(amount, unit)
        has_one_meaning = isinstance(cell, int | float) or (isinstance(cell, str) and not _TWO_MEANINGS.search(cell))
        if has_one_meaning:
            self._known[key] = ticks
        return ticks

    def moment(self, table: Table, row: int, column: int, deadline: bool, at: timedelta | None = None) -> int | None:
        """A date without a time means the time `at`; else that day's end for a `deadline`, and its start otherwise."""
        cell, dates = table.rows[row][column], self._dates.found[table, column]
        if is_no_date(cell):
            return None
        if self.clock and cell in dates:
            self._dates.check_order(cell)
            if at is not None and not dates[cell].has_time:
                return self.clock.ticks_at(dates[cell].moment + at)
            if deadline and not dates[cell].has_time:
                of_week = tr("A due week means the end of its Sunday.")
                self._findings.note(
                    of_week if dates[cell].days > 1 else tr("A due date without a time means the end of that day.")
                )
            return self.clock.ticks_at(dates[cell].deadline if deadline else dates[cell].moment)
        label(cell)
        try:
            amount, unit = self.amount(table, row, column)
        except ProblemError:
            raise _not_a_date(cell_text(cell), bool(dates)) from None
        if len(dates) > 1 or (dates and ":" in cell_text(cell)):
            raise _not_a_date(cell_text(cell), True)
        if (
            self.clock
            and (":" in cell_text(cell) or (table, column) in self._faces.dotted)
            and 0 <= amount < SECONDS_IN["days"]
        ):
            self._findings.note(tr("A time of day without a date lies on the plan's first day."))
            midnight = datetime.combine(self.clock.start.date(), time())
            return self.clock.ticks_at(midnight + timedelta(seconds=float(amount)))
        return self.ticks(amount, unit)

    def _default_start(self, choices: Choices, due_columns: list[Column]) -> datetime | None:
        moments = [it.moment for dates in self._dates.found.values() for it in dates.values()]
        if not moments:
            return None
        first = min(moments)
        if choices.now:
            dues = [it.moment for column in due_columns for it in self._dates.found[column].values()]
            return proposed_start(moments, dues, choices.calendar.shifts if choices.calendar else None, choices.now)
        message = tr("The plan starts on {day} at 00:00, the earliest due or release date.")
        self._findings.note(message.format(day=date_text(first, year=True)))
        return datetime.combine(first.date(), time())

    def _settle_unit(self, choices: Choices, needed: bool) -> tuple[str | None, str | None]:
        """The unit of bare numbers, and the problem's."""
        stated, bare, self_named = self._survey()
        told = min(stated, key=SECONDS_IN.__getitem__, default=None)
        unit = choices.unit or (told if len(stated) == 1 else None)
        if bare and (needed or self_named or stated):
            place, text = bare
            question = tr("In what unit are times such as {text}?").format(text=text)
            if unit and not choices.unit:
                message = tr("{place}: {text} and other times without a unit were read as {unit}, like the rest.")
                self._findings.note(message.format(place=place, text=text, unit=unit_names()[unit]))
            unit = self._findings.ask("unit", place, question, unit_names(), unit)
        own = choices.clock.unit if choices.clock else choices.unit or told or unit
        return unit, own or ("minutes" if self_named or needed else None)

    def _survey(self) -> tuple[set[str], tuple[Place, str] | None, bool]:
        """The units that headers state, the first number without one, and whether any cell names its own."""
        stated = {unit for unit in self._stated.values() if unit}
        bare, self_named = None, False
        for (table, column), unit in self._stated.items():
            dates = self._dates.found.get((table, column), {})
            cells = [cell for cell in dict.fromkeys(table.column(column)) if not is_no_date(cell) and cell not in dates]
            plain = (
                [] if (table, column) in self._faces.dotted else [cell for cell in cells if not names_its_unit(cell)]
            )
            self_named = self_named or (table, column) in self._faces.dotted
            self_named = self_named or any(map(_is_duration, set(cells).difference(plain)))
            if (table, column) in self._unit_columns:
                stated.update(filter(None, map(unit_in_cell, set(table.labels(self._unit_columns[table, column])))))
            elif not unit and not bare and len(dates) < 2:
                first = next((cell for cell in plain if cell_text(cell).strip("0.,")[:1].isdecimal()), None)
                if first is not None:
                    bare = table.place(table.column(column).index(first), column), cell_text(first)
        return stated, bare, self_named


def _among_due_dates(known: Problem | None) -> Callable[[TypedDate], bool] | None:
    if known is None or (clock := known.clock) is None:
        return None
    dues = {job.due for job in known.jobs}
    return lambda typed: clock.ticks_at(typed.deadline) in dues


def _is_duration(cell: Cell) -> bool:
    try:
        return (duration_seconds(cell_text(cell)) or duration_seconds(english_duration(cell_text(cell)))) is not None
    except ProblemError:
        return False


def _unit_column(mapping: Mapping, column: int) -> int:
    """Of several columns of units, the one whose header names this column, or else the next one."""
    units, headers = mapping.columns(Role.UNIT), mapping.table.headers
    named = (it for it in units if header_words(headers[column]) < header_words(headers[it]))
    return next(named, next((it for it in units if it > column), units[-1]))


def _stated_unit(mapping: Mapping, column: int) -> str | None:
    """From the header, or from a title such as 'Times in minutes'."""
    table = mapping.table
    if mapping.kind is not Kind.MATRIX and (unit := read_header(table.headers[column]).unit):
        return unit
    if Role.UNIT in mapping.roles:
        return None
    corner = table.headers[0] if mapping.kind is Kind.MATRIX or table.sideways else table.corner
    name = "" if table.sheet.delimiter else table.sheet.name
    parts = plain_words(f"{table.title} {corner} {name}")
    units = {UNIT_OF_WORD[it] for it in parts if it in ("min", "minutes", "minutos", "hours", "horas", "seconds")}
    units |= {unit for text in (table.title, corner, name) if text.endswith(")") and (unit := read_header(text).unit)}
    titles = map(read_header, (table.title, corner, name))
    units |= {
        it.unit for it in titles if it.unit and it.role is mapping.roles[column] and (corner or it.role is Role.SPEED)
    }
    return units.pop() if len(units) == 1 else None


def _not_a_date(text: str, among_dates: bool) -> ProblemError:
    if date_readings(text, datetime(2000, 1, 1)):
        return ProblemError(tr("'{text}' has no year. Add it, or give the plan's start.").format(text=text))
    if among_dates:
        return ProblemError(tr("'{text}' is not a date. Write it like 2027-01-04 14:30.").format(text=text[:40]))
    return ProblemError(tr("'{text}' is neither a date nor a number.").format(text=text[:40]))
