"""Finds the machines of a job shop: a sheet of them beside the sheet of times, or a column beside each time."""

from collections.abc import Iterator

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import holds_amounts
from ffsgui.files.tables.guess.state import Guess
from ffsgui.files.tables.headers.modifier_words import ROUTE
from ffsgui.files.tables.headers.stage_headers import is_position
from ffsgui.files.tables.headers.vocabulary import fold, header_words, read_header
from ffsgui.files.tables.locate.table import Table, find_table
from ffsgui.files.tables.mapping import Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import cell_text
from ffsgui.model.limits import MAX_STAGES

_ROWS_JUDGED = 200
_OF_MACHINES = ROUTE | {"machine", "machines", "maquina", "maquinas", "routes", "rutas", "sequences"}


def with_route_sheet(mappings: list[Mapping]) -> list[Mapping]:
    """Such a sheet has the jobs and the width of a sheet of times, and its rows list the same few names."""
    for times in (it for it in mappings if it.kind is Kind.ORDERS and Role.ID in it.roles):
        count = len(times.columns(Role.TIME))
        if len(mappings) < 2 or not 1 < count <= MAX_STAGES or _lists_machines(times.table, count):
            continue
        jobs = set(times.table.labels(times.roles.index(Role.ID)))
        for other in (it for it in mappings if it is not times):
            if table := next((it for it in _both_ways(other.table, count) if _fits(it, count, jobs)), None):
                roles = (Role.ID, *[Role.ROUTE] * count, *[Role.IGNORE] * (len(table.headers) - count - 1))
                reasons = tuple(Reason.UNUSED if role is Role.IGNORE else Reason.OTHER_SHEET for role in roles)
                return [Mapping(table, Kind.ORDERS, roles, reasons) if it is other else it for it in mappings]
    return mappings


def mark_route_columns(guess: Guess) -> None:
    """`Machine 1, Time 1, Machine 2, Time 2`: the same few machines stand in every such column."""
    table = guess.table
    roles = [read_header(text).role for text in table.headers[: 2 * MAX_STAGES + 9]]
    machines = [at for at, role in enumerate(roles) if role is Role.MACHINE and is_position(table.headers[at])]
    times = [at for at, role in enumerate(roles) if role is Role.TIME and is_position(table.headers[at])]
    if (
        len(machines) == len(times) > 1
        and len({machine - time for machine, time in zip(machines, times, strict=True)}) == 1
    ):
        names = [set(table.labels(column)) for column in machines]
        rows = [list(filter(None, row)) for row in zip(*map(table.names, machines), strict=True)]
        is_job_shop = len(set().union(*names)) < sum(map(len, names)) and all(len(set(it)) == len(it) for it in rows)
        for column in machines:
            guess.roles[column] = Role.ROUTE if is_job_shop else Role.MACHINE


def _both_ways(table: Table, count: int) -> Iterator[Table]:
    yield table
    if len(table.rows) == count:
        yield find_table(table.sheet, table.header_row, not table.sideways)


def _fits(table: Table, count: int, jobs: set[str]) -> bool:
    """Any further column must hold no numbers."""
    others = range(count + 1, len(table.headers))
    is_as_wide = count < len(table.headers) < count + 5 and not any(holds_amounts(table, it) for it in others)
    return is_as_wide and _lists_machines(table, count) and jobs >= set(table.labels(0))


def _lists_machines(table: Table, count: int) -> bool:
    """By its name, or because each row is the same names in another order."""
    rows = [[fold(cell_text(it)) for it in row[1 : count + 1] if it is not None] for row in table.rows[:_ROWS_JUDGED]]
    names = set().union(*rows)
    if not rows or len(names) > 2 * count:
        return False
    said = header_words(f"{table.sheet.name} {table.title} {table.headers[0]}")
    if said & _OF_MACHINES and not said & {"time", "times", "duration", "durations", "tiempo", "tiempos"}:
        return True
    are_numbers = all(map(str.isdecimal, names))
    counts_up = not are_numbers or sorted(map(int, names)) in (list(range(count)), list(range(1, count + 1)))
    return len(rows) > 1 and counts_up and all(len(set(row)) == len(row) == len(names) for row in rows)
