"""Roles in a list of jobs that the header alone does not tell."""

import re
from collections.abc import Collection
from itertools import pairwise

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import MOST_COLUMNS, holds_amounts, holds_dates, holds_times_of_day, sample
from ffsgui.files.tables.guess.state import Guess
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.stage_headers import names_a_stage
from ffsgui.files.tables.headers.vocabulary import counted_in, header_words, plain_words, read_header
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.sheets.sheet import cell_text, is_numeric
from ffsgui.files.tables.sheets.values import looks_like_date
from ffsgui.model.limits import MAX_STAGES

_ENDS = {
    "end",
    "finish",
    "complete",
    "completion",
    "ship",
    "dispatch",
    "fin",
    "termino",
    "embarque",
    "despacho",
    "envio",
}


def mark_due_time(guess: Guess) -> None:
    """Exports split a due date into a column for the day and one for the time."""
    table, roles = guess.table, guess.roles
    dues = [column for column, role in enumerate(roles) if role is Role.DUE]
    after = [column + 1 for column in dues if _is_bare_hour(table, column + 1)]
    times = [column for column in dues + after if holds_times_of_day(table, column, _says_hour(table, column))]
    days = (cell for column in dues if column not in times for cell in sample(table, column))
    if times and any(looks_like_date(cell) or re.fullmatch(r"\d{5}|20\d{6}", cell_text(cell)) for cell in days):
        for column in times:
            roles[column] = Role.DUE_TIME


def _says_hour(table: Table, column: int) -> bool:
    said = header_words(table.headers[column])
    return bool(said & {"time", "hora", "hour"}) and "date" not in said and said != {"time"}


def _is_bare_hour(table: Table, column: int) -> bool:
    """'Time' is the processing time, unless there are stages."""
    said = plain_words(" ".join(table.headers[column : column + 1]))
    return said in (["hora"], ["uhrzeit"], ["heure"], ["ora"]) or (
        said == ["time"] and sum(map(names_a_stage, table.headers)) > 1
    )


def mark_due_date(guess: Guess) -> None:
    """Failing a known header, the only column of dates that may be due dates is taken for them."""
    table, roles, forced = guess.table, guess.roles, guess.forced
    if Role.DUE in roles:
        return
    dated = {
        column: said
        for column, said in _free_columns(table, roles, forced).items()
        if (said & _ENDS and _holds_compact_dates(table, column)) or holds_dates(table, column)
        if not said & words.NOT_DUE
    }
    columns = [column for column, said in dated.items() if said & _ENDS] or list(dated)
    if len(columns) == 1:
        roles[columns[0]] = Role.DUE


def mark_quantity(guess: Guess) -> None:
    """'Litres' is no stage, and 'Cases' is what 'Cases/h' divides."""
    table, roles, forced = guess.table, guess.roles, guess.forced
    rates = [table.headers[at] for at, role in enumerate(roles) if role in (Role.SPEED, Role.PIECE_TIME)]
    counted = set().union(*map(counted_in, rates))
    columns = {at: said for at, said in _free_columns(table, roles, forced).items() if holds_amounts(table, at)}
    named = [at for at, said in columns.items() if said and said <= counted]
    named += [at for at, said in columns.items() if said and said <= words.COUNTED_IN]
    if named and Role.QUANTITY not in roles:
        roles[named.pop(0)] = Role.QUANTITY
    for column in named:
        roles[column] = roles[column] or Role.IGNORE


def mark_machine(guess: Guess) -> None:
    """'Press' over names says on which one. So it does over whole numbers, if 'Run time' is the only time."""
    table, roles, forced = guess.table, guess.roles, guess.forced
    free = _free_columns(table, roles, forced)
    times = [column for column, role in enumerate(roles) if role is Role.TIME]
    one_stage = not any(read_header(table.headers[column]).subject for column in times)
    one_stage = one_stage and sum(roles[at] is None and names_a_stage(table.headers[at]) for at in free) < 2
    for column, said in free.items() if times else ():
        nouns, cells = said - words.CODE_WORDS, sample(table, column)
        if not nouns or not nouns <= words.MACHINE_NOUNS or not cells or Role.MACHINE in roles:
            continue
        if not any(map(is_numeric, cells)) or (one_stage and all(cell_text(it).isdecimal() for it in cells)):
            roles[column] = Role.MACHINE


def mark_stage(guess: Guess) -> None:
    """Beside the steps' numbers, a column whose names change from step to step may say what is done."""
    table, roles, forced = guess.table, guess.roles, guess.forced
    for column in _free_columns(table, roles, forced) if not {Role.STAGE, Role.MACHINE} & set(roles) else ():
        names = table.labels(column)
        steps, changes = set(names), sum(before != after for before, after in pairwise(names))
        if (
            len(steps) <= MAX_STAGES
            and 2 * changes + 1 >= len(names)
            and 2 * sum(map(names_a_stage, steps)) > len(steps)
        ):
            roles[column] = Role.STAGE
            return


def mark_order_line(guess: Guess) -> None:
    """An order with several lines is several jobs. Its lines count from the start, which machines' numbers do not."""
    table, roles, forced = guess.table, guess.roles, guess.forced
    if Role.ID not in roles:
        return
    orders = table.column(roles.index(Role.ID))
    for column, text in enumerate(table.headers[:MOST_COLUMNS]):
        said = set(plain_words(text)) - words.CODE_WORDS - {"order", "so", "pedido", "de"}
        if column in forced or roles[column] is Role.ID or len(said) != 1 or not said <= words.ORDER_LINES:
            continue
        lines = [cell_text(cell) for cell in table.column(column)]
        if not all(line.isdecimal() and len(line) < 7 for line in lines):
            continue
        pairs = set(zip(orders, map(int, lines), strict=True))
        first = min((line for _, line in pairs), default=0)
        if len(pairs) == len(orders) > len(set(orders)) and sum(it == first for _, it in pairs) > 0.7 * len(
            set(orders)
        ):
            roles[column] = Role.ORDER_LINE
            return


def _free_columns(table: Table, roles: list[Role | None], forced: Collection[int]) -> dict[int, set[str]]:
    """The words in the headers of the columns that have no role yet."""
    free = (at for at, role in enumerate(roles[:MOST_COLUMNS]) if role in (None, Role.IGNORE) and at not in forced)
    return {column: set(header_words(table.headers[column])) for column in free}


def _holds_compact_dates(table: Table, column: int) -> bool:
    cells = sample(table, column)
    return bool(cells) and all(re.fullmatch(r"20\d{6}", cell_text(cell)) for cell in cells)
