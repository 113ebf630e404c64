"""Guesses what each column of one table holds, from its header and its values."""

import re

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.by_values import (
    mark_due_date,
    mark_due_time,
    mark_machine,
    mark_order_line,
    mark_quantity,
)
from ffsgui.files.tables.guess.clues import (
    MOST_COLUMNS,
    header_rank,
    holds_amounts,
    holds_dates,
    label_column,
    numbers_production_orders,
    sample,
)
from ffsgui.files.tables.guess.keys import settle_id, tell_stage_from_step
from ffsgui.files.tables.guess.modifiers import mark_modifiers, mark_piece_times
from ffsgui.files.tables.guess.route_sheets import mark_route_columns
from ffsgui.files.tables.guess.stages import add_stage_columns
from ffsgui.files.tables.guess.state import Forced, Guess, Pass
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.foreign_words import unit_in_cell
from ffsgui.files.tables.headers.stage_headers import machine_headers, names_a_stage
from ffsgui.files.tables.headers.vocabulary import PARTIAL, counted_in, fold, pieces_per_time, plain_words, read_header
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.mapping import ADDING_UP, ORDER_KINDS, ROLES_OF, WORK_ROLES, Kind, Mapping, repeats
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import cell_text, is_numeric
from ffsgui.files.tables.sheets.values import looks_like_date

_AMOUNTS = (*WORK_ROLES, Role.SETUP, Role.QUANTITY, Role.WEIGHT, Role.COUNT)
_TEXTBOOK = {"d": Role.DUE, "w": Role.WEIGHT, "r": Role.RELEASE}  # beside p, the processing time


def guess_roles(table: Table, kind: Kind, forced: Forced | None = None) -> Mapping:
    """`forced` gives the roles that the user named; no other column then gets one of them."""
    if kind is Kind.IGNORE:
        return Mapping(table, kind, (Role.IGNORE,) * len(table.headers), (Reason.UNUSED,) * len(table.headers))
    if kind is Kind.MATRIX:
        return _matrix_roles(table)
    forced = {column: role for column, role in (forced or {}).items() if role in (*ROLES_OF[kind], Role.IGNORE)}
    guess = Guess(table, kind, forced, [None] * len(table.headers))
    for step in PASSES:
        if kind in step.kinds:
            guess.apply(step)
    return guess.mapping()


def _read_headers(guess: Guess) -> None:
    guess.roles[:] = [_stated_role(guess.table, column, guess.kind) for column in range(len(guess.roles))]


def _clear_corner(guess: Guess) -> None:
    """'Time' in the corner, over the jobs' names, says what the table holds."""
    table, roles = guess.table, guess.roles
    if len(roles) > 1 and read_header(table.headers[0]).role in WORK_ROLES and Role.ID not in roles:
        counts_up = (
            len(roles) > 2 and len(table.rows) > 2 and all(it == str(at) for at, it in enumerate(table.names(0), 1))
        )
        if counts_up or not holds_amounts(table, 0):
            roles[0] = Role.ID


def _obey_user(guess: Guess) -> None:
    taken = guess.taken - {Role.DETAIL, Role.STATUS, *ADDING_UP}
    guess.roles[:] = [
        guess.forced.get(at, Role.IGNORE if role in taken else role) for at, role in enumerate(guess.roles)
    ]


def _read_title(guess: Guess) -> None:
    """A title such as 'Minutes per piece'."""
    if Role.QUANTITY in guess.roles and (pieces_per_time(guess.table.title) or pieces_per_time(guess.table.corner)):
        for column, role in enumerate(guess.roles):
            if role is Role.TIME and column not in guess.forced:
                guess.roles[column] = Role.PIECE_TIME


def _stated_role(table: Table, column: int, kind: Kind) -> Role | None:
    """`None` for a column under an unknown header."""
    text = table.headers[column]
    role = _role_in(kind, text, holds_amounts(table, column))
    if numbers_production_orders(table, column):
        role = Role.ID
    if text in _TEXTBOOK and any(re.fullmatch(r"p_?[\dj]*", header) for header in table.headers):
        role = _TEXTBOOK[text]
    if role is None:
        return None if text or sample(table, column) else Role.IGNORE
    return role if role in ROLES_OF[kind] and _values_fit(table, column, role) else Role.IGNORE


def _mark_machine_columns(guess: Guess) -> None:
    """On its own, 'Cut M2' would be square metres and 'Line 1' a machine's name."""
    table, roles = guess.table, guess.roles
    headers = [fold(text) for text in table.headers]
    seconds = {at for at, text in enumerate(headers) if text[-2:] in ("m2", "m3") and f"{text[:-1]}1" in headers}
    for column in seconds.union(machine_headers(table.headers)):
        if roles[column] in (Role.IGNORE, Role.MACHINE) and holds_amounts(table, column):
            roles[column] = None


def _role_in(kind: Kind, text: str, amounts: bool) -> Role | None:
    """The same word means different things on different kinds of sheet."""
    header = read_header(text)
    match kind, header.role:
        case Kind.PAIRS, Role.TIME:
            return Role.SETUP
        case Kind.PAIRS, Role.FAMILY if header.rank < PARTIAL:
            return Role.TO
        case Kind.MACHINES, Role.ID | Role.FAMILY:
            return None
        case Kind.MACHINES, Role.QUANTITY | Role.COUNT if header.rank < PARTIAL:
            return Role.COUNT if amounts else Role.MACHINE
        case Kind.ORDERS, Role.COUNT:
            return Role.MACHINE
        case Kind.ORDERS, Role.STAGE if words.WORKPLACES.intersection(plain_words(text)):
            return Role.MACHINE
        case Kind.ORDERS, Role.MACHINE if amounts and re.search(r"\s[A-Z]$|\d$", text):
            return None  # "Machine 2" over numbers is a stage
        case Kind.ORDERS, Role.FROM | Role.TO if len(text) < 3:
            return None  # and so is "A"
    return header.role


def _values_fit(table: Table, column: int, role: Role) -> bool:
    cells = sample(table, column)
    if role is Role.UNIT:
        return bool(cells) and all(unit_in_cell(cell_text(cell)) for cell in cells)
    if read_header(table.headers[column]).rank < PARTIAL and role is not Role.QUANTITY:
        return True  # whatever is wrong with the values will be reported
    if role in (Role.DUE, Role.RELEASE):
        return sum(is_numeric(cell) or looks_like_date(cell) for cell in cells) >= max(1, len(cells) / 2)
    return holds_amounts(table, column) if role in _AMOUNTS else bool(cells)


def _drop_rivals(guess: Guess) -> None:
    """Of the columns that claim one role, the likeliest keeps it, unless they are one per stage."""
    table, kind, roles, forced = guess.table, guess.kind, guess.roles, guess.forced
    for role in set(roles) - {None, Role.IGNORE, *forced.values()}:
        columns = [column for column, claimed in enumerate(roles) if claimed is role]
        plain = [column for column in columns if header_rank(table, column) < PARTIAL]
        per_stage = [column for column in columns if column not in plain]
        kept = [min(columns, key=lambda it: (read_header(table.headers[it]).role is not role, header_rank(table, it)))]
        if role in (*ADDING_UP, Role.UNIT):
            continue
        if role and repeats(kind, role):
            staged = sum(names_a_stage(read_header(table.headers[column]).subject) for column in per_stage)
            if not plain or staged > 1 or (role is not Role.TIME and per_stage):
                kept = per_stage
        for column in set(columns) - set(kept):
            roles[column] = Role.IGNORE
    if Role.TIME in roles:
        for column, role in enumerate(roles):
            if role in WORK_ROLES[1:] and column not in forced and header_rank(table, column) < PARTIAL:
                roles[column] = Role.IGNORE


def _fill_by_position(guess: Guess) -> None:
    """In a language that we do not know, the usual order of the columns must tell."""
    table, kind, roles = guess.table, guess.kind, guess.roles

    def give(role: Role, amounts: bool, every: bool = False) -> None:
        free = [column for column, it in enumerate(roles) if it is None]
        free = [column for column in free if sample(table, column) and amounts == holds_amounts(table, column)]
        if role not in roles and (not amounts or len(free) == 1 or every):
            for column in free if every else free[:1]:
                roles[column] = role

    if kind is Kind.PAIRS:
        if len(roles) > 2 and Role.FROM not in roles and _has_two_names(table, roles):
            roles[:2] = Role.FROM, Role.TO
        give(Role.SETUP, True, every=True)
    elif kind is Kind.MACHINES:
        if Role.STAGE not in roles:
            give(Role.MACHINE, False)
        if len(roles) == 2 and Role.COUNT not in roles:
            give(Role.SPEED if Role.MACHINE in roles else Role.COUNT, True)
    elif kind is Kind.OPERATIONS:
        if Role.MACHINE not in roles and Role.STAGE not in roles and (column := _likeliest_stages(guess)) is not None:
            roles[column] = Role.STAGE
        if not set(roles) & {*WORK_ROLES, Role.QUANTITY}:
            give(Role.TIME, True)


def _likeliest_stages(guess: Guess) -> int | None:
    """Of the columns of names, the one that tells a job's rows apart best."""
    table, roles = guess.table, guess.roles
    jobs = table.filled_down(roles.index(Role.ID)) if Role.ID in roles else [""] * len(table.rows)
    free = (at for at, role in enumerate(roles[:MOST_COLUMNS]) if role is None and sample(table, at))
    names = [at for at in free if not holds_amounts(table, at) and not holds_dates(table, at)]
    return max(names, key=lambda at: len(set(zip(jobs, table.names(at), strict=True))), default=None)


def _has_two_names(table: Table, roles: list[Role | None]) -> bool:
    return Role.TO not in roles or bool(set(table.labels(0)) & set(table.labels(1)))


def _drop_unneeded(guess: Guess) -> None:
    table, roles, forced = guess.table, guess.roles, guess.forced
    speeds = [column for column, role in enumerate(roles) if role is Role.SPEED and column not in forced]
    for column in speeds if Role.TIME in roles else ():  # beside times, 'Hourly rate' is no stage's speed
        if not names_a_stage(table.headers[column]) and not counted_in(table.headers[column]):
            roles[column] = Role.IGNORE
    per_piece = [table.headers[column] for column, role in enumerate(roles) if role is Role.PIECE_TIME]
    if Role.CAVITIES in roles and not any(re.search("cycle|ciclo", text, re.IGNORECASE) for text in per_piece):
        roles[roles.index(Role.CAVITIES)] = Role.IGNORE
    if Role.PRIORITY in roles and roles.index(Role.PRIORITY) not in forced:
        column = roles.index(Role.PRIORITY)
        texts = [fold(cell_text(cell)) for cell in sample(table, column)]
        in_words = bool(texts) and all(" ".join(plain_words(text)) in words.PRIORITY_WORDS for text in texts)
        if Role.WEIGHT in roles or (forced if in_words else not holds_amounts(table, column)):
            roles[column] = Role.IGNORE


def _matrix_roles(table: Table) -> Mapping:
    labels = label_column(table)
    if labels is None and table.headers and not holds_amounts(table, 0):
        labels = 0
    roles = [Role.SETUP] * len(table.headers)
    if labels is not None:
        first = Role.STAGE if read_header(table.headers[0]).role in (Role.STAGE, Role.MACHINE) else Role.IGNORE
        roles[: labels + 1] = [first] * labels + [Role.FROM]
        roles = [Role.IGNORE if role is Role.SETUP and not table.headers[at] else role for at, role in enumerate(roles)]
    return Mapping(table, Kind.MATRIX, tuple(roles), (Reason.MATRIX,) * len(roles))


_LISTS = (*ORDER_KINDS, Kind.MACHINES, Kind.PAIRS)
PASSES = (
    Pass(_read_headers, _LISTS, Reason.HEADER),
    Pass(_mark_machine_columns, (Kind.ORDERS,), Reason.HEADER),
    Pass(_clear_corner, (Kind.ORDERS,), Reason.VALUES),
    Pass(mark_route_columns, (Kind.ORDERS,), Reason.VALUES),
    Pass(mark_modifiers, (*ORDER_KINDS, Kind.MACHINES), Reason.HEADER),
    Pass(mark_due_time, ORDER_KINDS, Reason.VALUES),
    Pass(_obey_user, _LISTS, Reason.CHOSEN),
    Pass(tell_stage_from_step, (Kind.OPERATIONS,), Reason.VALUES),
    Pass(settle_id, ORDER_KINDS, Reason.POSITION),
    Pass(mark_order_line, (Kind.ORDERS,), Reason.VALUES),
    Pass(mark_due_date, ORDER_KINDS, Reason.ONLY_CANDIDATE),
    Pass(mark_quantity, ORDER_KINDS, Reason.VALUES),
    Pass(mark_machine, ORDER_KINDS, Reason.VALUES),
    Pass(_drop_rivals, _LISTS, Reason.UNUSED),
    Pass(add_stage_columns, (Kind.ORDERS,), Reason.NUMBERS),
    Pass(_fill_by_position, (Kind.OPERATIONS, Kind.MACHINES, Kind.PAIRS), Reason.POSITION),
    Pass(_drop_unneeded, ORDER_KINDS, Reason.UNUSED),
    Pass(_read_title, ORDER_KINDS, Reason.TITLE),
    Pass(mark_piece_times, ORDER_KINDS, Reason.VALUES),
)
