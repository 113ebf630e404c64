"""What a column's header and values suggest, for the guesses."""

import re
from functools import lru_cache

from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold, read_header
from ffsgui.files.tables.locate.data_rows import amount_in
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.sheets.sheet import Cell, cell_text, is_numeric, shown_text
from ffsgui.files.tables.sheets.values import has_dotted_hours, looks_like_date, time_of_day
from ffsgui.model.speeds import NO_WORDS
from ffsgui.model.typed_text import number_readings

MOST_COLUMNS = 200  # that are looked at closely, or kept
_SAMPLE = 200


def sample(table: Table, column: int) -> list[Cell]:
    """Some of the column's values, from all over it."""
    cells = table.filled_columns[column]
    return [it for it in cells[:: len(cells) // _SAMPLE + 1] if cell_text(it).lower() not in words.NO_VALUE]


def holds_amounts(table: Table, column: int) -> bool:
    """Mostly numbers or durations; a few bad cells must be reported, not hide the column."""
    cells = sample(table, column)
    return bool(cells) and sum(map(is_amount, cells)) >= len(cells) / 2


def amounts_in(table: Table, column: int) -> list[float]:
    """Some of the column's numbers, without the zeros."""
    return [amount for cell in sample(table, column) if (amount := amount_in(cell))]


def stays_within(table: Table, column: int, limit: int) -> bool:
    """Whether the column's numbers are at most those of another, and somewhere less."""
    pairs = [(amount_in(row[column]) or 0, amount_in(row[limit]) or 0) for row in table.rows[:_SAMPLE]]
    return all(part <= whole for part, whole in pairs) and any(part < whole for part, whole in pairs)


def holds_percentages(table: Table, column: int) -> bool:
    cells = sample(table, column)
    return bool(cells) and all(shown_text(cell).endswith("%") for cell in cells)


def holds_shares(table: Table, column: int, named: bool = False) -> bool:
    """Percentages, or fractions near 1. Under a header that has `named` them, bare percentages will do."""
    cells = sample(table, column)
    if holds_percentages(table, column):
        return True
    amounts = amounts_in(table, column)
    if not amounts or 2 * len(amounts) < len(cells):
        return False
    if named or "%" in table.headers[column]:
        return max(amounts) <= 1000
    return all(0.2 <= it <= 1.5 for it in amounts) and any(it != 1 for it in amounts)


def holds_yes_or_no(table: Table, column: int) -> bool:
    """A few other words must be reported, not hide the column. Other numbers make it one of amounts."""
    labels = table.labels(column)
    others = [it for it in labels if it not in words.YES and it not in NO_WORDS]
    if not labels:
        return "?" in table.headers[column]
    return len(others) < len(labels) / 4 and not any(map(number_readings, others))


def holds_times_of_day(table: Table, column: int, named: bool = False) -> bool:
    """`14.30` is one only beside `09.00`, or under a header that has `named` it."""
    cells = sample(table, column)
    dotted = named or has_dotted_hours(cells)
    return bool(cells) and sum(time_of_day(cell, dotted) is not None for cell in cells) > len(cells) / 2


def holds_dates(table: Table, column: int) -> bool:
    cells = sample(table, column)
    return sum(map(looks_like_date, cells)) > len(cells) / 2


@lru_cache(maxsize=8192, typed=True)
def is_amount(cell: Cell) -> bool:
    """A formula that was saved as text stands for one too."""
    if isinstance(cell, str) and re.match(r"=.*\b[A-Z]{1,2}\$?\d", cell):
        return True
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
