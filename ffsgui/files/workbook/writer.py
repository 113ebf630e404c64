from collections.abc import Iterator
from datetime import date, datetime, time

from ffsgui.files.sheet_writer import Cell, Sheet, workbook_bytes
from ffsgui.files.tables.sheets.sheet import MAX_CELLS, OnProgress
from ffsgui.files.workbook import form, order_sheets
from ffsgui.files.workbook.cells import FIRST_YEAR, moment_cell, plain_sheet, record_sheet
from ffsgui.files.workbook.form import spelled
from ffsgui.files.workbook.guide import guide_sheet
from ffsgui.model.calendar import Calendar
from ffsgui.model.clock import Clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.product import Speed
from ffsgui.model.shop import Machine, Stage
from ffsgui.model.ticks import from_ticks

_LONGEST_TEXT = 32_767  # that a cell holds
_MOST_ROWS = 1_048_575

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
    clock, calendars = problem.clock, list(_calendars(problem))
    products = record_sheet(form.PRODUCTS, [(product, {}) for product in problem.products], clock)
    sheets = [
        order_sheets.orders_sheet(problem),
        plain_sheet(form.PLAN, _settings(problem)),
        record_sheet(form.STAGES, [(stage, {"Machines": len(stage.machines)}) for stage in problem.stages], clock),
        record_sheet(form.MACHINES, [row for stage in problem.stages for row in _machines(stage)], clock),
        products,
        record_sheet(form.SPEEDS, [row for stage in problem.stages for row in _speeds(stage)], clock),
        *_changeovers(problem),
        plain_sheet(form.SHIFTS, [[*owner, *row] for owner, it in calendars for row in _shifts(it)]),
        plain_sheet(form.CALENDAR, [[*owner, *row] for owner, it in calendars for row in _days(it, clock)]),
        order_sheets.machine_times_sheet(problem),
        order_sheets.families_sheet(problem),
        order_sheets.fixed_sheet(problem),
        order_sheets.reports_sheet(problem),
        order_sheets.done_sheet(problem),
    ]
    sheets = [sheet for sheet in sheets if sheet.rows or sheet.name not in form.OPTIONAL_SHEETS]
    return [*sheets, guide_sheet({sheet.name for sheet in sheets})]


def _settings(problem: Problem) -> Rows:
    clock = problem.clock
    start: Cell = clock.start if clock else None
    if clock and (clock.start.microsecond or clock.start.year < FIRST_YEAR):
        start = clock.start.isoformat(" ")
    now = moment_cell(problem.now, clock) if problem.now else None
    values = (
        form.FORMAT,
        spelled(problem.name or None),
        spelled(problem.description or None),
        start,
        clock.unit if clock else None,
    )
    rows: Rows = [[setting, value] for setting, value in zip(form.SETTINGS, (*values, now), strict=True)]
    if problem.printed_columns is not None:
        rows.append([form.PRINTED_COLUMNS, form.spelled_list(problem.printed_columns) or form.NONE])
    return rows


def _machines(stage: Stage) -> Iterator[tuple[Machine, dict[str, Cell]]]:
    if any(machine != Machine(calendar=machine.calendar, speeds=machine.speeds) for machine in stage.machines):
        for name, machine in zip(stage.machine_names, stage.machines, strict=True):
            yield machine, {"Stage": spelled(stage.name), "Machine": spelled(name)}


def _speeds(stage: Stage) -> Iterator[tuple[Speed, dict[str, Cell]]]:
    owners = [(None, stage.speeds), *zip(stage.machine_names, (it.speeds for it in stage.machines), strict=True)]
    for machine, speeds in owners:
        for speed in speeds:
            yield speed, {"Stage": spelled(stage.name), "Machine": spelled(machine)}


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
        yield [form.HOLIDAY, day if day.year >= FIRST_YEAR else day.isoformat()]
    for kind, periods in ((form.CLOSED, calendar.closed), (form.OVERTIME, calendar.overtime)):
        for start, end in periods:
            yield [kind, moment_cell(start, clock), moment_cell(end, clock)]
