"""A population as a picture: a row per individual, a column per position, a colour per job."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QEvent, QRectF, QSize
from PySide6.QtGui import QColor, QHelpEvent, QImage, QPainter, QPaintEvent, qGray
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.search.rules import rule_sequence
from ffsgui.study.lesson.chromosomes import short_names
from ffsgui.ui.gantt.lettering import Face, Lettering
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.theme import screen_theme
from ffsgui.ui.plain_text import tooltip

# isort: split
import pyqtgraph as pg  # after PySide6, or it prefers PyQt

_HIGHEST_ROW = 2.4  # ems
_MARK = QColor("#ff3b30")


class HeatMap(QWidget):
    """Jobs run from dark to light in EDD order, so that order is a smooth ramp and every change to it stands out."""

    def __init__(self) -> None:
        super().__init__()
        self.genes = np.zeros((0, 0), np.uint16)
        self.marks: Sequence[tuple[int, int]] = ()
        self.notes: Sequence[str] = ()
        self._names: list[str] = []
        self._short_names: list[str] = []
        self._colours = np.zeros(0, np.uint32)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def set_problem(self, problem: Problem) -> None:
        self._names, self._short_names = [job.id for job in problem.jobs], short_names(problem)
        shades = pg.colormap.get("viridis").map(np.linspace(0, 1, len(problem.jobs)), mode="qcolor")
        self._colours = np.zeros(len(shades), np.uint32)
        self._colours[list(rule_sequence(problem, "edd"))] = [shade.rgb() for shade in shades]
        self.show_genes(np.zeros((0, 0), np.uint16))

    def show_genes(self, genes: np.ndarray, marks: Sequence[tuple[int, int]] = (), notes: Sequence[str] = ()) -> None:
        """`marks` are (row, position) cells to outline, and `notes` stand beside the rows."""
        self.genes, self.marks, self.notes = genes, marks, notes
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(100, 4 * self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        lettering, theme = Lettering(self.font()), screen_theme(self.palette())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.background)
            if not self.genes.size:
                return
            (rows, jobs), area = self.genes.shape, self._area(lettering)
            pixels = np.ascontiguousarray(self._colours[self.genes])
            painter.drawImage(area, QImage(pixels.data, jobs, rows, QImage.Format.Format_RGB32))
            self._paint_names(painter, lettering, area)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for row, position in self.marks:
                shapes.draw_outline(painter, self._cell(area, row, position), _MARK, lettering.em / 5, lettering.em)
            for row, note in enumerate(self.notes):
                box = self._cell(area, row, jobs)
                box.setRight(self.width() - lettering.em * 0.3)
                lettering.plain.draw(painter, box, note, theme.text, align=1)

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent) or not self.genes.size:
            return super().event(event)
        area, text = self._area(Lettering(self.font())), ""
        cell = self._cell(area, 0, 0)
        row, position = int(event.y() / cell.height()), int(event.x() / cell.width())
        if row < len(self.genes) and position < len(self._names):
            text = tr("Position {position}: {job}").format(
                position=position + 1, job=self._names[self.genes[row, position]]
            )
        QToolTip.showText(event.globalPos(), tooltip(text), self)
        return True

    def _area(self, lettering: Lettering) -> QRectF:
        if not self.notes:
            return QRectF(self.rect())
        width = self.width() - max(map(lettering.plain.width, self.notes)) - lettering.em
        return QRectF(0, 0, width, min(self.height(), len(self.genes) * lettering.em * _HIGHEST_ROW))

    def _cell(self, area: QRectF, row: int, position: int) -> QRectF:
        width, height = area.width() / self.genes.shape[1], area.height() / len(self.genes)
        return QRectF(position * width, row * height, width, height)

    def _paint_names(self, painter: QPainter, lettering: Lettering, area: QRectF) -> None:
        cell, longest = self._cell(area, 0, 0), max(self._short_names, key=len)
        for face in (lettering.plain, lettering.tiny, Face(self.font(), 0.6)):
            if face.width(longest) + 2 <= cell.width() and face.cap_height * 1.5 <= cell.height():
                for (row, position), gene in np.ndenumerate(self.genes):
                    ink = QColor("white" if qGray(self._colours.item(gene)) < 130 else "black")
                    face.draw(painter, self._cell(area, row, position), self._short_names[gene], ink, align=0.5)
                return
