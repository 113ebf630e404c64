"""The strategies for linked shops price plans as the plain timetable does, and only under rules that they know."""

import itertools
import random
from dataclasses import replace

import numpy as np
import pytest

from ffsgui import Settings, problem_from_dict, problem_to_dict, result_to_dict
from ffsgui.model.decoder import decode
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.figures import OBJECTIVES
from ffsgui.search.auto.linked.annealers import ListAnnealer
from ffsgui.search.auto.linked.rolling_horizon import RollingHorizon
from ffsgui.search.auto.linked.tabu_search import TabuSearch, is_job_shop, pack_graph
from ffsgui.search.auto.linked.tours import TourAnnealer, pack_tours
from ffsgui.search.auto.linked.window_annealer import Window, WindowAnnealer
from ffsgui.search.auto.parallel_annealing import ParallelAnnealing
from ffsgui.search.auto.task import Task
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.kernels.acceptance import BEST
from ffsgui.search.kernels.rng import new_state
from ffsgui.search.linked_packing import OPTION_OF, new_decisions, whole_jobs
from ffsgui.search.result import Result
from ffsgui.search.solve import solve_recommended
from ffsgui.search.watch import Watch
from tests.support.audit import audit
from tests.support.problems import make, possible_problems


def table(rng, jobs, forbidding=0):
    times = [[None if rng.random() < forbidding else rng.randint(0, 9) for _ in range(jobs)] for _ in range(jobs)]
    for job in range(jobs):
        times[job][job] = 0
    return {"times": times, "initial": [rng.randint(0, 9) for _ in range(jobs)]}


def parallel_machines(rng):
    jobs, names = rng.randint(2, 9), ["M1", "M2", "M3"][: rng.randint(1, 3)]
    machines = [{"name": name, "setup": table(rng, jobs, 0.1)} for name in names]
    times = [{it: rng.randint(1, 9) for it in rng.sample(names, rng.randint(1, len(names)))} for _ in range(jobs)]
    return make([{"machines": machines}], [{"processing": [it]} for it in times], now=rng.randint(0, 3))


def no_wait_line(rng, jobs=None):
    jobs, transfers = jobs or rng.randint(2, 7), [rng.choice([0, 0, 2]) for _ in range(rng.randint(2, 4))]
    stages = [{"transfer": it, "max_wait": it} | rng.choice([{}, {"setup": table(rng, jobs)}]) for it in transfers]
    return make(stages, [{"processing": [rng.randint(1, 9) for _ in stages]} for _ in range(jobs)])


def job_shop(rng):
    count, jobs = rng.randint(2, 7), []
    stages = [
        {"machines": [{"name": f"M{stage}{it}", "time_factor": rng.choice([1, 2])} for it in range(rng.randint(1, 2))]}
        | rng.choice([{}, {"setup": table(rng, count)}])
        | {"transfer": rng.choice([0, 0, 2])}
        for stage in range(3)
    ] + [{"machines_of": "S1"}]
    for number in range(count):
        route = rng.sample(range(4), rng.randint(1, 4))
        job = {"processing": [rng.randint(1, 9) if it in route else None for it in range(4)]}
        job |= {"route": [f"S{it + 1}" for it in route], "release": rng.choice([0, 0, 7])}
        job |= rng.choice([{}, {"due": rng.randint(0, 9)}]) if number else {"due": 0}
        jobs.append(job | ({"after": [chr(ord("A") + rng.randrange(number))]} if number and rng.random() < 0.3 else {}))
    return make(stages, jobs, now=rng.randint(0, 3))


def first_plan(task):
    search = ParallelAnnealing(task, 1)
    search.begin(None)
    return search.best


def searched(task, search):
    """The plan that the search finds, timed by the plain timetable and audited."""
    start = first_plan(task)
    search.begin(start.order, start.slot[OPTION_OF])
    for temperature in 1, 0.2:
        search.anneal(temperature, 100_000)
    if plan := task.schedule(ListAnnealer(task, new_state(0)).begin(*search.decoded())):
        audit(problem_to_dict(task.problem), result_to_dict(Result(plan, Settings())))
    return plan


@pytest.mark.parametrize("draw", [parallel_machines, no_wait_line])
@pytest.mark.twin
def test_the_longest_tour_is_the_makespan(draw):
    feasible = 0
    for seed in range(60):
        task = Task(draw(random.Random(seed)), Settings(objective="makespan", threads=1), Tuning())
        search = TourAnnealer(task, pack_tours(task), new_state(seed))
        if plan := searched(task, search):
            feasible += 1
            assert plan.figures.makespan == task.problem.now + search.score
    assert feasible > 50


def test_tours_find_the_best_order_of_a_line_without_waiting():
    for seed in range(5):
        task = Task(no_wait_line(random.Random(seed), 5), Settings(objective="makespan", threads=1), Tuning())
        best = min(decode(task.problem, order).figures.makespan for order in itertools.permutations(range(5)))
        assert searched(task, TourAnnealer(task, pack_tours(task), new_state(seed))).figures.makespan == best


@pytest.mark.parametrize("objective", ["makespan", "max_tardiness"])
@pytest.mark.twin
def test_the_longest_path_is_the_cost_of_a_job_shop(objective):
    gains = 0
    for seed in range(60):
        task = Task(job_shop(random.Random(seed)), Settings(objective=objective, threads=1), Tuning())
        assert is_job_shop(task)
        search = TabuSearch(task, pack_graph(task), new_state(seed))
        assert getattr(searched(task, search).figures, objective) == search.score <= first_plan(task).score.costs[0]
        gains += search.score < first_plan(task).score.costs[0]
    assert gains > 20


@pytest.mark.parametrize(
    "more",
    [{"closed": [[3, 5]]}, {"resources": [{"name": "R", "needs": [{"stage": "S1", "during": "processing"}]}]}],
    ids=["calendar", "people"],
)
def test_a_rule_that_a_strategy_does_not_know_switches_it_off(more):
    for draw in parallel_machines, no_wait_line, job_shop:
        problem = problem_from_dict(problem_to_dict(draw(random.Random(1))) | more)
        task = Task(problem, Settings(objective="makespan"), Tuning())
        assert pack_tours(task) is None and not is_job_shop(task)


def test_tours_are_not_for_a_job_that_comes_later_or_may_wait():
    line = no_wait_line(random.Random(1))
    late = replace(line, jobs=(replace(line.jobs[0], release=5000), *line.jobs[1:]))
    patient = replace(line, stages=(replace(line.stages[0], max_wait=9000), *line.stages[1:]))
    for problem in late, patient:
        assert pack_tours(Task(problem, Settings(objective="makespan"), Tuning())) is None


@pytest.mark.twin
def test_a_plan_made_window_by_window_has_the_cost_that_the_plain_timetable_gives_it():
    checked = 0
    for number, (data, problem) in enumerate(possible_problems(120, linked=True, jobs=12)):
        task = Task(problem, Settings(threads=1), Tuning())
        start, shop = first_plan(task), task.linked
        sequence = np.array([*dict.fromkeys(shop.operations["job"][start.order])])
        ends = np.diff(shop.first_operation)[sequence].cumsum().tolist()
        annealer, timed_to = WindowAnnealer(task, new_state(number), reach=4), 0
        annealer.begin_pass(whole_jobs(shop, sequence), new_decisions(shop), task.goals[0])
        for first, end in zip([0, *ends][::2], [*ends[3:-1:2], ends[-1]], strict=False):
            annealer.open(Window(first, end, timed_to, 0, 1, 3000, 500))
            annealer.anneal(0.3, 40_000)
            annealer.follow(annealer, BEST)
            timed_to = first
        if plan := task.schedule(annealer.best):
            checked += 1
            audit(data, result_to_dict(Result(plan, Settings())))
            assert annealer.score.costs[0] == pytest.approx(float(plan.figures.weighted_tardiness), rel=1e-12)
    assert checked > 80


def test_a_rolling_search_repeats_and_keeps_every_rule(monkeypatch):
    passes, roll = [], RollingHorizon._roll
    monkeypatch.setattr(RollingHorizon, "_roll", lambda *arguments: passes.append(roll(*arguments)))
    for number, (data, problem) in enumerate(possible_problems(14, linked=True, jobs=30, stages=2, machines=2)):
        settings = Settings(objective=list(OBJECTIVES)[number % 7], threads=2, work_budget=40)
        try:
            runs = [solve_recommended(problem, settings, Watch(None, None), Tuning(window_jobs=6)) for _ in "12"]
        except ImpossibleError:
            continue
        assert runs[0].schedule == runs[1].schedule
        audit(data, result_to_dict(runs[0]))
    assert len(passes) > 10
