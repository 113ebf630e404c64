"""'Now', and the operations that stay where they are."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QFormLayout

from ffsgui.model.edits.blocks import CellError, Patch
from ffsgui.model.edits.cell_kinds import Choice, Earliest, Kind, Moment
from ffsgui.model.edits.features import Features
from ffsgui.model.edits.fixed import FIELDS, rearrange_fixed, set_fixed
from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.ordering import Origins
from ffsgui.model.errors import ProblemError
from ffsgui.model.feasibility import check_possible
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.document import Document
from ffsgui.ui.editors.page import Page, tool_row
from ffsgui.ui.editors.sheet.model import Cell, SheetModel
from ffsgui.ui.editors.sheet.row_commands import RowCommands
from ffsgui.ui.editors.value_field import ValueField
from ffsgui.ui.plain_text import plain_label

_MACHINE, _START = FIELDS.index("machine"), FIELDS.index("start")


class FixedSheet(SheetModel):
    """Its columns depend on each other, so it is written row by row."""

    can_rearrange = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.new_row_text = tr("Job to pin…")

    def load(self) -> tuple[int, int]:
        problem = self.problem
        self._kinds = [
            Choice(lambda: list(problem.job_index), tr("There is no job named '{text}'.")),
            Choice(lambda: [stage.name for stage in problem.stages], tr("There is no stage named '{text}'.")),
            Kind(),
            Moment(),
        ]
        return len(problem.fixed), len(self._kinds)

    def kind(self, column: int) -> Kind:
        return self._kinds[column]

    def editor_kind(self, row: int, column: int) -> Kind:
        if column == _MACHINE and row < self.filled_rows:
            return Choice(lambda: self.problem.stages[self.problem.fixed[row].stage].machine_names)
        return self.kind(column)

    def value(self, row: int, column: int) -> Any:
        fixed = self.problem.fixed[row]
        stage = self.problem.stages[fixed.stage]
        return (self.problem.jobs[fixed.job].id, stage.name, stage.machine_names[fixed.machine], fixed.start)[column]

    def cell(self, row: int, column: int) -> Cell:
        return Cell(self.kind(column).shown(self.value(row, column), self.notation), column == _START)

    def column_title(self, column: int) -> str:
        return (tr("Job"), tr("Stage"), tr("Machine"), tr("Starts"))[column]

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_fixed(self.problem, origins)

    def written(self, patches: Sequence[Patch], notation: Notation) -> Problem:
        changes: dict[int, dict[str, Any]] = {}
        for row, column, text in (cell for patch in patches for cell in patch.cells()):
            try:
                changes.setdefault(row, {})[FIELDS[column]] = self.kind(column).parse(text.strip(), notation)
            except ProblemError as error:
                raise CellError(row, column, str(error)) from None
        return set_fixed(self.problem, changes)


class UnderWayPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.sheet = FixedSheet(document)
        self.view = self.table(self.sheet, tr("Pinned operations"))
        self.rows = RowCommands(self.view, tr("Pin an operation"))
        self.rows.remove.setText(tr("Unpin operation"))
        self.rows.remove.setPriority(self.rows.add.priority())
        self.rows.on_selection.remove(self.rows.duplicate)
        self.now = ValueField(self, lambda now: self.apply(tr("Set now"), replace(document.problem, now=now)))
        self.now.setPlaceholderText(tr("The plan's start"))
        self.now.setMaximumWidth(240)
        self.trouble = plain_label(wrap=True)
        self.trouble.setStyleSheet("background: rgba(226, 74, 60, 60); border-radius: 4px; padding: 4px;")
        self.hint.setText(
            tr("Nothing new begins before Now. Pinned operations stay where they are, and other work goes around them.")
        )
        form, bar = QFormLayout(), tool_row()
        form.addRow(tr("Now"), self.now)
        bar.addActions([self.rows.add, self.rows.remove])
        self.body.addLayout(form)
        for widget in (bar, self.view, self.trouble, self.hint):
            self.body.addWidget(widget)

    def refresh(self, features: Features) -> None:
        problem = self.document.problem
        self.sheet.refresh()
        self.now.show_value(problem.now, Earliest(), self.sheet.notation)
        self.trouble.clear()
        try:
            if problem.fixed:
                check_possible(problem)
        except ProblemError as error:
            self.trouble.setText(str(error))
        self.trouble.setVisible(bool(self.trouble.text()))
