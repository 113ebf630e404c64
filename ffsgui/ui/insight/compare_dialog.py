"""Two runs side by side."""

from collections.abc import Sequence
from functools import partial
from itertools import permutations

from PySide6.QtCore import QSignalBlocker, Qt, Slot
from PySide6.QtWidgets import QComboBox, QDialog, QHBoxLayout, QPushButton, QScrollBar, QSplitter, QVBoxLayout, QWidget

from ffsgui.insight.compare import compare, on_one_clock
from ffsgui.model.language import tr
from ffsgui.search.result import Result
from ffsgui.ui.document import Document
from ffsgui.ui.gantt.view import GanttView
from ffsgui.ui.insight.compare_tables import ChangesPanel, FiguresTable
from ffsgui.ui.parts import emphasise, make_action, tool_button
from ffsgui.ui.plain_text import plain_label
from ffsgui.ui.results.run_text import run_title


def runs_to_compare(document: Document, ticked: Sequence[Result]) -> tuple[int, int]:
    """Ticked runs first, then the run on show, then the one before it; the older of the two comes first."""
    current = document.index_of(document.current_run) if document.current_run else len(document.runs) - 1
    wanted = [*map(document.index_of, reversed(ticked)), current, current - 1 if current else len(document.runs) - 1]
    first, second = sorted(list(dict.fromkeys(wanted))[:2])
    return first, second


class CompareDialog(QDialog):
    def __init__(self, parent: QWidget, runs: Sequence[Result], first: int, second: int) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compare runs"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._runs = runs
        self.choices = [self._choice(tr("Old"), first), self._choice(tr("New"), second)]
        self.charts = [GanttView(bare=True), GanttView(bare=True)]
        self.charts[0].link_time_axis(self.charts[1])
        for one, other in permutations(chart.canvas.verticalScrollBar() for chart in self.charts):
            one.actionTriggered.connect(partial(_scroll_along, one, other))
        self.figures, self.changes = FiguresTable(), ChangesPanel()
        self.swap = make_action(self, tr("Swap"), self._swap, "swap-vertical")
        self._lay_out()
        self.resize(parent.size() * 0.96)
        self.changes.job_selected.connect(self._select)
        for choice, chart in zip(self.choices, self.charts, strict=True):
            choice.currentIndexChanged.connect(self._compare)
            chart.job_selected.connect(self._follow_chart)
        self._compare()

    def _choice(self, name: str, chosen: int) -> QComboBox:
        box = QComboBox(minimumContentsLength=32)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setAccessibleName(name)
        box.addItems([run_title(run, index) for index, run in enumerate(self._runs)])
        box.setCurrentIndex(chosen)
        return box

    def _lay_out(self) -> None:
        tables, charts = QWidget(), QWidget()
        left, right = QVBoxLayout(tables), QVBoxLayout(charts)
        left.addWidget(self.figures)
        left.addWidget(self.changes, 1)
        top, close = self.charts[0], QPushButton(tr("Close"))
        close.setAutoDefault(False)
        close.clicked.connect(self.reject)
        zooms = [
            tool_button(make_action(self, tr("Zoom out"), top.zoom_out, "magnify-minus-outline")),
            tool_button(make_action(self, tr("Zoom in"), top.zoom_in, "magnify-plus-outline")),
            tool_button(make_action(self, tr("Fit"), top.fit, "fit-to-screen-outline"), with_text=True),
        ]
        extras: list[list[QWidget]] = [[*zooms, close], [tool_button(self.swap, with_text=True)]]
        width = max(self.fontMetrics().horizontalAdvance(choice.accessibleName()) for choice in self.choices)
        for choice, chart, buttons in zip(self.choices, self.charts, extras, strict=True):
            label, row = plain_label(choice.accessibleName()), QHBoxLayout()
            emphasise(label)
            label.setMinimumWidth(round(width * 1.3))
            row.addWidget(label)
            row.addWidget(choice)
            row.addStretch(1)
            for button in buttons:
                row.addWidget(button)
            right.addLayout(row)
            right.addWidget(chart, 1)
        for layout in (left, right):
            layout.setContentsMargins(0, 0, 0, 0)
        sides = QSplitter(handleWidth=8, childrenCollapsible=False)
        sides.addWidget(tables)
        sides.addWidget(charts)
        sides.setSizes([3900, 6100])
        QVBoxLayout(self).addWidget(sides)

    def _swap(self) -> None:
        first, second = (choice.currentIndex() for choice in self.choices)
        with QSignalBlocker(self.choices[0]):
            self.choices[0].setCurrentIndex(second)
        self.choices[1].setCurrentIndex(first)

    @Slot()
    def _compare(self) -> None:
        before, after = (self._runs[choice.currentIndex()].schedule for choice in self.choices)
        comparison = compare(before, after)
        self.figures.show_comparison(comparison)
        self.changes.show_comparison(comparison)
        for chart, schedule in zip(self.charts, on_one_clock(before, after), strict=True):
            chart.set_schedule(schedule)
        self._select("")

    @Slot(str)
    def _select(self, job_id: str) -> None:
        for chart in self.charts:
            chart.select_job(chart.schedule.problem.job_index.get(job_id) if chart.schedule else None)

    @Slot(object)
    def _follow_chart(self, job: int | None) -> None:
        chart = self.sender()
        assert isinstance(chart, GanttView)
        job_id = chart.schedule.problem.jobs[job].id if chart.schedule and job is not None else ""
        self.changes.select_job(job_id)
        self._select(job_id)


def _scroll_along(leader: QScrollBar, follower: QScrollBar, _action: int) -> None:
    """Only the user's own scrolling is passed on, so that a chart with fewer rows does not hold the other back."""
    follower.setValue(leader.sliderPosition())
