from dataclasses import replace

import pytest

from ffsgui.model.edits.clock import remove_clock, set_clock
from ffsgui.model.edits.jobs import replace_jobs, update_jobs, with_processing
from ffsgui.model.edits.machines import set_machine_count
from ffsgui.model.edits.stages import replace_shop, update_stages
from ffsgui.model.job import Job
from ffsgui.model.product import Product, Speed
from ffsgui.model.speeds import is_derived, is_typed_over
from tests.support.plans import CLOCK
from tests.support.problems import make


def per_hour(quantity, **keys):
    return {"quantity": quantity, "time": 1, "unit": "hours"} | keys


def shop(**order):
    presses = [{"speeds": [per_hour(3000)]}, {"speeds": [per_hour(1500), {"product": "Cap", "time": 0}]}]
    gluing = {"speeds": [{"product": "Box", "quantity": 1, "time": 2.5, "unit": "seconds"}], "visited_if": "Glue?"}
    drying = {"speeds": [{"time": 45}]}
    products = [{"name": "Box", "family": "brown"}, {"name": "Cap", "family": "white"}]
    problem = make([{"machines": presses}, gluing, drying], [], clock=CLOCK, products=products)
    return replace_jobs(problem, [Job("A", (0, 0, 0), **{"product": "Box", "quantity": 600} | order)], [None])


def edited(problem, **changes):
    return update_jobs(problem, {0: replace(problem.jobs[0], **changes)})


def all_derived(problem):
    return all(is_derived(problem, problem.jobs[0], stage) for stage in range(3))


def test_an_order_gets_its_route_times_and_family():
    (box,), (cap,) = shop().jobs, shop(product="Cap").jobs
    assert (box.processing, box.family) == (((12_000, 24_000), 25_000, 45_000), "brown")
    assert (cap.processing, cap.family) == (((12_000, 0), 0, 45_000), "white")
    assert edited(shop(), product="Cap").jobs == (cap,)


@pytest.mark.parametrize(("answer", "time"), [("yes", 25_000), ("Sí", 25_000), ("x", 25_000), ("No", 0), ("", 0)])
def test_a_yes_or_no_column_says_who_visits(answer, time):
    assert edited(shop(), details=(("Glue?", answer),)).jobs[0].processing[1] == time


def test_times_follow_the_quantity_and_the_speed_unless_typed():
    typed = update_jobs(shop(), {0: with_processing(shop().jobs[0], 1, 7000)})
    doubled = edited(typed, quantity=1200)
    assert doubled.jobs[0].processing == ((24_000, 48_000), 7000, 45_000)
    assert [is_typed_over(doubled, doubled.jobs[0], stage) for stage in range(3)] == [False, True, False]
    slower = {stage: replace(doubled.stages[stage], speeds=(Speed(time=50),)) for stage in (1, 2)}
    assert update_stages(doubled, slower).jobs[0].processing[1:] == (7000, 50_000)


def test_a_family_follows_its_product_unless_typed():
    products = [Product("Box", family="grey")]
    for problem, family in ((shop(), "grey"), (edited(shop(), family="gold"), "gold")):
        assert replace_shop(problem, problem.stages, products).jobs[0].family == family


def test_derived_times_stay_derived_through_changes_of_unit_and_machines():
    problem = shop(quantity=601)
    hours = replace(problem.clock, unit="hours")
    assert set_clock(set_clock(problem, hours), problem.clock).jobs == problem.jobs
    changed = set_clock(problem, hours, keep_durations=False), remove_clock(problem), set_machine_count(problem, 0, 3)
    assert all(map(all_derived, (set_clock(problem, hours), *changed)))
