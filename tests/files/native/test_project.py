import json
import math
from dataclasses import replace

import pytest

from ffsgui import ProblemError, Settings, evaluate, generate, solve
from ffsgui.files.native.project import Project, parse_project, project_bytes


@pytest.fixture
def project():
    old, other = generate(6, 2, seed=1), generate(4, 1, seed=2)
    new = replace(old, jobs=(replace(old.jobs[0], due=0), *old.jobs[1:]))
    runs = (
        solve(old, Settings(method="ga-edd", generations=3, polish=True)),
        replace(solve(new, Settings(time_limit=math.inf, work_budget=5)), name="Monday"),
        evaluate(other, ["J4", "J1", "J2", "J3"]),
    )
    return Project(new, runs)


def test_runs_read_back_whole_each_with_the_problem_it_solved(project):
    assert parse_project(project_bytes(project)) == project


def test_a_setup_table_that_did_not_change_is_stored_once(project):
    data = json.loads(project_bytes(project))
    assert [[stage["setup"] for stage in it["stages"]] for it in data["earlier_problems"]] == [[0, 1], [2]]
    assert len(data["earlier_setups"]) == 1


def test_a_problem_edited_by_hand_opens_without_the_runs_that_no_longer_fit(project):
    data = json.loads(project_bytes(project))
    data["stages"][0]["machines"] += 1
    opened = parse_project(json.dumps(data).encode())
    assert opened.runs == (project.runs[0], project.runs[2])
    assert "runs #2" in opened.notes[0]


def test_a_run_with_a_setting_from_a_newer_version_is_refused_rather_than_dropped(project):
    data = json.loads(project_bytes(project))
    data["runs"][0]["settings"]["magic"] = 1
    with pytest.raises(ProblemError, match="runs #1, settings: The key 'magic'"):
        parse_project(json.dumps(data).encode())
