"""Says what the mappings leave out, and which of their guesses deserve a look."""

from collections.abc import Sequence

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.guess.clues import holds_amounts, holds_percentages
from ffsgui.files.tables.headers.stage_headers import is_position, names_a_process
from ffsgui.files.tables.headers.vocabulary import read_header
from ffsgui.files.tables.locate.table import NO_HEADER
from ffsgui.files.tables.mapping import AMOUNTS_DONE, ORDER_KINDS, UNPLANNED_ROLES, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.model.language import tr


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
        if columns := [table.column_name(column) for column in mapping.columns(Role.DETAIL)]:
            message = tr("Columns of '{sheet}' that are kept as text, and ignored in planning: {columns}.")
            findings.note(message.format(sheet=table.sheet.name, columns=listed(columns, 100)))
        if table.skipped:
            message = tr("In '{sheet}', these rows were skipped as totals, headings or remarks: {lines}.")
            if len(table.skipped) == 1:
                message = tr("In '{sheet}', row {lines} was skipped as a total, a heading or a remark.")
            if table.sideways:
                message = tr("In '{sheet}', these columns were skipped as totals or remarks: {lines}.")
            findings.note(message.format(sheet=table.sheet.name, lines=listed([*map(table.line_name, table.skipped)])))
        if table.header_row == NO_HEADER:
            findings.note(tr("'{sheet}' has no row of headers.").format(sheet=table.sheet.name))
        if mapping.kind in ORDER_KINDS:
            _note_priority(mapping, findings)
            _note_doubtful_stages(mapping, findings)
            _note_guesses(mapping, findings)
        _note_modifiers(mapping, findings)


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
    if mapping.is_routing and Role.PIECE_TIME in mapping.roles and Role.BASE_QUANTITY not in mapping.roles:
        message = tr("The times of '{sheet}' were read as per piece, and multiplied by each job's quantity.")
        findings.note(message.format(sheet=table.sheet.name))
    elif mapping.is_routing and mapping.columns(*WORK_ROLES):
        findings.note(tr("Each job takes its product's times from '{sheet}'.").format(sheet=table.sheet.name))


def _note_modifiers(mapping: Mapping, findings: Findings) -> None:
    messages = {
        Role.BASE_QUANTITY: tr("Each time is for the quantity in column '{column}'."),
        Role.FIXED_TIME: tr("Column '{column}' tells the times that do not depend on the quantity."),
        Role.EFFICIENCY: tr("The times were divided by the efficiency in column '{column}'."),
        Role.TRANSFER: tr("Column '{column}' is the time that passes before a job reaches its next stage."),
        Role.ALLOWED: tr("Column '{column}' says what each machine may run."),
        Role.AFTER: tr("Column '{column}' names the jobs that must be complete first."),
        **dict.fromkeys(AMOUNTS_DONE, tr("Column '{column}' says how much is done. Only the rest is planned.")),
    }
    for column in mapping.columns(Role.SPEED):
        if read_header(mapping.table.headers[column]).unit == "days":
            message = tr("A day in column '{column}' is 24 hours of work. For shorter days, give the speed per hour.")
            findings.note(message.format(column=mapping.table.column_name(column)))
    for column in mapping.columns(*messages) if mapping.kind is not Kind.PROGRESS else ():
        findings.note(messages[mapping.roles[column]].format(column=mapping.table.column_name(column)))
    for column in mapping.columns(Role.IGNORE) if mapping.kind is Kind.MACHINES else ():
        if mapping.reasons[column] is Reason.UNUSED and holds_percentages(mapping.table, column):
            message = tr("Column '{column}' does not change the times. If it should, make it the efficiency.")
            findings.note(message.format(column=mapping.table.column_name(column)))
    if hidden := [mapping.table.column_name(it) for it in range(len(mapping.roles)) if mapping.table.is_hidden(it)]:
        message = tr("In '{sheet}', these columns are hidden: {columns}.")
        findings.note(message.format(sheet=mapping.table.sheet.name, columns=listed(hidden)))


def _is_doubtful(header: str) -> bool:
    """Even a unit leaves doubt: 'Labour hours' is a time, and no stage."""
    subject = read_header(header).subject
    if is_position(header):
        return False
    if read_header(header).role is Role.SETUP:
        return True
    return len(subject) > 1 and any(map(str.isalpha, subject)) and not names_a_process(subject)


def _note_priority(mapping: Mapping, findings: Findings) -> None:
    for column in mapping.columns(*UNPLANNED_ROLES):
        name = mapping.table.headers[column]
        if read_header(name).role is Role.PRIORITY and not mapping.columns(Role.WEIGHT, Role.PRIORITY):
            findings.note(tr("Column '{column}' was not used, so all jobs weigh the same.").format(column=name))
