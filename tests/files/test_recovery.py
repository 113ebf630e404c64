from dataclasses import replace
from pathlib import Path

import pytest

from ffsgui.files import recovery
from ffsgui.files.native.project import Project
from ffsgui.files.recovery import RecoveryCopy, Work, abandoned_copies, recovery_folder
from ffsgui.insight.variants import with_halved_setups
from ffsgui.model.errors import ImpossibleError, ProblemError
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve
from ffsgui.study.generator import Recipe, generate
from tests.support.problems import possible_problems


def work_on(problem, *solved):
    return Work(Project(problem, tuple(solve(it, Settings(method="edd")) for it in solved)), "a\nñ", Path("a.ffs"), "1")


@pytest.fixture
def copy():
    copy = RecoveryCopy()
    yield copy
    copy.release()


def test_a_copy_is_offered_only_once_its_window_is_gone_and_to_one_window(copy):
    work = work_on(generate(Recipe(jobs=3)))
    copy.write(work)
    assert not list(abandoned_copies())
    copy.release()
    (found,) = abandoned_copies()
    assert not list(abandoned_copies())
    assert (found.title, found.read()) == (work.title, work)
    found.delete()
    assert not list(recovery_folder().iterdir())


@pytest.mark.parametrize("large_table", [0, 100])
def test_runs_on_earlier_data_come_back_whole_under_every_rule(copy, monkeypatch, large_table):
    monkeypatch.setattr(recovery, "_LARGE_TABLE", large_table)
    for _, problem in possible_problems(12):
        edited = with_halved_setups(problem, 0) if problem.stages[0].setup else replace(problem, name="edited")
        try:
            work = work_on(edited, problem, edited)
        except ImpossibleError:
            continue
        copy.write(work)
        assert RecoveryCopy(copy.folder).read() == work


def test_a_large_table_is_written_once_and_goes_when_nothing_needs_it(copy):
    problem = generate(Recipe(jobs=120, stages=2))
    copy.write(work_on(problem))
    tables = set(copy.folder.glob("*.npz"))
    copy.write(work_on(with_halved_setups(problem, 1)))
    later = set(copy.folder.glob("*.npz"))
    assert (len(tables), len(later), len(tables & later)) == (2, 2, 1)


def test_a_write_that_is_cut_short_leaves_the_previous_copy(copy, monkeypatch):
    work = work_on(generate(Recipe(jobs=120, stages=1)))
    copy.write(work)
    monkeypatch.setattr(recovery, "project_bytes", lambda _: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        copy.write(work_on(with_halved_setups(work.project.problem, 0)))
    assert RecoveryCopy(copy.folder).read() == work


@pytest.mark.parametrize("pattern", ["work", "*.npz"])
@pytest.mark.parametrize("kept", [0, 200])
def test_a_damaged_copy_is_refused_in_words(copy, pattern, kept):
    copy.write(work_on(generate(Recipe(jobs=120, stages=1))))
    (file,) = copy.folder.glob(pattern)
    file.write_bytes(file.read_bytes()[:kept])
    with pytest.raises(ProblemError, match="is damaged"):
        copy.read()
