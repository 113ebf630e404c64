from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ffsgui.files.native.project import Project
from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.findings import Fault, Findings, Place, TooManyFaults
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.sheets.sheet import OnProgress, Sheet, cell_text, no_progress
from ffsgui.files.workbook import form
from ffsgui.files.workbook.calendars import read_calendars
from ffsgui.files.workbook.orders import JobReader, named_orders
from ffsgui.files.workbook.progress import read_fixed, read_reports, with_shares_done
from ffsgui.files.workbook.records import Book, Directory, Record
from ffsgui.files.workbook.resources import read_resources, resource_directory
from ffsgui.files.workbook.shop import machine_directory, read_stages, stage_directory, with_changeovers
from ffsgui.files.workbook.speeds import read_products, with_speeds
from ffsgui.model.calendar import Calendar
from ffsgui.model.clock import Clock
from ffsgui.model.edits.calendars import Place as Owner
from ffsgui.model.edits.families import named_families
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_JOBS
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Stage
from ffsgui.model.typed_text import UNIT_OF_WORD


def read_workbook(sheets: Sequence[Sheet], choices: Choices, on_progress: OnProgress = no_progress) -> Project:
    """Raises one `ProblemError` that lists every fault."""
    findings, problem = Findings(), None
    try:
        with suppress(TooManyFaults):
            problem = _read(Book(sheets, choices, findings), on_progress)
    except ProblemError as error:
        findings.faults.append(Fault(None, str(error)))
    findings.raise_if_any(sheets[0].file)
    assert problem
    return Project(problem, notes=tuple(findings.notes))


def _read(book: Book, on_progress: OnProgress) -> Problem | None:
    settings = _read_settings(book)
    stages = read_stages(book)
    if book.findings.faults:  # whatever refers to the stages would only repeat these
        return None
    records = named_orders(book)
    orders = Directory(list(records), tr("There is no job '{name}'."))
    machines = list(map(machine_directory, stages))
    directory = stage_directory([stage.name for stage in stages])
    stages = with_speeds(book, stages, directory, machines)
    reports = tuple(read_reports(book, directory, machines))
    shop = Problem(tuple(stages), clock=book.clock, products=read_products(book), reports=reports)
    stages = with_changeovers(book, stages, orders)
    jobs = JobReader(book, shop, stages, orders, machines).read(records, on_progress)
    jobs = with_shares_done(book, shop, jobs, orders, directory)
    resources = read_resources(book, directory, machines, orders, named_families(stages, jobs, shop.products))
    calendars = read_calendars(book, shop, directory, machines, resource_directory(resources))
    fixed = tuple(read_fixed(book, jobs, orders, directory, machines))
    name, description = ((key in settings and settings[key].name("Value")) or "" for key in ("name", "description"))
    now = ("now" in settings and settings["now"].moment("Value")) or 0
    printed = _printed_columns(settings.get(fold(form.PRINTED_COLUMNS)))
    if book.findings.faults:
        return None
    return replace(
        shop,
        stages=tuple(_with_calendars(stage, index, calendars) for index, stage in enumerate(stages)),
        jobs=tuple(jobs),
        name=name,
        description=description,
        calendar=calendars[Owner()],
        resources=tuple(replace(it, calendar=calendars[Owner(resource=at)]) for at, it in enumerate(resources)),
        now=now,
        fixed=fixed,
        printed_columns=printed,
    )


def _read_settings(book: Book) -> dict[str, Record]:
    """Checks the workbook as a whole, and sets its clock."""
    for name in (form.PLAN, form.ORDERS, form.STAGES):
        if name not in book.tables:
            raise ProblemError(tr("The sheet '{sheet}' is missing.").format(sheet=name))
    for table in (*book.tables.values(), *book.changeovers):
        if table.sheet.cut_short:
            book.findings.fault(
                Place(table.sheet), tr("It has more jobs than the limit of {limit:,}.").format(limit=MAX_JOBS)
            )
    settings = {fold(cell_text(record.cell("Setting"))): record for record in book.records(form.PLAN)}
    if "format" in settings and fold(settings["format"].name("Value") or "") != form.FORMAT:
        message = tr("This version reads '{format}' only. A file from a newer version needs that version.")
        raise ProblemError(message.format(format=form.FORMAT))
    if "start" in settings and (start := settings["start"].read("Value", settings["start"].date)):
        record = settings.get("unit", settings["start"])
        with book.findings.blamed(record.place("Value")):
            word = fold(record.name("Value") or "")
            book.clock = Clock(start.moment, UNIT_OF_WORD.get(word, word))
    return settings


def _printed_columns(setting: Record | None) -> tuple[str, ...] | None:
    if setting is None:
        return None
    return () if setting.cell("Value") == form.NONE else setting.names("Value")


def _with_calendars(stage: Stage, index: int, calendars: dict[Owner, Calendar]) -> Stage:
    machines = tuple(replace(it, calendar=calendars[Owner(index, number)]) for number, it in enumerate(stage.machines))
    return replace(stage, machines=machines, calendar=calendars[Owner(index)])
