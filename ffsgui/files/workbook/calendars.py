"""Reads the sheets Shifts and Calendar."""

from collections import defaultdict
from dataclasses import replace
from datetime import timedelta
from functools import partial

from ffsgui.files.tables.sheets.values import label
from ffsgui.files.typed_shifts import parse_days
from ffsgui.files.workbook import form
from ffsgui.files.workbook.records import Book, Directory, Record
from ffsgui.model.calendar import MINUTES_IN_DAY, Calendar, Shift
from ffsgui.model.edits.calendars import Place
from ffsgui.model.edits.stages import check_own_machines
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem

_LONGEST_HOLIDAY = 366


def read_calendars(
    book: Book, shop: Problem, stages: Directory, machines: list[Directory], resources: Directory
) -> dict[Place, Calendar]:
    calendars: dict[Place, Calendar] = defaultdict(Calendar)
    for sheet, add in ((form.SHIFTS, _with_shift), (form.CALENDAR, _with_exception)):
        for record in book.records(sheet):
            stage = record.index("Stage", stages, needed=record.cell("Machine") is not None)
            machine = None if stage is None else record.index("Machine", machines[stage], needed=False)
            place = Place(stage, machine, record.index(form.RESOURCE, resources, needed=False))
            with book.findings.blamed(record.place("Stage")):
                if stage is not None and place.resource is not None:
                    raise ProblemError(tr("A row is for a stage or for a person or tool, not for both."))
                if stage is not None:
                    check_own_machines(shop.stages[stage])
            with book.findings.blamed(record.place("From")):
                calendars[place] = add(calendars[place], record)
    return calendars


def _with_shift(calendar: Calendar, record: Record) -> Calendar:
    days = record.read("Days", lambda column: _days(label(record.cell(column))), needed=True)
    shifts = calendar.shifts or ()
    if days or record.cell("From") is not None:
        start, end = (record.read(key, partial(_minutes, record), needed=True) or 0 for key in ("From", "To"))
        shifts += (Shift(days or (), start, end),)
    return replace(calendar, shifts=shifts)


def _days(text: str) -> tuple[int, ...]:
    return () if text.lower() == form.NO_DAYS else parse_days(text)


def _minutes(record: Record, column: int) -> int:
    seconds = record.book.numbers.seconds(record.table, record.row, column)
    if seconds is None or not 0 <= seconds <= MINUTES_IN_DAY * 60:
        raise ProblemError(tr("Write a time of day such as 06:00."))
    return round(seconds / 60) % MINUTES_IN_DAY


def _with_exception(calendar: Calendar, record: Record) -> Calendar:
    kinds = Directory((form.HOLIDAY, form.CLOSED, form.OVERTIME), tr("'{name}' is not one of: {names}."))
    kind = record.index("Kind", kinds)
    if kind is None:
        return calendar
    if kinds.names[kind] == form.HOLIDAY:
        first, last = record.read("From", record.date, needed=True), record.read("To", record.date)
        if first is None:
            return calendar
        length = ((last or first).moment.date() - first.moment.date()).days
        if not 0 <= length <= _LONGEST_HOLIDAY:
            raise ProblemError(tr("A holiday ends before it begins, or lasts more than a year."))
        days = tuple(first.moment.date() + timedelta(days=step) for step in range(length + 1))
        return replace(calendar, holidays=calendar.holidays + days)
    start, end = record.moment("From", needed=True), record.moment("To", deadline=True, needed=True)
    if start is None or end is None:
        return calendar
    if kinds.names[kind] == form.CLOSED:
        return replace(calendar, closed=(*calendar.closed, (start, end)))
    return replace(calendar, overtime=(*calendar.overtime, (start, end)))
