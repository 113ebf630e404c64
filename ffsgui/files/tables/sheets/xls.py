"""Excel workbooks from before 2007."""

import io

import xlrd
from xlrd.biffh import XLRDError
from xlrd.book import Book
from xlrd.sheet import Sheet as Source

from ffsgui.files.tables.sheets.grid import Grid
from ffsgui.files.tables.sheets.number_formats import NumberReader, built_in_code, number_reader
from ffsgui.files.tables.sheets.sheet import Broken, Cell, OnProgress, Sheet, check_cell_count, part_of, text_cell
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")  # a newer workbook with a password comes in the same container
_LONGEST_CELL = 20  # bytes, but for formulas


def read_xls(content: bytes, file: str, on_progress: OnProgress) -> list[Sheet]:
    with _open(content) as book:
        readers, sheets, cells = _number_readers(book), [], 0
        for index in range(book.nsheets):
            source = book.sheet_by_index(index)
            grid = Grid(file, source.name, bool(source.visibility), cells)
            _fill(grid, source, readers, part_of(on_progress, index / book.nsheets, 1 / book.nsheets))
            sheets.append(grid.sheet((a + 1, c, b - a, d - c) for a, b, c, d in source.merged_cells))
            cells = grid.cells
            book.unload_sheet(index)
    return sheets


def _open(content: bytes) -> Book:
    protected = ProblemError(tr("The workbook is protected by a password. In Excel, save a copy without one."))
    if _ENCRYPTED in content:
        raise protected
    check_cell_count(len(content) // _LONGEST_CELL)  # xlrd parses a sheet whole
    try:
        return xlrd.open_workbook(
            file_contents=content, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
        )
    except XLRDError as error:
        raise protected if "encrypted" in str(error) else error from None


def _number_readers(book: Book) -> list[NumberReader | None]:
    """By the number of the style."""

    def code(key: int) -> str:
        own = book.format_map[key].format_str if key in book.format_map else None
        return (built_in_code(key) or own or "") if key < 164 and (not own or key in (14, 22)) else own or ""

    readers = {key: number_reader(code(key), bool(book.datemode)) for key in {it.format_key for it in book.xf_list}}
    return [readers[style.format_key] for style in book.xf_list]


def _fill(grid: Grid, source: Source, readers: list[NumberReader | None], on_progress: OnProgress) -> None:
    # Only a formula gives empty text. A program that cannot calculate stores that for each, and names no user.
    empty_text = Broken() if source.book and source.book.user_name.strip() in ("", "None") else None
    grid.hidden_columns.update(column for column, it in source.colinfo_map.items() if it.hidden)
    for index in range(source.nrows):
        row: list[Cell] = []
        for column, (kind, value) in enumerate(zip(source.row_types(index), source.row_values(index), strict=True)):
            if isinstance(value, str):
                row.append(text_cell(value) if value or kind != xlrd.XL_CELL_TEXT else empty_text)
            elif kind == xlrd.XL_CELL_BOOLEAN:
                row.append(bool(value))
            elif kind == xlrd.XL_CELL_ERROR:
                row.append(Broken(xlrd.error_text_from_code.get(int(value), "#N/A")))
            else:
                number = int(value) if float(value).is_integer() and abs(value) < 2**53 else value
                read = readers[source.cell_xf_index(index, column)]
                row.append(read(number) if read else number)
        grid.add_row(index + 1, row, index in source.rowinfo_map and bool(source.rowinfo_map[index].hidden))
        on_progress(index / source.nrows)
        if grid.cut_short:
            return
