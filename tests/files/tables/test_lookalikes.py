"""Columns, rows and cells that look like something they are not."""

from datetime import datetime

import pytest

from ffsgui.files.tables.choices import Role
from tests.support.tables import Imported, refusal, write_book, write_text


def rows(text):
    return [line.split(",") for line in text.split("\n")]


def paint_shop(folder, orders, machines):
    return write_book(folder, {"Orders": rows(orders), "Machines": rows(machines)})


@pytest.mark.parametrize("header", ["Cost per hour", "€/h", "Hourly rate", "PVP", "Freight", "Credit days", "Due week"])
def test_money_and_the_like_are_neither_stage_nor_speed(tmp_path, header):
    imported = Imported(write_text(tmp_path, f"Order,Cut,Sew,{header},Qty\nA,5,7,30,2\nB,3,4,40,3\n"))
    assert imported.of_jobs("processing") == [[5, 7], [3, 4]] and f"planning: {header}." in imported.notes


@pytest.mark.parametrize(("first", "second", "is_stage"), [(4411, 512, False), (1440, 720, True), (9, 8, True)])
def test_an_unknown_last_column_is_no_stage_if_it_holds_codes(tmp_path, first, second, is_stage):
    imported = Imported(write_text(tmp_path, f"Order,Cut,Sew,Xyz\nA,5,7,{first}\nB,3,4,{second}\n"))
    assert ("Xyz" in imported.stages) == is_stage and "Xyz" in imported.notes


@pytest.mark.parametrize(
    ("headers", "stages"),
    [
        ("Preparación,Cocción,Envasado", ["Preparación", "Cocción", "Envasado"]),
        ("Cocción,Envasado,Preparación", ["Cocción", "Envasado"]),
        ("Tiempo de preparación,Cocción,Envasado", ["Cocción", "Envasado"]),
        ("Print,Cut to size,Label", ["Print", "Cut to size", "Label"]),
        ("Print,Print size,Label", ["Print", "Label"]),
    ],
)
def test_its_neighbours_tell_whether_a_column_is_a_stage(tmp_path, headers, stages):
    assert Imported(write_text(tmp_path, f"Order,{headers}\nA,5,7,1\nB,3,4,2\n")).stages == stages


@pytest.mark.parametrize(
    "header", ["Net weight", "Delivery no", "Ready %", "Change no", "Setup count", "Warranty days", "Order time"]
)
def test_one_familiar_word_does_not_give_a_column_a_role(tmp_path, header):
    imported = Imported(write_text(tmp_path, f"Order,Cut,Sew,{header}\nA,5,7,30\n"))
    assert imported.data["jobs"] == [{"id": "A", "processing": [5, 7], "details": {header: "30"}}]


@pytest.mark.parametrize("header", ["Pedido,Fecha de entrega,Hora,Corte,Costura", "Order,Due date,Time,Cut,Sew"])
def test_a_bare_time_after_the_due_date_is_its_time_of_day(tmp_path, header):
    path = write_text(tmp_path, header + "\nA,2027-01-14,09:00,5,7\n")
    imported = Imported(path, start=datetime(2027, 1, 14), unit="hours")
    assert imported.data["jobs"] == [{"id": "A", "processing": [5, 7], "due": 9}]


def test_numbers_beside_the_stages_are_not_taken_for_families_in_silence(tmp_path):
    imported = Imported(write_text(tmp_path, "Order,Mould,Cure,Trim\nA,5,7,1\nB,3,4,2\n"))
    assert "'Mould' were read as families" in imported.notes


@pytest.mark.parametrize(
    ("orders", "machines"),
    [
        ("Order,Surface,Quantity\nA,100,3", "Machine,Speed\nM1,20"),
        ("Order,Quantity,Surface\nA,100,3", "Machine,Speed (units/h)\nM1,20"),
        ("Order,Widgets,Quantity\nA,100,3", "Machine,Widgets/h\nM1,20"),
        ("Order,Length,Price\nA,100,3", "Machine,Output,Cost per hour\nM1,20,55"),
        ("Order,Qty,Amount (€)\nA,100,3", "Machine,Rate (€/h),Units/h\nM1,55,20"),
    ],
)
def test_the_right_quantity_is_divided_by_the_right_speed(tmp_path, orders, machines):
    imported = Imported(paint_shop(tmp_path, orders, machines))
    assert imported.of_jobs("processing") == [[{"M1": 5}]] and f"column '{rows(orders)[0][1]}'" in imported.notes


def test_of_two_unknown_amounts_neither_is_guessed_to_be_the_quantity(tmp_path):
    path = paint_shop(tmp_path, "Order,Foo,Due,Bar\nA,100,9,3", "Machine,Speed\nM1,20")
    assert "--map quantity=" in refusal(path)
    assert Imported(path, columns=((Role.QUANTITY, "Foo"),)).of_jobs("processing") == [[{"M1": 5}]]


def test_naming_the_quantity_keeps_the_stages(tmp_path):
    imported = Imported(write_text(tmp_path, "Order,Cut,Sew,Qty\nA,5,7,2\n"), columns=((Role.QUANTITY, "Qty"),))
    assert imported.of_jobs("processing") == [[5, 7]] and imported.problem.jobs[0].quantity


@pytest.mark.parametrize(
    "header",
    ["Prod order,Sales order,Machine,Time", "Work order,SO,Work center,Machine hours", "Job,Lot,Press,Run time"],
)
def test_jobs_that_share_a_sales_order_are_not_its_operations(tmp_path, header):
    imported = Imported(write_text(tmp_path, header + "\n1,S1,301,5\n2,S1,302,4\n3,S2,301,3\n4,S2,302,2\n"))
    assert imported.of_jobs("processing") == [[{"301": 5}], [{"302": 4}], [{"301": 3}], [{"302": 2}]]


def test_steps_are_matched_by_what_is_done_rather_than_by_their_number(tmp_path):
    imported = Imported(write_text(tmp_path, "Order,Step,Description,Time\nA,1,Cut,5\nA,2,Sew,7\nB,1,Sew,3\n"))
    assert imported.stages == ["Cut", "Sew"] and imported.of_jobs("processing") == [[5, 7], [None, 3]]


def test_numbered_times_are_told_from_numbered_setups_by_the_diagonal(tmp_path):
    sheets = {"X": [[None, 1, 2], [1, 0, 8], [2, 9, 0]], "Y": [[None, 1, 2], [1, 3, 4], [2, 5, 6]]}
    assert Imported(write_book(tmp_path, sheets)).setup()["times"] == [[0, 8], [9, 0]]


def test_thousands_with_two_decimals_are_no_date_and_primes_are_minutes(tmp_path):
    path = write_text(tmp_path, "Order;Cut;Sew\nA;1.003,25;45'\nB;1:30 h;2' 30''\nC;1'003;1h30'\n")
    assert Imported(path, unit="minutes").of_jobs("processing") == [[1003.25, 45], [90, 2.5], [1003, 90]]


@pytest.mark.parametrize("last", ["2 orders;1.003,5;2:00", ";1.003,5;2:00"])
def test_a_last_row_that_adds_up_the_others_is_no_job(tmp_path, last):
    path = write_text(tmp_path, f"Order;Cut;Sew\nA;1.000,5;1:30\nB;3;0:30\n{last}\n")
    assert Imported(path, unit="minutes").of_jobs("id") == ["A", "B"]


def test_initial_setups_may_happen_to_add_up_the_others(tmp_path):
    setups = write_text(tmp_path, ",F1,F2\nF1,0,5\nF2,5,0\nInitial,5,5\n", "setups.csv")
    assert Imported(write_text(tmp_path, "Order,Family,Cut\nA,F1,1\nB,F2,2\n"), setups).setup()["initial"] == [5, 5]
