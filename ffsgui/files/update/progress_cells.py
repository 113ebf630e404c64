"""Reads what one row of a list says about the progress of one operation."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta

from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, Place
from ffsgui.files.tables.headers.progress_words import State, answer_in
from ffsgui.files.tables.mapping import Mapping
from ffsgui.files.tables.sheets.dates import Dates
from ffsgui.files.tables.sheets.values import Numbers, is_no_date, label, time_of_day
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.ticks import to_ticks
from ffsgui.model.time_text import number_text
from ffsgui.model.typed_dates import TypedDate

_MOMENTS = (Role.REPORTED_AT, Role.END, Role.START)
_LONGEST_SHIFT = 2 / 3  # of a day
_RECENT = timedelta(days=14)


@dataclass
class Entry:
    """`pieces` may be one booking of several, whereas `share` and `state` always say how things stand."""

    place: Place
    machine: int | None = None
    pieces: float | None = None
    share: float | None = None
    state: State | None = None
    start: int | None = None
    end: int | None = None
    at: int | None = None

    @property
    def is_empty(self) -> bool:
        return all(it is None for it in (self.pieces, self.share, self.state, self.start, self.end))

    @property
    def time(self) -> int | None:
        return next((it for it in (self.end, self.start, self.at) if it is not None), None)


class EntryReader:
    def __init__(self, mapping: Mapping, choices: Choices, now: int, findings: Findings) -> None:
        table = self._table = mapping.table
        self._roles, self._clock, self._now, self._findings = mapping.roles, choices.clock, now, findings
        amounts = [(table, column) for column in mapping.columns(Role.DONE, Role.LEFT, Role.PERCENT)]
        self._numbers = Numbers(amounts, choices, findings, quantities=amounts)
        moments = [(table, column) for column in mapping.columns(*_MOMENTS)]
        self._dates = Dates(moments, choices, findings, is_expected=self._is_recent)

    def read(self, job: Job, row: int, columns: Sequence[int]) -> Entry | None:
        """`None` if a cell has a fault."""
        filled = [column for column in columns if not is_no_date(self._table.rows[row][column])]
        entry, faults = Entry(self._table.place(row, (filled or columns)[0])), len(self._findings.faults)
        for column in (it for it in filled if self._roles[it] not in _MOMENTS):
            with self._findings.blamed(self._table.place(row, column)):
                self._read_cell(entry, job, row, column)
        for role, field in zip(_MOMENTS, ("at", "end", "start"), strict=True):
            if parts := [column for column in filled if self._roles[column] is role]:
                with self._findings.blamed(self._table.place(row, parts[0])):
                    setattr(entry, field, self._moment(entry, row, parts, role))
        self._cross_midnight(entry, row, filled)
        return entry if len(self._findings.faults) == faults else None

    def _cross_midnight(self, entry: Entry, row: int, filled: list[int]) -> None:
        """From 23:00 to 02:00 is three hours. The row's date is that of the start."""
        if self._clock is None or entry.start is None or entry.end is None:
            return
        cells, day = self._table.rows[row], self._clock.ticks_in(timedelta(days=1))
        ends = (column for column in filled if self._roles[column] is Role.END)
        is_dated = any(cells[column] in self._dates.found[self._table, column] for column in ends)
        if not is_dated and entry.end < entry.start and entry.end + day - entry.start <= day * _LONGEST_SHIFT:
            if entry.end + day <= self._now:
                entry.end += day
            else:
                entry.start -= day

    def _read_cell(self, entry: Entry, job: Job, row: int, column: int) -> None:
        text, role = label(self._table.rows[row][column]), self._roles[column]
        if role is Role.STATUS or (not re.search(r"\d", text) and answer_in(text)):
            entry.state = State.NOT_STARTED if text == "0" else answer_in(text)
            if entry.state is None:
                message = tr("'{text}' is not a known status. Write not started, running, paused or finished.")
                raise ProblemError(message.format(text=text[:40]))
        elif role is Role.PERCENT:
            entry.share = float(self._numbers.share(self._table, row, column))
            if not 0 <= entry.share <= 1:
                raise ProblemError(tr("The part that is done must be between 0% and 100%."))
        elif (amount := float(self._numbers.count(self._table, row, column))) < 0:
            raise ProblemError(tr("A quantity may not be negative."))
        elif role is Role.DONE:
            entry.pieces = amount
        elif not amount:
            entry.share = 1
        elif job.quantity is None:
            raise ProblemError(tr("{job} has no quantity. Give it one, or report a percentage.").format(job=job.id))
        elif amount > job.quantity:
            message = tr("{left} are reported as left, but {job} is for only {quantity}.")
            raise ProblemError(message.format(left=number_text(amount), job=job.id, quantity=number_text(job.quantity)))
        else:
            entry.share = 1 - amount / job.quantity

    def _moment(self, entry: Entry, row: int, columns: list[int], role: Role) -> int:
        """A day and an hour may have a column each. An hour alone is the last such time that fits."""
        cells, clock = self._table.rows[row], self._clock
        if clock is None:
            return to_ticks(self._numbers.number(self._table, row, columns[0]))
        day, hour = None, None
        for column in columns:
            if found := self._dates.found[self._table, column].get(cells[column]):
                self._dates.check_order(cells[column])
                day = found
            elif (hour := time_of_day(cells[column])) is None:
                message = tr("'{text}' is not a date. Write it like 2027-01-04 14:30.")
                raise ProblemError(message.format(text=label(cells[column])[:40]))
        if day and (day.has_time or hour is not None):
            return clock.ticks_at(day.moment if day.has_time else day.moment + (hour or timedelta()))
        if day:  # some time on that day
            begins = clock.ticks_at(day.moment)
            return max(begins, min(clock.ticks_at(day.deadline), self._now)) if role is Role.END else begins
        assert hour is not None
        if entry.at is not None:
            return clock.ticks_at(datetime.combine(clock.moment(entry.at).date(), time()) + hour)
        self._findings.note(tr("A reported time without a date was read as the last such time before now."))
        latest = clock.moment(self._now)
        moment = datetime.combine(latest.date(), time()) + hour
        return clock.ticks_at(moment if moment <= latest else moment - timedelta(days=1))

    def _is_recent(self, typed: TypedDate) -> bool:
        return self._clock is not None and abs(self._clock.moment(self._now) - typed.moment) < _RECENT
