"""What the chart shows: a schedule arranged in rows."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, compress
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ffsgui.insight.resource_use import Use, hours_that_count, is_tool, resource_uses
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.opening_hours import OpeningHours, opening_hours
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.time_text import number_text
from ffsgui.ui.gantt.folds import NO_FOLDS, Folds, folds_of
from ffsgui.ui.gantt.labels import Labels
from ffsgui.ui.gantt.options import DEFAULT_OPTIONS, ChartOptions, attribute_text
from ffsgui.ui.gantt.resource_rows import main_resources, needed_resources
from ffsgui.ui.gantt.time_window import TimeWindow

_MARGIN = 0.015
# A row per job widens the chart by up to this share to take in due dates; farther ones get a mark at the edge.
_DUE_DATE_REACH = 0.3
_MOST_EMPTY_TRACKS = 8


class Columns(NamedTuple):
    """A row's operations as one array for each field of `Operation`."""

    job: NDArray[np.int64]
    stage: NDArray[np.int64]
    setup_start: NDArray[np.int64]
    start: NDArray[np.int64]
    end: NDArray[np.int64]
    setup_end: NDArray[np.int64]


@dataclass(frozen=True, eq=False)
class Row:
    """A machine, with the `stage` that owns it; a `job`; or a `resource`, which has `uses` in place of operations.

    Both are in time order. `hours` shades the row. Bars that overlap in time lie on tracks, one below another.
    """

    name: str
    operations: tuple[Operation, ...]
    hours: OpeningHours | None
    stage: int | None = None
    machine: int | None = None
    job: int | None = None
    resource: int | None = None
    uses: tuple[Use, ...] = ()
    least_tracks: int = 1

    @cached_property
    def tracks(self) -> list[int]:
        """Of each use or operation."""
        if self.machine is not None:
            return [0] * len(self.operations)
        return _tracks((it.start, it.end) for it in self.uses or self.operations)

    @cached_property
    def track_count(self) -> int:
        return max(self.least_tracks, 1 + max(self.tracks, default=0))

    @cached_property
    def columns(self) -> Columns:
        values = chain.from_iterable(map(attrgetter(*Columns._fields), self.operations))
        return Columns(*np.fromiter(values, np.int64).reshape(-1, len(Columns._fields)).T.copy())

    def between(self, start: float, end: float) -> slice:
        """The operations that touch this stretch of time. A job's row leaves setups out: they overlap there."""
        begins = self.columns.setup_start if self.job is None else self.columns.start
        return slice(int(self.columns.end.searchsorted(start)), int(begins.searchsorted(end, "right")))

    def uses_between(self, start: float, end: float) -> list[int]:
        return [position for position, use in enumerate(self.uses) if use.start <= end and use.end >= start]


class Group(NamedTuple):
    name: str
    rows: range


class Chart:
    """`options` has the defaults filled in. A job that is not `planned` has no work left, and appears nowhere."""

    def __init__(self, schedule: Schedule, options: ChartOptions = DEFAULT_OPTIONS) -> None:
        self.schedule = schedule
        self.problem = schedule.problem
        self.options = options.for_problem(self.problem)
        self.planned = np.array([bool(route) for route in schedule.routes], bool)
        self.late = np.array([late > 0 for late in schedule.tardiness], bool) & self.planned
        self.by_machine = options.rows == "machines"
        self.rows = (*self._machine_rows(), *self._resource_rows()) if self.by_machine else self._job_rows()
        self._row_index = {(row.stage, row.machine, row.job): index for index, row in enumerate(self.rows)}

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        """The rows of each stage's machines, then those of people and of tools; none with a row per job."""
        if not self.by_machine:
            return ()
        problem, groups = self.problem, []
        for owner in dict.fromkeys(problem.machine_owner):
            users = (it.name for it, uses in zip(problem.stages, problem.machine_owner, strict=True) if uses == owner)
            groups.append(Group(" / ".join(users), self.rows_of_stage(owner)))
        for tools, name in ((False, tr("People")), (True, tr("Tools"))):
            of_kind = {it for it in needed_resources(problem) if is_tool(problem.resources[it]) == tools}
            if rows := [index for index, row in enumerate(self.rows) if row.resource in of_kind]:
                title = tr("{name}, {shown} of {count}") if len(rows) < len(of_kind) else "{name}"
                title = title.format(name=name, shown=len(rows), count=len(of_kind))
                groups.append(Group(title, range(rows[0], rows[-1] + 1)))
        return tuple(groups)

    @cached_property
    def job_tracks(self) -> int:
        """The most operations of one job that its row shows at once."""
        return 1 if self.by_machine else max((row.track_count for row in self.rows), default=1)

    @cached_property
    def fixed(self) -> NDArray[np.bool_]:
        """By stage and job, whether the operation is pinned. What lies before now is fixed too, but needs no mark."""
        fixed = np.zeros((len(self.problem.stages), len(self.problem.jobs)), bool)
        for operation in self.problem.fixed:
            fixed[operation.stage, operation.job] = operation.start >= self.problem.now
        return fixed & ~self.running

    @cached_property
    def running(self) -> NDArray[np.bool_]:
        """By stage and job, whether the operation is partly done and goes on where it is."""
        running = np.zeros((len(self.problem.stages), len(self.problem.jobs)), bool)
        for job, stage in self.problem.fixed_at:
            running[stage, job] = self.problem.is_running(job, stage)
        return running

    @cached_property
    def labels(self) -> Labels:
        return Labels(self.problem, self.options, list(chain.from_iterable(row.operations for row in self.rows)))

    @cached_property
    def folds(self) -> Folds:
        return folds_of([self.problem], self.extent) if self.options.fold_closed else NO_FOLDS

    @cached_property
    def extent(self) -> TimeWindow:
        """The stretch of time that shows the whole plan."""
        busy = [row.operations for row in self.rows if row.operations] if self.by_machine else []
        if self.options.only_late or not busy:
            busy = [route for route in self.schedule.routes if route]
        now = self.problem.now
        start = min([operations[0].setup_start for operations in busy] + [now] * (now > 0), default=0)
        end = max([operations[-1].end for operations in busy], default=start + 10 * TICKS_PER_UNIT)
        if not now and start < end / 10:
            start = 0
        reach = (end - start) * _DUE_DATE_REACH
        dues = () if self.by_machine else (job.due for job in compress(self.problem.jobs, self.planned))
        marks = [now, *(due for due in dues if due is not None)]
        end = max([end, *(mark for mark in marks if mark <= end + reach)])
        hours = set(chain.from_iterable(self.problem.hours))
        open_time = max(it.open_time(start, end) for it in hours)  # closed time may be folded away
        return TimeWindow(start, end + (open_time or end - start) * _MARGIN)

    def shows(self, job: int) -> bool:
        return bool((self.late if self.options.only_late else self.planned)[job])

    def row_of(self, operation: Operation) -> int:
        """The row of an operation whose job the chart `shows`."""
        if not self.by_machine:
            return self._row_index[None, None, operation.job]
        return self._row_index[self.problem.machine_owner[operation.stage], operation.machine, None]

    def rows_of_stage(self, stage: int) -> range:
        """With a row per machine."""
        first = self._row_index[self.problem.machine_owner[stage], 0, None]
        return range(first, first + len(self.problem.stages[stage].machines))

    def find(self, text: str) -> list[int]:
        """The shown jobs that have the text in any of their columns; an exact name comes first."""
        wanted, jobs = text.strip().casefold(), self.problem.jobs
        found = (index for index, texts in self._search_texts.items() if wanted and wanted in texts)
        return sorted(found, key=lambda job: jobs[job].id.casefold() != wanted)

    @cached_property
    def _search_texts(self) -> dict[int, str]:
        return {index: _search_text(job) for index, job in enumerate(self.problem.jobs) if self.shows(index)}

    def _machine_rows(self) -> tuple[Row, ...]:
        queues = self.schedule.machine_queues
        if self.options.only_late:
            queues = {key: [it for it in queue if self.late[it.job]] for key, queue in queues.items()}
        return tuple(
            Row(name, tuple(queues.get((stage, machine), ())), self.problem.hours[stage][machine], stage, machine)
            for stage, rules in enumerate(self.problem.stages)
            if not rules.machines_of
            for machine, name in enumerate(rules.machine_names)
        )

    def _resource_rows(self) -> list[Row]:
        problem, rows = self.problem, list[Row]()
        if self.options.resources == "none":
            return rows
        shown = main_resources(problem) if self.options.resources == "main" else needed_resources(problem)
        uses = resource_uses(self.schedule)
        for index in sorted(shown, key=lambda it: is_tool(problem.resources[it])):
            resource, hours = problem.resources[index], hours_that_count(problem, index)
            own = tuple(use for use in uses[index] if self.shows(use.operation.job))
            # A track for each use that there is room for, so that a full row means that none is free.
            room = math.floor(resource.count / max(need.amount for need in resource.needs) + 1e-6)
            tracks = min(max(1, room), _MOST_EMPTY_TRACKS)
            rows.append(Row(resource.name, (), hours, resource=index, uses=own, least_tracks=tracks))
        return rows

    def _job_rows(self) -> tuple[Row, ...]:
        shared = _shared_hours(self.problem)
        return tuple(
            Row(job.id, self.schedule.routes[index], shared, job=index)
            for index, job in enumerate(self.problem.jobs)
            if self.shows(index)
        )


def _tracks(spans: Iterable[tuple[int, int]]) -> list[int]:
    """For each span, in order of their starts, the first track that is free."""
    ends: list[int] = []
    tracks = []
    for start, end in spans:
        track = next((at for at, busy_until in enumerate(ends) if busy_until <= start), len(ends))
        ends[track : track + 1] = [end]
        tracks.append(track)
    return tracks


def _shared_hours(problem: Problem) -> OpeningHours | None:
    """Hours outside which no machine works, where the calendars tell them plainly."""
    distinct = set(chain.from_iterable(problem.hours))
    if len(distinct) == 1:
        return distinct.pop()
    calendars = [stage.calendar for stage in problem.stages]
    calendars += (machine.calendar for stage in problem.stages for machine in stage.machines)
    own_hours = any(calendar.shifts is not None or calendar.overtime for calendar in calendars)
    return None if own_hours else opening_hours(problem.calendar, problem.clock)


def _search_text(job: Job) -> str:
    texts = [job.id, job.product, *(job.family if isinstance(job.family, tuple) else (job.family,))]
    texts += (text for _, text in job.details)
    if job.quantity is not None:
        texts += attribute_text(job, "quantity"), number_text(job.quantity, grouped=False)
    return "\n".join(filter(None, texts)).casefold()
