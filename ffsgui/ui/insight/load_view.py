"""A bar per machine: its work, setup, idle and closed time."""

from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QScrollArea, QToolTip, QVBoxLayout, QWidget

from ffsgui.insight.load import MachineLoad, machine_loads
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.schedule import Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.ui.insight.shares import legend_html, paint_shares
from ffsgui.ui.parts import ElidedLabel
from ffsgui.ui.plain_text import tooltip

_KINDS = {
    "work": QT_TR_NOOP("Processing"),
    "setup": QT_TR_NOOP("Setup"),
    "idle": QT_TR_NOOP("Idle"),
    "closed": QT_TR_NOOP("Closed"),
}
_GAP = 8


class LoadView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.bars, self.busiest = LoadBars(), ElidedLabel()
        self.busiest.setMinimumHeight(self.fontMetrics().height())
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setWidget(self.bars)
        self.bars.setAutoFillBackground(False)
        self._scroll.viewport().setAutoFillBackground(False)
        legend = QLabel(legend_html((kind, tr(text)) for kind, text in _KINDS.items()))
        foot = QHBoxLayout()
        foot.setSpacing(2 * _GAP)
        foot.addWidget(legend)
        foot.addWidget(self.busiest, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(self._scroll)
        column.addLayout(foot)

    def set_schedule(self, schedule: Schedule | None) -> None:
        self.bars.set_schedule(schedule)
        self.busiest.setText("")
        if schedule:
            load = max(self.bars.loads, key=lambda load: load.busy_share)
            machine = schedule.problem.stages[load.stage].machine_names[load.machine]
            self.busiest.setText(tr("Busiest: {machine}").format(machine=machine))
        self._scroll.setMaximumHeight(len(self.bars.loads) * self.bars.row_height)
        self.setMaximumHeight(self._scroll.maximumHeight() + self.fontMetrics().height() + 2)


class LoadBars(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.schedule: Schedule | None = None
        self.loads: list[MachineLoad] = []
        self.setAccessibleName(tr("Load of each machine"))

    @property
    def row_height(self) -> int:
        return self.fontMetrics().height() + 3

    def set_schedule(self, schedule: Schedule | None) -> None:
        if schedule is not self.schedule:
            self.schedule, self.loads = schedule, machine_loads(schedule) if schedule else []
            self.setMinimumHeight(len(self.loads) * self.row_height)
            self.update()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tooltip(self._row_text(event.pos().y() // self.row_height)), self)
            return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.schedule is None:
            return
        stages, height, metrics = self.schedule.problem.stages, self.row_height, self.fontMetrics()
        stage_width = self._width_of([stage.name for stage in stages])
        names_width = stage_width + self._width_of([name for stage in stages for name in stage.machine_names])
        bar_width = self.width() - names_width - metrics.horizontalAdvance(_busy_text(1)) - _GAP
        with QPainter(self) as painter:

            def write(text: str, left: int, right: int, top: int, align: Qt.AlignmentFlag) -> None:
                text = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, right - left - _GAP // 2)
                painter.drawText(QRectF(left, top, right - left, height), align | Qt.AlignmentFlag.AlignVCenter, text)

            for row in range(event.rect().top() // height, min(len(self.loads), event.rect().bottom() // height + 1)):
                load, top, left = self.loads[row], row * height, Qt.AlignmentFlag.AlignLeft
                write(stages[load.stage].name * (load.machine == 0), 0, stage_width, top, left)
                write(stages[load.stage].machine_names[load.machine], stage_width, names_width, top, left)
                shares = {kind: getattr(load, kind) for kind in _KINDS}
                paint_shares(painter, QRectF(names_width, top + 3, bar_width, height - 6), shares)
                write(
                    _busy_text(load.busy_share), names_width + bar_width, self.width(), top, Qt.AlignmentFlag.AlignRight
                )

    def _width_of(self, names: list[str]) -> int:
        return min(max(map(self.fontMetrics().horizontalAdvance, names)) + _GAP, self.width() // 4)

    def _row_text(self, row: int) -> str:
        if self.schedule is None or row >= len(self.loads):
            return ""
        load, problem = self.loads[row], self.schedule.problem
        times = (
            f"{tr(text)}: {TimeText(problem.clock).duration(getattr(load, kind))}" for kind, text in _KINDS.items()
        )
        busy = tr("Working or being set up for {share:.0%} of its open time.").format(share=load.busy_share)
        return "\n".join([problem.stages[load.stage].machine_names[load.machine], *times, busy])


def _busy_text(share: float) -> str:
    return tr("{share:.0%} busy").format(share=share)
