"""Guesses whether a table has a row for each job, or is turned sideways and has a column for each."""

import re

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import (
    holds_percentages,
    is_amount,
)
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.stage_headers import is_position, names_a_stage
from ffsgui.files.tables.headers.vocabulary import header_words, is_known, plain_words, read_header
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.sheets.sheet import Cell
from ffsgui.files.tables.sheets.values import looks_like_date
from ffsgui.model.limits import MAX_STAGES

_NUMBERED_JOB = re.compile(r"(?:j|job|o|order|trabajo|pedido|orden|tarea|工件|订单) ?\d+")
_MAY_BE_JOB = re.compile(r"[EPSTW][- ]?\d+", re.IGNORECASE)  # W1 is a work center, or a work order
_OF_MACHINES = words.EFFICIENCY | words.OUTPUT | words.COSTS | {"allowed", "utilization", "utilisation", "availability"}


def reads_better_turned(turned: Table, upright: Table, lead: int) -> bool:
    """`lead` is how many more of the columns that the user named the turned table has."""
    if len(upright.headers) < 2 or len(set(turned.headers)) < len(turned.headers) * 0.8:
        return False
    if any(holds_percentages(upright, column) for column in range(min(20, len(upright.headers)))):
        return False
    if len(turned.headers) <= MAX_STAGES < sum(not is_known(text) for text in upright.headers) // 2:
        return True
    gain = 5 * lead + _evidence(turned, upright) - _evidence(upright, upright)
    lists_places = read_header(upright.headers[0]).role in (Role.STAGE, Role.MACHINE)
    if lists_places and len(upright.headers) == 2:
        return False
    return gain > 0 or (gain == 0 and lists_places)


def _evidence(table: Table, upright: Table) -> float:
    """How much the table's first row looks like headers, rather than like the names of jobs."""
    corner, headers = upright.headers[0], table.headers[1:100]
    if len(headers) > 1:  # a count of machines may stand either way round
        headers = [text for text in headers if read_header(text).role is not Role.COUNT]
    corner_says_jobs = read_header(corner).role is Role.ID and any(len(text) > 2 for text in upright.headers[1:])
    known = sum(map(_is_header, set(headers)))
    stages = sum(names_a_stage(text) for text in headers if not (corner_says_jobs and _MAY_BE_JOB.fullmatch(text)))
    jobs = sum(bool(_NUMBERED_JOB.fullmatch(" ".join(plain_words(text)))) for text in headers)
    if 2 * jobs < len(headers) or (corner and all(map(is_position, headers))):  # O1 is an order, or an operation
        jobs = 0
    mixed = sum(map(_mixes_dates_and_amounts, table.filled_columns[1:100]))
    return 2 * known + (stages - 2 * jobs - 3 * mixed) / max(1, len(headers))


def _is_header(text: str) -> bool:
    return is_known(text) or bool(read_header(text).unit or header_words(text) & _OF_MACHINES)


def _mixes_dates_and_amounts(column: list[Cell]) -> bool:
    """As a job's column does, in a table that is turned sideways."""
    return any(map(looks_like_date, column[:20])) and any(map(is_amount, column[:20]))
