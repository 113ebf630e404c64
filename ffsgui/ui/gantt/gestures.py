"""What the mouse, the wheel and the keys do on the chart."""

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QNativeGestureEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QScrollBar, QToolTip

from ffsgui.ui.gantt.canvas import ZOOM_STEP, GanttCanvas
from ffsgui.ui.gantt.geometry import Geometry
from ffsgui.ui.gantt.tooltips import tooltip_at

_NOTCH = 120
_ZOOM_PER_NOTCH = 1.25
_PAN_PER_NOTCH = 0.1


class Gestures(QObject):
    """`picked` carries the job that was clicked, or `None` for the background and Esc."""

    picked = Signal(object)

    def __init__(self, canvas: GanttCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._grip: QPointF | None = None
        self._dragging = False
        canvas.viewport().setMouseTracking(True)
        canvas.viewport().installEventFilter(self)
        canvas.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._canvas.set_hovered(None)
        if not isinstance(event, QMouseEvent | QWheelEvent | QKeyEvent | QHelpEvent | QNativeGestureEvent):
            return False
        if isinstance(event, QKeyEvent):
            return event.type() == QEvent.Type.KeyPress and self._key(event)
        geometry = self._canvas.chart_geometry()
        if geometry is None or watched is self._canvas:
            return False
        if isinstance(event, QMouseEvent):
            return self._mouse(event, geometry)
        if isinstance(event, QWheelEvent):
            return self._wheel(event, geometry)
        if isinstance(event, QHelpEvent):
            QToolTip.showText(event.globalPos(), tooltip_at(geometry, QPointF(event.pos())), self._canvas.viewport())
        elif event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
            self._zoom_at(event.position(), 1 + event.value(), geometry)
        return True

    def _mouse(self, event: QMouseEvent, geometry: Geometry) -> bool:
        kind, point = event.type(), event.position()
        if kind == QEvent.Type.MouseMove:
            if self._grip is not None and event.buttons():
                self._drag(self._grip, point, geometry)
            else:
                self._hover(point, geometry)
        elif event.button() not in (Qt.MouseButton.LeftButton, Qt.MouseButton.MiddleButton):
            return False
        elif kind == QEvent.Type.MouseButtonPress:
            self._grip, self._dragging = point, False
        elif kind == QEvent.Type.MouseButtonDblClick:
            job = _job_at(geometry, point)
            self._canvas.fit() if job is None else self._canvas.zoom_to_job(job)
        else:
            if self._grip is not None and not self._dragging and event.button() == Qt.MouseButton.LeftButton:
                self.picked.emit(_job_at(geometry, point))
            self._grip = None
            self._canvas.viewport().unsetCursor()
        return True

    def _hover(self, point: QPointF, geometry: Geometry) -> None:
        operation = geometry.operation_at(point)
        self._canvas.set_hovered(operation)
        self._canvas.viewport().setCursor(
            Qt.CursorShape.PointingHandCursor if operation else Qt.CursorShape.ArrowCursor
        )

    def _drag(self, grip: QPointF, point: QPointF, geometry: Geometry) -> None:
        if self._dragging or (point - grip).manhattanLength() >= QApplication.startDragDistance():
            self._grip, self._dragging = point, True
            self._canvas.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self._canvas.pan((grip.x() - point.x()) / geometry.plot.width())
            rows = self._canvas.verticalScrollBar()
            rows.setValue(rows.value() + round(grip.y()) - round(point.y()))

    def _wheel(self, event: QWheelEvent, geometry: Geometry) -> bool:
        """The wheel scrolls rows where there are more to see; with Ctrl, over the axis or otherwise it zooms."""
        across, down, keys = event.angleDelta().x(), event.angleDelta().y(), event.modifiers()
        if abs(across) > abs(down) or keys & Qt.KeyboardModifier.ShiftModifier:
            notches = max(across, down, key=abs) / _NOTCH
            self._canvas.pan(-notches * _PAN_PER_NOTCH)
            return True
        scrolls = self._canvas.verticalScrollBar().maximum() and event.position().y() >= geometry.plot.top()
        if scrolls and not keys & Qt.KeyboardModifier.ControlModifier:
            return False
        self._zoom_at(event.position(), _ZOOM_PER_NOTCH ** (down / _NOTCH), geometry)
        return True

    def _zoom_at(self, point: QPointF, factor: float, geometry: Geometry) -> None:
        self._canvas.zoom(factor, geometry.time_at(max(point.x(), geometry.plot.left())))

    def _key(self, event: QKeyEvent) -> bool:
        """The arrows and the page keys are the scroll area's own."""
        canvas = self._canvas
        match event.key():
            case Qt.Key.Key_Plus | Qt.Key.Key_Equal:
                canvas.zoom(ZOOM_STEP)
            case Qt.Key.Key_Minus:
                canvas.zoom(1 / ZOOM_STEP)
            case Qt.Key.Key_0:
                canvas.fit()
            case Qt.Key.Key_Home:
                canvas.horizontalScrollBar().triggerAction(QScrollBar.SliderAction.SliderToMinimum)
            case Qt.Key.Key_End:
                canvas.horizontalScrollBar().triggerAction(QScrollBar.SliderAction.SliderToMaximum)
            case Qt.Key.Key_Escape if canvas.selected is not None:
                self.picked.emit(None)
            case _:
                return False
        return True


def _job_at(geometry: Geometry, point: QPointF) -> int | None:
    if operation := geometry.operation_at(point):
        return operation.job
    row = geometry.row_at(point)
    return None if row is None else geometry.chart.rows[row].job
