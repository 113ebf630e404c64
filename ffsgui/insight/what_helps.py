"""Ranks changes to the shop by the tardiness they save, in a fair race with the unchanged shop."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import chain
from statistics import mean, median_low
from typing import Any, NamedTuple

from ffsgui.insight.variants import Variant, variants
from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.timetable import timetable
from ffsgui.search.result import Result
from ffsgui.search.settings import Settings, core_count
from ffsgui.search.solve import solve

SEEDS = (1, 2, 3)
_START_SEED, _START_EFFORT = 0, 3
_BUDGET_PER_OPERATION, _LEAST_BUDGET, _MOST_BUDGET = 2, 100, 1500
_MOST_THREADS = 8  # each holds a packed copy of the shop
_NOISE_MARGIN = Fraction(3, 2)  # about three standard errors of a difference between two means of three


class Outcome(NamedTuple):
    """The searches of one shop: the best, and the costs of all in rising order."""

    best: Result
    costs: list[Fraction]


@dataclass(frozen=True)
class Trial:
    """`saved` is against the unchanged shop's best plan. It is `clear` when luck cannot explain it."""

    variant: Variant
    run: Result
    saved: Fraction
    clear: bool


@dataclass(frozen=True)
class Advice:
    """`unchanged` is the best plan for the shop as it is. The best trial comes first."""

    objective: str
    unchanged: Result
    trials: tuple[Trial, ...]

    @property
    def cost_unchanged(self) -> Fraction:
        return _cost(self.objective, self.unchanged)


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
    if not _cost(objective, start):
        return Advice(objective, start, ())
    changes = variants(start.schedule)
    entries = [(shop, seed) for shop in (problem, *(it.problem for it in changes)) for seed in SEEDS]

    def search(entry: tuple[Problem, int]) -> Result | None:
        if should_stop():
            return None
        return solve(entry[0], replace(settings, seed=entry[1]), should_stop=should_stop, start=start.schedule)

    outcomes, runs = [], []
    with ThreadPoolExecutor(min(core_count(), _MOST_THREADS), "ffsgui-what-helps") as pool:
        for done, run in enumerate(pool.map(search, entries), 1):
            runs += [run] if run else []
            if len(runs) == len(SEEDS):
                outcomes.append(outcome_of(objective, runs))
                runs = []
            on_progress((done + _START_EFFORT) / (len(entries) + _START_EFFORT))
    return None if should_stop() else rank(objective, outcomes[0], list(zip(changes, outcomes[1:], strict=True)))


def outcome_of(objective: str, runs: list[Result]) -> Outcome:
    cost = partial(_cost, objective)
    return Outcome(min(runs, key=cost), sorted(map(cost, runs)))


def rank(objective: str, unchanged: Outcome, changed: list[tuple[Variant, Outcome]]) -> Advice:
    """A gain is clear if every search with the change beats every plan without, and on average by well over the noise.

    The noise is how far apart one shop's searches end. Three may agree by chance, so the other shops count too.
    """
    spreads = [it.costs[-1] - it.costs[0] for it in (unchanged, *(outcome for _, outcome in changed))]
    noise = max(spreads[0], median_low(spreads))
    carried_back = _without_their_change(unchanged.best.schedule.problem, [outcome.best for _, outcome in changed])
    best = min(chain([unchanged.best], carried_back), key=partial(_cost, objective))
    to_beat, trials = _cost(objective, best), []
    for variant, (run, costs) in changed:
        clear = costs[-1] < to_beat and mean(unchanged.costs) - mean(costs) > _NOISE_MARGIN * noise
        trials.append(Trial(variant, run, to_beat - costs[0], clear))
    return Advice(objective, best, tuple(sorted(trials, key=lambda trial: (not trial.clear, -trial.saved))))


def _cost(objective: str, run: Result) -> Fraction:
    return Fraction(getattr(run.schedule.figures, objective))


def _without_their_change(problem: Problem, runs: list[Result]) -> Iterator[Result]:
    """A lucky job order that works in the unchanged shop too is no merit of the change."""

    def on_old_machines(by_stage: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple(it[: len(stage.machines)] for it, stage in zip(by_stage, problem.stages, strict=True))

    for run in runs:
        queues, starts = on_old_machines(run.schedule.queues), run.schedule.starts
        with suppress(ProblemError):  # it uses the new machine, or misses a fixed start
            yield replace(
                run,
                schedule=timetable(problem, queues, starts and on_old_machines(starts)),
                curve=(),
                ending="finished",
            )
