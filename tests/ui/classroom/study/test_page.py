from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication, QFileDialog

from ffsgui.files.native.project import Project, save_project
from ffsgui.study.design import Design
from ffsgui.study.folder import keep_in, load_study
from ffsgui.study.study import Study
from ffsgui.study.variation import Variation
from ffsgui.ui.classroom.study import page as page_module
from ffsgui.ui.classroom.study.page import StudyPage
from ffsgui.ui.document import Document
from tests.support.message_boxes import answering
from tests.support.studies import csv_rows, finished, outcomes, small_design, small_instances, stalling_after

COMPILE_MS = 200_000


@pytest.fixture
def page(qtbot):
    page = StudyPage(Document(replace(small_instances(1)[0].problem, name="<b>x")))
    qtbot.addWidget(page)
    page.resize(1100, 600)
    page.show()
    page.form.count.setValue(2)
    page.form.replicas.setValue(2)
    page.form.options.editors["population"].setValue(10)
    page.form.options.editors["generations"].setValue(4)
    return page


def run(qtbot, page):
    with qtbot.waitSignal(page.session.ended, timeout=COMPILE_MS):
        page.run_button.click()


def choose(box, data):
    box.setCurrentIndex(box.findData(data))
    box.activated.emit(box.currentIndex())


def column(tab, number):
    cells = tab.table.cells
    return [cells.item(row, number).text() for row in range(cells.rowCount())]


def pick_files(monkeypatch, *paths):
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(path) for path in paths], ""))


def test_the_form_starts_as_the_paper_and_returns_to_it(page):
    page.form.methods.ticks["auto"].click()
    choose(page.form.varied, "elite")
    page.form.reset_button.click()
    design = page.form.designer(None)()
    assert design == Design(design.instances)
    assert len(design.instances) == 30


def test_a_run_fills_every_tab(qtbot, page):
    run(qtbot, page)
    results = page.results
    assert sorted(column(results.rankings[1], 3)) == ["0.5", "19.1", "24.5", "84.6", "9.82"]
    for index, rows in enumerate((5, 5, 25, 10, 10)):
        results.setCurrentIndex(index)
        tab = results.currentWidget()
        assert len(column(tab, 0)) == rows
        assert tab.figure.isVisible() and not tab.figure.grab().isNull()
    assert page.status.text().startswith("Instances: 2. Replicas: 2. Seed: 1.")


def test_large_type_makes_room_for_the_results(qtbot, page):
    run(qtbot, page)
    page.resize(1366, 700)
    font, table = page.font(), page.results.rankings[1].table
    font.setPixelSize(24)
    page.setFont(font)
    assert table.title.font().pixelSize() == 24
    assert not page.form.isVisible() and not table.note.isVisible()
    page.choices_button.click()
    table.explain.trigger()
    assert page.form.isVisible() and table.note.isVisible()


def test_clicking_a_comparison_shows_its_instances(qtbot, page):
    run(qtbot, page)
    tab = page.results.comparisons
    page.results.setCurrentWidget(tab)
    cells = tab.table.cells
    cells.scrollToBottom()
    qtbot.mouseClick(cells.viewport(), Qt.MouseButton.LeftButton, pos=cells.visualItemRect(cells.item(24, 0)).center())
    assert tab.figure.figure.title == "GA from Slack with IP against GA from Slack"
    tab.figure.grab()
    assert tab.figure.text_at(QPoint(tab.figure.width() - 40, tab.figure.height() // 2)).startswith("Instance 2\n")
    tab.table.actions()[0].trigger()
    assert QApplication.clipboard().text().startswith("A\tB\t")


def test_stop_and_resume_give_the_results_of_an_unbroken_study(qtbot, page):
    page.form.replicas.setValue(4)
    page.form.methods.set_chosen(["ga-edd"])
    with stalling_after(5):
        page.run_button.click()
        qtbot.waitUntil(lambda: page.status.text().startswith("5 of 8 runs"), timeout=COMPILE_MS)
        assert page.run_button.text() == "Stop" and not page.form.isEnabled()
        run(qtbot, page)
    assert page.run_button.text() == "Resume"
    assert page.status.text().startswith("Stopped.")
    earlier = dict(page.session.study.runs)
    run(qtbot, page)
    study = page.session.study
    assert earlier.items() < study.runs.items()
    assert outcomes(study) == outcomes(finished(study.design))
    assert page.results.analysis.replicas == 4


def test_the_open_problem_with_a_varied_setting(qtbot, page):
    choose(page.form.source, "open")
    page.form.methods.set_chosen(["ga-edd+ip"])
    choose(page.form.varied, "mutation_probability")
    page.form.values.setText("0,05; 0,5")
    run(qtbot, page)
    assert page.session.study.design.variation == Variation("mutation_probability", (0.05, 0.5))
    assert page.results.currentWidget() is page.results.rankings[2]
    assert "GA from EDD with IP (mutation chance 0.05)" in column(page.results.rankings[2], 0)
    page.results.setCurrentWidget(page.results.spread)
    assert page.results.spread.figure.figure.title.endswith("<b>x")


def test_own_files_become_the_instances_and_a_bad_one_is_named(qtbot, page, tmp_path, monkeypatch):
    save_project(Project(small_instances(1)[0].problem), tmp_path / "mine.json")
    (tmp_path / "bad.json").write_text("{")
    pick_files(monkeypatch, tmp_path / "mine.json", tmp_path / "bad.json")
    with answering("Close") as texts:
        choose(page.form.source, "files")
    assert "bad.json" in texts[0] and page.form.source.currentData() == "generated"
    pick_files(monkeypatch, tmp_path / "mine.json")
    choose(page.form.source, "files")
    run(qtbot, page)
    assert [it.name for it in page.session.study.design.instances] == ["mine"]


def test_a_study_without_methods_is_refused(page):
    page.form.methods.set_chosen([])
    with answering("Close") as texts:
        page.run_button.click()
    assert "at least one method" in texts[0] and not page.session.running


def test_export_keeps_out_of_a_folder_in_use_and_can_be_read_back(qtbot, page, tmp_path, monkeypatch):
    page.form.methods.set_chosen(["edd", "ga-edd"])
    run(qtbot, page)
    (tmp_path / "runs.csv").write_text("mine")
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    page.export_button.click()
    page.export_button.click()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["runs.csv", "study-1"]
    assert len(csv_rows(tmp_path / "study-1/runs.csv")) == 6
    assert (tmp_path / "study-1/figures/figure-8.png").exists()
    assert load_study(tmp_path / "study-1").runs == page.session.study.runs
    page.form.reset_button.click()
    pick_files(monkeypatch, tmp_path / "study-1/study.json")
    page.open_button.click()
    assert page.form.designer(None)() == page.session.study.design
    assert page.form.source.currentData() == "generated"


def test_a_saved_study_is_opened_resumed_and_extended(qtbot, page, tmp_path, monkeypatch):
    design = small_design(methods=("ga-edd", "auto"), variation=Variation("elite", (0, 3)))
    half = finished(replace(design, replicas=1))
    keep_in(tmp_path, Study(design, half.runs))
    pick_files(monkeypatch, tmp_path / "study.json")
    page.open_button.click()
    assert (page.run_button.text(), page.results.analysis.replicas) == ("Resume", 1)
    run(qtbot, page)
    page.form.replicas.setValue(3)
    run(qtbot, page)
    assert half.runs.items() < page.session.study.runs.items()
    assert outcomes(page.session.study) == outcomes(finished(replace(design, replicas=3)))


def test_results_that_took_long_are_not_replaced_without_asking(qtbot, page, monkeypatch):
    run(qtbot, page)
    study = page.session.study
    monkeypatch.setattr(page_module, "_SECONDS_WORTH_KEEPING", 0)
    page.form.count.setValue(3)
    with answering("Cancel"):
        page.run_button.click()
    assert page.session.study is study and not page.session.running


def test_a_page_in_another_language_takes_over_a_study_that_is_still_running(qtbot, page):
    page.form.replicas.setValue(4)
    page.form.methods.set_chosen(["ga-edd"])
    qtbot.addWidget(new := StudyPage(page._document))
    with stalling_after(5):
        page.run_button.click()
        qtbot.waitUntil(lambda: page.status.text().startswith("5 of 8 runs"), timeout=COMPILE_MS)
        new.take_over(page)
        assert new.run_button.text() == "Stop"
        run(qtbot, new)
    assert new.results.analysis.replicas == new.session.study.complete_replicas
    run(qtbot, new)
    assert new.results.analysis.replicas == 4
    assert outcomes(new.session.study) == outcomes(finished(new.form.designer(None)()))
