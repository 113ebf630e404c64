"""A first import, and then the next day's files."""

from dataclasses import replace
from datetime import date, datetime
from itertools import permutations

import pytest

from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.update.changes import Status
from ffsgui.files.update.loading import load_update
from ffsgui.model.edits.jobs import update_jobs, with_processing
from ffsgui.model.errors import ProblemError
from ffsgui.model.report import Report
from ffsgui.model.speeds import is_derived
from tests.support.tables import Imported, refusal, write_book, write_text

START, NOW = datetime(2027, 3, 1, 6), 24 * 60_000
HEADER = ["Order", "Customer", "Qty (m)", "Material", "Laminate?", "Due", "Remarks"]
ORDERS = [
    HEADER,
    ["A", "007", 6000, "paper", "yes", date(2027, 3, 4), "=see sample 12"],
    ["B", "<b>", 3000, "film", "no", date(2027, 3, 5), None],
    ["C", "Acme", 1500, "paper", "no", date(2027, 3, 5), None],
]
MACHINES = [
    ["Machine", "Department", "Speed (m/h)"],
    ["Press 1", "Printing", 3000],
    ["Press 2", "Printing", 1500],
    ["Laminator", "Laminating", 6000],
]
SETUPS = [["From / to (min)", "paper", "film"], ["paper", 0, 20], ["film", 40, 0]]
TUESDAY = """
    Order,Customer,Qty (m),Material,Laminate?,Due,Remarks
    A,007,12000,paper,yes,2027-03-04,=see sample 12
    B,<b>,3000,film,no,2027-03-05,
    D,Acme,3000,film,yes,2027-03-08,new
"""
PRODUCTS = [["Product", "Family", "Cut (min)", "Paint (min)"], ["Chair", "oak", 2, 1], ["Desk", "pine", 5, None]]


def book(folder, orders=ORDERS, machines=MACHINES, **more):
    def as_text(workbook):
        for row in workbook["Orders"].iter_rows():
            for cell in (cell for cell in row if cell.data_type == "f"):
                cell.data_type = "s"

    return write_book(folder, {"Orders": orders, "Machines": machines, "Setups": SETUPS, **more}, as_text)


@pytest.fixture
def monday(tmp_path):
    return Imported(book(tmp_path), start=START).problem


def update(problem, folder, text, **choices):
    return load_update(problem, [write_text(folder, text)], Choices(**choices), NOW)


def minutes(problem, name):
    job = problem.job_index[name]
    return [[time / 1000 for time in problem.times_on(job, stage)] for stage in range(len(problem.stages))]


def test_a_job_keeps_its_quantity_and_columns_and_its_times_are_derived(monday):
    job = monday.jobs[0]
    assert (job.quantity, job.details) == (
        6000,
        (("Customer", "007"), ("Laminate?", "yes"), ("Remarks", "=see sample 12")),
    )
    assert (minutes(monday, "A"), minutes(monday, "B")) == ([[120, 240], [60]], [[60, 120], [0]])
    assert all(is_derived(monday, job, stage) for job in monday.jobs for stage in (0, 1))


def test_columns_look_as_in_the_sheet_and_only_an_ignored_one_is_dropped(tmp_path):
    def formats(workbook):
        for cell, code in zip(workbook["S"][2][3:], ("000", "0.00", "0%"), strict=False):
            cell.number_format = code

    rows = [
        ["Order", "Cut", "Sew", "Code", "Price", "Margin", "Order date", "Rush", "Note", "Note", "Secret"],
        ["A", 1, 2, 7, 12.5, 0.15, datetime(2027, 1, 2), True, "a", "b", "x"],
    ]
    imported = Imported(write_book(tmp_path, {"S": rows}, formats), columns=((Role.IGNORE, "Secret"),))
    assert list(imported.of_jobs("details")[0].values()) == ["007", "12.50", "15%", "2027-01-02", "TRUE", "a", "b"]


@pytest.mark.parametrize(("cell", "quantity"), [('"1,500"', 1500), ("0", None), ("to be agreed", None)])
def test_a_quantity_beside_times_never_stops_the_import(tmp_path, cell, quantity):
    imported = Imported(write_text(tmp_path, f"Order,Qty,Cut,Sew\nA,{cell},1,2\nB,5,1,2\n"))
    assert imported.problem.jobs[0].quantity == quantity


@pytest.mark.parametrize(("yes", "no"), [("x", None), ("Sí", "No"), (True, False), (1, 0), ("Y", "-")])
@pytest.mark.parametrize("header", ["Laminate?", "Laminating", "Needs lamination", "Laminar (s/n)"])
def test_a_yes_no_column_says_who_visits_a_stage(tmp_path, header, yes, no):
    orders = [["Order", "Qty", "Material", header], ["A", 6000, "paper", yes], ["B", 3000, "film", no]]
    problem = Imported(book(tmp_path, orders), start=START).problem
    assert [job.visits(1) for job in problem.jobs] == [True, False] and problem.stages[1].visited_if == header


def test_a_word_that_is_neither_yes_nor_no_is_a_fault(tmp_path, monday):
    with pytest.raises(ProblemError, match=r"cell E4: 'maybe' is neither"):
        update(monday, tmp_path, TUESDAY.replace("film,yes", "film,maybe"))


def test_orders_and_progress_are_told_apart_in_any_order(tmp_path, monday):
    progress = "Order,Machine,Qty done\nA,Press 2,3000\nC,Press 1,1500\n"
    for paths in permutations([write_text(tmp_path, TUESDAY, "a.csv"), write_text(tmp_path, progress, "b.csv")]):
        found = load_update(monday, paths, Choices(), NOW)
        assert [(it.status.name, it.order) for it in found.changes] == [
            *[("NEW", "D"), ("CHANGED", "A"), ("GONE", "C"), ("REPORTED", "A"), ("REPORTED", "C")]
        ]
        assert (minutes(found.problem, "A"), minutes(found.problem, "D")) == ([[240, 480], [120]], [[60, 120], [30]])
        assert [it.share for it in found.reports] == [0.25, 1]


def test_the_whole_workbook_again_brings_its_speeds_and_its_progress(tmp_path, monday):
    assert load_update(monday, [book(tmp_path)], Choices(), NOW).problem == monday
    faster = [*MACHINES[:3], ["Laminator", "Laminating", 12000]]
    path = book(tmp_path, machines=faster, Floor=[["Order", "Machine", "Status"], ["B", "Press 1", "done"]])
    found = load_update(monday, [path], Choices(), NOW)
    assert minutes(found.problem, "A")[1] == [30] and is_derived(found.problem, found.problem.jobs[0], 1)
    assert [(it.job, it.share) for it in found.reports] == [("B", 1)]


@pytest.mark.parametrize("cell", ['"12,000"', "12.000", "12000 m"])
def test_todays_quantities_may_be_written_another_way(tmp_path, monday, cell):
    assert update(monday, tmp_path, TUESDAY.replace("12000", cell)).problem.jobs[0].quantity == 12000


@pytest.mark.parametrize(
    ("cell", "cause"), [("", "quantity is missing"), ("n/a", "missing"), ("12 kg", "not a number")]
)
def test_an_order_never_loses_its_times_to_a_bad_quantity(tmp_path, monday, cell, cause):
    with pytest.raises(ProblemError, match=f"cell C2: .*{cause}"):
        update(monday, tmp_path, TUESDAY.replace("12000", cell))


def test_a_total_may_stand_before_its_label(tmp_path):
    turned = [row[::-1] for row in (*ORDERS, ["Total", None, 10500, None, None, None, None])]
    assert Imported(book(tmp_path, turned), start=START).of_jobs("id") == ["A", "B", "C"]


def test_what_the_list_has_no_column_for_stays(tmp_path, monday):
    before = update_jobs(monday, {0: replace(monday.jobs[0], weight=3, release=5000)})
    after = update(before, tmp_path, "Order,Due\nA,2027-03-09\nB,2027-03-05\nC,2027-03-05\n").problem
    assert after.jobs == (replace(before.jobs[0], due=after.jobs[0].due), *before.jobs[1:]) != before.jobs


def test_a_typed_time_stays_and_a_choice_of_machines_follows_the_quantity(tmp_path, monday):
    job = with_processing(with_processing(monday.jobs[0], 1, 5000), 0, (0, 240_000))
    found = update(update_jobs(monday, {0: job}), tmp_path, TUESDAY)
    assert minutes(found.problem, "A") == [[0, 480], [5]]
    assert "keep the times that were typed: A" in " ".join(found.notes)


def test_yesterdays_names_settle_todays_unknown_headers(tmp_path, monday):
    text = "Foo,Bar,Baz,Customer,Laminate?\n6000,paper,A,12,yes\n3000,film,B,13,no\n9000,film,D,14,no\n"
    job = update(monday, tmp_path, text).problem.jobs[-1]
    assert (job.id, job.quantity, job.family, dict(job.details)["Customer"]) == ("D", 9000, "film", "14")


def test_an_order_list_may_name_machines_and_what_is_done(tmp_path, monday):
    text = "Order,Qty done,Qty,Machine,Due\nA,3000,6000,Press 2,2027-03-04\nB,0,3000,,2027-03-05\n"
    found = update(monday, tmp_path, text)
    assert (minutes(found.problem, "A"), minutes(found.problem, "B")) == ([[0, 240], [60]], [[60, 120], [0]])
    assert [(it.job, it.stage, it.share) for it in found.reports] == [("A", 0, 0.5), ("A", 1, 0.5), ("B", 0, 0)]


def test_an_order_that_was_finished_is_not_new_and_rows_about_it_are_fine(tmp_path, monday):
    made = replace(monday, reports=tuple(Report(job="D", stage=at, share=1, quantity=3000, at=0) for at in (0, 1)))
    assert Status.NEW not in {change.status for change in update(made, tmp_path, TUESDAY).changes}
    assert update(made, tmp_path, "Order,Stage,Status\nD,Printing,done\n").reports == []


def test_without_a_window_a_new_family_takes_the_longest_setup(tmp_path, monday):
    found = update(monday, tmp_path, TUESDAY.replace("film,yes", "foil,yes"))
    assert found.problem.setup_time(0, 0, 0, 2) == 40_000 and "(foil)" in " ".join(found.notes)


def test_a_new_order_gets_the_one_setup_time_of_each_stage(tmp_path):
    machines = [[*row, time] for row, time in zip(MACHINES, ("Setup (min)", 30, 30, 10), strict=True)]
    orders = [["Order", "Qty", "Laminate?"], ["A", 6000, "yes"], ["B", 3000, "no"]]
    before = Imported(write_book(tmp_path, {"Orders": orders, "Machines": machines}), start=START).problem
    after = update(before, tmp_path, "Order,Qty,Laminate?\nA,6000,yes\nB,3000,yes\nC,1500,yes\n").problem
    assert after.stages == before.stages
    assert [after.setup_time(stage, 0, 0, job) for stage in (0, 1) for job in (1, 2)] == [30_000] * 2 + [10_000] * 2


def joinery(folder, times=PRODUCTS, orders=(("J1", "Chair", 10),), **choices):
    return Imported(write_book(folder, {"Orders": [["Order", "Product", "Qty"], *orders], "Times": times}), **choices)


@pytest.mark.parametrize(
    "products",
    [
        PRODUCTS,
        [
            ["Product", "Family", "Stage", "Time (min)"],
            ["Chair", "oak", "Cut", 2],
            ["Chair", "oak", "Paint", 1],
            ["Desk", "pine", "Cut", 5],
        ],
    ],
)
@pytest.mark.parametrize("start", [None, START])
def test_a_product_that_nobody_ordered_yesterday_is_known_today(tmp_path, products, start):
    before = joinery(tmp_path, products, start=start).problem
    after = update(before, tmp_path, "Order,Product,Qty\nJ1,Chair,20\nJ2,desk,3\n").problem
    assert (minutes(after, "J1"), minutes(after, "J2")) == ([[40], [20]], [[15], [0]])
    assert (after.jobs[1].product, after.jobs[1].family) == ("Desk", "pine")


def test_an_unknown_product_is_left_out_or_made_like_another(tmp_path):
    before, text = joinery(tmp_path).problem, "Order,Product,Qty\nJ1,Chair,10\nJ2,Stool,3\nJ3,Stool,4\n"
    found = update(before, tmp_path, text)
    assert found.problem == before and "'Stool' is unknown, so these jobs were left out: J2, J3" in " ".join(
        found.notes
    )
    after = update(before, tmp_path, text, products={"Stool": "Chair"}).problem
    assert (minutes(after, "J2"), after.jobs[1].family) == ([[6], [3]], "oak")
    assert minutes(update(after, tmp_path, text + "J4,Stool,1\n").problem, "J4") == [[2], [1]]


def test_a_first_import_treats_an_unknown_product_alike(tmp_path):
    orders = (("J1", "Chair", 10), ("J2", "Stool", 3))
    assert "left out: J2" in joinery(tmp_path, orders=orders).notes
    problem = joinery(tmp_path, orders=orders, products={"Stool": "Desk"}).problem
    assert minutes(problem, "J2") == [[15], [0]] and is_derived(problem, problem.jobs[1], 0)


def test_a_fault_in_a_product_without_jobs_does_not_stop_the_import(tmp_path):
    imported = joinery(tmp_path, [*PRODUCTS, ["Bed", "oak", "ask", 1]])
    assert [it.name for it in imported.problem.products] == ["Chair", "Desk"] and "left out: Bed" in imported.notes


def test_new_orders_need_times_where_the_shop_has_no_speeds(tmp_path):
    before = Imported(write_text(tmp_path, "Order,Qty,Cut,Sew\nA,5,1,2\n")).problem
    with pytest.raises(ProblemError, match="no speeds, for these new jobs: B"):
        update(before, tmp_path, "Order,Qty\nA,5\nB,6\n")
    assert "neither processing times" in refusal(write_text(tmp_path, "Order,Qty\nA,5\n"))
