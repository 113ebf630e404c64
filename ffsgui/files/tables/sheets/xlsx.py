"""Excel workbooks, transitional or strict.

openpyxl is not used to open them: it rejects strict workbooks and some styles, and its fast mode hides merged cells,
hidden rows, and formulas that have no stored value.
"""

import posixpath
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from functools import lru_cache
from xml.etree.ElementTree import Element

from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import from_ISO8601
from openpyxl.utils.escape import unescape

from ffsgui.files.tables.sheets.grid import Grid, put
from ffsgui.files.tables.sheets.number_formats import NumberReader, built_in_code, number_reader, shown_moment
from ffsgui.files.tables.sheets.sheet import MAX_COLUMNS, Broken, Cell, Sheet, text_cell
from ffsgui.files.tables.sheets.xml_parts import Archive, attributes, elements, local_name, namespace

_YES = ("1", "true")
_MOST_REMEMBERED = 100_000
_PLAIN_ROW = re.compile(rb'\s*<row r="(\d+)"(?![^>]*(?:hidden="[1t]|ht="0"))[^>/]*>')
_PLAIN_CELL = re.compile(rb'<c r="([A-Z]{1,3})\d+"((?: [st]="\w+")*><v>[^<&]+)</v></c>')
_ATTRIBUTE = re.compile(r'(\w)="(\w+)"')


class _CutShort(Exception):
    """Leaves the rest of a sheet that has too many jobs unread."""


def read_xlsx(archive: Archive, file: str) -> list[Sheet]:
    return _Book(archive).read_sheets(file)


class _Book:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        main = next(part for kind, part in self._relations("").values() if kind == "officeDocument")
        relations = self._relations(main)
        self._sheets: list[tuple[str, str, bool]] = []
        self._was_calculated, from_1904 = True, False
        for element in archive.elements(main, "sheet", "workbookPr", "calcPr"):
            said = attributes(element)
            from_1904 = from_1904 or said.get("date1904") in _YES
            if said.get("fullCalcOnLoad") in _YES or said.get("calcOnSave") in ("0", "false"):
                self._was_calculated = False
            kind, part = relations.get(said.get("id", ""), ("", ""))
            if kind == "worksheet":
                self._sheets.append((said["name"], part, said.get("state", "visible") != "visible"))
        archive.check_cell_count([part for _, part, _ in self._sheets], b"</c>")
        parts = {kind: part for kind, part in relations.values() if part in archive}
        self._readers = self._number_readers(parts["styles"], from_1904) if "styles" in parts else {}
        strings = archive.elements(parts["sharedStrings"], "si") if "sharedStrings" in parts else ()
        self._strings = [_string(element) for element in strings]
        self._zero_formulas: list[tuple[list[Cell], int]] = []

    def read_sheets(self, file: str) -> list[Sheet]:
        sheets, cells = [], 0
        for name, part, hidden in self._sheets:
            grid = Grid(file, name, hidden, cells)
            with suppress(_CutShort):
                self._fill(grid, part)
            sheets.append(grid.sheet())
            cells = grid.cells
        # A program that cannot calculate stores 0 for every formula, and asks Excel to do it on opening.
        for row, column in self._zero_formulas if not self._was_calculated else ():
            row[column] = Broken()
        return sheets

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one refers to, by id."""
        folder, name = posixpath.split(part)
        return {
            it.attrib["Id"]: (
                it.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, it.attrib["Target"].replace("\\", "/"))).lstrip("/"),
            )
            for it in self._archive.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        }

    def _number_readers(self, part: str, from_1904: bool) -> dict[str | None, NumberReader | None]:
        """By the number of the style. Fonts, fills and borders are not looked at, so they cannot be in the way."""
        codes: dict[int, str] = {}
        formats: list[int] = []
        for element in self._archive.elements(part, "numFmts", "cellXfs"):
            numbers = [int(it.get("numFmtId", 0)) for it in element]
            if local_name(element) == "cellXfs":
                formats = numbers
            else:
                codes = {number: it.get("formatCode", "") for number, it in zip(numbers, element, strict=True)}
        readers = {it: number_reader(codes.get(it) or built_in_code(it) or "", from_1904) for it in set(formats)}
        return {str(style): readers[number] for style, number in enumerate(formats)}

    def _fill(self, grid: Grid, part: str) -> None:
        number = 0
        for element in elements(
            self._without_plain_rows(self._archive.chunks(part), grid), ("row", "col", "mergeCell")
        ):
            is_hidden = element.get("hidden") in _YES
            if local_name(element) == "row":
                number = int(float(element.get("r", number + 1)))
                grid.add_row(number, self._read_row(element), is_hidden or element.get("ht") == "0")
            elif reference := element.get("ref"):
                left, top, right, bottom = (edge or 1 for edge in range_boundaries(reference))
                grid.merge(top, left - 1, bottom - top + 1, right - left + 1)
            elif is_hidden or element.get("width") == "0":
                first, last = int(element.attrib["min"]), int(element.attrib["max"])
                grid.hide_columns(first - 1, last - first + 1)

    def _without_plain_rows(self, chunks: Iterable[bytes], grid: Grid) -> Iterator[bytes]:
        """Reads the shown rows that hold only values, and passes the rest on. Parsing takes three times as long."""
        value_of, rest = lru_cache(maxsize=_MOST_REMEMBERED)(self._plain_value), b""
        for chunk in chunks:
            *rows, rest = (rest + chunk).split(b"</row>")
            others: list[bytes] = []
            for text in rows:
                start, found = _PLAIN_ROW.match(text), _PLAIN_CELL.findall(text)
                if not start or text.count(b"<") != 1 + 4 * len(found) + text.count(b"/>"):
                    others += text, b"</row>"
                    continue
                row: list[Cell] = []
                for letters, value in found:
                    if (column := _column(letters)) == len(row):
                        row.append(value_of(value))
                    else:
                        put(row, column, value_of(value))
                grid.add_row(int(start[1]), row)
            if len(rest) > len(chunk):
                others, rest = [*others, rest], b""
            yield b"".join(others)
            if grid.cut_short:
                raise _CutShort
        yield rest

    def _plain_value(self, markup: bytes) -> Cell:
        """From the attributes and the value of a `_PLAIN_CELL`."""
        start, _, text = markup.decode().partition("><v>")
        said = dict(_ATTRIBUTE.findall(start))
        return self._value(said.get("t"), said.get("s"), text)

    def _read_row(self, element: Element) -> list[Cell]:
        row: list[Cell] = []
        column, prefix = -1, namespace(element)
        for source in element:
            reference = source.get("r")
            column = _column(reference.rstrip("0123456789").encode()) if reference else column + 1
            if len(source) and column < MAX_COLUMNS:
                self._read_cell(source, prefix, row, column)
        return row

    def _read_cell(self, source: Element, prefix: str, row: list[Cell], column: int) -> None:
        kind, text = source.get("t"), source.findtext(f"{prefix}v")
        is_formula = source.find(f"{prefix}f") is not None
        if kind == "inlineStr" and (inline := source.find(f"{prefix}is")) is not None:
            put(row, column, _string(inline))
        elif text:
            put(row, column, self._value(kind, source.get("s"), text))
            if is_formula and text in ("0", "0.0"):
                self._zero_formulas.append((row, column))
            elif is_formula:
                self._was_calculated = True
        elif is_formula and (kind != "str" or text is None):
            put(row, column, Broken())

    def _value(self, kind: str | None, style: str | None, text: str) -> Cell:
        match kind:
            case None | "n":
                number = int(text) if text.isdecimal() and len(text) < 30 else float(text)
                return read(number) if (read := self._readers.get(style or "0")) else number
            case "s":
                return self._strings[int(text)]
            case "b":
                return text in _YES
            case "e":
                return Broken(text)
            case "d":
                return _iso_cell(text)
        return text_cell(text)


def _iso_cell(text: str) -> Cell:
    """Strict workbooks store dates and times so. A time of 24 h or more is a date around 1900."""
    moment = from_ISO8601(text)
    if not isinstance(moment, datetime):
        return moment if isinstance(moment, timedelta) else str(moment)
    if moment.year <= 1900:
        return moment - datetime(1899, 12, 30 if moment.month > 2 and moment.day != 31 else 31)
    return shown_moment(moment, "", True)


@lru_cache(maxsize=MAX_COLUMNS)
def _column(letters: bytes) -> int:
    return column_index_from_string(letters.decode()) - 1


def _string(element: Element) -> Cell:
    """Without the reading aids that Japanese text may carry."""
    prefix = namespace(element)
    runs = (run.findtext(f"{prefix}t", "") for run in element if run.tag == f"{prefix}r")
    text = element.findtext(f"{prefix}t", "") + "".join(runs)
    return text_cell(unescape(text) if "_x" in text else text)
