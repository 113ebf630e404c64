"""Finds the table on a sheet: its header, and the rows that are data."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, zip_longest

from ffsgui.files.tables import words
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Place
from ffsgui.files.tables.sheet import MAX_CELLS, Cell, Sheet, cell_text, column_letters
from ffsgui.files.tables.stage_headers import names_a_stage
from ffsgui.files.tables.vocabulary import fold, is_known, plain_words, read_header

NO_HEADER = 0
_TOP_ROWS = 60
_STARTS_AS_NUMBER = re.compile(
    r"[-+]?[.,]?\d(?:[\d.,]*[eE][-+]\d)?[\d\s.,:/'-]*(?:[^\W\d]{1,7}\.?\s*(?:\d[\d\s.,:/-]*)?){0,3}"
)
_AROUND_TOTAL = {"grand", "general", "gran", "sub", "time", "tiempo", "hours", "horas", "minutes", "orders", "all"}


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

    @cached_property
    def filled_columns(self) -> list[list[Cell]]:
        """Each column without its empty cells."""
        columns = zip(*self.rows, strict=True) if self.rows else [()] * len(self.headers)
        return [[cell for cell in column if cell is not None] for column in columns]

    def column(self, column: int, most: int | None = None) -> list[Cell]:
        return [row[column] for row in self.rows[:most]]

    def labels(self, column: int) -> list[str]:
        """The column's names, in one spelling."""
        return [fold(cell_text(cell)) for cell in self.filled_columns[column]]

    def position_name(self, column: int) -> str:
        return str(self.positions[column]) if self.sideways else column_letters(self.positions[column])

    def line_name(self, line: int) -> str:
        return column_letters(line) if self.sideways else str(line)

    def column_name(self, column: int) -> str:
        return self.headers[column] or f"({self.position_name(column)})"


def is_numeric(cell: Cell) -> bool:
    """A number, a duration or a date, typed or not."""
    return _STARTS_AS_NUMBER.fullmatch(cell[:60]) is not None if isinstance(cell, str) else cell is not None


def find_header_row(sheet: Sheet) -> int:
    """The first row that is about as wide as the table, unless one soon after it looks more like a header."""
    top = list(islice(sheet.rows.items(), _TOP_ROWS))
    width = sorted(_filled(row) for _, row in top)[len(top) * 3 // 4]
    best, best_row = next((it for it in top if _filled(it[1]) >= min(width, max(2, width / 2))), top[0])
    for number, row in top:
        if number <= best:
            continue
        if any(map(is_numeric, row)):
            if _filled(row) >= max(_filled(best_row), width * 0.7) and _known(row) < 3:
                break
        elif _known(row) > max(1, _known(best_row)) or _filled(row) > _filled(best_row) + 1:
            best, best_row = number, row
    return best - 1 if _spanning_stages(sheet.rows.get(best - 1, []), best_row) else best


def find_table(sheet: Sheet, header_row: int, sideways: bool = False) -> Table:
    above = (cell_text(cell) for number, row in sheet.rows.items() if number < header_row for cell in row)
    title = " ".join(filter(None, islice(above, 200)))
    rows = {number: row for number, row in sheet.rows.items() if number >= header_row}
    positions = _used_positions(rows)
    grid = [[row[at] if at < len(row) else None for at in positions] for row in rows.values()]
    lines = list(rows)
    if sideways:
        full = [index for index, row in enumerate(grid) if _filled(row) > 1 or not index]  # not remarks below it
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
    kept = [index for index in range(first, len(grid)) if _is_data(grid[index], grid[0])]
    if not sideways:
        kept = _without_footer(kept, grid, lines)
    else:  # a column of remarks
        kept = [index for index in kept if any(map(is_numeric, grid[index][1:]))]
    if len(kept) > 2 and _is_sum(grid[kept[-1]], [grid[index] for index in kept[:-1]]):
        kept.pop()
    skipped = [lines[index] for index in sorted(set(range(first, len(grid))).difference(kept))]
    data, data_lines = [grid[index] for index in kept], [lines[index] for index in kept]
    return Table(sheet, header_row, sideways, title, headers, data, lines[0], data_lines, positions, skipped)


def _used_positions(rows: dict[int, list[Cell]]) -> list[int]:
    """The columns that hold something, as many as the limit on cells allows."""
    used = {at for row in rows.values() for at, cell in enumerate(row) if cell is not None}
    return sorted(used)[: 2 * MAX_CELLS // max(1, len(rows))]


def _filled(row: list[Cell]) -> int:
    return len(row) - row.count(None)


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
        _filled(upper) > 1
        and _filled(lower) > 1
        and (lower[0] in (None, "-", upper[0]) or bool(_spanning_stages(upper, lower)))
        and lower != upper
        and not any(map(is_numeric, lower))
    )


def _joined_headers(upper: list[str], lower: list[Cell]) -> list[str]:
    headers, heading = [], ""
    stages = _spanning_stages(upper, lower)
    for index, (above, below) in enumerate(zip_longest(upper, map(_header_text, lower))):
        heading = above or heading
        unit = read_header(heading).unit
        if below in ("", "-", above):
            headers.append(above)
        elif len(plain_words(below)) == 1 and read_header(f"({below})").unit:
            headers.append(f"{above} ({below.strip('()[]')})")
        elif heading in stages and (own := _under_stage(heading, below)):
            headers.append(own)
        elif above and upper[index + 1 : index + 2] != [""] and read_header(below).role is None:
            headers.append(f"{above} {below}")
        else:
            role = read_header(heading).role
            prefix = "Setup " if role is Role.SETUP else ""
            headers.append(prefix + below + (f" ({unit})" if unit and not read_header(below).unit else ""))
    return headers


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


def _is_data(row: list[Cell], header: list[Cell]) -> bool:
    """Not a total, a repeated header, or a remark on a line of its own."""
    first = next((cell for cell in row if cell is not None), None)
    if not isinstance(first, str):
        return first is not None
    if first[0] in "-=|`" and not any(map(str.isalnum, "".join(map(cell_text, row)))):
        return False
    if row == header or (_filled(row) == 1 and _filled(header) > 1 and (" " in first or first[0] in "#-=*_")):
        return False
    return not is_total_label(first) or sum(isinstance(cell, str) and not is_numeric(cell) for cell in row) > 2


def _without_footer(kept: list[int], grid: list[list[Cell]], lines: list[int]) -> list[int]:
    """Lines such as 'Prepared by, Ana' after an empty row."""
    for count in range(len(kept) - 1, 0, -1):
        first, *rest = [cell for cell in grid[kept[count]] if cell is not None]
        labelled = isinstance(first, str) and (first.endswith(":") or re.fullmatch(r"\D+ \D+", first))
        if len(grid[0]) < 3 or len(rest) != 1 or not labelled or re.fullmatch(r"[\d.,:]+", cell_text(rest[0])):
            break
        if lines[kept[count]] > lines[kept[count] - 1] + 1:
            return kept[:count]
    return kept


def is_total_label(text: str) -> bool:
    if not re.search("total|sum|average|mean|media|promedio", text, re.IGNORECASE):
        return False
    label = [word for word in plain_words(re.sub(r"\(.*\)", "", text)) if word not in _AROUND_TOTAL]
    return bool(label) and (set(label) <= words.TOTAL_LABELS or label[0] == "subtotal" or label[-1] == "total")


def _is_sum(last: list[Cell], rows: list[list[Cell]]) -> bool:
    """A totals row that has no label."""
    if last[0] is not None or rows[0][0] is None:
        return False
    try:
        sums = [(at, _amount(cell)) for at, cell in enumerate(last) if cell is not None]
        return all(abs(total - sum(_amount(row[at]) for row in rows)) < 0.01 for at, total in sums)
    except ValueError:
        return False


def _amount(cell: Cell) -> float:
    return float(cell_text(cell).replace(",", ".") or 0)
