"""The linked rules as a person types them into the workbook."""

from datetime import time

import openpyxl
import pytest

from ffsgui import problem_from_dict
from ffsgui.files.workbook.writer import problem_workbook
from ffsgui.model.resource import During, Need
from ffsgui.model.shop import FORBIDDEN, Overlap
from tests.support.problems import make
from tests.support.tables import Imported, refusal

PAINT = {"name": "Paint", "machines": [{"name": "P"}, {"name": "Q"}]}
PAINT["setup"] = {"families": ["white", "black"], "times": [[0, 5], [5, 0]]}
JOBS = [{"processing": [4, 2, 1], "family": family} for family in ("white", "black", "white")]
SHOP = make([PAINT, {"name": "Dry"}, {"name": "Coat"}], JOBS, clock={"start": "2027-01-04T06:00", "unit": "minutes"})


def add_column(sheet, header, *values):
    column = sheet.max_column + 1
    for row, value in enumerate((header, *values), 1):
        sheet.cell(row, column, value)


def add_sheet(book, name, *rows):
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row)


def edited(folder, change, problem=SHOP):
    (path := folder / "shop.xlsx").write_bytes(problem_workbook(problem))
    change(book := openpyxl.load_workbook(path))
    book.save(path)
    return path


def test_every_rule_can_be_added_by_hand(tmp_path):
    def change(book):
        add_column(book["Jobs"], "After", None, None, "a, B")
        add_column(book["Jobs"], "Own route", None, "dry, Paint, Coat")
        add_column(book["Stages"], "Share sent ahead", "25%")
        add_column(book["Stages"], "Longest wait", None, "1 h")
        add_column(book["Stages"], "Uses the machines of", None, None, "paint")
        add_sheet(book, "People and tools", ["Person or tool", "Available"], ["Setter"], ["Jig", 2])
        needs = ["setter", "Paint", "Setup"], ["Jig", "Coat", "mounted", "White", "q"]
        add_sheet(book, "Needs", ["Person or tool", "Stage", "When", "Families", "Machines"], *needs)
        add_column(book["Shifts"], "Person or tool", "Setter")
        book["Shifts"]["C2"], book["Shifts"]["D2"], book["Shifts"]["E2"] = "Mon-Fri", time(6), time(14)
        rows = ["From family", "white", "black"], ["white", 0, 9], ["black", "x", 0]
        add_sheet(book, "Setups Q", ["Machine: Paint, Q"], *rows)

    problem = Imported(edited(tmp_path, change)).problem
    paint, dry, coat = problem.stages
    setter, jig = problem.resources
    assert (problem.jobs[2].after, problem.jobs[1].route) == (("A", "B"), (1, 0, 2))
    assert (paint.overlap, dry.max_wait, coat.machines_of) == (Overlap(share=0.25), 60_000, "Paint")
    assert paint.machines[1].setup.times.tolist() == [[0, 9000], [FORBIDDEN, 0]] and paint.setup == SHOP.stages[0].setup
    assert (setter.count, setter.needs, setter.calendar.shifts[0].end) == (1, (Need(0, During.SETUP),), 14 * 60)
    assert (jig.count, jig.needs) == (2, (Need(2, During.MOUNTED, families=("white",), machines=("Q",)),))


def test_mistakes_are_listed_with_their_cells(tmp_path):
    def spoil(book):
        add_column(book["Jobs"], "After", "Z")
        add_column(book["Jobs"], "Own route", None, "Dry, Paint")
        add_sheet(book, "People and tools", ["Person or tool", "Available"], ["Setter", -1], ["Jig"], ["Jig"])
        needs = ["Crane", "Paint", "setup"], ["Jig", "Paint", "lunch"], ["Jig", "Dry", "setup", "Q"]
        add_sheet(book, "Needs", ["Person or tool", "Stage", "When", "Machines"], *needs)

    message = refusal(edited(tmp_path, spoil))
    for expected in (
        "I2: There is no job 'Z'",
        "J3: Job 'B' has a time at 'Coat'",
        "B2: A number of people",
        "A4: 'Jig' is listed twice",
        "A2: 'Crane' is not on the sheet",
        "C3: 'lunch' is not one of",
        "D4: There is no machine 'Q'",
    ):
        assert expected in message


@pytest.mark.parametrize(
    ("header", "value", "reason"),
    [
        ("Share sent ahead", 25, "at most 1"),
        ("Uses the machines of", "Dry", "not an earlier"),
        ("Longest wait", -1, "negative"),
    ],
)
def test_a_stages_rule_that_cannot_be_names_its_cell(tmp_path, header, value, reason):
    message = refusal(edited(tmp_path, lambda book: add_column(book["Stages"], header, value)))
    assert "F2" in message and reason in message


@pytest.mark.parametrize("name", ["=1+1", " 007", '"a, b"', "a, b; c", "(none)", "x", "Total", "Own route", "A: b"])
def test_any_name_survives_in_every_rule(tmp_path, name):
    table = {"families": [name], "times": [[None]]}
    stages = [{"name": name, "machines": [{"name": name, "setup": table}]}, {"name": "Back", "machines_of": name}]
    jobs = [{"id": name, "route": ["Back", name]}, {"id": "Next", "after": [name]}]
    need = {"stage": name, "during": "setup", "jobs": [name], "families": [name], "machines": [name]}
    resources = [{"name": name, "needs": [need, need | {"jobs": []}], "closed": [[1, 2]]}]
    jobs = [job | {"processing": [1, 2], "family": name} for job in jobs]
    problem = problem_from_dict({"stages": stages, "jobs": jobs, "resources": resources})
    assert Imported(edited(tmp_path, lambda book: None, problem)).problem == problem


def test_a_misspelt_header_is_pointed_out(tmp_path):
    imported = Imported(edited(tmp_path, lambda book: add_column(book["Stages"], "Max wiat", 5)))
    assert imported.problem == SHOP and imported.notes == "Ignored columns of 'Stages': Max wiat."
