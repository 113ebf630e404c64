import random
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest

from ffsgui import Settings, problem_from_dict, result_to_dict, solve
from ffsgui.model.timetable import timetable
from ffsgui.search.auto.flow_shop import IteratedGreedy, pack_flow_shop
from ffsgui.search.auto.single_machine import BlockSearch, pack_machine
from ffsgui.search.auto.strategies import FlowShopStrategy, SingleMachineStrategy, staged_strategy
from ffsgui.search.auto.task import Task
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.auto.two_ended_search import TwoEndedSearch
from ffsgui.search.kernels.compiling import kernel
from ffsgui.search.kernels.rng import new_state
from ffsgui.search.kernels.taillard import CUTS, NOISE, PLACE, PRICE, new_insertion, price_insertions
from ffsgui.search.kernels.vectors import LANES
from ffsgui.search.packing import in_units
from tests.support.audit import audit
from tests.support.problems import make, random_data


def flow_shop(seed, jobs, stages, setups=True, releases=True):
    rng = random.Random(seed)

    def setup():
        return {"setup": {"times": [rng.choices(range(20), k=jobs) for _ in range(jobs)], "initial": [3] * jobs}}

    shop = [{"transfer": rng.choice([0, 4])} | (setup() if setups else {}) for _ in range(stages)]
    orders = [
        {"id": f"J{job}", "processing": rng.choices(range(1, 30), k=stages), "due": rng.randrange(10 * jobs)}
        | {"weight": rng.randrange(4), "release": rng.choice([0, 0, 25]) * releases}
        for job in range(jobs)
    ]
    return make(shop, orders, now=2)


def task_for(problem, objective):
    return Task(problem, Settings(objective=objective), Tuning())


def value(problem, objective, orders):
    return float(timetable(problem, tuple((tuple(map(int, order)),) for order in orders)).figures.value(objective))


@kernel
def price(shop, orders, batch, passing, space, rng_state):
    price_insertions(shop, orders, shop.jobs, batch, passing, space, rng_state)


@pytest.mark.parametrize("passing", [False, True])
@pytest.mark.twin
@pytest.mark.twin
def test_each_lane_prices_the_best_place_of_its_job_as_the_timetable_does(passing):
    for seed, jobs, stages in [(1, 5, 4), (2, 6, 3), (3, 7, 2), (4, 34, 2)]:
        problem = flow_shop(seed, jobs, stages, setups=seed != 2, releases=False)
        shop, space = pack_flow_shop(task_for(problem, "makespan")), new_insertion(stages, jobs)
        order, batch = random.Random(seed).sample(range(jobs), jobs), jobs // LANES
        price(shop, np.array([order] * stages, np.uint16), batch, passing, space, new_state(1))
        transfers = sum(stage.transfer for stage in problem.stages[:-1]) // 1000
        for lane, job in enumerate(range(batch * LANES, jobs)):
            rest = [other for other in order if other != job]
            costs = {}
            for at, anchor in enumerate([*rest, jobs]):
                cuts = [(side, cut) for side in (0, 1) for cut in range(1, stages) if passing and anchor < jobs]
                for side, cut in [(0, stages), *cuts]:
                    places = [at + (side ^ (stage >= cut)) for stage in range(stages)]
                    orders = [[*rest[:place], job, *rest[place:]] for place in places]
                    costs[(2 * anchor + side) * CUTS + cut] = value(problem, "makespan", orders)
            assert space.best[PRICE, lane] // NOISE + transfers == costs[space.best[PLACE, lane]] == min(costs.values())


@pytest.mark.parametrize("objective", ["makespan", "max_tardiness"])
@pytest.mark.twin
@pytest.mark.twin
def test_greedy_and_beam_find_the_best_single_order_and_passing_is_no_worse(objective):
    for seed in range(6):
        problem = flow_shop(seed, 5, 4, setups=seed % 2, releases=seed % 2)
        task, optimum = (
            task_for(problem, objective),
            min(value(problem, objective, [it] * 4) for it in permutations(range(5))),
        )
        greedy = IteratedGreedy(task, pack_flow_shop(task), new_state(1))
        greedy.begin(np.arange(5), False)
        greedy.anneal(0.2, 200_000)
        assert value(problem, objective, greedy.decoded()[0]) == optimum
        offset = optimum - greedy.score
        greedy.begin(greedy.decoded()[0], True)
        greedy.anneal(0.2, 200_000)
        assert value(problem, objective, greedy.decoded()[0]) == greedy.score + offset <= optimum
        if not seed % 2 and objective == "makespan":
            beam = TwoEndedSearch(pack_flow_shop(task), np.random.default_rng(1))
            for _ in range(9):
                beam.anneal(1, 0)
            assert value(problem, objective, beam.decoded()[0]) == optimum


@pytest.mark.parametrize("objective", ["weighted_tardiness", "weighted_flow_time", "makespan"])
@pytest.mark.twin
@pytest.mark.twin
def test_block_exchanges_find_the_optimum_of_one_machine_and_know_its_cost(objective):
    for seed in range(5):
        problem = flow_shop(seed, 3 + seed % 4, 1, releases=False)
        task, jobs = task_for(problem, objective), range(len(problem.jobs))
        search = BlockSearch(pack_machine(task), new_state(1))
        search.begin(np.array(jobs))
        search.anneal(1, 200_000)
        optimum = min(value(problem, objective, [order]) for order in permutations(jobs))
        assert value(problem, objective, search.decoded()[0]) == optimum
        assert in_units(task.unit, task.goals[0], search.score) + 2 * (objective == "makespan") == optimum


def test_a_strategy_is_off_for_any_rule_that_it_does_not_know():
    def chosen(problem, objective):
        return type(staged_strategy(task_for(problem, objective), [None], None))

    line, machine = flow_shop(1, 8, 3), flow_shop(1, 8, 1, releases=False)
    assert (chosen(line, "makespan"), chosen(machine, "total_tardiness")) == (FlowShopStrategy, SingleMachineStrategy)
    waiting = replace(line, stages=tuple(replace(stage, anticipatory=False) for stage in line.stages))
    others = [
        (waiting, "makespan"),
        (line, "total_tardiness"),
        (machine, "late_jobs"),
        (flow_shop(1, 8, 1), "makespan"),
    ]
    assert {chosen(*other) for other in others} == {type(None)}


def test_whole_searches_of_random_flow_shops_pass_the_audit():
    for seed in range(40):
        data = random_data(seed, jobs=40, machines=1, rules=False)
        objective = ["makespan", "max_tardiness", "weighted_tardiness", "total_setup"][seed % 4]
        result = solve(problem_from_dict(data), Settings(objective=objective, threads=2, work_budget=6))
        audit(data, result_to_dict(result))
