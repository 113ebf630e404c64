"""Every declared field survives every path. A new field is covered without an edit here."""

import json
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta

import pytest

from ffsgui import ProblemError, Settings, problem_from_dict, problem_to_dict, solve
from ffsgui.files.native.project import Project, parse_project, project_bytes
from ffsgui.files.tables.choices import Choices
from ffsgui.files.update.loading import load_update
from ffsgui.files.workbook.writer import problem_workbook
from ffsgui.model.clock import Clock
from ffsgui.model.edits.clock import set_clock
from ffsgui.model.edits.jobs import rearrange_jobs
from ffsgui.model.edits.machines import rearrange_machines
from ffsgui.model.edits.products import known_products, rearrange_products
from ffsgui.model.edits.setups import SetupKind, set_setup_kind
from ffsgui.model.edits.stages import rearrange_stages
from ffsgui.model.fields import FieldKind, fields_of
from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.product import Product, Speed
from ffsgui.model.report import Report
from ffsgui.model.shop import Machine, Stage
from ffsgui.ui.editors.jobs.new_products import NewProductsDialog
from tests.support.editors import click, open_editor
from tests.support.label_shop import MINUTE, label_shop
from tests.support.tables import Imported, write_text

TEXT = "007 <b>&"
MOMENTS = (FieldKind.MOMENT, FieldKind.DEADLINE, FieldKind.EARLIEST)
# For each kind, values to try until the record takes one.
SAMPLES = {
    FieldKind.TEXT: [TEXT, "seconds", "Print"],
    FieldKind.NAMES: [(TEXT,), ("B",), ("Pack",)],
    FieldKind.FLAG: [True, False],
    FieldKind.NUMBER: [0.75, 3],
    **{kind: [90 * MINUTE] for kind in (FieldKind.DURATION, *MOMENTS)},
}
# Where the record that is tried stands in a problem. The stage is the second, as a field may name an earlier one.
PLACES = {
    Job: [("jobs", 0)],
    Stage: [("stages", 1)],
    Machine: [("stages", 0), ("machines", 0)],
    Product: [("products", 0)],
    Speed: [("stages", 0), ("machines", 0), ("speeds", 0)],
    Report: [("reports", 0)],
}


def shop():
    """`TEXT` is a column here, for the fields that refer to one."""
    problem = label_shop()
    jobs = tuple(replace(job, details=(*job.details, (TEXT, "yes"))) for job in problem.jobs)
    products = (Product("Spare"), *problem.products)
    return replace(problem, jobs=jobs, products=products, reports=(Report(job="Gone", stage=0, share=0.5, at=0),))


def value_in(problem, record, field, moved_to=None):
    owner = problem
    for name, position in PLACES[record]:
        owner = getattr(owner, name)[moved_to(name, position) if moved_to else position]
    return getattr(owner, field.key)


def with_value(owner, place, key, value):
    if not place:
        return replace(owner, **{key: value})
    (name, position), records = place[0], list(getattr(owner, place[0][0]))
    records[position] = with_value(records[position], place[1:], key, value)
    return replace(owner, **{name: tuple(records)})


def sample(record, field) -> Problem:
    for value in SAMPLES[field.kind]:
        if value not in (field.default, value_in(shop(), record, field)):
            with suppress(ProblemError):
                return with_value(shop(), PLACES[record], field.key, value)
    raise AssertionError(f"No sample suits {field.key}")


def each_field(*records, but=()):
    cases = [(record, field) for record in records or PLACES for field in fields_of(record) if field.key not in but]
    return pytest.mark.parametrize(("record", "field"), cases, ids=[f"{r.__name__}.{f.key}" for r, f in cases])


@each_field()
def test_json_and_a_project_with_a_run_keep_it(record, field):
    problem = sample(record, field)
    assert problem_from_dict(json.loads(json.dumps(problem_to_dict(problem)))) == problem
    run = solve(problem, Settings(method="edd"))
    for saved in (problem, shop()):  # the run is up to date, or holds a problem of its own
        project = parse_project(project_bytes(Project(saved, (run,))))
        assert (project.problem, project.runs[0].schedule.problem) == (saved, problem)


@each_field()
def test_the_workbook_keeps_it(tmp_path, record, field):
    problem, path = sample(record, field), tmp_path / "shop.xlsx"
    path.write_bytes(problem_workbook(problem))
    assert Imported(path).problem == problem


@each_field()
def test_another_unit_and_start_keep_its_meaning(record, field):
    problem = sample(record, field)
    changed = set_clock(problem, Clock(problem.clock.start - timedelta(hours=1), "hours"))
    expected = {FieldKind.DURATION: 1500} | dict.fromkeys(MOMENTS, 2500)
    assert value_in(changed, record, field) == expected.get(field.kind, value_in(problem, record, field))


@each_field()
def test_it_moves_with_its_record(record, field):
    problem = sample(record, field)
    moved = rearrange_stages(rearrange_machines(rearrange_jobs(problem, [3, 2, 1, 0]), 0, [1, 0]), [2, 0, 1])
    moved = rearrange_products(moved, range(len(known_products(moved)))[::-1])

    def moved_to(name, position):
        return {"stages": position + 1, "speeds": position}.get(name, -1)

    assert value_in(moved, record, field, moved_to) == value_in(problem, record, field)


@each_field(Job, Stage, Machine, Product, but=["excludes"])  # that one is a table of ticks
def test_its_column_shows_it_takes_it_and_undoes_it(qtbot, monkeypatch, record, field):
    monkeypatch.setattr(NewProductsDialog, "ask", NewProductsDialog.build)
    problem = sample(record, field)
    document, editor, _ = open_editor(qtbot, problem)
    page = {Job: editor.jobs, Stage: editor.stages, Machine: editor.machines, Product: editor.speeds}[record]
    editor.tabs.setCurrentWidget(page)
    sheet = page.view.sheet
    row = sheet.first_record + PLACES[record][-1][1]
    column = [column.key for column in sheet.columns].index(field.key)
    text = sheet.typed(row, column)
    assert sheet.value(row, column) == value_in(problem, record, field)

    document.edit(
        "Take it out", before := with_value(problem, PLACES[record], field.key, value_in(shop(), record, field))
    )
    if field.key not in [column.key for column in sheet.columns]:  # a machine's start matters only with setups
        document.edit("Add setups", before := set_setup_kind(before, 0, SetupKind.BY_FAMILY))
    click(page.view, row, column)
    page.view.open_editor(text)
    assert page.view.commit()
    assert value_in(document.problem, record, field) == value_in(problem, record, field)
    document.undo_stack.undo()
    assert document.problem is before


@each_field()
def test_an_order_list_without_its_column_leaves_it(tmp_path, record, field):
    problem = sample(record, field)
    given = "Product,Quantity" if field.key == "due" else "Due"
    cells = "Jam,50" if field.key == "due" else "2027-03-09"
    rows = "".join(f"{job.id},{cells}\n" for job in problem.jobs)
    updated = load_update(problem, [write_text(tmp_path, f"Job,{given}\n{rows}")], Choices(), 0).problem
    assert updated.jobs[1] != problem.jobs[1]
    assert value_in(updated, record, field) == value_in(problem, record, field)


@each_field(Job)
def test_an_update_that_has_it_brings_it(tmp_path, record, field):
    problem, path = sample(record, field), tmp_path / "today.xlsx"
    path.write_bytes(problem_workbook(problem))
    updated = load_update(shop(), [path], Choices(), 0).problem
    assert getattr(updated.jobs[updated.job_index[problem.jobs[0].id]], field.key) == value_in(problem, record, field)
