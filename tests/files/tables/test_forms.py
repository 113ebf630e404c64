"""A file as people really save it gives the same result as a clean one."""

from datetime import date, datetime, time, timedelta

import pytest

from tests.support.tables import Imported, write_book, write_text

CLEAN = "Order,Family,Due,Cut,Sew\n007,Añil,1200,35,80.5\nB-2,Café,90,12.5,140\n"
JOBS = [
    {"id": "007", "processing": [35, 80.5], "due": 1200, "family": "Añil"},
    {"id": "B-2", "processing": [12.5, 140], "due": 90, "family": "Café"},
]
START = datetime(2027, 1, 14, 6)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "cp850", "mac_roman"])
def test_any_encoding_gives_the_same_orders(tmp_path, encoding):
    assert Imported(write_text(tmp_path, CLEAN, encoding=encoding)).data["jobs"] == JOBS


def test_a_stray_byte_in_utf8_does_not_garble_the_rest(tmp_path):
    (tmp_path / "a.csv").write_bytes("Order,Cut\nAñil é,1\n".encode() + "Café,2\n".encode("cp1252"))
    assert Imported(tmp_path / "a.csv").of_jobs("id") == ["Añil é", "Café"]


def test_a_code_page_of_another_script_is_recognised_and_named(tmp_path):
    text = "Order;Family;Cut\n1;Красная краска для стен;5\n2;Синяя краска для потолка;6\n"
    imported = Imported(write_text(tmp_path, text, encoding="cp1251"))
    assert imported.of_jobs("family")[0] == "Красная краска для стен"
    assert "cp1251" in imported.notes


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", ";").replace(".", ",").replace("1200", "1.200"),
        CLEAN.replace("1200", '"1,200"'),
        CLEAN.replace("1200", "1\xa0200"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("Order,Family,Due", " ORDER ,family,DUE_DATE"),
        CLEAN.replace("Order,Family,Due", "Nº pedido,Familia,Fecha de entrega"),
        CLEAN.replace("80.5", "8.05E+01").replace("140", "1.4E+02"),
        CLEAN.replace("Sew\n", "Sew\n-,,-,min,min\n"),
        CLEAN.replace("Sew\n", "Sew\n--,--,--,--,--\n"),
        CLEAN.replace("007", '="007"'),
        "Orders of week 3\nPlant:,North\n\n" + CLEAN,
        CLEAN.replace("\n", "\n,,,,\n\n"),
        CLEAN + "Total,,,47.5,220.5\n",
        CLEAN + ",,,47.5,220.5\n",
        CLEAN + "Printed by the office\n",
        CLEAN.replace("B-2", "Order,Family,Due,Cut,Sew\nB-2"),
        CLEAN.replace("Cut,Sew", "Processing time,\n,,,Cut,Sew"),
        "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    ],
)
def test_an_untidy_text_file_gives_the_same_orders(tmp_path, text):
    imported = Imported(write_text(tmp_path, text))
    assert (imported.data["jobs"], imported.stages) == (JOBS, ["Cut", "Sew"])


def test_a_workbook_may_have_a_merged_title_merged_cells_and_padded_numbers(tmp_path):
    def adjust(book):
        for cells in ("A1:D1", "A3:A4", "B3:B4", "C3:D3", "B5:B6"):
            book.active.merge_cells(cells)
        book.active["A5"].number_format = "000"

    rows = [["Week 3"], [], ["Order", "Family", "Times (min)"], [None, None, "Cut", "Sew"], [7, "Red", 1, 2]]
    rows += [[8.0, None, 3, 4], ["Total", None, "=SUM(C5:C6)", "=SUM(D5:D6)"]]
    imported = Imported(write_book(tmp_path, {"Sheet": rows}, adjust))
    assert imported.stages == ["Cut", "Sew"]
    assert imported.data["jobs"] == [
        {"id": "007", "processing": [1, 2], "family": "Red"},
        {"id": "8", "processing": [3, 4], "family": "Red"},
    ]


def test_a_stray_cell_far_away_does_no_harm(tmp_path):
    def adjust(book):
        book.active["XFD1000000"] = "a remark"

    path = write_book(tmp_path, {"Sheet": [["Order", "Cut"], ["A", 1], ["B", 2]]}, adjust)
    assert Imported(path).of_jobs("id") == ["A", "B"]


@pytest.mark.parametrize(
    "due", ["2027-01-14T09:00", "14/01/2027 9:00", "1/14/2027 9:00 AM", "14 ene 2027 09:00", "9:00"]
)
def test_dates_may_be_spelled_in_the_usual_ways(tmp_path, due):
    path = write_text(tmp_path, f"Order,Due,Cut\nA,{due},5\n")
    assert Imported(path, start=START, unit="minutes").of_jobs("due") == [180]


@pytest.mark.parametrize("day", [date(2027, 1, 15), datetime(2027, 1, 15), "15.01.2027", 20270115, 46402])
def test_a_due_day_means_its_end_and_a_release_day_its_start(tmp_path, day):
    path = write_book(tmp_path, {"Sheet": [["Order", "Due", "Release", "Cut"], ["A", day, day, 5]]})
    imported = Imported(path, start=START, unit="hours")
    assert (imported.of_jobs("due"), imported.of_jobs("release")) == ([42], [18])


@pytest.mark.parametrize("never", [None, "-", date(9999, 12, 31), "31.12.9999", "00/00/0000"])
def test_a_placeholder_means_no_due_date(tmp_path, never):
    path = write_book(tmp_path, {"Sheet": [["Order", "Due", "Cut (h)"], ["A", date(2027, 1, 14), 5], ["B", never, 5]]})
    assert Imported(path).of_jobs("due") == [24, None]


def test_dates_that_lost_their_format_are_recognised_under_a_date_header(tmp_path):
    imported = Imported(write_text(tmp_path, "Order,Due date,Cut (h)\nA,46401.375,5\nB,46402.5,5\n"))
    assert (imported.data["clock"]["start"], imported.of_jobs("due")) == ("2027-01-14T00:00", [9, 36])


def test_without_a_start_the_plan_begins_on_the_earliest_day_and_says_so(tmp_path):
    path = write_text(tmp_path, "Order,Due,Cut (h)\nA,2027-01-15 09:00,5\nB,2027-01-14 10:00,5\n")
    imported = Imported(path)
    assert imported.data["clock"] == {"start": "2027-01-14T00:00", "unit": "hours"}
    assert "starts on Thu 14 Jan 2027" in imported.notes


def test_durations_may_name_their_unit_or_be_time_cells(tmp_path):
    def adjust(book):
        book.active["B6"].number_format = book.active["B7"].number_format = "h:mm"

    cells = ["1:30", "1.5 h", time(1, 30), timedelta(hours=26), 0.0138888888888888, 1.25, "1 h 5 min"]
    rows = [["Order", "Cut"], *([f"J{number}", cell] for number, cell in enumerate(cells))]
    imported = Imported(write_book(tmp_path, {"Sheet": rows}, adjust))
    assert imported.of_jobs("processing") == [[90], [90], [90], [1560], [20], [1800], [65]]


def test_units_in_headers_are_converted_to_the_smallest_or_the_chosen_one(tmp_path):
    path = write_text(tmp_path, "Order,Cut (min),Dry [h]\nA,30,2\n")
    assert Imported(path).of_jobs("processing") == [[30, 120]]
    assert Imported(path, unit="hours").of_jobs("processing") == [[0.5, 2]]
