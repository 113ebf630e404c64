from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QWidget

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Fault
from ffsgui.files.tables.mapping import QUESTIONED_KINDS, Kind, Mapping
from ffsgui.files.tables.sheets.sheet import shown_text
from ffsgui.model.language import tr
from ffsgui.ui.importing.names import ROLES
from ffsgui.ui.plain_text import tooltip
from ffsgui.ui.theme import late_colour

ColumnRole = Qt.ItemDataRole.UserRole  # the header's `Role`
InDoubt = Qt.ItemDataRole.UserRole + 1  # whether that role is still a question
_Data = Qt.ItemDataRole
_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_LONGEST_SHOWN = 80


class PreviewModel(QAbstractTableModel):
    """A sheet's table as it will be read: unused columns are grey, rows that are left out struck, and faults red."""

    def __init__(self, mapping: Mapping, view: QWidget) -> None:
        super().__init__(view)
        self.mapping = mapping
        self._view = view
        self._faults: dict[tuple[int, int], str] = {}
        self.left_out: set[int] = set()  # lines of the sheet

    def set_mapping(self, mapping: Mapping) -> None:
        if mapping.table is self.mapping.table:
            self.mapping = mapping
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, max(0, self.columnCount() - 1))
        else:
            self.beginResetModel()
            self.mapping = mapping
            self.endResetModel()

    def set_faults(self, faults: list[Fault]) -> None:
        places = ((fault.place, fault.cause) for fault in faults)
        self._faults = {
            (it.row, it.column): cause for it, cause in places if it and it.sheet is self.mapping.table.sheet
        }

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.mapping.table.rows)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.mapping.table.headers)

    def data(self, index: _Index, role: int = _Data.DisplayRole) -> Any:
        table = self.mapping.table
        if role == _Data.DisplayRole:
            return " ".join(shown_text(table.rows[index.row()][index.column()])[:_LONGEST_SHOWN].split())
        if role == _Data.ForegroundRole and self.mapping.roles[index.column()] is Role.IGNORE:
            return self._view.palette().color(QPalette.ColorRole.PlaceholderText)
        if role == _Data.FontRole and table.lines[index.row()] in self.left_out:
            font = self._view.font()
            font.setStrikeOut(True)
            return font
        if self._faults and role in (_Data.BackgroundRole, _Data.ToolTipRole):
            place = table.place(index.row(), index.column())
            if cause := self._faults.get((place.row, place.column)):
                tint = QColor(late_colour(self._view.palette()))
                tint.setAlpha(70)
                return tooltip(cause) if role == _Data.ToolTipRole else tint
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Data.DisplayRole) -> Any:
        table = self.mapping.table
        if orientation == Qt.Orientation.Vertical:
            if role != _Data.DisplayRole or not 0 <= section < len(table.lines):
                return None
            return table.line_name(table.lines[section])
        if not 0 <= section < len(table.headers):
            return None
        if role == _Data.ToolTipRole:
            reason = self.mapping.reasons[section]
            why = (tr("Why: {reason}") if reason.is_evidence else tr("Assumed: {reason}")).format(
                reason=tr(reason.value)
            )
            return tooltip(f"{table.column_name(section)}\n{tr(ROLES[self.mapping.roles[section]][1])}\n{why}")
        if role == _Data.DisplayRole:
            return table.column_name(section)
        if role == InDoubt:
            return self.mapping.reasons[section].is_doubtful and self.mapping.kind in QUESTIONED_KINDS
        if role == ColumnRole and (self.mapping.kind, self.mapping.roles[section]) == (Kind.MATRIX, Role.SETUP):
            return Role.TO
        return self.mapping.roles[section] if role == ColumnRole else None
