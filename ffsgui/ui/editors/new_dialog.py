"""File > New: an empty shop, or one from the paper's generator."""

import math
import random
from dataclasses import replace
from datetime import datetime

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QHBoxLayout, QLineEdit, QRadioButton, QSpinBox, QWidget

from ffsgui.model.calendar import Calendar
from ffsgui.model.clock import Clock
from ffsgui.model.edits.stages import empty_shop
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_JOBS, MAX_MACHINES, MAX_SETUP_ENTRIES, MAX_STAGES
from ffsgui.model.problem import Problem
from ffsgui.model.shift_patterns import ONE_SHIFT, usual_start
from ffsgui.study.generator import MAX_GENERATED_TIME, Recipe, generate
from ffsgui.ui.editors.edit_dialog import EditDialog
from ffsgui.ui.editors.hours.patterns import PatternPicker
from ffsgui.ui.parts import make_action, muted_label, tool_button
from ffsgui.ui.plain_text import plain_label

_LARGEST_SEED = 2**31 - 1


def ask_new_problem(parent: QWidget | None) -> Problem | None:
    return NewDialog(parent).ask()


def _spin(value: int, least: int, most: int) -> QSpinBox:
    return QSpinBox(minimum=least, maximum=most, value=value)


def _row(*widgets: QWidget) -> QWidget:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget, int(isinstance(widget, QSpinBox)))
    return row


class _Range:
    def __init__(self, bounds: tuple[int, int], least: int, most: int) -> None:
        self.low, self.high = (_spin(bound, least, most) for bound in bounds)
        self.row = _row(self.low, plain_label(tr("to")), self.high)

    def bounds(self) -> tuple[int, int]:
        return self.low.value(), self.high.value()


class NewDialog(EditDialog):
    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent, tr("New shop"), tr("Create"))
        self.empty = QRadioButton(tr("An empty shop, to type or paste jobs into"))
        self.empty.setChecked(True)
        self.generated = QRadioButton(tr("A random shop from the paper's generator"))
        self.form.addRow(self.empty)
        self.form.addRow(self.generated)
        self._empty_rows, self._generator_rows = self._empty_fields(), self._generator_fields()
        for label, field in self._empty_rows + self._generator_rows:
            self.form.addRow(label, field)
        self.empty.toggled.connect(self._show_fields)
        self.dates.toggled.connect(self._show_fields)
        self._show_fields()

    def build(self) -> Problem:
        if self.generated.isChecked():
            return generate(self._recipe())
        shop = empty_shop(self.stages.value(), self.machines.value(), self.name.text().strip())
        if not self.dates.isChecked():
            return shop
        shifts = self.hours.shifts()
        return replace(shop, clock=Clock(usual_start(shifts, datetime.now())), calendar=Calendar(shifts))

    def _recipe(self) -> Recipe:
        most_jobs = math.isqrt(MAX_SETUP_ENTRIES // self.random_stages.value())
        if self.setup.high.value() and self.random_jobs.value() > most_jobs:
            message = tr(
                "With setups and this many stages the limit is {jobs:,} jobs. For more, make the setup times 0."
            )
            raise ProblemError(message.format(jobs=most_jobs))
        return Recipe(
            jobs=self.random_jobs.value(),
            stages=self.random_stages.value(),
            machines=self.machine_range.bounds(),
            processing=self.processing.bounds(),
            setup=self.setup.bounds(),
            slack=self.slack.value(),
            seed=self.seed.value(),
        )

    def _empty_fields(self) -> list[tuple[str, QWidget]]:
        self.name = QLineEdit(placeholderText=tr("Optional"))
        self.stages, self.machines = _spin(3, 1, MAX_STAGES), _spin(1, 1, MAX_MACHINES)
        self.dates = QCheckBox(tr("Use real dates, with times in minutes"))
        self.hours = PatternPicker(ONE_SHIFT)
        return [
            (tr("Name"), self.name),
            (tr("Stages"), self.stages),
            (tr("Machines per stage"), self.machines),
            ("", self.dates),
            (tr("Working hours"), self.hours),
            ("", muted_label(tr("All of this can be changed later."))),
        ]

    def _generator_fields(self) -> list[tuple[str, QWidget]]:
        paper = Recipe()
        self.random_jobs, self.random_stages = _spin(paper.jobs, 1, MAX_JOBS), _spin(paper.stages, 1, MAX_STAGES)
        self.machine_range = _Range(paper.machines, 1, MAX_MACHINES)
        self.processing = _Range(paper.processing, 1, MAX_GENERATED_TIME)
        self.setup = _Range(paper.setup, 0, MAX_GENERATED_TIME)
        self.slack = QDoubleSpinBox(minimum=0, maximum=100, singleStep=0.1, value=paper.slack)
        self.seed = _spin(paper.seed, 0, _LARGEST_SEED)
        roll = make_action(
            self, tr("Another seed"), lambda: self.seed.setValue(random.randrange(100_000)), "dice-5-outline"
        )
        return [
            (tr("Jobs"), self.random_jobs),
            (tr("Stages"), self.random_stages),
            (tr("Machines per stage"), self.machine_range.row),
            (tr("Processing times"), self.processing.row),
            (tr("Setup times"), self.setup.row),
            (tr("Due date slack"), self.slack),
            ("", muted_label(tr("1 is the paper's. Less is tighter, with more late jobs."))),
            (tr("Seed"), _row(self.seed, tool_button(roll))),
            ("", muted_label(tr("The same seed gives the same shop."))),
        ]

    @Slot()
    def _show_fields(self) -> None:
        for rows, button in ((self._empty_rows, self.empty), (self._generator_rows, self.generated)):
            for _, field in rows:
                self.form.setRowVisible(field, button.isChecked())
        self.form.setRowVisible(self.hours, self.empty.isChecked() and self.dates.isChecked())
