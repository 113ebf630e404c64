import random
from collections import Counter
from contextlib import suppress
from itertools import pairwise

import pytest

from ffsgui.insight.chain import holding_chain
from ffsgui.insight.empty_shop import in_empty_shop
from ffsgui.insight.load import load_period, machine_loads, resource_loads
from ffsgui.insight.time_spent import Cause, time_spent
from ffsgui.insight.why_late import durations_that_add_up, explain
from ffsgui.model.decoder import decode
from ffsgui.model.errors import ImpossibleError
from tests.support.problems import make, possible_problems

CLOCK = {"start": "2027-01-04T06:00", "unit": "minutes"}


def random_plans(count, linked):
    found, rng = [], random.Random(1)
    for _, problem in possible_problems(count, linked):
        with suppress(ImpossibleError):
            found.append(decode(problem, rng.sample(range(len(problem.jobs)), len(problem.jobs)), rng.random() < 0.5))
    assert len(found) > count * 2 / 3
    return found


@pytest.fixture(scope="module")
def plain_plans():
    return random_plans(300, linked=False)


@pytest.fixture(scope="module")
def plans(plain_plans):
    return plain_plans + random_plans(300, linked=True)


def plan(stages, jobs, **keys):
    return decode(make(stages, jobs, **keys), range(len(jobs)))


def lines(schedule, job):
    return [(line.text, line.ticks / 1000) for step in explain(schedule, job).steps for line in step.lines]


def test_the_parts_add_up_to_the_completion_time_under_every_rule(plans):
    seen = Counter()
    for schedule in plans:
        for job, completion in enumerate(schedule.completion):
            parts = [part for visit in time_spent(schedule, job) for part in visit.parts]
            assert all(part.ticks > 0 for part in parts)
            assert all(sum(ticks for _, ticks in part.others) <= part.ticks for part in parts)
            in_full = (part for part in parts if part.others and part.cause is not Cause.IN_USE)
            assert all(sum(ticks for _, ticks in part.others) == part.ticks for part in in_full)
            explanation = explain(schedule, job)
            assert sum(line.ticks for step in explanation.steps for line in step.lines) == completion
            assert sum(explanation.totals.values()) == completion
            seen.update(part.cause for part in parts)
    assert set(seen) | {Cause.SLACK} == set(Cause)


def test_each_cause_is_named_only_where_the_rules_allow_it(plain_plans):
    for schedule in plain_plans:
        problem = schedule.problem
        for visit in (it for job in range(len(problem.jobs)) for it in time_spent(schedule, job) if it.operation):
            own, spent = visit.operation, Counter({part.cause: part.ticks for part in visit.parts})
            rules = problem.stages[own.stage]
            assert spent[Cause.PROCESSING] == problem.times_on(own.job, own.stage)[own.machine]
            assert spent[Cause.SETUP] <= own.setup and (rules.anticipatory or spent[Cause.SETUP] == own.setup)
            assert not (spent[Cause.NO_FIT] and rules.pausable)
            assert not (spent[Cause.CLOSED] and problem.hours[own.stage][own.machine].always_open)
            assert spent[Cause.BEFORE_NOW] <= problem.now
            queue = schedule.queues[own.stage][own.machine]
            assert {job for part in visit.parts for job, _ in part.others} <= set(queue[: queue.index(own.job)])


def test_the_chain_is_unbroken_and_no_job_ends_sooner_than_in_an_empty_shop(plans):
    for schedule in plans:
        for job, route in enumerate(schedule.routes):
            chain, ends = holding_chain(schedule, job), in_empty_shop(schedule, job)
            assert chain[-1:] == route[-1:]
            for earlier, later in pairwise(() if schedule.problem.is_linked else chain):
                assert earlier.end <= later.start
                assert earlier.job == later.job or (earlier.stage, earlier.machine) == (later.stage, later.machine)
            assert ends.without_setups <= min(ends) <= max(ends) <= schedule.completion[job]


def test_a_machines_load_adds_up_to_the_length_of_the_plan(plans):
    for schedule in plans:
        (start, end), loads = load_period(schedule), machine_loads(schedule)
        for load in (*loads, *resource_loads(schedule)):
            times = load.work, load.setup, load.idle, load.closed
            assert min(times) >= 0 and sum(times) == end - start
        assert sum(load.setup for load in loads) == schedule.figures.total_setup
        work = (schedule.problem.times_on(it.job, it.stage)[it.machine] for it in schedule.operations)
        assert sum(load.work for load in loads) == sum(work)


def test_a_late_job_reads_in_plain_words():
    cut = {"name": "Cut", "transfer": 2, "setup": {"times": [[0, 3], [3, 0]]}}
    paint = {"name": "Paint", "machines": [{"name": "Booth", "closed": [[16, 20]]}]}
    schedule = plan([cut, paint], [{"processing": [5, 1]}, {"processing": [4, 6], "release": 1, "due": 20}])
    assert lines(schedule, 1) == [
        ("Not released yet", 1),
        ("Waits behind A", 4),
        ("Setup for this job", 3),
        ("Being processed", 4),
        ("On its way from the stage before", 2),
        ("Being processed", 6),
        ("Paused while the machine is closed", 4),
    ]
    explanation = explain(schedule, 1)
    assert explanation.verdict == "B is 4 late.\nIt ends at 24 and is due at 20."
    assert explanation.findings == (
        "In an empty shop it would be on time, ending at 13.",
        "Other jobs delay it most at Cut 1: 4.",
    )
    assert [(it.job, it.stage) for it in explanation.chain] == [(0, 0), (1, 0), (1, 1)]


def test_the_chain_follows_the_job_that_the_machine_was_kept_free_for():
    schedule = plan([2, 1], [{"processing": [9, 2]}, {"processing": [1, 2]}])
    assert ("Waits while the machine is kept free for A", 8) in lines(schedule, 1)
    assert [(it.job, it.stage) for it in holding_chain(schedule, 1)] == [(0, 0), (0, 1), (1, 1)]


def test_a_long_wait_that_makes_no_difference_is_not_blamed():
    schedule = plan([1, 1], [{"processing": [9, 3]}, {"processing": [1, 1]}])
    expected = "It waits longest at S1.1 (9), but the queue at S2.1 decides when it ends."
    assert explain(schedule, 1).findings == (expected,)


@pytest.mark.parametrize(
    ("stage", "keys", "finding"),
    [
        ({}, {"now": 4}, "It would be late even in an empty shop: no plan can end it before 9."),
        ({"closed": [[2, 9]]}, {}, "It would be late even in an empty shop: no plan can end it before 12."),
        ({"setup": {"times": [[0]], "initial": [4]}}, {}, "with its setups it would end at 9."),
        ({}, {"fixed": [{"job": "A", "stage": "S1", "machine": 1, "start": 7}]}, "Where it is pinned, it cannot end"),
    ],
)
def test_it_says_when_no_other_job_is_to_blame(stage, keys, finding):
    assert finding in explain(plan([stage], [{"processing": [5], "due": 8}], **keys), 0).findings[0]


def test_a_long_queue_names_its_longest_jobs():
    schedule = plan([1], [{"processing": [time]} for time in (1, 9, 2, 8, 7, 1)])
    assert lines(schedule, 5)[0] == ("Waits behind B, D, E and 2 more", 27)


def test_rounded_times_still_add_up():
    problem = make([1], [{"processing": [1]}], clock=CLOCK)
    assert durations_that_add_up(problem, [1010] * 3) == ["1 min 1 s", "1 min", "1 min 1 s"]


def test_closed_time_before_the_start_is_told_before_the_work():
    schedule = plan([{"name": "Cut", "machines": [{"closed": [[0, 7]]}]}], [{"processing": [5]}])
    assert lines(schedule, 0) == [("The machine is closed", 7), ("Being processed", 5)]
