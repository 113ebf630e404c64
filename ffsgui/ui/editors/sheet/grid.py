"""The lower half of the spreadsheet: its looks, its selection, and how it refuses."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, QRect, Qt, QTimer, Slot
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from ffsgui.model.edits.blocks import CellError
from ffsgui.model.errors import ProblemError
from ffsgui.ui.editors.sheet.model import PROGRESS, SheetModel
from ffsgui.ui.editors.sheet.refusal import RefusalBubble
from ffsgui.ui.editors.sheet.widths import ColumnWidths

_Select = QItemSelectionModel.SelectionFlag
_WIDEST_ROW_TITLE = 170
_BAR, _BAR_TRACK, _BAR_HEIGHT = QColor(46, 160, 67), QColor(128, 128, 128, 70), 3


class Grid(QTableView):
    def __init__(self, sheet: SheetModel, uniform_columns: bool = False, titles: QHeaderView | None = None) -> None:
        super().__init__()
        if titles:
            self.setHorizontalHeader(titles)
        self.sheet = sheet
        sheet.setParent(self)
        self.setModel(sheet)
        self.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.setHighlightSections(False)
            header.setTextElideMode(Qt.TextElideMode.ElideRight)
        if not uniform_columns:  # these columns fit their titles, and eliding would cut those with two lines
            self.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setStyleSheet("QTableView { gridline-color: rgba(128, 128, 128, 70); }")
        self.verticalHeader().setMinimumWidth(self.fontMetrics().horizontalAdvance("000") + 4)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.verticalHeader().setMaximumWidth(_WIDEST_ROW_TITLE)
        self.refusal = RefusalBubble(self)
        self._widths = ColumnWidths(self, sheet, uniform_columns)
        sheet.refreshed.connect(self._refreshed)
        sheet.document.loaded.connect(self._start_afresh)
        self.selectionModel().currentChanged.connect(self.refusal.hide)

    def ranges(self) -> list[tuple[range, range]]:
        """The selected rows and columns. The blank last row counts only when it is selected alone."""
        current = self.currentIndex()
        selection = self.selectionModel().selection()
        boxes = [
            (box.top(), box.bottom(), box.left(), box.right()) for box in map(selection.at, range(selection.size()))
        ]
        if not boxes and current.isValid():
            boxes = [(current.row(), current.row(), current.column(), current.column())]
        return [
            (range(top, max(top + 1, min(bottom + 1, self.sheet.filled_rows))), range(left, right + 1))
            for top, bottom, left, right in boxes
        ]

    def selected_records(self) -> list[int]:
        records = {self.sheet.record_at(row) for rows, _ in self.ranges() for row in rows}
        return sorted(record for record in records if 0 <= record < self.sheet.records)

    def go_to(self, row: int, column: int) -> None:
        self.selectionModel().setCurrentIndex(self.sheet.index(row, column), _Select.ClearAndSelect)

    def select(self, rows: Sequence[int], columns: Sequence[int]) -> None:
        """The columns from the first to the last, in these rows. The first cell becomes the current one."""
        index, selection, chosen = self.sheet.index, QItemSelection(), set(rows)
        tops = sorted(row for row in chosen if row - 1 not in chosen)
        bottoms = sorted(row for row in chosen if row + 1 not in chosen)
        for top, bottom in zip(tops, bottoms, strict=True):
            selection.select(index(top, min(columns)), index(bottom, max(columns)))
        self.selectionModel().setCurrentIndex(index(tops[0], min(columns)), _Select.NoUpdate)
        self.selectionModel().select(selection, _Select.ClearAndSelect)

    def attempt(self, change: Callable[[], object], explain: Callable[[ProblemError], str] = str) -> bool:
        """Make a change, or say at the cell to blame why it cannot be made."""
        try:
            change()
        except ProblemError as error:
            index = self.currentIndex()
            if isinstance(error, CellError):
                index = self.sheet.index(min(error.row, self.sheet.rowCount() - 1), error.column)
            self.scrollTo(index)
            corner = self.viewport().mapTo(self, QPoint())
            self.refusal.show_at(self.visualRect(index).translated(corner), explain(error))
            return False
        return True

    def keep_names_in_view(self) -> None:
        """Once the first column has scrolled away, the row headers show the names instead of numbers."""
        self.horizontalScrollBar().valueChanged.connect(self._move_names)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.sheet.has_progress:
            with QPainter(self.viewport()) as painter:
                self._paint_progress(painter, event.rect())

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self.refusal.hide()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._widths.apply()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._widths.measure()

    def _paint_progress(self, painter: QPainter, area: QRect) -> None:
        rows = _span(self.rowAt(area.top()), self.rowAt(area.bottom()), self.sheet.filled_rows)
        columns = _span(self.columnAt(area.left()), self.columnAt(area.right()), self.sheet.columnCount())
        for index in (self.sheet.index(row, column) for row in rows for column in columns):
            if share := self.sheet.data(index, PROGRESS):
                box = self.visualRect(index)
                bar = QRect(box.left() + 2, box.bottom() - _BAR_HEIGHT, box.width() - 4, _BAR_HEIGHT)
                painter.fillRect(bar, _BAR_TRACK)
                bar.setWidth(max(_BAR_HEIGHT, round(share * bar.width())))
                painter.fillRect(bar, _BAR)

    @Slot(int)
    def _move_names(self, scrolled: int) -> None:
        gone = scrolled > (0 if self.sheet.names_in_header else self.columnWidth(0) // 3)
        if gone != self.sheet.names_in_header:
            self.sheet.names_in_header = gone
            self.sheet.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self.sheet.rowCount() - 1)
            if gone and self.viewport().rect().contains(self.visualRect(self.currentIndex())):
                QTimer.singleShot(0, self, lambda: self.scrollTo(self.currentIndex()))  # the header has grown by then

    @Slot()
    def _refreshed(self) -> None:
        self.refusal.hide()
        if self.isVisible():
            self._widths.measure()

    @Slot()
    def _start_afresh(self) -> None:
        self.selectionModel().clear()
        self.verticalScrollBar().setValue(0)
        self.horizontalScrollBar().setValue(0)


def _span(first: int, last: int, count: int) -> range:
    """Qt gives -1 for a place beyond the table."""
    return range(0) if first < 0 else range(first, count if last < 0 else last + 1)
