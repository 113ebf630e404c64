"""Tables as an Excel workbook: text stays text, dates are real dates, headers stay in view."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from itertools import count
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from xlsxwriter import Workbook
    from xlsxwriter.format import Format
    from xlsxwriter.worksheet import Worksheet

Cell = str | bool | int | float | Decimal | datetime | date | time | timedelta | None

_LONGEST_NAME = 31
_NOT_IN_NAMES = re.compile(r"[\[\]:*?/\\\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_NARROWEST, _WIDEST = 9, 50
_ROWS_MEASURED = 500
_A4 = 9
_FIRST_EXCEL_DAY = (1900, 3)  # Excel has no earlier dates, and miscounts the first two months of 1900
_TEXT_STYLE = {"num_format": "@", "align": "left", "indent": 1}  # clear of a number in the column before
_HEADER_STYLE = {"bold": True, "bg_color": "#E4E9F2", "bottom": 1, **_TEXT_STYLE}


@dataclass(frozen=True)
class Sheet:
    """`name` is made valid and unique. A `title` takes the row above the header. `header` may be empty."""

    name: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    title: str = ""
    frozen_columns: int = 0
    filtered: bool = False


def workbook_bytes(sheets: Sequence[Sheet], on_sheet: Callable[[float], None] | None = None) -> bytes:
    """The .xlsx file. `on_sheet` hears the fraction done, and may raise to cancel."""
    from xlsxwriter import Workbook  # not at the top, where it would delay the window

    content = io.BytesIO()
    workbook = Workbook(content, {"in_memory": True})
    writer = _SheetWriter(workbook)
    for index, (name, sheet) in enumerate(zip(sheet_names(it.name for it in sheets), sheets, strict=True)):
        if on_sheet:
            on_sheet(index / len(sheets))
        writer.write(workbook.add_worksheet(name), sheet)
    workbook.close()
    return content.getvalue()


def sheet_names(wanted: Iterable[str]) -> list[str]:
    """The nearest names that Excel accepts: short, free of some signs, and distinct in any letter case."""
    names, taken = [], {"history"}
    for name in wanted:
        for number in count(1):
            suffix = f" ({number})" if number > 1 else ""
            stem = _cut(_NOT_IN_NAMES.sub(" ", name).strip(" '"), _LONGEST_NAME - len(suffix)).strip(" '")
            if (candidate := (stem or "Sheet") + suffix).casefold() not in taken:
                break
        taken.add(candidate.casefold())
        names.append(candidate)
    return names


def _cut(text: str, length: int) -> str:
    """Excel counts UTF-16 units, so an emoji takes two."""
    return text.encode("utf-16-le")[: 2 * length].decode("utf-16-le", "ignore")


class _SheetWriter:
    def __init__(self, workbook: Workbook) -> None:
        self._workbook = workbook
        self._title = workbook.add_format({"bold": True, "font_size": 14, "num_format": "@"})
        self._header = workbook.add_format(_HEADER_STYLE)
        self._number_header = workbook.add_format({**_HEADER_STYLE, "align": "right", "indent": 0})
        self._filtered_number_header = workbook.add_format({**_HEADER_STYLE, "align": "right", "indent": 2})
        self._text = workbook.add_format(_TEXT_STYLE)
        self._time_formats: dict[str, Format] = {}

    def write(self, target: Worksheet, sheet: Sheet) -> None:
        top = bool(sheet.title) + bool(sheet.header)
        if sheet.title:
            _write_text(target, 0, 0, sheet.title, self._title)
        for row, cells in enumerate(sheet.rows, top):
            for column, cell in enumerate(cells):
                self._write_cell(target, row, column, cell)
        self._write_header(target, sheet, top - 1)
        for column, width in enumerate(_widths(sheet)):
            target.set_column(column, column, width)
        if top or sheet.frozen_columns:
            target.freeze_panes(top, sheet.frozen_columns)
        target.set_paper(_A4)
        target.set_landscape()
        target.fit_to_pages(1, 0)

    def _write_header(self, target: Worksheet, sheet: Sheet, row: int) -> None:
        on_right = self._filtered_number_header if sheet.filtered else self._number_header  # beside the filter's button
        for column, heading in enumerate(sheet.header):
            below = (cells[column] for cells in sheet.rows[:_ROWS_MEASURED] if column < len(cells))
            on_left = isinstance(next((cell for cell in below if cell is not None), ""), str)
            _write_text(target, row, column, heading, self._header if on_left else on_right)
        if sheet.header:
            target.repeat_rows(row)
            if sheet.filtered:
                target.autofilter(row, 0, row + len(sheet.rows), len(sheet.header) - 1)

    def _write_cell(self, target: Worksheet, row: int, column: int, cell: Cell) -> None:
        if cell is None or cell == "":
            return
        if isinstance(cell, str):
            _write_text(target, row, column, cell, self._text)
        elif isinstance(cell, bool):
            target.write_boolean(row, column, cell)
        elif isinstance(cell, int | float | Decimal):
            target.write_number(row, column, cell)
        elif isinstance(cell, date) and (cell.year, cell.month) < _FIRST_EXCEL_DAY:
            _write_text(target, row, column, str(cell), self._text)
        else:
            pattern = _time_pattern(cell)
            if pattern not in self._time_formats:
                self._time_formats[pattern] = self._workbook.add_format({"num_format": pattern})
            target.write_datetime(row, column, cell, self._time_formats[pattern])


def _write_text(target: Worksheet, row: int, column: int, text: str, style: Format) -> None:
    text = text.encode(errors="replace").decode()
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would pass this on as its own markup
        target.write_rich_string(row, column, text[:1], text[1:2], text[2:], style)
    else:
        target.write_string(row, column, text, style)


def _time_pattern(cell: datetime | date | time | timedelta) -> str:
    if isinstance(cell, timedelta):
        return "[h]:mm:ss" if cell.seconds % 60 else "[h]:mm"
    if not isinstance(cell, datetime | time):
        return "yyyy-mm-dd"
    clock = "hh:mm:ss" if cell.second else "hh:mm"
    return clock if isinstance(cell, time) else f"yyyy-mm-dd {clock}"


def _widths(sheet: Sheet) -> list[int]:
    lengths = {column: len(heading) + sheet.filtered for column, heading in enumerate(sheet.header)}
    step = len(sheet.rows) // _ROWS_MEASURED + 1
    for cells in (*sheet.rows[::step], *sheet.rows[-1:]):
        for column, cell in enumerate(cells):
            lengths[column] = max(lengths.get(column, 0), _shown_length(cell))
    return [min(_WIDEST, max(_NARROWEST, lengths[column] + 4)) for column in range(len(lengths))]


def _shown_length(cell: Cell) -> int:
    if isinstance(cell, timedelta):
        return len(str(cell.days * 24)) + len(":00:00")
    if isinstance(cell, datetime | time):
        return len(_time_pattern(cell))
    return 0 if cell is None else len(str(cell))
