"""The many ways in which planners head their columns and break up their rows."""

from datetime import datetime

import pytest

from tests.support.tables import Imported, refusal, write_book, write_text


@pytest.mark.parametrize(
    "header", ["Promise date", "Fecha requerida", "F. Compromiso", "Must ship", "Basic finish date", "Date"]
)
def test_due_dates_are_found_under_any_usual_header(tmp_path, header):
    text = f"Order,Order date,{header},Cut (h)\nA,2027-03-01,2027-03-15,1\nB,2027-03-02,2027-03-16,2\n"
    assert Imported(write_text(tmp_path, text)).of_jobs("due") == [24, 48]


def test_the_dialog_puts_dates_without_a_year_near_today(tmp_path):
    path = write_text(tmp_path, "Order,Due,Cut (h)\nA,30-Dec,1\nB,2-Jan,1\n")
    assert Imported(path, now=datetime(2026, 12, 30, 7)).of_jobs("due") == [18, 90]
    assert "has no year" in refusal(path)


def test_the_day_of_an_order_is_no_due_date(tmp_path):
    assert Imported(write_text(tmp_path, "Order,Order date,Cut\nA,2027-03-01,1\n")).of_jobs("due") == [None]


@pytest.mark.parametrize(
    ("text", "time"),
    [
        ("Order,Cantidad,Corte (min/pza)\nA,200,3\n", 600),
        ("Order,Metres,Dye (min/m)\nA,200,3\n", 600),
        ("Order,Qty,Min/ud\nA,200,3\n", 600),
        ("Order,Qty,Print (h/1000)\nA,200,3\n", 0.6),
        ("Order,Qty,Cut\n,pcs,min/pc\nA,200,3\nB,1,1\n", 600),
        ("Minutes per piece\nOrder,Qty,Cut\nA,200,3\n", 600),
        ("Order,Qty,Bake (min/batch)\nA,200,3\n", 3),
        ("Order,Qty,UPH\nA,200,50\n", 4),
        ("Order,Cut\nA,2 horas y 15 minutos\n", 135),
        ("Order,Cases,Cases/hr\nA,200,50\n", 4),
        ("Order,Qty,Cycle time (s),Cavities\nA,200,30,4\n", 1500),
        ("Order,Qty,Total time (h)\nA,200,3\n", 3),
        ("Order,Actual hours,Planned hours\nA,1,3\n", 3),
        ("Order,Hours required,Hours available\nA,3,8\n", 3),
    ],
)
def test_a_header_says_how_the_time_follows_from_its_numbers(tmp_path, text, time):
    assert Imported(write_text(tmp_path, text)).of_jobs("processing")[0] == [time]


@pytest.mark.parametrize(
    ("text", "stages"),
    [
        ("Order,Stage A,Stage B\n1,5,6\n", ["Stage A", "Stage B"]),
        (
            "Pedido;F. entrega;T. corte;T. pegado\nP1;15.03.2027;1:30;0:45\nP2;16.03.2027;1:00;2:00\n",
            ["corte", "pegado"],
        ),
        ("Order,Saw (min),Mill (min)\n,(min),(min)\n1,5,6\n", ["Saw", "Mill"]),
        ("Order,Mix,Mould,Cure\n1,5,6,7\n", ["Mix", "Mould", "Cure"]),
        ("Order,Print (min),Die (min)\n1,5,6\n", ["Print", "Die"]),
        ("Order,Kg,Mix,Fill\n1,500,6,7\n", ["Mix", "Fill"]),
        ("Order,Qty,Extruder 1 (kg/h),Extruder 2 (kg/h)\n1,500,100,250\n", ["Extruder"]),
    ],
)
def test_every_stage_is_found_and_nothing_else(tmp_path, text, stages):
    assert Imported(write_text(tmp_path, text)).stages == stages


@pytest.mark.parametrize(
    ("text", "jobs"),
    [
        ("Order,Cut,Sew\nMonday,,\nA,1,2\nTuesday,,\nB,3,4\n", ["A", "B"]),
        ("Order,Cut,Sew\n15/03/2027,,\nA1,1,2\nURGENT,,\nA2,3,4\nTotal urgent,3,4\n", ["A1", "A2"]),
        ("Order,Cut,Sew\nA1,1,2\nA2,,\n", ["A1", "A2"]),
        ("Producto,Tejido,Empaque\nPanty,30,20\nMedia,40,25\nCrema Total,9,9\n", ["Panty", "Media", "Crema Total"]),
        ("Producto,Tejido,Empaque\nPanty,30,20\nGorro,41,25\nMedia,35.5,22.5\n", ["Panty", "Gorro"]),
        ("Order,Cut,Sew\nA,1,2\nAcme Total,1,2\nB,3,4\nC,1,1\nBolt Total,4,5\n", ["A", "B", "C"]),
        ("OP,Referencia,Corte\n2301,R5,1\n2302,R6,2\n", ["2301", "2302"]),
        ("Product,Cut\nChair,1\nTable,2\nChair,3\n", ["1", "2", "3"]),
    ],
)
def test_every_job_is_found_and_nothing_else(tmp_path, text, jobs):
    assert Imported(write_text(tmp_path, text)).of_jobs("id") == jobs


def test_a_column_of_presses_binds_the_jobs_and_a_mould_change_is_their_setup(tmp_path):
    imported = Imported(write_text(tmp_path, "Job,Press,Mould,Mould change,Run time\nA,Big,m,9,1\nB,Small,n,8,2\n"))
    assert imported.of_jobs("processing") == [[{"Big": 1}], [{"Small": 2}]]
    assert imported.setup()["initial"] == [9, 8]


def test_a_list_of_machines_may_give_a_time_per_piece(tmp_path):
    sheets = {"Orders": [["Order", "Qty"], ["A", 100]], "Lines": [["Machine", "Min per piece"], ["L1", 0.3], ["L2", 3]]}
    assert Imported(write_book(tmp_path, sheets)).of_jobs("processing") == [[{"L1": 30, "L2": 300}]]


def test_a_list_of_stages_may_give_one_time_for_any_change(tmp_path):
    orders = [["Order", "Colour", "Cut", "Paint"], ["A", "red", 5, 6], ["B", "blue", 7, 8]]
    imported = Imported(write_book(tmp_path, {"Orders": orders, "Setups": [["Stage", "Setup time"], ["Paint", 10]]}))
    assert (imported.setup(0), imported.setup(1)["times"]) == (None, [[0, 10], [10, 0]])


def test_priorities_in_tens_are_asked_about_and_other_codes_name_the_flag(tmp_path):
    assert "--priority 1-highest" in refusal(write_text(tmp_path, "Job,Priority,Cut\nA,10,5\nB,20,5\n"))
    assert "--priority 1-highest" in Imported(write_text(tmp_path, "Job,Priority,Cut\nA,14,5\nB,12,5\n")).notes


def test_the_other_faults_of_a_repeated_job_are_reported_too(tmp_path):
    message = refusal(write_text(tmp_path, "Job,Cut\nA,1\nA,#N/A\n"))
    assert "listed twice" in message
    assert "#N/A" in message


@pytest.mark.parametrize(
    ("encoding", "text"), [("gbk", "订单,切割,缝纫,包装\n甲,3,4,5\n"), ("cp949", "주문,절단,봉제,포장\n셔츠,3,4,5\n")]
)
def test_short_chinese_and_korean_files_are_told_apart(tmp_path, encoding, text):
    assert Imported(write_text(tmp_path, text, encoding=encoding)).stages == text.split("\n")[0].split(",")[1:]
