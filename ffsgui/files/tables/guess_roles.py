"""Guesses what each column of one table holds, from its header and its values."""

import re
from itertools import groupby

from ffsgui.files.tables import words
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.mapping import ROLES_OF, WORK_ROLES, Kind, Mapping, repeats
from ffsgui.files.tables.sheet import Cell, cell_text
from ffsgui.files.tables.table import Table, is_numeric
from ffsgui.files.tables.values import looks_like_date
from ffsgui.files.tables.vocabulary import PARTIAL, fold, plain_words, read_header
from ffsgui.model.limits import MAX_STAGES
from ffsgui.model.typed_text import UNIT_OF_WORD

_SAMPLE = 200
_AMOUNTS = (*WORK_ROLES, Role.SETUP, Role.QUANTITY, Role.WEIGHT, Role.COUNT)
_NUMBERED_STAGE = re.compile(r"(?:m|mc|s|st|e|p|t|w|wc|machine|maquina) ?\d+")
_HIGHEST_RANK = 9

Forced = dict[int, Role]


def guess_roles(table: Table, kind: Kind, forced: Forced | None = None) -> Mapping:
    """`forced` gives the roles that the user named; no other column then gets one of them."""
    if kind is Kind.IGNORE:
        return Mapping(table, kind, (Role.IGNORE,) * len(table.headers))
    if kind is Kind.MATRIX:
        return _matrix_roles(table)
    forced = {column: role for column, role in (forced or {}).items() if role in (*ROLES_OF[kind], Role.IGNORE)}
    roles: list[Role | None] = [_stated_role(table, column, kind) for column in range(len(table.headers))]
    taken = set(forced.values()) - {Role.IGNORE}
    taken |= set(WORK_ROLES) if taken & set(WORK_ROLES) else set()
    roles = [forced.get(column, Role.IGNORE if role in taken else role) for column, role in enumerate(roles)]
    if kind is Kind.OPERATIONS and Role.STAGE not in taken:
        _tell_stage_from_step(table, roles)
    if kind in (Kind.ORDERS, Kind.OPERATIONS):
        _settle_id(table, kind, roles, forced)
    _drop_rivals(table, kind, roles, forced)
    if kind is Kind.ORDERS and not taken & {*WORK_ROLES, Role.QUANTITY}:
        _add_stage_columns(table, roles)
    elif kind is not Kind.ORDERS:
        _fill_by_position(table, kind, roles)
    if kind in (Kind.ORDERS, Kind.OPERATIONS):
        _drop_unneeded(table, roles, forced)
    route = tuple(column for column, role in forced.items() if role in WORK_ROLES)
    return Mapping(table, kind, tuple(role or Role.IGNORE for role in roles), route=route)


def sample(table: Table, column: int) -> list[Cell]:
    """Some of the column's values, from all over it."""
    cells = [row[column] for row in table.rows if row[column] is not None]
    return [it for it in cells[:: len(cells) // _SAMPLE + 1] if cell_text(it).lower() not in words.NO_VALUE]


def holds_amounts(table: Table, column: int) -> bool:
    """Mostly numbers or durations; a few bad cells must be reported, not hide the column."""
    cells = sample(table, column)
    return bool(cells) and sum(map(_is_amount, cells)) >= len(cells) / 2


def _is_amount(cell: Cell) -> bool:
    return is_numeric(cell) and not isinstance(cell, bool) and not looks_like_date(cell)


def names_a_stage(text: str) -> bool:
    parts = plain_words(text)
    stems = (stem for stem in words.PROCESSES for part in parts if part.startswith(stem) and len(part) < len(stem) * 3)
    return any(stems) or _NUMBERED_STAGE.fullmatch(" ".join(parts)) is not None


def _stated_role(table: Table, column: int, kind: Kind) -> Role | None:
    """`None` for a column under an unknown header."""
    text = table.headers[column]
    role = _role_in(kind, text, holds_amounts(table, column))
    if role is None:
        return None if text or sample(table, column) else Role.IGNORE
    return role if role in ROLES_OF[kind] and _values_fit(table, column, role) else Role.IGNORE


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
        case Kind.ORDERS, Role.MACHINE if amounts and re.search(r"\s[A-Z]$|\d$", text):
            return None  # "Machine 2" over numbers is a stage
        case Kind.ORDERS, Role.FROM | Role.TO if len(text) < 3:
            return None  # and so is "A"
    return header.role


def _values_fit(table: Table, column: int, role: Role) -> bool:
    cells = sample(table, column)
    if role is Role.UNIT:
        return bool(cells) and all(fold(cell_text(cell)).rstrip(".") in UNIT_OF_WORD for cell in cells)
    if read_header(table.headers[column]).rank < PARTIAL and role is not Role.QUANTITY:
        return True  # whatever is wrong with the values will be reported
    if role in (Role.DUE, Role.RELEASE):
        return sum(is_numeric(cell) or looks_like_date(cell) for cell in cells) >= max(1, len(cells) / 2)
    return holds_amounts(table, column) if role in _AMOUNTS else bool(cells)


def _rank(table: Table, column: int) -> int:
    return read_header(table.headers[column]).rank


def _distinct(table: Table, column: int) -> float:
    return len(set(table.labels(column))) / max(1, len(table.rows))


def _settle_id(table: Table, kind: Kind, roles: list[Role | None], forced: Forced) -> None:
    if Role.ID in forced.values() or not roles:
        return
    named = [column for column, role in enumerate(roles) if role is Role.ID]
    wanted = (lambda share: share > 0.5) if kind is Kind.ORDERS else (lambda share: share < 1)
    best = min(named, key=lambda it: (not wanted(_distinct(table, it)), _rank(table, it)), default=None)
    if best is None and 0 not in forced and roles[0] in (None, Role.IGNORE, Role.FAMILY):
        cells = [cell_text(cell) for cell in table.column(0)]
        counts_up = all(map(str.isdecimal, cells)) and cells == sorted(set(cells), key=lambda it: (len(it), it))
        unnamed = not table.headers[0] or not holds_amounts(table, 0) or kind is Kind.OPERATIONS
        if (unnamed or (counts_up and not names_a_stage(table.headers[0]))) and wanted(_distinct(table, 0)):
            best = 0
    for column in named:
        roles[column] = Role.IGNORE
    if best is not None:
        roles[best] = Role.ID


def _tell_stage_from_step(table: Table, roles: list[Role | None]) -> None:
    """'Operation' may hold names or numbers such as 10, 20; the numbers are stages only if nothing else is."""
    columns = [column for column, role in enumerate(roles) if role in (Role.STAGE, Role.STEP)]
    for column in columns:
        if len(set(table.labels(column))) > MAX_STAGES or (len(columns) > 1 and _distinct(table, column) == 1):
            roles[column] = Role.IGNORE
        elif not holds_amounts(table, column):
            roles[column] = Role.STAGE
        elif "op" in table.headers[column].lower():
            roles[column] = Role.STEP
    if Role.STAGE in roles or Role.STEP not in roles:
        return
    step = roles.index(Role.STEP)
    if Role.MACHINE in roles:
        machine = roles.index(Role.MACHINE)
        pairs = {(fold(cell_text(row[machine])), row[step]) for row in table.rows}
        if len(pairs) > len({name for name, _ in pairs}) or len(pairs) == len({number for _, number in pairs}):
            return  # the machines are the stages
    roles[step] = Role.STAGE


def _drop_rivals(table: Table, kind: Kind, roles: list[Role | None], forced: Forced) -> None:
    """Of the columns that claim one role, the likeliest keeps it, unless they are one per stage."""
    for role in set(roles) - {None, Role.IGNORE, *forced.values()}:
        columns = [column for column, claimed in enumerate(roles) if claimed is role]
        plain = [column for column in columns if _rank(table, column) < PARTIAL]
        per_stage = [column for column in columns if column not in plain]
        kept = [min(columns, key=lambda column: _rank(table, column))]
        if role and repeats(kind, role):
            staged = sum(names_a_stage(read_header(table.headers[column]).subject) for column in per_stage)
            if not plain or staged > 1 or (role is not Role.TIME and per_stage):
                kept = per_stage
        for column in set(columns) - set(kept):
            roles[column] = Role.IGNORE
    if Role.TIME in roles:
        for column, role in enumerate(roles):
            if role in WORK_ROLES[1:] and column not in forced and _rank(table, column) < PARTIAL:
                roles[column] = Role.IGNORE


def _add_stage_columns(table: Table, roles: list[Role | None]) -> None:
    """Columns of numbers under unknown headers are stages, unless the sheet marks its times in some way."""
    unknown = [column for column in range(len(roles)) if _may_be_stage(table, column, roles)]
    while unknown and not sample(table, unknown[-1]):  # a stage that is idle today lies between others
        unknown.pop()
    while unknown and not sample(table, unknown[0]):
        del unknown[0]
    marked = [column for column, role in enumerate(roles) if role in WORK_ROLES]
    named = [column for column in unknown if names_a_stage(table.headers[column])]
    if any(_rank(table, column) < PARTIAL for column in marked):
        if len(named) < 2:
            return
        for column in marked:  # a bare "Time" beside several stages is their sum
            roles[column] = Role.IGNORE if _rank(table, column) < PARTIAL else roles[column]
    if marked:
        stages = named + [column for column in unknown if min(marked + named) < column < max(marked + named)]
    else:
        side_by_side = groupby(enumerate(unknown), lambda pair: table.positions[pair[1]] - pair[0])
        runs = [[column for _, column in run] for _, run in side_by_side]
        runs = [run for run in runs if set(run) & set(named)] or sorted(runs, key=len)[-1:]
        stages = [column for run in runs for column in run]
    for column in stages:
        roles[column] = Role.TIME


def _may_be_stage(table: Table, column: int, roles: list[Role | None]) -> bool:
    text = table.headers[column]
    if roles[column] is Role.MACHINE and names_a_stage(subject := read_header(text).subject):
        # "Cutting machine" holds times, unless another column holds those of cutting.
        alone = sum(fold(read_header(other).subject) == fold(subject) for other in table.headers) == 1
        return alone and holds_amounts(table, column) and not set(roles) & set(WORK_ROLES)
    if roles[column] is not None or not text or _looks_like_codes(table, column):
        return False
    cells = sample(table, column)
    return not cells or holds_amounts(table, column) or (names_a_stage(text) and any(map(_is_amount, cells)))


def _looks_like_codes(table: Table, column: int) -> bool:
    """Long whole numbers of one length, or zeros in front, as in postcodes and article numbers."""
    texts = [cell_text(cell) for cell in sample(table, column)]
    if names_a_stage(table.headers[column]) or not all(map(str.isdecimal, texts)):
        return False
    return len(set(map(len, texts))) == 1 and (len(texts[0]) > 4 or (len(texts[0]) > 2 and min(texts)[0] == "0"))


def _fill_by_position(table: Table, kind: Kind, roles: list[Role | None]) -> None:
    """In a language that we do not know, the usual order of the columns must tell."""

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
        if Role.MACHINE not in roles:
            give(Role.STAGE, False)
        if not set(roles) & {*WORK_ROLES, Role.QUANTITY}:
            give(Role.TIME, True)


def _has_two_names(table: Table, roles: list[Role | None]) -> bool:
    return Role.TO not in roles or bool(set(table.labels(0)) & set(table.labels(1)))


def _drop_unneeded(table: Table, roles: list[Role | None], forced: Forced) -> None:
    if Role.PRIORITY in roles and roles.index(Role.PRIORITY) not in forced:
        column = roles.index(Role.PRIORITY)
        texts = [fold(cell_text(cell)) for cell in sample(table, column)]
        on_a_scale = any(text.isdecimal() and int(text[:9]) <= _HIGHEST_RANK for text in texts)
        in_words = bool(texts) and all(" ".join(plain_words(text)) in words.PRIORITY_WORDS for text in texts)
        # Other values are a plant's own codes. Whoever names the columns, and not this one, does not want it.
        if Role.WEIGHT in roles or forced or not (on_a_scale or in_words):
            roles[column] = Role.IGNORE


def label_column(table: Table) -> int | None:
    """The column whose names are the header's too, which makes the table a matrix."""
    for column in range(min(2, len(table.headers))):
        across = {fold(header) for header in table.headers[column + 1 :] if header}
        down = set(table.labels(column))
        shared = len(across & down)
        if shared and shared >= min(len(across), len(down)) * 0.6 and shared * 2 >= max(len(across), len(down)):
            return column
    return None


def _matrix_roles(table: Table) -> Mapping:
    labels = label_column(table)
    if labels is None and table.headers and not holds_amounts(table, 0):
        labels = 0
    roles = [Role.SETUP] * len(table.headers)
    if labels is not None:
        first = Role.STAGE if read_header(table.headers[0]).role is Role.STAGE else Role.IGNORE
        roles[: labels + 1] = [first] * labels + [Role.FROM]
        roles = [Role.IGNORE if role is Role.SETUP and not table.headers[at] else role for at, role in enumerate(roles)]
    return Mapping(table, Kind.MATRIX, tuple(roles))
