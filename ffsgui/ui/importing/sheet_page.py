from dataclasses import replace
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QMenu, QSpinBox, QTableView, QVBoxLayout, QWidget

from ffsgui.files.tables.build.problem import Outcome
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Place
from ffsgui.files.tables.guess.evidence import weighed
from ffsgui.files.tables.guess.own_columns import with_details
from ffsgui.files.tables.guess.progress import progress_roles
from ffsgui.files.tables.guess.roles import guess_roles
from ffsgui.files.tables.locate.table import NO_HEADER, find_table
from ffsgui.files.tables.mapping import (
    ALL_STAGES,
    ROLES_OF,
    SETUP_KINDS,
    UNPLANNED_ROLES,
    Kind,
    Mapping,
)
from ffsgui.files.tables.reasons import Reason
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.importing.names import LAYOUTS, ROLES, ROUTING_LAYOUTS
from ffsgui.ui.importing.preview_model import PreviewModel
from ffsgui.ui.importing.role_header import RoleHeader
from ffsgui.ui.plain_text import plain_label, tooltip

_MOST_COLUMNS_FITTED = 80
_MANY_COLUMNS = 9


class SheetPage(QWidget):
    """One sheet: what it holds, and its table under a row of roles."""

    changed = Signal()

    def __init__(self, mapping: Mapping, known: Problem | None) -> None:
        """Progress can be read only for a `known` problem, which is being updated."""
        super().__init__()
        self._known = known
        self._layouts = [layout for layout in LAYOUTS if known or layout[0] is not Kind.PROGRESS]
        self.layouts = QComboBox()
        self.layouts.addItems([tr(LAYOUTS[layout]) for layout in self._layouts])
        self.layouts.setMinimumWidth(10 * self.fontMetrics().height())  # it gives way on a narrow screen
        self.header_row = QSpinBox(minimum=NO_HEADER, maximum=max(mapping.table.sheet.rows))
        self.header_row.setKeyboardTracking(False)
        self.header_row.setSpecialValueText(tr("none"))
        self.stage = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.stage.setMaximumWidth(200)
        self._stage_label = plain_label(tr("for"))
        self.hide_ignored = QCheckBox()
        self.hide_ignored.setChecked(len(mapping.columns(*UNPLANNED_ROLES)) >= _MANY_COLUMNS)
        self.view = QTableView(wordWrap=False)
        self.view.setTabKeyNavigation(False)
        self.model = PreviewModel(mapping, self.view)
        self._arrange()
        self.layouts.activated.connect(self._reread)
        self.header_row.valueChanged.connect(self._reread)
        self.stage.activated.connect(lambda: self._set(replace(self.mapping, stage=self.stage.currentData())))
        self.hide_ignored.toggled.connect(self._show_columns)
        self.view.horizontalHeader().sectionClicked.connect(self._open_roles)
        self.view.customContextMenuRequested.connect(lambda: self._open_roles(self.view.currentIndex().column()))
        self._show_mapping()

    @property
    def mapping(self) -> Mapping:
        return self.model.mapping

    def show_outcome(self, outcome: Outcome) -> None:
        self.model.set_faults(outcome.findings.faults)
        table = self.mapping.table
        read = next((it.table for it in outcome.mappings if it.table.sheet is table.sheet), table)
        self.model.left_out = set(table.lines).difference(read.lines)
        self.view.viewport().update()
        self.stage.clear()
        self.stage.addItem(tr("every stage"), ALL_STAGES)
        for name in outcome.stages:
            self.stage.addItem(name, name)
        self.stage.setCurrentIndex(max(0, self.stage.findData(outcome.sheet_stages.get(self.mapping.table.sheet))))
        by_sheet = self.mapping.kind in SETUP_KINDS and Role.STAGE not in self.mapping.roles
        for widget in (self._stage_label, self.stage):
            widget.setVisible(by_sheet and len(outcome.stages) > 1)

    def reveal(self, place: Place) -> None:
        table = self.mapping.table
        line, position = (place.column, place.row) if table.sideways else (place.row, place.column)
        if place.row:
            row = table.lines.index(line) if line in table.lines else 0
            column = table.positions.index(position) if position in table.positions else 0
            self.view.setCurrentIndex(self.model.index(row, column))
            self.view.scrollTo(self.view.currentIndex(), QTableView.ScrollHint.PositionAtCenter)

    def role_menu(self, column: int) -> QMenu:
        menu = QMenu(self, toolTipsVisible=True)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        group = QActionGroup(menu)
        for role in (*ROLES_OF[self.mapping.kind], Role.IGNORE):
            if role is Role.IGNORE:
                menu.addSeparator()
            action = menu.addAction(tr(ROLES[role][0]), partial(self.set_role, column, role))
            action.setToolTip(tooltip(tr(ROLES[role][1])))
            action.setCheckable(True)
            action.setActionGroup(group)
            action.setChecked(role is self.mapping.roles[column])
        return menu

    def _arrange(self) -> None:
        self.view.setHorizontalHeader(RoleHeader(self.view))
        self.view.setModel(self.model)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        top = QHBoxLayout()
        for widget in (plain_label(tr("Contains")), self.layouts, self._stage_label, self.stage):
            top.addWidget(widget)
        top.addSpacing(12)
        top.addWidget(plain_label(tr("Header row")))
        top.addWidget(self.header_row)
        top.addStretch()
        top.addWidget(self.hide_ignored)
        body = QVBoxLayout(self)
        body.addLayout(top)
        body.addWidget(self.view)
        self._stage_label.hide()
        self.stage.hide()

    def _open_roles(self, column: int) -> None:
        if self.mapping.kind is Kind.IGNORE:
            self.layouts.showPopup()
        elif column >= 0:
            header = self.view.horizontalHeader()
            corner = QPoint(max(0, header.sectionViewportPosition(column)), header.height() // 2)
            self.role_menu(column).popup(header.mapToGlobal(corner))

    def set_role(self, column: int, role: Role) -> None:
        self._set(with_details(self.mapping.with_role(column, role, Reason.CHOSEN)))

    def _reread(self) -> None:
        kind, sideways = self._layouts[self.layouts.currentIndex()]
        table = self.mapping.table
        if (self.header_row.value(), sideways) != (table.header_row, table.sideways):
            table = find_table(table.sheet, self.header_row.value(), sideways)
        if table is not self.mapping.table or kind is not self.mapping.kind:
            self._set(
                progress_roles(table, self._known)
                if self._known and kind is Kind.PROGRESS
                else weighed(with_details(guess_roles(table, kind)), [], self._known)
            )

    def _set(self, mapping: Mapping) -> None:
        self.model.set_mapping(mapping)
        self._show_mapping()
        self.changed.emit()

    def _show_mapping(self) -> None:
        mapping = self.mapping
        layout = mapping.kind, mapping.table.sideways
        for index, it in enumerate(self._layouts):
            self.layouts.setItemText(index, tr((ROUTING_LAYOUTS if mapping.is_routing else LAYOUTS)[it]))
        self.layouts.setCurrentIndex(self._layouts.index(layout if layout in LAYOUTS else (mapping.kind, False)))
        self.header_row.blockSignals(True)
        self.header_row.setValue(mapping.table.header_row)
        self.header_row.blockSignals(False)
        self._show_columns()

    def _show_columns(self) -> None:
        roles, unplanned = self.mapping.roles, self.mapping.columns(*UNPLANNED_ROLES)
        worth_hiding = len(roles) >= _MANY_COLUMNS and 0 < len(unplanned) < len(roles)
        self.hide_ignored.setVisible(worth_hiding)
        self.hide_ignored.setText(tr("Hide other columns ({count})").format(count=len(unplanned)))
        for column, role in enumerate(roles):
            is_other = role in UNPLANNED_ROLES and not self.mapping.reasons[column].is_doubtful
            self.view.setColumnHidden(column, worth_hiding and self.hide_ignored.isChecked() and is_other)
        for column in range(min(len(roles), _MOST_COLUMNS_FITTED)):
            self.view.resizeColumnToContents(column)
        self.view.viewport().update()
