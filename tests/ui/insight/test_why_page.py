from PySide6.QtCore import Qt

from ffsgui.files.native.project import Project
from ffsgui.insight.chain import holding_chain
from ffsgui.model.time_text import TimeText
from tests.support.gantt import bar
from tests.support.insight import click_row, press
from tests.support.problems import make
from tests.support.window import click, run, settle


def explains(window, job):
    schedule, page = window.plan.schedule, window.insight.why
    name = schedule.problem.jobs[job].id
    assert page.isVisible() and page.verdict.text().startswith(name) and page.jobs.currentText().startswith(name)
    assert (
        page.steps.toPlainText().strip().endswith(TimeText(schedule.problem.clock).duration(schedule.completion[job]))
    )
    return window.plan.gantt.canvas.chain == {(it.job, it.stage) for it in holding_chain(schedule, job)}


def test_it_opens_on_the_latest_job_and_gives_the_data_its_place_back(qtbot, window):
    assert not window.insight.isVisible()
    chart_size = window.plan.gantt.size()
    press(qtbot, window, window.insight.why_late)
    assert explains(window, window.jobs.results.jobs[0]) and not window.editor.isVisible()
    qtbot.wait(10)
    assert window.plan.gantt.size() == chart_size
    click(qtbot, window.insight.close_button)
    assert window.editor.isVisible() and window.plan.gantt.canvas.chain is None


def test_it_follows_the_table_the_chart_its_own_list_and_a_new_plan(qtbot, window):
    gantt = window.plan.gantt
    window.menus.actions["results"].trigger()
    click_row(qtbot, window.jobs, 2, double=True)
    assert explains(window, window.jobs.results.jobs[2])
    qtbot.mouseClick(gantt.canvas.viewport(), Qt.MouseButton.LeftButton, pos=bar(gantt, 3).center().toPoint())
    assert explains(window, 3)
    qtbot.keyClick(window.insight.why.jobs, Qt.Key.Key_Down)
    job = gantt.selected_job
    assert job != 3 and explains(window, job) and window.jobs.selected_job == job
    run(qtbot, window, "spt")
    assert explains(window, job)


def test_the_charts_menu_leads_here_also_with_the_plan_alone(window):
    window.menus.actions["plan"].trigger()
    window.plan.gantt.why_late_requested.emit(5)
    assert explains(window, 5)
    window.menus.actions["data"].trigger()
    assert window.editor.isVisible() and not window.insight.isVisible()


def test_names_stay_text_and_another_file_clears_the_page(qtbot, window):
    press(qtbot, window, window.insight.why_late)
    jobs = [{"id": name, "processing": [5], "due": 1} for name in ('<b>"x{0}', "a&amp;b")]
    window.document.load(Project(make([{"name": "<i>{job}"}], jobs)))
    assert window.insight.why.verdict.text() == "There is no plan to explain yet."
    settle(qtbot, window)
    press(qtbot, window, window.insight.why_late)
    assert explains(window, 1)
    assert all(text in window.insight.why.steps.toPlainText() for text in ('Waits behind <b>"x{0}', "<i>{job}, on"))
