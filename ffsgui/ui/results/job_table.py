"""When each job ends, and how late."""

import math
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal, Slot
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QTableView

from ffsgui.files.plan.contents import unfinished_jobs
from ffsgui.model.edits.ordering import natural_key
from ffsgui.model.language import tr
from ffsgui.model.schedule import Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.ui.clipboard import copy_block
from ffsgui.ui.plain_text import tooltip
from ffsgui.ui.theme import late_colour

JOB, COMPLETION, DUE, TARDINESS = range(4)
Index = QModelIndex | QPersistentModelIndex
_LEAST_NAME = 9  # in letters
_ROOT = QModelIndex()


class JobResults(QAbstractTableModel):
    """`jobs` holds each row's unfinished job. It sorts itself, since a proxy would ask Python for every comparison."""

    def __init__(self) -> None:
        super().__init__()
        self.schedule: Schedule | None = None
        self.jobs: list[int] = []
        self._column, self._order = TARDINESS, Qt.SortOrder.DescendingOrder

    def set_schedule(self, schedule: Schedule | None) -> None:
        count = len(unfinished_jobs(schedule.problem)) if schedule else 0
        if count == len(self.jobs):  # without a reset, the view stays where it was scrolled to
            self.schedule = schedule
            self.sort(self._column, self._order)
        else:
            self.beginResetModel()
            self.schedule = schedule
            self.jobs = self._sorted_jobs()
            self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._column, self._order = column, order
        self.layoutAboutToBeChanged.emit()
        self.jobs = self._sorted_jobs()
        self.layoutChanged.emit()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.jobs)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else TARDINESS + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole:
            return (tr("Job"), tr("End"), tr("Due"), tr("Late by"))[section]
        return None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if self.schedule is None:
            return None
        job, column = self.jobs[index.row()], index.column()
        if role == Qt.ItemDataRole.DisplayRole:
            return _cell_text(self.schedule, job, column)
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(_cell_text(self.schedule, job, column))
        if role == Qt.ItemDataRole.TextAlignmentRole and column != JOB:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Qt.ItemDataRole.ForegroundRole and column == TARDINESS:
            palette = QApplication.palette()
            return late_colour(palette) if self.schedule.tardiness[job] else palette.placeholderText()
        return None

    def _sorted_jobs(self) -> list[int]:
        if self.schedule is None:
            return []
        jobs = self.schedule.problem.jobs
        dues = [math.inf if job.due is None else job.due for job in jobs]
        keys: Any = [natural_key(job.id) for job in jobs] if self._column == JOB else dues
        keys = {COMPLETION: self.schedule.completion, TARDINESS: self.schedule.tardiness}.get(self._column, keys)
        descending = self._order == Qt.SortOrder.DescendingOrder
        return sorted(unfinished_jobs(self.schedule.problem), key=keys.__getitem__, reverse=descending)


class JobTable(QTableView):
    job_selected = Signal(object)  # the job's index or `None`, when the user picks a row

    def __init__(self) -> None:
        super().__init__(showGrid=False, wordWrap=False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.results = JobResults()
        self._selected_id: str | None = None
        self._following = False
        self._times_width = 0
        self.setModel(self.results)
        self.setAccessibleName(tr("Results by job"))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(20)
        self.horizontalHeader().setSortIndicator(TARDINESS, Qt.SortOrder.DescendingOrder)
        self.setSortingEnabled(True)
        self.selectionModel().selectionChanged.connect(self._announce)
        self.results.layoutChanged.connect(self._select_row)
        self.results.modelReset.connect(self._select_row)

    @property
    def selected_job(self) -> int | None:
        schedule = self.results.schedule
        job = schedule.problem.job_index.get(self._selected_id or "") if schedule else None
        return job if job in self.results.jobs else None

    @Slot(object)
    def set_schedule(self, schedule: Schedule | None) -> None:
        self.results.set_schedule(schedule)
        header, least = self.horizontalHeader(), self.fontMetrics().horizontalAdvance("000 h 00 min")
        self._times_width = 0
        for column in (COMPLETION, DUE, TARDINESS):  # a time is useless once its end is cut off
            if schedule and schedule.problem.clock:
                header.setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
                width = max(self.sizeHintForColumn(column), least) + 4
                header.resizeSection(column, width)
                self._times_width += width
            else:
                header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        self._keep_names_readable()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._keep_names_readable()

    def _keep_names_readable(self) -> None:
        """On a small screen the due dates give way; the jobs table has them too."""
        spare = self.width() - self.verticalScrollBar().sizeHint().width() - self._times_width
        self.setColumnHidden(DUE, spare < _LEAST_NAME * self.fontMetrics().averageCharWidth())

    def select_job(self, job: int | None) -> None:
        self._remember(job)
        self._select_row()
        if job in self.results.jobs:
            self.scrollTo(self.results.index(self.results.jobs.index(job), JOB))

    @Slot()
    def rewind(self) -> None:
        """For another plan: back to the selected job, or else to the top, where the late ones are."""
        self.scrollToTop()
        self.select_job(self.selected_job)

    def copy(self) -> None:
        """The whole table, to paste into a spreadsheet."""
        if schedule := self.results.schedule:
            columns = range(self.results.columnCount())
            rows = [[self.results.headerData(column, Qt.Orientation.Horizontal) for column in columns]]
            rows += [[_cell_text(schedule, job, column) for column in columns] for job in self.results.jobs]
            copy_block(rows, {JOB})

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.key() == Qt.Key.Key_Escape:
            self.clearSelection()
        else:
            super().keyPressEvent(event)

    def _remember(self, job: int | None) -> None:
        schedule = self.results.schedule
        self._selected_id = None if job is None or schedule is None else schedule.problem.jobs[job].id

    @Slot()
    def _select_row(self) -> None:
        self._following = True
        self.setAutoScroll(False)  # a streaming plan must not take the scroll bar from the user
        if (job := self.selected_job) is None:
            self.selectionModel().clear()
        else:
            flags = self.selectionModel().SelectionFlag
            row = self.results.index(self.results.jobs.index(job), JOB)
            self.selectionModel().setCurrentIndex(row, flags.ClearAndSelect | flags.Rows)
        self.setAutoScroll(True)
        self._following = False

    @Slot()
    def _announce(self) -> None:
        if not self._following:
            rows = self.selectionModel().selectedRows()
            self._remember(self.results.jobs[rows[0].row()] if rows else None)
            self.job_selected.emit(self.selected_job)


def _cell_text(schedule: Schedule, job: int, column: int) -> str:
    text, details = TimeText(schedule.problem.clock), schedule.problem.jobs[job]
    if column == JOB:
        return details.id
    if column == COMPLETION:
        return text.moment(schedule.completion[job])
    if details.due is None:
        return ""
    if column == DUE:
        return text.deadline(details.due)
    return text.duration(schedule.tardiness[job]) if schedule.tardiness[job] else tr("on time")
