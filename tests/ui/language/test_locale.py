import json
from dataclasses import replace
from datetime import datetime

import pytest
from PySide6.QtCore import QLocale

from ffsgui.files.examples import load_example
from ffsgui.files.loading import load_files, open_files
from ffsgui.files.native.project import Project, parse_project, project_bytes
from ffsgui.files.plan.spreadsheets import plan_csv
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.guess.mappings import guess_mappings
from ffsgui.files.tables.remembered import recall, remember
from ffsgui.files.workbook.writer import problem_workbook
from ffsgui.model.clock import Clock
from ffsgui.model.edits.cell_kinds import DueDate, Duration
from ffsgui.model.language import tr
from ffsgui.model.time_text import number_text
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve
from ffsgui.study.analysis import Analysis
from ffsgui.study.export import write_results
from ffsgui.study.folder import keep_in, load_study
from ffsgui.study.variation import Variation
from ffsgui.ui.editors.hours.pickers import NumberPicker
from ffsgui.ui.editors.sheet.model import user_notation
from ffsgui.ui.language import apply_language
from tests.support.studies import finished, small_design

BOTH_WAYS = pytest.mark.parametrize(("writer", "reader"), [("es", "en"), ("en", "es")])


@pytest.mark.parametrize(
    ("system", "choice", "word", "number"),
    [
        ("es_CL", "system", "Tardanza", "12.345,5"),
        ("es_MX", "system", "Tardanza", "12,345.5"),
        ("es_MX", "es", "Tardanza", "12,345.5"),
        ("en_US", "es", "Tardanza", "12.345,5"),
        ("es_CL", "en", "Tardiness", "12,345.5"),
        ("de_DE", "system", "Tardiness", "12.345,5"),
    ],
)
def test_words_follow_the_language_and_numbers_the_region(monkeypatch, system, choice, word, number):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    apply_language(choice)
    assert (tr("Tardiness"), number_text(12345.5)) == (word, number)


def test_numbers_in_sentences_and_spin_boxes_are_local_but_names_are_not(qtbot):
    apply_language("es")
    assert "1.000.000" in tr("A weight must be between 0 and {limit:,}.").format(limit=10**6)
    assert tr("mutation chance {value}").format(value=0.25).endswith("0,25")
    assert tr("{job} is on time.").format(job="1.5,{0}") == "1.5,{0} está a tiempo."
    assert (number_text(1000), NumberPicker(1_234_500).text()) == ("1.000", "1234,5")


@pytest.mark.parametrize("example", ["plant", "lecture"])
def test_what_a_cell_shows_types_back_to_the_same_value(example):
    apply_language("es")
    notation = user_notation(load_example(example, "es").problem)
    minutes = [*range(0, 200 * 1440, 1441), 1500, 90_000]
    for kind, values in ((Duration(), [1500, 1_500_000, 90_000_500]), (DueDate(), [1000 * it for it in minutes])):
        for form in (kind.shown, kind.typed, kind.copied):
            assert [kind.parse(form(value, notation), notation) for value in values] == values


def test_a_tuesday_in_march_is_shown_and_read():
    apply_language("es")
    notation = user_notation(load_example("plant", "es").problem)
    assert notation.clock == Clock(datetime(2027, 3, 1, 6), "minutes")
    assert DueDate().shown(1_440_000, notation) == "mar 2 mar 06:00"
    assert DueDate().parse("mar 2 mar 06:00", notation) == 1_440_000


@pytest.mark.parametrize("example", ["plant", "lecture", "paper"])
def test_a_translated_example_is_the_same_problem_under_other_names(example):
    english, spanish = (load_example(example, language).problem for language in ("en", "es"))
    assert english.name != spanish.name and english.description != spanish.description
    figures = [solve(problem, Settings(method="edd")).schedule.figures for problem in (english, spanish)]
    assert figures[0] == figures[1]


@BOTH_WAYS
def test_projects_and_workbooks_read_back_in_the_other_language(tmp_path, writer, reader):
    apply_language(writer)
    problem = load_example("plant", writer).problem
    project = Project(problem, (solve(problem, Settings(method="edd")),))
    saved, path = project_bytes(project), tmp_path / "shop.xlsx"
    path.write_bytes(problem_workbook(problem))
    rows = plan_csv(project.runs[0]).splitlines()
    apply_language(reader)
    assert project_bytes(parse_project(saved)) == saved
    assert load_files([path]).problem == problem
    digits = bytes(range(256)).translate(None, b"0123456789.,")
    again = plan_csv(project.runs[0]).splitlines()
    assert [row.translate(None, digits) for row in again[1:]] == [row.translate(None, digits) for row in rows[1:]]


@BOTH_WAYS
def test_an_import_is_remembered_in_the_other_language(tmp_path, writer, reader):
    (path := tmp_path / "jobs.csv").write_text("Job,Cut,Paint,Due\nA,1.5,2,9\nB,3,4,8\n")
    apply_language(writer)
    (guess,) = guess_mappings(open_files([path]), Choices())
    chosen = replace(guess, roles=(*guess.roles[:3], Role.IGNORE))
    memory = json.dumps(remember({}, [guess], [chosen], Choices()))
    apply_language(reader)
    (recalled,), _ = recall(json.loads(memory), guess_mappings(open_files([path]), Choices()), Choices())
    assert recalled.roles == chosen.roles != guess.roles


@BOTH_WAYS
def test_a_study_folder_is_resumed_in_the_other_language(tmp_path, writer, reader):
    def design():
        return small_design(methods=("ga-edd",), variation=Variation("mutation_probability", (0.1, 0.5)))

    apply_language(writer)
    study = finished(design())
    keep_in(tmp_path, study)
    write_results(tmp_path, study, Analysis(study))
    apply_language(reader)
    loaded = load_study(tmp_path)
    assert loaded.is_finished and loaded.runs.keys() == study.runs.keys()
    assert loaded.design.shares_runs_with(design())
