import random
from dataclasses import replace

import numpy as np
import pytest

from ffsgui import Settings, problem_from_dict, result_to_dict, solve
from ffsgui.model.decoder import decode
from ffsgui.model.timetable import timetable
from ffsgui.search.auto.beam_search import BeamSearch, GuideSettings
from ffsgui.search.auto.line_model import LineModel
from ffsgui.search.auto.task import Task
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.kernels.compiling import kernel
from ffsgui.search.kernels.shortlist import enter, new_shortlist, prune, restart
from ffsgui.search.packing import in_units, unpack_queues
from ffsgui.search.solve import solve_recommended
from ffsgui.search.watch import Watch
from tests.support.audit import audit
from tests.support.problems import DAYS, possible_problems


def plant(jobs):
    """Two shifts, a slow machine on one of them, families, and due dates at the ends of the days."""
    rng, families = random.Random(1), list("abcde")
    day_shift = [{"days": DAYS[:5], "from": "06:00", "to": "14:00"}]
    stages = [
        {
            "name": name,
            "machines": [{"name": f"{name}1"}, {"name": f"{name}2", "time_factor": 1.5, "shifts": day_shift}],
            "setup": {
                "families": families,
                "times": [[rng.randint(10, 60) * (a != b) for a in families] for b in families],
            },
        }
        for name in "XYZ"
    ]
    orders = [
        {"id": f"J{number}", "processing": [rng.randint(20, 120) for _ in stages], "family": rng.choice(families)}
        | {"due": 960 + 1440 * rng.randrange(jobs // 14), "weight": rng.randint(1, 3)}
        for number in range(jobs)
    ]
    clock = {"start": "2027-01-04T06:00", "unit": "minutes"}
    return {"stages": stages, "jobs": orders, "clock": clock, "shifts": [day_shift[0] | {"to": "22:00"}]}


def beam_plan(problem, horizon, width):
    """The grid's step, the cost on the grid, and the exact timetable."""
    task = Task(problem, Settings(), Tuning())
    model = LineModel(task, horizon // task.shop.unit)
    search = BeamSearch(model)
    list(search.run(model.job_costs(0), GuideSettings(), np.ones(len(problem.stages)), width))
    sequence, slot = search.plan
    assert sorted(sequence) == list(range(len(problem.jobs)))
    queues = unpack_queues(problem, task.shop, np.tile(sequence, (len(problem.stages), 1)), slot)
    return model.shop.step, in_units(task.unit, task.goals[0], search.cost), timetable(problem, queues)


@pytest.mark.twin
@pytest.mark.twin
def test_the_grid_times_a_plan_as_the_timetable_does():
    compared = 0
    for _, drawn in possible_problems(120, jobs=40, stages=4):
        # The grid counts lateness from now, and looks only one opening ahead for work that may not pause.
        jobs = tuple(
            replace(job, due=max(job.due, drawn.now) if route and job.due is not None else None)
            for job, route in zip(drawn.jobs, drawn.routes, strict=True)
        )
        stages = tuple(replace(stage, pausable=True) for stage in drawn.stages)
        problem = replace(drawn, fixed=(), jobs=jobs, stages=stages)
        horizon = problem.now + 3 * decode(problem, range(len(problem.jobs))).figures.makespan + 500_000
        step, cost, schedule = beam_plan(problem, horizon, width=1 + compared % 9)
        if step == 1:
            assert cost == pytest.approx(float(schedule.figures.value("weighted_tardiness")))
            compared += 1
    assert compared > 60


@pytest.mark.twin
def test_work_that_may_not_pause_waits_for_the_next_opening_on_the_grid_too():
    data = plant(42)
    data["stages"][1] |= {"pausable": False, "transfer": 100}
    _, cost, schedule = beam_plan(problem_from_dict(data), 30_000_000, width=8)
    assert cost == float(schedule.figures.value("weighted_tardiness")) > 0


@pytest.mark.twin
@pytest.mark.twin
def test_past_the_horizon_a_job_still_keeps_to_the_machines_that_may_do_it():
    data = plant(42)
    data["stages"][0]["machines"][0]["excludes"] = ["a", "b"]
    *_, schedule = beam_plan(problem_from_dict(data), 100_000, width=3)
    assert not any(data["jobs"][job]["family"] in "ab" for job in schedule.queues[0][0])


@kernel
def shortlisted(shortlist, scores, keys, width):
    restart(shortlist)
    for index in range(len(scores)):
        enter(shortlist, scores[index], keys[index])
    prune(shortlist, width)


@pytest.mark.twin
def test_the_shortlist_keeps_the_lowest_score_of_each_key_and_the_lowest_of_those():
    rng, shortlist = np.random.default_rng(1), new_shortlist(16, 1)
    scores, keys = rng.random(60), 1024 * rng.integers(45, size=60)
    least = {key: scores[keys == key].min() for key in keys}
    shortlisted(shortlist, scores, keys, 16)
    count = shortlist.state["count"][0]
    assert 15 <= count <= 16
    assert sorted(shortlist.scores[:count]) == sorted(least.values())[:count]


def test_on_a_plant_beams_beat_annealing_and_the_seed_hardly_matters():
    data, settings = plant(70), Settings(threads=1, work_budget=200)
    problem = problem_from_dict(data)
    results = [solve(problem, replace(settings, seed=seed)) for seed in (1, 2, 3)]
    audit(data, result_to_dict(results[0]))
    costs = [result.schedule.figures.weighted_tardiness for result in results]
    annealed = solve_recommended(problem, settings, Watch(None, None), Tuning(beam_share=0))
    assert max(costs) <= 1.05 * min(costs)
    assert max(costs) < 0.9 * annealed.schedule.figures.weighted_tardiness
