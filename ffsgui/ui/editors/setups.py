from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QAbstractButton,
    QHBoxLayout,
    QInputDialog,
    QMenu,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from ffsgui.model.edits.cell_kinds import Duration
from ffsgui.model.edits.families import rearrange_families, rename_family
from ffsgui.model.edits.features import Features
from ffsgui.model.edits.ordering import inserted
from ffsgui.model.edits.setup_tables import any_change
from ffsgui.model.edits.setups import SetupKind, copy_setup, set_any_change, set_setup_kind, setup_kind
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.document import Document
from ffsgui.ui.editors.page import Chooser, Page, menu_button, tool_row
from ffsgui.ui.editors.setup_sheet import SetupSheet
from ffsgui.ui.editors.sheet.cell_commands import table_action
from ffsgui.ui.editors.sheet.row_commands import RowCommands
from ffsgui.ui.editors.value_field import ValueField
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import menu_text, plain_label, show_error


def setup_kind_names() -> dict[SetupKind, str]:
    return {SetupKind.NONE: tr("None"), SetupKind.BY_JOB: tr("By job"), SetupKind.BY_FAMILY: tr("By family")}


class SetupsPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.sheet = SetupSheet(document)
        self.view = self.table(self.sheet, tr("Setups"), uniform_columns=True)
        self.stage, self.kind = Chooser(tr("Stage")), Chooser(tr("Kind of setups"))
        self.kind.set_entries(list(setup_kind_names().values()))
        self.any_change = ValueField(self, self._fill)
        self.any_change.setToolTip(tr("Type one time to fill the whole table with it."))
        self.any_change.setFixedWidth(self.fontMetrics().horizontalAdvance("00 h 00 min") + 16)
        self.copy_menu, self.family_menu = QMenu(self), QMenu(self)
        self._add_family_commands()
        self._lay_out()
        self.stage.currentIndexChanged.connect(self.commit)  # first, while the table is still the old stage's
        self.stage.currentIndexChanged.connect(self._show_stage)
        self.kind.activated.connect(lambda index: self._set_kind(list(SetupKind)[index]))
        self.copy_menu.aboutToShow.connect(self._list_targets)
        self.view.selectionModel().currentChanged.connect(self._explain)

    def refresh(self, features: Features) -> None:
        self.stage.set_entries([stage.name for stage in self.document.problem.stages])
        self._show_stage()

    def _add_family_commands(self) -> None:
        self.rows = RowCommands(self.view, tr("Add family"))
        self.rows.sorts[0].setText(tr("Sort from A to Z"))
        self.rows.sorts[1].setText(tr("Sort from Z to A"))
        self.add_family = table_action(self, "plus", tr("Add family…"), self._add_family)
        self.rename = table_action(self, "pencil-outline", tr("Rename family…"), self._rename_selected)
        self.rows.on_selection[0] = self.rename
        for group in ([self.add_family], self.rows.on_selection, self.rows.sorts):
            self.family_menu.addActions(group)
            self.family_menu.addSeparator()
        self.view.horizontalHeader().sectionDoubleClicked.connect(self._rename)
        self.view.verticalHeader().sectionDoubleClicked.connect(lambda row: self._rename(row - 1))

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        for widget in (plain_label(tr("Stage")), self.stage, plain_label(tr("Setups")), self.kind):
            top.addWidget(widget)
        top.addStretch()
        top.setSpacing(6)
        self.tools = tool_row()
        self.tools.addWidget(plain_label(tr("Any change") + " "))
        self.tools.addWidget(self.any_change)
        self._copy_entry = self.tools.addWidget(menu_button("content-copy", tr("Copy to"), self.copy_menu))
        self._family_entry = self.tools.addWidget(menu_button("shape-outline", tr("Families"), self.family_menu))
        self._label_corner()
        self.content = QStackedWidget()
        self.content.addWidget(self.view)
        self.content.addWidget(self._invitation())
        self.body.addLayout(top)
        for part in (self.tools, self.content, self.hint):
            self.body.addWidget(part, int(part is self.content))

    def _label_corner(self) -> None:
        corner, label = self.view.findChild(QAbstractButton), muted_label(tr("From ↓  To →"))
        assert corner
        label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        layout = QVBoxLayout(corner)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(label)
        self.view.verticalHeader().setMinimumWidth(label.sizeHint().width() + 10)

    def _invitation(self) -> QWidget:
        panel, self._empty = QWidget(), muted_label(wrap=True)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        layout = QVBoxLayout(panel)
        layout.addStretch()
        layout.addWidget(self._empty)
        self.offers = {
            SetupKind.BY_JOB: QPushButton(tr("Give setups from job to job")),
            SetupKind.BY_FAMILY: QPushButton(tr("Give setups from family to family")),
        }
        for kind, button in self.offers.items():
            button.clicked.connect(partial(self._set_kind, kind))
            layout.addWidget(button, alignment=Qt.AlignmentFlag.AlignCenter)
        layout.addStretch(2)
        return panel

    @Slot()
    def _show_stage(self) -> None:
        problem, self.sheet.stage = self.document.problem, self.stage.currentIndex()
        self.sheet.refresh()
        stage = problem.stages[self.sheet.stage]
        self.kind.setCurrentIndex(list(SetupKind).index(setup_kind(stage)))
        self.any_change.show_value(stage.setup and any_change(stage.setup), Duration(zero="0"), self.sheet.notation)
        self.any_change.setPlaceholderText(tr("varies") if len(self.sheet.names) > 1 else "")
        self.tools.setVisible(stage.setup is not None)
        self._copy_entry.setEnabled(len(problem.stages) > 1)
        self._family_entry.setVisible(stage.by_family)
        self.content.setCurrentIndex(0 if self.sheet.names else 1)
        for button in self.offers.values():
            button.setVisible(stage.setup is None)
        if stage.setup is None:
            self._empty.setText(tr("At this stage a machine goes from one job to the next without a setup."))
        else:
            self._empty.setText(
                tr("The table appears once jobs have families.") if stage.by_family else tr("Add jobs first.")
            )
        self._explain()

    @Slot()
    def _explain(self) -> None:
        row, column = self.view.currentIndex().row(), self.view.currentIndex().column()
        if 0 <= row < self.sheet.filled_rows and column < len(self.sheet.names):
            self.hint.setText(self.sheet.cell_help(row, column))
        else:
            self.hint.setText(tr("The row is what ran before, the column what runs next.") if self.sheet.names else "")

    def _try(self, description: str, change: Callable[[Problem, int], Problem]) -> None:
        try:
            if self.commit():
                self.apply(description, change(self.document.problem, self.sheet.stage))
        except ProblemError as error:
            show_error(self, str(error))
        self._show_stage()

    def _set_kind(self, kind: SetupKind) -> None:
        self._try(tr("Change kind of setups"), partial(set_setup_kind, kind=kind))

    def _fill(self, time: int) -> None:
        self.apply(tr("Fill setups"), set_any_change(self.document.problem, self.sheet.stage, time))

    @Slot()
    def _list_targets(self) -> None:
        self.copy_menu.clear()
        stages = self.document.problem.stages
        others = [index for index in range(len(stages)) if index != self.sheet.stage]
        for text, targets in [(tr("All other stages"), others), *((stages[index].name, [index]) for index in others)]:
            copy = partial(self._try, tr("Copy setups"), partial(copy_setup, targets=targets))
            self.copy_menu.addAction(menu_text(text), copy)
        self.copy_menu.insertSeparator(self.copy_menu.actions()[1])

    def _ask_name(self, title: str, name: str = "") -> str:
        name, accepted = QInputDialog.getText(self, title, tr("Name of the family"), text=name)
        return name.strip() if accepted else ""

    def _add_family(self) -> None:
        if name := self._ask_name(tr("Add family")):
            origins = inserted(self.sheet.records, self.sheet.records)
            self._try(tr("Add family"), partial(rearrange_families, origins=origins, new_name=name))

    def _rename_selected(self) -> None:
        for family in self.view.selected_records()[:1]:
            self._rename(family)

    def _rename(self, family: int) -> None:
        if self.sheet.can_rearrange and family >= 0:
            old = self.sheet.names[family]
            if new := self._ask_name(tr("Rename family"), old):
                self._try(tr("Rename family"), lambda problem, stage: rename_family(problem, old, new))
