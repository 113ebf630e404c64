"""Guesses which columns of a list of orders are stages."""

from itertools import groupby
from statistics import median

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import amounts_in, header_rank, holds_amounts, is_amount, sample
from ffsgui.files.tables.guess.state import Guess
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.stage_headers import machine_headers, names_a_process, names_a_stage
from ffsgui.files.tables.headers.vocabulary import PARTIAL, fold, header_words, plain_words, read_header
from ffsgui.files.tables.locate.data_rows import amount_in
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.mapping import WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import Formatted, cell_text
from ffsgui.model.typed_text import UNIT_OF_WORD

_NEVER_STEPS = words.MONEY | words.TOTAL_LABELS | words.COUNTED_IN | {"qty", "quantity", "cantidad"}
_BEYOND_CHANCE = 8  # different rows in which a column is the sum of the others
_OUT_OF_SCALE = 30  # times the longest usual time of a known stage


def add_stage_columns(guess: Guess) -> None:
    """Columns of numbers under unknown headers are stages, unless the sheet marks its times in some way."""
    table, roles = guess.table, guess.roles
    if guess.taken & set(WORK_ROLES):
        return
    unknown = [column for column in range(len(roles)) if _may_be_stage(table, column, roles)]
    while unknown and not sample(table, unknown[-1]):  # a stage that is idle today lies between others
        unknown.pop()
    while unknown and not sample(table, unknown[0]):
        del unknown[0]
    marked = [column for column, role in enumerate(roles) if role in WORK_ROLES]
    of_machines = machine_headers(table.headers)
    named = [column for column in unknown if column in of_machines or names_a_stage(table.headers[column])]
    if any(header_rank(table, column) < PARTIAL for column in marked):
        if len(named) < 2:
            return
        for column in marked:  # a bare "Time" beside several stages is their sum
            roles[column] = Role.IGNORE if header_rank(table, column) < PARTIAL else roles[column]
    if marked:
        stages = named + [column for column in unknown if min(marked + named) < column < max(marked + named)]
    else:
        candidates = set(unknown)
        between = [at for at in range(1, len(roles) - 1) if {at - 1, at + 1} <= candidates]
        links = [at for at in between if roles[at] is Role.TRANSFER or _may_be_step(table, at, roles[at])]
        side_by_side = groupby(enumerate(sorted({*unknown, *links})), lambda pair: table.positions[pair[1]] - pair[0])
        runs = [[column for _, column in run if column in unknown] for _, run in side_by_side]
        runs = [run for run in runs if set(run) & set(named)] or sorted(runs, key=len)[-1:]
        stages = [column for run in runs for column in run]
    for column in stages:
        guess.give(column, Role.TIME, Reason.STAGE_NAME if column in named else Reason.NUMBERS)
    for column in range(1, len(roles) - 1):
        is_between = roles[column - 1] is roles[column + 1] is Role.TIME and column not in guess.forced
        if is_between and _may_be_step(table, column, roles[column]):
            roles[column] = Role.TIME
    _drop_strangers(guess, stages)


def _may_be_step(table: Table, column: int, role: Role | None) -> bool:
    """Between two stages, 'Mould', 'Size' and 'Cut to size' are stages too, unlike 'Cut size'."""
    first, *rest = plain_words(table.headers[column]) or [""]
    says_how = role is Role.IGNORE and names_a_process(first) and rest[:1] in (["to"], ["a"])
    is_one_word = role is Role.IGNORE and first.isalpha() and not rest and not header_words(first) & _NEVER_STEPS
    is_step = says_how or is_one_word or fold(table.headers[column]) in words.TOOLS
    return is_step and holds_amounts(table, column) and not _looks_like_codes(table, column)


def _drop_strangers(guess: Guess, guessed: list[int]) -> None:
    """Before or after the known stages, their sums, far larger numbers, and times headed unlike them are no stages."""
    table, roles = guess.table, guess.roles
    times = [column for column, role in enumerate(roles) if role is Role.TIME]
    known = [column for column in times if names_a_process(table.headers[column])]
    outside = [column for column in times if len(known) > 1 and not known[0] <= column <= known[-1]]
    longest = max(_usual(table, column) for column in known) if outside else 0
    ends = [it for it in (times[-1], times[0]) if it in guessed] if len(known) < 2 < len(times) else []
    for column in ends + outside:
        if not names_a_stage(table.headers[column]) and (cases := _cases_adding_up(table, column, times)) > 1:
            guess.give(column, Role.IGNORE, Reason.UNUSED if cases >= _BEYOND_CHANCE else Reason.UNEXPLAINED)
    for column in outside:
        if column in guessed:
            is_stranger = _usual(table, column) > _OUT_OF_SCALE * longest > 0 and not _is_rounded(table, column)
        else:  # 'Warranty days' after a bare 'Cut' and 'Sew'
            is_stranger = set(known) <= set(guessed) and not names_a_stage(table.headers[column])
        if is_stranger:
            roles[column] = Role.IGNORE


def _is_rounded(table: Table, column: int) -> bool:
    """As the time of a long step, such as fermenting, would be."""
    return not any((amount_in(it) or 0) % 5 for it in sample(table, column))


def _usual(table: Table, column: int) -> float:
    return median(amounts_in(table, column) or [0])


def _cases_adding_up(table: Table, total: int, times: list[int]) -> int:
    """None, unless all rows add up. Rows that are multiples of each other are one case."""
    rows = [[amount_in(row[column]) or 0 for column in (total, *times)] for row in table.rows[:20]]
    cases = {tuple(round(it / row[0], 6) for it in row) for row in rows if row[0]}
    return len(cases) if all(abs(2 * first - sum(every)) < 0.01 for first, *every in rows) else 0


def with_preparation_stage(orders: Mapping) -> Mapping:
    """'Preparación' is a setup, and also a usual name for a stage that comes before others."""
    times = orders.columns(Role.TIME)
    for column in orders.columns(Role.SETUP) if orders.kind is Kind.ORDERS and len(times) > 1 else ():
        said = set(plain_words(orders.table.headers[column])) - UNIT_OF_WORD.keys()
        if said == {"preparacion"} and column + 1 in times:
            return orders.with_role(column, Role.TIME, Reason.POSITION)
    return orders


def with_derived_times(mapping: Mapping) -> Mapping:
    """Where nothing else gives times, 'Planned hours' or 'Total time' does."""
    table, found = mapping.table, []
    for column in mapping.columns(Role.IGNORE):
        said, header = set(plain_words(table.headers[column])), read_header(table.headers[column])
        is_time = header.unit or said & {"time", "tiempo"}
        if is_time and said & words.WORK_LEFT and not said & words.NO_WORK and holds_amounts(table, column):
            found.append(column)
    of_stages = [column for column in found if names_a_stage(read_header(table.headers[column]).subject)]
    for column in of_stages or found[:1]:
        mapping = mapping.with_role(column, Role.TIME, Reason.ONLY_CANDIDATE)
    return mapping


def _may_be_stage(table: Table, column: int, roles: list[Role | None]) -> bool:
    text = table.headers[column]
    if roles[column] is Role.MACHINE and names_a_stage(subject := read_header(text).subject):
        # "Cutting machine" holds times, unless another column holds those of cutting.
        alone = sum(fold(read_header(other).subject) == fold(subject) for other in table.headers) == 1
        return alone and holds_amounts(table, column) and not set(roles) & set(WORK_ROLES)
    if roles[column] is not None or not text or _looks_like_codes(table, column):
        return False
    cells = sample(table, column)
    if any(isinstance(cell, Formatted) and (cell.unit or "%" in cell.spec) for cell in cells):  # euros or kilos
        return False
    return not cells or holds_amounts(table, column) or (names_a_stage(text) and any(map(is_amount, cells)))


def _looks_like_codes(table: Table, column: int) -> bool:
    """Long whole numbers of one length, or zeros in front, as in postcodes and article numbers."""
    texts = [cell_text(cell) for cell in sample(table, column)]
    if names_a_stage(table.headers[column]) or not all(map(str.isdecimal, texts)):
        return False
    return len(set(map(len, texts))) == 1 and (len(texts[0]) > 4 or (len(texts[0]) > 2 and min(texts)[0] == "0"))
