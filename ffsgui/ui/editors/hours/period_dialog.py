from datetime import date, datetime, time, timedelta
from typing import Any

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QWidget

from ffsgui.model.edits.calendars import Place, places
from ffsgui.model.edits.periods import Period, PeriodKind, add_period, remove_periods
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.ticks import to_ticks
from ffsgui.ui.editors.edit_dialog import EditDialog
from ffsgui.ui.editors.hours.pickers import MomentPicker, NumberPicker, pickable_moment
from ffsgui.ui.editors.page import Chooser, place_name
from ffsgui.ui.parts import muted_label


def period_names() -> dict[PeriodKind, str]:
    return {PeriodKind.HOLIDAY: tr("Holiday"), PeriodKind.DOWNTIME: tr("Downtime"), PeriodKind.OVERTIME: tr("Overtime")}


def suggested_period(problem: Problem, kind: PeriodKind, place: Place) -> Period:
    """Something near now, for the pickers to start from."""
    if problem.clock is None:
        return Period(kind, place, problem.now, problem.now + to_ticks(10))
    day = _moment(problem, problem.now).date() + timedelta(days=1)
    if kind == PeriodKind.HOLIDAY:
        return Period(kind, place, day, day)
    if kind == PeriodKind.OVERTIME:
        day += timedelta(days=(5 - day.weekday()) % 7)
    return Period(kind, place, *(problem.clock.ticks_at(datetime.combine(day, time(hour))) for hour in (8, 12)))


def _moment(problem: Problem, value: date | int) -> datetime:
    assert problem.clock
    if isinstance(value, date):
        return datetime.combine(value, time())
    return pickable_moment(problem.clock, value)


class PeriodDialog(EditDialog):
    """Adds `period` as the user leaves it, or with `existing` replaces it."""

    def __init__(self, parent: QWidget, problem: Problem, period: Period, existing: bool = False) -> None:
        super().__init__(parent, period_names()[period.kind], tr("Apply") if existing else tr("Add"))
        self._problem = remove_periods(problem, [period]) if existing else problem
        self._kind, self._places = period.kind, places(problem)
        self.place = Chooser(tr("Where"))
        self.place.set_entries([place_name(problem, place) for place in self._places])
        self.place.setCurrentIndex(self._places.index(period.place))
        self.start, self.end = self._picker(period.start), self._picker(period.end)
        whole_days = period.kind == PeriodKind.HOLIDAY
        self.form.addRow(tr("Where"), self.place)
        self.form.addRow(tr("First day") if whole_days else tr("From"), self.start)
        self.form.addRow(tr("Last day") if whole_days else tr("Until"), self.end)
        meanings = {
            PeriodKind.HOLIDAY: tr("Shifts that begin on these days are not worked."),
            PeriodKind.DOWNTIME: tr("Nothing runs in this time, whatever the shifts say."),
            PeriodKind.OVERTIME: tr("Work goes on in this time, outside the shifts and on holidays too."),
        }
        self.form.addRow(muted_label(meanings[period.kind], wrap=True))
        if isinstance(self.start, MomentPicker):
            self._last_start = self.start.dateTime()
            self.start.dateTimeChanged.connect(self._carry_end_along)

    def build(self) -> Problem:
        place = self._places[self.place.currentIndex()]
        return add_period(self._problem, Period(self._kind, place, self._value(self.start), self._value(self.end)))

    def _picker(self, value: Any) -> Any:
        if self._problem.clock:
            return MomentPicker(_moment(self._problem, value), with_time=self._kind != PeriodKind.HOLIDAY)
        return NumberPicker(value)

    def _value(self, picker: Any) -> date | int:
        if self._problem.clock is None:
            return to_ticks(picker.value())
        moment = picker.moment()
        return moment.date() if self._kind == PeriodKind.HOLIDAY else self._problem.clock.ticks_at(moment)

    @Slot()
    def _carry_end_along(self) -> None:
        """Picking another day keeps the period's length."""
        self.end.setDateTime(self.end.dateTime().addDays(self._last_start.daysTo(self.start.dateTime())))
        self._last_start = self.start.dateTime()
