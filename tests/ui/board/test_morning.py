"""The daily round, in the real window."""

import csv
import random
from datetime import datetime
from pathlib import Path

import pytest
from PySide6.QtCore import QDate

from ffsgui.files.loading import load_files
from ffsgui.files.tables.choices import Choices
from ffsgui.model.shift_patterns import TWO_SHIFTS
from ffsgui.model.time_text import TimeText
from ffsgui.ui.board.progress_entries import State
from tests.support.board import check_feasible
from tests.support.editors import filling_in
from tests.support.importing import driving
from tests.support.printing import texts_by_page
from tests.support.problems import make
from tests.support.tables import write_text
from tests.support.window import click, drop, pick_file, run, settle

PLANT = Path(__file__).parents[2] / "resources" / "label_plant"
TUESDAY = PLANT / "tuesday_orders.csv", PLANT / "tuesday_progress.csv"


@pytest.fixture(autouse=True)
def wall_clock_is_outside_the_plan(monkeypatch):
    monkeypatch.setattr("ffsgui.planning.likely_now.wall_now", lambda *_: None)


def accept(dialog):
    assert dialog.confirm.isEnabled(), dialog.status.text()
    dialog.confirm.click()


def work_lists(qtbot, window):
    """What Print has for each machine."""
    pages = []

    def read(dialog):
        for name, tick in dialog.ticks.items():
            tick.setChecked(name in ("work_lists", "page_per_machine"))
        pages.extend(texts_by_page(dialog.preview.report))

    with filling_in(read):
        click(qtbot, window.board.outcome.print_button)
    names = [name for stage in window.document.problem.stages for name in stage.machine_names]
    return {
        name: " | ".join(" | ".join(page) for page in pages if any(name in it for it in page[:3])) for name in names
    }


def row(work_list, job):
    return work_list.split(job, 1)[1].split("SO-")[0]


def test_monday_and_tuesday_of_the_label_plant(qtbot, open_window, monkeypatch, tmp_path):
    def first_day(dialog):
        dialog.answers.questions["calendar"].picker.buttons[TWO_SHIFTS].click()
        dialog.answers.start.set_moment(datetime(2027, 3, 1, 6))
        yield
        accept(dialog)

    window = open_window()
    with driving(first_day):
        drop(qtbot, window, PLANT / "monday.xlsx")
    monday = run(qtbot, window, "auto", work_budget=200, threads=1).schedule
    pick_file(monkeypatch, tmp_path / "plant.ffs")
    assert window.files.save()
    window.files.open_example("lecture")
    drop(qtbot, window, tmp_path / "plant.ffs")

    def second_day(dialog):
        assert dialog.now.field.moment() == datetime(2027, 3, 2, 6)
        assert dialog.status.text() == "New: 8. Changed: 1. Gone: 2. Reported: 3."
        accept(dialog)

    with driving(second_day):
        drop(qtbot, window, *TUESDAY)
    document, tuesday = window.document, window.plan.schedule
    check_feasible(tuesday)
    assert "Next shift, until Tue 2 Mar 14:00" in window.board.outcome.strip.label.text()
    lists = work_lists(qtbot, window)
    presses = " | ".join(text for name, text in lists.items() if name.startswith("Press"))
    for text in ("Customer B", "Paint neck", "24,000"):
        assert text in row(presses, "SO-4102")
    assert lists["Press 2"].split("SO-")[1].startswith("4125")
    for text in ("Customer G", "Honey small", "4,000 left of 8,000", "07:40"):
        assert text in row(lists["Press 2"], "SO-4125")
    assert "Running" in lists["Press 2"] and "8,000" in row(presses, "SO-4131") and "SO-4107" not in presses
    assert "SO-4168" in presses and not any(gone in text for gone in ("SO-4129", "SO-4151") for text in lists.values())
    assert document.undo_stack.count() == 1 and [it.schedule for it in document.runs] == [monday, tuesday]
    document.undo_stack.undo()
    assert document.problem == monday.problem and len(document.runs) == 2 and not document.modified


def test_a_rush_order_in_the_label_plant_takes_a_product_a_quantity_and_a_day(qtbot, open_board):
    problem = load_files([PLANT / "monday.xlsx"], Choices(start=datetime(2027, 3, 1, 6))).problem
    window = open_board(problem)

    def fill(dialog):
        form = dialog.rush_order
        form.happened.click()
        form.order.product.setCurrentText("Paint neck")
        form.order.quantity.setText("12000")
        form.due.field.setDate(QDate(2027, 3, 5))
        dialog.shift_button.click()

    with filling_in(fill):
        window.board.replan.trigger()
    after, same = window.document.problem, problem.job_index["SO-4102"]
    rush = after.jobs[-1]
    assert (rush.family, rush.quantity) == ("PE clear", 12_000)
    assert all(after.times_on(len(problem.jobs), stage) == after.times_on(same, stage) for stage in range(4))
    assert "Paint neck" in (rush.product, *dict(rush.details).values())
    assert TimeText(problem.clock).deadline(rush.due) == "Fri 5 Mar 24:00"


def small_shop():
    stages = [{"name": name, "machines": 2, "speeds": [{"quantity": 10, "time": 1}]} for name in ("Cut", "Sew")]
    details = {"Customer": "Acme", "Remarks": "007"}
    jobs = [{"id": f"A{n}", "processing": [60, 60], "quantity": 600, "due": 1080, "details": details} for n in range(5)]
    return make(stages, jobs, clock={"start": "2027-01-04T06:00", "unit": "minutes"})


def test_bad_progress_leaves_the_plan_as_it_was(qtbot, open_board, tmp_path):
    window = open_board(small_shop())

    def refused(dialog):
        assert not dialog.confirm.isEnabled() and "700" in str(dialog.outcome.findings.faults[0])

    with driving(refused):
        drop(qtbot, window, write_text(tmp_path, "Order,Stage,Qty done\nA1,Cut,700\n"))
    assert window.document.problem == small_shop() and not window.document.undo_stack.count()


def test_files_of_another_shop_can_be_opened_in_place_of_the_update(qtbot, open_board, tmp_path):
    window = open_board(small_shop())
    with driving(lambda dialog: dialog.as_new.click(), accept):
        drop(qtbot, window, write_text(tmp_path, "Job,Saw,Glue,Due\nX,1,2,9\nY,3,4,9\n"))
    assert [stage.name for stage in window.document.problem.stages] == ["Saw", "Glue"]


def test_a_shop_without_a_plan_gets_one_from_the_update_button(qtbot, open_board, monkeypatch, tmp_path):
    window = open_board(small_shop())
    window.document.remove_run(window.document.current_run)
    pick_file(monkeypatch, write_text(tmp_path, "Order,Quantity\nA1,600\nB,100\n"))
    with driving(accept):
        window.menus.actions["update"].trigger()
    settle(qtbot, window)
    assert len(window.plan.schedule.operations) == 4 and len(window.document.runs) == 1


class Planner:
    """Does random things in the window, and keeps an account of what must be in the document after each undo step."""

    def __init__(self, qtbot, window, folder, seed):
        self.qtbot, self.window, self.folder, self.rng = qtbot, window, folder, random.Random(seed)
        self.facts = {}  # pieces done, by job and stage
        self.orders = {job.id: (job.quantity, dict(job.details)) for job in window.document.problem.jobs}
        self.history = {0: (self.facts, self.orders)}

    def update(self):
        rng, orders = self.rng, dict(self.orders)
        del orders[rng.choice(list(orders))]
        for name in rng.sample([f"A{n}" for n in range(9)], 3):  # new, changed, or back again
            details = {"Customer": rng.choice(["<b>x", "=1+1", "R&D"]), "Remarks": rng.choice(["007", "a, b"])}
            orders[name] = rng.choice([600, 900, 1200]), details
        with (self.folder / "orders.csv").open("w", newline="") as file:
            rows = [[name, quantity, *details.values()] for name, (quantity, details) in orders.items()]
            csv.writer(file).writerows([["Order", "Quantity", "Customer", "Remarks"], *rng.sample(rows, len(rows))])
        job, stage, pieces = rng.choice(list(orders)), rng.randrange(2), rng.choice([0, 150, 300])
        progress = f"Order,Stage,Qty done\n{job},{('Cut', 'Sew')[stage]},{pieces}\n"

        def confirm(dialog):
            dialog.now.set_ticks(self._later())
            yield
            accept(dialog)

        with driving(confirm):
            drop(self.qtbot, self.window, self.folder / "orders.csv", write_text(self.folder, progress, "done.csv"))
        self._record({(job, stage): pieces}, orders)

    def report(self):
        jobs = self.window.document.problem.jobs
        job, stage = self.rng.randrange(len(jobs)), self.rng.randrange(2)
        pieces = {State.NOT_STARTED: 0, State.PARTLY_DONE: 240, State.FINISHED: jobs[job].quantity}
        state = self.rng.choice(list(pieces))

        def fill(dialog):
            dialog.now.set_ticks(self._later())
            dialog.progress.select({(job, stage)})
            dialog.progress.states.button(state).click()
            dialog.progress.amount.setText("240")
            self.rng.choice([dialog.shift_button, dialog.accept_button]).click()

        with filling_in(fill):
            self.window.board.report.trigger()
        self._record({(jobs[job].id, stage): pieces[state]}, self.orders)

    def undo_or_redo(self):
        stack = self.window.document.undo_stack
        self.rng.choice([stack.undo, stack.undo, stack.redo])()
        self.facts, self.orders = self.history[stack.index()]

    def save_and_open(self):
        problem = self.window.document.problem
        assert self.window.files.save()
        drop(self.qtbot, self.window, self.window.document.path)
        assert self.window.document.problem == problem and not self.window.document.undo_stack.count()
        self.history = {0: (self.facts, self.orders)}

    def _later(self):
        return self.window.document.problem.now + self.rng.choice([0, 20_000, 90_000])

    def _record(self, facts, orders):
        settle(self.qtbot, self.window)
        self.facts, self.orders = self.facts | facts, orders
        self.history[self.window.document.undo_stack.index()] = self.facts, self.orders


@pytest.mark.parametrize("seed", range(3))
def test_any_mix_of_updates_reports_undo_and_save_loses_no_fact_and_no_column(
    qtbot, open_board, monkeypatch, tmp_path, seed
):
    window = open_board(small_shop())
    pick_file(monkeypatch, tmp_path / "plan.ffs")
    planner = Planner(qtbot, window, tmp_path, seed)
    steps = [planner.update, planner.report, planner.undo_or_redo] * 4 + [planner.save_and_open] * 2
    for step in planner.rng.sample(steps, len(steps)):
        step()
        problem = window.document.problem
        assert {job.id: (job.quantity, dict(job.details)) for job in problem.jobs} == planner.orders
        facts = {(it.job, it.stage): round(it.share * it.quantity) for it in problem.reports if not it.assumed}
        assert facts == planner.facts
        for (name, stage), pieces in facts.items():
            if name in problem.job_index and not problem.report_on(name, stage).assumed:
                job = problem.jobs[problem.job_index[name]]
                assert round(job.done_at(stage) * job.quantity) == min(pieces, job.quantity)
        assert window.plan.schedule.problem == problem
        check_feasible(window.plan.schedule)
