import math
import random
import threading
from dataclasses import replace

import pytest

from ffsgui import Settings, generate, problem_from_dict, problem_to_dict, result_to_dict
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.figures import OBJECTIVES
from ffsgui.search.auto.bounds import lower_bounds
from ffsgui.search.auto.enumeration import all_schedules, has_few_plans
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.solve import solve, solve_recommended
from ffsgui.search.watch import Watch
from ffsgui.study import generator
from tests.support.audit import audit
from tests.support.problems import make, possible_problems

TIGHT = generator.generate(generator.Recipe(jobs=25, stages=4, slack=0.3))
BRIEF = Settings(threads=2, work_budget=40)


def cost(result):
    return result.schedule.figures.weighted_tardiness


@pytest.mark.parametrize("rules", [True, False])
def test_annealing_finds_what_enumeration_finds_and_no_bound_is_above_it(rules):
    rng, compared = random.Random(1), 0
    for data, problem in possible_problems(220, jobs=5, stages=3, machines=2, rules=rules):
        if has_few_plans(problem, 20) or not has_few_plans(problem, 4000):
            continue
        figures = [schedule.figures for schedule in all_schedules(problem)]
        objective, tie_break = rng.sample(list(OBJECTIVES), 2)
        settings = Settings(objective=objective, tie_break=tie_break, threads=1, work_budget=40)
        if not figures:
            with pytest.raises(ImpossibleError):
                solve_recommended(problem, settings, Watch(None, None), Tuning(enumerate_up_to=0))
            continue
        result = solve_recommended(problem, settings, Watch(None, None), Tuning(enumerate_up_to=0))
        audit(data, result_to_dict(result))
        found = getattr(result.schedule.figures, objective), getattr(result.schedule.figures, tie_break)
        assert found == min((getattr(it, objective), getattr(it, tie_break)) for it in figures)
        for name in OBJECTIVES:
            assert getattr(lower_bounds(problem), name) <= min(getattr(it, name) for it in figures)
        compared += 1
    assert compared > 50


def test_a_work_budget_repeats_exactly():
    first, second = solve(TIGHT, BRIEF), solve(TIGHT, BRIEF)
    assert (first.schedule, first.evaluations) == (second.schedule, second.evaluations)
    assert solve(TIGHT, replace(BRIEF, seed=2)).evaluations != first.evaluations


def test_it_beats_the_papers_best_method():
    assert cost(solve(TIGHT, replace(BRIEF, work_budget=150))) < cost(
        solve(TIGHT, Settings(method="ga-edd", polish=True))
    )


def test_with_no_time_at_all_it_is_as_good_as_edd():
    assert cost(solve(TIGHT, Settings(time_limit=0))) <= cost(solve(TIGHT, Settings(method="edd")))


def test_it_streams_ever_better_plans_until_stopped_and_leaves_no_thread():
    seen, threads = [], threading.active_count()
    result = solve(TIGHT, Settings(time_limit=math.inf), seen.append, lambda: len(seen) > 4)
    values = [progress.best_schedule().figures.value("weighted_tardiness") for progress in seen if progress.point]
    assert values == [progress.point.best_so_far for progress in seen if progress.point] == sorted(values, reverse=True)
    assert (result.ending, result.schedule) == ("stopped", seen[-1].best_schedule())
    assert threading.active_count() == threads


def test_it_ends_early_when_nothing_better_exists():
    problem = make([3], [{"processing": [time], "due": 100} for time in (9, 8, 7, 6, 5, 4, 3, 2, 1)])
    result = solve(problem, Settings(time_limit=math.inf))
    assert (result.ending, result.schedule.figures.makespan) == ("optimal", 15_000)


def test_a_plan_with_no_late_job_is_still_a_tight_one():
    problem = generator.generate(generator.Recipe(jobs=20, stages=3, slack=50))
    result, edd = solve(problem, BRIEF), solve(problem, Settings(method="edd"))
    assert cost(result) == cost(edd) == 0
    assert result.schedule.figures.makespan < edd.schedule.figures.makespan


def test_continuing_never_loses_ground():
    earlier = solve(TIGHT, replace(BRIEF, work_budget=150))
    assert cost(solve(TIGHT, Settings(time_limit=0), start=earlier.schedule)) == cost(earlier)


@pytest.mark.parametrize("steady", [False, True])
def test_it_continues_from_a_plan_for_quite_another_problem(steady):
    earlier = solve(generate(9, 2, seed=5), Settings(method="edd")).schedule
    for data, problem in possible_problems(25, jobs=12):
        if not problem.fixed:
            audit(data, result_to_dict(solve(problem, replace(BRIEF, work_budget=3), start=earlier, steady=steady)))


def test_a_steady_replan_leaves_alone_what_gains_nothing():
    data = problem_to_dict(generator.generate(generator.Recipe(jobs=20, stages=3, setup=(0, 0), slack=50)))
    before = solve(problem_from_dict(data), Settings(method="edd")).schedule
    data["jobs"].append({"id": "Rush", "processing": [5, 5, 5], "due": 15})
    result = solve(problem_from_dict(data), BRIEF, start=before, steady=True)
    others = tuple(
        tuple(tuple(job for job in queue if job != 20) for queue in stage) for stage in result.schedule.queues
    )
    assert (cost(result), others) == (0, before.queues)
