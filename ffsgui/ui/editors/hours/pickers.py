from datetime import datetime

from PySide6.QtCore import QDate, QDateTime, QTime, QTimer, QTimeZone, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDateTimeEdit, QDoubleSpinBox, QHBoxLayout, QWidget

from ffsgui.model.clock import Clock
from ffsgui.model.limits import MAX_TIME
from ffsgui.model.ticks import from_ticks, to_ticks
from ffsgui.model.time_text import number_text


class MomentPicker(QDateTimeEdit):
    """A wall-clock time with a calendar. It works in UTC, where no hour is skipped in spring."""

    def __init__(self, moment: datetime, with_time: bool = True) -> None:
        super().__init__()
        self.setTimeZone(QTimeZone.utc())
        self.setCalendarPopup(True)
        self.setDateRange(QDate(1900, 1, 1), QDate(9000, 12, 31))
        self.setDisplayFormat("d MMM yyyy  HH:mm" if with_time else "d MMM yyyy")
        self.set_moment(moment)

    def set_moment(self, moment: datetime) -> None:
        day, time = QDate(moment.year, moment.month, moment.day), QTime(moment.hour, moment.minute)
        self.setDateTime(QDateTime(day, time, QTimeZone.utc()))
        self._given = moment, self.dateTime()

    def moment(self) -> datetime:
        """Untouched, it gives back exactly what it was given, seconds included."""
        if self.dateTime() == self._given[1]:
            return self._given[0]
        day, time = self.date(), self.time()
        return datetime(day.year(), day.month(), day.day(), time.hour(), time.minute())


class NumberPicker(QDoubleSpinBox):
    def __init__(self, ticks: int) -> None:
        super().__init__(decimals=3, minimum=-MAX_TIME, maximum=MAX_TIME, value=from_ticks(ticks))

    def textFromValue(self, value: float) -> str:
        return number_text(value, grouped=False)


class TimePicker(QWidget):
    """A time in the plan: a date with a clock, and a plain number without."""

    changed = Signal()

    def __init__(self, clock: Clock | None, ticks: int) -> None:
        super().__init__()
        self._clock = clock
        self.field = MomentPicker(pickable_moment(clock, ticks)) if clock else NumberPicker(ticks)
        edited = self.field.dateTimeChanged if isinstance(self.field, MomentPicker) else self.field.valueChanged
        edited.connect(self.changed)
        self.setFocusProxy(self.field)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.field)

    def showEvent(self, event: QShowEvent) -> None:
        """The hour is what one most often changes."""
        QTimer.singleShot(0, self, self._select_hour)  # after the dialog has given the focus

    def _select_hour(self) -> None:
        if isinstance(self.field, MomentPicker) and self.window().focusWidget() is self.field:
            self.field.setSelectedSection(QDateTimeEdit.Section.HourSection)

    def ticks(self) -> int:
        if isinstance(self.field, NumberPicker):
            return to_ticks(self.field.value())
        assert self._clock
        return self._clock.ticks_at(self.field.moment())

    def set_ticks(self, ticks: int) -> None:
        if isinstance(self.field, NumberPicker):
            self.field.setValue(from_ticks(ticks))
        elif self._clock:
            self.field.set_moment(pickable_moment(self._clock, ticks))


def pickable_moment(clock: Clock, ticks: int) -> datetime:
    earliest, latest = (clock.ticks_at(datetime(year, 1, 2)) for year in (1900, 9000))
    return clock.moment(max(earliest, min(ticks, latest)))
