"""Jobs that name a product, whose times or family another sheet gives."""

import pytest

from ffsgui.files.tables.choices import Role
from tests.support.tables import Imported, refusal, write_book, write_text

ORDERS = [["Order", "Product", "Qty", "Due"], ["A", "Chair", 10, 90], ["B", "table", 2, 80], ["C", "Chair", 1, 70]]
TIMES = [["Product", "Cut", "Paint"], ["Chair", 1, 2], ["Table", 3, 4], ["Stool", 5, 6]]
STEPS = [["Chair", 20, "Paint", 2], ["Chair", 10, "Cut", 1], ["Table", 10, "Cut", 3], [None, 20, "Paint", 4]]


@pytest.mark.parametrize(
    "routing",
    [
        TIMES,
        [["Stage", "Chair", "Table"], ["Cut", 1, 3], ["Paint", 2, 4]],
        [["Artículo", "Operación", "Centro de trabajo", "Tiempo unitario"], *STEPS],
    ],
)
@pytest.mark.parametrize("routing_first", [False, True])
def test_a_products_times_are_multiplied_by_each_jobs_quantity(tmp_path, routing, routing_first):
    sheets = {"One": routing, "Two": ORDERS} if routing_first else {"One": ORDERS, "Two": routing}
    imported = Imported(write_book(tmp_path, sheets))
    assert (imported.stages, imported.of_jobs("id")) == (["Cut", "Paint"], ["A", "B", "C"])
    assert imported.of_jobs("processing") == [[10, 20], [6, 8], [1, 2]]
    assert imported.of_jobs("family") == ["Chair", "table", "Chair"]
    assert "per piece" in imported.notes


def test_times_per_batch_or_named_as_such_or_without_quantities_hold_for_the_whole_job(tmp_path):
    whole = [[1, 2], [3, 4], [1, 2]]
    per_batch = write_book(tmp_path, {"Orders": ORDERS, "Times": [["Minutes per batch"], *TIMES]})
    assert Imported(per_batch).of_jobs("processing") == whole
    named = ((Role.TIME, "Cut"), (Role.TIME, "Paint"))
    book = write_book(tmp_path, {"Orders": ORDERS, "Times": TIMES})
    assert Imported(book, columns=named).of_jobs("processing") == whole
    orders = write_text(tmp_path, "Order,Part\nA,Chair\nB,Table\nC,Chair\n")
    times = write_text(tmp_path, "Part,Cut,Paint\nChair,1,2\nTable,3,4\n", "times.csv")
    assert Imported(orders, times).of_jobs("processing") == whole


def test_products_that_nobody_ordered_are_no_jobs(tmp_path):
    demand = [["Product", "Quantity"], ["Chair", 10], ["Table", 2]]
    assert Imported(write_book(tmp_path, {"Demand": demand, "Times": TIMES})).of_jobs("id") == ["Chair", "Table"]


@pytest.mark.parametrize(
    "rates",
    [
        [["Product", "Line 1 (pcs/h)", "Line 2 (pcs/h)"], ["Chair", 5, 2], ["Table", None, 1]],
        [["Product", "Line", "Rate (pcs/h)"], ["Chair", "Line 1", 5], ["Chair", "Line 2", 2], ["Table", "Line 2", 1]],
    ],
)
def test_a_products_speed_on_each_line_gives_one_stage(tmp_path, rates):
    imported = Imported(write_book(tmp_path, {"Orders": ORDERS, "Rates": rates}))
    assert imported.of_jobs("processing")[:2] == [[{"Line 1": 2, "Line 2": 5}], [{"Line 2": 2}]]


def test_a_product_that_is_listed_twice_is_reported_by_cell(tmp_path):
    message = refusal(write_book(tmp_path, {"Orders": ORDERS, "Times": [TIMES[0], TIMES[1], TIMES[3], TIMES[1]]}))
    assert "'Times', cell A4: Product 'Chair' is listed twice" in message


def test_a_missing_quantity_is_reported_once_at_the_jobs_cell(tmp_path):
    message = refusal(write_book(tmp_path, {"Orders": [*ORDERS, ["D", "Chair", None, 5]], "Times": TIMES}))
    assert message.endswith("'Orders', cell C5: The quantity is missing.")
    assert "\n" not in message


def test_a_sheet_of_products_may_give_the_families(tmp_path):
    sheets = {
        "Orders": [["Order", "Product", "Cut"], ["A", "Chair", 1], ["B", "Table", 2]],
        "Products": [["Product", "Family"], ["Chair", "Oak"], ["Table", "Pine"]],
        "Setups": [["From", "To", "Time"], ["Oak", "Pine", 5], ["Pine", "Oak", 9]],
    }
    assert Imported(write_book(tmp_path, sheets)).of_jobs("family") == ["Oak", "Pine"]


def test_a_catalogue_of_products_does_not_replace_the_machines_speeds(tmp_path):
    catalogue = [["Product", "RAL"], ["Chair", 3020], ["Table", 5010]]
    book = write_book(tmp_path, {"Orders": ORDERS, "Machines": [["Machine", "Speed"], ["M1", 2]], "List": catalogue})
    assert Imported(book).of_jobs("processing")[0] == [{"M1": 5}]
