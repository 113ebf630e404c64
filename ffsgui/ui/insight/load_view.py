"""A bar per machine, person and tool: its work, setup, idle and closed time."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QScrollArea, QToolTip, QVBoxLayout, QWidget

from ffsgui.insight.load import Load, machine_loads, resource_loads
from ffsgui.insight.resource_use import is_tool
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
            loads = self.bars.loads
            _, name = self.bars.names[max(range(len(loads)), key=lambda row: loads[row].busy_share)]
            self.busiest.setText(tr("Busiest: {machine}").format(machine=name))
        self._scroll.setMaximumHeight(len(self.bars.loads) * self.bars.row_height)
        self.setMaximumHeight(self._scroll.maximumHeight() + self.fontMetrics().height() + 2)


class LoadBars(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.schedule: Schedule | None = None
        self.loads: list[Load] = []
        self.names: list[tuple[str, str]] = []  # of each load's group, and its own
        self.setAccessibleName(tr("Load of each machine"))

    @property
    def row_height(self) -> int:
        return self.fontMetrics().height() + 3

    def set_schedule(self, schedule: Schedule | None) -> None:
        if schedule is not self.schedule:
            rows = list(_named_loads(schedule)) if schedule else []
            self.schedule, self.names, self.loads = schedule, [it[:2] for it in rows], [it[2] for it in rows]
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
        names, height, metrics = self.names, self.row_height, self.fontMetrics()
        stage_width = self._width_of([group for group, _ in names])
        names_width = stage_width + self._width_of([name for _, name in names])
        right = self.width() - _GAP // 2  # clear of a scroll bar
        bar_width = right - names_width - metrics.horizontalAdvance(_busy_text(1)) - _GAP
        with QPainter(self) as painter:

            def write(text: str, left: int, right: int, top: int, align: Qt.AlignmentFlag) -> None:
                text = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, right - left - _GAP // 2)
                painter.drawText(QRectF(left, top, right - left, height), align | Qt.AlignmentFlag.AlignVCenter, text)

            for row in range(event.rect().top() // height, min(len(self.loads), event.rect().bottom() // height + 1)):
                load, top, left = self.loads[row], row * height, Qt.AlignmentFlag.AlignLeft
                group, name = names[row]
                write(group * (row == 0 or names[row - 1][0] != group), 0, stage_width, top, left)
                write(name, stage_width, names_width, top, left)
                shares = {kind: getattr(load, kind) for kind in _KINDS}
                paint_shares(painter, QRectF(names_width, top + 3, bar_width, height - 6), shares)
                write(_busy_text(load.busy_share), names_width + bar_width, right, top, Qt.AlignmentFlag.AlignRight)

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
        return "\n".join([self.names[row][1], *times, busy])


def _named_loads(schedule: Schedule) -> Iterator[tuple[str, str, Load]]:
    stages, resources = schedule.problem.stages, schedule.problem.resources
    for load in machine_loads(schedule):
        yield stages[load.stage].name, stages[load.stage].machine_names[load.machine], load
    for held in sorted(resource_loads(schedule), key=lambda it: is_tool(resources[it.resource])):
        resource = resources[held.resource]
        yield tr("Tools") if is_tool(resource) else tr("People"), resource.name, held


def _busy_text(share: float) -> str:
    return tr("{share:.0%} busy").format(share=share)
