"""Stops reading a list that has far more orders than a problem may, so that a huge file is refused quickly."""

from itertools import islice, zip_longest

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.headers.vocabulary import read_header
from ffsgui.files.tables.sheets.sheet import Cell
from ffsgui.model.limits import MAX_JOBS

_CHECKED_AT = {factor * MAX_JOBS for factor in (2, 6, 14, 30)}  # with room for titles and subtotals
_TOO_MANY = 1.2 * MAX_JOBS


def too_many_orders(rows: dict[int, list[Cell]]) -> bool:
    """Call it after each row. Lists of operations or changeovers, whose keys repeat, may be longer."""
    if len(rows) not in _CHECKED_AT:
        return False
    cells = (cell for row in islice(rows.values(), 20) for cell in enumerate(row[:100]))
    top = [(at, read_header(text)) for at, text in cells if isinstance(text, str)]
    if not any(header.role in (Role.STAGE, Role.STEP, Role.FROM, Role.MACHINE) for _, header in top):
        return any(len(set(column)) > _TOO_MANY for column in islice(zip_longest(*rows.values()), 5))
    keys = {at for at, header in top if header.role is Role.ID and header.rank < read_header("lot").rank}
    return bool(keys) and all(len({row[at] for row in rows.values() if at < len(row)}) > _TOO_MANY for at in keys)
