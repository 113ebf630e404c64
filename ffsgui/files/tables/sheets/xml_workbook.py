"""Excel's XML Spreadsheet 2003, which business systems export under the name .xls."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from ffsgui.files.tables.sheets.grid import Area, Grid, put
from ffsgui.files.tables.sheets.number_formats import NumberReader, number_reader, shown_moment
from ffsgui.files.tables.sheets.sheet import Broken, Cell, Sheet, text_cell
from ffsgui.files.tables.sheets.xml_parts import attributes, local_name

TAGS = ("Style", "Worksheet", "Column", "Row", "Visible")

_NAMED_FORMATS = {"Percent": "0.00%", "Fixed": "0.00", "Standard": "0.00", "Currency": '0.00"$"', "Euro Currency": "0€"}


def read_xml_workbook(elements: Iterable[Element], file: str) -> list[Sheet]:
    """`elements` are those of the `TAGS`, each as it ends. So a worksheet comes after its rows."""
    readers: dict[str, NumberReader | None] = {}
    sheets = []
    merged: list[Area] = []
    grid, number, column = Grid(file, ""), 0, 0
    for element in elements:
        said = attributes(element)
        is_hidden, count = said.get("Hidden") == "1", 1 + int(said.get("Span", 0))
        match local_name(element):
            case "Row":
                number = int(said.get("Index", number + 1))
                grid.add_row(number, _read_row(element, number, readers, merged), is_hidden)
                number += count - 1
            case "Column":
                column = int(said.get("Index", column + 1)) - 1
                grid.hide_columns(column, count if is_hidden else 0)
                column += count
            case "Style":
                code = "".join(attributes(it).get("Format", "") for it in element)
                readers[said["ID"]] = number_reader(
                    _NAMED_FORMATS.get(code, "" if re.fullmatch("[A-Z][a-z]+.*[a-z]", code) else code)
                )
            case "Visible":
                grid.hidden = "Hidden" in (element.text or "")
            case "Worksheet":
                grid.name = said.get("Name", "")
                sheets.append(grid.sheet(merged))
                grid, merged, number, column = Grid(file, "", cells=grid.cells), [], 0, 0
        if grid.cut_short:
            return [*sheets, grid.sheet()]
    return sheets


def _read_row(element: Element, number: int, readers: dict[str, NumberReader | None], merged: list[Area]) -> list[Cell]:
    row: list[Cell] = []
    column = 0
    for source in element:
        said = attributes(source) if source.attrib else {}
        column = int(said.get("Index", column + 1)) - 1
        data = next((it for it in source if it.tag.endswith("Data")), None)
        if data is not None:
            put(row, column, _read_cell(data, readers.get(said.get("StyleID", ""))))
        elif "Formula" in said:
            put(row, column, Broken())
        height, width = 1 + int(said.get("MergeDown", 0)), 1 + int(said.get("MergeAcross", 0))
        if height * width > 1:
            merged.append((number, column, height, width))
        column += width
    return row


def _read_cell(data: Element, read: NumberReader | None) -> Cell:
    text = "".join(data.itertext())
    match attributes(data).get("Type") if text.strip() else None:
        case "Number":
            number = int(text) if text.isdecimal() and len(text) < 30 else float(text)
            return read(number) if read else number
        case "DateTime":
            moment = datetime.fromisoformat(text)
            duration: timedelta = moment - datetime(1899, 12, 31)
            return duration if moment.year <= 1900 else shown_moment(moment, "", True)
        case "Boolean":
            return text == "1"
        case "Error":
            return Broken(text)
    return text_cell(text)
