"""Jobs that are bound to a machine by where they are listed."""

import pytest

from tests.support.tables import Imported, refusal, write_book, write_text

BOUND = [[{"Line 1": 5}], [{"Line 1": 3}], [{"Line 2": 6}]]
HEADER = ["Order", "Due", "Time"]


@pytest.mark.parametrize(
    "text",
    [
        "Order,Due,Time\nLine 1\nA,9,5\nB,9,3\nLine 2\nC,9,6\n",
        "Order,Due,Time\nMachine: Line 1\nA,9,5\nB,9,3\n\nMachine: Line 2\nC,9,6\n",
        "Line 1\nOrder,Due,Time\nA,9,5\nB,9,3\n\nLine 2\nOrder,Due,Time\nC,9,6\n",
    ],
)
def test_a_heading_binds_the_jobs_below_it(tmp_path, text):
    assert Imported(write_text(tmp_path, text)).of_jobs("processing") == BOUND


def test_other_headings_bind_nothing(tmp_path):
    path = write_text(tmp_path, "Order,Due,Time\nWeek 1\nA,9,5\nWeek 2\nC,9,6\n")
    assert Imported(path).of_jobs("processing") == [[5], [6]]


def test_a_sheet_for_each_line_is_read_but_one_for_each_week_is_a_question(tmp_path):
    lists = [HEADER, ["A", 9, 5], ["B", 9, 3]], [HEADER, ["C", 9, 6]]
    assert Imported(write_book(tmp_path, {"Line 1": lists[0], "Line 2": lists[1]})).of_jobs("processing") == BOUND
    assert "--answer sheets=all" in refusal(write_book(tmp_path, {"Week 1": lists[0], "Week 2": lists[1]}))


def test_a_job_on_two_lines_is_reported_with_both_cells(tmp_path):
    sheets = {"Line 1": [HEADER, *([name, 9, 5] for name in "ABC")], "Line 2": [HEADER, *([it, 9, 5] for it in "DEA")]}
    message = refusal(write_book(tmp_path, sheets))
    assert "'Line 2', cell A4" in message and "'Line 1', cell A2" in message


def test_a_job_stays_on_its_line_unless_the_machines_are_counted(tmp_path):
    path = write_text(tmp_path, "Order,Line,Cut,Sew\nA,L1,5,7\nB,L2,3,4\n")
    assert Imported(path).of_jobs("processing") == [[{"L1": 5}, {"L1": 7}], [{"L2": 3}, {"L2": 4}]]
    assert Imported(path, machines=(1, 3)).of_jobs("processing") == [[5, 7], [3, 4]]
