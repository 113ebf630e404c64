from ffsgui.files.native.project import save_project
from ffsgui.model.job import Job
from ffsgui.model.timetable import timetable
from ffsgui.planning.events import Breakdown, RushOrder, catch_up
from ffsgui.planning.outcome import outcome_of_replan
from tests.support.board_window import drag
from tests.support.editors import filling_in
from tests.support.plans import CLOCK
from tests.support.problems import make
from tests.support.window import click, settle

DAY = 1_440_000


def break_down(qtbot, window, search=True):
    plan = window.plan.schedule
    window.board.steps.catch_up(catch_up(plan, plan.problem, 1000, [Breakdown(0, 0, 1000, 6000)]), search)
    settle(qtbot, window)


def queue():
    return make(
        [1], [{"id": name, "processing": [10], "due": due} for name, due in (("<b>", 12), ("B", 99), ("C", 30))]
    )


def test_the_strip_has_the_gist_and_the_details_lead_to_the_chart(qtbot, open_board):
    window = open_board(queue())
    panel = window.board.outcome
    break_down(qtbot, window)
    assert panel.strip.label.text().startswith("Became late: 1 (<b>).\nNext shift")
    assert panel.outcome.retimed == 1, "the running job ends later"
    click(qtbot, panel.details_button)
    assert panel.late.isVisible() and panel.late.texts() == [["<b>", "Became late", "3"]]
    assert "no report is assumed to have run as planned" in panel.notes.text()
    panel.late.setCurrentItem(panel.late.topLevelItem(0))
    assert window.plan.gantt.selected_job == 0
    titles = []
    with filling_in(lambda dialog: titles.append(dialog.windowTitle())):
        click(qtbot, panel.print_button)
    assert titles == ["Print the plan"]


def test_the_outcome_follows_changes_by_hand_and_goes_and_comes_with_undo(qtbot, open_board):
    window = open_board(queue())
    panel, stack = window.board.outcome, window.document.undo_stack
    break_down(qtbot, window, search=False)
    assert "Became late: 2" in panel.strip.label.text()
    click(qtbot, panel.details_button)
    qtbot.wait(1)
    drag(qtbot, window, 2, 0, 0, 15)
    assert "Became late: 1" in panel.strip.label.text()
    stack.setIndex(0)
    assert not panel.strip.isVisible() and not panel.isVisible() and window.editor.isVisible()
    stack.redo()
    assert panel.strip.isVisible()


def test_after_a_promise_the_outcome_compares_with_the_plan_just_before_it(qtbot, open_board):
    window = open_board(queue())
    break_down(qtbot, window, search=False)
    plan = window.plan.schedule
    window.board.steps.take_order(catch_up(plan, plan.problem, 1000, [RushOrder(Job("New", (1000,)))]).plan)
    assert window.board.outcome.strip.label.text().startswith("No job became late. Still late: 2.")


def test_work_that_keeps_its_machine_and_start_has_not_moved():
    problem = make([1], [{"processing": [10]}] * 3 + [{"processing": [900]}])
    before, after = (timetable(problem, ((order,),)) for order in ((0, 1, 2, 3), (2, 1, 0, 3)))
    assert {it.job for it in outcome_of_replan(before, after).moved} <= {problem.jobs[0].id, problem.jobs[2].id}


def test_daily_replans_keep_the_named_runs_and_the_file_stops_growing(qtbot, open_board, tmp_path):
    window = open_board(make([1], [{"processing": [900]}], clock=CLOCK))
    document, sizes = window.document, {}
    document.rename_run(document.current_run, "Budget")
    for day in range(1, 101):
        plan, runs = window.plan.schedule, document.runs
        order = RushOrder(Job(f"Order {1000 + day}", (900_000,), due=(day + 1) * DAY))
        change = catch_up(plan, plan.problem, day * DAY, [order])
        window.board.steps.catch_up(change, search=day % 20 == 0, replans_kept=0)
        settle(qtbot, window)
        if day in (75, 95):
            save_project(document.project, tmp_path / "plan.json")
            sizes[day] = (tmp_path / "plan.json").stat().st_size
    assert [run.name for run in document.runs[:2]] == ["Budget", ""] and document.runs[1] is runs[-1]
    assert len(document.runs) == 3 and sizes[95] < 1.02 * sizes[75]
    document.undo_stack.undo()
    assert list(map(id, document.runs)) == list(map(id, runs))
