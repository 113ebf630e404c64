"""Tab goes through a window in reading order, and a ring shows where it is.

Qt's own order is that in which the widgets were made, which says little where panels come and go.
"""

from functools import cmp_to_key

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QFocusEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QApplication, QScrollArea, QWidget

BY_TAB = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
_RING_PIXELS = 2
_COMES_BACK = (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason)


def move_focus(window: QWidget, forward: bool) -> bool:
    """The body of a window's `focusNextPrevChild`."""
    current = window.focusWidget()
    stops = tab_stops(window, current)
    if not forward:
        stops.reverse()
    if not stops:
        return False
    target = stops[(stops.index(current) + 1) % len(stops)] if current in stops else stops[0]
    target.setFocus(Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason)
    _ring_focused_widget()
    return True


def _ring_focused_widget() -> None:
    focused = QApplication.focusWidget()
    if focused and not any(isinstance(it, _FocusRing) and not it.isHidden() for it in focused.children()):
        _FocusRing(focused)


def tab_stops(parent: QWidget, current: QWidget | None = None) -> list[QWidget]:
    """`current` is listed even if only a click can give it the focus, so that Tab goes on from there."""
    children = [it for it in parent.children() if isinstance(it, QWidget) and it.isVisible() and not it.isWindow()]
    groups = {child: stops for child in children if (stops := tab_stops(child, current))}
    inner = [stop for child in sorted(groups, key=cmp_to_key(_reading_order)) for stop in groups[child]]
    return [parent, *inner] if parent is current or _takes_tab(parent) else inner


def _takes_tab(widget: QWidget) -> bool:
    wanted = bool(widget.focusPolicy() & Qt.FocusPolicy.TabFocus) and not isinstance(widget, QScrollArea)
    return wanted and widget.isEnabled() and widget.focusProxy() is None


def _reading_order(first: QWidget, second: QWidget) -> int:
    one, other = first.geometry(), second.geometry()
    side_by_side = one.top() < other.bottom() and other.top() < one.bottom()
    return one.left() - other.left() if side_by_side else one.top() - other.top()


class _FocusRing(QWidget):
    """Frames its parent until the focus leaves. The style marks no chart or table, and buttons only faintly."""

    def __init__(self, focused: QWidget) -> None:
        super().__init__(focused)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setGeometry(focused.rect())
        focused.installEventFilter(self)
        self.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and isinstance(watched, QWidget):
            self.setGeometry(watched.rect())
        elif isinstance(event, QFocusEvent) and event.lostFocus() and event.reason() not in _COMES_BACK:
            watched.removeEventFilter(self)
            self.hide()
            self.deleteLater()
            if event.reason() in BY_TAB:  # Qt also calls it that when the arrows go through a group of buttons
                _ring_focused_widget()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(self.palette().windowText(), _RING_PIXELS))
            painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), 2, 2)
