"""Checks that a mapping is complete."""

from collections.abc import Sequence
from pathlib import Path

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, Place
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.mapping import ORDER_KINDS, PROGRESS_ROLES, UNPLANNED_ROLES, WORK_ROLES, Kind, Mapping
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_JOBS, MAX_STAGES

_ORDER_FACTS = (
    *WORK_ROLES,
    Role.QUANTITY,
    Role.PRODUCT,
    Role.DUE,
    Role.RELEASE,
    Role.WEIGHT,
    Role.PRIORITY,
    Role.FAMILY,
)


def check_mappings(mappings: Sequence[Mapping], findings: Findings, updating: bool) -> None:
    """An update needs no times, since the open problem has some, and no jobs if it has progress."""
    lists = [it for it in mappings if it.kind in ORDER_KINDS]
    only_progress = not lists and any(it.kind is Kind.PROGRESS for it in mappings)
    if not any(it.table.rows and not it.is_routing for it in lists) and not only_progress:
        findings.fault(None, tr("No jobs were found. They need a row of headers, and a row for each job."))
        return
    for mapping in mappings:
        if cause := _lack(mapping):
            findings.fault(Place(mapping.table.sheet), cause, tr("Name columns with --map ROLE=COLUMN."))
        if mapping.kind is not Kind.IGNORE:
            _check_size(mapping, findings)
            _check_row_lengths(mapping, findings)
    if only_progress:
        return
    roles = {role for it in mappings for role in it.roles}
    place = Place(lists[0].table.sheet)
    if updating and roles.isdisjoint(_ORDER_FACTS):
        cause = tr("The list says neither what is to be made nor what is done.")
        findings.fault(place, cause, tr("Name columns with --map ROLE=COLUMN."))
    has_times = any(it.columns(*WORK_ROLES) for it in lists)
    divides = any(it.columns(Role.PIECE_TIME, Role.SPEED) for it in (lists if has_times else mappings))
    if divides and Role.QUANTITY not in roles:
        cause = tr("A speed or a time per piece needs a column of quantities.")
        findings.fault(place, cause, tr("Name it with --map quantity=COLUMN."))
    elif not divides and not has_times and not updating:
        cause = tr("No column of processing times was found.")
        if Role.QUANTITY in roles:
            cause = tr("There are quantities, but neither processing times nor machine speeds.")
        findings.fault(place, cause, tr("Name one for each stage with --map time=COLUMN."))


def check_every_file_is_used(paths: Sequence[Path], mappings: Sequence[Mapping]) -> None:
    for path in paths if len(paths) > 1 else ():
        if all(it.kind is Kind.IGNORE for it in mappings if it.table.sheet.file == str(path)):
            raise ProblemError(tr("{path}: No jobs, machines or setups of this problem were found.").format(path=path))


def _lack(mapping: Mapping) -> str:
    roles = set(mapping.roles)
    if mapping.kind is Kind.OPERATIONS and not (roles & {Role.ID, Role.PRODUCT} and roles & {Role.STAGE, Role.MACHINE}):
        return tr("A list of operations needs a column for the job and one for the stage.")
    if mapping.kind is Kind.MACHINES and not roles & {Role.STAGE, Role.MACHINE}:
        return tr("A list of machines needs a column for the machine or the stage.")
    if mapping.kind is Kind.PAIRS and not roles >= {Role.TO, Role.SETUP}:
        return tr("A list of setups needs a column for what they lead to, and one for the time.")
    if mapping.kind is Kind.PROGRESS and not (Role.ID in roles and roles.intersection(PROGRESS_ROLES)):
        return tr("A list of progress needs a column for the job, and one that says how far it has come.")
    if mapping.kind is Kind.MATRIX and Role.SETUP not in roles:
        return tr("A table of setups needs columns of times.")
    return ""


def _check_size(mapping: Mapping, findings: Findings) -> None:
    table = mapping.table
    if table.sheet.cut_short or (
        mapping.kind is Kind.ORDERS and len(set(table.labels(mapping.key or 0))) > 2 * MAX_JOBS
    ):
        findings.fault(Place(table.sheet), tr("It has more jobs than the limit of {limit:,}.").format(limit=MAX_JOBS))
    if mapping.kind is not Kind.ORDERS or Role.ROUTE in mapping.roles:
        return
    if len(mapping.columns(*WORK_ROLES)) > MAX_STAGES:
        message = tr("{count:,} stages are more than the limit of {limit:,}.")
        findings.fault(Place(table.sheet), message.format(count=len(mapping.columns(*WORK_ROLES)), limit=MAX_STAGES))
        return
    seen = set()
    for column, role in enumerate(mapping.roles):
        name = fold(table.headers[column])
        if name and name in seen and mapping.roles[list(map(fold, table.headers)).index(name)] not in UNPLANNED_ROLES:
            cause = tr("Two columns are headed '{name}'. Rename or remove one.").format(name=table.headers[column])
            differs = table.column(column) != table.column(list(map(fold, table.headers)).index(name))
            if role in WORK_ROLES or (differs and role is not Role.UNIT):
                findings.fault(table.place(None, column), cause)
        seen.add(name)


def _check_row_lengths(mapping: Mapping, findings: Findings) -> None:
    """In a text file, a stray separator shifts every cell after it."""
    table, sheet = mapping.table, mapping.table.sheet
    if not sheet.delimiter or table.header_row not in sheet.rows:
        return
    width = len(sheet.rows[table.header_row])
    lines = table.positions if table.sideways else table.lines
    full = sum(len(sheet.rows[line]) >= width for line in lines)
    for line in lines:
        row = sheet.rows[line]
        if len(row) > width and any(cell is not None for cell in row[width:]):
            message = tr("The row has more cells than the header. Put quotes around a value that holds '{sign}'.")
            findings.fault(Place(sheet, line, width), message.format(sign=sheet.delimiter.replace("\t", "→")))
        elif len(row) < width and full and set(mapping.roles[len(row) :]) - {*UNPLANNED_ROLES} and not table.sideways:
            if sheet.delimiter != " " and full < len(lines) - 1:
                continue  # some programs leave out empty cells at the end of every row
            findings.fault(Place(sheet, line, len(row)), tr("The row has fewer cells than the header."))
