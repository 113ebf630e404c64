"""The import, driven through its real dialog."""

from datetime import datetime
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QDate, QPoint, Qt, QTime
from PySide6.QtWidgets import QApplication, QInputDialog, QWidget

from ffsgui import load, problem_to_dict
from ffsgui.model.shift_patterns import ONE_SHIFT, TWO_SHIFTS
from ffsgui.ui.importing import actions, flow
from ffsgui.ui.importing.dialog import READ_AGAIN
from tests.support import containers
from tests.support.importing import driving
from tests.support.message_boxes import answering, polling
from tests.support.problems import make
from tests.support.tables import Imported, write_book, write_text
from tests.support.window import click, pick_file

ORDERS = "Order,Due,Cut,Sew,Foo\n007,2027-01-14 09:00,35,80,4\n008,2027-01-14 10:00,5,8,2\n"


@pytest.fixture
def parent(qtbot):
    widget = QWidget()
    qtbot.addWidget(widget)
    return widget


@pytest.fixture(autouse=True)
def today(monkeypatch):
    clock = SimpleNamespace(now=lambda: datetime(2020, 1, 1))
    monkeypatch.setattr(flow, "datetime", clock)
    return clock


def pick_role(qtbot, page, column, text):
    header = page.view.horizontalHeader()
    qtbot.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(header.sectionPosition(column) + 20, 10))
    menu = QApplication.activePopupWidget()
    action = next(action for action in menu.actions() if action.text() == text)
    qtbot.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())


def test_corrections_and_answers_shape_the_problem_and_are_remembered(qtbot, parent, tmp_path):
    def correct(dialog):
        assert not dialog.confirm.isEnabled()
        dialog.answers.questions["unit"].buttons["hours"].click()
        yield
        assert not dialog.confirm.isEnabled()
        dialog.answers.questions["calendar"].picker.buttons[ONE_SHIFT].click()
        yield
        assert dialog.answers.start.dateTime().toString("ddd d HH:mm") == "Mon 11 08:00"
        pick_role(qtbot, dialog.pages[0], 4, "Weight")
        yield
        dialog.answers.counts["Sew"].setValue(3)
        dialog.answers.start.set_moment(datetime(2027, 1, 14, 6))
        click(qtbot, dialog.confirm)  # before the work has ended

    def accept(dialog):
        assert dialog.answers.start.date() == QDate(2027, 1, 11)
        assert dialog.answers.questions["calendar"].picker.pattern() == ONE_SHIFT
        click(qtbot, dialog.confirm)

    with driving(correct):
        data = problem_to_dict(actions.import_files(parent, [write_text(tmp_path, ORDERS)]).problem)
    assert data["jobs"][0] == {"id": "007", "processing": [35, 80], "due": 3, "weight": 4}
    with driving(accept):
        tomorrow = write_text(tmp_path, "A title\n" + ORDERS.replace("-14", "-15"), "tomorrow.csv")
        again = problem_to_dict(actions.import_files(parent, [tomorrow]).problem)
    assert again["stages"] == data["stages"] == [{"name": "Cut", "machines": 1}, {"name": "Sew", "machines": 3}]
    assert again["shifts"] == data["shifts"]
    assert (again["clock"]["unit"], again["jobs"][0]["weight"]) == ("hours", 4)


def test_a_fault_leads_to_its_cell_and_the_mended_file_can_be_read_again(qtbot, parent, tmp_path):
    def book(changeover):
        orders = [["Order", "Colour", "Cut"], ["A", "red", 1], ["B", "<b>blue", 2]]
        return write_book(tmp_path, {"Orders": orders, "R&D": [[None, "red", "<b>blue"], ["red", 0, 1], changeover]})

    def look(dialog):
        assert not dialog.confirm.isEnabled()
        assert dialog.findings.texts()[0].startswith("R&D, cell B3: The setup from '<b>blue' to 'red' is missing")
        assert dialog.tabs.currentIndex() == 1
        dialog.tabs.setCurrentIndex(0)
        spot = dialog.findings.visualItemRect(dialog.findings.item(0)).center()
        qtbot.mouseClick(dialog.findings.viewport(), Qt.MouseButton.LeftButton, pos=spot)
        index = dialog.tabs.currentWidget().view.currentIndex()
        assert (dialog.tabs.currentIndex(), index.row(), index.column()) == (1, 1, 1)
        book(["<b>blue", 2, 0])
        click(qtbot, dialog.again)

    with driving(look, lambda dialog: click(qtbot, dialog.confirm)):
        project = actions.import_files(parent, [book(["<b>blue", None, 0])])
    assert project.problem.setup_time(0, 0, 1, 0) == 2000


def test_a_pasted_table_can_be_turned_sideways(qtbot, parent):
    def turn(dialog):
        qtbot.keyClick(dialog.pages[0].layouts, Qt.Key.Key_Down)
        yield
        click(qtbot, dialog.confirm)

    QApplication.clipboard().setText("\tAnn\tBob\nXa\t1\t2\nYa\t3\t4\nZa\t5\t6\n")
    with driving(turn):
        problem = actions.import_clipboard(parent).problem
    assert ([job.id for job in problem.jobs], len(problem.stages)) == (["Ann", "Bob"], 3)


def test_every_layout_can_be_tried_on_any_sheet(qtbot, parent, tmp_path):
    def try_all(dialog):
        page = dialog.pages[0]
        for header_row in (0, 3, 1):
            page.header_row.setValue(header_row)
            for index in range(page.layouts.count()):
                page.layouts.setCurrentIndex(index)
                page.layouts.activated.emit(index)
                yield
                assert dialog.status.text()

    with driving(try_all):
        assert actions.import_files(parent, [write_text(tmp_path, ORDERS)]) is None


def test_what_cannot_be_read_is_explained_and_gives_nothing(parent, tmp_path):
    QApplication.clipboard().setText("hello")
    with answering("Close", "Close") as texts:
        assert actions.import_files(parent, [write_text(tmp_path, "x", "old.xls")]) is None
        assert actions.import_clipboard(parent) is None
    assert "Save it again as .xlsx" in texts[0]
    assert "Copy a table first" in texts[1]


def test_a_lekin_file_opens_directly_after_asking_for_its_partner(parent, tmp_path, monkeypatch):
    (tmp_path / "shop").mkdir()
    pick_file(monkeypatch, write_text(tmp_path / "shop", "Workcenter: W\n", "b.mch"))
    with answering("Choose it…"):
        project = actions.import_files(parent, [write_text(tmp_path, "Job: J\nOper: W;3;A\n", "a.job")])
    assert project.problem.jobs[0].processing == (3000,)


def test_an_update_shows_its_changes_and_asks_for_a_new_family(qtbot, parent, tmp_path):
    stage = {"name": "Cut", "machines": 2, "setup": {"families": ["red", "blue"], "times": [[0, 4], [8, 0]]}}
    jobs = [{"processing": [1], "family": "red"}, {"processing": [2], "family": "blue"}]
    before = make([stage], jobs, clock={"start": datetime(2027, 1, 4, 6).isoformat(), "unit": "minutes"})
    paths = [write_text(tmp_path, "Order,Family,Due,Cut\nA,red,2027-01-04 07:00,1\nN,green,,5\n")]

    def update(dialog):
        model = dialog.changes.model()
        assert [model.index(row, 0).data() for row in range(3)] == ["New", "Changed", "Gone"]
        assert not dialog.confirm.isEnabled()
        dialog.answers.questions["new_changeovers"].buttons["longest"].click()
        yield
        click(qtbot, dialog.confirm)

    with driving(lambda dialog: None):
        assert actions.ask_update(parent, before, paths, 0) is None
    with driving(update):
        problem = actions.ask_update(parent, before, paths, 0).problem
    assert [(job.id, job.due) for job in problem.jobs] == [("A", 60_000), ("N", None)]
    assert problem.setup_time(0, 0, 0, 1) == 8000


def test_the_exported_problem_and_the_template_open_again(parent, tmp_path, monkeypatch):
    problem = make([2], [{"processing": [1.5], "due": 3}])
    pick_file(monkeypatch, tmp_path / "problem.xlsx")
    assert actions.import_files(parent, [actions.export_problem(parent, problem)]).problem == problem
    pick_file(monkeypatch, tmp_path / "template.xlsx")
    assert load(actions.save_template(parent)).jobs == ()
    pick_file(monkeypatch, tmp_path / "missing" / "problem.xlsx")
    with answering("Close") as texts:
        assert actions.export_problem(parent, problem) is None
    assert "folder does not exist" in texts[0]


def test_a_file_of_current_work_starts_now_and_its_lines_may_be_made_stages(qtbot, parent, tmp_path, today):
    def correct(dialog):
        assert dialog.outcome.stages == {"Stage 1": 2}
        dialog.answers.questions["machine_columns"].buttons["stages"].click()
        dialog.answers.questions["calendar"].picker.buttons[TWO_SHIFTS].click()
        yield
        click(qtbot, dialog.confirm)

    today.now = lambda: datetime(2027, 1, 11, 7, 20)
    path = write_text(tmp_path, "Job,Due,Line 1 (h),Line 2 (h)\nA,2027-01-14,1,2\nB,2027-01-15,3,4\n")
    with driving(correct):
        problem = actions.import_files(parent, [path]).problem
    assert problem.clock.start == datetime(2027, 1, 11, 6)
    assert [stage.name for stage in problem.stages] == ["Line 1", "Line 2"]


def test_an_update_asks_about_a_new_product_and_checks_progress_against_now(qtbot, parent, tmp_path):
    orders, times = [["Order", "Product", "Qty"], ["A", "Chair", 10]], [["Product", "Cut (min)"], ["Chair", 2]]
    before = Imported(write_book(tmp_path, {"Orders": orders, "Times": times}), start=datetime(2027, 1, 4, 6)).problem
    paths = [
        write_text(tmp_path, "Order,End\nA,2027-01-04 07:30\n", "floor.csv"),
        write_text(tmp_path, "Order,Product,Qty\nA,Chair,10\nB,Stool,5\n"),
    ]

    def update(dialog):
        assert dialog.tabs.currentWidget() is dialog.pages[0] and not dialog.as_new.isVisible()
        qtbot.keyClick(dialog.answers.questions["products:Stool"].buttons["Chair"], Qt.Key.Key_Space)
        yield
        assert "is after now" in dialog.findings.texts()[0] and not dialog.confirm.isEnabled()
        dialog.now.field.setTime(QTime(8, 0))
        yield
        assert dialog.tabs.currentWidget() is dialog.changes
        assert dialog.status.text() == "New: 1. Changed: 0. Gone: 0. Reported: 1."
        click(qtbot, dialog.confirm)

    with driving(update):
        found = actions.ask_update(parent, before, paths, 60_000)
    assert (found.now, found.problem.jobs[1].processing, found.reports[0].end) == (120_000, (10_000,), 90_000)


def test_files_of_another_shop_can_be_opened_as_a_new_one(qtbot, parent, tmp_path):
    opened, paths = [], [write_text(tmp_path, "Job,Cut,Sew\nX,1,2\n")]
    with driving(lambda dialog: click(qtbot, dialog.as_new)):
        assert actions.ask_update(parent, make([1], [{"processing": [1]}]), paths, 0, lambda: opened.append(1)) is None
    assert opened == [1]


def test_a_column_that_rests_on_a_default_is_asked_about_once(qtbot, parent, tmp_path):
    def answer(dialog):
        model = dialog.pages[0].model
        tips = [model.headerData(at, Qt.Orientation.Horizontal, Qt.ItemDataRole.ToolTipRole) for at in (0, 1)]
        assert "Why: Its header says so" in tips[0] and "Assumed: It holds numbers" in tips[1]
        assert not dialog.confirm.isEnabled()
        (box,) = dialog.answers.questions.values()
        qtbot.keyClick(box.buttons["time"], Qt.Key.Key_Space)
        yield
        assert not dialog.answers.questions and dialog.status.text() == "2 jobs, 3 stages, 5,185 units of time in all."
        assert dialog.findings.texts()[0].startswith("Times at Zahl are about 88 times")
        click(qtbot, dialog.confirm)

    path = write_text(tmp_path, "Order,Zahl,Cut,Sew\nA,4200,12,30\nB,900,15,28\n")
    with driving(answer, lambda dialog: click(qtbot, dialog.confirm)):
        assert [len(actions.import_files(parent, [path]).problem.stages) for _ in range(2)] == [3, 3]


def test_a_question_that_was_not_answered_is_asked_again_after_reading_again(qtbot, parent, tmp_path):
    def again(dialog):
        dialog.done(READ_AGAIN)

    def look(dialog):
        assert len(dialog.outcome.findings.open_questions) == 1

    with driving(again, look):
        actions.import_files(parent, [write_text(tmp_path, "Order,Zahl,Cut\nA,4200,12\nB,900,15\n")])


def test_sheets_of_one_shape_and_hidden_rows_are_asked_about(qtbot, parent, tmp_path):
    def answer(dialog):
        qtbot.keyClick(dialog.answers.questions["answers:sheets"].buttons["all"], Qt.Key.Key_Space)
        yield
        qtbot.keyClick(dialog.answers.questions["answers:hidden-rows"].buttons["skip"], Qt.Key.Key_Space)
        yield
        model = dialog.pages[1].model
        assert model.index(1, 0).data(Qt.ItemDataRole.FontRole).strikeOut()
        (hidden,) = dialog.outcome.findings.open_questions
        qtbot.keyClick(dialog.answers.questions[hidden.key].buttons["ignore"], Qt.Key.Key_Space)
        yield
        click(qtbot, dialog.confirm)

    sheets = {f"Week {it}": [["Job", "Cut", "Sew"], [f"A{it}", 1, 3], [f"B{it}", 2, 4]] for it in (1, 2)}
    with driving(answer):
        problem = actions.import_files(
            parent, [containers.write(tmp_path, containers.xls, sheets, hidden=[3, "C"])]
        ).problem
    assert [(job.id, job.processing) for job in problem.jobs] == [("A1", (1000,)), ("A2", (1000,))]


def test_one_of_a_files_instances_is_chosen_from_a_list(parent, tmp_path):
    def choose():
        if isinstance(dialog := QApplication.activeModalWidget(), QInputDialog):
            dialog.setTextValue(dialog.comboBoxItems()[1])
            dialog.accept()

    with polling(choose):
        path = write_text(tmp_path, "instance a1\n1 1\n0 4\ninstance a2\n1 2\n0 5 1 6\n", "all.txt")
        assert actions.import_files(parent, [path]).problem.jobs[0].processing == (5000, 6000)
