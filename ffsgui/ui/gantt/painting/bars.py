"""One row's setups, closed time and operations. Thin ones are drawn in bulk, wide ones in detail."""

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from ffsgui.model.schedule import Operation
from ffsgui.ui.gantt.chart import Columns
from ffsgui.ui.gantt.colours import faded
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.theme import mixed

# In ems
_DETAILED_BAR, _DETAILED_TALL_BAR = 1.1, 0.8
_HATCHED_SETUP = 0.3
_SHORTENED_LABEL = 4.5
_TALL_BAR = 3.5
_IN_A_CROWD = 2.2
# With more bars than this on the screen, only the wider ones get the slower detail.
_CROWD = 1500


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
        self.late = self.chart.late[columns.job] & self.chart.by_machine
        self.fixed = self.chart.fixed[columns.stage, columns.job]
        self.fills = self._dimmed(scene.colouring.fills[columns.stage, columns.job])
        crowded = scene.resolution and len(self.operations) * len(self.geometry.visible_rows) > _CROWD
        self.tall = self.lane.height() >= self.em * _TALL_BAR
        self.detailed = self.em * (_IN_A_CROWD if crowded else _DETAILED_TALL_BAR if self.tall else _DETAILED_BAR)
        self.hatched = self.em * (_IN_A_CROWD if crowded else _HATCHED_SETUP)

    def paint(self) -> None:
        widths = self.rights - self.lefts
        wide = widths >= self.detailed
        if self.chart.by_machine:
            self._paint_setups()
        self._paint_thin_bars(~wide, self.rights - (widths > 3))
        self._paint_closed_time()
        for position in np.flatnonzero(wide).tolist():
            self._paint_wide_bar(position)

    def _paint_setups(self) -> None:
        band, lefts = shapes.setup_band(self.lane), self.geometry.xs_of(self.columns.setup_start)
        self._fill(band, lefts, self.lefts, self._shades(self.theme.setup), lefts < self.lefts)
        hatches = self._shades(self.theme.hatch)
        for position in np.flatnonzero(self.lefts - lefts >= self.hatched).tolist():
            box = _part(band, lefts.item(position), self.lefts.item(position))
            shapes.draw_hatching(self.painter, box, QColor(hatches.item(position)), self.em)

    def _paint_thin_bars(self, thin: NDArray[np.bool_], rights: NDArray[np.float64]) -> None:
        self._fill(self.lane, self.lefts, rights, self.fills, thin & ~self.lit)
        self._fill(self.lane, self.lefts, rights, self.fills, thin & self.lit)
        underline = shapes.late_band(self.lane, self.em)
        self._fill(underline, self.lefts, rights, self._shades(self.theme.late_on_bar), thin & self.late)
        cap = underline.translated(0, self.lane.top() - underline.top())
        self._fill(cap, self.lefts, rights, self._shades(self.theme.text), thin & self.fixed)

    def _paint_closed_time(self) -> None:
        """Covers setups and thin bars, which so pause too."""
        closures = self.scene.closures(self.row.hours)
        if len(closures):
            lefts, rights = self.geometry.xs_of(closures).T
            colours = np.full(len(lefts), self.theme.closed.rgba(), np.uint32)
            self._fill(self.geometry.row_rect(self.index), lefts, rights, colours, lefts < rights)

    def _paint_wide_bar(self, position: int) -> None:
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
                room = self._paint_pinned(pieces, room, ink, lit)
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

    def _paint_pinned(self, pieces: list[QRectF], room: QRectF, ink: QColor, lit: bool) -> QRectF:
        """Returns the room that the pin leaves for the label."""
        for piece in pieces:
            shapes.draw_outline(self.painter, piece, self.theme.text if lit else ink, self.em / 11, self.em)
        if room.width() >= self.em * 0.8:
            centre = QPointF(room.left() + min(self.em * 0.6, room.width() / 2), room.center().y())
            shapes.draw_pin(self.painter, centre, ink, self.em * 0.9)
        return room.adjusted(self.em * 0.9, 0, 0, 0)

    def _paint_label(self, operation: Operation, room: QRectF, ink: QColor) -> None:
        lettering, room = self.geometry.lettering, room.adjusted(self.em / 16, 0, -self.em / 16, 0)
        name, short, width = self.chart.label(operation), self.chart.short_label(operation), room.width()
        if self.tall and lettering.large.width(name) + self.em <= width:
            lettering.large.draw(self.painter, room, name, ink, align=0.5)
            return
        if self.tall and width < lettering.small.width(name) <= room.height() - self.em and width >= self.em * 0.65:
            face = lettering.small if width >= self.em else lettering.tiny
            face.draw_upright(self.painter, room, name, ink)
            return
        for face, label in ((lettering.small, name), (lettering.small, short), (lettering.tiny, short)):
            if face.width(label) <= width:
                face.draw(self.painter, room, label, ink, align=0.5)
                return
        if width >= self.em * _SHORTENED_LABEL:
            lettering.small.draw(self.painter, room, short, ink, align=0.5)

    def _shades(self, colour: QColor) -> NDArray[np.uint32]:
        return self._dimmed(np.full(len(self.lit), colour.rgba(), np.uint32))

    def _dimmed(self, colours: NDArray[np.uint32]) -> NDArray[np.uint32]:
        return colours if self.lit.all() else np.where(self.lit, colours, faded(colours, self.theme.background.rgba()))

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
