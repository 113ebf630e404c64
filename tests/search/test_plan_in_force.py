"""Pins that a known plan keeps are never refused."""

import itertools
import random
from dataclasses import replace

import pytest

from ffsgui import Settings, problem_to_dict, result_to_dict
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.job import FixedOperation
from ffsgui.search import watch
from ffsgui.search.auto import parallel_annealing
from ffsgui.search.plan_in_force import still_valid
from ffsgui.search.solve import solve
from tests.support.audit import audit
from tests.support.problems import make, possible_problems

QUICK = Settings(threads=1, work_budget=1)


def plans_with_pins(linked):
    """Plans, each with a problem in which most of its operations are pinned where they are."""
    for number, (_, problem) in enumerate(possible_problems(25, linked=linked, jobs=14)):
        try:
            plan, rng = solve(replace(problem, fixed=()), QUICK).schedule, random.Random(number)
        except ImpossibleError:
            continue
        pins = [
            FixedOperation(job=it.job, stage=it.stage, machine=it.machine, start=it.start)
            for it in plan.operations
            if rng.random() < 0.7
        ]
        yield plan, replace(problem, fixed=tuple(pins))


@pytest.mark.parametrize("linked", [False, True])
def test_the_pins_of_the_plan_in_force_are_never_refused(linked):
    for plan, pinned in plans_with_pins(linked):
        audit(problem_to_dict(pinned), result_to_dict(solve(pinned, QUICK, in_force=plan)))
        continued = solve(pinned, QUICK, start=plan).schedule
        assert continued.figures.weighted_tardiness <= plan.figures.weighted_tardiness


def test_the_plan_in_force_stays_with_a_note_if_the_method_finds_none(monkeypatch):
    def find_none(*_):
        raise ImpossibleError("none")

    problem = make([1], [{"processing": [2]}, {"processing": [3]}])
    plan = solve(problem, Settings(method="spt")).schedule
    monkeypatch.setattr("ffsgui.search.solve._solve_by_sequence", find_none)
    kept = replace(problem, fixed=(FixedOperation(job=1, stage=0, machine=0, start=2000),))
    result = solve(kept, Settings(method="edd"), in_force=plan)
    assert result.schedule.operations == plan.operations and "stays as it was" in result.notes[0]
    with pytest.raises(ImpossibleError):
        solve(replace(kept, fixed=(replace(kept.fixed[0], start=1000),)), Settings(method="edd"), in_force=plan)


def test_a_plan_is_matched_by_the_jobs_names():
    problem = make([1], [{"processing": [2]}, {"processing": [3]}])
    plan = solve(problem, Settings(method="spt")).schedule
    assert still_valid(replace(problem, jobs=problem.jobs[::-1]), plan).queues == (((1, 0),),)
    assert still_valid(replace(problem, jobs=problem.jobs[:1]), plan) is None


def test_the_time_limit_holds_for_mending_an_order(monkeypatch):
    never = [[0 if before == after else None for after in range(9)] for before in range(9)]
    problem, halted = make([{"setup": {"times": never}}], [{"processing": [1]}] * 9), []

    def run_until_halted(self, until_feasible):
        halted.append(self.halt.wait(20))

    monkeypatch.setattr(parallel_annealing.ParallelAnnealing, "run", run_until_halted)
    monkeypatch.setattr(watch.time, "perf_counter", itertools.count().__next__)
    with pytest.raises(ImpossibleError, match="one may exist"):
        solve(problem, Settings(method="edd", time_limit=8))
    assert halted == [True]
