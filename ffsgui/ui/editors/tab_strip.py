"""The editor's tabs. A plant with every feature has more than fit side by side, so they wrap onto a second row."""

from functools import partial

from PySide6.QtCore import QRect, QSize, Qt, Slot
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractButton, QStyle, QStyleOptionTab, QTabWidget, QWidget

_LEAST_PADDING, _PADDING = 8, 26


class TabStrip(QWidget):
    """Stands in for the tab bar of `tabs`, which can only scroll. `corner` ends the first row."""

    def __init__(self, tabs: QTabWidget, corner: QWidget) -> None:
        super().__init__()
        self._tabs, self._corner = tabs, corner
        tabs.tabBar().hide()
        tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # it would hand the focus to its hidden bar, and Tab would stop
        corner.setParent(self)
        self.buttons = [_Tab(self, tabs.tabText(index)) for index in range(tabs.count())]
        for index, button in enumerate(self.buttons):
            button.clicked.connect(partial(self._choose, index))
        tabs.currentChanged.connect(self._mark_current)
        self.refresh()

    def refresh(self) -> None:
        """Call it when tabs were shown or hidden."""
        for index, button in enumerate(self.buttons):
            button.setVisible(self._tabs.isTabVisible(index))
        self._mark_current()
        self._arrange()

    def has_focus(self) -> bool:
        return any(button.hasFocus() for button in self.buttons)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(0, self.height() - 1, self.width(), 1, self.palette().mid())

    def _choose(self, index: int, *_: object) -> None:
        self._tabs.setCurrentIndex(index)
        self._mark_current()  # the page in view may have refused to be left

    @Slot()
    def _mark_current(self) -> None:
        self.buttons[self._tabs.currentIndex()].setChecked(True)
        for button in self.buttons:  # Tab stops at the current one only, and the arrows go to the others
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus if button.isChecked() else Qt.FocusPolicy.NoFocus)

    def _arrange(self) -> None:
        """Tabs give up their padding before they take another row."""
        corner = self._corner.sizeHint()
        height = max(corner.height(), self.fontMetrics().height() + 10)
        self._corner.setGeometry(self.width() - corner.width(), 0, corner.width(), height)
        rows: list[list[_Tab]] = [[]]
        spare = [self.width() - corner.width()]
        for button in (button for button in self.buttons if not button.isHidden()):
            if rows[-1] and button.sizeHint().width() > spare[-1]:
                rows.append([])
                spare.append(self.width())
            rows[-1].append(button)
            spare[-1] -= button.sizeHint().width()
        for number, row in enumerate(rows):
            left, padding = 0, max(0, min(_PADDING - _LEAST_PADDING, spare[number] // len(row)))
            for button in row:
                button.setGeometry(left, number * height, button.sizeHint().width() + padding, height)
                left += button.width()
        self.setFixedHeight(len(rows) * height)


class _Tab(QAbstractButton):
    """It looks like a tab of `Tabs`."""

    def __init__(self, strip: QWidget, title: str) -> None:
        super().__init__(strip)
        self.setText(title)
        self.setCheckable(True)
        self.setAutoExclusive(True)

    def sizeHint(self) -> QSize:
        return self.fontMetrics().size(0, self.text()) + QSize(_LEAST_PADDING, 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        option = QStyleOptionTab()
        option.initFrom(self)
        option.documentMode, option.position = True, QStyleOptionTab.TabPosition.OnlyOneTab
        if self.isChecked():
            option.state |= QStyle.StateFlag.State_Selected
        with QPainter(self) as painter:
            self.style().drawControl(QStyle.ControlElement.CE_TabBarTab, option, painter, self)
            if self.isChecked():
                thickness = self.fontMetrics().height() // 7
                painter.fillRect(QRect(2, 0, self.width() - 4, thickness), self.palette().highlight())
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self.text())
