"""Weekly shifts: a list of presets, and a row of day ticks and times for each shift."""

from PySide6.QtCore import QEvent, Qt, QTime, Signal, Slot
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QHBoxLayout, QTimeEdit, QToolButton, QVBoxLayout, QWidget

from ffsgui.model.calendar import MINUTES_IN_DAY, Shift
from ffsgui.model.language import tr
from ffsgui.model.shift_patterns import ALL_DAYS, USUAL_PATTERNS, WEEKDAYS, WITH_SATURDAY, Shifts
from ffsgui.model.time_text import weekday_names
from ffsgui.ui.editors.page import Chooser
from ffsgui.ui.parts import asks_for_undo, make_action, muted_label, tool_button
from ffsgui.ui.theme import ACCENT


def _presets() -> dict[str, Shifts]:
    weeks = ((tr("{shifts}, Monday to Friday"), WEEKDAYS), (tr("{shifts}, Monday to Saturday"), WITH_SATURDAY))
    usual = {
        text.format(shifts=tr(pattern.name)): pattern.shifts(days)
        for text, days in weeks
        for pattern in USUAL_PATTERNS
        if pattern.hours
    }
    return usual | {
        tr("Night shift, Monday to Friday"): (Shift(WEEKDAYS, 22 * 60, 6 * 60),),
        tr("Day and night, every day"): (Shift(ALL_DAYS, 0, 0),),
    }


class _TimePicker(QTimeEdit):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setDisplayFormat("HH:mm")
        self.setWrapping(True)
        self.setKeyboardTracking(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def minutes(self) -> int:
        return self.time().hour() * 60 + self.time().minute()

    def event(self, event: QEvent) -> bool:
        return not asks_for_undo(event) and super().event(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class ShiftRow(QWidget):
    changed = Signal()
    removed = Signal(QWidget)

    def __init__(self) -> None:
        super().__init__()
        self.days = [QToolButton() for _ in ALL_DAYS]
        self.start, self.end = _TimePicker(tr("From")), _TimePicker(tr("Until"))
        self.overnight = muted_label("+1")
        self.overnight.setToolTip(tr("The shift ends on the next day."))
        self.remove = make_action(self, tr("Remove this shift"), lambda: self.removed.emit(self), "close")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for day, name in zip(self.days, weekday_names(), strict=True):
            day.setText(name[:2])
            day.setToolTip(name)
            day.setCheckable(True)
            day.setFixedSize(self.fontMetrics().horizontalAdvance("We") + 8, self.start.sizeHint().height())
            day.setStyleSheet(f":checked {{ background: {ACCENT}; color: white; border: none; border-radius: 3px; }}")
            day.clicked.connect(self.changed)
            layout.addWidget(day)
        layout.addSpacing(4)
        for widget in (self.start, self.end, tool_button(self.remove), self.overnight):
            layout.addWidget(widget)
        layout.addStretch()
        self.start.timeChanged.connect(self.changed)
        self.end.timeChanged.connect(self.changed)

    def shift(self) -> Shift:
        days = tuple(index for index, day in enumerate(self.days) if day.isChecked())
        return Shift(days, self.start.minutes(), self.end.minutes())

    def show_shift(self, shift: Shift) -> None:
        self.blockSignals(True)
        for index, day in enumerate(self.days):
            day.setChecked(index in shift.days)
        self.start.setTime(QTime(*divmod(shift.start, 60)))
        self.end.setTime(QTime(*divmod(shift.end, 60)))
        self.overnight.setVisible(shift.start + shift.minutes > MINUTES_IN_DAY)
        self.blockSignals(False)


class ShiftsEditor(QWidget):
    changed = Signal(object)  # the shifts, or `None` to follow the level above

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[ShiftRow] = []
        self._shifts: Shifts = None
        self._inherited: Shifts = None
        self.preset = Chooser(tr("Shift pattern"), 22)
        self.add = make_action(self, tr("Shift"), self._add, "plus")
        self.add.setToolTip(tr("Add a shift"))
        top = QHBoxLayout()
        top.addWidget(self.preset)
        top.addWidget(tool_button(self.add, with_text=True))
        top.addStretch()
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(3)
        self._layout.addLayout(top)
        self.preset.activated.connect(lambda index: self.changed.emit(self._offered[index]))

    def show_shifts(self, shifts: Shifts, inherited: Shifts, without: str) -> None:
        """`without` names what holds for a place with no shifts of its own."""
        self._shifts, self._inherited = shifts, inherited
        offers = {without: None} | _presets()
        if shifts not in offers.values():
            offers[tr("Own shifts") if shifts else tr("No shifts: open only for overtime")] = shifts
        self._offered = list(offers.values())
        self.preset.set_entries(list(offers))
        self.preset.setCurrentIndex(self._offered.index(shifts))
        self._set_row_count(len(shifts or ()))
        for row, shift in zip(self.rows, shifts or (), strict=True):
            row.show_shift(shift)

    def commit(self) -> None:
        for row in self.rows:
            row.start.interpretText()
            row.end.interpretText()

    def _set_row_count(self, count: int) -> None:
        """Rows are kept, so that the one being edited keeps the focus."""
        while len(self.rows) > count:
            row = self.rows.pop()
            row.blockSignals(True)
            row.hide()
            row.deleteLater()
        while len(self.rows) < count:
            self.rows.append(row := ShiftRow())
            row.changed.connect(self._read_rows)
            row.removed.connect(self._remove)
            self._layout.addWidget(row)

    @Slot()
    def _read_rows(self) -> None:
        self.changed.emit(tuple(row.shift() for row in self.rows))

    @Slot(QWidget)
    def _remove(self, gone: QWidget) -> None:
        self.changed.emit(tuple(row.shift() for row in self.rows if row is not gone) or None)

    def _add(self) -> None:
        """The new shift follows the last one. A place that had none of its own keeps those it followed."""
        shifts = (self._inherited if self._shifts is None else self._shifts) or ()
        days, start = (shifts[-1].days, shifts[-1].end) if shifts else (WEEKDAYS, 8 * 60)
        self.changed.emit((*shifts, Shift(days, start, (start + 8 * 60) % MINUTES_IN_DAY)))
