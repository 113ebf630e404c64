"""Every kernel equals the plain timetable, which an independent check accepts."""

import math
import random

import numpy as np
import pytest

from ffsgui import Settings, evaluate, result_to_dict
from ffsgui.model.decoder import decode
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.figures import OBJECTIVES
from ffsgui.search.auto.annealers import QueueAnnealer
from ffsgui.search.auto.construction import usual_decoders
from ffsgui.search.auto.task import Task
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.kernels.rng import new_state
from ffsgui.search.packing import in_units
from ffsgui.search.scorer import Scorer
from tests.support.audit import audit
from tests.support.problems import make, possible_problems


def shuffled(problem, count):
    rng, jobs = random.Random(1), len(problem.jobs)
    return np.array([rng.sample(range(jobs), jobs) for _ in range(count)], np.uint16)


@pytest.mark.parametrize("rules", [True, False])
@pytest.mark.parametrize("later_stages", ["same", "arrival"])
@pytest.mark.twin
def test_compiled_decoders_equal_the_plain_one(rules, later_stages):
    feasible = 0
    for number, (data, problem) in enumerate(possible_problems(250, jobs=8, rules=rules)):
        objective = list(OBJECTIVES)[number % len(OBJECTIVES)]
        scorer, rows = Scorer(problem, objective, later_stages == "arrival"), shuffled(problem, 3)
        assert rules or objective == "total_setup" or scorer.lanes
        for row, cost in zip(rows, scorer.in_units(scorer.costs(rows)), strict=True):
            try:
                result = evaluate(problem, [problem.jobs[job].id for job in row], later_stages=later_stages)
            except ImpossibleError:
                assert cost == math.inf
                continue
            feasible += 1
            assert cost == pytest.approx(float(result.schedule.figures.value(objective)), rel=1e-12)
            assert scorer.schedule(row) == result.schedule
        if cost < math.inf:
            audit(data, result_to_dict(result))
    assert feasible > 600


@pytest.mark.twin
def test_lanes_equal_the_scalar_kernel_under_every_way_of_choosing_machines():
    for _, problem in possible_problems(40, jobs=20, rules=False):
        in_lanes, scalar = (Scorer(problem, "weighted_flow_time", False) for _ in range(2))
        scalar.lanes, rows = None, shuffled(problem, 70)
        for in_lanes.decoder in usual_decoders(scalar.shop):
            scalar.decoder = in_lanes.decoder
            assert in_lanes.costs(rows).tolist() == scalar.costs(rows).tolist()


def test_times_beyond_32_bits_leave_the_lanes():
    problem = make([1], [{"processing": [2**31 + job], "due": 0} for job in range(3)])
    scorer = Scorer(problem, "total_tardiness", False)
    assert scorer.lanes is None
    assert scorer.in_units(scorer.costs(shuffled(problem, 1)))[0] == decode(
        problem, shuffled(problem, 1)[0].tolist()
    ).figures.value("total_tardiness")


@pytest.mark.parametrize("rules", [True, False])
@pytest.mark.twin
def test_the_queue_annealer_prices_its_plans_as_the_timetable_does(rules):
    checked = 0
    for number, (_, problem) in enumerate(possible_problems(150, jobs=45 if not rules else 9, rules=rules)):
        names = list(OBJECTIVES)[number % 7], list(OBJECTIVES)[number // 7 % 7]
        task = Task(problem, Settings(objective=names[0], tie_break=names[1]), Tuning())
        scorer = Scorer(problem, names[0], False)
        scorer.lanes = None
        scorer.costs(shuffled(problem, 1))
        annealer = QueueAnnealer(task, new_state(number))
        annealer.begin(scorer.decoding.order, scorer.decoding.slot)
        annealer.anneal(0.3, 300_000)
        if schedule := task.schedule(annealer.best):
            checked += 1
            for name, goal, cost in zip(names, task.goals, annealer.score.costs, strict=False):
                assert in_units(task.unit, goal, cost) == pytest.approx(float(schedule.figures.value(name)), rel=1e-12)
    assert checked > 130
