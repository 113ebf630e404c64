from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QButtonGroup, QCheckBox, QGridLayout, QRadioButton, QWidget

from ffsgui.model.language import tr
from ffsgui.model.shift_patterns import (
    ROUND_THE_CLOCK,
    USUAL_PATTERNS,
    WEEKDAYS,
    WITH_SATURDAY,
    ShiftPattern,
    Shifts,
)
from ffsgui.model.time_text import weekday_names
from ffsgui.ui.parts import muted_label


class PatternPicker(QWidget):
    """The usual working hours, a click each, in `columns` side by side. With `None`, none is chosen at first."""

    changed = Signal()

    def __init__(self, pattern: ShiftPattern | None, columns: int = 1) -> None:
        super().__init__()
        self.setAccessibleName(tr("Working hours"))
        self.buttons = {usual: QRadioButton(tr(usual.name)) for usual in USUAL_PATTERNS}
        self.saturday = QCheckBox(tr("Saturday too"))
        self._hours = {usual: muted_label() for usual in USUAL_PATTERNS}
        group, grid = QButtonGroup(self), QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        for place, (usual, button) in enumerate(self.buttons.items()):
            row, column = divmod(place, columns)
            button.setChecked(usual == pattern)
            group.addButton(button)
            grid.addWidget(button, row, 2 * column)
            grid.addWidget(self._hours[usual], row, 2 * column + 1)
            grid.setColumnStretch(2 * column + 1, 1)
        grid.addWidget(self.saturday, grid.rowCount(), 0, 1, 2)
        self._describe()
        for signal in (group.buttonClicked, self.saturday.toggled):
            signal.connect(self._describe)
            signal.connect(self.changed)

    def pattern(self) -> ShiftPattern | None:
        return next((usual for usual, button in self.buttons.items() if button.isChecked()), None)

    def shifts(self) -> Shifts:
        """`None`, which is always open, for round the clock and while nothing is chosen."""
        return (self.pattern() or ROUND_THE_CLOCK).shifts(self._days())

    def _days(self) -> tuple[int, ...]:
        return WITH_SATURDAY if self.saturday.isChecked() else WEEKDAYS

    @Slot()
    def _describe(self) -> None:
        names = weekday_names()
        days = f"{names[0]}–{names[self._days()[-1]]}"
        for usual, label in self._hours.items():
            hours = usual.hours
            label.setText(f"{days} {hours[0]:02}:00–{hours[-1]:02}:00" if hours else tr("Every day"))
        self.saturday.setEnabled(self.pattern() != ROUND_THE_CLOCK)
