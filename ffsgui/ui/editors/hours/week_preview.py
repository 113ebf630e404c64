from datetime import datetime, time, timedelta

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from ffsgui.model.calendar import Calendar
from ffsgui.model.clock import Clock
from ffsgui.model.language import tr
from ffsgui.model.opening_hours import opening_hours
from ffsgui.model.time_text import date_text, number_text
from ffsgui.ui.parts import ElidedLabel, make_action, tool_button

_Align = Qt.AlignmentFlag
_Day = tuple[str, list[tuple[float, float]]]  # its name, and its openings as fractions of the day


class WeekPreview(QWidget):
    """When a place is really open in one week, with holidays, downtime and overtime."""

    def __init__(self) -> None:
        super().__init__()
        self.week = 0
        self.summary, self.chart = ElidedLabel(), _WeekChart()
        self.earlier = make_action(self, tr("Week before"), lambda: self._turn(-1), "chevron-left")
        self.later = make_action(self, tr("Week after"), lambda: self._turn(1), "chevron-right")
        top = QHBoxLayout()
        top.addWidget(self.summary, 1)
        top.addWidget(tool_button(self.earlier))
        top.addWidget(tool_button(self.later))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(top)
        layout.addWidget(self.chart, 1)

    def show_calendar(self, calendar: Calendar, clock: Clock) -> None:
        self._shown = calendar, clock
        hours, day_length = opening_hours(calendar, clock), clock.ticks_in(timedelta(days=1))
        monday = datetime.combine(clock.start.date(), time()) + timedelta(7 * self.week - clock.start.weekday())
        self.chart.days = []
        for midnight in (monday + timedelta(days) for days in range(7)):
            start = clock.ticks_at(midnight)
            openings = hours.openings(max(0, start), start + day_length)
            shares = [((opens - start) / day_length, (closes - start) / day_length) for opens, closes in openings]
            self.chart.days.append((date_text(midnight), shares))
        open_hours = 24 * sum(closes - opens for _, shares in self.chart.days for opens, closes in shares)
        from_start = self.week == 0 and clock.start > monday
        message = (
            tr("Open {hours} h this week, from the plan's start") if from_start else tr("Open {hours} h this week")
        )
        self.summary.setText(message.format(hours=number_text(round(open_hours, 1))))
        self.earlier.setEnabled(self.week > 0)
        self.chart.update()

    def _turn(self, weeks: int) -> None:
        self.week += weeks
        self.show_calendar(*self._shown)


class _WeekChart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.days: list[_Day] = []
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.MinimumExpanding)
        self.setMaximumHeight(8 * (self.fontMetrics().height() + 16))

    def sizeHint(self) -> QSize:
        return QSize(300, 8 * (self.fontMetrics().height() + 1))

    def paintEvent(self, event: QPaintEvent) -> None:
        metrics, palette = self.fontMetrics(), self.palette()
        left = max((metrics.horizontalAdvance(name) for name, _ in self.days), default=0) + 10
        top = metrics.height()
        width, height = self.width() - left - metrics.horizontalAdvance("24"), (self.height() - top) / 7
        with QPainter(self) as painter:
            for row, (name, openings) in enumerate(self.days):
                y = top + row * height
                painter.drawText(QRectF(2, y, left, height), _Align.AlignVCenter, name)
                painter.fillRect(QRectF(left, y + 1, width, height - 2), QColor(128, 128, 128, 45))
                for opens, closes in openings:
                    bar = QRectF(left + opens * width, y + 1, (closes - opens) * width, height - 2)
                    painter.fillRect(bar, palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Highlight))
            painter.setPen(palette.color(QPalette.ColorRole.PlaceholderText))
            for hour in range(0, 25, 2):
                x = left + hour / 24 * width
                painter.drawText(QRectF(x - 15, 0, 30, top), _Align.AlignCenter, str(hour))
                painter.fillRect(QRectF(x, top, 1, 7 * height), QColor(128, 128, 128, 60))
