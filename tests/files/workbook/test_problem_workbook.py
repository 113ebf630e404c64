from dataclasses import replace
from datetime import date, datetime
from pathlib import Path

import openpyxl
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from ffsgui import problem_from_dict
from ffsgui.files.native.project import load_project
from ffsgui.files.workbook.writer import problem_workbook, template_workbook
from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.job import FixedOperation
from tests.support.label_shop import label_shop, with_reports
from tests.support.problems import make, problems, random_data
from tests.support.tables import Imported, refusal

SEEDED = settings(max_examples=40, deadline=None, derandomize=True, database=None)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("workbook") / "problem.xlsx"


def read_back(problem, path):
    path.write_bytes(problem_workbook(problem))
    return Imported(path).problem


def edit(path, change):
    book = openpyxl.load_workbook(path)
    change(book)
    book.save(path)


@settings(SEEDED, max_examples=80)
@given(problems() | problems(linked=True, stages=4), st.sampled_from(list(SECONDS_IN)))
def test_a_problem_with_every_rule_reads_back_equal(path, problem, unit):
    problem = replace(problem, clock=problem.clock and replace(problem.clock, unit=unit))
    assert read_back(problem, path) == problem


@settings(SEEDED, max_examples=12)
@given(st.text(min_size=1).filter(str.strip))
@example("=1+1")
@example(" 007 ")
@example("Total")
@example("Due")
@example("#N/A")
@example("(first job)")
@example('"a, b"')
@example("_x0041_\r\n")
def test_any_name_reads_back_as_it_was(path, name):
    machines = [{"name": name, "starts_with": name, "excludes": [name, ""], "closed": [[1, 2]]}, {}]
    stages = [{"name": name, "machines": machines, "setup": {"families": [name, ""], "times": [[0, 1], [2, 0]]}}]
    stages += [{"setup": {"times": [[3]]}}]
    fixed = [{"job": name, "stage": name, "machine": 1, "start": 9}]
    jobs = [{"id": name, "processing": [{name: 1}, 2], "family": name}]
    problem = make(stages, jobs, name=name, description=name, fixed=fixed)
    assert read_back(problem, path) == problem


def test_extreme_values_read_back_exactly(path):
    jobs = [{"processing": [999_999_999_999.999, {}], "due": -(10**11), "weight": 0.1 + 0.2, "release": 0.001}]
    jobs += [{"processing": [1, 1], "due": 20270114, "release": 46401.375, "family": [None, None]}]
    problem = make([{"shifts": []}, {"shifts": [{"days": [], "from": "00:00", "to": "00:00"}]}], jobs, clock=_CLOCK)
    for start in (datetime(2027, 1, 4), datetime(1900, 1, 1, 0, 0, 0, 5)):
        moved = replace(problem, clock=Clock(start, "seconds"))
        assert read_back(moved, path) == moved


_CLOCK = {"start": "2027-01-04T00:00", "unit": "hours"}


def test_due_dates_at_midnight_are_shown_as_the_day_they_end(path):
    problem = make([1], [{"processing": [1], "due": 48}, {"processing": [1], "due": 5}], clock=_CLOCK)
    assert read_back(problem, path) == problem
    assert openpyxl.load_workbook(path)["Jobs"]["C2"].value == datetime(2027, 1, 5)


def test_the_template_can_be_filled_in_by_hand(path):
    def fill(book):
        book["Jobs"].append([101, "Red ", date(2027, 1, 4), None, None, "1:30", None, "2,5"])
        book["Jobs"].append([102, "blue", "5 Jan 2027 7:00", None, 3, 10, 20, 30])
        book["Stages"]["B3"] = 2
        book["Setups"]["B2"], book["Setups"]["C2"] = "red", "blue"
        book["Setups"].append(["Red", None, 5])
        book["Setups"].append(["Blue", 9])
        book["Shifts"].append([None, None, "Fri-Mon", "6:00", "14:00"])
        book["Calendar"].append(["stage 2", "Stage 2.2", "Holiday", date(2027, 1, 6), date(2027, 1, 7)])

    path.write_bytes(template_workbook(date(2027, 1, 4)))
    assert not Imported(path).problem.jobs
    edit(path, fill)
    imported = Imported(path)
    assert imported.data["jobs"] == [
        {"id": "101", "processing": [90, None, 2.5], "due": 1080, "family": "red"},
        {"id": "102", "processing": [10, 20, 30], "due": 1500, "weight": 3, "family": "blue"},
    ]
    assert imported.setup(2) == {"families": ["red", "blue"], "times": [[0, 5], [9, 0]]}
    assert imported.data["shifts"] == [{"days": ["fri", "sat", "sun", "mon"], "from": "06:00", "to": "14:00"}]
    assert imported.data["stages"][1]["machines"] == [{}, {"holidays": ["2027-01-06", "2027-01-07"]}]


def test_mistakes_made_by_hand_come_at_once_by_sheet_and_cell(path):
    def spoil(book):
        book["Jobs"]["F2"] = "#REF!"
        book["Jobs"].append(["C", None, None, None, 1, 5])
        book["Setups S1"]["C4"] = None
        book["Fixed"].append(["A", "S9", "M", 0])

    read_back(make([{"setup": {"times": [[0, 1], [2, 0]]}}], [{"processing": [1]}] * 2), path)
    edit(path, spoil)
    message = refusal(path)
    for expected in ("'Jobs', cell F2", "cell C4: The setup time is missing", "'C' needs a row", "stage 'S9'"):
        assert expected in message


def test_a_workbook_that_another_program_saved_again_reads_the_same(path):
    problem = problem_from_dict(random_data(5))
    read_back(problem, path)
    edit(path, lambda book: None)
    assert Imported(path).problem == problem


def test_a_workbook_of_the_first_release_opens_whole():
    """Never edit it: 1.0.0 wrote it from the project of the same name."""
    imported = Imported(Path(__file__).parent / "released" / "1.0.0.xlsx")
    assert imported.problem == load_project(Path(__file__).parents[1] / "native" / "released" / "1.0.0.ffs").problem
    assert not imported.notes


def test_a_plain_shop_has_no_further_sheets_or_columns(path):
    read_back(make([1], [{"processing": [1]}]), path)
    book = openpyxl.load_workbook(path)
    assert not {"Products", "Speeds", "Reports", "Done"} & set(book.sheetnames)
    assert next(book["Jobs"].values) == ("Job", "Family", "Due", "Release", "Weight", "S1")


@pytest.mark.parametrize("printed", [None, (), ("quantity", "a, b", "(none)")])
def test_speeds_columns_and_progress_read_back_equal(path, printed):
    shop = with_reports(label_shop())
    first, second, third, fourth = shop.jobs
    jobs = (
        replace(first, details=first.details[1:]),
        second,
        replace(third, processing=((7, 0), 5, 0), done=(1 / 3, 0, 0)),
        replace(fourth, processing=(0, 0, 0), family=None),
    )
    fixed = FixedOperation(0, 1, 0, shop.now, running=True), FixedOperation(2, 0, 0, shop.now)
    problem = replace(shop, jobs=jobs, fixed=fixed, printed_columns=printed)
    assert read_back(problem, path) == problem
    edit(path, lambda book: None)
    assert Imported(path).problem == problem


@pytest.mark.parametrize(
    "name", ["Product", "quantity", "Due", "Job", "Total", "(none)", "=1+1", " 007", "a\nb", "#N/A"]
)
@pytest.mark.parametrize("keys", [{}, {"product": "Jam", "quantity": 5}])
def test_a_stage_and_a_column_may_have_any_name(path, name, keys):
    problem = make([{"name": name}], [{"processing": [1], "details": {name: name, "Other": ""}} | keys])
    assert read_back(problem, path) == problem


def test_times_follow_what_is_changed_or_added_by_hand(path):
    def change(book):
        jobs = book["Jobs"]
        assert [cell.value for cell in jobs[2]][5:] == ["Jam", 6000, *["by speed"] * 3, "Baker", "yes", "=see 12"]
        jobs["G2"], jobs["L3"], jobs["J4"], jobs["N1"], jobs["N2"] = 3000, "yes", 20, "Pallets", 4
        jobs.append(["E", None, None, None, None, "oil", 1500])
        book["Speeds"]["D3"] = 750

    read_back(label_shop(), path)
    edit(path, change)
    imported = Imported(path)
    assert imported.of_jobs("processing") == [
        [{"Press 1": 60, "Press 2": 240}, 30, 30],
        [{"Press 1": 60, "Press 2": 240}, 30, 45],
        [{"Press 1": 240, "Press 2": 960}, None, 20],
        [{"Press 1": 30, "Press 2": 120}, 15, 45],
        [{"Press 1": 30, "Press 2": 120}, None, 45],
    ]
    assert imported.of_jobs("family")[-1] == "film" and imported.of_jobs("details")[0]["Pallets"] == "4"


def test_a_derived_time_that_is_kept_per_machine_follows_the_quantity_too(path):
    stage = {"machines": 2, "speeds": [{"quantity": 1, "time": 2}]}
    problem = make([stage], [{"processing": [{"S1.1": 6, "S1.2": 6}], "quantity": 3}])
    assert read_back(problem, path) == problem
    edit(path, lambda book: book["Jobs"].cell(2, 6, 5))
    assert Imported(path).of_jobs("processing") == [[{"S1.1": 10, "S1.2": 10}]]


def test_mistakes_in_quantities_speeds_and_reports_name_their_cells(path):
    def spoil(book):
        book["Jobs"]["G2"], book["Jobs"]["G4"] = -5, None
        book["Speeds"]["F2"] = "weeks"
        book["Speeds"].append(["Pack", None, "Oil", 1, 1, "min"])
        book["Reports"]["D2"] = 50

    read_back(with_reports(label_shop()), path)
    edit(path, spoil)
    message = refusal(path)
    for expected in ("G2: A quantity", "A4: The speeds give", "F2: The unit", "two speeds for 'Oil'", "D2: The share"):
        assert expected in message


def test_a_sheet_of_the_users_that_is_named_like_an_optional_one_is_ignored(path):
    problem = make([1], [{"processing": [1]}])
    read_back(problem, path)
    edit(path, lambda book: book.create_sheet("Products").append(["Product", "Price"]))
    assert Imported(path).problem == problem and "Products" in Imported(path).notes
