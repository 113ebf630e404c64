from datetime import datetime

import pytest

from ffsgui.files.tables.choices import Choices
from ffsgui.files.update.loading import load_update
from ffsgui.model.errors import ProblemError
from ffsgui.model.progress import JUST_BEGUN
from tests.support.problems import make
from tests.support.tables import write_book, write_text

SHOP = make(
    [{"name": "Printing", "machines": [{"name": "Press 1"}, {"name": "Press 2"}]}, {"name": "Packing"}],
    [{"id": name, "processing": [60, 30], "quantity": 1000} for name in ("SO-1", "SO-2", "SO-3", "007", "SO-5")],
    clock={"start": "2027-03-01T06:00", "unit": "minutes"},
)
NOW = SHOP.clock.ticks_at(datetime(2027, 3, 2, 6))


def at(day, hour):
    return SHOP.clock.ticks_at(datetime(2027, 3, day, hour))


def read(folder, text, **choices):
    update = load_update(SHOP, [write_text(folder, text, "export.csv")], Choices(**choices), NOW)
    assert update.problem == SHOP
    return update.reports


def facts(reports):
    return [(it.job, it.stage, it.machine, it.share) for it in reports]


@pytest.mark.parametrize(
    "text",
    [
        "Order,Stage,Machine,Qty done\nSO-1,Printing,Press 2,250\n",
        "Order,Machine,Produced\nso-1,PRESS2,250\n",
        "Order,Work center,Qty,Good qty,Scrap,Hours\nSO-1,Press 2,1000,250,12,3\n",
        "Order,Machine,% done\nSO-1,Press 2,25\n",
        "Order,Machine,Progress\nSO-1,Press 2,25%\n",
        "Order,Machine,Percent complete\nSO-1,Press 2,0.25\n",
        "Order,Machine,Qty left\nSO-1,Press 2,750\n",
        "Order,Stage,Machine,Due,Qty done,Status\nSO-1,Print,2,2027-03-09,250,Running\n",
        "Order,Stage,Machine,Qty\nSO-1,Printing,Press 2,250\n",
        "Pedido;Sección;Máquina;Cantidad producida\nSO-1;Printing;Press 2;250\n",
        "Pedido;Máquina;Pendiente;Estado\nSO-1;Press 2;750;En curso\n",
        "OF;Máquina;Avance\nSO-1;Press 2;25,0 %\n",
        "Order,Machine,Qty\nSO-1,Press 2,250\n",
        "Order,Machine,Qty done (m)\nSO-1,Press 2,250 m\n",
        "Tuesday\n\nX,Y,Done\nSO-1,Press 2,250\n",
    ],
)
def test_a_quarter_that_is_done_reads_the_same_in_any_words(tmp_path, text):
    assert facts(read(tmp_path, text)) == [("SO-1", 0, 1, 0.25)]


def test_a_cell_formatted_as_a_percentage_is_a_share(tmp_path):
    def as_percent(book):
        book["Sheet"]["C2"].number_format = "0%"

    path = write_book(tmp_path, {"Sheet": [["Order", "Stage", "Done"], ["SO-1", "Packing", 0.01]]}, as_percent)
    assert facts(load_update(SHOP, [path], Choices(), NOW).reports) == [("SO-1", 1, None, 0.01)]


def test_status_words_need_no_quantity(tmp_path):
    text = "Order,Stage,Status\nSO-1,Printing,Terminado\nSO-1,Packing,running\n7,Printing,not started\nSO-2,Printing,\n"
    assert facts(read(tmp_path, text)) == [("SO-1", 0, None, 1), ("SO-1", 1, 0, JUST_BEGUN), ("007", 0, None, 0)]


def test_a_row_without_a_stage_is_about_the_whole_order(tmp_path):
    assert facts(read(tmp_path, "Order,Status\nSO-1,finished\n")) == [("SO-1", 0, None, 1), ("SO-1", 1, None, 1)]


@pytest.mark.parametrize(
    "text", ["Order,Printing,Packing\nSO-1,done,not started\n", "Order,Printing done,Packing done\nSO-1,1000,0\n"]
)
def test_each_stage_may_have_a_column(tmp_path, text):
    assert facts(read(tmp_path, text)) == [("SO-1", 0, None, 1), ("SO-1", 1, None, 0)]


@pytest.mark.parametrize(
    "text",
    [
        "Order,Machine,Start,End\nSO-1,Press 1,2027-03-01 22:00,2027-03-01 23:00\n",
        "Pedido,Máquina,Inicio real,Fin real\nSO-1,Press 1,01/03/2027 22:00,01/03/2027 23:00\n",
        "Order,Machine,Started,Finished\nSO-1,Press 1,03/01/2027 10:00 PM,03/01/2027 11:00 PM\n",
        "Order,Machine,Start,End\nSO-1,Press 1,22:00,23:00\n",
        "Date,Order,Machine,Start time,End time\n2027-03-01,SO-1,Press 1,22:00,23:00\n",
        "Order,Machine,Start date,Start time,End date,End time\nSO-1,Press 1,2027-03-01,22:00,2027-03-01,23:00\n",
        "Order,Machine,Planned end,Actual start,Actual end\nSO-1,Press 1,9:00,2027-03-01 22:00,2027-03-01 23:00\n",
    ],
)
def test_real_times_are_read_in_any_form(tmp_path, text):
    (report,) = read(tmp_path, text)
    assert (report.share, report.start, report.end) == (1, at(1, 22), at(1, 23))


def test_a_night_shifts_hours_cross_midnight(tmp_path):
    (report,) = read(tmp_path, "Date,Order,Machine,Start,End\n2027-03-01,SO-1,Press 1,23:00,02:00\n")
    assert (report.start, report.end) == (at(1, 23), at(2, 2))


def test_work_with_a_start_and_no_end_is_running(tmp_path):
    (report,) = read(tmp_path, "Order,Machine,Start,End\nSO-1,Press 1,2027-03-02 05:00,\n")
    assert report.is_running and report.start == at(2, 5)


def bookings(*amounts, header="Qty done"):
    return f"Order,Stage,{header}\n" + "".join(f"SO-1,Printing,{amount}\n" for amount in amounts)


@pytest.mark.parametrize(
    ("text", "share"),
    [
        (bookings(200, 400, 100), 0.7),
        (bookings(400, 900), 0.9),
        (bookings(200, 300, header="Total done"), 0.3),
        (bookings("200,06:00,07:00", "300,07:00,08:00", header="Qty done,Start,End"), 0.5),
        (bookings("finished", "running", header="Status"), 1),
        (bookings("not started,2027-03-01 09:00", "running,2027-03-01 08:00", header="Status,Date"), 0),
        (bookings(20, 60, header="% done"), 0.6),
    ],
)
def test_repeated_rows_are_read_as_they_show(tmp_path, text, share):
    assert [it.share for it in read(tmp_path, text)] == [share]


def test_repeated_rows_that_could_mean_either_are_a_question(tmp_path):
    with pytest.raises(ProblemError, match=r"line 3.*--repeated-rows add.*--repeated-rows latest"):
        read(tmp_path, bookings(200, 300))
    assert [read(tmp_path, bookings(200, 300), repeated_rows=it)[0].share for it in ("add", "latest")] == [0.5, 0.3]


def test_every_bad_row_names_its_file_line_and_cause(tmp_path):
    rows = {
        "SO-9,Printing,,1,,,": "There is no job 'SO-9'",
        "SO-1,Gluing,,1,,,": "There is no stage 'Gluing'",
        "SO-1,,Press 9,1,,,": "There is no machine 'Press 9'",
        "SO-1,Packing,Press 1,1,,,": "Packing has no machine 'Press 1'",
        "SO-2,Printing,,1001,,,": "1,001 are reported as done",
        "SO-3,Printing,,,2027-03-01 09:00,2027-03-01 08:00,": "is before the start",
        "SO-3,Packing,,,,2027-03-02 07:00,": "is after now",
        "SO-5,Printing,,5,,,not started": "has not started",
        "SO-5,Packing,,,,,lost": "not a known status",
        "007,Packing,,many,,,": "not a number",
    }
    with pytest.raises(ProblemError) as caught:
        read(tmp_path, "Order,Stage,Machine,Qty done,Start,End,Status\n" + "\n".join(rows))
    lines = str(caught.value).splitlines()[1:]
    assert len(lines) == len(rows)
    for number, cause in enumerate(rows.values(), 2):
        assert any(f"export.csv, line {number}," in line and cause in line for line in lines), cause


@pytest.mark.parametrize(
    "text",
    [
        "Order,Qty,Qty done\nSO-9,5,1\n",
        "Order,Qty done\nSO-9,1\n",
        "Order,Stage,Operator\nSO-1,Printing,B\n",
        "Order,Machine,Operator\nSO-1,Press 1,B\n",
        "Order,Foo\nSO-1,bar\n",
    ],
)
def test_an_unclear_list_never_replaces_the_orders(tmp_path, text):
    with pytest.raises(ProblemError):
        read(tmp_path, text)


def test_a_morning_without_bookings_is_fine(tmp_path):
    assert read(tmp_path, "Order,Stage,Machine,Qty done\n") == []
