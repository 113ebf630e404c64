"""Finding places on a Gantt view, and what is drawn there."""

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QHelpEvent, QTextDocumentFragment, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip

from ffsgui.model.ticks import TICKS_PER_UNIT


def bar(view, job, stage=0):
    return view.canvas.chart_geometry().bar_rect(view.schedule.routes[job][stage])


def point_at(view, row, time, height=0.5):
    """`time` is in the problem's unit, and `height` runs down the bars from 0 to 1."""
    geometry = view.canvas.chart_geometry()
    lane = geometry.lane(row)
    return QPoint(int(geometry.x_of(time * TICKS_PER_UNIT)), int(lane.top() + height * (lane.height() - 1)))


def colour_at(view, point):
    return view.canvas.viewport().grab().toImage().pixelColor(point).name()


def tooltip(view, point):
    viewport = view.canvas.viewport()
    QApplication.sendEvent(viewport, QHelpEvent(QEvent.ToolTip, point, viewport.mapToGlobal(point)))
    text = " ".join(QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText().split())
    QToolTip.hideText()
    return text


def turn_wheel(view, point, notches, keys=Qt.NoModifier):
    viewport = view.canvas.viewport()
    where = QPointF(point), QPointF(viewport.mapToGlobal(point))
    event = QWheelEvent(*where, QPoint(), QPoint(0, 120 * notches), Qt.NoButton, keys, Qt.NoScrollPhase, False)
    QApplication.sendEvent(viewport, event)
