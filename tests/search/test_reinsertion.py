import random

import numpy as np
import pytest

from ffsgui import Settings
from ffsgui.model.decoder import decode
from ffsgui.model.timetable import timetable
from ffsgui.search.auto.task import Task
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.kernels.compiling import kernel
from ffsgui.search.kernels.reinsertion import IN_BLOCK, new_reinsertion, price_places
from ffsgui.search.packing import ORDER, POSITION, SLOT_OF, in_units
from tests.support.problems import possible_problems


@kernel
def price(shop, goal, space, layout, arrive, block, after, low, end):
    return price_places(shop, goal, space, layout, arrive, block, after, low, end)


def moved(queues, block, anchor, after, stages):
    result = [[list(queue) for queue in stage] for stage in queues]
    for stage in stages:
        result[stage] = [[job for job in queue if job not in block] for queue in result[stage]]
        queue = next(queue for queue in result[stage] if anchor in queue)
        queue[queue.index(anchor) + after : queue.index(anchor) + after] = block
    return tuple(tuple(map(tuple, stage)) for stage in result)


@pytest.mark.twin
def test_each_lane_prices_its_place_as_the_timetable_does():
    rng, lanes_checked = random.Random(1), 0
    for _, problem in possible_problems(120, jobs=14, stages=4, rules=False):
        task, jobs, stages = Task(problem, Settings(), Tuning()), len(problem.jobs), len(problem.stages)
        schedule = decode(problem, rng.sample(range(jobs), jobs), arrival_order=True)
        layout, arrive = np.zeros((stages, 3, jobs), np.uint16), np.tile(task.shop.release, (stages + 1, 1))
        for stage in range(stages):
            for position, operation in enumerate(
                sorted((route[stage] for route in schedule.routes), key=lambda it: it.start)
            ):
                layout[stage, ORDER, position] = operation.job
                layout[stage, [POSITION, SLOT_OF], operation.job] = position, operation.machine
                arrive[stage + 1, operation.job] = (operation.end + problem.stages[stage].transfer) // task.shop.unit
        block = rng.sample(range(jobs), min(jobs, rng.randint(1, 3)))
        anchors = [job for job in range(jobs) if job not in block and rng.random() < 0.7]
        low, after = rng.randrange(stages), rng.random() < 0.5
        end, space = rng.randint(low + 1, stages), new_reinsertion(task.shop)
        space.lane_of[block], space.lane_of[anchors] = IN_BLOCK, range(len(anchors))

        price(task.shop, task.goals[0], space, layout, arrive, np.array(block, np.uint16), after, low, end)

        for lane, anchor in enumerate(anchors):
            figures = timetable(problem, moved(schedule.queues, block, anchor, after, range(low, end))).figures
            rise = figures.value("weighted_tardiness") - schedule.figures.value("weighted_tardiness")
            assert in_units(task.unit, task.goals[0], float(space.rises[lane])) == pytest.approx(float(rise), abs=1e-3)
            lanes_checked += 1
    assert lanes_checked > 300
