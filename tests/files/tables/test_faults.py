"""What is ambiguous is asked, and what is wrong is reported by its place."""

import zipfile
from datetime import datetime

import pytest

from ffsgui.files.tables.choices import Role
from tests.support.tables import Imported, refusal, write_book, write_text

START = datetime(2027, 3, 1)


def test_a_date_that_reads_both_ways_is_asked_unless_another_settles_it(tmp_path):
    text = "Order,Due,Cut (h)\nA,03/04/2027,1\n"
    path = write_text(tmp_path, text)
    assert "B2: Which date is '03/04/2027'? Add one of: --dates dmy (Sat 3 Apr 2027); --dates mdy" in refusal(path)
    assert Imported(path, start=START, dates="mdy").of_jobs("due") == [96]
    assert Imported(write_text(tmp_path, text + "B,03/14/2027,1\n"), start=START).of_jobs("due")[0] == 96


def test_dates_in_both_orders_are_a_fault(tmp_path):
    path = write_text(tmp_path, "Order,Due,Cut (h)\nA,13/04/2027,1\nB,14/04/2027,1\nC,04/15/2027,1\n")
    assert "B4: '04/15/2027' has day and month the other way round" in refusal(path)


def test_a_number_that_reads_both_ways_is_asked_unless_another_settles_it(tmp_path):
    text = "Order;Cut\nA;1,500\n"
    path = write_text(tmp_path, text)
    assert "--decimal point (1500); --decimal comma (1.5)" in refusal(path)
    assert Imported(path, decimal="point").of_jobs("processing") == [[1500]]
    assert Imported(write_text(tmp_path, text + "B;2,5\n")).of_jobs("processing") == [[1.5], [2.5]]


def test_beside_dates_the_unit_of_bare_times_is_asked(tmp_path):
    assert "--unit minutes" in refusal(write_text(tmp_path, "Order,Due,Cut\nA,2027-01-14,35\n"))


def test_which_end_of_a_priority_is_urgent_is_asked(tmp_path):
    path = write_text(tmp_path, "Order,Priority,Cut\nA,1,5\nB,3,5\n")
    assert "--priority 1-highest" in refusal(path)
    assert Imported(path, priority="1-highest").of_jobs("weight") == [3, None]
    assert Imported(path, priority="1-lowest").of_jobs("weight") == [None, 3]
    assert Imported(path, priority="ignore").of_jobs("weight") == [None, None]
    assert Imported(path, columns=((Role.WEIGHT, "Priority"),)).of_jobs("weight") == [None, 3]


def test_priorities_in_words_need_no_question_and_a_plants_codes_are_left_out(tmp_path):
    assert Imported(write_text(tmp_path, "Order,Priority,Cut\nA,Alta,5\nB,low,5\n")).of_jobs("weight") == [3, None]
    assert "'Priority' was not used" in Imported(write_text(tmp_path, "Order,Priority,Cut\nA,40,5\nB,12,5\n")).notes


def test_all_faults_come_at_once_by_sheet_and_cell(tmp_path):
    orders = [["Order", "Family", "Due", "Cut", "Sew"], ["A", "red", 5, "#DIV/0!", 1], ["B", "blue", 5, 1, "=D3*2"]]
    orders += [["A", "red", 5, 1, 1], ["C", "green", "soon", -1, 1], [None, "red", 5, 1, 1], ["D", "red", 5, "x", 1]]
    setups = [[None, "red", "blue"], ["red", 0, None], ["blue", 4, 0]]
    message = refusal(write_book(tmp_path, {"Orders": orders, "Setups": setups}))
    for expected in (
        "'Orders', cell D2: The cell shows the error #DIV/0!",
        "'Orders', cell E3: The formula has no stored value",
        "'Orders', cell A4: Job 'A' is listed twice: it is also in A2",
        "'Orders', cell B5: The setup table lacks family 'green'",
        "'Orders', cell C5: 'soon' is neither a date nor a number",
        "'Orders', cell D5: '-1' is negative",
        "'Orders', cell A6: The job has no name",
        "'Orders', cell D7: 'x' is not a number",
        "'Setups', cell C2: The setup from 'red' to 'blue' is missing",
    ):
        assert expected in message


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "empty"),
        ("Order,Cut\n", "No jobs were found"),
        ("Order,Due\nA,5\n", "--map time=COLUMN"),
        ("A,5,7\nB,6,8\n", "--map time=COLUMN"),
        ("Order,Cut,Sew\nA,1,2\nB,1,5,2\n", "line 3, cell D3: The row has more cells"),
        ("Order,Cut,Sew\nA,1,2\nB,1", "line 3, cell C3: The row has fewer cells"),
        ('Order,Cut\nA,1\n"B,2\nC,3\n', "Row 3 opens a quote"),
        ("Order,Cut,Cut\nA,1,2\n", "Two columns are headed 'Cut'"),
        ("Order,Time\nA,1\nB,\n", "B3: The processing time is missing"),
        ("Order,Cut\nA,1e40\n", "at most"),
        ("Order,Due,Cut (h)\nA,2027-01-14,1\nB,2027-02-30,1\n", "B3: '2027-02-30' is not a date"),
        pytest.param("Order,Cut\n" + "".join(f"J{n},1\n" for n in range(5001)), "limit of 5,000", id="one too many"),
        pytest.param("Order,Cut\n" + "".join(f"J{n},1\n" for n in range(10**5)), "limit of 5,000", id="huge"),
    ],
)
def test_a_bad_text_file_is_refused_with_its_cause(tmp_path, text, expected):
    message = refusal(write_text(tmp_path, text))
    assert expected in message
    assert "orders.csv" in message


def test_a_missing_row_of_changeovers_is_not_a_zero(tmp_path):
    orders = write_text(tmp_path, "Order,Colour,Cut\nA,red,1\nB,blue,3\n")
    setups = write_text(tmp_path, "From,To,Time\nred,blue,5\n", "setups.csv")
    assert "from 'blue' to 'red' is missing" in refusal(orders, setups)


def test_a_file_that_adds_nothing_is_not_dropped_in_silence(tmp_path):
    orders = write_text(tmp_path, "Order,Colour,Cut\nA,red,1\n")
    assert "other.csv: No jobs, machines or" in refusal(orders, write_text(tmp_path, "Xa,Ya\nq,1\n", "other.csv"))


def test_choices_that_do_not_fit_the_file_are_refused(tmp_path):
    path = write_text(tmp_path, "Order,Cut,Sew,Pack\nA,1,2,3\n")
    assert "no column 'Weld'. The columns are: Order, Cut" in refusal(path, columns=((Role.TIME, "Weld"),))
    assert "given for 2 stages, but there are 3" in refusal(path, machines=(1, 2))
    assert "no sheet 'Week'" in refusal(path, sheets=("Week",))


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("old.xls", b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        ("locked.xlsx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "protected by a password"),
        ("cut.xlsx", b"PK\x03\x04 and no more", "damaged"),
        ("picture.csv", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
    ],
)
def test_a_file_that_cannot_be_read_gets_told_the_way_out(tmp_path, name, content, expected):
    (tmp_path / name).write_bytes(content)
    assert expected in refusal(tmp_path / name)


def test_a_workbook_that_unpacks_to_too_much_is_refused_unread(tmp_path, monkeypatch):
    monkeypatch.setattr("ffsgui.files.tables.sheets.xml_parts.MAX_FILE_BYTES", 1_000_000)
    path = write_book(tmp_path, {"Sheet": [["Order", "Cut"], ["A", 1]]})
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet9.xml", " " * 2_000_000)
    assert "over the limit" in refusal(path)
