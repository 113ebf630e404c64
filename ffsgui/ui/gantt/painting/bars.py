"""One row's setups, closed time and operations. Thin or crowded ones are drawn in bulk, the others in detail."""

from collections import defaultdict
from itertools import compress

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.schedule import Operation
from ffsgui.ui.gantt.chart import Columns
from ffsgui.ui.gantt.colours import faded
from ffsgui.ui.gantt.labels import SIGN_HEIGHT, THINNEST_LABEL, fit_label
from ffsgui.ui.gantt.lettering import Face
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.theme import mixed

# In ems
_DETAILED_BAR = 1.1
_HATCHED_SETUP, _HATCHED_IN_A_CROWD = 0.3, 0.8
_HIGH_ENOUGH_TO_TURN, _HIGH_ENOUGH_FOR_A_SIGN = 1.6, 2.9
_IN_A_CROWD = 2.2


def paint_row(painter: QPainter, scene: Scene, index: int) -> None:
    for track in range(scene.geometry.chart.rows[index].track_count):
        _RowPainter(painter, scene, index, track).paint()


class _RowPainter:
    def __init__(self, painter: QPainter, scene: Scene, index: int, track: int) -> None:
        self.painter, self.scene, self.index, self.track = painter, scene, index, track
        self.geometry, self.theme = scene.geometry, scene.theme
        self.chart, self.em = self.geometry.chart, self.geometry.lettering.em
        self.row, self.lane = self.chart.rows[index], self.geometry.track(index, track)
        visible = self.row.between(*self.geometry.window)
        self.operations = self.row.operations[visible]
        columns = Columns(*(column[visible] for column in self.row.columns))
        if self.row.track_count > 1:
            on_track = np.array(self.row.tracks[visible], np.int64) == track
            self.operations = tuple(compress(self.operations, on_track))
            columns = Columns(*(column[on_track] for column in columns))
        self.columns = columns
        self.lefts, self.rights = self.geometry.xs_of(columns.start), self.geometry.xs_of(columns.end)
        self.lit = scene.lit[columns.stage, columns.job]
        self.all_lit = bool(self.lit.all())
        self.late = self.chart.late[columns.job] & self.chart.by_machine
        self.fixed = self.chart.fixed[columns.stage, columns.job]
        self.running = self.chart.running[columns.stage, columns.job]
        self.fills = self._dimmed(scene.colouring.fills[columns.stage, columns.job])
        self.short = self.geometry.needs_short_labels if scene.short_labels is None else scene.short_labels
        self.closures = scene.closures(self.row.hours)
        # Centres and texts, by face, whether they are turned, and colour: drawing them together is quicker.
        self.labels: dict[tuple[Face, bool, int], list[tuple[float, float, str]]] = defaultdict(list)

    def paint(self) -> None:
        widths = self.rights - self.lefts
        turns = self.lane.height() >= self.em * _HIGH_ENOUGH_TO_TURN
        labelled = detailed = widths >= self.em * (THINNEST_LABEL if turns else _DETAILED_BAR)
        if self.scene.crowded and labelled.any():
            detailed = (self.fixed | self.running | self._paused()) & (widths >= self.em * _IN_A_CROWD)
        if self.chart.problem.resources:  # the row's shading does not show a pause for a person
            absent = self._paused_for_people()
            labelled, detailed = labelled & ~absent, detailed | (absent & (widths > 3))
        if self.chart.by_machine:
            self._paint_setups()
        self._paint_plain_bars(~detailed, self.rights - (widths > 3))
        self._paint_closed_time()
        if self.scene.crowded and labelled.any():
            self._label_plain_bars(labelled & ~detailed & ~self._paused())
        for position in np.flatnonzero(detailed).tolist():
            self._paint_detailed_bar(position)
        self._paint_labels()

    def _paused(self) -> NDArray[np.bool_]:
        starts, ends = self.closures.T
        return ends.searchsorted(self.columns.start, "right") < starts.searchsorted(self.columns.end)

    def _paused_for_people(self) -> NDArray[np.bool_]:
        problem = self.chart.problem
        return np.array(
            [
                problem.time_on(*it[:3]) < problem.hours[it.stage][it.machine].open_time(it.start, it.end)
                for it in self.operations
            ],
            bool,
        )

    def _setup_spans(self) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.intp]]:
        """The left and right edges of the stretches of setup, and their operations. A person's absence splits one."""
        lefts, rights = self.geometry.xs_of(self.columns.setup_start), self.geometry.xs_of(self.columns.setup_end)
        if not self.chart.problem.resources:
            return lefts, rights, np.arange(len(lefts))
        spans = []
        for position, operation in enumerate(self.operations):
            edges = lefts.item(position), rights.item(position)
            if operation.setup_end - operation.setup_start == operation.setup:
                spans += [(*edges, position)] * (edges[0] < edges[1])
                continue
            hours = self.chart.problem.demand(*operation[:3]).setup_hours
            pieces, _ = self._split(hours, operation.setup_start, operation.setup_end, *edges)
            spans += [(piece.left(), piece.right(), position) for piece in pieces]
        lefts, rights, positions = np.array(spans, np.float64).reshape(-1, 3).T
        return lefts, rights, positions.astype(np.intp)

    def _paint_setups(self) -> None:
        band, (lefts, rights, positions) = shapes.setup_band(self.lane), self._setup_spans()
        hatches = self._shades(self.theme.hatch)[positions]
        if self.chart.problem.resources:  # a thread ties a setup that pauses or ends early to its job
            for right, until, colour in zip(
                rights, np.minimum(self.lefts[positions], [*lefts[1:], np.inf]), hatches.tolist(), strict=True
            ):
                if until > right:
                    shapes.draw_pause(self.painter, _part(band, right, until), QColor(colour), self.em / 2)
        self._fill(band, lefts, rights, self._shades(self.theme.setup)[positions], lefts < rights)
        hatched = rights - lefts >= self.em * (_HATCHED_IN_A_CROWD if self.scene.crowded else _HATCHED_SETUP)
        top, height, resolution = band.top(), band.height(), self.scene.resolution
        setups = (it[hatched].tolist() for it in (lefts, rights, hatches))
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
        self._fill(cap, self.lefts, rights, self._shades(self.theme.now), plain & self.running)

    def _paint_closed_time(self) -> None:
        """Covers setups and plain bars, which so pause too."""
        if len(self.closures):
            lefts, rights = self.scene.closure_xs(self.row.hours).T
            colours = np.full(len(lefts), self.theme.closed.rgba(), np.uint32)
            band = self.geometry.row_rect(self.index)
            if self.track:  # the tracks above are painted already
                band.setTop(self.lane.top())
            self._fill(band, lefts, rights, colours, lefts < rights)

    def _label_plain_bars(self, chosen: NDArray[np.bool_]) -> None:
        inks = mixed(self.theme.background, self.theme.text, 0.55).rgba(), self.theme.label.rgba()
        lefts, rights = (it.clip(self.lane.left(), self.lane.right()) for it in (self.lefts, self.rights - 1))
        bars = (it[chosen].tolist() for it in (np.arange(len(chosen)), (lefts + rights) / 2, rights - lefts, self.lit))
        y, height = self.lane.center().y(), self.lane.height()
        for position, x, width, lit in zip(*bars, strict=True):
            self._add_label(self.operations[position], x, y, width, height, inks[lit])

    def _add_label(self, operation: Operation, x: float, y: float, width: float, height: float, ink: int) -> None:
        if fit := fit_label(self.chart.labels.text(operation, self.short), self.geometry.lettering, width, height):
            along, across = (-y, x) if fit.turned else (x, y)
            across -= (len(fit.lines) - 1) / 2 * fit.face.line_height
            for line in fit.lines:
                self.labels[fit.face, fit.turned, ink].append((along, across, line))
                across += fit.face.line_height

    def _paint_labels(self) -> None:
        painter, cached = self.painter, self.scene.crowded
        for (face, turned, ink), labels in self.labels.items():
            painter.save()
            painter.rotate(-90 * turned)
            painter.setFont(face.font)
            painter.setPen(QColor(ink))
            for x, y, text in labels:
                face.draw_centred(painter, x, y, text, cached and not turned)
            painter.restore()

    def _paint_detailed_bar(self, position: int) -> None:
        painter, theme, operation = self.painter, self.theme, self.operations[position]
        fill, lit = QColor(self.fills.item(position)), self.lit.item(position)
        ink = theme.label if lit else mixed(fill, theme.text, 0.5)
        hours, edges = (
            self.chart.problem.demand(*operation[:3]).hours,
            (self.lefts.item(position), self.rights.item(position) - 1),
        )
        pieces, pauses = self._split(hours, operation.start, operation.end, *edges)
        for pause in pauses:
            shapes.draw_pause(painter, pause, mixed(fill, theme.text, 0.3 * lit), self.em)
        for piece in pieces:
            shapes.draw_bar(painter, piece, fill, theme, self.em)
        if pieces and self.late.item(position):
            colour = theme.late_on_bar if lit else mixed(theme.background, theme.late_on_bar, 0.3)
            for piece in pieces:
                painter.fillRect(shapes.late_band(piece, self.em), colour)
            shapes.draw_late_corner(painter, pieces[-1], colour, self.em)
        rooms = sorted((piece.intersected(self.lane) for piece in pieces), key=QRectF.width)
        if rooms and (self.fixed.item(position) or self.running.item(position)):
            rooms[-1] = self._paint_sign(position, pieces, rooms[-1], ink)
        for room in rooms:
            self._add_label(operation, room.center().x(), room.center().y(), room.width(), room.height(), ink.rgba())

    def _split(
        self, hours: OpeningHours, start: int, end: int, left: float, right: float
    ) -> tuple[list[QRectF], list[QRectF]]:
        """The stretches of work, and the pauses between them."""
        pieces, pauses = [], []
        if len(closures := self.scene.closures(hours)):
            first = closures[:, 1].searchsorted(start, "right")
            last = closures[:, 0].searchsorted(end)
            for stops, resumes in self.scene.closure_xs(hours)[first:last].tolist():
                if resumes > stops:
                    pieces.append(_part(self.lane, left, stops))
                    pauses.append(_part(self.lane, max(left, stops), resumes))
                    left = resumes
        pieces.append(_part(self.lane, left, right))
        return [piece for piece in pieces if piece.width() > 0], pauses

    def _paint_sign(self, position: int, pieces: list[QRectF], room: QRectF, ink: QColor) -> QRectF:
        """Of a pinned or a running operation. Returns the room left for the label, which the sign gives way to."""
        em, running = self.em, self.running.item(position)
        draw_sign, edge = (shapes.draw_running, self.theme.now) if running else (shapes.draw_pin, self.theme.text)
        edge = edge if self.lit.item(position) else ink
        for piece in pieces:
            shapes.draw_outline(self.painter, piece, edge, em / 11, em)
        x = room.left() + min(em * 0.6, room.width() / 2)
        needed = self.geometry.lettering.small.width(self.chart.labels.text(self.operations[position], self.short))
        if needed > room.width() - em * 1.1 and room.height() > em * 1.3:
            high = room.height() >= em * _HIGH_ENOUGH_FOR_A_SIGN
            draw_sign(
                self.painter, QPointF(x, room.top() + em * (0.5 if high else 0.25)), ink if high else edge, em * 0.8
            )
            return room.adjusted(0, em * (SIGN_HEIGHT if high else 0.4), 0, 0)
        if room.width() >= em * 0.8:
            draw_sign(self.painter, QPointF(x, room.center().y()), ink, em * 0.9)
        return room.adjusted(em * 0.9, 0, 0, 0)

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
