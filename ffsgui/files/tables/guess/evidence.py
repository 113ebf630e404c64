"""The last pass: weighs each role that rests on a default. One that the values do not bear out becomes a question."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import (
    MOST_COLUMNS,
    amounts_in,
    holds_amounts,
    holds_dates,
    holds_shares,
    holds_yes_or_no,
    stays_within,
)
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.modifier_words import OTHER_TIMES
from ffsgui.files.tables.headers.vocabulary import PARTIAL, fold, header_words, plain_words, read_header
from ffsgui.files.tables.mapping import QUESTIONED_KINDS, UNPLANNED_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.values import looks_like_date
from ffsgui.model.clock import SECONDS_IN
from ffsgui.model.problem import Problem
from ffsgui.model.typed_dates import date_readings

_OUT_OF_SCALE = 10  # times the usual value of the next smaller column
_MAY_SLOW = {"utilization", "utilisation", "utilizacion", "speed", "factor", "capacity", "capacidad"}
_NOT_MADE = {"scrap", "scrapped", "rejected", "waste", "merma", "stock", "reserved", "material", "min", "minimum"}
_LINE = re.compile(r"(?:l|line|l[ií]nea)[ -]?\w{1,2}")
_LONGEST_USUAL_SECONDS = 7 * SECONDS_IN["days"]  # of an operation


def weighed(mapping: Mapping, mappings: Sequence[Mapping], known: Problem | None) -> Mapping:
    if mapping.kind not in QUESTIONED_KINDS:
        return mapping
    defaults = {
        at for at, reason in enumerate(mapping.reasons) if reason.is_doubtful and reason is not Reason.UNEXPLAINED
    }
    stages = {fold(stage.name) for stage in known.stages} if known else set()
    odd_times = {it for it in _unlike_times(mapping) if fold(mapping.table.headers[it]) not in stages}
    unexplained = set(_unexplained(mapping))
    doubted = odd_times | set(_unlike_quantity(mapping)) | set(_unlike_piece_times(mapping, mappings))
    plain = {it for it in defaults - doubted if mapping.reasons[it] is Reason.NUMBERS}
    mapping = mapping.with_reason(plain, Reason.PLAIN_TABLE).with_reason(defaults - doubted - plain, Reason.FITS)
    return mapping.with_reason(unexplained, Reason.UNEXPLAINED).with_reason(_hidden(mapping), Reason.HIDDEN)


def _hidden(mapping: Mapping) -> set[int]:
    """A hidden name or unit cannot be out of date on its own."""
    harmless = (*UNPLANNED_ROLES, Role.ID, Role.PRODUCT, Role.STAGE, Role.STEP, Role.UNIT, Role.ORDER_LINE)
    used = (at for at, role in enumerate(mapping.roles) if role not in harmless)
    return {at for at in used if mapping.table.is_hidden(at) and mapping.reasons[at] is not Reason.CHOSEN}


def _unlike_times(mapping: Mapping) -> Iterator[int]:
    """Of the columns that are times only because they hold numbers."""
    table, times = mapping.table, mapping.columns(Role.TIME)
    guessed = [it for it in times if mapping.reasons[it] in (Reason.NUMBERS, Reason.POSITION)]
    values = {column: amounts for column in times if (amounts := amounts_in(table, column))} if guessed else {}
    guessed = [it for it in guessed if it in values and _holds_bare_numbers(mapping, it)]
    larger = _out_of_scale(values)
    periods = [
        it for it in guessed if looks_like_date(table.headers[it]) or date_readings(f"1 {table.headers[it]} 2000")
    ]
    for names in words.BREAKDOWNS:
        found = [it for it in guessed if "".join(plain_words(table.headers[it])) in names]
        periods += found if len(found) > 2 else []
    for column in guessed:
        amounts = values[column]
        is_outer = column in (times[0], times[-1]) or {column - 1, column + 1} & larger
        is_flag = len(times) > 1 and len(table.rows) > 3 and holds_yes_or_no(table, column)
        is_period = column in periods and len(periods) > 1
        counts_rows = len(times) > 1 and len(amounts) > 4 and table.names(column)[:5] == list("12345")
        if (
            (column in larger and (is_outer or median(amounts) > 5000) and not _are_hours(amounts))
            or is_flag
            or counts_rows
            or is_period
        ):
            yield column
    if guessed and len(guessed) == len(values) and _may_all_be_amounts(mapping, [*values.values()]):
        yield from guessed


def _holds_bare_numbers(mapping: Mapping, column: int) -> bool:
    return all(not name.strip("0123456789.,' -") for name in mapping.table.labels(column)[:20])


def _out_of_scale(values: dict[int, list[float]]) -> set[int]:
    """The columns of whole numbers above a wide gap."""
    usual = sorted((median(amounts), column) for column, amounts in values.items())
    gaps = (
        high for (low, _), (high, _) in pairwise(usual) if high >= max(100, _OUT_OF_SCALE * low * (1 + (high < 200)))
    )
    least = next(gaps, float("inf"))
    return {column for size, column in usual if size >= least and all(it == int(it) for it in values[column])}


def _are_hours(amounts: list[float]) -> bool:
    """As the minutes of a long step such as fermenting are; quantities come in hundreds."""
    return not any(it % 30 for it in amounts) and any(it % 50 for it in amounts) and max(amounts) < 50_000


def _may_all_be_amounts(mapping: Mapping, columns: list[list[float]]) -> bool:
    """No header says that the sheet has any time. Then its numbers must look like times, and its rows like jobs."""
    table, amounts = mapping.table, [it for column in columns for it in column]
    is_plain = len(table.headers) == len(columns) + 1 and len(amounts) > min(200, len(table.rows))
    if any(it != int(it) for it in amounts):
        return False
    is_round = median(amounts) >= 200 and len(amounts) > 2 and not any(it % 50 for it in amounts)
    is_large = median(amounts) >= (200 if len(columns) == 1 else 1000) and not (is_plain and len(columns) > 1)
    if (is_round or is_large) and not _are_hours(amounts) and not read_header(table.title).unit:
        return True
    return len(columns) == 1 and mapping.kind is Kind.ORDERS and mapping.lists_jobs and not _names_jobs(mapping)


def _names_jobs(mapping: Mapping) -> bool:
    """A sheet of settings is a column of names and one of numbers too."""
    key = mapping.column(Role.ID)
    if key is None or mapping.reasons[key].is_evidence or len(mapping.roles) > 2:
        return True
    return all(len(name) < 4 or any(map(str.isdecimal, name)) for name in mapping.table.labels(key))


def _unlike_quantity(mapping: Mapping) -> list[int]:
    return mapping.columns(Role.QUANTITY) if mapping.lists_jobs and not _names_jobs(mapping) else []


def _unlike_piece_times(routing: Mapping, mappings: Sequence[Mapping]) -> list[int]:
    """Numbers that would make a usual job take more than a week are not the times of one piece."""
    lists = (it for it in mappings if it.lists_jobs and routing.is_routing)
    quantities = [
        amount for it in lists for column in it.columns(Role.QUANTITY) for amount in amounts_in(it.table, column)
    ]
    if not quantities or routing.columns(Role.BASE_QUANTITY, Role.FIXED_TIME):
        return []
    guessed = [it for it in routing.columns(Role.PIECE_TIME) if routing.reasons[it] is Reason.PER_PIECE]
    headers = [routing.table.headers[column] for column in guessed]
    if len(headers) > 1 and all(_LINE.fullmatch(fold(text)) for text in headers):  # without a unit, as likely speeds
        return guessed
    for column in guessed:
        seconds = SECONDS_IN[read_header(routing.table.headers[column]).unit or "seconds"]
        if median(amounts_in(routing.table, column) or [0]) * seconds * median(quantities) > _LONGEST_USUAL_SECONDS:
            return guessed
    return []


def _unexplained(mapping: Mapping) -> Iterator[int]:
    """Unused columns that look as if they changed the times or the dates."""
    table = mapping.table
    unused = [it for it in mapping.columns(*UNPLANNED_ROLES)[:MOST_COLUMNS] if mapping.reasons[it] is Reason.UNUSED]
    unknown = [it for it in unused if table.headers[it] and read_header(table.headers[it]).role is None]
    if mapping.kind is Kind.MACHINES:
        unnamed = (it for it in unused if it in unknown or header_words(table.headers[it]) <= _MAY_SLOW | {"%"})
        yield from (it for it in unnamed if holds_shares(table, it))
        return
    if Reason.PER_PIECE in mapping.reasons and not mapping.columns(Role.BASE_QUANTITY, Role.FIXED_TIME):
        yield from (it for it in unknown if holds_amounts(table, it) or holds_yes_or_no(table, it))
    if {mapping.reasons[it] for it in mapping.columns(Role.TIME)} == {Reason.NUMBERS}:  # nothing says which are times
        yield from _rival_times(mapping, unknown)
    if mapping.kind is Kind.OPERATIONS:
        yield from (it for it in unused if _is_second_time(mapping, it))
    quantity = mapping.column(Role.QUANTITY)
    if quantity is not None and not mapping.columns(Role.TIME, Role.DONE, Role.PERCENT, Role.LEFT):
        amounts = [it for it in unused if read_header(table.headers[it]).role is Role.QUANTITY]
        amounts = [it for it in amounts if not header_words(table.headers[it]) & _NOT_MADE]
        beside = [it for it in unknown if it == quantity + 1]
        begun = (it for it in (*unknown, *amounts) if it in beside or "0" in table.names(it))
        begun = (it for it in begun if not holds_yes_or_no(table, it))
        yield from (it for it in begun if holds_amounts(table, it) and stays_within(table, it, quantity))
    if mapping.lists_jobs and Role.DUE not in mapping.roles:
        yield from [
            it for it in unknown if holds_dates(table, it) and not header_words(table.headers[it]) & words.NOT_DUE
        ][-1:]


def _rival_times(mapping: Mapping, unknown: list[int]) -> list[int]:
    """Columns of like numbers that stand apart from those that were taken for times, and are as many."""
    table, times = mapping.table, mapping.columns(Role.TIME)
    usual = median([it for column in times for it in amounts_in(table, column)] or [0])
    sizes = {it: median(amounts_in(table, it) or [0]) for it in unknown if holds_amounts(table, it)}
    rivals = [it for it, size in sizes.items() if usual / _OUT_OF_SCALE < size < usual * _OUT_OF_SCALE]
    return rivals if len(rivals) >= min(2, len(times)) else []


def _is_second_time(mapping: Mapping, column: int) -> bool:
    """Such as 'Cooling (min)' beside 'Run time'."""
    text = mapping.table.headers[column]
    header = read_header(text)
    is_other = header.role is Role.TIME and header.rank >= PARTIAL and not header_words(text) & OTHER_TIMES
    return is_other and bool(header.subject) and bool(amounts_in(mapping.table, column))
