"""Products and speeds: a row per product, and a column per stage or machine."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache, partial
from typing import Any

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QCheckBox

from ffsgui.model.edits.cell_kinds import Choice
from ffsgui.model.edits.families import all_families
from ffsgui.model.edits.features import Features
from ffsgui.model.edits.ordering import Origins
from ffsgui.model.edits.products import (
    known_products,
    product_column,
    rearrange_products,
    set_speeds,
    take_products_from,
    update_products,
    use_speeds,
)
from ffsgui.model.edits.speed_text import SpeedKind, speed_examples
from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import fields_of
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.product import Product, Speed
from ffsgui.model.speeds import is_typed_over
from ffsgui.ui.document import Document
from ffsgui.ui.editors.page import Page, tool_row
from ffsgui.ui.editors.sheet.field_columns import field_columns
from ffsgui.ui.editors.sheet.model import MUTED, Cell
from ffsgui.ui.editors.sheet.records import Column, RecordSheet
from ffsgui.ui.editors.sheet.row_commands import RowCommands
from ffsgui.ui.parts import make_action
from ffsgui.ui.results.notice import INFO, WARNING, Notice

_ANY = -1  # the record of the first row, which holds for any product


class SpeedsSheet(RecordSheet):
    """A speed that a cell takes from another is grey."""

    first_record = 1
    can_rearrange = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.new_row_text = tr("New product…")
        self.by_machine = False

    def describe(self) -> tuple[int, list[Column]]:
        problem = self.problem
        self._names = _row_products(problem)
        kinds = {"family": Choice(cache(partial(all_families, problem)))}
        fields = field_columns(problem, fields_of(Product), known_products, update_products, kinds)
        columns = [_below_first_row(column) for column in fields.values()]
        for index, stage in enumerate(problem.stages):
            columns.append(self._speed_column(index, None))
            has_several = len(stage.machines) > 1 and not stage.machines_of
            if (self.by_machine and has_several) or any(machine.speeds for machine in stage.machines):
                columns += [self._speed_column(index, machine) for machine in range(len(stage.machines))]
        return len(self._names), columns

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_products(self.problem, origins)

    def row_title(self, row: int) -> str:
        return super().row_title(row) if row or self.names_in_header else ""

    def _speed_column(self, stage: int, machine: int | None) -> Column:
        rules, names, kind = self.problem.stages[stage], self._names, SpeedKind()
        own = (rules if machine is None else rules.machines[machine]).speed_by_product

        def put(problem: Problem, speeds: Mapping[int, Speed | None]) -> Problem:
            names = _row_products(problem)
            return set_speeds(problem, stage, machine, {names[record]: speed for record, speed in speeds.items()})

        def dress(record: int, cell: Cell) -> Cell:
            shared = rules.speed_by_product
            taken = shared.get(names[record]) or own.get(None) or shared.get(None)
            if machine is None and any(None in it.speed_by_product for it in rules.machines):
                taken = None
            return (
                cell if cell.text else cell._replace(text=kind.shown(taken, self.notation), colour=MUTED, italic=True)
            )

        if machine is None:
            title, help = rules.name, tr("The speed on any machine of {stage}. No: the product skips the stage.")
        else:
            title = f"{rules.name}\n{rules.machine_names[machine]}"
            help = tr("The speed on this machine. No: the product may not use it.")
        return Column(title, kind, lambda record: own.get(names[record]), put, help.format(stage=rules.name), dress)


def _row_products(problem: Problem) -> list[str | None]:
    """By record. The first row's `None` is last, where `_ANY` finds it."""
    return [*(product.name for product in known_products(problem)), None]


def _below_first_row(column: Column) -> Column:
    """The first row is no product, so it has a fixed text in place of a product's fields."""
    fixed, put_products = tr("Any product") if column.key == "name" else None, column.put
    assert put_products

    def put(problem: Problem, values: dict[int, Any]) -> Problem:
        if values.get(_ANY) not in (None, "", fixed):
            raise ProblemError(tr("This row holds for any product. Add a product in the last row."))
        return put_products(problem, {record: value for record, value in values.items() if record != _ANY})

    return replace(
        column,
        get=lambda record: fixed if record == _ANY else column.get(record),
        put=put,
        dress=lambda record, cell: cell._replace(italic=record == _ANY),
    )


class SpeedsPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.sheet = SpeedsSheet(document)
        self.view = self.table(self.sheet, tr("Products and speeds"))
        self.rows = RowCommands(self.view, tr("Add product"))
        self.by_machine = QCheckBox(tr("By machine"))
        self.by_machine.setToolTip(tr("Show a column for each machine"))
        self.typed_notice = Notice(WARNING, closable=False)
        self.use_speeds = make_action(self, tr("Use the speeds again"), self._use_speeds)
        self.typed_notice.offer(tr("Replace them"), self.use_speeds)
        self.column_notice = Notice(INFO, closable=False)
        self.take_products = make_action(self, tr("Use it"), self._take_products)
        self.column_notice.offer(self.take_products.text(), self.take_products)
        self.rows.fill(bar := tool_row())
        bar.addWidget(self.by_machine)
        for widget in (bar, self.view, self.column_notice, self.typed_notice, self.hint):
            self.body.addWidget(widget)
        self.view.keep_names_in_view()
        self.by_machine.clicked.connect(self._show_machines)

    def refresh(self, features: Features) -> None:
        self.sheet.refresh()
        self.hint.setText(
            speed_examples(self.sheet.notation)
            + " "
            + tr("Type 'no' where a product does not go. Grey values apply to empty cells.")
        )
        column = product_column(self.document.problem)
        offer = tr("To give speeds by product, use your column '{column}' as the product.")
        self.column_notice.say([offer.format(column=column[:60])] if column else [])
        typed = len(self._typed_over())
        text = tr("Times that were typed by hand and do not follow the speeds: {count:,}.")
        self.typed_notice.say([text.format(count=typed)] if typed else [])

    def _typed_over(self) -> list[tuple[int, int]]:
        problem = self.document.problem
        stages = [index for index, stage in enumerate(problem.stages) if stage.has_speeds]
        return [
            (at, stage) for at, job in enumerate(problem.jobs) for stage in stages if is_typed_over(problem, job, stage)
        ]

    def _take_products(self) -> None:
        if self.commit() and (column := product_column(problem := self.document.problem)):
            self.view.attempt(
                lambda: self.apply(tr("Take products from a column"), take_products_from(problem, column))
            )

    def _use_speeds(self) -> None:
        if self.commit():
            self.apply(self.use_speeds.text(), use_speeds(self.document.problem, self._typed_over()))

    @Slot(bool)
    def _show_machines(self, wanted: bool) -> None:
        if self.commit():
            self.sheet.by_machine = wanted
            self.sheet.refresh()
        self.by_machine.setChecked(self.sheet.by_machine)
