from dataclasses import replace

from PySide6.QtWidgets import QFormLayout

from ffsgui.model.edits.cell_kinds import Choice, Count, Kind
from ffsgui.model.edits.features import Feature, Features, fields_in_view
from ffsgui.model.edits.machines import set_machine_count
from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.ordering import Origins
from ffsgui.model.edits.rule_kinds import LongestWait, SentAhead, StageOrOwn
from ffsgui.model.edits.setups import set_setup_kind, setup_kind
from ffsgui.model.edits.stages import rearrange_stages, update_stages
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Overlap, Stage
from ffsgui.ui.document import Document
from ffsgui.ui.editors.page import Page, go_to_column, tool_row
from ffsgui.ui.editors.setups.page import setup_kind_names
from ffsgui.ui.editors.sheet.field_columns import field_columns
from ffsgui.ui.editors.sheet.model import MUTED, Cell
from ffsgui.ui.editors.sheet.records import Column, RecordSheet, with_blank_as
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
        kinds = {
            "visited_if": _OwnColumn(lambda: self.problem.detail_columns, unknown),
            "max_wait": LongestWait(),
            "machines_of": self._stages_before(len(stages)),
        }
        in_view = fields_in_view(Stage, self.features)
        fields = field_columns(self.problem, in_view, lambda it: it.stages, update_stages, kinds)
        if Feature.OVERLAP in self.features:
            fields["overlap"] = self._overlap_column()
        for key, blank in (
            ("overlap", tr("the whole lot")),
            ("max_wait", tr("no limit")),
            ("machines_of", tr("its own")),
        ):
            if key in fields:  # they go last, in this order
                fields[key] = replace(fields.pop(key), dress=with_blank_as(blank))
        columns = [
            fields.pop("name"),
            Column(
                tr("Machines"),
                Count(),
                lambda row: len(stages[row].machines),
                _put_counts,
                tr("How many machines work side by side. A job needs one of them."),
                self._dress_shared,
            ),
            Column(
                tr("Setups"),
                Choice(lambda: list(names.values()), refusal),
                lambda row: names[setup_kind(stages[row])],
                _put_setup_kinds,
                tr("Whether setup times go from job to job or from family to family. Enter them under Setups."),
                self._dress_setups,
            ),
        ]
        return len(stages), [*columns, *(replace(column, checked=True) for column in fields.values())]

    def editor_kind(self, row: int, column: int) -> Kind:
        return self._stages_before(row) if self.columns[column].key == "machines_of" else self.kind(column)

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_stages(self.problem, origins)

    def _stages_before(self, row: int) -> Kind:
        """The problem itself refuses any other name, and says why."""
        return StageOrOwn(lambda: [stage.name for stage in self.problem.stages[:row]], lists=True)

    def _overlap_column(self) -> Column:
        def put(problem: Problem, values: dict[int, Overlap | None]) -> Problem:
            return update_stages(problem, {at: replace(problem.stages[at], overlap=it) for at, it in values.items()})

        stages = self.problem.stages
        help = tr("The next stage may begin when this much is done here: a share such as 25%, or pieces such as 500.")
        return Column(tr("Send\nahead"), SentAhead(), lambda row: stages[row].overlap, put, help, key="overlap")

    def _dress_shared(self, row: int, cell: Cell) -> Cell:
        return cell._replace(colour=MUTED, italic=True) if self.problem.stages[row].machines_of else cell

    def _dress_setups(self, row: int, cell: Cell) -> Cell:
        stage = self.problem.stages[row]
        if any(machine.setup for machine in stage.machines):
            text = tr("{kind}, and by machine").format(kind=cell.text) if stage.setup else tr("By machine")
            cell = cell._replace(text=text)
        return self._dress_shared(row, cell)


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
        self.view.keep_names_in_view()
        self.view.selectionModel().currentChanged.connect(self._explain)

    def refresh(self, features: Features) -> None:
        self.sheet.features = features
        self.sheet.refresh()
        self.name.show_value(self.document.problem.name, Kind(), self.sheet.notation)
        self._explain()

    def introduce(self, key: str) -> None:
        go_to_column(self.view, self.sheet, key)

    def _explain(self) -> None:
        column = self.view.currentIndex().column()
        self.hint.setText(self.sheet.column_help(column if 0 <= column < len(self.sheet.columns) else 0))
