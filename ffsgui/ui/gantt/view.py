"""The Gantt chart with its toolbar and legend."""

from collections.abc import Iterable

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QVBoxLayout, QWidget

from ffsgui.model.schedule import Schedule
from ffsgui.ui.gantt.canvas import ZOOM_STEP, GanttCanvas
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.gestures import Gestures
from ffsgui.ui.gantt.legend_strip import LegendStrip
from ffsgui.ui.gantt.options import ChartOptions
from ffsgui.ui.gantt.toolbar import ChartToolbar


class GanttView(QWidget):
    """`job_selected` carries a job's index or `None`, and only when the user chose it here.

    A `bare` view has no toolbar and no legend.
    """

    job_selected = Signal(object)
    why_late_requested = Signal(int)  # a job

    def __init__(self, parent: QWidget | None = None, bare: bool = False) -> None:
        super().__init__(parent)
        self.toolbar, self.canvas = ChartToolbar(), GanttCanvas()
        self.legend = LegendStrip(self.canvas)
        self._matches: list[int] | None = None
        self._column = layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.toolbar)
        layout.addWidget(self.canvas, 1)
        layout.addWidget(self.legend)
        if bare:
            self.toolbar.hide()
            self.legend.hide()
        self.setFocusProxy(self.canvas)

        Gestures(self.canvas).picked.connect(self.pick)
        self.canvas.zoomed.connect(self._enable_zoom)
        self.toolbar.view_menu.changed.connect(self._apply_options)
        self.toolbar.search.textChanged.connect(self._search)
        self.toolbar.search.returnPressed.connect(self._next_match)
        self.toolbar.next_match.clicked.connect(self._next_match)
        self.toolbar.zoom_in.clicked.connect(self.zoom_in)
        self.toolbar.zoom_out.clicked.connect(self.zoom_out)
        self.toolbar.fit.clicked.connect(self.fit)
        self.set_schedule(None)

    @property
    def schedule(self) -> Schedule | None:
        return self.canvas.chart.schedule if self.canvas.chart else None

    @property
    def options(self) -> ChartOptions:
        return self.toolbar.view_menu.options

    @property
    def selected_job(self) -> int | None:
        return self.canvas.selected

    def set_schedule(self, schedule: Schedule | None) -> None:
        """Keeps the zoom, the search, and the selection if a job of that name is still there."""
        selected, before = self.selected_job, self.schedule
        if selected is not None:
            selected = schedule.problem.job_index.get(before.problem.jobs[selected].id) if schedule and before else None
        self.canvas.set_marks(selected, None)
        self.canvas.set_chart(Chart(schedule, self.options) if schedule else None)
        self.toolbar.setEnabled(schedule is not None)
        self.toolbar.view_menu.offer_for(schedule.problem if schedule else None)
        self._find()

    def select_job(self, job: int | None) -> None:
        if job is not None and not (self.schedule and 0 <= job < len(self.schedule.problem.jobs)):
            job = None
        if job is not None and job != self.selected_job:
            self.canvas.reveal(job)
        self._mark(job)

    def add_strip(self, strip: QWidget) -> None:
        """Under the chart, so that no bar moves away from the pointer when it appears."""
        self._column.addWidget(strip)

    def set_chain(self, operations: Iterable[tuple[int, int]] | None) -> None:
        """Light these (job, stage) pairs and fade the rest, until another schedule is set."""
        self.canvas.chain = frozenset(operations or ()) or None
        self.canvas.viewport().update()

    def link_time_axis(self, other: "GanttView") -> None:
        """From now on both show the same stretch of time, out of a span that holds both plans."""
        self.canvas.partner, other.canvas.partner = other.canvas, self.canvas
        self.fit()

    @Slot()
    def zoom_in(self) -> None:
        self.canvas.zoom(ZOOM_STEP)

    @Slot()
    def zoom_out(self) -> None:
        self.canvas.zoom(1 / ZOOM_STEP)

    @Slot()
    def fit(self) -> None:
        self.canvas.fit()

    @Slot()
    def refit(self) -> None:
        """Unless the user has zoomed in, give up the room that earlier plans needed."""
        if self.canvas.fitted:
            self.canvas.fit()

    @Slot()
    def focus_search(self) -> None:
        self.toolbar.search.setFocus()
        self.toolbar.search.selectAll()

    @Slot(object)
    def pick(self, job: int | None) -> None:
        """Select as the user does, which the rest of the window follows."""
        if job != self.selected_job:
            self.select_job(job)
            self.job_selected.emit(job)

    @Slot()
    def _apply_options(self) -> None:
        self.set_schedule(self.schedule)
        if self.selected_job is not None:
            self.canvas.reveal(self.selected_job)

    @Slot()
    def _search(self) -> None:
        """A single match, or a name typed in full, is selected at once; other matches are only lit."""
        self._find()
        text, matches = self.toolbar.search.text().strip().casefold(), self._matches
        if matches and self.schedule:
            exact = self.schedule.problem.jobs[matches[0]].id.casefold() == text
            self.canvas.reveal(matches[0])
            self.pick(matches[0] if exact or len(matches) == 1 else None)
        else:
            self.pick(None)

    @Slot()
    def _next_match(self) -> None:
        if self._matches:
            position = self._matches.index(self.selected_job) if self.selected_job in self._matches else -1
            self.pick(self._matches[(position + 1) % len(self._matches)])

    @Slot()
    def _enable_zoom(self) -> None:
        shown = self.canvas.shown
        self.toolbar.zoom_out.setEnabled(not self.canvas.fitted)
        self.toolbar.zoom_in.setEnabled(shown.span > shown.shortest_span * 1.01)

    def _find(self) -> None:
        text, chart = self.toolbar.search.text(), self.canvas.chart
        self._matches = chart.find(text) if chart and text.strip() else None
        self._mark(self.selected_job)

    def _mark(self, job: int | None) -> None:
        matches = self._matches
        self.canvas.set_marks(job, frozenset(matches) if matches else None)
        position = matches.index(job) if matches and job in matches else None
        self.toolbar.show_matches(None if matches is None else len(matches), position)
