"""Column titles with a button that sorts and filters, and the strip that says when rows are hidden."""

from PySide6.QtCore import QPoint, QRect, Qt, Signal, Slot
from PySide6.QtGui import QAction, QColor, QMouseEvent, QPainter
from PySide6.QtWidgets import QHeaderView, QStyleOptionHeader

from ffsgui.model.language import tr
from ffsgui.ui.editors.sheet.filtered import FilteredSheet
from ffsgui.ui.icons import icon
from ffsgui.ui.parts import make_action
from ffsgui.ui.results.notice import INFO, Notice
from ffsgui.ui.theme import ACCENT

_BUTTON = 14
_GRIP = 3  # the edge of a title, by which its column is resized


class FilterHeader(QHeaderView):
    button_clicked = Signal(int)
    room_for_button = _BUTTON

    def __init__(self, sheet: FilteredSheet) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._sheet = sheet
        self.setSectionsClickable(True)

    def button_box(self, column: int) -> QRect:
        right = self.sectionViewportPosition(column) + self.sectionSize(column) - _GRIP
        return QRect(right - _BUTTON, (self.height() - _BUTTON) // 2, _BUTTON, _BUTTON)

    def initStyleOptionForIndex(self, option: QStyleOptionHeader, column: int) -> None:
        super().initStyleOptionForIndex(option, column)
        option.textAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        room = self.sectionSize(column) - _BUTTON - 2 * _GRIP
        option.text = self.fontMetrics().elidedText(" ".join(option.text.split()), Qt.TextElideMode.ElideRight, room)

    def paintSection(self, painter: QPainter, rect: QRect, column: int) -> None:
        painter.save()
        super().paintSection(painter, rect, column)
        painter.restore()
        if column >= len(self._sheet.columns):
            return
        key, sorted_by, box = self._sheet.columns[column].key, self._sheet.sorted_by, self.button_box(column)
        if key in self._sheet.filters:
            painter.fillRect(box.adjusted(-1, -1, 1, 1), QColor(ACCENT))
            icon("filter", on_accent=True).paint(painter, box)
        elif sorted_by and sorted_by[0] == key:
            painter.fillRect(box.adjusted(-1, -1, 1, 1), QColor(ACCENT))
            icon("arrow-down" if sorted_by[1] else "arrow-up", on_accent=True).paint(painter, box)
        else:
            icon("menu-down").paint(painter, box)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        column = self._button_at(event.position().toPoint())
        if column is not None and event.button() == Qt.MouseButton.LeftButton:
            self.button_clicked.emit(column)
        else:
            super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._button_at(event.position().toPoint()) is None:
            super().mouseDoubleClickEvent(event)

    def _button_at(self, point: QPoint) -> int | None:
        column = self.logicalIndexAt(point)
        box = self.button_box(column)
        return column if column >= 0 and box.left() - _GRIP <= point.x() <= box.right() else None


class FilterNotice(Notice):
    def __init__(self, sheet: FilteredSheet) -> None:
        super().__init__(INFO, closable=False)
        self._sheet = sheet
        self.show_all: QAction = make_action(self, tr("Show all"), sheet.show_all)
        self.button = self.offer(self.show_all.text(), self.show_all)
        sheet.refreshed.connect(self._follow)

    @Slot()
    def _follow(self) -> None:
        sheet = self._sheet
        columns = ", ".join(" ".join(it.title.split())[:40] for it in sheet.columns if it.key in sheet.filters)
        text = tr("{shown:,} of {all:,} shown, filtered by {columns}")
        self.say([text.format(shown=sheet.filled_rows, all=sheet.records, columns=columns[:200])] if columns else [])
