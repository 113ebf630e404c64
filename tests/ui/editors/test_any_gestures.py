"""Random gestures on shops with every rule: nothing raises, each is at most one step, and all can be undone."""

import random

import pytest
from PySide6.QtWidgets import QApplication

from ffsgui import problem_from_dict
from ffsgui.files.native.problem_writer import write_problem
from ffsgui.ui.editors.jobs.new_products import NewProductsDialog
from ffsgui.ui.editors.sheet.row_commands import RowCommands
from ffsgui.ui.editors.sheet.view import SheetView
from tests.support.editors import open_editor, paste, press, select
from tests.support.label_shop import label_shop, with_reports
from tests.support.problems import linked_data, random_data

TEXTS = [
    "",
    "0",
    "2",
    "1,5",
    "-4",
    "red",
    "J1",
    "S1",
    "M1.0",
    "yes",
    "By job",
    "By family",
    "5 Jan",
    "3 h",
    "{0}",
    "1e999",
    "300/h",
    "2 each",
    "no",
    "x",
    "25%",
    "S2; S1",
    "J1; J2",
    "Mounted",
]


def gesture(rng, view):
    sheet = view.sheet
    corners = [(rng.randrange(sheet.rowCount()), rng.randrange(sheet.columnCount())) for _ in range(2)]
    select(view, corners[0], rng.choice(corners))
    view.setFocus()
    actions = [action for group in view.menu_groups for action in group if not action.text().endswith("…")]
    actions += [rows.add for rows in view.findChildren(RowCommands)]
    if rng.random() < 0.5:
        rng.choice([action for action in actions if action.isEnabled() and action.isVisible()]).trigger()
    elif rng.random() < 0.5:
        width = rng.randint(1, 2)
        paste("\n".join("\t".join(rng.choices(TEXTS, k=width)) for _ in range(rng.randint(1, 3))))
    else:
        view.open_editor(rng.choice(TEXTS))
        press(rng.choice(["Return", "Tab", "Ctrl+Return"]), "Esc")


@pytest.mark.parametrize("seed", range(9))
def test_any_series_of_gestures_leaves_a_problem_that_saves_and_undoes(qtbot, monkeypatch, seed):
    monkeypatch.setattr(NewProductsDialog, "ask", NewProductsDialog.build)
    data = random_data(seed) if seed < 2 else linked_data(seed, stages=4)
    rng, problem = random.Random(seed), problem_from_dict(data) if seed < 7 else with_reports(label_shop())
    document, editor, _ = open_editor(qtbot, problem, size=(480, 400))
    for switch in editor.switches.values():
        if not switch.isChecked() and rng.random() < 0.8:
            switch.trigger()
    for _ in range(60):
        editor.tabs.setCurrentIndex(rng.choice([*filter(editor.tabs.isTabVisible, range(editor.tabs.count()))]))
        editor.machines.details.setCurrentIndex(rng.randrange(2))
        for chooser in (editor.machines.stage, editor.setups.stage):
            if chooser.isVisible():
                chooser.setCurrentIndex(rng.randrange(chooser.count()))
        QApplication.processEvents()
        tables = [view for view in editor.findChildren(SheetView) if view.isVisible() and view.isEnabled()]
        tables = [view for view in tables if view.sheet.rowCount()]
        if editor.jobs.isVisible() and rng.random() < 0.4:
            sheet = editor.jobs.sheet
            column = rng.randrange(sheet.columnCount())
            sheet.set_filter(column, set(sheet.texts_to_filter(column)[::2]) or None)
        steps = document.undo_stack.index()
        if tables:
            gesture(rng, rng.choice(tables))
        assert document.undo_stack.index() - steps <= 1
        assert problem_from_dict(write_problem(document.problem)) == document.problem
    assert document.undo_stack.index() > 5
    document.undo_stack.setIndex(0)
    assert document.problem is problem
