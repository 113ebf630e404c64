from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ffsgui.ui.clipboard import copy_block
from ffsgui.ui.plain_text import tooltip


class ReportTable(QTreeWidget):
    """Rows of text to read and select. The `wide` column takes the spare room; the `numeric` ones align right."""

    def __init__(self, name: str, headings: Sequence[str], numeric: Sequence[int], wide: int = 0) -> None:
        super().__init__()
        self._numeric = numeric
        self.setAccessibleName(name)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.setAllColumnsShowFocus(True)
        self.setHeaderLabels(list(headings))
        header = self.header()
        header.setStretchLastSection(False)
        header.setResizeContentsPrecision(100)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)
        self._align(self.headerItem())

    def make_row(self, texts: Sequence[str], about: str = "") -> QTreeWidgetItem:
        item = QTreeWidgetItem(list(texts))
        for column, text in enumerate(texts):
            item.setToolTip(column, tooltip(about or text))
        self._align(item)
        return item

    def set_rows(self, rows: Sequence[QTreeWidgetItem]) -> None:
        self.clear()
        self.addTopLevelItems(rows)

    def texts(self) -> list[list[str]]:
        items = filter(None, map(self.topLevelItem, range(self.topLevelItemCount())))
        return [[item.text(column) for column in range(self.columnCount())] for item in items]

    @property
    def selected_row(self) -> int | None:
        items = self.selectedItems()
        return self.indexOfTopLevelItem(items[0]) if items else None

    def copy(self) -> None:
        """The whole table, to paste into a spreadsheet."""
        columns = range(self.columnCount())
        copy_block([[self.headerItem().text(column) for column in columns], *self.texts()], columns)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def _align(self, item: QTreeWidgetItem) -> None:
        for column in self._numeric:
            item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
