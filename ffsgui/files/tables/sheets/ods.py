"""OpenDocument spreadsheets, as LibreOffice saves them."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from ffsgui.files.tables.sheets.grid import Area, Grid, put
from ffsgui.files.tables.sheets.number_formats import shown_moment, shown_number
from ffsgui.files.tables.sheets.sheet import MAX_CELLS, MAX_COLUMNS, Broken, Cell, Sheet, text_cell
from ffsgui.files.tables.sheets.xml_parts import local_name

TAGS = ("style", "table", "table-column", "table-row")

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_TYPE, _VALUE, _FORMULA, _PARAGRAPH = f"{_OFFICE}value-type", f"{_OFFICE}value", f"{_TABLE}formula", f"{_TEXT}p"
_COLUMNS, _ROWS = f"{_TABLE}number-columns-repeated", f"{_TABLE}number-rows-repeated"
_WIDTH, _HEIGHT = f"{_TABLE}number-columns-spanned", f"{_TABLE}number-rows-spanned"
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SHOWN_NUMBER = re.compile(r"([^\d-]*)-?\s*[\d.,'\s]*?(?:[.,](\d+))?\s*([^\d.,\s].*)?", re.DOTALL)


def read_ods(elements: Iterable[Element], file: str) -> list[Sheet]:
    """`elements` are those of the `TAGS`, each as it ends. So a table comes after its rows."""
    sheets, hidden_styles = [], set()
    merged: list[Area] = []
    grid, number, column = Grid(file, ""), 1, 0
    for element in elements:
        is_hidden = element.get(f"{_TABLE}visibility", "visible") != "visible"
        match local_name(element):
            case "table-row":
                row, count = _read_row(element, number, merged), int(element.get(_ROWS, 1))
                for copy in range(min(count, MAX_CELLS + 1) if row and not grid.cut_short else 0):
                    grid.add_row(number + copy, list(row), is_hidden)
                number += count
            case "table-column":
                count = int(element.get(_COLUMNS, 1))
                grid.hide_columns(column, count if is_hidden else 0)
                column += count
            case "style" if any(it.get(f"{_TABLE}display") == "false" for it in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
            case "table":
                grid.name = element.get(f"{_TABLE}name", "")
                grid.hidden = element.get(f"{_TABLE}style-name") in hidden_styles
                sheets.append(grid.sheet(merged))
                grid, merged, number, column = Grid(file, "", cells=grid.cells), [], 1, 0
        if grid.cut_short:
            return [*sheets, grid.sheet()]
    return sheets


def _read_row(element: Element, number: int, merged: list[Area]) -> list[Cell]:
    row: list[Cell] = []
    column = 0
    for source in element:
        said = source.attrib
        count = int(said[_COLUMNS]) if _COLUMNS in said else 1
        if (said or len(source)) and (cell := _read_cell(source)) is not None:
            for at in range(column, min(column + count, MAX_COLUMNS)):
                put(row, at, cell)
            if _WIDTH in said or _HEIGHT in said:
                merged.append((number, column, int(said.get(_HEIGHT, 1)), int(said.get(_WIDTH, 1))))
        column += count
    return row


def _read_cell(source: Element) -> Cell:
    """Each cell holds its value, and the text that the sheet shows for it."""
    kind = source.get(_TYPE)
    shown = "\n".join([_text(it) for it in source if it.tag == _PARAGRAPH])
    if source.get(_CALC_TYPE) == "error":
        return Broken(shown or "#N/A")
    match kind:
        case "float" | "currency" | "percentage" if _VALUE in source.attrib:
            return _number(source.attrib[_VALUE], shown, kind == "percentage")
        case "date":
            text = source.attrib[f"{_OFFICE}date-value"]
            return shown_moment(datetime.fromisoformat(text), f'"{shown}"' if shown else "", "T" in text)
        case "time" if match := _DURATION.fullmatch(source.attrib[f"{_OFFICE}time-value"]):
            days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
            return timedelta(days, seconds, 0, 0, minutes, hours) * (-1 if match[1] else 1)
        case "boolean":
            return source.get(f"{_OFFICE}boolean-value") == "true"
    if _FORMULA in source.attrib and kind != "string" and not len(source):
        return Broken()
    return text_cell(shown or source.get(f"{_OFFICE}string-value", ""))


def _number(value: str, shown: str, is_percentage: bool) -> Cell:
    number = int(value) if value.isdecimal() and len(value) < 30 else float(value)
    if shown == value or not (match := _SHOWN_NUMBER.fullmatch(shown)) or "E" in shown[1:]:
        return number
    if shown.isdecimal():
        return shown if shown[0] == "0" and int(shown) == number else number
    is_grouping = len(match[2] or "") == 3 and abs(number) >= 1000
    spec = f".{0 if is_grouping else len(match[2] or '')}"
    if is_percentage:
        return shown_number(number, f"{spec}%", "")
    width = "05" if re.fullmatch(r"0\d[.,]\d\d", shown) else ""
    return shown_number(number, f"{width}{spec}f", f"{match[1]}{match[3] or ''}".strip())


def _text(element: Element) -> str:
    if not len(element):
        return element.text or (" " if local_name(element) in ("s", "tab", "line-break") else "")
    return (element.text or "") + "".join(_text(it) + (it.tail or "") for it in element)
