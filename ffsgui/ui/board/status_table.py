"""The rows of the progress form: what is known, assumed or newly reported about each operation."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QFont

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.time_text import TimeText
from ffsgui.planning.status import Status, progress_text
from ffsgui.ui.board.progress_entries import ProgressEntries
from ffsgui.ui.plain_text import tooltip

_Index = QModelIndex | QPersistentModelIndex


class StatusTable(QAbstractTableModel):
    def __init__(self, entries: ProgressEntries, parent: QObject) -> None:
        super().__init__(parent)
        self._entries = entries
        self._titles = tr("Job"), tr("Stage"), tr("Progress"), tr("Source")
        self.rows: list[Status] = []

    def show(self, rows: list[Status]) -> None:
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def cells(self, status: Status) -> tuple[str, str, str, str]:
        problem, report, planned = self._entries.problem, status.report, status.planned
        source = "" if report is None else tr("Assumed") if report.assumed else tr("Reported")
        progress = progress_text(problem, status.stage, report)
        if self._entries.entry(status).state:
            source = tr("Your report")
            try:
                progress = progress_text(problem, status.stage, self._entries.report(status))
            except ProblemError as error:
                progress = str(error)
        elif planned and report is None:
            machine = problem.stages[status.stage].machine_names[planned.machine]
            start = TimeText(problem.clock).moment(planned.start)
            progress = tr("Planned on {machine} at {start}").format(machine=machine, start=start)
        return problem.jobs[status.job].id, problem.stages[status.stage].name, progress, source

    def rowCount(self, parent: _Index | None = None) -> int:
        return 0 if parent and parent.isValid() else len(self.rows)

    def columnCount(self, parent: _Index | None = None) -> int:
        return len(self._titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        return self._titles[section] if role == Qt.ItemDataRole.DisplayRole else None

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        status = self.rows[index.row()]
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
            text = self.cells(status)[index.column()]
            return text if role == Qt.ItemDataRole.DisplayRole else tooltip(text)
        if role == Qt.ItemDataRole.FontRole and self._entries.entry(status).state:
            font = QFont()
            font.setBold(True)
            return font
        return None
