"""Tables that run over pages, with their title and header on each."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from ffsgui.files.plan.table import Table
from ffsgui.model.language import tr
from ffsgui.ui.gantt.lettering import Face, paper_font
from ffsgui.ui.gantt.theme import PAPER
from ffsgui.ui.printing.flow import GAP, HEADING, LINE, Flow

_EASY_PIXELS, _ALL_PIXELS = range(12, 9, -1), range(12, 6, -1)
_WIDEST_TEXT = 24  # in ems
_ROWS_MEASURED = 300
_FEWEST_ROWS = 4
_KEPT_TOGETHER = 0.6  # of a page


def add_tables(flow: Flow, tables: Sequence[Table], when_empty: str, page_each: bool = False) -> None:
    """The tables have the same columns, and get the same widths."""
    layout = _Layout(tables, flow.area.width())
    for table in tables:
        if page_each and not table.items:
            continue
        if page_each:
            flow.turn_page()
        if not table.items:
            flow.need(HEADING + LINE)
            flow.add_heading(table.title)
            flow.add_line(when_empty)
        if (whole := HEADING + LINE * (1 + len(table.items))) <= flow.area.height() * _KEPT_TOGETHER:
            flow.need(whole)
        done = 0
        while done < len(table.items):
            flow.need(HEADING + LINE * (1 + min(_FEWEST_ROWS, len(table.items) - done)))
            flow.add_heading(table.title, tr("continued") if done else "")
            items = table.items[done : done + max(1, int(flow.room / LINE) - 1)]
            flow.add(LINE * (1 + len(items)), partial(layout.draw, table, items), GAP)
            done += len(items)


class _Layout:
    """The largest type in which the columns fit the page. Minor columns go before the type gets hard to read."""

    def __init__(self, tables: Sequence[Table], width: float) -> None:
        table, sample = tables[0], _sample(tables)
        texts = {column: {table.text(item, column) for item in sample} for column in table.columns}
        attempts = [(pixels, True) for pixels in _EASY_PIXELS] + [(pixels, False) for pixels in _ALL_PIXELS]
        for pixels, with_minor in attempts:
            self._columns = [column for column in table.columns if with_minor or not column.minor]
            self._plain, self._bold = Face(paper_font(pixels)), Face(paper_font(pixels), bold=True)
            self._gap = 1.1 * pixels
            widest = (max([self._bold.width(it.heading), *map(self._plain.width, texts[it])]) for it in self._columns)
            needed = [min(it, _WIDEST_TEXT * pixels) + self._gap for it in widest]
            if sum(needed) <= width:
                break
        self._spare = max(0, width - sum(needed)) / len(needed)
        self._widths = [it * min(1, width / sum(needed)) + self._spare for it in needed]

    def draw(self, table: Table, items: Sequence[Any], painter: QPainter, box: QRectF) -> None:
        line = QRectF(box.left(), box.top(), box.width(), LINE)
        painter.fillRect(line, PAPER.grid)
        self._draw_row(painter, line, [column.heading for column in self._columns], self._bold)
        for item in items:
            line.translate(0, LINE)
            self._draw_row(painter, line, [table.text(item, column) for column in self._columns], self._plain)
            painter.fillRect(QRectF(line.left(), line.bottom() - 0.5, line.width(), 0.5), PAPER.rule)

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


def _sample(tables: Sequence[Table]) -> list[Any]:
    """Items to measure, among them the one with the longest name: cut short, that is of no use."""
    items = [item for table in tables for item in table.items]
    name_of = next(column.of for column in tables[0].columns if column.kind == "text")
    longest = [max(items, key=lambda item: len(name_of(item)))] if items else []
    return items[:: len(items) // _ROWS_MEASURED + 1] + longest
