"""What holds for every method."""

import csv
import json
from decimal import Decimal
from pathlib import Path

import pytest

from ffsgui import ProblemError, Settings, load, result_to_dict, solve
from ffsgui.model.errors import ImpossibleError
from ffsgui.search.auto.enumeration import all_schedules
from ffsgui.search.methods import METHODS
from ffsgui.search.rules import rule_sequence
from tests.support.audit import audit
from tests.support.problems import make, possible_problems

CASES = Path(__file__).parents[1] / "resources" / "cases"
OPTIMA = list(csv.DictReader((CASES / "reference.csv").read_text().splitlines()))


def quick(method, **options):
    return Settings(method=method, generations=4, population=8, threads=1, work_budget=10, **options)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("polish", [False, True])
def test_every_case_gets_a_feasible_plan_and_auto_the_best(method, polish):
    for case in OPTIMA:
        path = CASES / case["file"]
        result = solve(load(path), quick(method, polish=polish, objective=case["objective"]))
        audit(json.loads(path.read_text()), result_to_dict(result))
        value = result.schedule.figures.value(case["objective"])
        assert value == Decimal(case["value"]) if method == "auto" else value >= Decimal(case["value"])


@pytest.mark.parametrize("method", METHODS)
def test_a_problem_with_any_rules_is_refused_only_if_it_has_no_plan(method):
    for data, problem in possible_problems(60, jobs=4, stages=2, machines=2):
        try:
            audit(data, result_to_dict(solve(problem, quick(method))))
        except ImpossibleError:
            assert next(all_schedules(problem), None) is None


@pytest.mark.parametrize(
    ("rule", "order"), [("edd", "CBAD"), ("slack", "BCAD"), ("spt", "CDAB"), ("wspt", "ACDB"), ("cr", "BACD")]
)
def test_rules_sort_by_their_keys_and_put_a_job_without_due_date_last(rule, order):
    jobs = [
        {"processing": [2, 2], "due": 11, "weight": 8},
        {"processing": [4, 5], "due": 10},
        {"processing": [1, None], "due": 3},
        {"processing": [1, 1]},
    ]
    assert "".join("ABCD"[job] for job in rule_sequence(make([1, 1], jobs), rule)) == order


@pytest.mark.parametrize(
    "options",
    [
        {"method": "magic"},
        {"population": 1},
        {"elite": 100},
        {"seed": -1},
        {"time_limit": float("nan")},
        {"threads": 0},
    ],
)
def test_a_bad_setting_is_refused_by_name(options):
    with pytest.raises(ProblemError, match=next(iter(options))):
        Settings(**options)
