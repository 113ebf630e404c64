import math
import random

import pytest

from ffsgui import Settings, solve
from ffsgui.search.atcs import ApparentTardinessCost, AtcsParameters
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.packing import pack_shop
from ffsgui.search.rules import rule_sequence
from ffsgui.search.solve import solve_recommended
from ffsgui.search.watch import Watch
from tests.support.problems import make, possible_problems


def ids(problem, sequence):
    return "".join(problem.jobs[job].id for job in sequence)


def textbook_atcs(jobs, setups):
    """The index of Lee, Bhaskaran and Pinedo for one machine, with look-aheads 2 and 0.5."""
    mean_time = sum(job["processing"][0] for job in jobs) / len(jobs)
    mean_setup = sum(map(sum, setups)) / len(jobs) ** 2
    sequence, time = [], 0

    def setup(job):
        return setups[sequence[-1]][job] if sequence else 0

    def index(job):
        (work,), due, weight = (jobs[job][key] for key in ("processing", "due", "weight"))
        return weight / work * math.exp(-max(0, due - work - time) / (2 * mean_time) - setup(job) / (0.5 * mean_setup))

    while waiting := [job for job in range(len(jobs)) if job not in sequence]:
        job = max(waiting, key=index)
        time += setup(job) + jobs[job]["processing"][0]
        sequence.append(job)
    return tuple(sequence)


@pytest.mark.parametrize("seed", range(5))
def test_on_one_machine_it_is_the_textbooks_rule(seed):
    rng = random.Random(seed)
    jobs = [
        {"processing": [rng.randint(5, 99)], "due": rng.randint(0, 900), "weight": rng.randint(1, 9)} for _ in range(20)
    ]
    setups = [[rng.randint(0, 40) for _ in jobs] for _ in jobs]
    assert rule_sequence(make([{"setup": {"times": setups}}], jobs), "atcs") == textbook_atcs(jobs, setups)


def test_atcs_keeps_a_family_together_unless_a_job_is_much_more_urgent():
    stage = {"setup": {"families": ["x", "y"], "times": [[0, 4], [4, 0]]}}

    def order(last_due):
        jobs = [
            {"processing": [5], "family": family, "due": due} for family, due in (("x", 0), ("y", 20), ("x", last_due))
        ]
        return rule_sequence(make([stage], jobs), "atcs")

    assert (order(22), order(500)) == ((0, 2, 1), (0, 1, 2))


def test_closed_hours_are_no_slack():
    jobs = [{"processing": [4], "due": 300}, {"processing": [5], "due": 205, "weight": 0.5}]
    jobs.append({"processing": [5], "due": 205, "weight": 0.1})
    always, closed = (make([{"machines": [{"name": "M", "closed": it}]}], jobs) for it in ([], [[205, 299]]))
    assert [ids(it, rule_sequence(it, "atcs")) for it in (always, closed)] == ["BCA", "ABC"]


def test_jobs_that_can_cost_nothing_come_last_in_the_files_order():
    jobs = [{"processing": [1]}, {"processing": [1], "due": 0, "weight": 0}, {"processing": [9], "due": 500}]
    assert rule_sequence(make([1], jobs), "atcs") == (2, 0, 1)


def test_a_taste_may_give_up_a_job_that_is_late_anyway():
    problem = make([1], [{"processing": [5], "due": -20}, {"processing": [5], "due": 6}])
    atcs = ApparentTardinessCost(problem, pack_shop(problem), "late_jobs")
    assert [ids(problem, atcs.sequence(AtcsParameters(overdue=it))) for it in (0, -8)] == ["AB", "BA"]


def test_any_taste_orders_every_job_of_any_shop():
    rng = random.Random(1)
    for _, problem in possible_problems(60, jobs=9):
        parameters = AtcsParameters(*(10 ** rng.uniform(-4, 4) for _ in range(7)), overdue=rng.uniform(-1000, 1))
        sequence = ApparentTardinessCost(problem, pack_shop(problem)).sequence(parameters)
        assert sorted(sequence) == list(range(len(problem.jobs)))


@pytest.mark.parametrize("objective", ["weighted_tardiness", "late_jobs", "total_setup"])
def test_constructing_beats_the_rule_and_annealing_alone_on_a_long_order_book(objective):
    rng, families = random.Random(1), list("abcdefgh")
    times = [[0 if row == column else rng.randint(10, 60) for column in families] for row in families]
    stages = [{"machines": 2, "setup": {"families": families, "times": times}}] * 3
    jobs = [
        {
            "id": str(number),
            "processing": [rng.randint(10, 90) for _ in stages],
            "due": rng.randint(200, 14_000),
            "family": rng.choice(families),
        }
        for number in range(500)
    ]
    problem, settings = make(stages, jobs), Settings(objective=objective, threads=1, work_budget=100)
    adapted, *others = (
        getattr(result.schedule.figures, objective)
        for result in (
            solve(problem, settings),
            solve(problem, Settings(method="atcs")),
            solve_recommended(problem, settings, Watch(None, None), Tuning(construction_share=0, beam_share=0)),
        )
    )
    assert adapted < min(others)
