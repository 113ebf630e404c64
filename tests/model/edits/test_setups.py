from dataclasses import replace

from ffsgui.model.edits.jobs import update_jobs
from ffsgui.model.edits.setups import SetupKind, copy_setup, set_any_change, set_setup_kind
from ffsgui.model.edits.side_effects import side_effects
from tests.support.problems import make

COLOURS = {"families": ["red", "blue"], "times": [[1, 5], [9, 0]], "initial": [2, 3]}


def table(problem, stage=0):
    return (problem.stages[stage].setup.times // 1000).tolist()


def coloured(*families, stages=({"setup": COLOURS},)):
    return make(list(stages), [{"processing": [1] * len(stages), "family": family} for family in families])


def test_family_setups_survive_the_way_to_job_setups_and_back():
    problem = coloured("red", "blue", "red")
    by_job = set_setup_kind(problem, 0, SetupKind.BY_JOB)
    assert table(by_job) == [[1, 5, 1], [9, 0, 9], [1, 5, 1]]
    assert set_setup_kind(by_job, 0, SetupKind.BY_FAMILY) == problem


def test_switching_to_families_gives_one_to_the_jobs_that_need_it():
    problem = make([1], [{"processing": [1], "family": "red"}, {"processing": [1]}, {"processing": [None]}])
    after = set_setup_kind(problem, 0, SetupKind.BY_FAMILY)
    assert [job.family for job in after.jobs] == ["red", "Other", None]
    assert after.stages[0].families == ("red", "Other")
    assert side_effects(problem, after) == ["Jobs without a family are now of family 'Other'."]


def test_a_new_family_joins_the_table_and_the_user_is_told():
    problem = coloured("red")
    after = update_jobs(problem, {0: replace(problem.jobs[0], family="green")})
    assert table(after) == [[1, 5, 0], [9, 0, 0], [0, 0, 0]]
    assert side_effects(problem, after) == ["New family: green. Fill in its setup times under Setups."]


def test_one_time_for_any_change_also_holds_for_a_new_family():
    problem = set_any_change(coloured("red"), 0, 30_000)
    after = update_jobs(problem, {0: replace(problem.jobs[0], family="green")})
    assert table(after) == [[1, 30, 30], [30, 0, 30], [30, 30, 0]]
    assert "takes 30" in side_effects(problem, after)[0]


def test_copying_a_table_keeps_the_families_that_only_the_target_has():
    own = {"setup": {"families": ["wood", "red"], "times": [[4, 6], [7, 8]]}}
    after = copy_setup(coloured(["red", "wood"], stages=({"setup": COLOURS}, own)), 0, [1])
    assert after.stages[1].families == ("red", "blue", "wood")
    assert table(after, 1) == [[1, 5, 7], [9, 0, 0], [6, 0, 4]]
