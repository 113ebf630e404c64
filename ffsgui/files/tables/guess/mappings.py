"""Guesses the mapping of all sheets together, since each says something about the others."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ffsgui.files.garbage_collection import collection_paused
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import listed
from ffsgui.files.tables.guess.evidence import weighed
from ffsgui.files.tables.guess.layout import NamedColumns, find_column, forced_roles, guess_sheet
from ffsgui.files.tables.guess.open_problem import like_open_problem
from ffsgui.files.tables.guess.own_columns import is_plain_quantity, with_details, with_yes_no_stages
from ffsgui.files.tables.guess.progress import guess_progress
from ffsgui.files.tables.guess.roles import guess_roles
from ffsgui.files.tables.guess.route_sheets import with_route_sheet
from ffsgui.files.tables.guess.routings import with_family_sheet, with_routings
from ffsgui.files.tables.guess.second_lists import beside, job_names, unused
from ffsgui.files.tables.guess.speeds import with_quantity, with_speeds, with_ticked_products
from ffsgui.files.tables.guess.stages import with_derived_times, with_preparation_stage
from ffsgui.files.tables.guess.work_done import with_work_done
from ffsgui.files.tables.headers.vocabulary import PARTIAL, fold, plain_words, read_header
from ffsgui.files.tables.locate.grouped import sheets_by_machine
from ffsgui.files.tables.locate.stacked import stacked_tables
from ffsgui.files.tables.locate.table import find_table
from ffsgui.files.tables.mapping import ORDER_KINDS, SETUP_KINDS, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import Sheet, cell_text
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

_ORDER_WORDS = {"orders", "order", "jobs", "pedidos", "ordenes", "trabajos"}


@collection_paused()
def guess_mappings(sheets: Sequence[Sheet], choices: Choices) -> list[Mapping]:
    """A mapping per table. Raises a `ProblemError` if the choices name a sheet or column that is not there."""
    wanted = _wanted_sheets(sheets, choices.sheets)
    progress = [it for sheet in wanted if choices.known and (it := guess_progress(sheet, choices))]
    if not (sheets := [sheet for sheet in sheets if all(it.table.sheet is not sheet for it in progress)]):
        return progress
    wanted = [sheet for sheet in wanted if sheet in sheets]
    parts = {sheet: stacked_tables(sheet) if sheet in wanted else [sheet] for sheet in sheets}
    sheets, wanted = ([part for sheet in group for part in parts[sheet]] for group in (sheets, wanted))
    mappings = [guess_sheet(sheet, choices.columns) for sheet in sheets]
    mappings = [it if it.table.sheet in wanted else unused(it) for it in mappings]
    # The user may have named columns that only a list of progress has.
    named = (it for it in choices.columns if not _only_in(progress, mappings, it[1]))
    context = _Context(replace(choices, columns=tuple(named)), wanted, sheets_by_machine(mappings))
    for step in PASSES:
        mappings = step(mappings, context)
    return [*mappings, *progress]


def _only_in(some: list[Mapping], others: list[Mapping], column: str) -> bool:
    here, there = (any(find_column(it.table, column) is not None for it in group) for group in (some, others))
    return here and not there


class _Context(NamedTuple):
    """`by_machine` has the sheets that need a column of machines, each with its replacement."""

    choices: Choices
    wanted: list[Sheet]
    by_machine: dict[Sheet, Sheet]

    @property
    def named(self) -> set[Role]:
        return {role for role, _ in self.choices.columns}


def _add_machine_columns(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    sheets, named = context.by_machine, context.choices.columns
    return [guess_sheet(sheets[it.table.sheet], named) if it.table.sheet in sheets else it for it in mappings]


def _mark_yes_no_stages(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    known = context.choices.known
    return [with_yes_no_stages(it, mappings, known) if it.lists_jobs else it for it in mappings]


def _follow_open_problem(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    if (known := context.choices.known) is None:
        return mappings
    return [like_open_problem(it, known) if it.lists_jobs else it for it in mappings]


def _mark_work_done(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    return [with_work_done(it, context.choices.known is not None) if it.lists_jobs else it for it in mappings]


def _mark_ticked_products(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    return [with_ticked_products(it, mappings) if it.kind is Kind.MACHINES else it for it in mappings]


def _link_route_sheet(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    return with_route_sheet(mappings)


def _weigh_evidence(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    return [weighed(it, mappings, context.choices.known) for it in mappings]


def _keep_other_columns(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    return [with_details(it) for it in mappings]


def _link_routings(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    return with_routings(mappings, context.choices.columns)


def _choose_main_list(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    """The likeliest list of jobs decides what the other lists are."""
    named = context.choices.columns
    lists = [it for it in mappings if it.lists_jobs]
    if not lists:
        _named_by_letter(mappings[0], mappings, named)
        return mappings
    first = max(lists, key=lambda it: (Role.PRODUCT in it.roles, _likelihood(it, named)))
    main = _turned_to_fit(_named_by_letter(first, mappings, named), _changeover_names(mappings), named)
    mappings = [main if it is first else it for it in mappings]
    for index, mapping in enumerate(mappings):
        if mapping is not main and mapping.lists_jobs and not _only_routes(mapping):
            both_bound = {mapping.table.sheet, main.table.sheet} <= {*context.by_machine.values()}
            mappings[index] = beside(mapping, main, mappings[:index], bool(context.choices.sheets) or both_bound)
    return mappings


def _only_routes(mapping: Mapping) -> bool:
    return Role.ROUTE in mapping.roles and not mapping.columns(*WORK_ROLES)


def _find_missing_times(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    if not any(it.columns(*WORK_ROLES) for it in mappings):
        mappings = [with_derived_times(it) if it.kind in ORDER_KINDS else it for it in mappings]
    return with_speeds(mappings)


def _fit_lists_to_shop(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    return [_fitted(it, mappings, context.named) if it.kind in ORDER_KINDS else it for it in mappings]


def _link_family_sheet(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    if Role.FAMILY in context.named:
        return mappings
    return with_family_sheet(mappings, context.wanted, _changeover_names(mappings))


def _wanted_sheets(sheets: Sequence[Sheet], names: tuple[str, ...]) -> list[Sheet]:
    if not names:
        return [sheet for sheet in sheets if not sheet.hidden] or list(sheets)
    for name in names:
        if not any(fold(sheet.name) == fold(name) for sheet in sheets):
            message = tr("There is no sheet '{name}'. The sheets are: {sheets}.")
            raise ProblemError(message.format(name=name, sheets=listed([sheet.name for sheet in sheets])))
    return [sheet for sheet in sheets if sheet.delimiter or fold(sheet.name) in map(fold, names)]


def _tell_times_from_setups(mappings: list[Mapping], context: _Context) -> list[Mapping]:
    """Jobs 1 to 5 at stages 1 to 5 look like a matrix of changeovers, but for the diagonal."""
    numbered = [it for it in mappings if it.kind is Kind.MATRIX and all(map(str.isdecimal, it.table.headers[1:]))]
    if not numbered or any(it.kind in ORDER_KINDS for it in mappings):
        return mappings
    times = max(numbered, key=_fills_diagonal)
    orders = guess_roles(times.table, Kind.ORDERS, forced_roles(times.table, context.choices.columns))
    return [orders if it is times else it for it in mappings]


def _fills_diagonal(matrix: Mapping) -> bool:
    diagonal = (cell for at, row in enumerate(matrix.table.rows, 1) for cell in row[at : at + 1])
    return any(cell_text(cell).strip("0.,-") for cell in diagonal)


def _likelihood(mapping: Mapping, named: NamedColumns) -> tuple[int, ...]:
    table = mapping.table
    known = sum(read_header(table.headers[column]).rank < PARTIAL for column in mapping.columns(Role.ID, Role.DUE))
    has_work = bool(mapping.columns(*WORK_ROLES, Role.QUANTITY))
    by_name = bool(_ORDER_WORDS.intersection(plain_words(table.sheet.name)))
    return bool(table.rows), len(forced_roles(table, named)), has_work + known, by_name


def _named_by_letter(main: Mapping, mappings: list[Mapping], named: NamedColumns) -> Mapping:
    """A name that is no sheet's header may be a column's letter."""
    table = main.table
    letters = [table.position_name(column) for column in range(len(table.headers))]
    forced: dict[int, Role] = {}
    by_letter = False
    for role, name in named:
        column = find_column(table, name)
        if column is None and not any(find_column(it.table, name) is not None for it in mappings):
            if name.upper() not in letters:
                message = tr("There is no column '{name}'. The columns are: {columns}.")
                raise ProblemError(message.format(name=name, columns=listed([*filter(None, table.headers)], 40)))
            column, by_letter = letters.index(name.upper()), True
        if column in forced and forced[column] is not role:
            raise ProblemError(tr("Column '{name}' is given two roles.").format(name=name))
        if column is not None:
            forced[column] = role
    return guess_roles(table, main.kind, forced) if by_letter else main


def _changeover_names(mappings: list[Mapping]) -> set[str]:
    sheets = (it for it in mappings if it.kind in SETUP_KINDS)
    return {name for it in sheets for column in it.columns(Role.FROM, Role.TO) for name in it.table.labels(column)}


def _turned_to_fit(main: Mapping, names: set[str], named: NamedColumns) -> Mapping:
    """If the changeovers are between what stands in the header, the header holds the jobs."""
    table = main.table
    across = len(names.intersection(map(fold, table.headers[1:])))
    if across > len(table.headers) / 2 and across > len(names.intersection(table.labels(0))):
        turned = find_table(table.sheet, table.header_row, not table.sideways)
        return guess_roles(turned, Kind.ORDERS, forced_roles(turned, named))
    return main


def _fitted(orders: Mapping, mappings: list[Mapping], named: set[Role]) -> Mapping:
    """The changeovers tell which column is the family, and speeds call for a quantity."""
    table, names = orders.table, _changeover_names(mappings)
    if names and Role.FAMILY not in named and len(names & job_names(orders)) * 2 <= len(job_names(orders)):
        shares = {
            column: sum(label in names for label in table.labels(column)) / max(1, len(table.rows))
            for role in (Role.FAMILY, Role.PRODUCT, Role.IGNORE)
            for column in orders.columns(role)
        }
        if max(shares.values(), default=0) > 0.5:
            best = max(shares, key=shares.__getitem__)
            if orders.roles[best] is not Role.PRODUCT:
                orders = orders.with_role(best, Role.FAMILY, Reason.OTHER_SHEET)
            elif Role.FAMILY in orders.roles:  # without one, the product is the family
                orders = orders.without(orders.roles.index(Role.FAMILY))
    if (machines := [it for it in mappings if it.gives_speeds]) and Role.TIME not in named:
        orders = with_quantity(orders, machines, Role.QUANTITY in named)
    if not named & {Role.TIME, Role.SETUP} and (names or Role.FAMILY not in orders.roles):
        orders = with_preparation_stage(orders)
    lists = [it for it in mappings if it.kind in ORDER_KINDS and it.table is not table] + [orders]
    counts_pieces = any(it.columns(Role.PIECE_TIME, Role.SPEED, Role.DONE, Role.LEFT) for it in lists)
    if Role.QUANTITY not in named and not counts_pieces and any(Role.TIME in it.roles for it in lists):
        orders = orders.without(*(it for it in orders.columns(Role.QUANTITY) if not is_plain_quantity(table, it)))
    return orders


PASSES = (
    _add_machine_columns,
    _tell_times_from_setups,
    _link_route_sheet,
    _link_routings,
    _choose_main_list,
    _follow_open_problem,
    _mark_yes_no_stages,
    _mark_work_done,
    _find_missing_times,
    _fit_lists_to_shop,
    _link_family_sheet,
    _mark_ticked_products,
    _keep_other_columns,
    _weigh_evidence,
)
