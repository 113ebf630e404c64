"""Fills pages from the top with blocks that are drawn only when their page is."""

from collections.abc import Callable

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from ffsgui.ui.gantt.lettering import Face, Lettering, paper_font
from ffsgui.ui.gantt.theme import PAPER

# Pages are measured in units of 1/96 inch.
UNITS_PER_INCH = 96
LINE = 19
HEADING = 30
GAP = 14

Draw = Callable[[QPainter, QRectF], None]


class Flow:
    def __init__(self, area: QRectF) -> None:
        self.area = area
        self.pages: list[list[tuple[QRectF, Draw]]] = [[]]
        self.lettering = Lettering(paper_font(12))
        self._heading = Face(paper_font(15), bold=True)
        self._top = area.top()

    @property
    def room(self) -> float:
        return self.area.bottom() - self._top

    def need(self, height: float) -> None:
        """Turn the page unless this much fits on it."""
        if height > self.room:
            self.turn_page()

    def turn_page(self) -> None:
        if self.pages[-1]:
            self.pages.append([])
            self._top = self.area.top()

    def add(self, height: float, draw: Draw, gap: float = 0) -> None:
        self.pages[-1].append((QRectF(self.area.left(), self._top, self.area.width(), height), draw))
        self._top += height + gap

    def add_heading(self, text: str, remark: str = "") -> None:
        def draw(painter: QPainter, box: QRectF) -> None:
            self._heading.draw(
                painter, box.adjusted(0, 0, -self.lettering.plain.width(remark) - GAP, 0), text, PAPER.text
            )
            self.lettering.plain.draw(painter, box, remark, PAPER.quiet_text, align=1)

        self.add(HEADING, draw)

    def add_line(self, text: str, gap: float = GAP) -> None:
        self.add(LINE, lambda painter, box: self.lettering.plain.draw(painter, box, text, PAPER.text), gap)
