import random
import re
from dataclasses import replace

import pytest

from ffsgui.model.errors import ProblemError
from ffsgui.model.job import FixedOperation
from ffsgui.search.scorer import Scorer
from ffsgui.study.lesson.chromosomes import chromosome_text, parse_chromosome
from ffsgui.study.lesson.decoding import record_decoding
from tests.support.problems import make, possible_problems


def named(*names):
    return make([1], [{"id": name, "processing": [1]} for name in names])


@pytest.mark.parametrize("arrival_order", [False, True])
def test_the_steps_build_the_plan_that_the_gas_kernel_scores(arrival_order):
    for seed, (_, problem) in enumerate(possible_problems(40)):
        genes = tuple(random.Random(seed).sample(range(len(problem.jobs)), len(problem.jobs)))
        decoding = record_decoding(problem, genes, arrival_order)
        assert decoding.schedule == Scorer(problem, "makespan", arrival_order).schedule(genes)
        assert bool(decoding.fault) == (decoding.schedule is None)
        for step, (offers, chosen) in enumerate(decoding.choices, 1):
            assert chosen.end == min(offer.end for offer in offers if offer)
            placed = decoding.plan_at(step).operations
            free = [it for it in placed if (it.job, it.stage) not in problem.fixed_at]
            assert set(free) == {it for _, it in decoding.choices[:step] if (it.job, it.stage) not in problem.fixed_at}
            assert problem.jobs[chosen.job].id in decoding.caption(step)


@pytest.mark.parametrize(
    ("release", "words"), [(0, "waits for a setup of 3"), (2, "begins before"), (3, "done before")]
)
def test_the_caption_tells_when_the_setup_runs(release, words):
    stage = {"setup": {"initial": [3], "times": [[0]]}}
    problem = make([stage], [{"processing": [4], "release": release, "due": 5}])
    caption = record_decoding(problem, (0,)).caption(1)
    assert words in caption and "it is 2 late" in caption


def test_a_pinned_operation_stands_from_the_start_and_an_order_that_misses_it_says_what_to_do():
    jobs = [{"id": name, "processing": [3, 1]} for name in "AB"]
    problem = replace(make([1, 1], jobs), fixed=(FixedOperation(job=1, stage=1, machine=0, start=4000),))
    assert [(it.job, it.stage) for it in record_decoding(problem, (1, 0)).plan_at(0).operations] == [(1, 1)]
    missed = record_decoding(problem, (0, 1))
    assert re.search("Job 'B' does not reach.*unpin work", missed.caption(missed.last_step))


@pytest.mark.parametrize("text", ["B A C", "b, a, c", "B-A-C", "BAC", " [B;A;C] ", "B\tA\nC"])
def test_a_chromosome_can_be_typed_in_many_ways(text):
    assert parse_chromosome(named("A", "B", "C"), text) == (1, 0, 2)


def test_numbers_stand_for_numbered_jobs():
    assert parse_chromosome(named("Order 1", "Order 2", "Order 10"), "10 1 2") == (2, 0, 1)


@pytest.mark.parametrize(
    "names", [("a", "A"), ("a b", "a", "b"), ("x, y", 'say "z"', "<b>{0}", "WO-1"), ("1", "2", "12")]
)
def test_any_names_are_read_back(names):
    problem, genes = named(*names), tuple(reversed(range(len(names))))
    assert parse_chromosome(problem, chromosome_text(problem, genes)) == genes


@pytest.mark.parametrize(
    ("text", "reason"),
    [("A B X", "unknown.*'X'"), ("a b B", "repeats.*'B'"), ("C", "out.*'A', 'B'"), ("", "leaves out")],
)
def test_a_wrong_chromosome_is_refused_with_the_jobs_at_fault(text, reason):
    with pytest.raises(ProblemError, match=reason):
        parse_chromosome(named("A", "B", "C"), text)
