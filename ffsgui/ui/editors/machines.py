from PySide6.QtCore import QModelIndex, Qt, Slot
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSplitter

from ffsgui.model.edits.blocks import Patch
from ffsgui.model.edits.features import Features
from ffsgui.model.language import tr
from ffsgui.ui.document import Document
from ffsgui.ui.editors.machine_sheets import AllowedSheet, MachinesSheet, MachineTimesSheet
from ffsgui.ui.editors.page import WIDE, Chooser, Page, tool_row
from ffsgui.ui.editors.sheet.cell_commands import table_action
from ffsgui.ui.editors.sheet.row_commands import RowCommands
from ffsgui.ui.parts import tool_button
from ffsgui.ui.plain_text import plain_label
from ffsgui.ui.results.notice import INFO, Notice
from ffsgui.ui.tabs import Tabs
from ffsgui.ui.theme import TickDelegate


class MachinesPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.stage = Chooser(tr("Stage"), 8)
        self._sheets = machines, allowed, times = (
            MachinesSheet(document),
            AllowedSheet(document),
            MachineTimesSheet(document),
        )
        self.view = self.table(machines, tr("Machines"))
        self.allowed = self.table(allowed, tr("Families allowed"))
        self.allowed.setItemDelegate(TickDelegate(self))
        self.times = self.table(times, tr("Times per job"))
        self.rows = RowCommands(self.view, tr("Add"))
        self.only_here = table_action(self, "target", tr("Only here"), self._allow_only_selected)
        self.only_here.setToolTip(tr("Let the selected families run only on the selected machines."))
        self.allowed.menu_groups.insert(0, [self.only_here])
        self.shared = Notice(INFO, closable=False)
        self._lay_out()
        self.stage.currentIndexChanged.connect(self.commit)  # first, while the table is still the old stage's
        self.stage.currentIndexChanged.connect(self._show_stage)
        self.details.currentChanged.connect(self._explain_details)
        self.view.selectionModel().currentChanged.connect(self._explain_column)
        for view in (self.allowed, self.times):
            view.selectionModel().selectionChanged.connect(self._explain_details)

    def refresh(self, features: Features) -> None:
        self._sheets[0].features = features
        self.stage.set_entries([stage.name for stage in self.document.problem.stages])
        self._show_stage()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._splitter.setOrientation(Qt.Orientation.Horizontal if self.width() >= WIDE else Qt.Orientation.Vertical)

    def _lay_out(self) -> None:
        bar = tool_row()
        bar.addWidget(plain_label(tr("Stage") + " "))
        bar.addWidget(self.stage)
        self.rows.fill(bar)
        self.details = Tabs()
        self.details.addTab(self.allowed, tr("Families allowed"))
        self.details.addTab(self.times, tr("Times per job"))
        self.details.setCornerWidget(tool_button(self.only_here, with_text=True))
        self._splitter = splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.view)
        splitter.addWidget(self.details)
        splitter.setSizes([2000, 3400])
        self.body.addWidget(bar)
        self.body.addWidget(self.shared)
        self.body.addWidget(splitter, 1)
        self.body.addWidget(self.hint)

    @Slot()
    def _show_stage(self) -> None:
        for sheet in self._sheets:
            sheet.stage = self.stage.currentIndex()
            sheet.refresh()
        owner = self.document.problem.stages[self.stage.currentIndex()].machines_of
        self.shared.say([tr("These are the machines of '{stage}'.").format(stage=owner)] if owner else [])
        self.details.setTabVisible(0, self.allowed.sheet.filled_rows > 0)
        if not self.view.hasFocus():
            self._explain_details()

    @Slot(QModelIndex)
    def _explain_column(self, current: QModelIndex) -> None:
        columns = self._sheets[0].columns
        if 0 < current.column() < len(columns):
            self.hint.setText(columns[current.column()].help)

    @Slot()
    def _explain_details(self) -> None:
        on_families = self.details.currentWidget() is self.allowed
        self.details.cornerWidget().setVisible(on_families)
        self.only_here.setEnabled(self.allowed.selectionModel().hasSelection())
        if on_families:
            self.hint.setText(
                tr("Untick the machines that a family may not use, or select those it may and press Only here.")
            )
        else:
            self.hint.setText(tr("Type a job's own time on a machine, or clear it to forbid that machine."))

    def _allow_only_selected(self) -> None:
        sheet, ranges = self.allowed.sheet, self.allowed.ranges()
        patches = [Patch(rows, range(sheet.columnCount()), [[tr("No")]]) for rows, _ in ranges]
        patches += [Patch(rows, columns, [[tr("Yes")]]) for rows, columns in ranges]
        self.allowed.attempt(lambda: sheet.write(tr("Limit family to machines"), patches))
