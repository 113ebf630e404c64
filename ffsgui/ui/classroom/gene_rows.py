"""Chromosomes as rows of boxes under numbered positions."""

import heapq
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QLineF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QToolTip

from ffsgui.model.problem import Problem
from ffsgui.study.lesson.chromosomes import short_names
from ffsgui.ui.gantt.lettering import Face, Lettering
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.theme import mixed, screen_theme
from ffsgui.ui.plain_text import tooltip

# In ems
_MARGIN, _NUMBERS, _TITLE = 0.5, 1.3, 1.6
_LOWEST_BOX, _HIGHEST_BOX, _WIDEST_BOX, _WIDEST_NAME = 1.5, 5, 7, 8
_SCALES = (2, 1.5, 1.25, 1, 0.85, 0.7, 0.6)
_SMALLEST_LETTERS = 7  # pixels of a capital's height


@dataclass(frozen=True)
class GeneRow:
    """A gene of `None` is an empty place. `marked`, `faded` and `colour` go by position."""

    title: str
    genes: Sequence[int | None]
    colour: Callable[[int], QColor]
    marked: Collection[int] = ()
    faded: Collection[int] = ()


class GeneRows(QAbstractScrollArea):
    """Boxes shrink to fit, names shorten, and past that the rows scroll. `cuts` are drawn through all rows."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: Sequence[GeneRow] = ()
        self.cuts: Sequence[int] = ()
        self.names: list[str] = []
        self._short_names: list[str] = []
        self._restyle()

    def set_problem(self, problem: Problem) -> None:
        self.names, self._short_names, self.rows = [job.id for job in problem.jobs], short_names(problem), ()
        self._restyle()

    def show_rows(self, rows: Sequence[GeneRow], cuts: Sequence[int] = ()) -> None:
        resized = len(rows) != len(self.rows)
        self.rows, self.cuts = rows, cuts
        if resized:
            self._restyle()
        self.viewport().update()

    def reveal(self, position: int) -> None:
        bar, left = self.horizontalScrollBar(), position * self._pitch
        if not bar.value() <= left <= bar.value() + bar.pageStep() - 2 * self._pitch:
            bar.setValue(round(left - bar.pageStep() / 3))

    def position_at(self, x: float) -> int:
        """The nearest position."""
        return max(0, min(len(self.names) - 1, int((x - self._left) // self._pitch)))

    def box(self, row: int, position: int) -> QRectF:
        em, height = self.lettering.em, self._box_height
        top = self._top + em * _NUMBERS + row * (self._title_height + height) + self._title_height
        gap = min(em * 0.15, self._pitch * 0.04)
        return QRectF(self._left + position * self._pitch + gap, top, self._pitch - 2 * gap, height)

    def minimumSizeHint(self) -> QSize:
        em, bar = self.lettering.em, self.horizontalScrollBar()
        rows = max(1, len(self.rows)) * (self._title_height + em * _LOWEST_BOX)
        scrolling = bar.sizeHint().height() if bar.maximum() else 0
        return QSize(round(10 * em), round(rows + em * (2 * _MARGIN + _NUMBERS)) + scrolling + 2 * self.frameWidth())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.viewport().rect(), self.theme.background)
            if self.rows:
                visible = range(self.position_at(0), self.position_at(self.viewport().width()) + 1)
                self._paint_numbers(painter, visible)
                self._paint_cuts(painter)
                for number, row in enumerate(self.rows):
                    self._paint_title(painter, number, row.title)
                    for position in visible:
                        self._paint_gene(painter, self.box(number, position), row, position)

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        position = self.position_at(event.x())
        under = (
            row.genes[position] for at, row in enumerate(self.rows) if self.box(at, position).contains(event.pos())
        )
        gene = next(under, None)
        QToolTip.showText(event.globalPos(), "" if gene is None else tooltip(self.names[gene]), self)
        return True

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._restyle()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.FontChange, QEvent.Type.PaletteChange):
            self._restyle()

    @property
    def _left(self) -> float:
        spare = self.viewport().width() - self._pitch * len(self.names)
        return max(self.lettering.em * _MARGIN, spare / 2) - self.horizontalScrollBar().value()

    @property
    def _top(self) -> float:
        used = self.lettering.em * _NUMBERS + len(self.rows) * (self._title_height + self._box_height)
        return max(self.lettering.em * _MARGIN, (self.viewport().height() - used) / 2)

    @property
    def _title_height(self) -> float:
        return self.lettering.em * _TITLE * any(row.title for row in self.rows)

    def _restyle(self) -> None:
        self.lettering, self.theme = Lettering(self.font()), screen_theme(self.palette())
        em, count = self.lettering.em, max(1, len(self.names))
        room = self.viewport().width() - 2 * em * _MARGIN
        share = (self.viewport().height() - em * (2 * _MARGIN + _NUMBERS)) / max(1, len(self.rows))
        self._box_height = max(
            em * _LOWEST_BOX, min(em * _HIGHEST_BOX, max(3 * em, room / count), share - self._title_height)
        )
        self._labels, self._face, least = self._lettering_for(room / count)
        self._pitch = max(least, min(room / count, em * _WIDEST_BOX))
        bar = self.horizontalScrollBar()
        bar.setRange(0, max(0, round(self._pitch * count - room)))
        bar.setPageStep(self.viewport().width())
        bar.setSingleStep(round(self._pitch))
        self.updateGeometry()
        self.viewport().update()

    def _lettering_for(self, pitch: float) -> tuple[list[str], Face, float]:
        """The fullest names and largest letters that fit, with the width that they need."""

        def width(names: list[str], face: Face) -> float:
            widest = max(map(face.width, heapq.nlargest(30, names, key=len)), default=0)
            return min(widest, _WIDEST_NAME * self.lettering.em) + face.cap_height * 0.6

        faces = [Face(self.font(), scale) for scale in _SCALES]
        faces = [face for face in faces if _SMALLEST_LETTERS <= face.cap_height <= self._box_height * 0.48]
        large = [face for face in faces if face.cap_height >= self.lettering.small.cap_height]
        for names, choices in ((self.names, large), (self._short_names, faces)):
            for face in choices:
                if (needed := width(names, face)) <= pitch:
                    return names, face, needed
        return self._short_names, self.lettering.small, width(self._short_names, self.lettering.plain)

    def _paint_numbers(self, painter: QPainter, visible: range) -> None:
        em, face = self.lettering.em, self.lettering.tiny
        every = 1 if face.width(str(len(self.names))) * 1.15 < self._pitch else 5
        for position in visible:
            if (position + 1) % every == 0:
                box = QRectF(self.box(0, position).center().x() - 2 * em, self._top - em / 4, 4 * em, em * _NUMBERS)
                face.draw(painter, box, str(position + 1), self.theme.quiet_text, align=0.5)

    def _paint_cuts(self, painter: QPainter) -> None:
        em = self.lettering.em
        painter.setPen(QPen(self.theme.late, em / 6, Qt.PenStyle.DashLine, Qt.PenCapStyle.FlatCap))
        for cut in self.cuts:
            x = self._left + cut * self._pitch
            painter.drawLine(QLineF(x, self._top, x, self.box(len(self.rows) - 1, 0).bottom() + em * _MARGIN))

    def _paint_title(self, painter: QPainter, row: int, title: str) -> None:
        first, face, em = self.box(row, 0), self.lettering.plain, self.lettering.em
        left = max(em * _MARGIN, min(first.left(), self.viewport().width() - face.width(title) - em))
        width = min(face.width(title), self.viewport().width() - left)
        box = QRectF(left, first.top() - self._title_height * 0.88, width, self._title_height * 0.8)
        painter.fillRect(box, self.theme.background)
        face.draw(painter, box, title, self.theme.text)

    def _paint_gene(self, painter: QPainter, box: QRectF, row: GeneRow, position: int) -> None:
        gene, theme, em = row.genes[position], self.theme, self.lettering.em
        if gene is None:
            shapes.draw_outline(painter, box, theme.rule, self.lettering.hairline, em)
            return
        fill, ink = row.colour(position), theme.label
        if position in row.faded:
            fill, ink = mixed(theme.background, fill, 0.25), mixed(theme.background, theme.text, 0.55)
        shapes.draw_bar(painter, box, fill, theme, em)
        if position in row.marked:
            shapes.draw_outline(painter, box, theme.text, min(em / 5, box.width() / 9), em)
        self._face.draw(painter, box, self._labels[gene], ink, align=0.5)
