"""Tells the rows that are data from totals, headings of groups, repeated headers and remarks."""

import re
from collections import Counter
from collections.abc import Iterable, Reversible
from contextlib import suppress
from datetime import date, timedelta
from functools import lru_cache
from itertools import accumulate, islice, takewhile
from statistics import fmean, median_low

from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.foreign_words import english_header
from ffsgui.files.tables.headers.vocabulary import fold, plain_words
from ffsgui.files.tables.sheets.sheet import Broken, Cell, cell_text, filled, is_numeric
from ffsgui.model.errors import ProblemError
from ffsgui.model.typed_text import duration_seconds, parse_number

Grid = list[list[Cell]]

_AROUND_TOTAL = {"grand", "general", "gran", "sub", "time", "tiempo", "hours", "horas", "minutes", "orders", "all"}
_ROWS_COMPARED = 200
_DIGITS, _LETTERS = re.compile(r"\d+"), re.compile(r"[^\W\d]+")


def data_rows(grid: Grid, first: int, lines: list[int], sideways: bool) -> list[int]:
    """Indices into `grid`, whose header ends before `first`. `lines` are the rows' numbers on the sheet."""
    odd = _odd_rows(grid, first)
    kept = [index for index in range(first, len(grid)) if index not in odd or not _is_decoration(grid[index], grid[0])]
    kept = _without_totals(_without_headings(kept, grid, odd), grid, odd)
    if sideways:  # a column of remarks
        kept = [index for index in kept if any(map(is_numeric, grid[index][1:]))]
    else:
        kept = _without_footer(kept, grid, lines)
    return _without_sums(kept, grid)


def _odd_rows(grid: Grid, first: int) -> set[int]:
    """The others are surely data, and need no closer look: they are mostly filled, and begin with a plain name."""
    texts = {row[0] for row in grid if row and isinstance(row[0], str)}
    odd = {
        None,
        *grid[0][:1],
        *(it for it in texts if isinstance(it, str) and (it[0] in "-=|`" or _is_about_total(it))),
    }
    most_empty = len(grid[0]) - max(2, (len(grid[0]) + 1) // 2)
    return {at for at in range(first, len(grid)) if grid[at].count(None) > most_empty or grid[at][0] in odd}


def _first(row: list[Cell]) -> Cell:
    return next((cell for cell in row if cell is not None), None)


def _is_decoration(row: list[Cell], header: list[Cell]) -> bool:
    """A ruled line, a repeated header, or a remark on a line of its own."""
    first = _first(row)
    if not isinstance(first, str):
        return first is None
    if first[0] in "-=|`" and not any(map(str.isalnum, "".join(map(cell_text, row)))):
        return True
    return row == header or (filled(row) == 1 and filled(header) > 1 and (" " in first or first[0] in "#-=*_"))


def _without_headings(kept: list[int], grid: Grid, odd: set[int]) -> list[int]:
    """A lone cell such as 'Monday' heads a group, unless it is written like the others in its column."""
    full = list(islice((grid[index] for index in kept if filled(grid[index]) > 1), _ROWS_COMPARED))
    shapes: dict[int, set[str]] = {}

    def is_heading(row: list[Cell]) -> bool:
        cell = _first(row)
        if filled(row) > 1 or not full or not isinstance(cell, str | date):
            return False
        if (column := row.index(cell)) not in shapes:
            shapes[column] = {_shape(other[column]) for other in full}
        return _shape(cell) not in shapes[column] or bool(words.WEEKDAYS.intersection(plain_words(cell_text(cell))))

    return [index for index in kept if index not in odd or not is_heading(grid[index])]


def _shape(cell: Cell) -> str:
    """`a-9` for `WO-1001`."""
    return _DIGITS.sub("9", _LETTERS.sub("a", cell_text(cell)[:40]))


def _without_totals(kept: list[int], grid: Grid, odd: set[int]) -> list[int]:
    data: dict[int, list[Cell]] = {}
    for index in kept:
        if index not in odd or not _has_total_label(grid[index]) or _is_namesake(grid[index], data.values()):
            data[index] = grid[index]
    return list(data)


@lru_cache(maxsize=4096)
def is_total_label(text: str) -> bool:
    if len(text) < 20 and text.rstrip(":").isalpha() and english_header(text).rstrip(" :") == "total":
        return True
    if not re.search("total|sum|average|mean|media|promedio", text, re.IGNORECASE):
        return False
    label = _label_words(text)
    return bool(label) and (set(label) <= words.TOTAL_LABELS or label[0] == "subtotal" or label[-1] == "total")


def _label(row: list[Cell]) -> Cell:
    """The first cell or, in a row that is mostly empty, the only text among its numbers."""
    if isinstance(first := _first(row), str) or 2 * filled(row) >= len(row):
        return first
    texts = [cell for cell in row if isinstance(cell, str) and not is_numeric(cell)]
    return texts[0] if len(texts) == 1 else first


def _is_about_total(text: str) -> bool:
    return is_total_label(text) or (text[0] in "Tt" and re.match(r"(?i)total(s|es)?\b", text) is not None)


def _has_total_label(row: list[Cell]) -> bool:
    first = _label(row)
    if not isinstance(first, str) or not _is_about_total(first):
        return False
    return sum(isinstance(cell, str) and not is_numeric(cell) for cell in row) <= 2


def _label_words(text: str) -> list[str]:
    return [word for word in plain_words(re.sub(r"\(.*\)", "", text)) if word not in _AROUND_TOTAL]


def _is_namesake(row: list[Cell], above: Reversible[list[Cell]]) -> bool:
    """'Media' is a stocking too, and 'Crema Total' a toothpaste. Their rows are full, and add nothing up."""
    label = set(_label_words(english_header(cell_text(_label(row)))))
    if label <= words.TOTAL_LABELS - {"media"} or "subtotal" in label:
        return False
    if filled(row) < min(map(filled, islice(reversed(above), _ROWS_COMPARED)), default=0):
        return False
    fits = _is_average if label == {"media"} else _is_sum
    amounts = {at: amount for at, cell in enumerate(row) if (amount := amount_in(cell))}
    fitting = sum(fits(amount, (amount_in(it[at]) or 0 for it in reversed(above))) for at, amount in amounts.items())
    return 2 * fitting <= len(amounts) > 0


def _is_sum(total: float, upwards: Iterable[float]) -> bool:
    """Of the nearest rows, however many they are."""
    return any(abs(part - total) < 0.01 for part in takewhile(lambda it: it < total + 0.01, accumulate(upwards)))


def _is_average(average: float, upwards: Iterable[float]) -> bool:
    """It may have been rounded to a whole number."""
    amounts = list(upwards)
    return len(amounts) > 1 and abs(average - fmean(amounts)) <= 0.5


def _without_footer(kept: list[int], grid: Grid, lines: list[int]) -> list[int]:
    """Lines such as 'Prepared by, Ana' after an empty row."""
    for count in range(len(kept) - 1, 0, -1):
        first, *rest = [cell for cell in grid[kept[count]] if cell is not None]
        labelled = isinstance(first, str) and (first.endswith(":") or re.fullmatch(r"\D+ \D+", first))
        if len(grid[0]) < 3 or len(rest) != 1 or not labelled or re.fullmatch(r"[\d.,:]+", cell_text(rest[0])):
            break
        if lines[kept[count]] > lines[kept[count] - 1] + 1:
            return kept[:count]
    return kept


def _without_sums(kept: list[int], grid: Grid) -> list[int]:
    """Totals under any name, or none: of all rows, of those since the last total, or, at the top, of those below."""
    rows = [grid[index] for index in kept]
    if len(rows) < 3:
        return kept
    odd = _odd_labels(rows)
    data: Grid = []
    sums, start = set(), 0
    for at, row in enumerate(rows):
        if row[0] in odd or at == len(rows) - 1:
            blocks = [rows[1:]] if not at else [data[start:], data] if start else [data]
            follows_total = at - 1 in sums and at > 1 and at > len(rows) - 3 and row[0] in odd
            if any(_adds_up(row, it, row[0] in odd) for it in blocks) or (follows_total and _holds_averages(row, data)):
                sums.add(at)
                start = len(data)
                continue
        data.append(row)
    return [index for at, index in enumerate(kept) if at not in sums]


def _odd_labels(rows: Grid) -> set[Cell]:
    """The first cells that are written unlike most: in another shape, or far longer."""
    labels = Counter(row[0] for row in rows)
    shapes = {label: _shape(label) for label in labels}
    counts: Counter[str] = Counter()
    for label, count in labels.items():
        counts[shapes[label]] += count
    usual, length = counts.most_common(1)[0][0], median_low(len(cell_text(label)) for label in labels)
    is_long = {label for label in labels if "9" not in usual and len(cell_text(label)) > 2 * length + 1}
    return {label for label in labels if shapes[label] != usual} | is_long


def _adds_up(row: list[Cell], block: Grid, has_odd_label: bool) -> bool:
    """Small times add up by chance, so a row that looks like the others needs more evidence."""
    label = fold(cell_text(row[0]))
    if len(block) < 2 or (label and label.strip("()") in words.INITIAL_LABELS):
        return False
    texts = [cell for cell in row[1:] if cell not in (None, Broken()) and amount_in(cell) is None]
    if any(map(is_numeric, texts)) or (texts and any(texts[0] in other for other in block[-20:])):
        return False  # a total has no date, and no stage or family
    totals = {at: total for at, cell in enumerate(row) if at and (total := amount_in(cell))}
    fitting = sum(
        _is_whole_sum(total, (it[at] for it in reversed(block)), has_odd_label) for at, total in totals.items()
    )
    if not has_odd_label:
        if _continues_series(label, fold(cell_text(block[-1][0]))) and filled(row) >= filled(block[-1]):
            return False
        return fitting == len(totals) > 1 and (fitting + len(block) > 4 or not _DIGITS.search(label))
    if fitting > 1:  # a column of due dates may hold the latest instead
        return fitting >= len(totals) - 1
    return fitting == len(totals) == 1 and (len(block) > 2 or not label or filled(row) < filled(block[-1]))


def _continues_series(label: str, above: str) -> bool:
    """As `J4` does after `J3`, or `D` after `C`."""
    is_letter = len(label) == 1 and label.isascii() and label.isalpha()
    return is_letter or (len(label) >= len(above) > 0 and _DIGITS.sub("9", label) == _DIGITS.sub("9", above))


def _is_whole_sum(total: float, cells: Iterable[Cell], may_be_rounded: bool) -> bool:
    """Stops as soon as the total is passed, since most rows are none."""
    part = 0.0
    for cell in cells:
        if (part := part + (amount_in(cell) or 0)) > total + 0.5:
            return False
    return abs(part - total) < 0.01 or (may_be_rounded and total in (round(part), round(part, 1)))


def _holds_averages(row: list[Cell], block: Grid) -> bool:
    amounts = {at: amount for at, cell in enumerate(row) if at and (amount := amount_in(cell))}
    columns = {at: [amount for other in block if (amount := amount_in(other[at]))] for at in amounts}
    return bool(amounts) and all(_is_average(amount, columns[at]) for at, amount in amounts.items())


def amount_in(cell: Cell) -> float | None:
    """Good enough to compare cells that are written alike. Durations are in seconds."""
    amount = _amount(cell)
    return amount if amount is not None and abs(amount) < 1e300 else None  # nor is it NaN


def _amount(cell: Cell) -> float | None:
    if isinstance(cell, timedelta):
        return cell.total_seconds()
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return cell
    text = cell_text(cell)[:40]
    with suppress(ValueError):
        return float(text.replace(",", "."))
    with suppress(ProblemError):
        return float(duration_seconds(text) or parse_number(text))
    return None
