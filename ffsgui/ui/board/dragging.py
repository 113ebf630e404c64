"""Dragging a bar. Whatever else the mouse does is left to the chart."""

from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, QTimer, Slot
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication, QToolTip

from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation
from ffsgui.planning.change import words_for
from ffsgui.planning.moves import Target, target_near
from ffsgui.planning.rounding import round_moment
from ffsgui.ui.board.move_controller import MoveController
from ffsgui.ui.board.trial import Trial
from ffsgui.ui.gantt.geometry import Geometry

# In ems
_MAGNET = 0.8
_FINEST_STEP = 0.2
_EDGE = 1.2
_SCROLL_MS, _SCROLL_SHARE = 60, 0.025


class Grip(NamedTuple):
    """`lead` is the distance from the bar's left edge to the pointer."""

    operation: Operation
    point: QPointF
    lead: float


class Dragging(QObject):
    def __init__(self, controller: MoveController) -> None:
        super().__init__(controller)
        self._controller, self._canvas = controller, controller.canvas
        self._grip: Grip | None = None
        self._pointer = QPointF()
        self._dragged = False  # stays on after Esc, until the button is let go
        self._scrolling = QTimer(self, interval=_SCROLL_MS)
        self._scrolling.timeout.connect(self._scroll_at_edge)
        self._canvas.viewport().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent) or (geometry := self._canvas.chart_geometry()) is None:
            return event.type() == QEvent.Type.ToolTip and self._controller.trial is not None
        self._pointer = event.position()
        if event.type() == QEvent.Type.MouseMove:
            return bool(event.buttons() & Qt.MouseButton.LeftButton) and self._follow(geometry)
        if event.type() == QEvent.Type.MouseButtonRelease:
            return self._release(geometry) if event.button() == Qt.MouseButton.LeftButton else self._dragged
        self._controller.cancel()
        if event.button() != Qt.MouseButton.LeftButton:
            return self._dragged
        operation = geometry.operation_at(self._pointer)
        lead = self._pointer.x() - geometry.exact_x_of(operation.start) if operation else 0
        self._grip, self._dragged = operation and Grip(operation, self._pointer, lead), False
        return False

    def _follow(self, geometry: Geometry) -> bool:
        if (grip := self._grip) is None:
            return False
        if not self._dragged and (self._pointer - grip.point).manhattanLength() >= QApplication.startDragDistance():
            self._dragged = True
            plan = geometry.chart.schedule
            if grip.operation in plan.operations and self._controller.take(grip.operation, tr("Esc cancels.")):
                QToolTip.hideText()
                self._canvas.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
                self._scrolling.start()
        if trial := self._controller.trial:
            self._aim(trial, grip, geometry)
        return True

    def _release(self, geometry: Geometry) -> bool:
        grip, dragged = self._grip, self._dragged
        self._grip, self._dragged = None, False
        self._scrolling.stop()
        if grip and dragged:
            self._canvas.viewport().unsetCursor()
            if trial := self._controller.trial:
                self._aim(trial, grip, geometry)
                self._controller.drop()
        elif grip and grip.operation in geometry.chart.schedule.operations:
            self._controller.point_at(grip.operation)
        return dragged

    def _aim(self, trial: Trial, grip: Grip, geometry: Geometry) -> None:
        width = geometry.exact_x_of(grip.operation.end) - geometry.exact_x_of(grip.operation.start)
        left, ghost = self._pointer.x() - grip.lead, geometry.lane(0)
        ghost.setWidth(min(max(2, width), 2 * ghost.width()))
        ghost.moveCenter(self._pointer)
        ghost.moveLeft(max(left, self._pointer.x() - ghost.width()))
        self._controller.ghost = ghost
        trial.aim(self._target(trial, geometry, left))
        self._canvas.viewport().update()

    def _target(self, trial: Trial, geometry: Geometry, left: float) -> Target | str:
        """Off the chart there is no target, and a drop cancels."""
        index, operation, problem = geometry.row_at(self._pointer), trial.operation, trial.plan.problem
        if index is None or not geometry.frame.contains(self._pointer):
            return ""
        row, em = geometry.chart.rows[index], geometry.lettering.em
        if row.job is None and row.stage != problem.machine_owner[operation.stage]:
            message = tr("This is {job} at {stage}. It can go only to a machine of that stage.")
            return message.format(**words_for(problem, operation))
        machine = operation.machine if row.machine is None else row.machine
        start = geometry.time_at(left)
        moment = round_moment(problem.clock, start, _FINEST_STEP * em / geometry.scale)
        reach = start - geometry.time_at(left - _MAGNET * em)  # a whole night, if a fold lies within it
        return target_near(trial.plan, operation, machine, moment, round(reach))

    @Slot()
    def _scroll_at_edge(self) -> None:
        geometry, trial = self._canvas.chart_geometry(), self._controller.trial
        if geometry is None or trial is None or self._grip is None:
            self._scrolling.stop()
            self._canvas.viewport().unsetCursor()
            return
        edge = _EDGE * geometry.lettering.em
        inner, x, y = geometry.plot.adjusted(edge, edge / 2, -edge, -edge / 2), self._pointer.x(), self._pointer.y()
        across, down = (x > inner.right()) - (x < inner.left()), (y > inner.bottom()) - (y < inner.top())
        if across or down:
            self._canvas.pan(across * _SCROLL_SHARE)
            rows = self._canvas.verticalScrollBar()
            rows.setValue(rows.value() + round(down * geometry.row_height / 3))
            self._aim(trial, self._grip, self._canvas.chart_geometry() or geometry)
