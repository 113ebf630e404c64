"""Using the planning board with the mouse, as a planner would."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from tests.support.gantt import bar, point_at


def grip(window, job, stage=0):
    """Just inside the bar's left edge."""
    box = bar(window.plan.gantt, job, stage)
    return QPoint(int(box.left()) + 1, int(box.center().y()))


def hold(qtbot, window, job, stage, row, time):
    """Drag a bar until its left edge is at that time in that row, and keep the button down."""
    viewport, start = window.plan.gantt.canvas.viewport(), grip(window, job, stage)
    end = point_at(window.plan.gantt, row, time) + QPoint(1, 0)
    qtbot.mousePress(viewport, Qt.LeftButton, pos=start)
    qtbot.mouseMove(viewport, start + QPoint(20, 0))
    qtbot.mouseMove(viewport, end)
    return end


def release_mouse(qtbot, window, point):
    qtbot.mouseRelease(window.plan.gantt.canvas.viewport(), Qt.LeftButton, pos=point)


def drag(qtbot, window, *bar_and_place):
    release_mouse(qtbot, window, hold(qtbot, window, *bar_and_place))


def menu_at(window, point):
    viewport = window.plan.gantt.canvas.viewport()
    QApplication.sendEvent(viewport, QContextMenuEvent(QContextMenuEvent.Mouse, point, viewport.mapToGlobal(point)))
    return QApplication.activePopupWidget()


def entries(menu):
    return {action.text().replace("&", "").split("\t")[0]: action for action in menu.actions()}


def pick(qtbot, menu, *path):
    for text in path:
        action = next(action for name, action in entries(menu).items() if name.startswith(text))
        qtbot.mouseClick(menu, Qt.LeftButton, pos=menu.actionGeometry(action).center())
        menu = action.menu() if text is not path[-1] else None
