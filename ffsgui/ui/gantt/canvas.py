"""The scrolling area that holds the chart's state: what is in view, selected and found."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QEvent, QRectF, Signal, Slot
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.colours import Colouring, colouring
from ffsgui.ui.gantt.folds import NO_FOLDS, folds_of
from ffsgui.ui.gantt.geometry import Geometry, axis_height, filling_row_height
from ffsgui.ui.gantt.lettering import Lettering
from ffsgui.ui.gantt.painting import paint_chart
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.theme import screen_theme
from ffsgui.ui.gantt.time_window import TimeWindow

ZOOM_STEP = 1.5
_PAGE_STEPS, _MOST_STEPS = 1000, 10**9
# While a search streams plans, the axis stays still until they overrun it or fill less than this share of it.
_LEAST_FILL = 0.85
_HEADROOM = 0.04


class GanttCanvas(QAbstractScrollArea):
    """`shown` is the time in view and `bounds` how far it can move. `changed` follows the chart, theme and font.

    `overlay` paints over the chart. `partner` is a canvas that keeps to the same time axis.
    """

    changed = Signal()
    zoomed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.chart: Chart | None = None
        self.colouring: Colouring | None = None
        self.selected: int | None = None
        self.found: frozenset[int] | None = None
        self.hovered: Operation | None = None
        self.chain: frozenset[tuple[int, int]] | None = None
        self._preview: Chart | None = None
        self.overlay: Callable[[QPainter, Scene], None] | None = None
        self.partner: GanttCanvas | None = None
        self.shown = self.bounds = TimeWindow(0, 1)
        self.folds = NO_FOLDS
        self.lettering = Lettering(self.font())
        self.theme = screen_theme(self.palette())
        self._setting_bar = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Gantt chart"))
        self.horizontalScrollBar().valueChanged.connect(self._follow_time_bar)

    @property
    def fitted(self) -> bool:
        return self.shown.covers(self.bounds)

    def chart_geometry(self) -> Geometry | None:
        if self.chart is None:
            return None
        frame, scroll = QRectF(self.viewport().rect()), self.verticalScrollBar().value()
        row_height = self._row_height(self.chart)
        geometry = Geometry(self.chart, self.lettering, frame, self.shown, self.folds, row_height, scroll)
        if self.partner and self.partner.chart:
            return replace(geometry, least_widths=replace(geometry, chart=self.partner.chart).name_widths)
        return geometry

    def set_chart(self, chart: Chart | None) -> None:
        """Keeps the zoom wherever the new plan has something to show in it."""
        before, self.chart, self.hovered = self.chart, chart, None
        if not (chart and before and chart.schedule is before.schedule):
            self.chain = None
        if chart and before and before.problem.clock == chart.problem.clock and not self.partner:
            same_view = before.problem.jobs is chart.problem.jobs and before.options.rows == chart.options.rows
            same_view = same_view and before.problem.now == chart.problem.now
            self._keep_view(chart, streaming=same_view)
        else:
            self.fit()
        self._restyle()

    def set_marks(self, selected: int | None, found: frozenset[int] | None) -> None:
        self.selected, self.found = selected, found
        self.viewport().update()

    def set_preview(self, chart: Chart | None) -> None:
        """Paint another plan with the same rows and jobs, while the mouse still finds the real one."""
        self._preview = chart
        self.viewport().update()

    def set_hovered(self, operation: Operation | None) -> None:
        if operation != self.hovered:
            self.hovered = operation
            self.viewport().update()

    def show_time(self, window: TimeWindow) -> None:
        self.shown, self.hovered = self.folds.inside(window, self.bounds), None
        self._set_time_bar()
        self.viewport().update()
        self.zoomed.emit()
        self._lead_partner()

    def fit(self) -> None:
        extents = [canvas.chart.extent for canvas in (self, self.partner) if canvas and canvas.chart]
        self._set_bounds(extents[0].joined(extents[-1]) if extents else TimeWindow(0, 1))
        self.show_time(self.bounds)

    def pan(self, share: float) -> None:
        """Later in time, by this share of the view."""
        self.show_time(self.folds.moved(self.shown, share))

    def zoom(self, factor: float, anchor: float | None = None) -> None:
        """Around the moment `anchor`; or else around the selected job if it is in view, or the middle."""
        if anchor is None:
            route = self._route_time(self.selected)
            anchor = self.folds.middle(route if route and self.shown.covers(route) else self.shown)
        self.show_time(self.folds.zoomed(self.shown, factor, anchor))

    def zoom_to_job(self, job: int) -> None:
        if route := self._route_time(job):
            self.show_time(self.folds.zoomed(route, 0.8, self.folds.middle(route)))

    def reveal(self, job: int) -> None:
        """Scroll to the job, unless some of it is in view already."""
        geometry = self.chart_geometry()
        if geometry is None or not geometry.chart.shows(job):
            return
        route, chart = geometry.chart.schedule.routes[job], geometry.chart
        if not route or any(geometry.bar_rect(operation).intersects(geometry.plot) for operation in route):
            return
        self.bring_into_view(TimeWindow(route[0].start, route[-1].end), chart.row_of(route[0]))

    def bring_into_view(self, time: TimeWindow, row_index: int) -> None:
        if (geometry := self.chart_geometry()) is None:
            return
        if not self.shown.covers(time):
            shown, wanted = geometry.timeline.folded(self.shown), geometry.timeline.folded(time)
            lead = max(shown.span - wanted.span, shown.span / 10) / 2
            self.pan((wanted.start - lead - shown.start) / shown.span)
        row = geometry.row_rect(row_index)
        if not geometry.plot.contains(row):
            bar = self.verticalScrollBar()
            bar.setValue(bar.value() + round(row.top() - geometry.plot.top() - geometry.plot.height() / 3))

    def paintEvent(self, event: QPaintEvent) -> None:
        geometry, frame = self.chart_geometry(), QRectF(self.viewport().rect())
        with QPainter(self.viewport()) as painter:
            if geometry and self.colouring and not self._blank_text():
                resolution = self.devicePixelRatioF()
                marks = self.selected, self.found, self.hovered, self.chain
                short = geometry.needs_short_labels
                if self._preview:  # nothing fades, since every job may be affected
                    geometry, marks = replace(geometry, chart=self._preview), (None, None, None, None)
                scene = Scene(geometry, self.theme, self.colouring, resolution, *marks, live=True, short_labels=short)
                paint_chart(painter, scene)
                if self.overlay:
                    self.overlay(painter, scene)
            else:
                painter.fillRect(frame, self.theme.background)
                self.lettering.plain.draw(painter, frame, self._blank_text(), self.theme.quiet_text, align=0.5)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._set_row_bar()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.FontChange, QEvent.Type.PaletteChange):
            self.lettering, self.theme = Lettering(self.font()), screen_theme(self.palette())
            self._restyle()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.hovered = None
        self.viewport().update()

    def _blank_text(self) -> str:
        if self.chart is None:
            return tr("The plan appears here.")
        if not self.chart.problem.jobs:
            return tr("Add a job to see a plan.")
        if all(job.is_finished for job in self.chart.problem.jobs):
            return tr("Every job is finished.")
        return tr("No job is late.") if self.chart.options.only_late and not self.chart.late.any() else ""

    def _keep_view(self, chart: Chart, streaming: bool) -> None:
        extent = chart.extent
        if not self.fitted and self.shown.start < extent.end and extent.start < self.shown.end:
            self._set_bounds(extent.joined(self.shown))
            self.show_time(self.shown)
        elif not (streaming and self.fitted) or extent.span < self.bounds.span * _LEAST_FILL:
            self.fit()
        else:
            bounds = self.bounds
            if not bounds.covers(extent):
                bounds = TimeWindow(min(bounds.start, extent.start), chart.folds.moved(extent, _HEADROOM).end)
            self._set_bounds(bounds)
            self.show_time(bounds)

    def _set_bounds(self, bounds: TimeWindow) -> None:
        charts = [canvas.chart for canvas in (self, self.partner) if canvas and canvas.chart]
        folded = charts and all(chart.options.fold_closed for chart in charts)
        self.bounds, self.folds = bounds, folds_of((it.problem for it in charts), bounds) if folded else NO_FOLDS

    def _lead_partner(self) -> None:
        partner, axis = self.partner, (self.shown, self.bounds, self.folds)
        if partner and (partner.shown, partner.bounds, partner.folds) != axis:
            partner.shown, partner.bounds, partner.folds = axis
            partner._set_time_bar()
            partner.viewport().update()
            partner.zoomed.emit()

    def _route_time(self, job: int | None) -> TimeWindow | None:
        route = self.chart.schedule.routes[job] if self.chart and job is not None else ()
        return TimeWindow(min(it.setup_start for it in route), route[-1].end) if route else None

    def _restyle(self) -> None:
        self.colouring = colouring(self.chart, self.theme.lightness) if self.chart else None
        self._set_row_bar()
        self.viewport().update()
        self.changed.emit()

    def _row_height(self, chart: Chart) -> int:
        # Room for the time bar is always left, so that rows keep their height when it appears.
        height = self.height() - self.horizontalScrollBar().sizeHint().height()
        return filling_row_height(chart, self.lettering, height)

    def _set_row_bar(self) -> None:
        bar = self.verticalScrollBar()
        if self.chart is None:
            bar.setRange(0, 0)
            return
        row_height = self._row_height(self.chart)
        page = self.viewport().height() - axis_height(self.chart, self.lettering)
        bar.setRange(0, max(0, len(self.chart.rows) * row_height - page))
        bar.setPageStep(page)
        bar.setSingleStep(row_height)

    def _set_time_bar(self) -> None:
        """The bar counts in parts of the view, since times do not fit its 32 bits."""
        timeline = self.folds.timeline(self.shown)
        shown, bounds = timeline.folded(self.shown), timeline.folded(self.bounds)
        bar, travel = self.horizontalScrollBar(), bounds.span - shown.span
        step = max(shown.span / _PAGE_STEPS, travel / _MOST_STEPS)
        self._setting_bar = True
        bar.setRange(0, round(travel / step))
        bar.setPageStep(max(1, round(shown.span / step)))
        bar.setSingleStep(max(1, bar.pageStep() // 10))
        bar.setValue(round((shown.start - bounds.start) / step))
        self._setting_bar = False

    @Slot(int)
    def _follow_time_bar(self, value: int) -> None:
        if not self._setting_bar and (steps := self.horizontalScrollBar().maximum()):
            timeline = self.folds.timeline(self.shown)
            shown, bounds = timeline.folded(self.shown), timeline.folded(self.bounds)
            start = bounds.start + (bounds.span - shown.span) * value / steps
            self.shown = timeline.unfolded(shown.moved(start - shown.start))
            self._lead_partner()
