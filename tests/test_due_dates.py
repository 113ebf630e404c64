"""A due date without a time is the end of its day, wherever it is shown."""

import io
from datetime import date, datetime

import openpyxl
import pytest

from ffsgui import Settings, solve
from ffsgui.files.plan.contents import orders_table
from ffsgui.files.plan.spreadsheets import plan_csv, plan_workbook
from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.edits.cell_kinds import DueDate
from ffsgui.model.edits.notation import Notation
from tests.support.problems import make


@pytest.mark.parametrize("unit", SECONDS_IN)
@pytest.mark.parametrize(
    ("typed", "shown"),
    [("2027-01-05", "Tue 5 Jan 24:00"), ("2027-12-31", "Fri 31 Dec 24:00"), ("2026-12-31", "Thu 31 Dec 2026 24:00")],
)
def test_it_shows_as_that_day_and_types_and_pastes_back_the_same(unit, typed, shown):
    kind, notation = DueDate(), Notation(Clock(datetime(2027, 1, 4, 6, 10), unit))
    due = kind.parse(typed, notation)
    assert kind.shown(due, notation).startswith(shown)
    assert kind.typed(due, notation) == kind.copied(due, notation) == typed
    assert kind.parse("2027-01-05 24:00", notation) == kind.parse("Tue 5 Jan 24:00", notation)
    assert kind.parse("2027-01-05 24:00", notation) == kind.parse("2027-01-05", notation)


def test_the_plan_names_that_day_on_paper_and_in_spreadsheets():
    jobs = [{"processing": [1], "due": 18}, {"processing": [1], "due": 19}]
    result = solve(make([1], jobs, clock={"start": "2027-01-04T06:00", "unit": "hours"}), Settings(method="edd"))
    table = orders_table(result.schedule)
    due = next(column for column in table.columns if column.heading == "Due")
    assert [table.text(job, due) for job in table.items] == ["Mon 4 Jan", "Tue 5 Jan 01:00"]
    sheet = openpyxl.load_workbook(io.BytesIO(plan_workbook(result)))["Jobs"]
    cell = sheet.cell(2, table.columns.index(due) + 1)
    assert (cell.value.date(), cell.number_format) == (date(2027, 1, 4), "yyyy-mm-dd")
    assert b",2027-01-04," in plan_csv(result)
