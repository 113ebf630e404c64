"""Gathers a sheet's cells for the readers of workbooks, and holds them to the limits."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import timedelta

from ffsgui.files.tables.sheets.row_limit import too_many_orders
from ffsgui.files.tables.sheets.sheet import MAX_COLUMNS, Cell, Sheet, check_cell_count

Area = tuple[int, int, int, int]  # top, left, height and width


@dataclass
class Grid:
    """Rows count from 1 and columns from 0. `cells` goes on from the sheets before, since the limit is the file's."""

    file: str
    name: str
    hidden: bool = False
    cells: int = 0
    rows: dict[int, list[Cell]] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    cut_short: bool = False

    def add_row(self, number: int, row: list[Cell], hidden: bool = False) -> None:
        """Once the grid is `cut_short`, the reader may stop."""
        while row and row[-1] is None:
            row.pop()
        if row and not self.cut_short:
            self.rows[number] = row
            self.cells += len(row)
            check_cell_count(self.cells)
            self.cut_short = too_many_orders(self.rows)
            if hidden:
                self.hidden_rows.add(number)

    def hide_columns(self, first: int, count: int) -> None:
        self.hidden_columns.update(range(first, min(first + count, MAX_COLUMNS)))

    def merge(self, top: int, left: int, height: int, width: int) -> None:
        """A merged value holds for every row that it spans; a number, for every column too. A title does not."""
        rows = self.rows
        if top not in rows or len(rows[top]) <= left or (value := rows[top][left]) is None:
            return
        columns = range(left, min(MAX_COLUMNS, left + (width if isinstance(value, int | float | timedelta) else 1)))
        for number in range(top, top + min(height, len(rows) + 1)):
            if number in rows:
                self.cells += len(columns) + max(0, left - len(rows[number]))
                check_cell_count(self.cells)
                for column in columns:
                    put(rows[number], column, value)

    def sheet(self, merged: Iterable[Area] = ()) -> Sheet:
        for area in merged:
            self.merge(*area)
        return Sheet(
            self.file,
            self.name,
            dict(sorted(self.rows.items())),
            hidden=self.hidden,
            cut_short=self.cut_short,
            hidden_rows=frozenset(self.hidden_rows),
            hidden_columns=frozenset(self.hidden_columns),
        )


def put(row: list[Cell], column: int, cell: Cell) -> None:
    if column < len(row):
        row[column] = cell
    elif column < MAX_COLUMNS:
        row += [None] * (column - len(row))
        row.append(cell)
