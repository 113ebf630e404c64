"""Dragging the Now line, by its label or wherever it crosses no bar."""

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal, Slot
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication

from ffsgui.model.time_text import TimeText
from ffsgui.planning.rounding import round_moment
from ffsgui.ui.board.steps import Steps
from ffsgui.ui.gantt.canvas import GanttCanvas
from ffsgui.ui.gantt.geometry import Geometry
from ffsgui.ui.gantt.painting.marks import now_tag, paint_flag
from ffsgui.ui.gantt.scene import Scene

# In ems
_REACH = 0.35
_FINEST_STEP = 0.2


class NowLine(QObject):
    """`moment` is where a drop would put Now."""

    dropped = Signal(object)  # ticks, which outgrow Qt's int

    def __init__(self, canvas: GanttCanvas, steps: Steps) -> None:
        super().__init__(canvas)
        self._canvas, self._steps = canvas, steps
        self._grip: QPointF | None = None
        self.moment: int | None = None
        canvas.changed.connect(self.cancel)
        canvas.installEventFilter(self)
        canvas.viewport().installEventFilter(self)

    def paint(self, painter: QPainter, scene: Scene) -> None:
        if self.moment is not None:
            paint_flag(painter, scene, self.moment, TimeText(scene.geometry.chart.problem.clock).moment(self.moment))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if self._grip is not None and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape:
            self.cancel()
            return True
        if watched is self._canvas or not isinstance(event, QMouseEvent):
            return False
        geometry = self._canvas.chart_geometry()
        if geometry is None:
            return False
        if self._grip is None:
            return self._offer(event, geometry)
        if event.type() == QEvent.Type.MouseMove and event.buttons() & Qt.MouseButton.LeftButton:
            self._follow(self._grip, event.position(), geometry)
            return True
        moment = self.moment if event.button() == Qt.MouseButton.LeftButton else None
        self.cancel()
        if moment not in (None, geometry.chart.problem.now):
            self.dropped.emit(moment)
        return True

    @Slot()
    def cancel(self) -> None:
        self._grip = self.moment = None
        self._canvas.viewport().update()

    def _offer(self, event: QMouseEvent, geometry: Geometry) -> bool:
        hovers = event.type() == QEvent.Type.MouseMove and not event.buttons()
        takes = event.type() == QEvent.Type.MouseButtonPress and event.button() == Qt.MouseButton.LeftButton
        if not ((hovers or takes) and _is_on_line(event.position(), geometry)):
            return False
        self._canvas.set_hovered(None)
        self._canvas.viewport().setCursor(Qt.CursorShape.SplitHCursor)
        if takes and (obstacle := self._steps.obstacle):
            self._steps.refused.emit(obstacle)
        elif takes:
            self._grip = event.position()
        return True

    def _follow(self, grip: QPointF, pointer: QPointF, geometry: Geometry) -> None:
        """Off the chart there is no moment, and a drop cancels."""
        shift, problem = pointer.x() - grip.x(), geometry.chart.problem
        if self.moment is None and abs(shift) < QApplication.startDragDistance():
            return
        time = max(geometry.window.start, geometry.time_at(geometry.x_of(problem.now) + shift))
        moment = round_moment(problem.clock, time, _FINEST_STEP * geometry.lettering.em / geometry.scale)
        self.moment = moment if geometry.frame.contains(pointer) else None
        self._canvas.viewport().update()


def _is_on_line(point: QPointF, geometry: Geometry) -> bool:
    if (box := now_tag(geometry)) is None:
        return False
    near = abs(point.x() - geometry.x_of(geometry.chart.problem.now)) <= _REACH * geometry.lettering.em
    return box.contains(point) or (near and geometry.plot.contains(point) and not geometry.operation_at(point))
