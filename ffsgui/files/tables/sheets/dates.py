"""Reads cells as dates. What one cell leaves open, the others may settle; else the user is asked."""

import re
from collections.abc import Callable, Iterator
from datetime import date, datetime, time, timedelta

from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.findings import Findings, Place
from ffsgui.files.tables.headers.vocabulary import plain_words
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.sheets.sheet import Cell, cell_text
from ffsgui.files.tables.sheets.time_zones import wall_clock_shifts, without_zone
from ffsgui.files.tables.sheets.values import PLAIN_NUMBER, Column, is_no_date
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.time_text import date_text
from ffsgui.model.typed_dates import DAY_FIRST, MONTH_FIRST, TypedDate, date_readings

_COMPACT_DATE = re.compile(r"20\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])")
_EXCEL_EPOCH = datetime(1899, 12, 30)
_USUAL_DAY, _USUAL_DAYS = datetime(2035, 1, 1), 20 * 365


class Dates:
    """The dates in the `columns`, by cell. Other cells there are numbers, or faults.

    Unless `literal`, the habits of exports are allowed for: 20270114, a day's number, 00:00 for no time at all.
    `is_expected` may tell which way round day and month are written, where the dates themselves do not.
    """

    def __init__(
        self,
        columns: list[Column],
        choices: Choices,
        findings: Findings,
        literal: bool = False,
        is_expected: Callable[[TypedDate], bool] | None = None,
    ) -> None:
        self._findings, self._literal, self._is_expected = findings, literal, is_expected
        self._near = (choices.now or choices.clock.start) if choices.clock else choices.start
        self._year_from = self._near or choices.now  # for dates that are written without one
        cells = (cell for cell in _cells(columns) if isinstance(cell, str) and not PLAIN_NUMBER.fullmatch(cell))
        texts = {cell: date_readings(cell if literal else without_zone(cell)[0], self._year_from) for cell in cells}
        self._texts = {text: readings for text, readings in texts.items() if readings}
        self._leave_zones(columns, choices)
        self._order = self._settle_order(columns, choices.dates)
        self.found = {column: self._read_column(*column) for column in columns}

    def check_order(self, cell: Cell) -> None:
        if isinstance(cell, str) and cell in self._texts and self._order not in self._texts[cell]:
            message = tr("'{text}' has day and month the other way round from the other dates.")
            raise ProblemError(message.format(text=cell))

    def _leave_zones(self, columns: list[Column], choices: Choices) -> None:
        zoned = {text: next(iter(it.values())).moment for text, it in self._texts.items() if without_zone(text)[1]}
        if zoned:
            shifts = wall_clock_shifts(zoned, _place_of(next(iter(zoned)), columns), choices, self._findings)
            for text, shift in shifts.items():
                self._texts[text] = {
                    key: it._replace(moment=it.moment + shift) for key, it in self._texts[text].items()
                }

    def _settle_order(self, columns: list[Column], answer: str | None) -> str:
        doubtful = next((text for text, it in self._texts.items() if len(set(it.values())) > 1), None)
        orders = [order for readings in self._texts.values() if len(readings) == 1 for order in readings]
        if doubtful and not orders:  # a column that is otherwise unused may tell
            others = [(table, at) for table in {it for it, _ in columns} for at in range(len(table.headers))]
            texts = (it for it in _cells(others) if isinstance(it, str) and re.match(r"\d\d?([-./])\d\d?\1\d\d", it))
            orders = [order for readings in map(date_readings, texts) if len(readings) == 1 for order in readings]
        if doubtful and not orders and (is_expected := self._is_expected):
            pairs = [it for it in self._texts.values() if len(set(it.values())) > 1]
            hits = {order: sum(is_expected(it[order]) for it in pairs) for order in (DAY_FIRST, MONTH_FIRST)}
            orders = [order for order, count in hits.items() if count > 2 * min(hits.values())]
        if not doubtful or (len(set(orders)) == 1 and not answer):
            return max((DAY_FIRST, MONTH_FIRST), key=orders.count)
        place = _place_of(doubtful, columns)
        options = {order: date_text(it.moment, year=True) for order, it in self._texts[doubtful].items()}
        return self._findings.ask("dates", place, tr("Which date is '{text}'?").format(text=doubtful), options, answer)

    def _read_column(self, table: Table, column: int) -> dict[Cell, TypedDate]:
        cells = [cell for cell in dict.fromkeys(table.column(column)) if not is_no_date(cell)]
        found = {cell: typed for cell in cells if (typed := self._read(cell))}
        if self._literal:
            return found
        expected = bool(found) or bool({"date", "fecha"}.intersection(plain_words(table.headers[column])))
        expected = expected or (len(cells) > 1 and all(serial_date(it, _USUAL_DAY, _USUAL_DAYS // 2) for it in cells))
        if serials := self._serial_dates([cell for cell in cells if cell not in found], expected):
            message = tr("The numbers in column '{column}' were read as Excel dates.")
            self._findings.note(message.format(column=table.column_name(column)))
            found |= serials
        if all(typed.moment.time() == time() for typed in found.values()):  # exports write a bare date as 00:00
            return {cell: it._replace(has_time="24:00" in cell_text(cell)) for cell, it in found.items()}
        return found

    def _read(self, cell: Cell) -> TypedDate | None:
        if isinstance(cell, datetime):
            return TypedDate(datetime.combine(cell.date(), cell.time()), True)
        if isinstance(cell, date):
            return TypedDate(datetime.combine(cell, time()), False)
        if isinstance(cell, str) and cell in self._texts:
            return self._texts[cell].get(self._order) or next(iter(self._texts[cell].values()))
        text = cell_text(cell)
        if not self._literal and _COMPACT_DATE.fullmatch(text):
            return date_readings(f"{text[:4]}-{text[4:6]}-{text[6:]}").get(DAY_FIRST)
        return None

    def _serial_dates(self, cells: list[Cell], dates_expected: bool) -> dict[Cell, TypedDate]:
        """All of the cells or none, and close to the plan's start or at least to each other."""
        near = self._near
        if cells and not near and dates_expected and (first := serial_date(cells[0], _USUAL_DAY, _USUAL_DAYS)):
            near = first.moment
        found = {cell: typed for cell in cells if near and (typed := serial_date(cell, near))}
        return found if len(found) == len(cells) else {}


def serial_date(cell: Cell, near: datetime, within_days: int = 1000) -> TypedDate | None:
    """A date that lost its format is a number of days, about 46,000."""
    text = cell_text(cell).replace(",", ".")
    if not re.fullmatch(r"\d{5}(\.\d+)?", text):
        return None
    moment = _EXCEL_EPOCH + timedelta(minutes=round(float(text) * 1440))
    return TypedDate(moment, not float(text).is_integer()) if abs((moment - near).days) < within_days else None


def _place_of(text: str, columns: list[Column]) -> Place:
    table, column = next(it for it in columns if text in it[0].column(it[1]))
    return table.place(table.column(column).index(text), column)


def _cells(columns: list[Column]) -> Iterator[Cell]:
    return iter(dict.fromkeys(cell for table, column in columns for cell in table.column(column)))
