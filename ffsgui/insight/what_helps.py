"""Ranks changes to the shop by the tardiness they save, in a fair race with the unchanged shop."""

import os
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from ffsgui.insight.variants import Variant, variants
from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.timetable import timetable
from ffsgui.search.result import Result
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve

SEEDS = (1, 2, 3)
_START_SEED, _START_EFFORT = 0, 3
_BUDGET_PER_OPERATION, _LEAST_BUDGET, _MOST_BUDGET = 3, 100, 1500


@dataclass(frozen=True)
class Trial:
    """`saved` is against the unchanged shop's best plan. It is `clear` when the luck of the search cannot explain it."""

    variant: Variant
    run: Result
    saved: Fraction
    clear: bool


@dataclass(frozen=True)
class Advice:
    """`unchanged` is the best plan for the shop as it is, and `noise` how far its own searches ended apart."""

    objective: str
    unchanged: Result
    noise: Fraction
    trials: tuple[Trial, ...]

    def cost(self, schedule: Schedule) -> Fraction:
        return Fraction(getattr(schedule.figures, self.objective))


def usual_budget(problem: Problem) -> int:
    operations = len(problem.jobs) * len(problem.stages)
    return min(max(_BUDGET_PER_OPERATION * operations, _LEAST_BUDGET), _MOST_BUDGET)


def what_would_help(
    problem: Problem,
    plan: Schedule | None,
    objective: str,
    work_budget: int,
    on_progress: Callable[[float], None] = lambda _: None,
    should_stop: Callable[[], bool] = bool,
) -> Advice | None:
    """`None` if stopped. Every shop is searched once per seed, with the same budget and from the same plan.

    That plan is `plan` improved first, so that what a longer search would gain anyway is credited to no change.
    """
    settings = Settings(objective=objective, threads=1, work_budget=work_budget)
    first = replace(settings, seed=_START_SEED, work_budget=_START_EFFORT * work_budget)
    start = solve(problem, first, should_stop=should_stop, start=plan)
    if should_stop():
        return None
    if not getattr(start.schedule.figures, objective):
        return Advice(objective, start, Fraction(), ())
    changes = variants(start.schedule)
    entries = [(shop, seed) for shop in (problem, *(it.problem for it in changes)) for seed in SEEDS]

    def search(entry: tuple[Problem, int]) -> Result | None:
        if should_stop():
            return None
        return solve(entry[0], replace(settings, seed=entry[1]), should_stop=should_stop, start=start.schedule)

    runs: list[Result] = []
    with ThreadPoolExecutor(os.cpu_count(), "ffsgui-what-helps") as pool:
        for run in pool.map(search, entries):
            runs += [run] if run else []
            on_progress((len(runs) + _START_EFFORT) / (len(entries) + _START_EFFORT))
    if should_stop():
        return None
    unchanged, *changed = (runs[index : index + len(SEEDS)] for index in range(0, len(runs), len(SEEDS)))
    return rank(objective, unchanged, list(zip(changes, changed, strict=True)))


def rank(objective: str, unchanged: list[Result], changed: list[tuple[Variant, list[Result]]]) -> Advice:
    """A gain is clear if it exceeds the noise and every search of the variant beats every unchanged plan."""

    def cost(run: Result) -> Fraction:
        return Fraction(getattr(run.schedule.figures, objective))

    noise = max(map(cost, unchanged)) - min(map(cost, unchanged))
    winners = [min(runs, key=cost) for _, runs in changed]
    best = min([*unchanged, *_without_their_change(unchanged[0].schedule.problem, winners)], key=cost)
    trials = []
    for (variant, runs), winner in zip(changed, winners, strict=True):
        saved = cost(best) - cost(winner)
        trials.append(Trial(variant, winner, saved, saved > noise and max(map(cost, runs)) < cost(best)))
    return Advice(objective, best, noise, tuple(sorted(trials, key=lambda trial: (not trial.clear, -trial.saved))))


def _without_their_change(problem: Problem, runs: list[Result]) -> Iterator[Result]:
    """A lucky job order that works in the unchanged shop too is no merit of the change."""
    for run in runs:
        stages = zip(run.schedule.queues, problem.stages, strict=True)
        queues = tuple(queues[: len(stage.machines)] for queues, stage in stages)
        with suppress(ProblemError):  # it uses the new machine, or misses a fixed start
            yield replace(run, schedule=timetable(problem, queues), curve=(), ending="finished")
