from dataclasses import replace

from ffsgui.insight import what_helps
from ffsgui.insight.variants import Variant, variants, with_one_more_machine
from ffsgui.insight.what_helps import SEEDS, outcome_of, rank, what_would_help
from ffsgui.model.decoder import decode
from ffsgui.model.errors import ImpossibleError
from ffsgui.search.result import Result
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve
from tests.support.problems import make, possible_problems

GOAL = "total_tardiness"


def bottleneck(due=10):
    """The second stage has one machine for most of the work, and the first has machines to spare."""
    setup = {"families": ["a", "b"], "times": [[0, 4], [4, 0]], "initial": [8, 8]}
    jobs = [{"processing": [1, 5 + job % 3], "due": due, "family": "ab"[job % 2]} for job in range(8)]
    return make([8, {"setup": setup}], jobs)


def test_the_bottleneck_comes_first_and_a_useless_machine_is_no_gain():
    advice = what_would_help(bottleneck(), None, GOAL, 10)
    assert [(trial.variant.title, trial.clear) for trial in advice.trials] == [
        ("One more machine at S2", True),
        ("Halved setups at S2", True),
        ("One more machine at S1", False),
    ]
    for trial in advice.trials:
        assert trial.run.schedule.problem is trial.variant.problem
        assert trial.saved == advice.cost_unchanged - trial.run.schedule.figures.total_tardiness


def test_every_shop_gets_the_same_effort_seeds_and_start(monkeypatch):
    calls = []

    def spy(problem, settings, start, **options):
        calls.append((problem, settings, start))
        return solve(problem, settings, start=start, **options)

    monkeypatch.setattr(what_helps, "solve", spy)
    problem = bottleneck()
    advice = what_would_help(problem, None, GOAL, 5)
    expected = [Settings(objective=GOAL, threads=1, work_budget=5, seed=seed) for seed in SEEDS]
    for shop in (problem, *(trial.variant.problem for trial in advice.trials)):
        assert sorted((it for of, it, _ in calls[1:] if of is shop), key=lambda it: it.seed) == expected
    assert len({id(start) for *_, start in calls[1:]}) == 1


def test_a_shop_without_tardiness_needs_no_change():
    advice = what_would_help(bottleneck(due=500), None, GOAL, 5)
    assert not advice.trials and not advice.cost_unchanged


def test_stopping_gives_no_half_ranking():
    progress = []
    assert what_would_help(bottleneck(), None, GOAL, 5, progress.append, lambda: len(progress) > 1) is None


def runs(problem, *orders):
    return outcome_of(GOAL, [Result(decode(problem, order), Settings()) for order in orders])


def test_luck_is_not_presented_as_a_gain():
    problem = make([1], [{"processing": [time], "due": 0} for time in (2, 4, 10)])
    good, fair, bad = (0, 1, 2), (1, 0, 2), (2, 1, 0)
    same = Variant("", "", replace(problem, name="nothing changed"))
    faster = Variant("", "", make([1], [{"processing": [time], "due": 0} for time in (2, 4, 9)]))

    def verdict(unchanged, variant, changed):
        (trial,) = rank(GOAL, runs(problem, *unchanged), [(variant, runs(variant.problem, *changed))]).trials
        return trial.saved / 1000, trial.clear

    assert verdict([good, good], faster, [good, good]) == (1, True)
    assert verdict([good, fair], faster, [good, good]) == (1, False)  # the unchanged shop varies by more
    assert verdict([good, good], faster, [good, bad]) == (1, False)  # one search only
    assert verdict([bad, bad], same, [good, good]) == (0, False)  # the order works without the change


def test_the_new_machine_keeps_the_working_hours_but_not_one_machines_breakdown():
    machines = [{"name": "Saw", "time_factor": 2, "closed": [[1, 2], [8, 16]]}, {"name": "B", "closed": [[8, 16]]}]
    problem = make([{"machines": machines}], [{"processing": [{"Saw": 3}]}])
    larger = with_one_more_machine(problem, 0, like=0)
    new = larger.stages[0].machines[2]
    assert (new.name, new.time_factor, new.calendar.closed) == ("Saw (2)", 2, ((8000, 16000),))
    assert larger.times_on(0, 0) == (3000, 0, 3000)


def test_under_every_rule_no_variant_is_worse_than_the_plan_it_starts_from():
    settings = Settings(objective=GOAL, threads=1, work_budget=1)
    for _, problem in possible_problems(20):
        try:
            start = decode(problem, range(len(problem.jobs)))
        except ImpossibleError:
            continue
        for variant in variants(start):
            assert variant.problem != problem and variant.problem.fixed == problem.fixed
            found = solve(variant.problem, settings, start=start).schedule
            assert found.figures.total_tardiness <= start.figures.total_tardiness
