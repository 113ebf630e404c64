"""Every run of the document: pick one to see it, tick several to compare their curves."""

import math

from PySide6.QtCore import QSignalBlocker, Qt, Signal, Slot
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QInputDialog, QTreeWidget, QTreeWidgetItem

from ffsgui.model.language import tr
from ffsgui.model.time_text import TimeText, number_text
from ffsgui.search.result import Result
from ffsgui.ui.document import Document
from ffsgui.ui.icons import icon
from ffsgui.ui.parts import Section, make_action, tool_button
from ffsgui.ui.plain_text import tooltip
from ffsgui.ui.results.run_text import origin_text, outcome_text, run_title, settings_text
from ffsgui.ui.theme import TickDelegate

NAME, LATE, TARDINESS, SETTINGS = range(4)
_WIDEST_COLUMN, _COLUMN_GAP = 190, 10


class RunList(Section):
    ticks_changed = Signal()

    def __init__(self, document: Document, resume: QAction, repeat: QAction) -> None:
        super().__init__(tr("Runs"))
        self._document = document
        self._ticked: list[Result] = []
        self.title.setMinimumWidth(self.title.sizeHint().width())
        self.tree = QTreeWidget()
        self.tree.setRootIsDecorated(False)
        self.tree.setAllColumnsShowFocus(True)
        self.tree.setItemDelegateForColumn(NAME, TickDelegate(self))
        self.tree.setAccessibleName(tr("Runs"))
        self.tree.setHeaderLabels([tr("Run"), tr("Late jobs"), tr("Total tardiness"), tr("Settings")])
        self.tree.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.rename = make_action(self, tr("Re&name run…"), self._rename, "pencil-outline", "F2")
        delete = QKeySequence.StandardKey.Delete
        self.remove = make_action(self, tr("Re&move run"), self._remove, "trash-can-outline", delete)
        for action in (self.rename, self.remove):
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        for action in (resume, repeat, self.rename, self.remove):
            self.tree.addAction(action)
            self.header.addWidget(tool_button(action, with_text=action is resume))
        self.body.addWidget(self.tree)

        self.tree.itemSelectionChanged.connect(self._pick)
        self.tree.itemChanged.connect(self._read_ticks)
        self.tree.itemDoubleClicked.connect(self.rename.trigger)
        document.runs_changed.connect(self._fill)
        document.problem_changed.connect(self._fill)
        document.current_run_changed.connect(self._select_current)
        document.run_replaced.connect(self._carry_tick)
        self._fill()

    def ticked_runs(self) -> list[Result]:
        return [run for run in self._document.runs if any(run is ticked for ticked in self._ticked)]

    @Slot()
    def _fill(self) -> None:
        self._ticked = self.ticked_runs()
        with QSignalBlocker(self.tree):
            while self.tree.topLevelItemCount() > len(self._document.runs):
                self.tree.takeTopLevelItem(0)
            for index, run in enumerate(self._document.runs):
                self._describe(self.tree.topLevelItem(index) or QTreeWidgetItem(self.tree), run, index)
        for column in (NAME, LATE, TARDINESS):
            widest = max(self.tree.sizeHintForColumn(column), self.tree.header().sectionSizeHint(column))
            self.tree.setColumnWidth(column, min(widest, _WIDEST_COLUMN) + _COLUMN_GAP)
        self._select_current()

    def _describe(self, item: QTreeWidgetItem, run: Result, index: int) -> None:
        figures, stale = run.schedule.figures, self._document.is_out_of_date(run)
        details = [tr("out of date") * stale, origin_text(run) * bool(run.name), settings_text(run.settings)]
        details.append(tr("stopped early") * (run.ending == "stopped" and run.settings.time_limit != math.inf))
        tardiness = TimeText(run.schedule.problem.clock).duration(figures.total_tardiness)
        texts = (run_title(run, index), number_text(figures.late_jobs), tardiness, ", ".join(filter(None, details)))
        about = (texts[NAME], texts[SETTINGS], outcome_text(run, None), tr("Tick runs to compare their curves."))
        font = self.tree.font()
        font.setItalic(stale)
        for column, text in enumerate(texts):
            item.setText(column, text)
            item.setFont(column, font)
            item.setToolTip(column, tooltip("\n".join(filter(None, about))))
        item.setData(SETTINGS, Qt.ItemDataRole.DecorationRole, icon("history") if stale else None)
        ticked = any(run is other for other in self._ticked)
        item.setCheckState(NAME, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)

    @Slot()
    def _select_current(self) -> None:
        run = self._document.current_run
        for action in (self.rename, self.remove):
            action.setEnabled(run is not None)
        if run is not None and (item := self.tree.topLevelItem(self._document.index_of(run))):
            with QSignalBlocker(self.tree):
                self.tree.setCurrentItem(item)

    @Slot()
    def _pick(self) -> None:
        if items := self.tree.selectedItems():
            self._document.set_current_run(self._document.runs[self.tree.indexOfTopLevelItem(items[0])])

    @Slot()
    def _read_ticks(self) -> None:
        items = map(self.tree.topLevelItem, range(self.tree.topLevelItemCount()))
        pairs = zip(self._document.runs, items, strict=True)
        self._ticked = [run for run, item in pairs if item and item.checkState(NAME) == Qt.CheckState.Checked]
        self.ticks_changed.emit()

    @Slot(object, object)
    def _carry_tick(self, old: Result, new: Result) -> None:
        self._ticked = [new if run is old else run for run in self._ticked]

    def _rename(self) -> None:
        if (run := self._document.current_run) is not None:
            name, accepted = QInputDialog.getText(self, tr("Rename run"), tr("Name:"), text=run.name)
            if accepted:
                self._document.rename_run(run, name.strip())

    def _remove(self) -> None:
        if (run := self._document.current_run) is not None:
            self._document.remove_run(run)
