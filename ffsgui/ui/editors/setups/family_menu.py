"""Add, rename, remove and reorder the families of a setup table."""

from collections.abc import Callable

from PySide6.QtWidgets import QInputDialog, QMenu

from ffsgui.model.edits.families import rearrange_families, rename_family
from ffsgui.model.edits.ordering import inserted
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.editors.setups.sheet import SetupSheet
from ffsgui.ui.editors.sheet.cell_commands import table_action
from ffsgui.ui.editors.sheet.row_commands import RowCommands
from ffsgui.ui.editors.sheet.view import SheetView

# Makes a change under its description, or tells the user why it cannot be made.
Attempt = Callable[[str, Callable[[Problem], Problem]], None]


class FamilyMenu(QMenu):
    def __init__(self, view: SheetView, sheet: SetupSheet, attempt: Attempt) -> None:
        super().__init__(view)
        self._view, self._sheet, self._attempt = view, sheet, attempt
        rows = RowCommands(view, tr("Add family"))
        rows.sorts[0].setText(tr("Sort from A to Z"))
        rows.sorts[1].setText(tr("Sort from Z to A"))
        self.add = table_action(self, "plus", tr("Add family…"), self._add)
        self.rename = table_action(self, "pencil-outline", tr("Rename family…"), self._rename_selected)
        rows.on_selection[0] = self.rename
        for group in ([self.add], rows.on_selection, rows.sorts):
            self.addActions(group)
            self.addSeparator()
        view.horizontalHeader().sectionDoubleClicked.connect(self._rename)
        view.verticalHeader().sectionDoubleClicked.connect(lambda row: self._rename(row - 1))

    def _ask_name(self, title: str, name: str = "") -> str:
        name, accepted = QInputDialog.getText(self._view, title, tr("Name of the family"), text=name)
        return name.strip() if accepted else ""

    def _add(self) -> None:
        sheet = self._sheet
        if name := self._ask_name(tr("Add family")):
            origins = inserted(sheet.records, sheet.records)
            self._attempt(
                tr("Add family"), lambda it: rearrange_families(it, sheet.stage, origins, name, sheet.machine)
            )

    def _rename_selected(self) -> None:
        for family in self._view.selected_records()[:1]:
            self._rename(family)

    def _rename(self, family: int) -> None:
        if self._sheet.can_rearrange and family >= 0:
            old = self._sheet.names[family]
            if new := self._ask_name(tr("Rename family"), old):
                self._attempt(tr("Rename family"), lambda problem: rename_family(problem, old, new))
