"""Excel workbooks.

openpyxl reads the structure and the styles. The cells are streamed here, since its fast mode hides merged cells,
trusts a sheet's stored size, and cannot tell an empty cell from a formula that has no stored value.
"""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import lru_cache
from typing import IO, Any
from xml.etree.ElementTree import Element, iterparse

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE, is_date_format
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.utils.escape import unescape
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from ffsgui.files.tables.sheets.row_limit import too_many_orders
from ffsgui.files.tables.sheets.sheet import (
    MAX_COLUMNS,
    Broken,
    Cell,
    Formatted,
    OnProgress,
    Sheet,
    check_cell_count,
    text_cell,
)
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_FILE_BYTES

_ROW, _VALUE, _FORMULA, _INLINE, _TEXT, _RUN, _STRING, _MERGE = (
    f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("row", "v", "f", "is", "t", "r", "si", "mergeCell")
)
_MAX_STRUCTURE_BYTES = 10_000_000  # of a part that openpyxl reads whole
_LONGEST_DURATION_DAYS = 366  # a time of 24 h or more shows as a date in 1900
_LARGEST_EXACT = 2**53
_ASIAN_DATE_FORMATS = {*range(27, 32), 36, *range(50, 59)}  # built in, but not listed by openpyxl


def read_xlsx(content: bytes, file: str, on_progress: OnProgress) -> list[Sheet]:
    with _refusing_damage():
        book = _Book(content, on_progress)
        return [book.read_sheet(file, *entry) for entry in book.sheets]


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except ProblemError:
        raise
    except _Interrupted as interruption:
        raise interruption.args[0] from None
    except Exception:  # zip, zlib, XML and openpyxl each have their own
        raise ProblemError(tr("The workbook is damaged. Open it in Excel and save it again as .xlsx.")) from None


class _Interrupted(Exception):
    """Carries what the progress callback raised past the handling of damage."""


class _Book:
    def __init__(self, content: bytes, on_progress: OnProgress) -> None:
        reader: Any = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
        self._archive = reader.archive
        self._on_progress = on_progress
        self._bytes_read = self._cells = 0
        self._total_bytes = self._check_parts()
        with warnings.catch_warnings(action="ignore"):
            reader.read_manifest()
            reader.read_workbook()
            apply_stylesheet(reader.archive, reader.wb)
            self.sheets = [
                (sheet.name, part.target, sheet.state != "visible")
                for sheet, part in reader.parser.find_sheets()
                if "chartsheet" not in part.Type
            ]
        if not self.sheets:
            raise ValueError
        self._epoch = reader.wb.epoch
        self._forms = [
            _form(_format_code(style.numFmtId, reader.wb._number_formats)) for style in reader.wb._cell_styles
        ]
        strings = reader.package.find(SHARED_STRINGS)
        self._strings = self._read_strings(strings.PartName[1:]) if strings else []

    def _check_parts(self) -> int:
        sizes = {part.filename: part.file_size for part in self._archive.infolist()}
        if "content.xml" in sizes or "xl/workbook.bin" in sizes:
            raise ProblemError(tr("This kind of workbook cannot be read. Open it and use Save As to make an .xlsx."))
        total = sum(size for name, size in sizes.items() if name.endswith(".xml"))
        whole = (size for name, size in sizes.items() if re.search(r"(styles|workbook|\]).xml$|rels$", name))
        if total > MAX_FILE_BYTES or max(whole, default=0) > _MAX_STRUCTURE_BYTES:
            message = tr("Unpacked, the workbook is over the limit of {limit} MB. Copy the jobs to a new one.")
            raise ProblemError(message.format(limit=MAX_FILE_BYTES // 10**6))
        return total

    def _elements(self, part: str, *tags: str) -> Iterator[Element]:
        with self._archive.open(part) as source:
            for count, element in enumerate(it for _, it in iterparse(source) if it.tag in tags):
                yield element
                element.clear()
                if not count % 128:
                    self._report(source)
            self._bytes_read += source.tell()

    def _report(self, source: IO[bytes]) -> None:
        check_cell_count(self._cells)
        try:
            self._on_progress((self._bytes_read + source.tell()) / self._total_bytes)
        except Exception as error:
            raise _Interrupted(error) from None

    def _read_strings(self, part: str) -> list[Cell]:
        return [_string(element) for element in self._elements(part, _STRING)]

    def read_sheet(self, file: str, name: str, part: str, hidden: bool) -> Sheet:
        rows: dict[int, list[Cell]] = {}
        number = 0
        for element in self._elements(part, _ROW, _MERGE):
            if element.tag == _MERGE:
                self._fill_merged(rows, element.attrib["ref"])
                continue
            number = int(float(element.get("r", number + 1)))
            if row := self._read_row(element):
                rows[number] = row
                if too_many_orders(rows):
                    return Sheet(file, name, rows, hidden, cut_short=True)
        return Sheet(file, name, dict(sorted(rows.items())), hidden)

    def _read_row(self, element: Element) -> list[Cell]:
        row: list[Cell] = []
        column = -1
        for source in element:
            reference = source.get("r")
            column = _column(reference.rstrip("0123456789")) if reference else column + 1
            if len(source) and (cell := self._read_cell(source)) is not None and column < MAX_COLUMNS:
                _put(row, column, cell)
        self._cells += len(row)
        return row

    def _read_cell(self, source: Element) -> Cell:
        kind, value = source.get("t", "n"), source.findtext(_VALUE)
        if kind == "inlineStr":
            inline = source.find(_INLINE)
            return None if inline is None else _string(inline)
        if not value:
            gives_empty_text = kind == "str" and value is not None
            return None if gives_empty_text or source.find(_FORMULA) is None else Broken()
        match kind:
            case "n":
                style = int(source.get("s", 0))
                return self._number(value, self._forms[style] if style < len(self._forms) else "")
            case "s":
                return self._strings[int(value)]
            case "b":
                return value in ("1", "true")
            case "e":
                return Broken(value)
            case "d":
                moment = from_ISO8601(value)
                return moment if isinstance(moment, datetime | timedelta) else str(moment)
        return text_cell(value)

    def _number(self, text: str, form: str) -> Cell:
        number = int(text) if text.isdecimal() and len(text) < 30 else float(text)
        if not form:
            return number
        if form[0] == ".":
            if abs(number) > _LARGEST_EXACT:
                return number
            formatted = Formatted(number)
            formatted.spec = form
            return formatted
        if form[0] == "0":
            return str(number).zfill(len(form)) if isinstance(number, int) else number
        try:
            if form == "duration" or abs(number) <= _LONGEST_DURATION_DAYS:
                return timedelta(milliseconds=round(number * 86_400_000))
            moment: Any = from_excel(number, self._epoch)
        except (OverflowError, ValueError):
            return Broken("#####")
        return moment.date() if form == "date" and number == int(number) else moment

    def _fill_merged(self, rows: dict[int, list[Cell]], reference: str) -> None:
        """A merged value holds for every row that it spans; a number, for every column too. A title does not."""
        left, top, right, bottom = (edge or 1 for edge in range_boundaries(reference))
        if top not in rows or len(rows[top]) < left or (value := rows[top][left - 1]) is None:
            return
        columns = range(left - 1, right if isinstance(value, int | float | timedelta) else left)
        for number in range(top, min(bottom, top + len(rows)) + 1):
            if number in rows:
                check_cell_count(cells := self._cells + len(columns) + max(0, left - len(rows[number])))
                self._cells = cells
                for column in columns:
                    _put(rows[number], column, value)


def _put(row: list[Cell], column: int, cell: Cell) -> None:
    if column < len(row):
        row[column] = cell
    else:
        row += [None] * (column - len(row))
        row.append(cell)


@lru_cache(maxsize=MAX_COLUMNS)
def _column(letters: str) -> int:
    return column_index_from_string(letters) - 1


def _string(element: Element) -> Cell:
    text = element.findtext(_TEXT, "") + "".join(run.findtext(_TEXT, "") for run in element.iterfind(_RUN))
    return text_cell(unescape(text) if "_x" in text else text)


def _format_code(number: int, custom: list[str]) -> str:
    if number >= BUILTIN_FORMATS_MAX_SIZE:
        return custom[number - BUILTIN_FORMATS_MAX_SIZE]
    return "yyyy-mm-dd" if number in _ASIAN_DATE_FORMATS else BUILTIN_FORMATS.get(number, "")


def _form(code: str) -> str:
    """`date`, `datetime`, `duration`, the zeros of a format that pads like `007`, a spec such as `.2f`, or nothing."""
    if re.fullmatch("00+", code):
        return code
    if fixed := re.fullmatch(r"(?:#,##)?0(?:\.(0{1,15}))? ?(%?)", code):
        return f".{len(fixed[1] or '')}{fixed[2] or 'f'}" if fixed[1] or fixed[2] else ""
    if not is_date_format(code):
        return ""
    signs = re.sub(r'"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]', "", code.lower())
    if "[" in signs:
        return "duration"
    return "datetime" if "h" in signs else "date"
