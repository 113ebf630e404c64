from dataclasses import replace
from datetime import datetime

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QButtonGroup, QCheckBox, QComboBox, QRadioButton, QWidget

from ffsgui.model.clock import Clock
from ffsgui.model.edits.clock import remove_clock, set_clock
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shift_patterns import ONE_SHIFT, usual_start
from ffsgui.model.time_text import unit_names
from ffsgui.ui.editors.edit_dialog import EditDialog
from ffsgui.ui.editors.hours.patterns import PatternPicker
from ffsgui.ui.editors.hours.pickers import MomentPicker
from ffsgui.ui.parts import muted_label


class ClockDialog(EditDialog):
    """Asks for the working hours with the first dates, and what to keep once the start or the unit has changed."""

    def __init__(self, parent: QWidget, problem: Problem) -> None:
        super().__init__(parent, tr("Dates and times"), tr("Apply"))
        self._problem = problem
        self.hours = PatternPicker(ONE_SHIFT)
        clock = problem.clock or Clock(usual_start(self.hours.shifts(), datetime.now()))
        self._offered_start = clock.start
        self.enabled = QCheckBox(tr("Use real dates and times"))
        self.enabled.setChecked(True)
        self.start, self.unit, self.effect = MomentPicker(clock.start), QComboBox(), muted_label(wrap=True)
        for unit, name in unit_names().items():
            self.unit.addItem(name, unit)
        self.unit.setCurrentIndex(self.unit.findData(clock.unit))
        self.form.addRow(self.enabled)
        self.form.addRow(tr("Working hours"), self.hours)
        self.form.addRow(tr("The plan starts"), self.start)
        self.keep_dates, self.move_dates = self._options(
            tr("Due dates and other dates stay"), tr("They move with the start")
        )
        self.form.addRow(tr("Numbers mean"), self.unit)
        self.convert, self.keep_numbers = self._options(
            tr("Durations stay as long as they are"), tr("The numbers stay as they are")
        )
        self.form.addRow(self.effect)
        self.form.setRowVisible(self.enabled, problem.clock is not None)
        self.form.setRowVisible(self.hours, problem.clock is None)
        self.hours.changed.connect(self._offer_start)
        for signal in (self.enabled.toggled, self.start.dateTimeChanged, self.unit.currentIndexChanged):
            signal.connect(self._follow)
        self._follow()

    def build(self) -> Problem:
        if not self.enabled.isChecked():
            return remove_clock(self._problem)
        clock = Clock(self.start.moment(), self.unit.currentData())
        if self._problem.clock is None:
            calendar = replace(self._problem.calendar, shifts=self.hours.shifts())
            return replace(set_clock(self._problem, clock), calendar=calendar)
        keep_dates, keep_durations = self.keep_dates.isChecked(), self.convert.isChecked()
        return set_clock(self._problem, clock, keep_dates=keep_dates, keep_durations=keep_durations)

    def _options(self, *texts: str) -> list[QRadioButton]:
        group, buttons = QButtonGroup(self), [QRadioButton(text) for text in texts]
        for button in buttons:
            group.addButton(button)
            self.form.addRow("", button)
        buttons[0].setChecked(True)
        return buttons

    @Slot()
    def _offer_start(self) -> None:
        """The start follows the working hours until the user sets it."""
        if self.start.moment() == self._offered_start:
            self._offered_start = usual_start(self.hours.shifts(), datetime.now())
            self.start.set_moment(self._offered_start)

    @Slot()
    def _follow(self) -> None:
        old, enabled, unit = self._problem.clock, self.enabled.isChecked(), self.unit.currentData()
        self.start.setEnabled(enabled)
        self.unit.setEnabled(enabled)
        for buttons, changed in (
            ((self.keep_dates, self.move_dates), old and old.start != self.start.moment()),
            ((self.convert, self.keep_numbers), old and old.unit != unit),
        ):
            for button in buttons:
                self.form.setRowVisible(button, enabled and bool(changed))
        if not enabled:
            effect = tr("Times become plain numbers from 0. Shifts, holidays and overtime are removed; downtime stays.")
        elif old is None:
            effect = tr(
                "Your numbers stay: a time of 30 will be 30 {unit}, and a due date of 30 that long after the start."
            )
        else:
            effect = tr("Times are the plant's wall clock. Weekly shifts and holidays stay on their days.")
        self.effect.setText(effect.format(unit=unit_names()[unit]))
