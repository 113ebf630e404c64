"""Holidays, downtime and overtime of all calendars, as one list."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date, timedelta
from enum import Enum
from typing import Any, NamedTuple

from ffsgui.model.edits.calendars import Place, calendar_at, places, set_calendar
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem

_LONGEST_HOLIDAY = 366


class PeriodKind(Enum):
    """The values are the fields of `Calendar`."""

    HOLIDAY = "holidays"
    DOWNTIME = "closed"
    OVERTIME = "overtime"


class Period(NamedTuple):
    """A holiday runs from its first to its last `date`; the others run between ticks."""

    kind: PeriodKind
    place: Place
    start: Any
    end: Any


def periods(problem: Problem) -> list[Period]:
    found = []
    for place in places(problem):
        calendar = calendar_at(problem, place)
        found += [Period(PeriodKind.HOLIDAY, place, *days) for days in _runs(calendar.holidays)]
        found += [Period(PeriodKind.DOWNTIME, place, *ticks) for ticks in sorted(set(calendar.closed))]
        found += [Period(PeriodKind.OVERTIME, place, *ticks) for ticks in sorted(set(calendar.overtime))]
    return found


def add_period(problem: Problem, period: Period) -> Problem:
    if period.end < period.start or (period.end == period.start and period.kind != PeriodKind.HOLIDAY):
        raise ProblemError(tr("The period must end after it begins."))
    if period.kind == PeriodKind.HOLIDAY and (period.end - period.start).days >= _LONGEST_HOLIDAY:
        raise ProblemError(tr("A holiday may last a year at most. Enter a longer stop as downtime."))
    return _with_entries(problem, period, _present(problem, period) | _entries(period))


def remove_periods(problem: Problem, gone: Iterable[Period]) -> Problem:
    for period in gone:
        problem = _with_entries(problem, period, _present(problem, period) - _entries(period))
    return problem


def _entries(period: Period) -> set[Any]:
    if period.kind == PeriodKind.HOLIDAY:
        return {period.start + timedelta(days) for days in range((period.end - period.start).days + 1)}
    return {(period.start, period.end)}


def _present(problem: Problem, period: Period) -> set[Any]:
    return set(getattr(calendar_at(problem, period.place), period.kind.value))


def _with_entries(problem: Problem, period: Period, entries: set[Any]) -> Problem:
    change: dict[str, Any] = {period.kind.value: tuple(sorted(entries))}
    return set_calendar(problem, period.place, replace(calendar_at(problem, period.place), **change))


def _runs(days: Iterable[date]) -> Iterator[tuple[date, date]]:
    numbers = {day.toordinal() for day in days}
    firsts = sorted(date.fromordinal(number) for number in numbers if number - 1 not in numbers)
    lasts = sorted(date.fromordinal(number) for number in numbers if number + 1 not in numbers)
    return zip(firsts, lasts, strict=True)
