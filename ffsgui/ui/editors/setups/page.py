from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QAbstractButton,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
)

from ffsgui.model.edits.blocks import Patch
from ffsgui.model.edits.calendars import Place
from ffsgui.model.edits.cell_kinds import Duration
from ffsgui.model.edits.features import Feature, Features
from ffsgui.model.edits.rule_kinds import FORBIDDEN_MARK
from ffsgui.model.edits.setup_tables import any_change
from ffsgui.model.edits.setups import SetupKind, copy_setup, set_any_change, set_setup_kind, setup_kind
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import FORBIDDEN
from ffsgui.ui.document import Document
from ffsgui.ui.editors.page import Chooser, Page, invitation, menu_button, place_name, tool_row
from ffsgui.ui.editors.setups.family_menu import FamilyMenu
from ffsgui.ui.editors.setups.sheet import SetupSheet
from ffsgui.ui.editors.sheet.cell_commands import table_action
from ffsgui.ui.editors.value_field import ValueField
from ffsgui.ui.parts import muted_label, tool_button
from ffsgui.ui.plain_text import menu_text, plain_label, show_error


def setup_kind_names() -> dict[SetupKind, str]:
    return {SetupKind.NONE: tr("None"), SetupKind.BY_JOB: tr("By job"), SetupKind.BY_FAMILY: tr("By family")}


class SetupsPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.sheet = SetupSheet(document)
        self.view = self.table(self.sheet, tr("Setups"), uniform_columns=True)
        self.stage, self.kind = Chooser(tr("Stage"), 16), Chooser(tr("Kind of setups"))
        self._places, self._forbidding = [Place(0)], False
        self.forbid = table_action(self, "cancel", tr("Forbid"), self._forbid)
        self.view.menu_groups.insert(0, [self.forbid])
        self.any_change = ValueField(self, self._fill)
        self.any_change.setToolTip(tr("Type one time to fill the whole table with it."))
        self.any_change.setFixedWidth(self.fontMetrics().horizontalAdvance("00 h 00 min") + 16)
        self.copy_menu, self.family_menu = QMenu(self), FamilyMenu(self.view, self.sheet, self._try)
        self._lay_out()
        self.stage.currentIndexChanged.connect(self.commit)  # first, while the table is still the old stage's
        self.stage.currentIndexChanged.connect(self._show_stage)
        self.kind.activated.connect(lambda index: self._set_kind(list(SetupKind)[index]))
        self.copy_menu.aboutToShow.connect(self._list_targets)
        self.view.selectionModel().currentChanged.connect(self._explain)
        self.view.selectionModel().selectionChanged.connect(self._explain)

    def refresh(self, features: Features) -> None:
        problem, by_machine = self.document.problem, Feature.MACHINE_SETUPS in features
        self._places = [
            Place(index, machine)
            for index, stage in enumerate(problem.stages)
            for machine in (None, *range(len(stage.machines) if by_machine and not stage.machines_of else 0))
        ]
        self._forbidding = Feature.FORBIDDEN_CHANGES in features
        self.stage.set_entries([place_name(problem, place) for place in self._places])
        self._show_stage()

    def introduce(self, key: str) -> None:
        if key == "setup":  # that of a machine
            self.stage.setCurrentIndex(
                self._places.index(Place(self.document.problem.machine_owner[self.sheet.stage], 0))
            )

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
        self._forbid_entry = self.tools.addWidget(tool_button(self.forbid, with_text=True))
        self._label_corner()
        self.content = QStackedWidget()
        self.content.addWidget(self.view)
        self._add_invitation()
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

    def _add_invitation(self) -> None:
        self._empty = muted_label(wrap=True)
        self.offers = {
            SetupKind.BY_JOB: QPushButton(tr("Give setups from job to job")),
            SetupKind.BY_FAMILY: QPushButton(tr("Give setups from family to family")),
        }
        for kind, button in self.offers.items():
            button.clicked.connect(partial(self._set_kind, kind))
        self.own_table = QPushButton(tr("Give it a table of its own"))
        self.own_table.clicked.connect(
            lambda: self._set_kind(setup_kind(self.document.problem.stages[self.sheet.stage]))
        )
        self.content.addWidget(invitation(self._empty, [*self.offers.values(), self.own_table]))

    @Slot()
    def _show_stage(self) -> None:
        sheet, place = self.sheet, self._places[self.stage.currentIndex()]
        sheet.stage, sheet.machine = place.stage or 0, place.machine
        sheet.refresh()
        stage, setup, kinds = sheet.problem.stages[sheet.stage], sheet.setup, setup_kind_names()
        if place.machine is not None:
            kinds[SetupKind.NONE] = tr("Like its stage")
        self.kind.set_entries(list(kinds.values()))
        owner = stage if place.machine is None else stage.machines[place.machine]
        self.kind.setCurrentIndex(list(SetupKind).index(setup_kind(owner)))
        self.any_change.show_value(setup and any_change(setup), Duration(zero="0"), sheet.notation)
        self.any_change.setPlaceholderText(tr("varies") if len(sheet.names) > 1 else "")
        self.tools.setVisible(setup is not None)
        self._copy_entry.setEnabled(bool(self._other_places()))
        self._family_entry.setVisible(sheet.can_rearrange)
        self._forbid_entry.setVisible(self._forbidding)
        self.content.setCurrentIndex(0 if sheet.names else 1)
        follows_stage = setup is None and stage.setup is not None
        self.own_table.setVisible(follows_stage)
        for button in self.offers.values():
            button.setVisible(setup is None and not follows_stage)
        self._empty.setText(self._why_empty())
        self._explain()

    def _why_empty(self) -> str:
        sheet, stage = self.sheet, self.sheet.problem.stages[self.sheet.stage]
        if sheet.setup:
            return tr("The table appears once jobs have families.") if sheet.can_rearrange else tr("Add jobs first.")
        if stage.setup:
            return tr("This machine takes the same setup times as the rest of its stage.")
        if sheet.machine is not None:
            return tr("This machine goes from one job to the next without a setup.")
        if stage.setups:
            return tr("Only the machines with a table of their own have setups at this stage.")
        return tr("At this stage a machine goes from one job to the next without a setup.")

    @Slot()
    def _explain(self) -> None:
        sheet, row, column = self.sheet, self.view.currentIndex().row(), self.view.currentIndex().column()
        in_table = 0 <= row < sheet.filled_rows and column < len(sheet.names)
        self.forbid.setEnabled(in_table)
        self.forbid.setText(tr("Allow") if in_table and sheet.value(row, column) == FORBIDDEN else tr("Forbid"))
        if in_table:
            lines = [sheet.cell_help(row, column)]
        else:
            lines = [tr("The row is what ran before, the column what runs next.")] if sheet.names else []
            if sheet.names and self._forbidding:
                lines.append(tr("Select the changes that must not happen, and press Forbid."))
        stage = sheet.problem.stages[sheet.stage]
        own = [name for name, machine in zip(stage.machine_names, stage.machines, strict=True) if machine.setup]
        if stage.machines_of:
            lines.append(tr("These are the machines of '{stage}'.").format(stage=stage.machines_of))
        elif own and sheet.machine is None:
            lines.append(tr("With a table of their own: {machines}.").format(machines=", ".join(own)[:120]))
        self.hint.setText("\n".join(lines))

    def _forbid(self) -> None:
        """On a change that is forbidden, it allows those that are selected again."""
        if not self.commit():
            return
        sheet, index = self.sheet, self.view.currentIndex()
        allows, patches = sheet.value(index.row(), index.column()) == FORBIDDEN, []
        for rows, columns in self.view.ranges():
            block = [[sheet.allowed_text(row, at) for at in columns] for row in rows] if allows else [[FORBIDDEN_MARK]]
            patches.append(Patch(rows, columns, block))
        self.view.attempt(lambda: sheet.write(self.forbid.text(), patches))

    def _try(self, description: str, change: Callable[[Problem], Problem]) -> None:
        try:
            if self.commit():
                self.apply(description, change(self.document.problem))
        except ProblemError as error:
            show_error(self, str(error))
        self._show_stage()

    def _set_kind(self, kind: SetupKind) -> None:
        self._try(
            tr("Change kind of setups"), lambda it: set_setup_kind(it, self.sheet.stage, kind, self.sheet.machine)
        )

    def _fill(self, time: int) -> None:
        self.apply(tr("Fill setups"), set_any_change(self.document.problem, self.sheet.stage, time, self.sheet.machine))

    def _other_places(self) -> list[Place]:
        """Of those that have a table of their own or could have one."""
        problem = self.document.problem
        here = Place(problem.machine_owner[self.sheet.stage], self.sheet.machine)
        return [it for it in self._places if it != here and not problem.stages[it.stage or 0].machines_of]

    @Slot()
    def _list_targets(self) -> None:
        def offer(text: str, targets: list[Place]) -> None:
            copy = partial(copy_setup, source=self.sheet.stage, targets=targets, machine=self.sheet.machine)
            self.copy_menu.addAction(menu_text(text), partial(self._try, tr("Copy setups"), copy))

        self.copy_menu.clear()
        others = self._other_places()
        if self.sheet.machine is None and (stages := [place for place in others if place.machine is None]):
            offer(tr("All other stages"), stages)
            self.copy_menu.addSeparator()
        for place in others:
            offer(place_name(self.document.problem, place), [place])
