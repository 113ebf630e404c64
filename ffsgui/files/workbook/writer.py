from collections.abc import Iterator
from datetime import date, datetime, time

from ffsgui.files.sheet_writer import Cell, Sheet, workbook_bytes
from ffsgui.files.tables.sheets.sheet import MAX_CELLS, OnProgress
from ffsgui.files.workbook import form, order_sheets
from ffsgui.files.workbook.cells import FIRST_YEAR, keyed_sheet, moment_cell, number_cell, plain_sheet, record_sheet
from ffsgui.files.workbook.form import spelled
from ffsgui.files.workbook.guide import guide_sheet
from ffsgui.files.workbook.resources import resource_sheets
from ffsgui.model.calendar import Calendar
from ffsgui.model.clock import Clock
from ffsgui.model.edits.calendars import calendar_at, places
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.product import Speed
from ffsgui.model.shop import FORBIDDEN, Machine, Setup, Stage
from ffsgui.model.ticks import from_ticks

_LONGEST_TEXT = 32_767  # that a cell holds
_MOST_ROWS = 1_048_575

Rows = list[list[Cell]]


def problem_workbook(problem: Problem, on_progress: OnProgress | None = None) -> bytes:
    _check_cells(sum(it.times.size for stage in problem.stages if not stage.machines_of for it in stage.setups))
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
        record_sheet(form.STAGES, [(stage, _stage_cells(stage)) for stage in problem.stages], clock),
        record_sheet(form.MACHINES, [row for stage in problem.stages for row in _machines(stage)], clock),
        products,
        record_sheet(form.SPEEDS, [row for stage in problem.stages for row in _speeds(stage)], clock),
        *_changeovers(problem),
        *resource_sheets(problem),
        keyed_sheet(form.SHIFTS, [owner | row for owner, it in calendars for row in _shifts(it)]),
        keyed_sheet(form.CALENDAR, [owner | row for owner, it in calendars for row in _days(it, clock)]),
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


def _stage_cells(stage: Stage) -> dict[str, Cell]:
    share, quantity = (stage.overlap.share, stage.overlap.quantity) if stage.overlap else (None, None)
    return {
        "Machines": None if stage.machines_of else len(stage.machines),
        form.SHARE_AHEAD: share and number_cell(share),
        form.QUANTITY_AHEAD: quantity and number_cell(quantity),
    }


def _machines(stage: Stage) -> Iterator[tuple[Machine, dict[str, Cell]]]:
    if stage.machines_of:
        return
    if any(machine != Machine(calendar=machine.calendar, speeds=machine.speeds) for machine in stage.machines):
        for name, machine in zip(stage.machine_names, stage.machines, strict=True):
            yield machine, {"Stage": spelled(stage.name), "Machine": spelled(name)}


def _speeds(stage: Stage) -> Iterator[tuple[Speed, dict[str, Cell]]]:
    owners = [(None, stage.speeds), *zip(stage.machine_names, (it.speeds for it in stage.machines), strict=True)]
    for machine, speeds in owners:
        for speed in speeds:
            yield speed, {"Stage": spelled(stage.name), "Machine": spelled(machine)}


def _changeovers(problem: Problem) -> Iterator[Sheet]:
    stages = [stage for stage in problem.stages if not stage.machines_of]
    if not any(stage.setup for stage in stages):
        yield Sheet(form.CHANGEOVERS, [form.FROM_FAMILY], [[form.FIRST_JOB]], form.EVERY_STAGE, frozen_columns=1)
    alike = len(stages) > 1 and all(stage.setup == stages[0].setup for stage in stages)
    if alike and stages[0].setup:
        yield _setup_sheet(problem, stages[0].setup, "", form.EVERY_STAGE)
    for stage in stages:
        if stage.setup and not alike:
            yield _setup_sheet(problem, stage.setup, stage.name, f"{form.STAGE_TITLE} {spelled(stage.name)}")
        for name, machine in zip(stage.machine_names, stage.machines, strict=True):
            if machine.setup:
                title = f"{form.MACHINE_TITLE} {form.spelled_list([stage.name, name])}"
                yield _setup_sheet(problem, machine.setup, name, title)


def _setup_sheet(problem: Problem, setup: Setup, owner: str, title: str) -> Sheet:
    names = [str(spelled(it)) for it in (problem.job_index if setup.families is None else setup.families)]
    rows: Rows = [
        [name, *(form.FORBIDDEN if ticks == FORBIDDEN else from_ticks(ticks) for ticks in row)]
        for name, row in zip([form.FIRST_JOB, *names], [setup.initial.tolist(), *setup.times.tolist()], strict=True)
    ]
    corner = form.FROM_ORDER if setup.families is None else form.FROM_FAMILY
    return Sheet(f"{form.CHANGEOVERS} {owner}".strip(), [corner, *names], rows, title, frozen_columns=1)


def _calendars(problem: Problem) -> Iterator[tuple[dict[str, Cell], Calendar]]:
    for place in places(problem):
        owner: dict[str, Cell] = {}
        if place.resource is not None:
            owner[form.RESOURCE] = spelled(problem.resources[place.resource].name)
        if place.stage is not None:
            stage = problem.stages[place.stage]
            owner["Stage"] = spelled(stage.name)
            owner["Machine"] = None if place.machine is None else spelled(stage.machine_names[place.machine])
        yield owner, calendar_at(problem, place)


def _shifts(calendar: Calendar) -> Iterator[dict[str, Cell]]:
    if calendar.shifts == ():
        yield {"Days": form.NO_DAYS}
    for shift in calendar.shifts or ():
        days = " ".join(form.DAYS[day] for day in shift.days) or form.NO_DAYS
        yield {"Days": days, "From": time(*divmod(shift.start, 60)), "To": time(*divmod(shift.end, 60))}


def _days(calendar: Calendar, clock: Clock | None) -> Iterator[dict[str, Cell]]:
    for day in calendar.holidays:
        yield {"Kind": form.HOLIDAY, "From": day if day.year >= FIRST_YEAR else day.isoformat()}
    for kind, periods in ((form.CLOSED, calendar.closed), (form.OVERTIME, calendar.overtime)):
        for start, end in periods:
            yield {"Kind": kind, "From": moment_cell(start, clock), "To": moment_cell(end, clock)}
