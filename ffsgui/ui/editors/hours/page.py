from dataclasses import replace

from PySide6.QtCore import Slot
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ffsgui.model.edits.calendars import Place, calendar_at, calendar_in_force, places, set_calendar
from ffsgui.model.edits.features import Features
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.shift_patterns import Shifts
from ffsgui.model.time_text import date_text, unit_names
from ffsgui.ui.document import Document
from ffsgui.ui.editors.hours.clock_dialog import ClockDialog
from ffsgui.ui.editors.hours.period_list import PeriodList
from ffsgui.ui.editors.hours.shifts import ShiftsEditor
from ffsgui.ui.editors.hours.week_preview import WeekPreview
from ffsgui.ui.editors.page import WIDE, Chooser, Page, place_name
from ffsgui.ui.parts import emphasise
from ffsgui.ui.plain_text import plain_label, show_error


class CalendarPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.summary, self.clock_button = plain_label(wrap=True), QPushButton()
        self.place = Chooser(tr("Shifts of"), 18)
        self.shifts, self.preview, self.periods = ShiftsEditor(), WeekPreview(), PeriodList()
        self._lay_out()
        self.clock_button.clicked.connect(self.change_clock)
        self.place.currentIndexChanged.connect(self._show_place)
        self.shifts.changed.connect(self._set_shifts)
        self.periods.changed.connect(self.apply)
        document.loaded.connect(self._start_afresh)

    def refresh(self, features: Features) -> None:
        problem = self.document.problem
        if clock := problem.clock:
            start = f"{date_text(clock.start, year=True)} {clock.start:%H:%M}"
            summary = tr("The plan starts {start}. Numbers mean {unit}.").format(
                start=start, unit=unit_names()[clock.unit]
            )
        else:
            summary = tr("Times are plain numbers from 0. Shifts and holidays need real dates.")
        self.summary.setText(summary)
        self.clock_button.setText(tr("Change…") if clock else tr("Use dates…"))
        self.weekly.setVisible(clock is not None)
        self.place.set_entries([place_name(problem, place) for place in places(problem)])
        self._show_place()

    def show_hours_of(self, place: Place) -> None:
        self.place.setCurrentIndex(places(self.document.problem).index(place))

    def commit(self) -> bool:
        self.shifts.commit()
        return True

    @Slot()
    def change_clock(self) -> None:
        if problem := ClockDialog(self, self.document.problem).ask():
            self.apply(tr("Change dates and times"), problem)

    def resizeEvent(self, event: QResizeEvent) -> None:
        wide = self.width() >= WIDE
        fit = QHeaderView.ResizeMode.Stretch if wide else QHeaderView.ResizeMode.ResizeToContents
        self.periods.tree.header().setSectionResizeMode(fit)
        self._weekly_layout.setDirection(QBoxLayout.Direction.LeftToRight if wide else QBoxLayout.Direction.TopToBottom)

    def _lay_out(self) -> None:
        clock_row, place_row, shifts = QHBoxLayout(), QHBoxLayout(), QVBoxLayout()
        clock_row.addWidget(self.summary, 1)
        clock_row.addWidget(self.clock_button)
        headings = [plain_label(text) for text in (tr("Shifts of"), tr("One-off changes"))]
        for heading in headings:
            emphasise(heading)
        place_row.addWidget(headings[0])
        place_row.addWidget(self.place)
        place_row.addStretch()
        shifts.addLayout(place_row)
        shifts.addWidget(self.shifts)
        shifts.addStretch()
        self.weekly, content = QWidget(), QWidget()
        self._weekly_layout = QBoxLayout(QBoxLayout.Direction.TopToBottom, self.weekly)
        self._weekly_layout.setContentsMargins(0, 0, 0, 4)
        self._weekly_layout.addLayout(shifts)
        self._weekly_layout.addWidget(self.preview, 1)
        layout = QVBoxLayout(content)
        layout.setContentsMargins(4, 2, 4, 2)
        layout.addLayout(clock_row)
        layout.addWidget(self.weekly)
        layout.addWidget(headings[1])
        layout.addWidget(self.periods, 1)
        scroller = QScrollArea(widgetResizable=True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setWidget(content)
        self.body.addWidget(scroller)

    def _current_place(self) -> Place:
        return places(self.document.problem)[self.place.currentIndex()]

    @Slot()
    def _show_place(self) -> None:
        problem, place = self.document.problem, self._current_place()
        self.periods.show_problem(problem, place)
        if problem.clock:
            in_force = calendar_in_force(problem, place)
            following = tr("Like the whole shop") if place.machine is None else tr("Like its stage")
            without = tr("Always open") if place == Place() else following
            self.shifts.show_shifts(calendar_at(problem, place).shifts, in_force.shifts, without)
            self.preview.show_calendar(in_force, problem.clock)

    @Slot(object)
    def _set_shifts(self, shifts: Shifts) -> None:
        problem, place = self.document.problem, self._current_place()
        try:
            calendar = replace(calendar_at(problem, place), shifts=shifts)
            self.apply(tr("Change shifts"), set_calendar(problem, place, calendar))
        except ProblemError as error:
            self._show_place()
            show_error(self, str(error))

    @Slot()
    def _start_afresh(self) -> None:
        self.preview.week = 0
        self.place.set_entries([])
