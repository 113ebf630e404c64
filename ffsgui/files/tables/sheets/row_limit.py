"""Stops reading a list that has far more orders than a problem may, so that a huge file is refused quickly."""

from itertools import islice, zip_longest

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.headers.vocabulary import read_header
from ffsgui.files.tables.sheets.sheet import Cell
from ffsgui.model.limits import MAX_JOBS

_CHECKED_AT = 2 * MAX_JOBS  # room for titles and subtotals


def too_many_orders(rows: dict[int, list[Cell]]) -> bool:
    """Call it after each row. Lists of operations or changeovers, whose keys repeat, may be longer."""
    if len(rows) != _CHECKED_AT:
        return False
    top = (cell for row in islice(rows.values(), 20) for cell in row[:100] if isinstance(cell, str))
    if any(read_header(text).role in (Role.STAGE, Role.STEP, Role.FROM) for text in top):
        return False
    return any(len(set(column)) > 1.2 * MAX_JOBS for column in islice(zip_longest(*rows.values()), 5))
