from dataclasses import replace

from PySide6.QtWidgets import QFormLayout

from ffsgui.model.edits.cell_kinds import Choice, Count, Kind
from ffsgui.model.edits.features import Features, fields_in_view
from ffsgui.model.edits.machines import set_machine_count
from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.ordering import Origins
from ffsgui.model.edits.setups import set_setup_kind, setup_kind
from ffsgui.model.edits.stages import rearrange_stages, update_stages
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Stage
from ffsgui.ui.document import Document
from ffsgui.ui.editors.page import Page, tool_row
from ffsgui.ui.editors.setups import setup_kind_names
from ffsgui.ui.editors.sheet.field_columns import field_columns
from ffsgui.ui.editors.sheet.records import Column, RecordSheet
from ffsgui.ui.editors.sheet.row_commands import RowCommands
from ffsgui.ui.editors.value_field import ValueField
from ffsgui.ui.theme import TickDelegate


class StagesSheet(RecordSheet):
    can_rearrange = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.new_row_text = tr("New stage…")
        self.features: Features = set()

    def describe(self) -> tuple[int, list[Column]]:
        stages, names = self.problem.stages, setup_kind_names()
        refusal = tr("Choose one of: {choices}.").format(choices=", ".join(names.values()))
        unknown = tr("Jobs has no column of yours named '{text}'. Add it there first.")
        kinds = {"visited_if": _OwnColumn(lambda: self.problem.detail_columns, unknown)}
        in_view = fields_in_view(Stage, self.features)
        fields = field_columns(self.problem, in_view, lambda it: it.stages, update_stages, kinds)
        columns = [
            fields.pop("name"),
            Column(
                tr("Machines"),
                Count(),
                lambda row: len(stages[row].machines),
                _put_counts,
                tr("How many machines work side by side. A job needs one of them."),
            ),
            Column(
                tr("Setups"),
                Choice(lambda: list(names.values()), refusal),
                lambda row: names[setup_kind(stages[row])],
                _put_setup_kinds,
                tr("Whether setup times go from job to job or from family to family. Enter them under Setups."),
            ),
        ]
        return len(stages), [*columns, *fields.values()]

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_stages(self.problem, origins)


class _OwnColumn(Choice):
    def parse(self, text: str, notation: Notation) -> str | None:
        return super().parse(text, notation) if text else None


def _put_counts(problem: Problem, counts: dict[int, int]) -> Problem:
    for stage, count in counts.items():
        problem = set_machine_count(problem, stage, count)
    return problem


def _put_setup_kinds(problem: Problem, names: dict[int, str]) -> Problem:
    kinds = {name: kind for kind, name in setup_kind_names().items()}
    for stage, name in names.items():
        problem = set_setup_kind(problem, stage, kinds[name])
    return problem


class StagesPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.sheet = StagesSheet(document)
        self.view = self.table(self.sheet, tr("Stages"))
        self.view.setItemDelegate(TickDelegate(self))
        self.rows = RowCommands(self.view, tr("Add stage"))
        self.rows.fill(bar := tool_row())
        self.name = ValueField(self, lambda name: self.apply(tr("Rename shop"), replace(document.problem, name=name)))
        self.name.setPlaceholderText(tr("Shown on printed plans"))
        form = QFormLayout()
        form.addRow(tr("Shop name"), self.name)
        for widget in (bar, self.view, self.hint):
            self.body.addWidget(widget)
        self.body.addLayout(form)
        self.view.selectionModel().currentChanged.connect(self._explain)

    def refresh(self, features: Features) -> None:
        self.sheet.features = features
        self.sheet.refresh()
        self.name.show_value(self.document.problem.name, Kind(), self.sheet.notation)
        self._explain()

    def _explain(self) -> None:
        column = self.view.currentIndex().column()
        self.hint.setText(self.sheet.column_help(column if 0 <= column < len(self.sheet.columns) else 0))
