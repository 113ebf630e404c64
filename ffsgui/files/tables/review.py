"""Checks that a mapping is complete, and says what it leaves out."""

from collections.abc import Sequence

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.clues import holds_amounts
from ffsgui.files.tables.findings import Findings, Place, listed
from ffsgui.files.tables.mapping import ORDER_KINDS, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.stage_headers import names_a_process
from ffsgui.files.tables.table import NO_HEADER
from ffsgui.files.tables.vocabulary import fold, read_header
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_JOBS, MAX_STAGES


def check_mappings(mappings: Sequence[Mapping], findings: Findings) -> None:
    lists = [it for it in mappings if it.kind in ORDER_KINDS]
    if not any(it.table.rows and not it.is_routing for it in lists):
        findings.fault(None, tr("No jobs were found. They need a row of headers, and a row for each job."))
        return
    for mapping in mappings:
        if cause := _lack(mapping):
            findings.fault(Place(mapping.table.sheet), cause, tr("Name columns with --map ROLE=COLUMN."))
        if mapping.kind is not Kind.IGNORE:
            _check_size(mapping, findings)
            _check_row_lengths(mapping, findings)
    roles = {role for it in mappings for role in it.roles}
    place = Place(lists[0].table.sheet)
    has_times = any(it.columns(*WORK_ROLES) for it in lists)
    divides = any(it.columns(Role.PIECE_TIME, Role.SPEED) for it in (lists if has_times else mappings))
    if divides and Role.QUANTITY not in roles:
        cause = tr("A speed or a time per piece needs a column of quantities.")
        findings.fault(place, cause, tr("Name it with --map quantity=COLUMN."))
    elif not divides and not has_times:
        cause = tr("No column of processing times was found.")
        if Role.QUANTITY in roles:
            cause = tr("There are quantities, but neither processing times nor machine speeds.")
        findings.fault(place, cause, tr("Name one for each stage with --map time=COLUMN."))
    elif not divides and Role.QUANTITY in roles:
        findings.note(tr("The quantities were not used, since the times are those of whole jobs."))


def _lack(mapping: Mapping) -> str:
    roles = set(mapping.roles)
    if mapping.kind is Kind.OPERATIONS and not (roles & {Role.ID, Role.PRODUCT} and roles & {Role.STAGE, Role.MACHINE}):
        return tr("A list of operations needs a column for the job and one for the stage.")
    if mapping.kind is Kind.MACHINES and not roles & {Role.STAGE, Role.MACHINE}:
        return tr("A list of machines needs a column for the machine or the stage.")
    if mapping.kind is Kind.PAIRS and not roles >= {Role.TO, Role.SETUP}:
        return tr("A list of setups needs a column for what they lead to, and one for the time.")
    if mapping.kind is Kind.MATRIX and Role.SETUP not in roles:
        return tr("A table of setups needs columns of times.")
    return ""


def _check_size(mapping: Mapping, findings: Findings) -> None:
    table = mapping.table
    if table.sheet.cut_short or (mapping.kind is Kind.ORDERS and len(table.rows) > 2 * MAX_JOBS):
        findings.fault(Place(table.sheet), tr("It has more jobs than the limit of {limit:,}.").format(limit=MAX_JOBS))
    if mapping.kind is not Kind.ORDERS:
        return
    if len(mapping.columns(*WORK_ROLES)) > MAX_STAGES:
        message = tr("{count:,} stages are more than the limit of {limit:,}.")
        findings.fault(Place(table.sheet), message.format(count=len(mapping.columns(*WORK_ROLES)), limit=MAX_STAGES))
        return
    seen = set()
    for column, role in enumerate(mapping.roles):
        name = fold(table.headers[column])
        if name and name in seen and mapping.roles[list(map(fold, table.headers)).index(name)] != Role.IGNORE:
            cause = tr("Two columns are headed '{name}'. Rename or remove one.").format(name=table.headers[column])
            if role in WORK_ROLES or table.column(column) != table.column(list(map(fold, table.headers)).index(name)):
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
        if any(cell is not None for cell in row[width:]):
            message = tr("The row has more cells than the header. Put quotes around a value that holds '{sign}'.")
            findings.fault(Place(sheet, line, width), message.format(sign=sheet.delimiter.replace("\t", "→")))
        elif len(row) < width and full and set(mapping.roles[len(row) :]) - {Role.IGNORE} and not table.sideways:
            if sheet.delimiter != " " and full < len(lines) - 1:
                continue  # some programs leave out empty cells at the end of every row
            findings.fault(Place(sheet, line, len(row)), tr("The row has fewer cells than the header."))


def note_unused(mappings: Sequence[Mapping], findings: Findings) -> None:
    if sheets := [it.table.sheet.name for it in mappings if it.kind is Kind.IGNORE]:
        findings.note(tr("Ignored sheets: {sheets}.").format(sheets=listed(sheets)))
    _note_unread_jobs(mappings, findings)
    for mapping in (it for it in mappings if it.kind is not Kind.IGNORE):
        table = mapping.table
        for note in table.sheet.notes:
            findings.note(note)
        if columns := [table.column_name(column) for column in mapping.columns(Role.IGNORE)]:
            message = tr("Ignored columns of '{sheet}': {columns}.")
            findings.note(message.format(sheet=table.sheet.name, columns=listed(columns, 100)))
        if table.skipped:
            message = tr("In '{sheet}', these rows were skipped as totals, headings or remarks: {lines}.")
            if table.sideways:
                message = tr("In '{sheet}', these columns were skipped as totals or remarks: {lines}.")
            findings.note(message.format(sheet=table.sheet.name, lines=listed([*map(table.line_name, table.skipped)])))
        if table.header_row == NO_HEADER:
            findings.note(tr("'{sheet}' has no row of headers.").format(sheet=table.sheet.name))
        if mapping.kind in ORDER_KINDS:
            _note_priority(mapping, findings)
            _note_doubtful_stages(mapping, findings)
            _note_guesses(mapping, findings)


def _note_unread_jobs(mappings: Sequence[Mapping], findings: Findings) -> None:
    """Another week's sheet may be work to come, or work that is done."""
    headers = [it.table.headers for it in mappings if it.kind in ORDER_KINDS]
    unread = (it.table for it in mappings if it.kind is Kind.IGNORE and it.table.headers in headers)
    if sheets := [table.sheet.name for table in unread if table.rows and not table.sheet.hidden]:
        findings.note(
            tr("These sheets list jobs too, and are not in the plan: {sheets}.").format(sheets=listed(sheets))
        )


def _note_doubtful_stages(mapping: Mapping, findings: Findings) -> None:
    table, of_machines = mapping.table, mapping.machine_columns()
    guessed = (column for column in mapping.columns(Role.TIME, Role.PIECE_TIME) if column not in mapping.route)
    headers = [of_machines[column][0] if column in of_machines else table.headers[column] for column in guessed]
    headers = list(dict.fromkeys(headers))
    if len(headers) == 1 and read_header(headers[0]).role:
        return
    if doubtful := [text for text in headers if _is_doubtful(text)]:
        message = tr("Check that these columns of numbers are processing times: {columns}.")
        findings.note(message.format(columns=listed(doubtful)))


def _note_guesses(mapping: Mapping, findings: Findings) -> None:
    table = mapping.table
    for column in mapping.columns(Role.DUE):
        if read_header(table.headers[column]).role is not Role.DUE and len(table.headers[column]) > 1:
            findings.note(tr("Column '{column}' gives the due dates.").format(column=table.column_name(column)))
    for column in mapping.columns(Role.FAMILY):
        beside_stages = len(mapping.columns(Role.TIME)) > 1 and {column - 1, column + 1} & {*mapping.columns(Role.TIME)}
        if beside_stages and holds_amounts(table, column):
            message = tr("The numbers in column '{column}' were read as families, not as times.")
            findings.note(message.format(column=table.column_name(column)))
    for column in mapping.columns(Role.ORDER_LINE):
        message = tr("Each line of an order is a job, named with its number from column '{column}'.")
        findings.note(message.format(column=table.column_name(column)))
    if mapping.is_routing and Role.PIECE_TIME in mapping.roles:
        message = tr("The times of '{sheet}' were read as per piece, and multiplied by each job's quantity.")
        findings.note(message.format(sheet=table.sheet.name))
    elif mapping.is_routing and mapping.columns(*WORK_ROLES):
        findings.note(tr("Each job takes its product's times from '{sheet}'.").format(sheet=table.sheet.name))


def _is_doubtful(header: str) -> bool:
    """Even a unit leaves doubt: 'Labour hours' is a time, and no stage."""
    subject = read_header(header).subject
    if read_header(header).role is Role.SETUP:
        return True
    return len(subject) > 1 and any(map(str.isalpha, subject)) and not names_a_process(subject)


def _note_priority(mapping: Mapping, findings: Findings) -> None:
    for column in mapping.columns(Role.IGNORE):
        name = mapping.table.headers[column]
        if read_header(name).role is Role.PRIORITY and not mapping.columns(Role.WEIGHT, Role.PRIORITY):
            findings.note(tr("Column '{column}' was not used, so all jobs weigh the same.").format(column=name))
