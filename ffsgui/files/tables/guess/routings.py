"""Finds sheets that give times or families by product, for jobs that only name theirs."""

from collections.abc import Collection
from dataclasses import replace

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import holds_amounts
from ffsgui.files.tables.guess.layout import NamedColumns, forced_roles, lists_operations
from ffsgui.files.tables.guess.roles import guess_roles
from ffsgui.files.tables.guess.state import Forced
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.modifier_words import AMOUNT, BATCH
from ffsgui.files.tables.headers.stage_headers import names_a_stage
from ffsgui.files.tables.headers.vocabulary import counted_in, fold, header_words, plain_words, read_header
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.mapping import ORDER_KINDS, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import Sheet

_KEY_COLUMNS = 3  # a routing names its product in one of the first
_MOST_COLUMNS = 100
_SPEEDS = {"speeds", "rates", "velocidades", "cadencias", "throughputs"}
_MAY_NAME_PRODUCTS = (Role.ID, Role.FAMILY, Role.IGNORE, Role.TIME)


def with_routings(mappings: list[Mapping], named: NamedColumns) -> list[Mapping]:
    """The first list of jobs without times gets those of the first sheet that knows most of its products."""
    has_speeds = any(it.gives_speeds and Role.MACHINE in it.roles for it in mappings)
    for jobs in (it for it in mappings if it.kind is Kind.ORDERS and not _has_times(it)):
        for other in (it for it in mappings if it is not jobs and it.kind in (*ORDER_KINDS, Kind.MACHINES)):
            pair = _join(jobs, other, named)
            if pair and (_has_times(pair[1]) or not has_speeds):
                return [pair[0] if it is jobs else pair[1] if it is other else it for it in mappings]
    return mappings


def with_family_sheet(mappings: list[Mapping], wanted: Collection[Sheet], families: set[str]) -> list[Mapping]:
    """Where the setups are between `families` that no job names, an unused sheet may give each product's."""
    lists = [it for it in mappings if it.kind in ORDER_KINDS]
    named = (it.table.labels(column) for it in lists for column in it.columns(Role.ID, Role.FAMILY, Role.PRODUCT))
    if not families or any(map(families.intersection, named)):
        return mappings
    jobs = next((it for it in lists if Role.ID in it.roles), None)
    for other in (it for it in mappings if it.kind is Kind.IGNORE and it.table.sheet in wanted):
        columns = range(min(_MOST_COLUMNS, len(other.roles)))
        family = next((column for column in columns if families.intersection(other.table.labels(column))), None)
        if jobs and family is not None and (link := _link(jobs, other)):
            sheet = replace(other, kind=Kind.ORDERS).with_role(family, Role.FAMILY, Reason.OTHER_SHEET)
            sheet = sheet.with_role(link[1], Role.PRODUCT, Reason.OTHER_SHEET)
            linked = _naming_products(jobs, link[0])
            linked = linked.without(*linked.columns(Role.FAMILY))
            return [linked if it is jobs else sheet if it is other else it for it in mappings]
    return mappings


def _naming_products(jobs: Mapping, column: int) -> Mapping:
    return jobs if jobs.roles[column] is Role.ID else jobs.with_role(column, Role.PRODUCT, Reason.OTHER_SHEET)


def _has_times(jobs: Mapping) -> bool:
    """Numbers under an unknown header do not count: they may be quantities, or codes."""
    headers = [jobs.table.headers[column] for column in jobs.columns(*WORK_ROLES)]
    return bool(jobs.route) or any(read_header(text).role or names_a_stage(text) for text in headers)


def _join(jobs: Mapping, other: Mapping, named: NamedColumns) -> tuple[Mapping, Mapping] | None:
    is_alike = list(map(fold, jobs.table.headers[1:])) == list(map(fold, other.table.headers[1:]))
    if (
        is_alike
        or Role.ROUTE in (*jobs.roles, *other.roles)
        or Role.DUE in other.roles
        or not (link := _link(jobs, other))
    ):
        return None
    column, key = link
    routing = _routing(other.table, key, named)
    if not routing.columns(*WORK_ROLES):
        return None
    for guessed in (unknown := jobs.columns(*WORK_ROLES)):
        is_quantity = len(unknown) == 1 and Role.QUANTITY not in jobs.roles
        jobs = jobs.with_role(guessed, Role.QUANTITY, Reason.ONLY_CANDIDATE) if is_quantity else jobs.without(guessed)
    jobs = _naming_products(jobs, column)
    if Role.FAMILY in jobs.roles and Role.FAMILY in routing.roles:
        routing = routing.without(routing.roles.index(Role.FAMILY))
    return jobs, _per_piece(routing) if Role.QUANTITY in jobs.roles else routing


def _link(jobs: Mapping, other: Mapping) -> tuple[int, int] | None:
    """The columns of products on both sheets."""
    shares = {}
    for key in range(min(_KEY_COLUMNS, len(other.roles))):
        header = read_header(other.table.headers[key])
        if header.role not in (None, Role.ID, Role.FAMILY, Role.IGNORE):
            continue
        products = set(other.table.labels(key))
        for column, role in enumerate(jobs.roles[:_MOST_COLUMNS]):
            alike = plain_words(jobs.table.headers[column]) == plain_words(other.table.headers[key])
            if role is Role.ID and header.role is not Role.FAMILY:
                continue  # more about the same jobs
            names = alike or header.role is role is Role.FAMILY or not holds_amounts(jobs.table, column)
            if names and role in _MAY_NAME_PRODUCTS and (labels := jobs.table.labels(column)):
                distinct = len(products) if alike else 0  # 'Item' tells more than 'Family'
                shares[column, key] = sum(it in products for it in labels) / len(labels), alike, distinct
    good = [link for link, (share, alike, _) in shares.items() if share > 0.5 or (share and alike)]
    return max(good, key=lambda link: (shares[link][0] > 0.5, *shares[link][1:], shares[link][0]), default=None)


def _routing(table: Table, key: int, named: NamedColumns) -> Mapping:
    forced: Forced = {column: role for column, role in forced_roles(table, named).items() if role is not Role.QUANTITY}
    forced[key] = Role.ID
    kind = Kind.OPERATIONS if lists_operations(table, forced) else Kind.ORDERS
    routing = guess_roles(table, kind, forced)
    routing = _with_title_speeds(routing.with_role(key, Role.PRODUCT, Reason.OTHER_SHEET))
    for column in routing.columns(Role.QUANTITY, Role.IGNORE):
        said = header_words(table.headers[column]) - words.FILLERS
        is_free = Role.BASE_QUANTITY not in routing.roles and routing.reasons[column] is not Reason.CHOSEN
        if (
            is_free
            and said
            and said <= AMOUNT | BATCH
            and routing.columns(Role.TIME)
            and set(table.labels(column)) - {"1"}
        ):
            routing = routing.with_role(column, Role.BASE_QUANTITY, Reason.UNEXPLAINED)
    return routing.without(*routing.columns(Role.QUANTITY))


def _with_title_speeds(routing: Mapping) -> Mapping:
    """On a sheet that is called 'Speeds' or 'Units per hour', numbers without a unit of their own are no times."""
    table = routing.table
    titles = (table.sheet.name, table.title, table.headers[0])
    if any(read_header(text).role is Role.SPEED or header_words(text) & _SPEEDS for text in titles):
        for column in routing.columns(Role.TIME):
            if column not in routing.route and read_header(table.headers[column]).role is not Role.TIME:
                routing = routing.with_role(column, Role.SPEED, Reason.TITLE)
    return routing


def _per_piece(routing: Mapping) -> Mapping:
    """Where jobs have quantities, a product's time is that of one piece, unless the sheet says otherwise."""
    table = routing.table
    for column in routing.columns(Role.TIME):
        is_whole = words.WHOLE_JOB & counted_in(f"{table.headers[column]} {table.title}")
        if column not in routing.route and (not is_whole or Role.BASE_QUANTITY in routing.roles):
            routing = routing.with_role(column, Role.PIECE_TIME, Reason.PER_PIECE)
    return routing
