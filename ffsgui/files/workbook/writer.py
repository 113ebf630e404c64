from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta

from ffsgui.files.sheet_writer import Cell, Sheet, workbook_bytes
from ffsgui.files.tables.sheets.sheet import MAX_CELLS, OnProgress
from ffsgui.files.tables.sheets.values import serial_date
from ffsgui.files.workbook import form
from ffsgui.files.workbook.form import spelled
from ffsgui.files.workbook.guide import guide_sheet
from ffsgui.model.calendar import Calendar
from ffsgui.model.clock import Clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Machine, Stage
from ffsgui.model.ticks import from_ticks

_LONGEST_TEXT = 32_767  # that a cell holds
_MOST_ROWS = 1_048_575
_FIRST_YEAR = 1902  # Excel's earlier dates cannot be told from durations

Rows = list[list[Cell]]


def problem_workbook(problem: Problem, on_progress: OnProgress | None = None) -> bytes:
    _check_cells(sum(stage.setup.times.size for stage in problem.stages if stage.setup))
    sheets = _sheets(problem)
    _check_cells(sum(len(row) for sheet in sheets for row in (sheet.header, *sheet.rows)))
    texts = (cell for sheet in sheets for row in sheet.rows for cell in row if isinstance(cell, str))
    if max(map(len, texts)) > _LONGEST_TEXT or any(len(sheet.rows) > _MOST_ROWS for sheet in sheets):
        raise ProblemError(tr("A text or a list is too long for a workbook. Save the problem as .ffs or .json."))
    return workbook_bytes(sheets, on_progress)


def template_workbook(today: date) -> bytes:
    stages = tuple(Stage(tr("Stage {number}").format(number=number)) for number in (1, 2, 3))
    return problem_workbook(Problem(stages, clock=Clock(datetime.combine(today, time(6)))))


def _check_cells(cells: int) -> None:
    if cells > MAX_CELLS:
        message = tr("The workbook would have more cells than the limit of {limit:,}. Save it as .ffs or .json.")
        raise ProblemError(message.format(limit=MAX_CELLS))


def _sheets(problem: Problem) -> list[Sheet]:
    def sheet(name: str, rows: Rows, more: Sequence[str] = ()) -> Sheet:
        return Sheet(name, (*form.HEADERS[name], *more), rows, frozen_columns=1)

    stage_names = [str(spelled(stage.name)) for stage in problem.stages]
    families: Rows = [[spelled(it.id), *map(spelled, it.family)] for it in problem.jobs if isinstance(it.family, tuple)]
    return [
        sheet(form.ORDERS, _orders(problem), stage_names),
        sheet(form.PLAN, _settings(problem)),
        sheet(form.STAGES, [_stage(stage) for stage in problem.stages]),
        sheet(form.MACHINES, [row for stage in problem.stages for row in _machines(stage)]),
        *_changeovers(problem),
        sheet(form.SHIFTS, [[*owner, *row] for owner, it in _calendars(problem) for row in _shifts(it)]),
        sheet(form.CALENDAR, [[*owner, *row] for owner, it in _calendars(problem) for row in _days(it, problem.clock)]),
        sheet(form.MACHINE_TIMES, [row for job in problem.jobs for row in _machine_times(job, problem)]),
        sheet(form.FAMILIES, families, stage_names),
        sheet(form.FIXED, list(_fixed(problem))),
        guide_sheet(),
    ]


def _moment(ticks: int, clock: Clock | None) -> Cell:
    """A date where a cell holds it exactly, else the number."""
    if clock is not None:
        try:
            exact = clock.moment(ticks)
            second = (exact + timedelta(milliseconds=500)).replace(microsecond=0)
            if _FIRST_YEAR <= second.year < 9999 and clock.ticks_at(second) == ticks:
                return second
        except OverflowError:
            pass
        if serial_date(from_ticks(ticks), clock.start):
            return f"{from_ticks(ticks):.4f}"  # or it would be taken for a date that lost its format
    return from_ticks(ticks)


def _factor(value: float) -> Cell:
    """A cell keeps 15 digits."""
    return value if float(f"{value:.15g}") == value else repr(value)


def _settings(problem: Problem) -> Rows:
    clock = problem.clock
    start: Cell = clock.start if clock else None
    if clock and (clock.start.microsecond or clock.start.year < _FIRST_YEAR):
        start = clock.start.isoformat(" ")
    now = _moment(problem.now, clock) if problem.now else None
    values = (
        form.FORMAT,
        spelled(problem.name or None),
        spelled(problem.description or None),
        start,
        clock.unit if clock else None,
    )
    return [[setting, value] for setting, value in zip(form.SETTINGS, (*values, now), strict=True)]


def _orders(problem: Problem) -> Rows:
    return [
        [
            spelled(job.id),
            None if isinstance(job.family, tuple) else spelled(job.family),
            None if job.due is None else _deadline(job.due, problem.clock),
            _moment(job.release, problem.clock) if job.release else None,
            _factor(job.weight),
            *((from_ticks(it) or None) if isinstance(it, int) else form.BY_MACHINE for it in job.processing),
        ]
        for job in problem.jobs
    ]


def _deadline(ticks: int, clock: Clock | None) -> Cell:
    return (clock.day_ending_at(ticks) if clock else None) or _moment(ticks, clock)


def _machine_times(job: Job, problem: Problem) -> Iterator[list[Cell]]:
    for stage, entry in zip(problem.stages, job.processing, strict=True):
        if isinstance(entry, tuple):
            # A time of 0 says that no machine may do the job on purpose, not because its rows were forgotten.
            allowed = [it for it in zip(stage.machine_names, entry, strict=True) if it[1]]
            for machine, ticks in allowed or [(stage.machine_names[0], 0)]:
                yield [spelled(job.id), spelled(stage.name), spelled(machine), from_ticks(ticks)]


def _stage(stage: Stage) -> list[Cell]:
    flags = (form.YES if flag else form.NO for flag in (stage.anticipatory, stage.pausable))
    return [spelled(stage.name), len(stage.machines), from_ticks(stage.transfer), *flags]


def _machines(stage: Stage) -> Iterator[list[Cell]]:
    if any(machine != Machine(calendar=machine.calendar) for machine in stage.machines):
        for name, it in zip(stage.machine_names, stage.machines, strict=True):
            rules = spelled(it.starts_with), _factor(it.time_factor), form.spelled_list(it.excludes)
            yield [spelled(stage.name), spelled(name), *rules]


def _changeovers(problem: Problem) -> Iterator[Sheet]:
    stages = [stage for stage in problem.stages if stage.setup]
    if not stages:
        yield Sheet(form.CHANGEOVERS, [form.FROM_FAMILY], [[form.FIRST_JOB]], form.EVERY_STAGE, frozen_columns=1)
    shared = len(stages) == len(problem.stages) > 1 and all(stage.setup == stages[0].setup for stage in stages)
    for stage in stages[:1] if shared else stages:
        assert stage.setup
        names = [str(spelled(it)) for it in (stage.families if stage.by_family else problem.job_index)]
        times = [stage.setup.initial.tolist(), *stage.setup.times.tolist()]
        rows: Rows = [[it, *map(from_ticks, row)] for it, row in zip([form.FIRST_JOB, *names], times, strict=True)]
        name = form.CHANGEOVERS if shared else f"{form.CHANGEOVERS} {stage.name}"
        title = form.EVERY_STAGE if shared else f"{form.STAGE_TITLE} {spelled(stage.name)}"
        corner = form.FROM_FAMILY if stage.by_family else form.FROM_ORDER
        yield Sheet(name, [corner, *names], rows, title, frozen_columns=1)


def _calendars(problem: Problem) -> Iterator[tuple[list[Cell], Calendar]]:
    yield [None, None], problem.calendar
    for stage in problem.stages:
        yield [spelled(stage.name), None], stage.calendar
        for name, machine in zip(stage.machine_names, stage.machines, strict=True):
            yield [spelled(stage.name), spelled(name)], machine.calendar


def _shifts(calendar: Calendar) -> Iterator[list[Cell]]:
    if calendar.shifts == ():
        yield [form.NO_DAYS]
    for shift in calendar.shifts or ():
        days = " ".join(form.DAYS[day] for day in shift.days) or form.NO_DAYS
        yield [days, time(*divmod(shift.start, 60)), time(*divmod(shift.end, 60))]


def _days(calendar: Calendar, clock: Clock | None) -> Iterator[list[Cell]]:
    for day in calendar.holidays:
        yield [form.HOLIDAY, day if day.year >= _FIRST_YEAR else day.isoformat()]
    for kind, periods in ((form.CLOSED, calendar.closed), (form.OVERTIME, calendar.overtime)):
        for start, end in periods:
            yield [kind, _moment(start, clock), _moment(end, clock)]


def _fixed(problem: Problem) -> Iterator[list[Cell]]:
    for fixed in problem.fixed:
        stage = problem.stages[fixed.stage]
        names = problem.jobs[fixed.job].id, stage.name, stage.machine_names[fixed.machine]
        yield [*map(spelled, names), _moment(fixed.start, problem.clock)]
