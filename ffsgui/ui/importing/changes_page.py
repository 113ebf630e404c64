from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QTableView

from ffsgui.files.update.changes import Change, Status
from ffsgui.model.language import tr
from ffsgui.ui.icons import icon
from ffsgui.ui.plain_text import tooltip

_Data = Qt.ItemDataRole
_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_ICONS = {Status.NEW: "plus", Status.CHANGED: "pencil-outline", Status.GONE: "minus", Status.REPORTED: "check"}


class ChangesPage(QTableView):
    """The orders that are new, changed, gone and reported."""

    def __init__(self) -> None:
        super().__init__(wordWrap=False, showGrid=False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self._model = _ChangesModel(self)
        self.setModel(self._model)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)

    def show_changes(self, changes: list[Change]) -> None:
        self._model.beginResetModel()
        self._model.changes = changes
        self._model.endResetModel()


class _ChangesModel(QAbstractTableModel):
    changes: list[Change]

    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.changes = []

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.changes)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(Change._fields)

    def data(self, index: _Index, role: int = _Data.DisplayRole) -> Any:
        status, order, details = self.changes[index.row()]
        text = (tr(status.value), order, details)[index.column()]
        if role == _Data.DecorationRole and not index.column():
            return icon(_ICONS[status])
        return tooltip(text) if role == _Data.ToolTipRole else text if role == _Data.DisplayRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Data.DisplayRole) -> Any:
        if role == _Data.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return ("", tr("Job"), tr("Details"))[section]
        return None
