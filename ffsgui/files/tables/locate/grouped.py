"""Gives a column of machines to lists of jobs that name them in headings, or have a sheet for each."""

from dataclasses import replace

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.headers.stage_headers import machine_in_heading
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.mapping import Kind, Mapping
from ffsgui.files.tables.sheets.sheet import Sheet, cell_text, filled

_HEADER = "Machine"  # not translated, since corrections are remembered by the headers


def sheets_by_machine(mappings: list[Mapping]) -> dict[Sheet, Sheet]:
    """The sheets that need the column, each with its replacement."""
    lists = (it for it in mappings if it.kind is Kind.ORDERS and Role.ID in it.roles and Role.MACHINE not in it.roles)
    lists_of_machines = [it for it in lists if _has_room(it.table)]
    machines = {it.table: names for it in lists_of_machines if (names := _headings(it.table))}
    named = [it for it in lists_of_machines if machine_in_heading(it.table.sheet.name)]
    if _share_out_the_jobs(named):
        machines |= {it.table: [machine_in_heading(it.table.sheet.name)] * len(it.table.rows) for it in named}
    return {table.sheet: _with_column(table, names) for table, names in machines.items()}


def _has_room(table: Table) -> bool:
    """A column cannot be added where cells lie beyond the header's end."""
    header = table.sheet.rows.get(table.header_row, [])
    return bool(table.rows) and not table.sideways and table.positions[-1] < len(header)


def _headings(table: Table) -> list[str]:
    """Each job's machine, if every job stands below a heading that names one, and there are several."""
    names, machine, jobs = [], "", set(table.lines)
    for line, row in table.sheet.rows.items() if table.skipped else ():
        if line in jobs:
            names.append(machine)
        elif filled(row) == 1:
            machine = machine_in_heading("".join(map(cell_text, row))) or machine
    return names if all(names) and len(set(names)) > 1 else []


def _share_out_the_jobs(lists: list[Mapping]) -> bool:
    """Sheets that list the same jobs again are stages rather than machines."""
    jobs = [name for it in lists for name in it.table.labels(it.roles.index(Role.ID))]
    headers = {tuple(map(fold, it.table.headers)) for it in lists}
    return len(lists) > 1 and len(headers) == 1 and len(set(jobs)) > 0.7 * len(jobs)


def _with_column(table: Table, machines: list[str]) -> Sheet:
    rows, width = dict(table.sheet.rows), table.positions[-1] + 1
    header = rows[table.header_row]
    cells = {line: _HEADER for line, row in rows.items() if row == header}
    for line, cell in (cells | dict(zip(table.lines, machines, strict=True))).items():
        rows[line] = [*[*rows[line], *[None] * width][:width], cell]
    return replace(table.sheet, rows=rows)
