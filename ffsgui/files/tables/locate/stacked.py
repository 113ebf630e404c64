"""Splits a sheet on which setups or machines stand below or beside the jobs."""

from dataclasses import replace
from itertools import islice, pairwise

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.layout import guess_sheet
from ffsgui.files.tables.headers.vocabulary import is_known, read_header
from ffsgui.files.tables.mapping import ORDER_KINDS, SETUP_KINDS, Kind
from ffsgui.files.tables.sheets.sheet import Sheet, used_columns
from ffsgui.model.limits import MAX_STAGES

_MOST_BLOCKS = 2 * MAX_STAGES + 4  # beyond that, the empty rows are decoration
_ROWS_JUDGED = 150


def stacked_tables(sheet: Sheet) -> list[Sheet]:
    return [table for part in _side_by_side(sheet) for table in _one_below_another(part)]


def _side_by_side(sheet: Sheet) -> list[Sheet]:
    """A block after an empty column is a table of its own if it is a matrix of setups."""
    used = used_columns(sheet.rows.values())
    starts = [after for before, after in pairwise(used) if after > before + 1]
    if not starts or len(starts) > _MOST_BLOCKS or sheet.cut_short:
        return [sheet]
    end = used[-1] + 1
    starts = [start for start, stop in pairwise([*starts, end]) if _is_matrix(_columns(sheet, start, stop))]
    return [_columns(sheet, start, stop) for start, stop in pairwise([0, *starts, end])] if starts else [sheet]


def _columns(sheet: Sheet, start: int, end: int) -> Sheet:
    """Cells keep their addresses."""
    cut = {number: row[start:end] for number, row in sheet.rows.items()}
    return replace(
        sheet, rows={number: [*[None] * start, *row] for number, row in cut.items() if row.count(None) < len(row)}
    )


def _is_matrix(block: Sheet) -> bool:
    mapping = guess_sheet(_top(block))
    return mapping.kind is Kind.MATRIX and len(mapping.table.rows) > 1


def _top(sheet: Sheet) -> Sheet:
    return replace(sheet, rows=dict(islice(sheet.rows.items(), _ROWS_JUDGED)))


def _one_below_another(sheet: Sheet) -> list[Sheet]:
    """A block after an empty row is a table of its own if it has the header of one."""
    starts = [after for before, after in pairwise(sheet.rows) if after > before + 1]
    if not starts or len(starts) > _MOST_BLOCKS or sheet.cut_short:
        return [sheet]
    parts: list[Sheet] = []
    title_from = None
    for start, end in pairwise([min(sheet.rows), *starts, max(sheet.rows) + 1]):
        block = _rows(sheet, title_from or start, end)
        if all(len(row) - row.count(None) == 1 for row in block.rows.values()) and end in sheet.rows:
            title_from = title_from or start
            continue
        if parts and not (len(parts[-1].rows) > 1 and _is_own_table(block, parts[-1])):
            block = _rows(sheet, min(parts.pop().rows), end)
        parts.append(block)
        title_from = None
    return parts if len(parts) > 1 else [sheet]


def _rows(sheet: Sheet, start: int, end: int) -> Sheet:
    return replace(sheet, rows={number: row for number, row in sheet.rows.items() if start <= number < end})


def _is_own_table(block: Sheet, above: Sheet) -> bool:
    mapping, before = guess_sheet(_top(block)), guess_sheet(_top(above))
    table = mapping.table
    if not table.rows:
        return False
    if mapping.kind is Kind.MATRIX:
        return len(table.rows) > 1
    if mapping.kind is Kind.PAIRS and {Role.FROM, Role.TO} <= {read_header(text).role for text in table.headers}:
        return table.headers != before.table.headers
    if sum(map(is_known, table.headers)) < 2 - (mapping.kind in ORDER_KINDS) or table.headers == before.table.headers:
        return False
    return mapping.kind in (Kind.PAIRS, Kind.MACHINES) or before.kind in (*SETUP_KINDS, Kind.MACHINES)
