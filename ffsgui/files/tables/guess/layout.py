"""Guesses what one sheet holds."""

import re

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import (
    holds_amounts,
    label_column,
    numbers_production_orders,
)
from ffsgui.files.tables.guess.orientation import reads_better_turned
from ffsgui.files.tables.guess.roles import guess_roles
from ffsgui.files.tables.guess.state import Forced
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.modifier_words import SETTINGS
from ffsgui.files.tables.headers.stage_headers import is_numbered_stage, names_a_process
from ffsgui.files.tables.headers.vocabulary import fold, header_words, is_known, plain_words, read_header
from ffsgui.files.tables.locate.table import NO_HEADER, Table, find_header_row, find_table
from ffsgui.files.tables.mapping import WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.sheets.sheet import Sheet, is_numeric

NamedColumns = tuple[tuple[Role, str], ...]


_SHOP_WORDS = {"machine", "machines", "maquina", "maquinas", "resources", "recursos", "stages", "etapas", "shop"}
_ONLY_OF_ORDERS = (Role.DUE, Role.RELEASE, Role.WEIGHT, Role.PRIORITY)

_VAGUE_ID = read_header("name").rank  # from here on, a header could as well name machines


def guess_sheet(sheet: Sheet, named: NamedColumns = ()) -> Mapping:
    table = find_table(sheet, find_header_row(sheet))
    if _is_matrix(table) and not any(role is Role.TIME for role in forced_roles(table, named).values()):
        return guess_roles(find_table(sheet, table.header_row, True) if _rows_come_next(table) else table, Kind.MATRIX)
    turned = find_table(sheet, table.header_row, sideways=True) if len(table.rows) < 200 else None
    if turned and reads_better_turned(turned, table, _hits(turned, named) - _hits(table, named)):
        table = turned
    elif _lacks_header(table):
        table = find_table(sheet, NO_HEADER)
    forced = forced_roles(table, named)
    return guess_roles(table, guess_kind(table, forced), forced)


def forced_roles(table: Table, named: NamedColumns) -> Forced:
    """The named columns that this table has, in the order given."""
    found = ((find_column(table, name), role) for role, name in named)
    return {column: role for column, role in found if column is not None}


def _hits(table: Table, named: NamedColumns) -> int:
    return sum(column > 0 for column in forced_roles(table, named))


def find_column(table: Table, name: str) -> int | None:
    spellings = (fold, plain_words, lambda text: fold(read_header(text).subject or text))
    for spell in spellings:
        wanted = spell(name)
        for column, header in enumerate(table.headers):
            if header and wanted and spell(header) == wanted:
                return column
    return None


def guess_kind(table: Table, forced: Forced) -> Kind:
    headers, roles = [read_header(text) for text in table.headers], _header_roles(table, forced)
    names_orders = Role.ID in forced.values() or any(it.role is Role.ID and it.rank < _VAGUE_ID for it in headers)
    names_orders = names_orders or (bool(roles) and numbers_production_orders(table, 0))
    of_orders = names_orders or any(role in _ONLY_OF_ORDERS for role in roles)
    if not table.rows:
        return Kind.ORDERS if names_orders else Kind.IGNORE
    if not of_orders and not forced and _lists_settings(table):
        return Kind.IGNORE
    if not of_orders and ((Role.FROM in roles and Role.TO in roles) or _has_shape_of_pairs(table)):
        return Kind.PAIRS
    if read_header(table.sheet.name).role is Role.SETUP and roles == [Role.FAMILY, Role.TIME]:
        return Kind.PAIRS
    only_setups = Role.SETUP in roles and set(roles) <= {Role.SETUP, Role.FAMILY, Role.TO, Role.STAGE}
    if not of_orders and only_setups and {Role.FAMILY, Role.TO} & set(roles):
        return Kind.PAIRS
    if not of_orders and _lists_machines(table, roles):
        return Kind.MACHINES
    if lists_operations(table, forced):
        return Kind.OPERATIONS
    has_amounts = any(holds_amounts(table, column) for column in range(min(100, len(roles))))
    return Kind.ORDERS if of_orders or has_amounts else Kind.IGNORE


def _lists_settings(table: Table) -> bool:
    """'Parameter, Value'."""
    return len(table.headers) < 5 and any(
        header_words(text) & SETTINGS for text in (table.sheet.name, *table.headers[:1])
    )


def _header_roles(table: Table, forced: Forced) -> list[Role | None]:
    headers = enumerate(table.headers)
    roles = [None if is_numbered_stage(text) else forced.get(at, read_header(text).role) for at, text in headers]
    return [Role.ID, *roles[1:]] if roles and numbers_production_orders(table, 0) else roles


def _is_matrix(table: Table) -> bool:
    labels = label_column(table)
    if labels is None or read_header(table.headers[labels]).role in (Role.STAGE, Role.MACHINE):
        return False
    return any(is_numeric(cell) for row in table.rows[:3] for cell in row[1:])


def _rows_come_next(matrix: Table) -> bool:
    """The corner says 'To \\ From' or 'To ↓'."""
    rows, *columns = re.split(r"[\\↓]", matrix.headers[0])
    return bool(columns) and words.TO_WORDS.issuperset(plain_words(rows)[:1] or [""]) and "→" not in rows


def _lacks_header(table: Table) -> bool:
    """The first row is like the others. Stages may be numbered 1, 2, 3 though."""
    corner, *rest = table.headers or [""]
    numbers = [text for text in rest if text and is_numeric(text)]
    if (
        not corner
        or is_known(corner)
        or corner.lower() in ("id", "#", "no", "j")
        or len(numbers) < max(1, len(rest) / 2)
    ):
        return False
    return is_numeric(corner) or numbers != [str(number) for number in range(1, len(numbers) + 1)]


def _has_shape_of_pairs(table: Table) -> bool:
    if len(table.headers) < 3 or not holds_amounts(table, 2) or holds_amounts(table, 0):
        return False
    before, after = set(table.labels(0)), set(table.labels(1))
    return len(before & after) >= max(2, len(after) * 0.6)


def _lists_machines(table: Table, roles: list[Role | None]) -> bool:
    by_name = bool(_SHOP_WORDS.intersection(plain_words(table.sheet.name)))
    if Role.MACHINE in roles or Role.STAGE in roles:
        has_work = Role.TIME in roles or Role.QUANTITY in roles
        repeats = Role.ID in roles and len(set(table.labels(roles.index(Role.ID)))) < len(table.rows)
        return by_name or Role.COUNT in roles or not (has_work or repeats)
    return (by_name and len(roles) <= 3) or (Role.SPEED in roles and Role.QUANTITY not in roles)


def _differ_by_row(table: Table, key: int, mapping: Mapping) -> bool:
    """Rows of one job that have the same times are its components, not its operations."""
    times = zip(*map(table.names, [key, *mapping.columns(*WORK_ROLES)]), strict=True)
    return len(set(times)) > len(set(table.names(key)))


def _names_steps(table: Table, column: int) -> bool:
    """Stages come again from job to job, which the lines of orders do not."""
    names = table.labels(column)
    return len(set(names)) <= 0.75 * len(names) or any(map(names_a_process, names[:20]))


def lists_operations(table: Table, forced: Forced) -> bool:
    roles = _header_roles(table, forced)
    if sum(role in WORK_ROLES for role in forced.values()) > 1:
        return False
    if Role.STAGE in forced.values():
        return True
    mapping = guess_roles(table, Kind.OPERATIONS, forced)
    key = mapping.column(Role.ID)
    place = next((it for it in map(mapping.column, (Role.STAGE, Role.MACHINE)) if it is not None), None)
    if key is None or place is None:
        return False
    if Role.STAGE not in roles and not mapping.columns(*WORK_ROLES, Role.QUANTITY):
        return False
    has_steps = Role.STEP in roles or _names_steps(table, place)
    if not {Role.STAGE, Role.MACHINE} & set(roles) and not (has_steps and _differ_by_row(table, key, mapping)):
        return False
    orders = len(set(table.labels(key)))
    operations = len(set(zip(table.names(key), table.names(place), strict=True)))
    as_orders = guess_roles(table, Kind.ORDERS, forced)
    subjects = [read_header(table.headers[column]).subject for column in as_orders.columns(*WORK_ROLES)]
    if (Role.ORDER_LINE in as_orders.roles and Role.STAGE not in roles) or sum(map(names_a_process, subjects)) > 1:
        return False
    if Role.STAGE in roles:
        places = zip(*map(table.names, [key, *mapping.columns(Role.STEP, Role.MACHINE)]), strict=True)
        has_alternatives = len(set(places)) > orders and all(table.names(key))
        is_by_job = Role.MACHINE in as_orders.roles or len(as_orders.columns(*WORK_ROLES)) > 1
        return operations > orders or has_alternatives or not is_by_job
    return orders <= operations * 0.7  # a few repeats are mistakes
