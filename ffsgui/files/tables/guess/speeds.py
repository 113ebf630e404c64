"""Guesses how a list of machines goes with the jobs: the speed, the quantity that it divides, and what may run."""

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import MOST_COLUMNS, holds_amounts, holds_yes_or_no
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.stage_headers import names_a_process
from ffsgui.files.tables.headers.vocabulary import counted_in, fold, plain_words, read_header
from ffsgui.files.tables.mapping import ORDER_KINDS, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.model.typed_text import UNIT_OF_WORD


def with_speeds(mappings: list[Mapping]) -> list[Mapping]:
    """Where nothing else gives times, the machines' 'Capacity' or 'Output' is their speed."""
    if any(it.gives_speeds or (it.kind in ORDER_KINDS and it.columns(*WORK_ROLES)) for it in mappings):
        return mappings
    return [_with_speed(it) if it.kind is Kind.MACHINES else it for it in mappings]


def _with_speed(machines: Mapping) -> Mapping:
    found = [column for column, said in _amounts(machines, Role.IGNORE).items() if said & words.OUTPUT]
    return machines.with_role(found[0], Role.SPEED, Reason.ONLY_CANDIDATE) if len(found) == 1 else machines


def with_quantity(orders: Mapping, machines: list[Mapping], is_named: bool) -> Mapping:
    """The speeds of the `machines` call for a quantity. Other numbers under unknown headers are then no times."""
    headers = orders.table.headers
    unknown = [column for column in orders.columns(Role.TIME) if read_header(headers[column]).role is None]
    if not is_named and sum(names_a_process(headers[column]) for column in unknown) > 1:
        return orders
    quantity = orders.column(Role.QUANTITY) if is_named else _likeliest_quantity(orders, machines)
    for column in unknown if quantity is not None or len(unknown) == 1 else ():
        orders = orders.without(column)
    if quantity is None or orders.roles[quantity] is Role.QUANTITY:
        return orders
    is_unknown = read_header(headers[quantity]).role is None
    return orders.with_role(quantity, Role.QUANTITY, Reason.ONLY_CANDIDATE if is_unknown else Reason.OTHER_SHEET)


def _likeliest_quantity(orders: Mapping, machines: list[Mapping]) -> int | None:
    rates = (it.table.headers[column] for it in machines for column in it.columns(Role.SPEED, Role.PIECE_TIME))
    counted = set().union(*map(counted_in, rates)) - (UNIT_OF_WORD.keys() - {"m"})
    measures = next((it for it in words.MEASURED_IN if it & counted), counted)
    amounts = _amounts(orders, Role.QUANTITY, Role.IGNORE, Role.TIME)
    roles = {column: read_header(orders.table.headers[column]).role for column in amounts}
    amounts = {column: said for column, said in amounts.items() if roles[column] is not Role.TIME}
    likeliest_first = (
        [column for column, said in amounts.items() if said & measures],
        [column for column, said in amounts.items() if said & words.SURFACE and not measures],
        orders.columns(Role.QUANTITY),
        [column for column in amounts if roles[column] is None],
        [column for column, said in amounts.items() if said & words.SIZES],
    )
    return next((columns[0] for columns in likeliest_first if len(columns) == 1), None)


def _amounts(mapping: Mapping, *roles: Role) -> dict[int, set[str]]:
    """The words over the columns of numbers that have one of the roles, unless they are about money."""
    table = mapping.table
    said = {column: set(plain_words(table.headers[column])) for column in mapping.columns(*roles)[:MOST_COLUMNS]}
    return {column: it for column, it in said.items() if not it & words.MONEY and holds_amounts(table, column)}


def with_ticked_products(machines: Mapping, mappings: list[Mapping]) -> Mapping:
    """Ticks under the names of products or families say what each machine may run."""
    lists = (it for it in mappings if it.lists_jobs)
    names = {
        name for it in lists for column in it.columns(Role.FAMILY, Role.PRODUCT) for name in it.table.labels(column)
    }
    table = machines.table
    for column in machines.columns(Role.IGNORE)[:MOST_COLUMNS]:
        is_ticked = holds_yes_or_no(table, column) or not table.filled_columns[column]
        if fold(table.headers[column]) in names and is_ticked and machines.reasons[column] is Reason.UNUSED:
            machines = machines.with_role(column, Role.ALLOWED, Reason.OTHER_SHEET)
    return machines
