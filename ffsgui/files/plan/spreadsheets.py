"""A plan as an Excel workbook or as CSV."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from decimal import Decimal

from ffsgui.files.plan.contents import (
    figure_facts,
    operations_table,
    orders_table,
    plan_title,
    resource_lists,
    run_facts,
    work_lists,
)
from ffsgui.files.plan.table import Table, Value, cell_value, with_unit
from ffsgui.files.sheet_writer import Sheet, workbook_bytes
from ffsgui.model.language import tr
from ffsgui.search.result import Result

# Hears the fraction done, and may raise to cancel.
OnProgress = Callable[[float], None]

_FORMULA_STARTS = ("=", "+", "-", "@", "{=")
_SHARE_OF_GATHERING = 0.25
_ROWS_PER_REPORT = 1000


def plan_workbook(result: Result, on_progress: OnProgress = lambda _: None) -> bytes:
    schedule = result.schedule
    overviews = orders_table(schedule), operations_table(schedule)
    lists = [*work_lists(schedule), *resource_lists(schedule)]
    sheets = [_summary(result)]
    sheets += (Sheet(it.title, it.value_headings(), _rows(it), frozen_columns=1, filtered=True) for it in overviews)
    for index, table in enumerate(lists):
        on_progress(_SHARE_OF_GATHERING * index / len(lists))
        sheets.append(Sheet(table.title, table.value_headings(), _rows(table), title=table.title, frozen_columns=2))
    return workbook_bytes(sheets, lambda done: on_progress(_SHARE_OF_GATHERING + (1 - _SHARE_OF_GATHERING) * done))


def plan_csv(result: Result, on_progress: OnProgress = lambda _: None) -> bytes:
    """A row per operation."""
    table = operations_table(result.schedule)

    def rows() -> Iterator[Iterable[Value]]:
        yield table.value_headings()
        for index, item in enumerate(table.items):
            if index % _ROWS_PER_REPORT == 0:
                on_progress(index / len(table.items))
            yield table.values(item)

    return csv_bytes(rows())


def csv_bytes(rows: Iterable[Iterable[Value]]) -> bytes:
    """In UTF-8, with the mark that Excel needs to recognise it."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_csv_cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")


SPREADSHEETS: dict[str, Callable[..., bytes]] = {".xlsx": plan_workbook, ".csv": plan_csv}


def _summary(result: Result) -> Sheet:
    problem = result.schedule.problem
    rows = [
        (with_unit(label, kind, problem.clock), cell_value(cell, kind, problem.clock))
        for label, kind, cell in (*figure_facts(result.schedule).values(), *run_facts(result))
    ]
    return Sheet(tr("Summary"), (tr("Figure"), tr("Value")), rows, title=plan_title(problem))


def _rows(table: Table) -> list[list[Value]]:
    return [table.values(item) for item in table.items]


def _csv_cell(value: Value) -> Value:
    if isinstance(value, str) and value.lstrip().startswith(_FORMULA_STARTS):
        return f"'{value}"  # CSV has no other way to keep a spreadsheet from running it
    if isinstance(value, datetime):
        return value.isoformat(" ", "milliseconds" if value.microsecond else "seconds")
    return f"{value:f}" if isinstance(value, Decimal) else value
