from PySide6.QtCore import QDate, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCalendarWidget

from ffsgui.files.native.project import Project
from ffsgui.model.edits.features import Feature
from ffsgui.model.job import FixedOperation
from tests.support.editors import (
    LEFT,
    click,
    click_action,
    filling_in,
    open_editor,
    paste,
    press,
    refusal,
    select,
    shown,
    titles,
    type_text,
)
from tests.support.problems import make

PLAIN = make([2, 1], [{"processing": [1, 2]}, {"processing": [3, 4]}])
PAINT = {"name": "Paint", "machines": [{"name": name} for name in "PQR"], "setup": {"families": ["red", "blue"]}}
PLANT = make(
    [PAINT, 1],
    [{"processing": [60, 10], "family": "red"}, {"processing": [135, 10], "family": "blue", "due": 600}],
    clock={"start": "2027-01-04T06:00", "unit": "minutes"},
)


def tabs(editor):
    return [editor.tabs.tabText(index) for index in range(editor.tabs.count()) if editor.tabs.isTabVisible(index)]


def minutes(setup):
    return (setup.times // 1000).tolist()


def test_the_papers_problem_shows_nothing_more_until_it_is_asked_for(qtbot):
    document, editor, page = open_editor(qtbot, PLAIN)
    assert (tabs(editor), titles(page.view)) == (["Jobs", "Stages", "Setups"], ["Job", "Due", "Weight", "S1", "S2"])
    editor.switches[Feature.RELEASES].trigger()
    assert "Release" in titles(page.view)
    editor.switches[Feature.MACHINES].trigger()
    assert editor.tabs.currentWidget() is editor.machines
    assert document.undo_stack.count() == 0


def test_a_file_shows_the_features_it_uses_and_the_next_file_hides_them(qtbot):
    document, editor, _ = open_editor(qtbot, PLANT, "machines")
    assert tabs(editor) == ["Jobs", "Stages", "Machines", "Setups", "Calendar"]
    document.load(Project(PLAIN))
    assert tabs(editor) == ["Jobs", "Stages", "Setups"]
    assert shown(editor.jobs.view, 1) == ["B", "", "1", "3", "4"]


def test_dates_and_durations_are_typed_and_shown_in_words(qtbot):
    _, _, page = open_editor(qtbot, PLANT)
    click(page.view, 0, 2)
    type_text("5 jan 14:30\t\t1:45\t0,5 h\n")
    assert shown(page.view, 0) == ["A", "red", "Tue 5 Jan 14:30", "1", "1 h 45 min", "30 min"]
    assert "end of that day" in page.hint.text()


def test_a_due_day_is_picked_from_a_calendar_and_keeps_its_time(qtbot):
    _, _, page = open_editor(qtbot, PLANT)
    click(page.view, 1, 2)
    press("F2")
    page.view.editor.actions()[0].trigger()
    calendar = QApplication.activePopupWidget().findChild(QCalendarWidget)
    calendar.clicked.emit(QDate(2027, 1, 8))
    assert shown(page.view, 1)[2] == "Fri 8 Jan 16:00"


def test_a_typed_family_is_matched_in_any_case_or_added_with_a_notice(qtbot):
    document, editor, page = open_editor(qtbot, PLANT)
    click(page.view, 0, 1)
    type_text("BLUE\n<b>x\n")
    assert [job.family for job in document.problem.jobs] == ["blue", "<b>x"]
    assert editor.notice.isVisible() and "New family: <b>x" in editor.notice.label.text()
    document.undo_stack.undo()
    assert not editor.notice.isVisible()


def test_a_family_can_differ_by_stage(qtbot):
    document, editor, page = open_editor(qtbot, PLANT)
    editor.switches[Feature.FAMILIES_PER_STAGE].trigger()
    click(page.view, 0, titles(page.view).index("Family at S2"))
    type_text("small\n")
    assert document.problem.jobs[0].family == ("red", "small")


def test_selecting_a_job_goes_both_ways_without_an_echo(qtbot):
    _, editor, page = open_editor(qtbot, PLAIN)
    heard = []
    editor.job_selected.connect(heard.append)
    editor.select_job("B")
    assert page.view.selected_records() == [1]
    click(page.view, 0, 1)
    assert heard == ["A"]


def test_stages_are_renamed_counted_moved_and_ruled(qtbot):
    document, editor, page = open_editor(qtbot, PLAIN)
    editor.switches[Feature.STAGE_RULES].trigger()
    page = editor.stages
    click(page.view, 1, 0)
    type_text("Pack\t3\tby job\t5\n")
    click(page.view, 1, 5, on_tick=True)
    click_action(page, page.rows.up)
    stage = document.problem.stages[0]
    assert (stage.name, len(stage.machines), stage.setup.size, stage.transfer) == ("Pack", 3, 2, 5000)
    assert stage.anticipatory and not stage.pausable
    assert document.problem.jobs[0].processing == (2000, 1000)


def test_the_last_stage_is_not_removed(qtbot):
    _, _, page = open_editor(qtbot, make([1], []), "stages")
    click(page.view, 0, 0)
    click_action(page, page.rows.remove)
    assert "at least one stage" in refusal(page.view)


def test_setups_are_switched_on_filled_with_one_figure_and_copied(qtbot):
    document, _, page = open_editor(qtbot, PLAIN, "setups")
    QTest.mouseClick(next(iter(page.offers.values())), LEFT)
    page.any_change.setFocus()
    press("Ctrl+A")
    type_text("30\n")
    select(page.view, (0, 0), (1, 1))
    paste("1\t2\n9\t4\n")
    page.copy_menu.aboutToShow.emit()
    page.copy_menu.actions()[0].trigger()
    setup = document.problem.stages[1].setup
    assert (minutes(setup), setup.initial.tolist()) == ([[0, 4], [30, 0]], [1000, 2000])
    tints = [page.sheet.index(*cell).data(Qt.ItemDataRole.BackgroundRole).alpha() for cell in ((1, 1), (2, 0))]
    assert tints[0] < tints[1]


def test_a_setup_table_pasted_with_its_headers_goes_by_name(qtbot):
    document, _, page = open_editor(qtbot, PLANT, "setups")
    click(page.view, 0, 0)
    paste("from/to\tBlue\tRed\nBlue\t-\t1 h\nRed\t20\t\n")
    assert minutes(document.problem.stages[0].setup) == [[0, 20], [60, 0]]


def test_a_family_is_renamed_everywhere_from_the_setup_table(qtbot):
    document, _, page = open_editor(qtbot, PLANT, "setups")
    click(page.view, 1, 0)
    with filling_in(lambda dialog: (dialog.setTextValue("rose"), dialog.accept())):
        page.family_menu.rename.trigger()
    assert (titles(page.view), document.problem.jobs[0].family) == (["rose", "blue"], "rose")


def test_a_slower_machine_and_a_limited_family_take_one_step_each(qtbot):
    document, _, page = open_editor(qtbot, PLANT, "machines")
    click(page.view, 1, 1)
    type_text("20\n")
    select(page.allowed, (0, 1), (0, 2))
    click_action(page, page.only_here)
    assert [document.problem.times_on(job, 0) for job in (0, 1)] == [(0, 72_000, 60_000), (135_000, 162_000, 135_000)]
    assert document.undo_stack.count() == 2


def test_one_jobs_time_on_one_machine_is_changed_or_forbidden(qtbot):
    document, editor, page = open_editor(qtbot, PLANT, "machines")
    page.details.setCurrentWidget(page.times)
    click(page.times, 0, 1)
    type_text("90\t")
    press("Del")
    assert document.problem.jobs[0].processing[0] == (60_000, 90_000, 0)
    editor.tabs.setCurrentWidget(editor.jobs)
    assert shown(editor.jobs.view, 0)[4] == "1 h – 1 h 30 min"


def test_operations_are_fixed_by_name_and_a_collision_is_pointed_out(qtbot):
    document, editor, _ = open_editor(qtbot, PLANT)
    editor.switches[Feature.UNDER_WAY].trigger()
    page = editor.under_way
    page.now.setFocus()
    type_text("4 Jan 07:00")
    assert editor.commit_pending_edit()
    click(page.view, 0, 0)
    type_text("b\t\tq\n")
    assert document.problem.fixed == (FixedOperation(1, 0, 1, 60_000),)
    paste("A\tPaint\t2\t2027-01-04 07:30\n")
    assert "both pinned on 'Q'" in page.trouble.text()
    click_action(page, page.rows.remove)
    assert not page.trouble.isVisible()


def test_every_tab_fits_a_small_pane(qtbot):
    _, editor, _ = open_editor(qtbot, PLANT, size=(480, 400))
    for switch in editor.switches.values():
        if not switch.isChecked():
            switch.trigger()
    for index in range(editor.tabs.count()):
        editor.tabs.setCurrentIndex(index)
        QApplication.processEvents()
        assert (editor.width(), editor.height()) == (480, 400)
        assert all(editor.rect().contains(tab.geometry()) for tab in editor.tab_strip.buttons)


def test_a_stage_is_renamed_by_a_double_click_on_its_column_in_the_jobs(qtbot):
    document, _, page = open_editor(qtbot, PLAIN)
    header = page.view.horizontalHeader()
    with filling_in(lambda dialog: (dialog.name.setText("Pack"), dialog.accept())):
        QTest.mouseDClick(header.viewport(), LEFT, pos=QPoint(header.sectionViewportPosition(4) + 20, 5))
    assert [stage.name for stage in document.problem.stages] == ["S1", "Pack"]


def test_an_empty_table_takes_a_paste_from_the_edit_menu_without_a_click(qtbot):
    document, editor, _ = open_editor(qtbot, make([1], []))
    QApplication.clipboard().setText("A\t9\t1\t4\nB\t9\t1\t5\n")
    editor.paste()
    assert [job.processing for job in document.problem.jobs] == [(4000,), (5000,)]


def test_a_job_that_was_finished_in_time_is_not_marked_overdue(qtbot):
    jobs = [{"processing": [2], "due": due} for due in (5, 3, 5)]
    fixed = [{"job": job, "stage": "S1", "machine": 1, "start": start} for job, start in (("A", 0), ("B", 2))]
    _, _, page = open_editor(qtbot, make([1], jobs, now=10, fixed=fixed))
    assert [shown(page.view, row)[1] for row in range(3)] == ["5", "! 3", "! 5"]
