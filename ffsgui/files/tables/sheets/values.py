"""Reads cells as names and amounts. What one cell leaves open, the others may settle; else the user is asked."""

import math
import re
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from decimal import Decimal

from ffsgui.files.tables.choices import DECIMAL_MARKS, Choices
from ffsgui.files.tables.findings import Findings
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.foreign_words import english_duration
from ffsgui.files.tables.headers.vocabulary import fold, plain_words
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.sheets.sheet import Broken, Cell, Formatted, cell_text, shown_text
from ffsgui.files.tables.sheets.time_zones import without_zone
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.typed_dates import DAY_FIRST, date_readings
from ffsgui.model.typed_text import duration_seconds, number_readings, parse_number

PLAIN_NUMBER = re.compile(r"-?\d{1,15}(?:\.\d{1,2}|\.\d{4,20})?")
_NUMBER_INSIDE = re.compile(r"\d[\d.,]*\d")
_WITH_UNIT = re.compile(r"[\d\s.,]*\d\s*([^\W\d]\w*\.?)")

_NO_DATE = re.compile(r"(?:9999\D12\D31|(?:31\D12|12\D31)\D9999|0+\D00\D0+)(?:[ T].*)?")
_DOTTED_HOUR = re.compile(r"(?:[01]?\d|2[0-4])\.[0-5]\d")


Column = tuple[Table, int]


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, str) and len(cell) < 5 and cell.lower() in words.NO_VALUE)


def is_no_date(cell: Cell) -> bool:
    """Empty, or what business systems write instead: the last day of 9999, or zeros."""
    if isinstance(cell, date):
        return cell.year == 9999
    return is_blank(cell) or (isinstance(cell, str) and _NO_DATE.fullmatch(cell) is not None)


def looks_like_date(cell: Cell) -> bool:
    if isinstance(cell, str):
        return not PLAIN_NUMBER.fullmatch(cell) and bool(date_readings(without_zone(cell)[0]))
    return isinstance(cell, date)


def time_of_day(cell: Cell, dotted: bool = True) -> timedelta | None:
    """Such as `14:30`, `2 pm` or an Excel time cell. Where it may be `dotted`, also `14.30`."""
    text = shown_text(cell) if isinstance(cell, Formatted) else cell_text(cell)
    if _DOTTED_HOUR.fullmatch(text) and not dotted:
        return None
    typed = date_readings(f"2000-01-01 {text}").get(DAY_FIRST)
    return typed.moment - datetime(2000, 1, 1) if typed and typed.has_time else None


def has_dotted_hours(cells: Iterable[Cell]) -> bool:
    """Whether all are like `09.00` and `14.30`. No number has that zero in front."""
    texts = [shown_text(cell) for cell in cells if not is_blank(cell)]
    return all(map(_DOTTED_HOUR.fullmatch, texts)) and any(re.match(r"0\d", text) for text in texts)


def check_whole(cell: Cell) -> None:
    if isinstance(cell, Broken):
        if cell.code:
            raise ProblemError(tr("The cell shows the error {code}. Correct it, or empty it.").format(code=cell.code))
        raise ProblemError(tr("The formula has no stored value. Open the file in Excel and save it again."))


def label(cell: Cell) -> str:
    """A name, or nothing for an empty cell."""
    check_whole(cell)
    return cell_text(cell)


def plain_number(amount: Decimal) -> float:
    return int(amount) if amount == int(amount) else float(amount)


class Numbers:
    """Reads the `columns` that hold amounts. Those of `quantities` may have their unit in each cell, as in `500 kg`."""

    def __init__(
        self, columns: list[Column], choices: Choices, findings: Findings, quantities: Iterable[Column] = ()
    ) -> None:
        self._units = {column: _common_unit(*column) for column in quantities}
        self._columns = columns
        self._answer = choices.decimal
        self._findings = findings
        self._marks: dict[Column, set[str]] = {}
        self._wholes: dict[Column, int] = {}

    def number(self, table: Table, row: int, column: int) -> Decimal:
        cell = table.rows[row][column]
        check_whole(cell)
        if isinstance(cell, str):
            if PLAIN_NUMBER.fullmatch(cell):
                return Decimal(cell)
            return parse_number(self._bare(cell, (table, column)), self._mark(table, row, column))
        if isinstance(cell, bool) or not isinstance(cell, int | float) or not math.isfinite(cell):
            raise ProblemError(tr("'{text}' is not a number.").format(text=cell_text(cell)))
        return Decimal(str(cell))

    def count(self, table: Table, row: int, column: int) -> Decimal:
        """A number of pieces, which raises no question: `1,500` is the whole number, unless its column says not."""
        cell = table.rows[row][column]
        readings = number_readings(self._bare(cell, (table, column))) if isinstance(cell, str) else {}
        if len(set(readings.values())) < 2 or self._answer or len(self._marks_in((table, column))) == 1:
            return self.number(table, row, column)
        message = tr("In column '{column}', a point or comma before three digits was read as thousands.")
        self._findings.note(message.format(column=table.column_name(column)))
        return max(readings.values())

    def share(self, table: Table, row: int, column: int) -> Decimal:
        """Of `80%`, `80` or `0.8`."""
        cell = table.rows[row][column]
        if isinstance(cell, str) and cell.endswith("%"):
            return parse_number(cell[:-1]) / 100
        is_share = isinstance(cell, Formatted) and cell.spec.endswith("%")
        return self.number(table, row, column) / (1 if is_share else self._whole((table, column)))

    def _whole(self, column: Column) -> int:
        """What stands for all of it: 100, or 1 in a column such as 0.25, 0.5, 1."""
        if column not in self._wholes:
            texts = {shown_text(cell) for cell in column[0].filled_columns[column[1]]}
            bare = [text for text in texts if re.fullmatch(r"[\d.,]+", text) and text.strip("0.,")]
            are_fractions = bare and all(re.fullmatch(r"0?[.,]\d+|1([.,]\d*)?", text) for text in bare)
            self._wholes[column] = 1 if are_fractions else 100
            if are_fractions:
                message = tr("In column '{column}', 1 was read as 100%.")
                self._findings.note(message.format(column=column[0].column_name(column[1])))
        return self._wholes[column]

    def seconds(self, table: Table, row: int, column: int) -> Decimal | None:
        """The duration in a cell that names its own unit."""
        cell = table.rows[row][column]
        if isinstance(cell, timedelta):
            return Decimal(str(cell.total_seconds()))
        if not isinstance(cell, str) or not names_its_unit(cell):
            return None
        if re.fullmatch(r"\d+ days?,? \d+:\d\d:\d\d", cell):  # as Python and pandas write 24 h or more
            return sum(
                (duration_seconds(part) or Decimal(0) for part in cell.replace(",", "").rsplit(" ", 1)), Decimal()
            )
        if cell.count(":") == 1 and re.search(r"(?<!:)\bmm?:ss", table.headers[column], re.IGNORECASE):
            minutes, seconds = cell.split(":")
            cell = f"{minutes} min {seconds} s"
        mark = self._mark(table, row, column)
        found = duration_seconds(cell, mark)
        return duration_seconds(english_duration(cell), mark) if found is None else found

    def _bare(self, text: str, column: Column) -> str:
        return text.removesuffix(self._units.get(column, "")).strip("$€£ \xa0")

    def _mark(self, table: Table, row: int, column: int) -> str:
        text = cell_text(table.rows[row][column])
        doubtful = next((it for it in _NUMBER_INSIDE.findall(text) if len(set(number_readings(it).values())) > 1), "")
        if not doubtful:
            return "."
        marks = self._marks_in((table, column)) or set().union(*map(self._marks_in, self._columns))
        if len(marks) == 1 and not self._answer:
            return next(iter(marks))
        readings, place = number_readings(doubtful), table.place(row, column)
        options = {name: f"{readings[mark].normalize():f}" for name, mark in DECIMAL_MARKS.items()}
        answer = self._answer
        if not answer and not marks and table.sheet.delimiter == "," and "." in doubtful:
            answer = "point"
            if "decimal" not in self._findings.questions:
                message = tr("{place}: '{text}' was read with a decimal point, as is usual between commas.")
                self._findings.note(message.format(place=place, text=doubtful))
        question = tr("Which number is '{text}'?").format(text=doubtful)
        return DECIMAL_MARKS[self._findings.ask("decimal", place, question, options, answer)]

    def _marks_in(self, column: Column) -> set[str]:
        """The decimal marks of the numbers that can be read in one way only."""
        if column not in self._marks:
            texts = {cell for cell in column[0].column(column[1]) if isinstance(cell, str) and not cell.isdecimal()}
            shapes = {re.sub("[1-9]", "1", it) for text in texts for it in _NUMBER_INSIDE.findall(text)}
            self._marks[column] = {mark for it in map(number_readings, shapes) if len(it) == 1 for mark in it}
        return self._marks[column]


def _common_unit(table: Table, column: int) -> str:
    """The one unit that the cells name, unless their header names another."""
    texts = (cell for cell in table.filled_columns[column] if isinstance(cell, str))
    units = {match[1] for text in texts if (match := _WITH_UNIT.fullmatch(text))}
    stated = words.QUANTITY_UNITS.intersection(plain_words(table.headers[column]))
    unit = units.pop() if len(units) == 1 else ""
    return unit if fold(unit).rstrip(".") in (stated or words.QUANTITY_UNITS) else ""


def names_its_unit(cell: Cell) -> bool:
    if isinstance(cell, str):
        return ":" in cell or (re.search(r"[^\W\d_eE]|['’′´\"″]$", cell) is not None)
    return isinstance(cell, timedelta)
