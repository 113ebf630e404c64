"""Blocks of cells, as spreadsheets put them on the clipboard."""

import html
import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_SETUP_ENTRIES

Block = Sequence[Sequence[str]]
# Excel quotes only cells with a tab or line break, so a quote that does not span the cell is part of its text.
_CELL = re.compile(r'(?:"((?:[^"]|"")*+)"(?=[\t\n]|\Z)|([^\t\n]*))([\t\n]?)')
_NEEDS_QUOTES = re.compile(r'^"|[\t\r\n]')
_LOOKS_LIKE_A_VALUE = re.compile(r"[=+\-@\d]")


class CellError(ProblemError):
    def __init__(self, row: int, column: int, reason: str) -> None:
        super().__init__(reason)
        self.row, self.column = row, column


class Patch(NamedTuple):
    """Text to write into a table. A block smaller than the rows and columns repeats."""

    rows: Sequence[int]
    columns: Sequence[int]
    block: Block

    def cells(self) -> Iterator[tuple[int, int, str]]:
        for down, row in enumerate(self.rows):
            texts = self.block[down % len(self.block)]
            for across, column in enumerate(self.columns):
                yield row, column, texts[across % len(texts)]


def parse_block(text: str) -> list[list[str]]:
    """Rows of equal length, at least one cell in all."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\n")
    rows = _quoted_rows(text) if '"' in text else [line.split("\t") for line in text.split("\n")]
    width = max(map(len, rows))
    if width * len(rows) > 2 * MAX_SETUP_ENTRIES:
        raise ProblemError(tr("The copied block is larger than any table here."))
    return [row + [""] * (width - len(row)) for row in rows]


def block_text(block: Block) -> str:
    def quoted(cell: str) -> str:
        return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell

    return "".join("\t".join(map(quoted, row)) + "\n" for row in block)


def block_html(block: Block, text_columns: Collection[int]) -> str | None:
    """The block with its names marked as text, if a spreadsheet would take one (`007`, `=1+1`) for something else."""
    if not any(_LOOKS_LIKE_A_VALUE.match(row[column]) for row in block for column in text_columns):
        return None
    as_text = r'<td style="mso-number-format:\@" sdnum="1033;0;@">'
    rows = (
        "".join(
            f"{as_text if index in text_columns else '<td>'}{html.escape(cell)}</td>" for index, cell in enumerate(row)
        )
        for row in block
    )
    return '<meta charset="utf-8"><table>' + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"


def _quoted_rows(text: str) -> list[list[str]]:
    rows: list[list[str]] = [[]]
    for match in _CELL.finditer(text):
        rows[-1].append(match[2] if match[1] is None else match[1].replace('""', '"'))
        if not match[3]:
            break
        if match[3] == "\n":
            rows.append([])
    return rows
