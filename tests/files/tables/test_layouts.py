from datetime import datetime

import pytest

from ffsgui.files.tables.choices import Role
from tests.support.tables import Imported, write_book, write_text

ORDERS = "Order,Colour,Cut,Sew\nA,red,1,2\nB,Blue,3,4\n"
RED_BLUE = {"families": ["red", "Blue"], "times": [[0, 5], [9, 0]]}


@pytest.mark.parametrize(
    "text",
    [
        "Job,Due,Cut,Sew\nA,9,1,2\nB,8,3,4\n",
        "Job,Due,Cut time,Sew time\nA,9,1,2\nB,8,3,4\n",
        "Job,A,B\nDue,9,8\nCut,1,3\nSew,2,4\n",
        "Stage,A,B\nCut,1,3\nSew,2,4\nDue,9,8\n",
        ",A,B\nCut,1,3\nSew,2,4\nDue date,9,8\n",
        "Job,Stage,Time,Due\nA,Cut,1,9\nA,Sew,2,9\nB,Cut,3,8\nB,Sew,4,8\n",
        "Job,Due,Operation,Duration\nA,9,Cut,1\n,,Sew,2\nB,8,Cut,3\n,,Sew,4\n",
        "Order,Operation,Work center,Run time,Due\nA,20,Sew,2,9\nA,10,Cut,1,9\nB,10,Cut,3,8\nB,20,SEW,4,8\n",
        "Job,Machine,Time,Due\nA,Cut,1,9\nA,Sew,2,9\nB,Cut,3,8\nB,Sew,4,8\n",
        "Pedido;Etapa;Tiempo;Entrega\nA;Cut;1;9\nB;Cut;3;8\nA;Sew;2;9\nB;Sew;4;8\n",
    ],
)
def test_each_layout_gives_the_same_problem(tmp_path, text):
    imported = Imported(write_text(tmp_path, text))
    assert imported.stages == ["Cut", "Sew"]
    assert imported.data["jobs"] == [
        {"id": "A", "processing": [1, 2], "due": 9},
        {"id": "B", "processing": [3, 4], "due": 8},
    ]


def test_columns_that_are_not_times_are_listed_as_ignored(tmp_path):
    text = "Order,Customer,Zip,Qty,Weight (kg),Cut,Sew,Total time,Price,Foo\nA,Ann,28001,5,2,1,2,3,9.5,4\n"
    imported = Imported(write_text(tmp_path, text))
    assert (imported.stages, imported.of_jobs("weight")) == (["Cut", "Sew"], [None])
    assert "Customer, Zip, Weight (kg), Total time, Price, Foo" in imported.notes
    assert "Stages: Cut, Sew." in imported.notes


def test_an_unknown_column_beside_the_stages_is_pointed_out(tmp_path):
    assert "processing times: Floor." in Imported(write_text(tmp_path, "Order,Cut,Sew,Floor\nA,1,2,3\n")).notes


def test_a_textbooks_letters_and_numbered_machines_are_understood(tmp_path):
    letters = Imported(write_text(tmp_path, "j,p1,p2,d,w,r\n1,5,6,30,2,1\n"))
    assert letters.data["jobs"] == [{"id": "1", "processing": [5, 6], "due": 30, "weight": 2, "release": 1}]
    turned = Imported(write_text(tmp_path, "Machine,Job 1,Job 2,Job 3\nMachine 1,5,6,7\nMachine 2,3,4,5\n"))
    assert (turned.stages, turned.of_jobs("processing")) == (["Machine 1", "Machine 2"], [[5, 3], [6, 4], [7, 5]])


def test_a_work_center_that_each_order_visits_alone_is_its_machine(tmp_path):
    imported = Imported(write_text(tmp_path, "Order,Item no,Work center,Tool ID,Time\nA,1,P1,T1,3\nB,2,P2,T2,4\n"))
    assert imported.of_jobs("processing") == [[{"P1": 3}], [{"P2": 4}]]
    assert imported.of_jobs("family") == ["T1", "T2"]


def test_named_columns_replace_the_guess_and_give_the_route(tmp_path):
    path = write_text(tmp_path, "Auftrag,Termin,Nähen,Schnitt,Paletten\nA,9,2,1,7\n")
    columns = (Role.ID, "auftrag"), (Role.DUE, "B"), (Role.TIME, "Schnitt"), (Role.TIME, "Nähen")
    imported = Imported(path, columns=columns, machines=(2, 3))
    assert imported.data["stages"] == [{"name": "Schnitt", "machines": 2}, {"name": "Nähen", "machines": 3}]
    assert imported.data["jobs"] == [{"id": "A", "processing": [1, 2], "due": 9, "details": {"Paletten": "7"}}]


def test_an_empty_time_skips_the_stage_with_a_note(tmp_path):
    imported = Imported(write_text(tmp_path, "Job,Cut,Sew,Pack\nA,1,,3\nB,1,-,0\n"))
    assert imported.of_jobs("processing") == [[1, None, 3], [1, None, None]]
    assert "skip a stage" in imported.notes


def test_a_row_or_a_sheet_may_count_the_machines(tmp_path):
    in_row = write_text(tmp_path, "Job,Cut,Sew\nA,1,2\nMachines,2,3\n", "row.csv")
    sheets = {"Jobs": [["Job", "Cut", "Sew"], ["A", 1, 2]], "Shop": [["Stage", "Machines"], ["Sew", 3], ["Cut", 2]]}
    for path in (in_row, write_book(tmp_path, sheets)):
        assert Imported(path).data["stages"] == [{"name": "Cut", "machines": 2}, {"name": "Sew", "machines": 3}]


def test_operations_may_list_alternative_machines_and_a_family_per_stage(tmp_path):
    text = "Job,Stage,Machine,Family,Time\nA,Cut,C1,thin,4\nA,Cut,C2,thin,6\nA,Paint,,red,2\nB,Cut,C2,thin,1\n"
    imported = Imported(write_text(tmp_path, text))
    assert imported.of_jobs("processing") == [[{"C1": 4, "C2": 6}, 2], [{"C2": 1}, None]]
    assert imported.of_jobs("family") == [["thin", "red"], "thin"]


def test_operations_in_different_orders_give_each_job_its_route(tmp_path):
    imported = Imported(write_text(tmp_path, "Job,Stage,Time\nA,Cut,1\nA,Sew,1\nB,Sew,1\nB,Cut,1\n"))
    assert imported.of_jobs("route") == [None, ["Sew", "Cut"]]


def test_a_second_sheet_may_say_more_about_the_same_orders(tmp_path):
    sheets = {"Times": [["Job", "Cut"], ["A", 1], ["B", 2]], "Dates": [["Job", "Due"], ["B", 8], ["A", 9]]}
    assert Imported(write_book(tmp_path, sheets)).of_jobs("due") == [9, 8]


@pytest.mark.parametrize("quantity", ["Quantity", "Litres", "Oppervlakte"])
def test_time_is_the_quantity_over_each_machines_speed(tmp_path, quantity):
    sheets = {
        "Orders": [["Order", quantity, "Deadline", "Penalty"], ["A", 100, 9, 3]],
        "Lines": [["Machine", "Speed"], ["M1", 20], ["M2", 40]],
    }
    assert Imported(write_book(tmp_path, sheets)).data["jobs"] == [
        {"id": "A", "processing": [{"M1": 5, "M2": 2.5}], "quantity": 100, "due": 9, "weight": 3}
    ]


def test_a_time_per_piece_or_an_orders_own_speed_is_applied_to_its_quantity(tmp_path):
    per_piece = write_text(tmp_path, "Order,Qty,Cut (s/piece),Sew (min/piece)\nA,1000,0.0005,2\n")
    assert Imported(per_piece).of_jobs("processing") == [[0.5, 120_000]]
    speed = write_text(tmp_path, "Order,Qty,Rate (pcs/h)\nA,90,60\n")
    assert Imported(speed, unit="minutes").of_jobs("processing") == [[90]]


def test_an_export_binds_orders_to_machines_and_charges_each_its_own_changeover(tmp_path):
    header = ["Prod. order", "Material", "Tool", "Needed on", "Machine", "Gross time", "Setup time", "Run time", "UoM"]
    day = datetime(2027, 1, 4)
    rows = [[1, 77, "T1", day, 10, 9, 0.5, 2, "hrs"], [2, 78, "T1", None, 9, 9, 0.25, 3, "hrs"]]
    rows += [[3, 79, "T2", day, 10, 9, 0.75, 4, "hrs"], *([n, 80, None, day, 9, 9, 1, 5, "hrs"] for n in (4, 5))]
    imported = Imported(write_book(tmp_path, {"Export": [header, *rows]}))
    assert imported.of_jobs("processing")[:3] == [[{"10": 2}], [{"9": 3}], [{"10": 4}]]
    assert imported.data["clock"]["unit"] == "hours"
    changeovers = [[imported.problem.setup_time(0, 0, before, job) for job in range(5)] for before in (None, 0, 2, 3)]
    own = [500, 250, 750, 1000, 1000]
    assert changeovers == [own, [0, 0, *own[2:]], [500, 250, 0, 1000, 1000], own]
    assert "without a due date, which are never late: 1" in imported.notes
    assert "without a family: 2" in imported.notes


@pytest.mark.parametrize(
    "setups",
    [
        ",red,blue\nred,0,5\nblue,9,0\n",
        "From \\ To;RED;Blue\nBlue;9;-\nRed;;5\n",
        "red,blue\n0,5\n9,0\n",
        "From colour,To colour,Setup time\nred,blue,5\nblue,red,9\n",
        "A color;De color;Minutos\nred;blue;9\nblue;red;5\n",
        "Colour,Changeover time\nred,9\nblue,5\n",
        "From,To,Time\nany,red,9\nany,blue,1\nred,blue,5\n",
        "Von,Nach,Zeit\nred,blue,5\nblue,red,9\n",
    ],
)
def test_changeovers_come_as_a_matrix_or_as_rows_and_hold_for_all_stages(tmp_path, setups):
    imported = Imported(write_text(tmp_path, ORDERS), write_text(tmp_path, setups, "setups.csv"))
    assert [imported.problem.setup_time(stage, 0, 0, 1) for stage in (0, 1)] == [5000, 5000]
    assert imported.problem.setup_time(1, 0, 1, 0) == 9000
    assert imported.of_jobs("family") == ["red", "Blue"]


@pytest.mark.parametrize(
    ("name", "setups"),
    [
        ("setups_sew.csv", ",red,blue\nred,0,5\nblue,9,0\n"),
        ("setups.csv", "Stage,From,To,Time\nSew,red,blue,5\nSew,blue,red,9\n"),
        ("setups.csv", "Stage,From,red,blue\nSew,red,0,5\nSew,blue,9,0\n"),
    ],
)
def test_changeovers_may_be_for_one_stage(tmp_path, name, setups):
    imported = Imported(write_text(tmp_path, setups, name), write_text(tmp_path, ORDERS))
    assert (imported.setup(0), imported.setup(1)) == (None, RED_BLUE)


def test_tables_may_stand_below_each_other_on_one_sheet(tmp_path):
    text = ORDERS + "\nSetups Sew\n,red,blue\nred,0,5\nblue,9,0\n\nStage,Machines\nCut,2\nSew,1\n"
    imported = Imported(write_text(tmp_path, text))
    assert (imported.setup(0), imported.setup(1)) == (None, RED_BLUE)
    assert (imported.of_jobs("id"), imported.data["stages"][0]["machines"]) == (["A", "B"], 2)


def test_the_changeovers_tell_which_column_is_the_family(tmp_path):
    orders = write_text(tmp_path, "Order,Product,Shade,Cut\nA,Chair,red,1\nB,Desk,Blue,3\n")
    imported = Imported(orders, write_text(tmp_path, ",red,blue\nred,0,5\nblue,9,0\nInitial,1,2\n", "setups.csv"))
    assert imported.setup() == RED_BLUE | {"initial": [1, 2]}


def test_in_an_unknown_language_the_shape_tells_jobs_from_stages(tmp_path):
    sheets = {
        "切换": [[None, "甲", "乙"], ["甲", 0, 5], ["乙", 9, 0]],
        "时间": [[None, "甲", "乙"], ["车", 1, 2], ["铣", 3, 4], ["磨", 5, 6]],
    }
    imported = Imported(write_book(tmp_path, sheets))
    assert (imported.stages, imported.of_jobs("processing")) == (["车", "铣", "磨"], [[1, 3, 5], [2, 4, 6]])
    assert imported.setup(2) == {"times": [[0, 5], [9, 0]]}


def test_numbered_jobs_at_numbered_stages_are_not_taken_for_changeovers(tmp_path):
    imported = Imported(write_text(tmp_path, "Job,1,2\n1,5,6\n2,7,8\n"))
    assert (imported.stages, imported.of_jobs("processing")) == (["Stage 1", "Stage 2"], [[5, 6], [7, 8]])
