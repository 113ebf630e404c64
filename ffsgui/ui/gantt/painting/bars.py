"""One row's setups, closed time and operations. Thin or crowded ones are drawn in bulk, the others in detail."""

from collections import defaultdict

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from ffsgui.model.schedule import Operation
from ffsgui.ui.gantt.chart import Columns
from ffsgui.ui.gantt.colours import faded
from ffsgui.ui.gantt.lettering import Face
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.theme import mixed

# In ems
_DETAILED_BAR, _DETAILED_TALL_BAR = 1.1, 0.8
_HATCHED_SETUP, _HATCHED_IN_A_CROWD = 0.3, 0.8
_SHORTENED_LABEL = 4.5
_TALL_BAR = 3.5
_IN_A_CROWD = 2.2


def paint_row(painter: QPainter, scene: Scene, index: int) -> None:
    _RowPainter(painter, scene, index).paint()


class _RowPainter:
    def __init__(self, painter: QPainter, scene: Scene, index: int) -> None:
        self.painter, self.scene, self.index = painter, scene, index
        self.geometry, self.theme = scene.geometry, scene.theme
        self.chart, self.em = self.geometry.chart, self.geometry.lettering.em
        self.row, self.lane = self.chart.rows[index], self.geometry.lane(index)
        visible = self.row.between(*self.geometry.window)
        self.operations = self.row.operations[visible]
        self.columns = columns = Columns(*(column[visible] for column in self.row.columns))
        self.lefts, self.rights = self.geometry.xs_of(columns.start), self.geometry.xs_of(columns.end)
        self.lit = scene.lit[columns.stage, columns.job]
        self.all_lit = bool(self.lit.all())
        self.late = self.chart.late[columns.job] & self.chart.by_machine
        self.fixed = self.chart.fixed[columns.stage, columns.job]
        self.fills = self._dimmed(scene.colouring.fills[columns.stage, columns.job])
        self.tall = self.lane.height() >= self.em * _TALL_BAR
        self.closures = scene.closures(self.row.hours)

    def paint(self) -> None:
        widths = self.rights - self.lefts
        labelled = detailed = widths >= self.em * (_DETAILED_TALL_BAR if self.tall else _DETAILED_BAR)
        if self.scene.crowded and labelled.any():
            special = self.fixed | self._paused()
            labelled, detailed = labelled & ~special, special & (widths >= self.em * _IN_A_CROWD)
        if self.chart.by_machine:
            self._paint_setups()
        self._paint_plain_bars(~detailed, self.rights - (widths > 3))
        self._paint_closed_time()
        if self.scene.crowded and labelled.any():
            self._paint_plain_labels(labelled)
        for position in np.flatnonzero(detailed).tolist():
            self._paint_detailed_bar(position)

    def _paused(self) -> NDArray[np.bool_]:
        starts, ends = self.closures.T
        return ends.searchsorted(self.columns.start, "right") < starts.searchsorted(self.columns.end)

    def _paint_setups(self) -> None:
        band, lefts = shapes.setup_band(self.lane), self.geometry.xs_of(self.columns.setup_start)
        self._fill(band, lefts, self.lefts, self._shades(self.theme.setup), lefts < self.lefts)
        hatched = self.lefts - lefts >= self.em * (_HATCHED_IN_A_CROWD if self.scene.crowded else _HATCHED_SETUP)
        top, height, resolution = band.top(), band.height(), self.scene.resolution
        setups = (it[hatched].tolist() for it in (lefts, self.lefts, self._shades(self.theme.hatch)))
        for left, right, colour in zip(*setups, strict=True):
            box = QRectF(left, top, right - left, height)
            if resolution:
                self.painter.fillRect(box, shapes.hatching_brush(colour, self.em, resolution))
            else:
                shapes.draw_hatching(self.painter, box, QColor(colour), self.em)

    def _paint_plain_bars(self, plain: NDArray[np.bool_], rights: NDArray[np.float64]) -> None:
        if not self.all_lit:
            self._fill(self.lane, self.lefts, rights, self.fills, plain & ~self.lit)
        self._fill(self.lane, self.lefts, rights, self.fills, plain & self.lit)
        underline = shapes.late_band(self.lane, self.em)
        self._fill(underline, self.lefts, rights, self._shades(self.theme.late_on_bar), plain & self.late)
        cap = underline.translated(0, self.lane.top() - underline.top())
        self._fill(cap, self.lefts, rights, self._shades(self.theme.text), plain & self.fixed)

    def _paint_closed_time(self) -> None:
        """Covers setups and plain bars, which so pause too."""
        if len(self.closures):
            lefts, rights = self.geometry.xs_of(self.closures).T
            colours = np.full(len(lefts), self.theme.closed.rgba(), np.uint32)
            self._fill(self.geometry.row_rect(self.index), lefts, rights, colours, lefts < rights)

    def _paint_plain_labels(self, chosen: NDArray[np.bool_]) -> None:
        labels = defaultdict(list)
        lefts, rights = (it.clip(self.lane.left(), self.lane.right()) for it in (self.lefts, self.rights - 1))
        bars = (it[chosen].tolist() for it in (np.arange(len(chosen)), (lefts + rights) / 2, rights - lefts, self.lit))
        for position, middle, width, lit in zip(*bars, strict=True):
            if fitting := self._fitting_label(self.operations[position], width):
                labels[fitting[0], lit].append((middle, fitting[1]))
        for (face, lit), texts in labels.items():
            ink = self.theme.label if lit else mixed(self.theme.background, self.theme.text, 0.55)
            face.draw_along(self.painter, self.lane.center().y(), texts, ink)

    def _paint_detailed_bar(self, position: int) -> None:
        painter, theme, operation = self.painter, self.theme, self.operations[position]
        fill, lit = QColor(self.fills.item(position)), self.lit.item(position)
        ink = theme.label if lit else mixed(fill, theme.text, 0.5)
        pieces, pauses = self._split(operation, self.lefts.item(position), self.rights.item(position) - 1)
        for pause in pauses:
            shapes.draw_pause(painter, pause, mixed(fill, theme.text, 0.3 * lit), self.em)
        for piece in pieces:
            shapes.draw_bar(painter, piece, fill, theme, self.em)
        if pieces and self.late.item(position):
            colour = theme.late_on_bar if lit else mixed(theme.background, theme.late_on_bar, 0.3)
            for piece in pieces:
                painter.fillRect(shapes.late_band(piece, self.em), colour)
            shapes.draw_late_corner(painter, pieces[-1], colour, self.em)
        if pieces:
            room = max((piece.intersected(self.lane) for piece in pieces), key=QRectF.width)
            if self.fixed.item(position):
                room = self._paint_pinned(operation, pieces, room, ink, lit)
            self._paint_label(operation, room, ink)

    def _split(self, operation: Operation, left: float, right: float) -> tuple[list[QRectF], list[QRectF]]:
        """The stretches of work, and the pauses between them."""
        pieces, pauses = [], []
        closures = self.scene.closures(self.chart.problem.hours[operation.stage][operation.machine])
        if len(closures):
            first = closures[:, 1].searchsorted(operation.start, "right")
            for start, end in closures[first : closures[:, 0].searchsorted(operation.end)].tolist():
                stops, resumes = self.geometry.x_of(start), self.geometry.x_of(end)
                if resumes > stops:
                    pieces.append(_part(self.lane, left, stops))
                    pauses.append(_part(self.lane, max(left, stops), resumes))
                    left = resumes
        pieces.append(_part(self.lane, left, right))
        return [piece for piece in pieces if piece.width() > 0], pauses

    def _paint_pinned(self, operation: Operation, pieces: list[QRectF], room: QRectF, ink: QColor, lit: bool) -> QRectF:
        """Returns the room left for the label. Rather than crowd it out, the pin sits on the top edge."""
        em, edge = self.em, self.theme.text if lit else ink
        for piece in pieces:
            shapes.draw_outline(self.painter, piece, edge, em / 11, em)
        x, needed = room.left() + min(em * 0.6, room.width() / 2), self.geometry.lettering.tiny.width
        if (
            room.width() - em * 1.1 < needed(self.chart.short_label(operation)) <= room.width()
            and room.height() > em * 1.3
        ):
            shapes.draw_pin(self.painter, QPointF(x, room.top() + em * 0.25), edge, em * 0.8)
            return room.adjusted(0, em * 0.4, 0, 0)
        if room.width() >= em * 0.8:
            shapes.draw_pin(self.painter, QPointF(x, room.center().y()), ink, em * 0.9)
        return room.adjusted(em * 0.9, 0, 0, 0)

    def _paint_label(self, operation: Operation, room: QRectF, ink: QColor) -> None:
        lettering, room = self.geometry.lettering, room.adjusted(self.em / 16, 0, -self.em / 16, 0)
        name, width = self.chart.label(operation), room.width()
        if self.tall and lettering.large.width(name) + self.em <= width:
            lettering.large.draw(self.painter, room, name, ink, align=0.5)
            return
        if self.tall and width < lettering.small.width(name) <= room.height() - self.em and width >= self.em * 0.65:
            face = lettering.small if width >= self.em else lettering.tiny
            face.draw_upright(self.painter, room, name, ink)
            return
        if fitting := self._fitting_label(operation, width):
            fitting[0].draw(self.painter, room, fitting[1], ink, align=0.5)

    def _fitting_label(self, operation: Operation, width: float) -> tuple[Face, str] | None:
        lettering, name, short = self.geometry.lettering, self.chart.label(operation), self.chart.short_label(operation)
        for face, label in ((lettering.small, name), (lettering.small, short), (lettering.tiny, short)):
            if face.width(label) <= width:
                return face, label
        return (lettering.small, lettering.small.fitted(short, width)) if width >= self.em * _SHORTENED_LABEL else None

    def _shades(self, colour: QColor) -> NDArray[np.uint32]:
        return self._dimmed(np.full(len(self.lit), colour.rgba(), np.uint32))

    def _dimmed(self, colours: NDArray[np.uint32]) -> NDArray[np.uint32]:
        return colours if self.all_lit else np.where(self.lit, colours, faded(colours, self.theme.background.rgba()))

    def _fill(
        self,
        band: QRectF,
        lefts: NDArray[np.float64],
        rights: NDArray[np.float64],
        colours: NDArray[np.uint32],
        chosen: NDArray[np.bool_],
    ) -> None:
        if chosen.any():
            shapes.fill_spans(self.painter, band, lefts[chosen], rights[chosen], colours[chosen], self.scene.resolution)


def _part(band: QRectF, left: float, right: float) -> QRectF:
    return QRectF(left, band.top(), right - left, band.height())
