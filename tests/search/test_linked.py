"""Under the rules that link machines and stages, the compiled timetable equals the plain one, and the audit agrees."""

import csv
import json
import math
import random
from collections import Counter
from pathlib import Path

import numpy as np
import pytest

from ffsgui import Settings, problem_from_dict, problem_to_dict, result_to_dict, solve
from ffsgui.files.native.project import Project, parse_project, project_bytes
from ffsgui.model.decoder import SequenceDecoder, decode
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.floor import Step
from ffsgui.model.rules import Rule
from ffsgui.model.timetable import Timetabler, timetable
from ffsgui.search.auto.bounds import lower_bounds
from ffsgui.search.auto.linked.annealers import ListAnnealer
from ffsgui.search.auto.task import Task
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.kernels.rng import new_state
from ffsgui.search.linked_packing import KNOWN_RULES, LATE_SETUP, NONE, OPTION_OF, START
from ffsgui.search.methods import METHODS
from ffsgui.search.packing import in_units
from ffsgui.search.result import Result
from ffsgui.search.scorer import LinkedScorer
from tests.support.audit import audit
from tests.support.problems import possible_problems

CASES = Path(__file__).parents[1] / "resources" / "linked_cases"
REFERENCES = list(csv.DictReader((CASES / "reference.csv").read_text("utf-8").splitlines()))


def case(reference):
    data = json.loads((CASES / reference["file"]).read_bytes())
    return data, problem_from_dict(data)


def test_the_random_problems_mix_every_rule_and_the_compiled_timetable_knows_them_all():
    seen = Counter(rule for _, problem in possible_problems(200, linked=True) for rule in problem.rules)
    assert set(seen) == set(Rule) == KNOWN_RULES and min(seen.values()) >= 10


@pytest.mark.twin
def test_the_compiled_decoder_equals_the_plain_one():
    feasible, rng = 0, random.Random(1)
    for number, (data, problem) in enumerate(possible_problems(400, linked=True, jobs=7)):
        objective, jobs = list(OBJECTIVES)[number % len(OBJECTIVES)], len(problem.jobs)
        scorer, rows = (
            LinkedScorer(problem, objective),
            np.array([rng.sample(range(jobs), jobs) for _ in "123"], np.uint16),
        )
        for row, cost in zip(rows.tolist(), scorer.in_units(scorer.costs(rows)), strict=True):
            try:
                plan = decode(problem, row)
            except ImpossibleError:
                assert cost == math.inf
                continue
            feasible += 1
            assert cost == pytest.approx(float(plan.figures.value(objective)), rel=1e-12)
        if cost < math.inf:
            assert sorted(scorer.lists.table.floor.placed["start"]) == sorted(it.start for it in plan.operations)
            audit(data, result_to_dict(Result(plan, Settings())))
    assert feasible > 800


@pytest.mark.twin
def test_an_annealed_list_has_the_times_that_the_plain_timetable_gives_it():
    checked = 0
    for number, (data, problem) in enumerate(possible_problems(250, linked=True, jobs=7)):
        names = list(OBJECTIVES)[number % 7], list(OBJECTIVES)[number // 7 % 7]
        task = Task(problem, Settings(objective=names[0], tie_break=names[1]), Tuning())
        scorer, shop = LinkedScorer(problem, names[0]), task.linked
        scorer.costs(np.arange(len(problem.jobs), dtype=np.uint16)[None])
        annealer = ListAnnealer(task, new_state(number))
        annealer.begin(scorer.lists.order, scorer.lists.decisions)
        annealer.anneal(0.3, 200_000)
        if not (plan := task.schedule(best := annealer.best)):
            continue
        checked += 1
        audit(data, result_to_dict(Result(plan, Settings())))
        bounds = lower_bounds(problem)
        assert all(getattr(bounds, name) <= getattr(plan.figures, name) for name in OBJECTIVES)
        for name, goal, cost in zip(names, task.goals, annealer.score.costs, strict=False):
            assert in_units(1, goal, cost) == pytest.approx(float(plan.figures.value(name)), rel=1e-12)
        annealer.begin(best.order, best.slot)
        if (
            np.array_equal((again := annealer.best).slot[OPTION_OF], best.slot[OPTION_OF])
            and Rule.MAX_WAIT not in problem.rules
        ):
            assert NONE not in again.slot[OPTION_OF]
            machines = shop.options["number"][again.slot[OPTION_OF]].tolist()
            keys, late = shop.operations[["job", "stage"]].tolist(), again.slot[LATE_SETUP].tolist()
            steps = [Step(*keys[it], machines[it], late_setup=bool(late[it])) for it in again.order]
            plain = Timetabler(problem, steps, protected=problem.fixed_at).schedule()
            assert [it.start for route in plain.routes for it in route] == again.slot[START].tolist()
    assert checked > 200


@pytest.mark.parametrize("reference", REFERENCES, ids=lambda it: it["file"])
def test_the_recommended_search_finds_the_optimum(reference):
    data, problem = case(reference)
    result = result_to_dict(solve(problem, Settings(objective=reference["objective"], threads=2, work_budget=100)))
    audit(data, result)
    assert result[reference["objective"]] == float(reference["value"])


@pytest.mark.parametrize("method", [it for it in METHODS if it != "auto"])
def test_every_method_gives_a_feasible_plan(method):
    for data, problem in map(case, REFERENCES):
        audit(data, result_to_dict(solve(problem, Settings(method=method, population=6, generations=2, polish=True))))


def test_a_saved_plan_opens_with_the_same_times():
    for _, problem in possible_problems(60, linked=True):
        assert problem_from_dict(problem_to_dict(problem)) == problem
        try:
            run = solve(problem, Settings(threads=1, work_budget=3))
        except ImpossibleError:
            continue
        assert parse_project(project_bytes(Project(problem, (run,)))).runs[0].schedule == run.schedule


def test_the_short_cut_for_shops_without_links_equals_the_general_rules():
    for _, problem in possible_problems(150):
        try:
            plan = decode(problem, range(len(problem.jobs)))
        except ImpossibleError:
            continue
        general = SequenceDecoder(problem)
        general.floor.delays = []  # recording them takes the long way
        assert general.decode(range(len(problem.jobs))) == plan == timetable(problem, plan.queues)
