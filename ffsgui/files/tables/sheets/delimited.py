"""CSV and its kin, and tables pasted from a spreadsheet."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from functools import lru_cache
from itertools import islice

from ffsgui.files.tables.sheets.row_limit import too_many_orders
from ffsgui.files.tables.sheets.sheet import (
    MAX_COLUMNS,
    Cell,
    OnProgress,
    Sheet,
    check_cell_count,
    no_progress,
    text_cell,
)
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

_DELIMITERS = "\t;,|"  # of two that fit equally, the comma is likelier a decimal mark
_DECLARED = re.compile(r'"?sep=(.)"?[ \t]*(?=[\r\n])', re.IGNORECASE)
_SAMPLE_CHARACTERS = 200_000
_LONGEST_LINE = 1_000_000
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how exports stop Excel from turning 007 into 7


def check_text_size(content: bytes) -> None:
    """Before decoding doubles the memory. Quotes may hold separators, so a file with quotes is given some room."""
    check_cell_count(content.count(b"\n"))
    sign = max(_DELIMITERS.encode(), key=content[:_SAMPLE_CHARACTERS].count)
    check_cell_count(content.count(sign) // (2 if b'"' in content[:_SAMPLE_CHARACTERS] else 1))


def read_delimited(text: str, file: str, name: str, on_progress: OnProgress = no_progress) -> Sheet:
    if declared := _DECLARED.match(text):
        text, delimiter = text[declared.end() :], declared[1]
    else:
        delimiter = _delimiter(text[:_SAMPLE_CHARACTERS])
    if delimiter == " ":
        text = _aligned_to_tabs(text)
    lines = _Lines(text)
    reader = csv.reader(lines, delimiter="\t" if delimiter == " " else delimiter, skipinitialspace=True)
    rows: dict[int, list[Cell]] = {}
    cells = number = 0
    read_cell = lru_cache(maxsize=100_000)(_cell)  # most texts come again and again
    try:
        for number, fields in enumerate(reader, 1):
            if lines.ended:
                raise csv.Error
            check_cell_count(cells := cells + max(1, len(fields)))
            row = list(map(read_cell, fields[:MAX_COLUMNS]))
            if any(row):
                rows[number] = row
                if too_many_orders(rows):
                    return Sheet(file, name, rows, delimiter=delimiter, cut_short=True)
            if not number % 256:
                on_progress(lines.position / len(text))
    except csv.Error:
        message = tr('Row {row} opens a quote (") that is never closed, or is not a row of a table.')
        raise ProblemError(message.format(row=number + (not lines.ended))) from None
    return Sheet(file, name, rows, delimiter=delimiter)


class _Lines:
    """The text's lines, without a copy of it. A row that arrives after they have `ended` has an open quote."""

    def __init__(self, text: str) -> None:
        self._matches = re.finditer(r"[^\r\n]*(?:\r\r?\n|\r|\n)|[^\r\n]+", text)
        self.position = 0
        self.ended = False

    def __iter__(self) -> "_Lines":
        return self

    def __next__(self) -> str:
        match = next(self._matches, None)
        if match is None:
            self.ended = True
            raise StopIteration
        if match.end() - self.position > _LONGEST_LINE:
            raise csv.Error
        self.position = match.end()
        return match[0]


def _cell(field: str) -> Cell:
    if field[:1] == "=" and (match := _KEPT_AS_TEXT.fullmatch(field.strip())):
        field = match[1]
    return text_cell(field)


def _delimiter(sample: str) -> str:
    """The sign that splits the most rows into equally many cells."""

    def fit(delimiter: str) -> float:
        widths: Counter[int] = Counter()
        with suppress(csv.Error):
            for fields in islice(csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter), 200):
                widths[len(fields)] += len(fields) > 1
        return widths.total() + max(widths.values(), default=0) / 2

    best = max(_DELIMITERS, key=fit)
    lines = [line for line in sample.splitlines()[:200] if line.strip()]
    spaced = sum(len(line.split()) > 1 for line in lines)
    return " " if spaced > 1 and fit(best) < spaced / 2 else best


def _aligned_to_tabs(text: str) -> str:
    """Columns lined up with spaces. Where every line has wide gaps, single spaces lie inside cells."""
    lines = [line.strip() for line in text[:_SAMPLE_CHARACTERS].splitlines() if line.strip()]
    wide = len({len(re.findall(" {2,}", line)) for line in lines[:200]}) == 1 and "  " in lines[0]
    return re.sub(r"(?<=\S) {2,}(?=\S)" if wide else r"(?<=\S) +(?=\S)", "\t", text)
