"""What a column's header and values suggest, for the guesses."""

import re

from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold, read_header
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.sheets.sheet import Cell, cell_text, is_numeric
from ffsgui.files.tables.sheets.values import looks_like_date, time_of_day

_SAMPLE = 200


def sample(table: Table, column: int) -> list[Cell]:
    """Some of the column's values, from all over it."""
    cells = table.filled_columns[column]
    return [it for it in cells[:: len(cells) // _SAMPLE + 1] if cell_text(it).lower() not in words.NO_VALUE]


def holds_amounts(table: Table, column: int) -> bool:
    """Mostly numbers or durations; a few bad cells must be reported, not hide the column."""
    cells = sample(table, column)
    return bool(cells) and sum(map(is_amount, cells)) >= len(cells) / 2


def holds_times_of_day(table: Table, column: int) -> bool:
    cells = sample(table, column)
    return bool(cells) and sum(time_of_day(cell) is not None for cell in cells) > len(cells) / 2


def holds_dates(table: Table, column: int) -> bool:
    cells = sample(table, column)
    return sum(map(looks_like_date, cells)) > len(cells) / 2


def is_amount(cell: Cell) -> bool:
    return is_numeric(cell) and not isinstance(cell, bool) and not looks_like_date(cell)


def numbers_production_orders(table: Table, column: int) -> bool:
    """In Spanish, 'OP' over long numbers is 'orden de producción', not an operation."""
    if column or not re.fullmatch(r"(?:N\w*[.°º]*\s*|#\s*)?O\.?P\.?", table.headers[0]):
        return False
    return all(re.search(r"\d{3}|\D\d", cell_text(cell)) for cell in sample(table, 0))


def header_rank(table: Table, column: int) -> int:
    return read_header(table.headers[column]).rank


def label_column(table: Table) -> int | None:
    """The column whose names are the header's too, which makes the table a matrix."""
    for column in range(min(2, len(table.headers))):
        across = {fold(header) for header in table.headers[column + 1 :] if header}
        down = set(table.labels(column))
        if column and not _numbered_alike(table.headers[column + 1 :], table.labels(column)):
            continue
        shared = len(across & down)
        if shared and shared >= min(len(across), len(down)) * 0.6 and shared * 2 >= max(len(across), len(down)):
            return column
    return None


def _numbered_alike(across: list[str], down: list[str]) -> bool:
    """Small times share numbers with the headers 1, 2, 3 by chance, but not all of them and in order."""
    numbers = [text for text in across if text.isdecimal()]
    return numbers == [text for text in dict.fromkeys(down) if text in numbers]
