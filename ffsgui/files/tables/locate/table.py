"""Finds the table on a sheet: its header, and the rows that are data."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, islice, zip_longest

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Place
from ffsgui.files.tables.headers.stage_headers import names_a_stage
from ffsgui.files.tables.headers.vocabulary import fold, is_known, pieces_per_time, plain_words, read_header
from ffsgui.files.tables.locate.data_rows import data_rows
from ffsgui.files.tables.sheets.sheet import (
    MAX_CELLS,
    Cell,
    Formatted,
    Sheet,
    cell_text,
    column_letters,
    filled,
    is_numeric,
    used_columns,
)

NO_HEADER = 0
_TOP_ROWS = 60


@dataclass(frozen=True, eq=False)
class Table:
    """Rows of equal length under `headers`. A `sideways` table's rows are the sheet's columns.

    `lines` and `positions` say where each row and column lies on the sheet. `title` is the text above the header.
    """

    sheet: Sheet
    header_row: int
    sideways: bool
    title: str
    headers: list[str]
    rows: list[list[Cell]]
    header_line: int
    lines: list[int]
    positions: list[int]
    skipped: list[int]

    def place(self, row: int | None, column: int) -> Place:
        """Row `None` is the header."""
        line = self.header_line if row is None else self.lines[row]
        if self.sideways:
            return Place(self.sheet, self.positions[column], line)
        return Place(self.sheet, line, self.positions[column])

    @property
    def corner(self) -> str:
        """What the first header says about the whole table, as 'Minutes' does above the jobs' names."""
        is_about_table = self.headers and read_header(self.headers[0]).role in (Role.TIME, Role.PIECE_TIME, Role.SPEED)
        return self.headers[0] if is_about_table and self.rows and not is_numeric(self.rows[0][0]) else ""

    @cached_property
    def filled_columns(self) -> list[list[Cell]]:
        """Each column without its empty cells."""
        return [[cell for row in self.rows if (cell := row[at]) is not None] for at in range(len(self.headers))]

    def column(self, column: int, most: int | None = None) -> list[Cell]:
        return [row[column] for row in self.rows[:most]]

    def names(self, column: int) -> list[str]:
        """The column's cells in one spelling, with "" for an empty one."""
        if column not in self._names:
            cells = self.column(column)
            names = {cell: fold(cell_text(cell)) for cell in set(cells)}
            self._names[column] = list(map(names.__getitem__, cells))
        return self._names[column]

    def labels(self, column: int) -> list[str]:
        """The `names` without the empty ones."""
        return list(filter(None, self.names(column)))

    def filled_down(self, column: int) -> list[str]:
        """The `names`, where an empty cell repeats the one above."""
        return list(accumulate(self.names(column), lambda above, name: name or above, initial=""))[1:]

    def is_hidden(self, column: int) -> bool:
        return self.positions[column] in (self.sheet.hidden_rows if self.sideways else self.sheet.hidden_columns)

    @cached_property
    def _names(self) -> dict[int, list[str]]:
        return {}

    def position_name(self, column: int) -> str:
        return str(self.positions[column]) if self.sideways else column_letters(self.positions[column])

    def line_name(self, line: int) -> str:
        return column_letters(line) if self.sideways else str(line)

    def column_name(self, column: int) -> str:
        return self.headers[column] or f"({self.position_name(column)})"


def find_header_row(sheet: Sheet) -> int:
    """The first row that is about as wide as the table, unless one soon after it looks more like a header."""
    top = list(islice(sheet.rows.items(), _TOP_ROWS))
    width = sorted(filled(row) for _, row in top)[len(top) * 3 // 4]
    best, best_row = next((it for it in top if filled(it[1]) >= min(width, max(2, width / 2))), top[0])
    for number, row in top:
        if number <= best:
            continue
        if any(map(is_numeric, row)):
            if filled(row) >= max(filled(best_row), width * 0.7) and _known(row) < 3:
                break
        elif _outranks(row, best_row, follows_gap=number - 1 not in sheet.rows, width=width):
            best, best_row = number, row
    return best - 1 if _spanning_stages(sheet.rows.get(best - 1, []), best_row) else best


def _outranks(row: list[Cell], above: list[Cell], follows_gap: bool, width: int) -> bool:
    """A line such as 'Printed:, 4 March' may be nearly as wide as the table, or wider."""
    if _known(row) > max(1, _known(above)) or filled(row) > filled(above) + 1:
        return True
    is_caption = any(isinstance(cell, str) and cell.endswith(":") for cell in above[:4])
    begins_with_jobs = _names_jobs(row) and not _names_jobs(above)
    is_wider = filled(row) > filled(above) and _known(row) >= _known(above)
    return (follows_gap or is_caption) and filled(row) >= 0.7 * width and (begins_with_jobs or is_wider)


def _names_jobs(row: list[Cell]) -> bool:
    return any(isinstance(cell, str) and is_known(cell) and read_header(cell).role is Role.ID for cell in row[:2])


def find_table(sheet: Sheet, header_row: int, sideways: bool = False) -> Table:
    above = (cell_text(cell) for number, row in sheet.rows.items() if number < header_row for cell in row)
    title = " ".join(filter(None, islice(above, 200)))
    rows = {number: row for number, row in sheet.rows.items() if number >= header_row}
    positions = _used_positions(rows)
    grid = _cells_at(positions, rows.values())
    lines = list(rows)
    if sideways:
        full = [index for index, row in enumerate(grid) if filled(row) > 1 or not index]  # not remarks below it
        grid = [list(column) for column in zip(*(grid[index] for index in full), strict=True)]
        lines, positions = positions, [lines[index] for index in full]
    if header_row == NO_HEADER or not grid:
        grid, lines = [[None] * len(positions), *grid], [0, *lines]
    headers = [_header_text(cell) for cell in grid[0]]
    if sideways and headers and _names_the_stages(headers):
        headers[0] = ""
    first = 1
    if len(grid) > 2 and _continues_header(grid[0], grid[1]):
        headers, first = _joined_headers(headers, grid[1]), 2
    kept = data_rows(grid, first, lines, sideways)
    skipped = [lines[index] for index in sorted(set(range(first, len(grid))).difference(kept))]
    data, data_lines = [grid[index] for index in kept], [lines[index] for index in kept]
    headers = [_with_rate_unit(text, [row[at] for row in data[:20]]) for at, text in enumerate(headers)]
    return Table(sheet, header_row, sideways, title, headers, data, lines[0], data_lines, positions, skipped)


def _used_positions(rows: dict[int, list[Cell]]) -> list[int]:
    """The columns that hold something, as many as the limit on cells allows."""
    return used_columns(rows.values())[: 2 * MAX_CELLS // max(1, len(rows))]


def _cells_at(positions: list[int], rows: Iterable[list[Cell]]) -> list[list[Cell]]:
    """Rows that have just these cells already are shared with the sheet."""
    width = len(positions) if positions == list(range(len(positions))) else -1
    return [row if len(row) == width else [row[at] if at < len(row) else None for at in positions] for row in rows]


def _with_rate_unit(header: str, cells: list[Cell]) -> str:
    """A unit such as `pcs/h` may stand only in the cells' number format."""
    unit = next((cell.unit for cell in cells if isinstance(cell, Formatted) and "/" in cell.unit), "")
    return f"{header} ({unit})" if unit and read_header(f"({unit})").unit and not read_header(header).unit else header


def _known(row: list[Cell]) -> int:
    return sum(is_known(cell) for cell in set(row[:100]) if isinstance(cell, str))


def _header_text(cell: Cell) -> str:
    return " ".join(cell_text(cell).split())


def _names_the_stages(headers: list[str]) -> bool:
    """A corner that says 'Stage' above a list of stages is not the header of the orders beside it."""
    corner, *rest = (read_header(text).role for text in headers)
    of_machines = Role.SPEED in rest or Role.STAGE in rest or rest == [Role.COUNT]
    return corner in (Role.STAGE, Role.MACHINE) and not of_machines


def _continues_header(upper: list[Cell], lower: list[Cell]) -> bool:
    """A second row of the header: names under a heading that spans them, or units."""
    return (
        filled(upper) > 1
        and filled(lower) > 1
        and (lower[0] in (None, "-", upper[0]) or bool(_spanning_stages(upper, lower)))
        and lower != upper
        and not any(map(is_numeric, lower))
    )


def _joined_headers(upper: list[str], lower: list[Cell]) -> list[str]:
    headers, heading = [], ""
    stages = _spanning_stages(upper, lower)
    for index, (above, below) in enumerate(zip_longest(upper, map(_header_text, lower))):
        heading = above or heading
        if below in ("", "-", above):
            headers.append(above)
        elif _is_unit(below):
            headers.append(above if read_header(above).unit else f"{above} ({below.strip('()[]')})")
        elif heading in stages and (own := _under_stage(heading, below)):
            headers.append(own)
        elif above and upper[index + 1 : index + 2] != [""] and read_header(below).role is None:
            headers.append(f"{above} {below}")
        else:
            role = read_header(heading).role
            prefix = "Setup " if role is Role.SETUP else ""
            headers.append(prefix + below + ("" if read_header(below).unit else _unit_of(heading)))
    return headers


def _is_unit(text: str) -> bool:
    """Such as `min`, `(h)` or `min/pc`."""
    return (len(plain_words(text)) == 1 or ("/" in text and " " not in text)) and bool(read_header(f"({text})").unit)


def _unit_of(heading: str) -> str:
    """What the columns under a heading such as 'Minutes per piece' inherit from it."""
    unit, pieces = read_header(heading).unit, pieces_per_time(heading)
    if pieces:
        return f" ({unit or 'time'}/{pieces if pieces > 1 else 'unit'})"
    return f" ({unit})" if unit else ""


def _spanning_stages(upper: Sequence[Cell], lower: Sequence[Cell]) -> set[str]:
    """The headings that name stages, if there are several and one of them stands over more than one column."""
    texts = [_header_text(cell) for cell in upper[: len(lower)]] + [""] * (len(lower) - len(upper))
    stages = {text for text in texts if text and names_a_stage(text) and read_header(text).role is None}
    spans = any(texts[at - 1] in stages and not texts[at] and lower[at] for at in range(1, len(lower)))
    return stages if spans and len(stages) > 1 and not any(map(is_numeric, lower)) else set()


def _under_stage(stage: str, below: str) -> str:
    """The header of a stage's machine, time or setup; nothing for a column that is not the stage's."""
    if is_known(below):
        return f"{stage} {below}" if read_header(below).role in (Role.TIME, Role.SETUP, Role.MACHINE) else ""
    return f"{stage}: {below}" if read_header(below).role in (None, Role.MACHINE, Role.TIME) else ""
