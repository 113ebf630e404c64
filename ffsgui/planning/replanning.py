"""Searching from a plan that is in force. The next shift stays as it is, unless changing it pays."""

import math
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import partial

from ffsgui.model.queue_changes import moves_by_job
from ffsgui.model.schedule import Schedule
from ffsgui.planning.next_shift import next_shift_end
from ffsgui.planning.pins import pin, starting_before, with_pins_of
from ffsgui.search.result import CurvePoint, Progress, Result
from ffsgui.search.settings import DEFAULT_SECONDS, Settings
from ffsgui.search.solve import solve

# Of the search's effort, with the next shift held; and at most this many seconds.
_HELD_SHARE = 0.3
_LONGEST_HELD = 10
# Each operation that changes place in the next shift must gain this share of a mean operation's time.
_PRICE_OF_A_MOVE = Fraction(1, 10)


def search_from(
    plan: Schedule,
    settings: Settings,
    on_progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Result:
    """First with the next shift held, then freely from there. A method other than `auto` plans afresh."""
    problem, until = plan.problem, next_shift_end(plan)
    held = pin(plan, starting_before(plan, until)).plan
    if settings.method != "auto" or held.problem.fixed == problem.fixed:
        return solve(problem, settings, on_progress, should_stop, start=plan, steady=True)

    unpinned = partial(with_pins_of, problem)

    def listener(seconds: float, done: float, share: float) -> Callable[[Progress], None] | None:
        def report(progress: Progress) -> None:
            assert on_progress
            fraction = progress.fraction and done + share * progress.fraction
            point = progress.point and _later(progress.point, seconds)
            on_progress(replace(progress.mapped(unpinned), fraction=fraction, point=point))

        return report if on_progress else None

    first = solve(held.problem, _part(settings, 0), listener(0, 0, _HELD_SHARE), should_stop, start=held, steady=True)
    steady = unpinned(first.schedule)
    if first.ending == "stopped":
        return replace(first, schedule=steady, settings=settings)
    listening = listener(first.seconds, _HELD_SHARE, 1 - _HELD_SHARE)
    free = solve(problem, _part(settings, first.seconds, rest=True), listening, should_stop, start=steady, steady=True)
    curve = (*first.curve, *(_later(point, first.seconds) for point in free.curve))
    seconds, evaluations = first.seconds + free.seconds, first.evaluations + free.evaluations
    result = replace(free, settings=settings, seconds=seconds, evaluations=evaluations, curve=curve)
    if _pays(steady, free.schedule, settings.objective, until):
        return result
    return replace(
        result, schedule=steady, ending="stopped" if free.ending == "stopped" else "finished", curve=first.curve
    )


def _part(settings: Settings, spent: float, rest: bool = False) -> Settings:
    budget, limit = settings.work_budget, settings.time_limit
    if budget is not None:
        first = math.ceil(budget * _HELD_SHARE)
        budget = max(1, budget - first) if rest else first
    elif limit is None:
        limit = DEFAULT_SECONDS
    if limit is not None:
        limit = max(0, limit - spent) if rest else min(_LONGEST_HELD, limit * _HELD_SHARE)
    return replace(settings, time_limit=limit, work_budget=budget)


def _later(point: CurvePoint, seconds: float) -> CurvePoint:
    return point._replace(step=point.step + seconds)


def _pays(steady: Schedule, free: Schedule, objective: str, until: int) -> bool:
    problem = steady.problem
    soon = {
        (problem.jobs[it.job].id, problem.stages[it.stage].name)
        for plan in (steady, free)
        for it in starting_before(plan, until)
    }
    moved = sum((job, move.stage) in soon for job, moves in moves_by_job(steady, free).items() for move in moves)
    gain = getattr(steady.figures, objective) - getattr(free.figures, objective)
    if not moved or objective == "late_jobs" or free.figures.late_jobs < steady.figures.late_jobs:
        return gain > 0 or not moved
    mean_time = Fraction(sum(problem.time_on(*it[:3]) for it in steady.operations), len(steady.operations))
    return gain >= moved * mean_time * _PRICE_OF_A_MOVE
