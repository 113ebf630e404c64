from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QStyleOptionTab, QTabBar

_LEAST_PADDING = 8


class SnugTabBar(QTabBar):
    """Gives up its padding before it hides a tab. It writes the titles itself, as the style would clip them."""

    def __init__(self) -> None:
        super().__init__(documentMode=True, expanding=False)

    def minimumTabSizeHint(self, index: int) -> QSize:
        width = self.fontMetrics().horizontalAdvance(self.tabText(index)) + _LEAST_PADDING
        return QSize(width, self.tabSizeHint(index).height())

    def initStyleOption(self, option: QStyleOptionTab, index: int) -> None:
        super().initStyleOption(option, index)
        option.text = ""

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            current = self.tabRect(self.currentIndex())
            painter.fillRect(current.left() + 2, current.top(), current.width() - 4, 2, self.palette().highlight())
            for index in filter(self.isTabVisible, range(self.count())):
                painter.drawText(self.tabRect(index), Qt.AlignmentFlag.AlignCenter, self.tabText(index))
