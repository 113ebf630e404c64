import random
from dataclasses import replace
from datetime import datetime
from itertools import pairwise

import pytest

from ffsgui.api import load
from ffsgui.files.resources import example_path
from ffsgui.model.errors import ImpossibleError, ProblemError
from ffsgui.model.feasibility import check_possible
from ffsgui.model.job import Job
from ffsgui.planning.events import RushOrder, catch_up
from ffsgui.planning.pins import pin
from ffsgui.planning.quote import quote
from ffsgui.search.settings import Settings
from ffsgui.search.warm_up import prepare, recommended_kernels
from tests.support.board import check_feasible
from tests.support.plans import CLOCK, plan
from tests.support.problems import make, possible_problems

BRIEF = Settings(work_budget=20, threads=1)


@pytest.fixture(params=[True, False], ids=["searching", "compiling"])
def searched(request, monkeypatch):
    if request.param:
        prepare(recommended_kernels)
    else:
        monkeypatch.setattr("ffsgui.planning.quote.is_ready", lambda _: False)
    return request.param


def test_the_order_passes_jobs_with_slack_but_not_one_that_is_late_already(searched):
    before = plan(make([1], [{"processing": [10], "due": due} for due in (5, 99, 99)]))
    found = quote(before, RushOrder(Job("New", (4000,))), wanted=3000, settings=BRIEF)
    assert (found.safe.date, found.wanted, found.searched) == (14_000, None, searched)
    assert [(it.date, it.delays) for it in found.earlier] == [(4000, ((0, 5000, 9000),))]


def test_a_date_that_changes_the_next_shift_says_so_and_comes_with_one_that_does_not(searched):
    """The order fits on the first machine only, so the earliest date sends the job there to the second."""
    jobs = [{"processing": [{"S1.1": 60, "S1.2": 70}], "due": 70}]
    order = RushOrder(make([2], [{"id": "New", "processing": [{"S1.1": 30}]}]).jobs[0])
    found = quote(plan(make([2], jobs, clock=CLOCK)), order, settings=BRIEF)
    offers = [(it.date, it.moved) for it in (found.safe, found.steady) if it]
    assert offers == ([(30_000, 1), (90_000, 0)] if searched else [(90_000, 0)])


def test_a_shop_that_promises_days_gets_a_day(searched):
    before = plan(make([1], [{"processing": [1200], "due": 1080 + 1440}], clock=CLOCK))
    found = quote(before, RushOrder(Job("New", (60_000,))), settings=BRIEF)
    assert before.problem.clock.moment(found.safe.date) == datetime(2027, 1, 5) and not found.earlier


@pytest.mark.parametrize("seed", range(4))
def test_every_offer_is_true_and_keeps_pins_and_running_work(searched, seed):
    rng, first = random.Random(seed), plan(load(example_path("plant")))
    before = catch_up(first, first.problem, rng.randrange(first.figures.makespan // 3)).plan
    before = pin(before, rng.sample(before.operations, 3)).plan
    like = rng.randrange(len(before.problem.jobs))
    order = RushOrder(replace(before.problem.jobs[like], id="New", done=()), like)
    found = quote(before, order, rng.randrange(before.figures.makespan), BRIEF)
    for offer in filter(None, (found.safe, found.steady, *found.earlier, found.wanted)):
        after = offer.plan
        check_feasible(after)
        assert after.problem.jobs[:-1] == before.problem.jobs and set(after.problem.fixed) == set(before.problem.fixed)
        assert after.problem.jobs[-1].due == offer.date >= after.completion[-1]
        later = {job for job, late in enumerate(before.tardiness) if after.tardiness[job] > late}
        assert later == {delay.job for delay in offer.delays}
    offers = [found.safe, *found.earlier]
    assert not found.safe.delays and len(offers) <= 4
    assert all(a.date > b.date and a.cost < b.cost for a, b in pairwise(offers))


@pytest.fixture
def unsearched(monkeypatch):
    monkeypatch.setattr("ffsgui.planning.quote.is_ready", lambda _: False)


def test_the_order_uses_slack_on_any_machine_and_at_a_later_stage(unsearched):
    """Only B can afford to wait at the first stage, and only C at the second."""
    jobs = [
        {"processing": [{"S1.1": 10}, 0], "due": 10},
        {"processing": [{"S1.2": 10}, 0], "due": 12},
        {"processing": [0, 10], "due": 15},
    ]
    found = quote(plan(make([2, 1], jobs)), RushOrder(Job("New", (2000, 3000))), settings=BRIEF)
    assert found.safe.date == 5000 and not found.safe.delays


@pytest.mark.parametrize("linked", [False, True])
def test_any_shop_gets_a_true_date(unsearched, linked):
    answered = refused = 0
    for _, problem in possible_problems(80, linked):
        try:
            before = plan(problem)
            order = RushOrder(replace(problem.jobs[0], id="New", done=(), after=()), 0)
            check_possible(order.applied_to(problem))
        except ProblemError:
            continue
        try:
            safe = quote(before, order, settings=BRIEF).safe
        except ImpossibleError:
            refused += 1
            continue
        check_feasible(safe.plan)
        assert all(new <= old for old, new in zip(before.tardiness, safe.plan.tardiness, strict=False))
        answered += 1
    assert answered > 50 and refused <= answered / 20
