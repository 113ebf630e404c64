"""Finds the columns that change the meaning of the others: a base quantity, a fixed time, a wait, a route."""

import re
from collections.abc import Callable

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import MOST_COLUMNS, holds_amounts, holds_shares, holds_yes_or_no, sample
from ffsgui.files.tables.guess.state import Guess
from ffsgui.files.tables.headers import modifier_words as said_by
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.foreign_words import time_unit_in
from ffsgui.files.tables.headers.modifier_words import is_fixed, names_in, steps_in
from ffsgui.files.tables.headers.stage_headers import names_a_stage
from ffsgui.files.tables.headers.vocabulary import fold, header_words, pieces_per_time, read_header
from ffsgui.files.tables.mapping import ROLES_OF, WORK_ROLES, Kind
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import cell_text
from ffsgui.model.typed_text import UNIT_OF_WORD

Said = frozenset[str]


def mark_modifiers(guess: Guess) -> None:
    for column, header in enumerate(guess.table.headers[:MOST_COLUMNS]):
        said = header_words(header) - words.FILLERS
        if said and not said & words.MONEY and sample(guess.table, column):
            tests = ((role, test) for role, test in _TESTS.items() if role in ROLES_OF[guess.kind])
            guess.roles[column] = next((role for role, test in tests if test(guess, column, said)), guess.roles[column])
    _doubt_lot_size(guess)


def _doubt_lot_size(guess: Guess) -> None:
    """Beside the quantity of an operation, its 'Lot size' may be what the time is for."""
    table, roles = guess.table, guess.roles
    amounts = [at for at, role in enumerate(roles) if role is Role.QUANTITY]
    lots = [at for at in amounts if header_words(table.headers[at]) - words.FILLERS <= said_by.BATCH]
    if guess.kind is Kind.OPERATIONS and Role.TIME in roles and len(lots) == 1 < len(amounts):
        guess.give(lots[0], Role.BASE_QUANTITY, Reason.UNEXPLAINED)


def mark_piece_times(guess: Guess) -> None:
    """Beside a base quantity or a fixed time, the other times depend on the quantity. Without one, they cannot."""
    roles = guess.roles
    if Role.QUANTITY in roles and (Role.BASE_QUANTITY in roles or Role.FIXED_TIME in roles):
        roles[:] = [
            Role.PIECE_TIME if it is Role.TIME and at not in guess.forced else it for at, it in enumerate(roles)
        ]


def _lists_jobs(guess: Guess) -> bool:
    """A sheet of products is guessed with its key already given."""
    return Role.ID not in guess.forced.values() and (Role.ID in guess.roles or Role.DUE in guess.roles)


def _is_base_quantity(guess: Guess, column: int, said: Said) -> bool:
    """'Quantity (base)' is the order's own, in another unit."""
    said = said - said_by.DURATION if said - said_by.DURATION == {"per"} else said
    rest = said - said_by.AMOUNT
    is_named = bool(rest) and rest <= said_by.BASE and not re.search(r"\(\s*base", guess.table.headers[column], re.I)
    amounts = [at for at, role in enumerate(guess.roles) if role is Role.QUANTITY and at != column]
    is_of_jobs = _lists_jobs(guess)
    if is_of_jobs and (not amounts or guess.table.column(amounts[0]) == guess.table.column(column)):
        return False
    is_clear = (said != rest and (not is_of_jobs or rest <= {"base", "per"})) or (
        said <= {"per", "por"} and not is_of_jobs
    )
    is_clear = is_clear or (said == {"base"} and guess.kind is Kind.OPERATIONS)
    return is_named and is_clear and holds_amounts(guess.table, column)


def _is_fixed_time(guess: Guess, column: int, said: Said) -> bool:
    """A yes or no, the word for how the time is meant, or a time that is added. A bare 'Fix' may be a stage."""
    texts = {fold(cell_text(cell)) for cell in sample(guess.table, column)}
    meanings = set(map(is_fixed, texts))
    if _lists_jobs(guess) and not said & (said_by.DURATION | UNIT_OF_WORD.keys()) and said != {"basis"}:
        return False  # of a job, 'Fixed' or 'Type' means something else
    if None not in meanings and any(map(said_by.names_a_basis, texts)):
        return bool(said & (said_by.BASIS | said_by.FIXED)) or guess.kind is Kind.OPERATIONS
    if said_by.asks_if_per_piece(guess.table.headers[column]):
        return None not in meanings
    if not said & said_by.FIXED or not said - said_by.FIXED <= said_by.DURATION | UNIT_OF_WORD.keys() | {"is"}:
        return False
    others = (at for at, role in enumerate(guess.roles) if role in WORK_ROLES and at != column)
    is_beside_time = guess.kind is Kind.OPERATIONS or len(list(others)) == 1
    return None not in meanings or (is_beside_time and holds_amounts(guess.table, column))


def _is_piece_time(guess: Guess, column: int, said: Said) -> bool:
    """In a row per job, such letters may name a stage."""
    rest = said - said_by.DURATION - UNIT_OF_WORD.keys()
    is_named = bool(rest) and rest <= said_by.PIECE_TIMES and guess.roles[column] in (None, Role.TIME)
    if not is_named or guess.kind is not Kind.OPERATIONS or Role.QUANTITY not in guess.roles:
        return False
    has_other = any(role in WORK_ROLES for at, role in enumerate(guess.roles) if at != column)
    return not has_other and holds_amounts(guess.table, column)


def _is_unit(guess: Guess, column: int, said: Said) -> bool:
    """Such as 'Run time unit of measure', over the names of units of time. A quantity's `m` is metres."""
    cells = sample(guess.table, column)
    return bool(said & said_by.UNIT) and all(time_unit_in(cell_text(cell)) for cell in cells)


def _is_efficiency(guess: Guess, column: int, said: Said) -> bool:
    """'Performance' heads a speed as often."""
    is_share = bool(said & said_by.PERFORMANCE) and holds_shares(guess.table, column)
    return (is_share or bool(said & words.EFFICIENCY)) and holds_shares(guess.table, column, named=True)


def _is_transfer(guess: Guess, column: int, said: Said) -> bool:
    """In a row per job, a wait must stand between stages or name one; a last 'Waiting time' is a result."""
    table = guess.table
    if not said & said_by.TRANSFER or said & said_by.NO_TRANSFER or pieces_per_time(table.headers[column]):
        return False
    rest = said - said_by.TRANSFER - said_by.DURATION - UNIT_OF_WORD.keys() - said_by.AFTER_STEP
    if not holds_amounts(table, column):
        return False
    if guess.kind is not Kind.ORDERS:
        return not rest
    if rest:  # 'Transfer print' is a stage
        others = (header_words(text) for at, text in enumerate(table.headers) if at != column)
        return any(rest - {"to"} <= other for other in others) and names_a_stage(" ".join(rest))
    may_be_stages = [
        at for at, role in enumerate(guess.roles) if role in (None, *WORK_ROLES) and holds_amounts(table, at)
    ]
    is_bare = len(said - UNIT_OF_WORD.keys()) == 1 and guess.roles[column] in (None, Role.TIME)
    is_stage_itself = is_bare and len(set(table.labels(column))) > 1  # a 'Transport' that differs from job to job
    return bool(may_be_stages) and may_be_stages[0] < column < may_be_stages[-1] and not is_stage_itself


def _is_allowed(guess: Guess, column: int, said: Said) -> bool:
    is_named = bool(said & said_by.ALLOWED) or bool(
        said - said_by.NOT_ALLOWED and said - said_by.NOT_ALLOWED <= said_by.PRODUCTS
    )
    is_list = not holds_amounts(guess.table, column) and not holds_yes_or_no(guess.table, column)
    return (is_named or said <= said_by.NOT_ALLOWED - {"no"}) and is_list


def _is_other_machine(guess: Guess, column: int, said: Said) -> bool:
    places = [role for at, role in enumerate(guess.roles) if role in (Role.STAGE, Role.MACHINE) and at != column]
    has_machine = Role.MACHINE in places and (guess.kind is Kind.ORDERS or Role.STAGE in places)
    rest = {word for word in said - said_by.ALTERNATIVE if not word.isdecimal()}
    return has_machine and bool(said & said_by.ALTERNATIVE) and rest <= said_by.MACHINE


def _is_route(guess: Guess, column: int, said: Said) -> bool:
    """It lists the stages that have columns here, or their numbers."""
    steps = [steps_in(cell_text(cell)) for cell in sample(guess.table, column)]
    if 2 * sum(len(it) > 1 for it in steps) <= len(steps):
        return False
    names = {fold(name) for route in steps for name in route}
    if names <= {fold(read_header(text).subject or text) for text in guess.table.headers}:
        return True
    is_named = bool(said & said_by.ROUTE) or {"machine", "order"} <= said
    return is_named and len(names) <= len(guess.roles) and all(re.fullmatch(r"\D{0,8}\d\d?", it) for it in names)


def _is_after(guess: Guess, column: int, said: Said) -> bool:
    """It lists other jobs."""
    if not said & said_by.AFTER or not said <= said_by.AFTER | said_by.JOB:
        return False
    keys = [at for at, role in enumerate(guess.roles) if role is Role.ID and at != column] or [0]
    jobs = set().union(*map(guess.table.labels, keys))
    names = [name for text in guess.table.labels(column) for name in names_in(text, jobs)]
    return column not in keys and 2 * sum(name in jobs for name in names) >= len(names)


_TESTS: dict[Role, Callable[[Guess, int, Said], bool]] = {
    Role.BASE_QUANTITY: _is_base_quantity,
    Role.FIXED_TIME: _is_fixed_time,
    Role.PIECE_TIME: _is_piece_time,
    Role.UNIT: _is_unit,
    Role.EFFICIENCY: _is_efficiency,
    Role.TRANSFER: _is_transfer,
    Role.ALLOWED: _is_allowed,
    Role.OTHER_MACHINE: _is_other_machine,
    Role.ROUTE: _is_route,
    Role.AFTER: _is_after,
}
