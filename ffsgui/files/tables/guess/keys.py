"""Guesses the columns that say which job, and which of its stages, a row is about."""

import re
from itertools import groupby

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.by_values import mark_stage
from ffsgui.files.tables.guess.clues import header_rank, holds_amounts
from ffsgui.files.tables.guess.state import Guess
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.foreign_words import english_header
from ffsgui.files.tables.headers.stage_headers import names_a_stage
from ffsgui.files.tables.headers.vocabulary import plain_words
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.mapping import Kind
from ffsgui.files.tables.sheets.sheet import cell_text, is_numeric
from ffsgui.model.limits import MAX_STAGES


def _distinct(table: Table, column: int) -> float:
    return len(set(table.labels(column))) / max(1, len(table.rows))


def settle_id(guess: Guess) -> None:
    table, kind, roles, forced = guess.table, guess.kind, guess.roles, guess.forced
    if Role.ID in forced.values() or not roles:
        return
    named = [column for column, role in enumerate(roles) if role is Role.ID]
    if kind is Kind.OPERATIONS and not _has_steps(table, roles):
        # Several production orders may share a sales order, and are not its operations. 'ID' may number the rows.
        worded = [column for column in named if set(plain_words(table.headers[column])) - words.CODE_WORDS]
        named = sorted(worded, key=lambda it: header_rank(table, it))[:1] or named
    wanted = (lambda share: share > 0.5) if kind is Kind.ORDERS else (lambda share: share < 1)
    best = min(named, key=lambda it: (not wanted(_distinct(table, it)), header_rank(table, it)), default=None)
    if best is None and 0 not in forced and roles[0] in (None, Role.IGNORE, Role.FAMILY):
        cells = [cell_text(cell) for cell in table.column(0)]
        counts_up = all(map(str.isdecimal, cells)) and cells == sorted(set(cells), key=lambda it: (len(it), it))
        unnamed = not table.headers[0] or not holds_amounts(table, 0) or kind is Kind.OPERATIONS
        fits = wanted(_distinct(table, 0))
        if kind is Kind.ORDERS and roles[0] is Role.FAMILY:  # a product may be ordered twice
            fits = len(set(table.labels(0))) == len(table.labels(0))
        elif kind is Kind.ORDERS and roles[0] is None and _holds_order_numbers(table):
            unnamed = fits = True  # what its repeats mean is settled later
        if (unnamed or (counts_up and not names_a_stage(table.headers[0]))) and fits:
            best = 0
    roles[:] = [Role.IGNORE if role is Role.ID else role for role in roles]
    if best is not None:
        roles[best] = Role.ID


def _holds_order_numbers(table: Table) -> bool:
    """Codes with digits, or long numbers that rise; those that repeat stand together."""
    names = [name for name, _ in groupby(table.labels(0))]
    if len(names) < 2 or len(set(names)) < len(names) or names_a_stage(table.headers[0]):
        return False
    if all(map(str.isdecimal, names)):
        return names == sorted(names, key=int) and len(names[0]) > 2
    return all(re.search(r"\d", name) and not is_numeric(name) for name in names)


def _has_steps(table: Table, roles: list[Role | None]) -> bool:
    """A work center alone may as well be the one machine that a job needs."""
    steps = (table.headers[column] for column, role in enumerate(roles) if role in (Role.STAGE, Role.STEP))
    return any(words.WORKPLACES.isdisjoint(plain_words(header)) for header in steps)


def tell_stage_from_step(guess: Guess) -> None:
    """'Operation' may hold names or numbers such as 10, 20; the numbers are stages only if nothing else is."""
    table, roles = guess.table, guess.roles
    if Role.STAGE in guess.taken:
        return
    columns = [column for column, role in enumerate(roles) if role in (Role.STAGE, Role.STEP)]
    has_jobs = len(set(table.labels(0))) > 1
    for column in columns:
        if len(set(table.labels(column))) > MAX_STAGES or (
            len(columns) > 1 and _distinct(table, column) == 1 and has_jobs
        ):
            roles[column] = Role.IGNORE
        elif not holds_amounts(table, column):
            roles[column] = Role.STAGE
        elif "op" in english_header(table.headers[column]).lower():
            roles[column] = Role.STEP
    if Role.STEP in roles:
        mark_stage(guess)
    if Role.STAGE in roles or Role.STEP not in roles:
        return
    step = roles.index(Role.STEP)
    if Role.MACHINE in roles:
        machine = roles.index(Role.MACHINE)
        pairs = set(zip(table.names(machine), table.names(step), strict=True))
        if len(pairs) > len({name for name, _ in pairs}) or len(pairs) == len({number for _, number in pairs}):
            return  # the machines are the stages
    roles[step] = Role.STAGE
