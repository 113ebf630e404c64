"""The user's columns, products, quantities and progress on the chart."""

from dataclasses import replace

import pytest

from ffsgui.files.plan.contents import work_lists
from ffsgui.model.job import FixedOperation
from ffsgui.planning.events import move_now
from ffsgui.ui.gantt.view import GanttView
from tests.support.gantt import bar, tooltip
from tests.support.plans import long_book, plan, print_shop, workshop
from tests.support.problems import make


def choose(view, option, value):
    view.toolbar.view_menu.choices[option, value].trigger()


def offered(view, option):
    return [action.text() for (name, _), action in view.toolbar.view_menu.choices.items() if name == option]


def colour_key(view):
    return [entry.text for entry in view.legend.entries if isinstance(entry.symbol, int)]


def with_job(problem, index, **fields):
    return replace(
        problem, jobs=tuple(replace(it, **fields) if at == index else it for at, it in enumerate(problem.jobs))
    )


def test_families_colour_the_bars_where_they_drive_the_setups(view):
    assert colour_key(view) == ["blue", "red"] and view.toolbar.view_menu.choices["colour_by", "family"].isChecked()
    view.set_schedule(plan(make([1], [{"processing": [1], "family": name} for name in "ab"])))
    assert colour_key(view) == [] and view.toolbar.view_menu.choices["colour_by", "job"].isChecked()


def test_the_users_choice_outlasts_other_problems_and_the_window(view, qtbot):
    choose(view, "colour_by", "job")
    view.set_schedule(plan(print_shop()))
    assert colour_key(view) == []
    choose(view, "colour_by", "column:Customer")
    view.set_schedule(plan(workshop()))
    assert colour_key(view) == ["blue", "red"]
    again = GanttView()
    qtbot.addWidget(again)
    again.set_schedule(plan(print_shop()))
    assert colour_key(again) == ["Customer A", "Customer B", "Customer C"]


def test_only_what_the_jobs_have_is_offered(view):
    view.set_schedule(plan(print_shop()))
    assert offered(view, "label_by") == ["Job", "Product", "Quantity", "Customer"]
    view.set_schedule(plan(long_book(3)))
    assert offered(view, "colour_by") == ["Job", "Stage", "Late by"]


@pytest.mark.parametrize(
    ("key", "label"), [("product", "Label 1"), ("quantity", "8,000"), ("column:Customer", "Customer B")]
)
def test_any_column_labels_and_colours_the_bars(view, key, label):
    view.set_schedule(plan(print_shop()))
    choose(view, "label_by", key)
    choose(view, "colour_by", key)
    view.grab()
    assert view.canvas.chart.labels.text(view.schedule.routes[1][0]) == label
    fills, period = view.canvas.colouring.fills[0], {"product": 7, "quantity": 8}.get(key, 3)
    assert fills[0] == fills[period] != fills[1]


def test_a_legend_of_many_values_has_the_commonest_first_and_quantities_in_ranges(view):
    jobs = [
        {"id": f"J{it}", "processing": [1], "quantity": 1 + it, "details": {"Lot": f"Lot {min(it, 239)}"}}
        for it in range(300)
    ]
    view.set_schedule(plan(make([1], [*jobs, {"id": "X", "processing": [1]}])))
    choose(view, "colour_by", "column:Lot")
    assert colour_key(view)[0] == "Lot 239" and view.legend.height() < 5 * view.canvas.lettering.em
    choose(view, "colour_by", "quantity")
    assert colour_key(view) == [*(f"{first} – {first + 49}" for first in range(1, 300, 50)), "(blank)"]


@pytest.mark.parametrize(("text", "count"), [("customer b", 20), ("label 6", 8), ("16000", 7), ("16,000", 7)])
def test_search_finds_text_in_any_column(view, qtbot, text, count):
    view.set_schedule(plan(print_shop()))
    qtbot.keyClicks(view.toolbar.search, text)
    assert view.toolbar.matches.text() == f"{count} found"


def test_columns_stay_text_in_the_tooltip_and_the_menu(view):
    details = ("R&D <b>", "<i>=1+1"), ("family", "007"), ("Empty", "")
    view.set_schedule(plan(with_job(workshop(), 0, product="Jam", quantity=6000, details=details)))
    text = tooltip(view, bar(view, 0).center().toPoint())
    assert text.startswith("A Product Jam Quantity 6,000 R&D <b> <i>=1+1 family 007 Stage Cut")
    assert "R&&D <b>" in offered(view, "label_by")
    choose(view, "colour_by", "column:family")
    assert colour_key(view) == ["007", "(blank)"]


def test_running_work_is_marked_apart_from_a_pin_and_tells_what_is_done(view):
    problem, looks = with_job(workshop(), 0, quantity=6000, done=(0.25, 0)), {}
    for running in (False, True):
        view.set_schedule(plan(replace(problem, fixed=(FixedOperation(0, 0, 0, 0, running),))))
        marks = {entry.text for entry in view.legend.entries} & {"Pinned", "Running"}
        looks[marks.pop()] = view.canvas.viewport().grab(bar(view, 0).toRect()).toImage()
        assert not marks
    assert looks["Pinned"] != looks["Running"]
    text = tooltip(view, bar(view, 0).center().toPoint())
    assert "Start 0 (running)" in text and "Already done 1,500 of 6,000 (25 %) Time left 15" in text


def test_a_pin_that_the_user_did_not_set_says_why_it_is_there(view):
    first = plan(make([{"machines": 1, "setup": {"times": [[0]], "initial": [10]}}], [{"processing": [10]}]))
    view.set_schedule(begun := move_now(first, 5000).plan)
    assert "Start 10 (pinned, since its setup has begun)" in tooltip(view, bar(view, 0).center().toPoint())
    (table,) = work_lists(begun)
    assert "Setup begun" in table.values(table.items[0])


def test_a_finished_job_is_in_no_legend_search_or_row(view, qtbot):
    view.set_schedule(plan(with_job(workshop(), 1, done=(1, 1), due=-5)))
    assert colour_key(view) == ["red"] and "Late job" not in [entry.text for entry in view.legend.entries]
    qtbot.keyClicks(view.toolbar.search, "blue")
    assert view.toolbar.matches.text() == "No match"
    choose(view, "rows", "jobs")
    view.select_job(1)
    view.grab()
    assert [row.name for row in view.canvas.chart.rows] == ["A", "C"]
