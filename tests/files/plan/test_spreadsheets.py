import csv
import io
from datetime import datetime

import openpyxl
from openpyxl.utils.escape import unescape

from ffsgui.files.plan.spreadsheets import plan_csv, plan_workbook
from tests.support.plans import AWKWARD_NAMES, CLOCK, awkward, bench, label_orders, presses, result_of, workshop
from tests.support.problems import make


def workbook(problem):
    return openpyxl.load_workbook(io.BytesIO(plan_workbook(result_of(problem))))


def records(sheet, header_row=1):
    header, *rows = sheet.iter_rows(min_row=header_row, values_only=True)
    return [dict(zip(header, row, strict=True)) for row in rows]


def csv_records(problem):
    return list(csv.DictReader(io.StringIO(plan_csv(result_of(problem)).decode("utf-8-sig"), newline="")))


def test_the_workbook_has_overviews_and_a_sheet_per_machine():
    book = workbook(workshop())
    assert book.sheetnames == ["Summary", "Jobs", "Operations", "Cut 1", "Cut 2", "Booth (Paint)"]
    summary = dict(book["Summary"].iter_rows(min_row=3, values_only=True))
    assert [summary[name] for name in ("Total tardiness", "Late jobs", "Makespan", "Setup time")] == [10, 1, 100, 15]
    assert len(records(book["Operations"])) == 6
    assert book["Jobs"].freeze_panes == "B2"


def test_orders_have_real_dates_and_their_lateness():
    sheet = workbook(workshop(clock=CLOCK))["Jobs"]
    orders = records(sheet)
    assert [(it["Status"], it["Late by (min)"]) for it in orders] == [("On time", 0), ("Late", 10), ("No due date", 0)]
    assert (orders[1]["End"], orders[1]["Due"]) == (datetime(2027, 1, 4, 7, 20), datetime(2027, 1, 4, 7, 10))
    assert sheet.column_dimensions["C"].width > len("2027-01-04 07:20")


def test_a_work_list_names_its_changeovers():
    steps = records(workbook(workshop())["Booth (Paint)"], header_row=2)
    assert [(it["Job"], it["From → to"], it["Setup start"], it["Setup"]) for it in steps] == [
        ("A", None, None, None),
        ("B", "red → blue", 50, 10),
        ("C", "blue → red", 80, 5),
    ]


def test_awkward_names_stay_text_in_the_workbook():
    book = workbook(awkward())
    assert [unescape(order["Job"]) for order in records(book["Jobs"])] == AWKWARD_NAMES
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)


def test_csv_keeps_formulas_from_running_and_other_names_as_typed():
    expected = {"'=1+1", "'{=1}", *AWKWARD_NAMES[2:]}
    assert {record["Job"] for record in csv_records(awkward())} == expected


def test_csv_has_exact_decimals_and_negative_numbers():
    record = csv_records(make([1], [{"processing": [0.1]}, {"processing": [0.2], "due": -2.5}]))[1]
    assert (record["Start"], record["End"], record["Job due"]) == ("0.1", "0.3", "-2.5")


def test_processing_leaves_out_the_pause():
    problem = make([{"machines": [{"name": "M", "closed": [[10, 30]]}]}], [{"processing": [20]}], clock=CLOCK)
    (record,) = csv_records(problem)
    assert (record["End"], record["Processing (min)"], record["Note"]) == ("2027-01-04 06:40:00", "20", "Pauses")


def test_moments_that_excel_has_no_date_for_become_text():
    (order,) = records(workbook(make([1], [{"processing": [10**12], "due": -(10**8)}], clock=CLOCK))["Jobs"])
    assert order["End"] == "16,666,666,666 h 40 min"
    assert order["Due"].startswith("1836-")


def test_all_of_the_users_columns_follow_the_usual_ones_whatever_is_printed():
    usual = list(csv_records(make([1], [{"processing": [1]}]))[0])
    rows = csv_records(label_orders(printed_columns=[]))
    own = ["Product", "Quantity", "Laminate?", "Customer", "Remarks"]
    assert list(rows[0]) == [*usual, *own, "Quantity left"]
    assert [(it["Job"], it["Quantity"], it["Quantity left"], it["Remarks"], it["Note"]) for it in rows] == [
        ("A", "6000", "2000", "", "Running"),
        ("C", "2.5", "2.5", "'=see sample 12", "Late"),
        ("D", "12000", "12000", "", "Late"),
    ]


def test_the_users_columns_stay_text_on_every_sheet():
    book = workbook(label_orders())
    for sheet, header_row in (("Jobs", 1), ("Operations", 1), ("Press (Printing)", 2)):
        (row,) = (it for it in records(book[sheet], header_row) if it["Job"] == "C")
        assert (row["Customer"], row["Remarks"], row["Quantity"]) == ("007", "=see sample 12", 2.5)
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)
    finished = records(book["Jobs"])[1]
    assert (finished["Status"], finished["End"]) == ("Finished", None)


def test_a_column_of_the_users_never_takes_the_heading_of_another():
    details = {"Start": "soon", "Machine": "any", "Product": "theirs", "=1+1": "x"}
    (row,) = csv_records(make([1], [{"processing": [5], "product": "ours", "details": details}]))
    assert (row["Start"], row["Start (2)"], row["Machine"], row["Machine (2)"]) == ("0", "soon", "S1.1", "any")
    assert (row["Product"], row["Product (2)"], row["'=1+1"]) == ("ours", "theirs", "x")


def test_people_and_tools_have_their_own_sheets():
    book = workbook(presses())
    assert book.sheetnames[-2:] == ["Setter", "Mould"]
    assert [tuple(it.values()) for it in records(book["Setter"], header_row=2)][-2:] == [
        (30, 40, "P1", "Setup", "C", "red → blue", None),
        (40, 50, "P2", "Setup", "D", "blue → red", "Mould"),
    ]
    assert [(it["Tool"], it["People"]) for it in records(book["P2 (Press)"], header_row=2)] == [
        (None, "Setter"),
        ("Mould", "Setter"),
    ]


def test_a_setup_that_the_setter_leaves_and_comes_back_to_says_so():
    steps = records(workbook(presses({"closed": [[4, 9]]}))["Setter"], header_row=2)
    assert [(it["Start"], it["End"], it["Note"]) for it in steps[:2]] == [(0, 15, "Pauses"), (15, 25, None)]


def test_a_shared_machine_has_one_list_in_running_order():
    steps = records(workbook(bench())["Bench (Glue)"], header_row=2)
    assert [(it["Job"], it["Stage"]) for it in steps] == [("A", "Glue"), ("A", "Sand"), ("B", "Glue"), ("B", "Sand")]
