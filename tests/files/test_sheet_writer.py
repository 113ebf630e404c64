import io
from datetime import date, datetime, time, timedelta

import openpyxl

from ffsgui.files.sheet_writer import Sheet, sheet_names, workbook_bytes


def test_sheet_names_become_valid_and_distinct():
    names = sheet_names(["a/b", "A:B", "'quoted'", "???", "History", "x" * 40, "x" * 41, "😀" * 20])
    assert names == ["a b", "A B (2)", "quoted", "Sheet", "History (2)", "x" * 31, "x" * 27 + " (2)", "😀" * 15]


def test_cells_keep_their_kind():
    row = ("007", "=A1", "http://example.org", 1.5, True, datetime(2027, 1, 4, 6), time(7, 30), timedelta(hours=30))
    content = workbook_bytes([Sheet("Kinds", (), [row, (None, date(2027, 1, 5))])])
    sheet = openpyxl.load_workbook(io.BytesIO(content)).active
    assert next(sheet.values) == row
    assert (sheet["B1"].data_type, sheet["C1"].hyperlink, sheet["B2"].value) == ("s", None, datetime(2027, 1, 5))


def test_numbers_and_dates_line_up_under_their_headings_clear_of_the_next_column():
    sheet = Sheet("Jobs", ["Late by", "End", "Status"], [[590, datetime(2027, 3, 1, 6), "Late"]], filtered=True)
    cells = openpyxl.load_workbook(io.BytesIO(workbook_bytes([sheet])))["Jobs"]
    assert [cell.alignment.horizontal for cell in cells[1]] == ["right", "right", "left"]
    assert cells["C1"].alignment.indent == cells["C2"].alignment.indent == 1
