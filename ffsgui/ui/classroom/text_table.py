"""A read-only table of ready texts, whose rows follow the font."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QEvent, QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from ffsgui.ui.plain_text import tooltip

Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_TINT, _BAR = 70, 60  # opacities
_ROWS_MEASURED = 200


class TextTable(QTableView):
    """Column `wide` is left-aligned and takes the room that the others leave."""

    def __init__(self, wide: int = 0) -> None:
        super().__init__()
        self.texts = _Texts(wide, self)
        self.setModel(self.texts)
        self.setItemDelegate(_Bars(self))
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setSectionsClickable(False)
        self.horizontalHeader().setMinimumSectionSize(1)

    def show_rows(self, header: Sequence[str], rows: Sequence[Sequence[str]], bars: Sequence[float] = ()) -> None:
        """`bars`, from 0 to 1, are drawn behind the last column."""
        self.texts.beginResetModel()
        self.texts.header, self.texts.rows, self.texts.bars, self.texts.tints = header, rows, bars, {}
        self.texts.endResetModel()
        self._fit()

    def tint(self, colours: Mapping[int, QColor], reveal: bool = True) -> None:
        if colours != self.texts.tints:
            self.texts.tints = colours
            for row in reversed(list(colours) if reveal else []):
                self.scrollTo(self.texts.index(row, 0))
            self.viewport().update()

    def sizeHint(self) -> QSize:
        """It takes the room that is left, and must not push the lesson's buttons off a small screen."""
        return self.minimumSizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._fit()

    def _fit(self) -> None:
        metrics, texts = self.fontMetrics(), self.texts
        self.horizontalHeader().setFont(self.font())
        self.verticalHeader().setDefaultSectionSize(round(metrics.height() * 1.35))
        measured = (texts.header, *texts.rows[:: 1 + len(texts.rows) // _ROWS_MEASURED])
        padding = round(metrics.height() * 0.5) + 6
        widths = [max(map(metrics.horizontalAdvance, column)) + padding for column in zip(*measured, strict=True)]
        if widths:
            left = self.viewport().width() - sum(widths) + widths[texts.wide]
            widths[texts.wide] = max(left, min(widths[texts.wide], 2 * metrics.height()))
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)


class _Texts(QAbstractTableModel):
    def __init__(self, wide: int, parent: TextTable) -> None:
        super().__init__(parent)
        self.wide = wide
        self.header: Sequence[str] = ()
        self.rows: Sequence[Sequence[str]] = ()
        self.bars: Sequence[float] = ()
        self.tints: Mapping[int, QColor] = {}

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.header)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == _Role.DisplayRole:
            return self.header[section]
        return self._alignment(section) if role == _Role.TextAlignmentRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.DisplayRole:
            return self.rows[index.row()][index.column()]
        if role == _Role.ToolTipRole and index.column() == self.wide:
            return tooltip(self.rows[index.row()][self.wide])
        if role == _Role.BackgroundRole and index.row() in self.tints:
            return _translucent(self.tints[index.row()], _TINT)
        return self._alignment(index.column()) if role == _Role.TextAlignmentRole else None

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        if column < self.wide:
            return Qt.AlignmentFlag.AlignCenter
        side = Qt.AlignmentFlag.AlignLeft if column == self.wide else Qt.AlignmentFlag.AlignRight
        return side | Qt.AlignmentFlag.AlignVCenter


class _Bars(QStyledItemDelegate):
    def __init__(self, table: TextTable) -> None:
        super().__init__(table)
        self._texts = table.texts

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if self._texts.bars and index.column() == len(self._texts.header) - 1:
            bar = option.rect.adjusted(4, 2, 0, -2)
            bar.setWidth(round(bar.width() * self._texts.bars[index.row()]))
            painter.fillRect(bar, _translucent(option.palette.placeholderText().color(), _BAR))
        super().paint(painter, option, index)


def _translucent(colour: QColor, opacity: int) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), round(opacity * colour.alphaF()))
