from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QStyleOptionTab, QTabBar, QTabWidget, QWidget

_LEAST_PADDING = 8


class Tabs(QTabWidget):
    """Marks the current tab in the accent colour; the style's own shading hardly shows in the dark."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setTabBar(_SnugTabBar())
        self.setDocumentMode(True)
        self.tabBar().setExpanding(False)


class _SnugTabBar(QTabBar):
    """Gives up its padding before it hides a tab. It writes the titles itself, as the style would clip them."""

    def minimumTabSizeHint(self, index: int) -> QSize:
        width = self.fontMetrics().horizontalAdvance(self.tabText(index)) + _LEAST_PADDING
        return QSize(width, self.tabSizeHint(index).height())

    def initStyleOption(self, option: QStyleOptionTab, index: int) -> None:
        super().initStyleOption(option, index)
        option.text = ""

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            current, thickness = self.tabRect(self.currentIndex()), self.fontMetrics().height() // 7
            painter.fillRect(current.adjusted(2, 0, -2, thickness - current.height()), self.palette().highlight())
            for index in filter(self.isTabVisible, range(self.count())):
                painter.drawText(self.tabRect(index), Qt.AlignmentFlag.AlignCenter, self.tabText(index))
