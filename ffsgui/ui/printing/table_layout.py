"""Fits a table's columns to the page, and draws its rows."""

from collections.abc import Iterator, Sequence
from typing import Any

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from ffsgui.files.plan.table import Column, Table
from ffsgui.ui.gantt.lettering import Face, paper_font, printable
from ffsgui.ui.gantt.theme import PAPER
from ffsgui.ui.printing.flow import LINE

_EASY_PIXELS, _SMALL_PIXELS = range(12, 9, -1), range(9, 6, -1)
_GAP, _WIDEST_TEXT = 1.1, 24  # in ems
_ROWS_MEASURED = 300
_SELDOM = 1 / 3  # of the jobs
_LINE_BENEATH = 15
_MOST_LINES_BENEATH = 30  # a row must fit on the lowest page
_SEPARATOR = "  ·  "


class TableLayout:
    """The largest type in which the columns fit. What the user chose to print is moved beneath its row, never cut."""

    def __init__(self, tables: Sequence[Table], width: float) -> None:
        table, items = tables[0], [item for table in tables for item in table.items]
        name = next(column for column in table.columns if column.kind == "text")
        self._name_of = name.of
        by_job = list({self._name_of(item): item for item in items}.values())
        # A name that is cut short is of no use, so the longest is always measured.
        sample = items[:: len(items) // _ROWS_MEASURED + 1] + sorted(by_job, key=lambda it: len(self._name_of(it)))[-1:]
        self._texts = {
            column: [table.text(item, column) for item in (by_job if column.movable else sample)]
            for column in table.columns
        }
        self._faces = {pixels: _faces(pixels) for pixels in (*_EASY_PIXELS, *_SMALL_PIXELS)}
        self._ems = {column: self._widest(column) for column in table.columns}
        for pixels, columns in self._attempts(table.columns):
            needed = [(min(self._ems[column], _WIDEST_TEXT) + _GAP) * pixels for column in columns]
            if sum(needed) <= width:
                break
        self._columns = columns
        self._plain, self._bold = self._faces[pixels]
        self._gap = _GAP * pixels
        self._spare = max(0, width - sum(needed)) / len(needed)
        self._widths = [it * min(1, width / sum(needed)) + self._spare for it in needed]
        self._indent = self._gap / 2 + sum(self._widths[: columns.index(name)])
        moved = [column for column in table.columns if column.movable and column not in self._columns]
        self._beneath = {
            self._name_of(item): _wrapped(
                [f"{column.heading}: {text}" for column in moved if (text := table.text(item, column)).strip()],
                self._plain,
                width - self._indent - self._gap,
            )
            for item in by_job
        }

    def row_height(self, table: Table, item: Any) -> float:
        return LINE + _LINE_BENEATH * len(self._lines_beneath(table, item))

    def draw(self, table: Table, items: Sequence[Any], painter: QPainter, box: QRectF) -> None:
        line = QRectF(box.left(), box.top(), box.width(), LINE)
        painter.fillRect(line, PAPER.grid)
        self._draw_row(painter, line, [column.heading for column in self._columns], self._bold)
        for item in items:
            line.translate(0, LINE)
            self._draw_row(painter, line, [table.text(item, column) for column in self._columns], self._plain)
            for text, face in self._lines_beneath(table, item):
                line.translate(0, _LINE_BENEATH)
                face.draw(painter, line.adjusted(self._indent, 0, 0, 0), text, PAPER.text)
            painter.fillRect(QRectF(line.left(), line.bottom() - 0.5, line.width(), 0.5), PAPER.rule)

    def _widest(self, column: Column) -> float:
        """In ems. Type on paper is not hinted, so its widths grow in proportion."""
        pixels = _EASY_PIXELS[0]
        plain, bold = self._faces[pixels]
        return (max([bold.width(column.heading), *map(plain.width, set(self._texts[column]))]) + 1) / pixels

    def _attempts(self, all_columns: Sequence[Column]) -> Iterator[tuple[int, list[Column]]]:
        """Type sizes and columns, from the best to the most cramped. Columns go before the type gets hard to read."""
        columns = [it for it in all_columns if not it.movable or self._ems[it] <= _WIDEST_TEXT]
        movable = [column for column in columns if column.movable]
        seldom = [it for it in movable if sum(map(bool, self._texts[it])) <= _SELDOM * len(self._texts[it])]
        minor = [column for column in columns if column.minor]
        others = [column for column in reversed(movable) if column not in seldom]  # product and quantity go last
        for leaving in ([], seldom, *([column] for column in (*minor, *others))):
            columns = [column for column in columns if column not in leaving]
            yield from ((pixels, columns) for pixels in _EASY_PIXELS)
        yield from ((pixels, columns) for pixels in _SMALL_PIXELS)

    def _lines_beneath(self, table: Table, item: Any) -> list[tuple[str, Face]]:
        lines = [(line, self._plain) for line in self._beneath[self._name_of(item)]]
        return [(remark, self._bold), *lines] if (remark := table.remark(item)) else lines

    def _draw_row(self, painter: QPainter, line: QRectF, texts: list[str], face: Face) -> None:
        left = line.left() + self._gap / 2
        for column, width, text in zip(self._columns, self._widths, texts, strict=True):
            cell = QRectF(left, line.top(), width - self._gap, line.height())
            if text and column.kind == "text":
                face.draw(painter, cell, text, PAPER.text)
            elif text:  # a number would rather crowd its neighbour than lose digits
                cell.setRight(cell.right() - self._spare)
                cell.setLeft(cell.right() - face.width(text))
                face.draw(painter, cell, text, PAPER.text)
            left += width


def _faces(pixels: int) -> tuple[Face, Face]:
    return Face(paper_font(pixels)), Face(paper_font(pixels), bold=True)


def _wrapped(entries: Sequence[str], face: Face, room: float) -> list[str]:
    """Lines that break between the entries, and inside one only if it is longer than a line."""
    lines: list[str] = []
    used = room
    for joint, piece in (it for entry in entries for it in _pieces(printable(entry), face, room)):
        used += face.width(joint) + face.width(piece)
        if lines and used <= room:
            lines[-1] += joint + piece
        elif len(lines) == _MOST_LINES_BENEATH:
            return [*lines[:-1], f"{lines[-1][:-2]}…"]
        else:
            lines.append(piece)
            used = face.width(piece)
    return lines


def _pieces(entry: str, face: Face, room: float) -> Iterator[tuple[str, str]]:
    """The entry, its words or their letters, whichever fit a line, each with what joins it to the one before."""
    for index, word in enumerate([entry] if face.width(entry) <= room else entry.split()):
        first, *rest = [word] if face.width(word) <= room else list(word)
        yield " " if index else _SEPARATOR, first
        yield from (("", letter) for letter in rest)
