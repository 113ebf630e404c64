"""Values as cells that read back exactly, and records as sheets."""

from collections.abc import Callable, Mapping, Sequence
from datetime import timedelta
from typing import Any

from ffsgui.files.sheet_writer import Cell, Sheet
from ffsgui.files.tables.sheets.dates import serial_date
from ffsgui.files.workbook import form
from ffsgui.model.clock import Clock
from ffsgui.model.fields import FieldKind, fields_of
from ffsgui.model.ticks import from_ticks

FIRST_YEAR = 1902  # Excel's earlier dates cannot be told from durations


def plain_sheet(name: str, rows: Sequence[Sequence[Cell]], more_headers: Sequence[str] = ()) -> Sheet:
    return Sheet(name, (*form.HEADERS[name], *more_headers), rows, frozen_columns=1)


def record_sheet(name: str, records: Sequence[tuple[object, Mapping[str, Cell]]], clock: Clock | None) -> Sheet:
    """A row per record, which comes with its other cells by header. Further fields get a column when in use."""
    kind, usual = form.RECORDS[name], form.HEADERS[name]
    used = (it for it in fields_of(kind) if any(getattr(record, it.key) != it.default for record, _ in records))
    more = [header for field in used if (header := form.header_of(kind, field)) not in usual]
    return keyed_sheet(name, [{**_field_cells(record, clock), **others} for record, others in records], more)


def keyed_sheet(name: str, rows: Sequence[Mapping[str, Cell]], more_headers: Sequence[str] = ()) -> Sheet:
    """Rows with their cells by header. An optional column is written if it holds something."""
    used = (it for it in form.OPTIONAL_HEADERS.get(name, ()) if any(row.get(it) is not None for row in rows))
    more = [*more_headers, *used]
    return plain_sheet(name, [[row.get(header) for header in (*form.HEADERS[name], *more)] for row in rows], more)


def _field_cells(record: object, clock: Clock | None) -> dict[str, Cell]:
    return {
        form.header_of(type(record), field): None if value is None else _WRITERS[field.kind](value, clock)
        for field in fields_of(type(record))
        for value in [getattr(record, field.key)]
    }


def moment_cell(ticks: int, clock: Clock | None) -> Cell:
    """A date where a cell holds it exactly, else the number."""
    if clock is not None:
        try:
            exact = clock.moment(ticks)
            second = (exact + timedelta(milliseconds=500)).replace(microsecond=0)
            if FIRST_YEAR <= second.year < 9999 and clock.ticks_at(second) == ticks:
                return second
        except OverflowError:
            pass
        if serial_date(from_ticks(ticks), clock.start):
            return f"{from_ticks(ticks):.4f}"  # or it would be taken for a date that lost its format
    return from_ticks(ticks)


def number_cell(value: float) -> Cell:
    """A cell keeps 15 digits."""
    return value if float(f"{value:.15g}") == value else repr(value)


def flag_cell(value: bool) -> Cell:
    return form.YES if value else form.NO


_WRITERS: dict[FieldKind, Callable[[Any, Clock | None], Cell]] = {
    FieldKind.TEXT: lambda text, _: form.spelled(text),
    FieldKind.NAMES: lambda names, _: form.spelled_list(names),
    FieldKind.FLAG: lambda flag, _: flag_cell(flag),
    FieldKind.NUMBER: lambda number, _: number_cell(number),
    FieldKind.DURATION: lambda ticks, _: from_ticks(ticks),
    FieldKind.MOMENT: moment_cell,
    FieldKind.DEADLINE: lambda ticks, clock: (clock and clock.day_ending_at(ticks)) or moment_cell(ticks, clock),
    FieldKind.EARLIEST: lambda ticks, clock: moment_cell(ticks, clock) if ticks else None,
}
