import numpy as np

from ffsgui import Settings
from ffsgui.model.timetable import timetable
from ffsgui.search.auto.fixed_starts import bridges, plans_by_deadline
from ffsgui.search.auto.task import Task
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.packing import unpack_queues
from tests.support.problems import make


def first_plan(problem):
    task = Task(problem, Settings(), Tuning())
    return task.shop, next(plans_by_deadline(task, np.random.default_rng(1)))


def fixed(job, stage, start):
    return {"job": job, "stage": stage, "machine": 1, "start": start}


def test_each_stage_serves_the_job_whose_fixed_operation_is_nearest():
    # A must lead at S1 to reach S2, and B must lead at S3 to reach S4. No one sequence does both.
    jobs = [{"processing": [2, 2, 9, 1]}, {"processing": [2, 1, 1, 1]}]
    problem = make([1, 1, 1, 1], jobs, fixed=[fixed("A", "S2", 2), fixed("B", "S4", 6)])
    shop, plan = first_plan(problem)
    schedule = timetable(problem, unpack_queues(problem, shop, plan.order, plan.slot))
    assert [schedule.queues[stage] for stage in (0, 2)] == [((0, 1),), ((1, 0),)]


def test_a_job_of_the_same_family_sets_the_machine_up_for_a_fixed_operation():
    paint = {
        "machines": [{"name": "Booth", "starts_with": "red"}],
        "setup": {"families": ["red", "blue"], "times": [[0, 5], [5, 0]]},
        "anticipatory": False,
    }
    jobs = [
        {"processing": [1], "family": "blue", "release": 10},
        {"processing": [1], "family": "red"},
        {"processing": [4], "family": "blue"},
        {"processing": [6], "family": "blue"},  # too long to end by 10
    ]
    shop, plan = first_plan(make([paint], jobs, fixed=[fixed("A", "S1", 10)]))
    assert list(bridges(shop, plan.arrive)) == [(0, 2, 0)]
