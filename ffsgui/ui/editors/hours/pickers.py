from datetime import datetime

from PySide6.QtCore import QDate, QDateTime, QTime, QTimeZone
from PySide6.QtWidgets import QDateTimeEdit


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
