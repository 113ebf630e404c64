"""The Gantt chart of a plan being decoded, with each machine's offer drawn in."""

import statistics

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from ffsgui.model.decoder import Choice
from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation
from ffsgui.model.time_text import TimeText
from ffsgui.study.lesson.decoding import Decoding
from ffsgui.ui.gantt.canvas import GanttCanvas
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.geometry import Geometry
from ffsgui.ui.gantt.gestures import Gestures
from ffsgui.ui.gantt.options import ChartOptions
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.time_window import TimeWindow

_ROOM_FOR_TIMES, _MARGIN_AHEAD = 0.05, 0.2  # shares of the axis
_TYPICAL_BAR = 3.5  # ems
_OPTIONS = ChartOptions(colour_by="job", fold_closed=False)  # the genes have these colours, and waits show in full


class DecodingChart(GanttCanvas):
    def __init__(self) -> None:
        super().__init__()
        self.choice: Choice | None = None
        self._decoding: Decoding | None = None
        self._extent = TimeWindow(0, 1)
        self.overlay = self._paint_choice
        Gestures(self).picked.connect(lambda job: self.set_marks(job, None))

    def show_step(self, decoding: Decoding, step: int) -> None:
        other = decoding is not self._decoding
        other_problem = self._decoding is None or self._decoding.problem is not decoding.problem
        if other:
            self._decoding, self._extent = decoding, _extent_of(decoding)
        was_stepping, self.choice = self.choice is not None, decoding.choice_at(step)
        chart = Chart(decoding.plan_at(step), _OPTIONS)
        chart.extent = self._extent  # the axis stays still while the plan grows
        self.set_marks(None, None)
        self.set_chart(chart)
        if other_problem or (was_stepping and not self.choice):
            self.fit()
        if self.choice:
            if not was_stepping and self.fitted:
                self._zoom_to_read(decoding)
            self._reveal_choice(self.choice)

    def _paint_choice(self, painter: QPainter, scene: Scene) -> None:
        if self.choice:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setClipRect(scene.geometry.plot)
            self._paint_arrival(painter, scene.geometry, self.choice.chosen)
            for offer in filter(None, self.choice.offers):
                self._paint_offer(painter, scene.geometry, offer, offer.machine == self.choice.chosen.machine)

    def _zoom_to_read(self, decoding: Decoding) -> None:
        """Close enough that a typical bar has room for its name."""
        typical = statistics.median(chosen.end - chosen.start for _, chosen in decoding.choices)
        span = typical * self.viewport().width() / (_TYPICAL_BAR * self.lettering.em)
        if span < self.bounds.span / 2:
            self.show_time(TimeWindow(self.bounds.start, self.bounds.start + span))

    def _reveal_choice(self, choice: Choice) -> None:
        chosen = choice.chosen
        if chosen.start < self.shown.start or chosen.end > self.shown.end - self.shown.span * _MARGIN_AHEAD:
            self.show_time(self.shown.moved(chosen.end - self.shown.middle))
        if geometry := self.chart_geometry():
            bar, rows = self.verticalScrollBar(), geometry.chart.rows_of_stage(chosen.stage)
            for row in (rows[-1], rows[0], geometry.chart.row_of(chosen)):
                top = round(row * geometry.row_height)
                bar.setValue(min(top, max(bar.value(), top + round(geometry.row_height) - bar.pageStep())))

    def _paint_arrival(self, painter: QPainter, geometry: Geometry, chosen: Operation) -> None:
        rows, em, x = geometry.chart.rows_of_stage(chosen.stage), self.lettering.em, geometry.x_of(chosen.arrival)
        top, bottom = geometry.row_rect(rows[0]).top(), geometry.row_rect(rows[-1]).bottom()
        painter.setPen(QPen(self.theme.now, em / 6, c=Qt.PenCapStyle.FlatCap))
        painter.drawLine(QLineF(x, top, x, bottom))
        text, face = tr("{job} arrives").format(job=geometry.chart.labels.text(chosen)), self.lettering.small_bold
        width = min(face.width(text), 16 * em) + em * 0.6
        left = max(geometry.plot.left(), min(x - width / 2, geometry.plot.right() - width))
        # Below the stage nothing is placed yet, so the tag hides nothing there.
        height = em * 1.3
        places = (it for it in (bottom, top - height) if geometry.plot.top() <= it <= geometry.plot.bottom() - height)
        box = QRectF(left, next(places, geometry.plot.bottom() - height), width, height)
        shapes.draw_bar(painter, box, self.theme.now, self.theme, em)
        face.draw(painter, box, text, self.theme.background, align=0.5)

    def _paint_offer(self, painter: QPainter, geometry: Geometry, offer: Operation, wins: bool) -> None:
        box, theme, em = geometry.bar_rect(offer), self.theme, self.lettering.em
        if wins:
            shapes.draw_outline(painter, box, theme.text, em / 6, em)
        else:
            setup = shapes.setup_band(box)
            setup.setLeft(geometry.x_of(offer.setup_start))
            setup.setRight(geometry.x_of(offer.setup_end))
            shapes.draw_hatching(painter, setup, theme.quiet_text, em)
            painter.setPen(QPen(theme.quiet_text, em / 10, Qt.PenStyle.DashLine))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(box, em / 5, em / 5)
        text = TimeText(geometry.chart.problem.clock).moment(offer.end)
        face = self.lettering.bold if wins else self.lettering.plain
        place = QRectF(box.right() + em * 0.35, box.top(), face.width(text), box.height())
        if place.right() <= geometry.plot.right():
            face.draw(painter, place, text, theme.text if wins else theme.quiet_text)


def _extent_of(decoding: Decoding) -> TimeWindow:
    whole = Chart(decoding.plan_at(decoding.last_step)).extent
    return TimeWindow(whole.start, whole.end + whole.span * _ROOM_FOR_TIMES)
