"""A grid of cells, whatever file it came from."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from ffsgui.files.tables.sheets.date_formats import formatted_date
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

MAX_CELLS = 2_000_000
MAX_COLUMNS = 16_384  # Excel's own
_STARTS_AS_NUMBER = re.compile(
    r"[-+]?[.,]?\d(?:[\d.,]*[eE][-+]\d)?[\d\s.,:/'’′´\"″-]*(?:[^\W\d]{1,7}\.?\s*(?:\d[\d\s.,:/-]*)?){0,3}"
)
# Full-width, Arabic and Persian digits and signs.
_WESTERN_DIGITS = {
    **{zero + digit: str(digit) for zero in (0xFF10, 0x660, 0x6F0) for digit in range(10)},
    **dict(zip(map(ord, "．，：／－＋％\u3000\u066b\u066c"), ".,:/-+% .,", strict=True)),
}

# Hears the fraction done, and may raise to cancel.
OnProgress = Callable[[float], None]


@dataclass(frozen=True)
class Broken:
    """An error cell such as `#N/A`, or, with no `code`, a formula that has no stored value."""

    code: str = ""


class Formatted(float):
    """A number that its sheet shows with fixed decimals, as a percentage, or with a `unit`. `spec` is Python's."""

    spec = unit = ""


class FormattedDate(date):
    """`code` is the spreadsheet's format."""

    code = ""


class FormattedDatetime(datetime):
    code = ""


Cell = str | bool | int | float | datetime | date | timedelta | Broken | None


@dataclass(frozen=True, eq=False)
class Sheet:
    """The rows that hold something, by their number from 1. Text is trimmed, and an empty cell is `None`.

    `delimiter` is set for a text file. A sheet is `cut_short` when it has far more rows than a problem may have jobs.
    """

    file: str
    name: str
    rows: dict[int, list[Cell]]
    hidden: bool = False
    delimiter: str = ""
    cut_short: bool = False
    notes: tuple[str, ...] = ()
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()

    @property
    def place(self) -> str:
        return self.file if self.delimiter else tr("{file}, sheet '{sheet}'").format(file=self.file, sheet=self.name)


def no_progress(fraction: float) -> None:
    pass


def part_of(on_progress: OnProgress, start: float, share: float) -> OnProgress:
    return lambda fraction: on_progress(start + share * fraction)


def check_cell_count(cells: int) -> None:
    if cells > MAX_CELLS:
        raise ProblemError(tr("The file has more cells than the limit of {limit:,}.").format(limit=MAX_CELLS))


def column_letters(column: int) -> str:
    """`A` for column 0, `AA` for 26."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def is_numeric(cell: Cell) -> bool:
    """A number, a duration or a date, typed or not."""
    return _STARTS_AS_NUMBER.fullmatch(cell[:60]) is not None if isinstance(cell, str) else cell is not None


def filled(row: list[Cell]) -> int:
    return len(row) - row.count(None)


def used_columns(rows: Iterable[list[Cell]]) -> list[int]:
    """Those in which any row has a cell, in order."""
    used: set[int] = set()
    known = 0  # all columns before this one are used
    for row in rows:
        if len(row) > known:
            used.update(at for at in range(known, len(row)) if row[at] is not None)
            while known in used:
                known += 1
    return sorted(used)


def text_cell(text: str) -> str | Broken | None:
    if text.isascii():
        text = text.strip()
    else:
        text = text.replace("\xa0", " ").strip().strip("\ufeff\u200b").strip()
        if (narrow := text.translate(_WESTERN_DIGITS)) != text and is_numeric(narrow.replace("T", " ")):
            text = narrow
    if text[:1] == "#" and text.upper() in _ERROR_CODES:
        return Broken(text)
    return text or None


def cell_text(cell: Cell) -> str:
    """The cell as its owner would type it."""
    if type(cell) is str:
        return cell
    match cell:
        case None:
            return ""
        case float():
            return str(int(cell)) if cell.is_integer() and abs(cell) < 1e16 else f"{cell:.15g}"
        case datetime():
            return cell.isoformat(" ", "seconds" if cell.second else "minutes")
        case timedelta():
            minutes, seconds = divmod(round(cell.total_seconds()), 60)
            return f"{minutes // 60}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
        case Broken():
            return cell.code or "=…"
    return str(cell)


def shown_text(cell: Cell) -> str:
    """The cell as its sheet shows it."""
    match cell:
        case bool():
            return str(cell).upper()
        case Formatted():
            number = format(cell, cell.spec) if cell.spec else cell_text(cell)
            return f"{cell.unit}{number}" if cell.unit in ("$", "£", "¥") else f"{number} {cell.unit}".rstrip()
        case FormattedDate() | FormattedDatetime() if cell.code:
            return formatted_date(cell, cell.code)
        case datetime():
            return cell_text(cell).removesuffix(" 00:00")
    return cell_text(cell)


_ERROR_CODES = {
    *("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!"),
    *("#N/D", "#¡DIV/0!", "#¡VALOR!", "#¡REF!", "#¿NOMBRE?", "#¡NUM!", "#¡NULO!"),
}
