"""When an order that is not yet taken could be delivered, and what an earlier date would cost.

Many plans with the order in them are tried. Each is judged on the real problem, so an answer is true however it was
found; a longer search can only make it earlier or cheaper.
"""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import timedelta
from fractions import Fraction
from typing import NamedTuple

from ffsgui.model.errors import ImpossibleError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_WEIGHT
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule, weighted_sum
from ffsgui.planning.carrying import carry_over
from ffsgui.planning.events import RushOrder
from ffsgui.planning.moves import allowed_machines, hurry, move, target_near
from ffsgui.planning.pins import release
from ffsgui.planning.rounding import end_of_day, round_up
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve
from ffsgui.search.warm_up import is_ready, recommended_kernels

QUOTE_SETTINGS = Settings(time_limit=2.4)
_INSERTIONS, _INSERTION_SHARE = 7, 0.3  # how many places are tried, in at most this share of the time
_SEARCHES = 6
_MOST_BETWEEN = 2
_HEAVY = 5  # how much more the order weighs in a search than the heaviest job


class Delay(NamedTuple):
    """A job's tardiness in the plan in force, and with the new order."""

    job: int
    before: int
    after: int


@dataclass(frozen=True)
class Offer:
    """The order is the last job of `plan`, due at `date`. `cost` is the weighted tardiness that `delays` add."""

    date: int
    plan: Schedule
    delays: tuple[Delay, ...]
    cost: Fraction

    @property
    def end(self) -> int:
        return self.plan.completion[-1]


@dataclass(frozen=True)
class Quote:
    """`safe` makes no promised order later. `earlier` offers do, and come latest first.

    `wanted` is for the date that was asked for, if it can be met. Without the kernels, nothing was `searched`.
    """

    safe: Offer
    earlier: tuple[Offer, ...]
    wanted: Offer | None
    searched: bool


def quote(
    plan: Schedule,
    order: RushOrder,
    wanted: int | None = None,
    settings: Settings = QUOTE_SETTINGS,
    should_stop: Callable[[], bool] = bool,
) -> Quote:
    """The time limit of `settings` is for the whole answer, and a work budget for each search."""
    trials = _Trials(plan, order, settings, should_stop)
    trials.insert()
    if searched := is_ready(recommended_kernels):
        trials.search(wanted)
    safe, earlier = trials.safe, list[Offer]()
    for date in sorted({it.date for it in trials.offers if it.date < safe.date}):
        if not earlier or trials.cheapest(date).cost < earlier[-1].cost:
            earlier.append(trials.cheapest(date))
    if len(earlier) > 1 + _MOST_BETWEEN:
        earlier = [earlier[len(earlier) * part // (1 + _MOST_BETWEEN)] for part in range(1 + _MOST_BETWEEN)]
    met = None
    if wanted is not None and any(it.end <= wanted for it in trials.offers):
        met = _promised(replace(trials.cheapest(wanted), date=wanted))
    return Quote(_promised(safe), tuple(map(_promised, reversed(earlier))), met, searched)


def promises_days(problem: Problem) -> bool:
    """Whether most due dates are days, without a time."""
    clock, dues = problem.clock, [job.due for job in problem.jobs if job.due is not None]
    return clock is not None and 2 * sum(clock.day_ending_at(due) is not None for due in dues) > len(dues)


class _Trials:
    """The plans tried so far, as offers whose order has no due date yet. The first ones change the plan least."""

    def __init__(self, plan: Schedule, order: RushOrder, settings: Settings, should_stop: Callable[[], bool]) -> None:
        self._began, self._settings, self._should_stop = time.monotonic(), settings, should_stop
        self._before, self._order = plan, len(plan.problem.jobs)
        self._by_day = promises_days(plan.problem)
        self._lightest = min((job.weight for job in plan.problem.jobs if job.weight), default=1)
        self._last = carry_over(plan, replace(order, job=replace(order.job, due=None)).applied_to(plan.problem)).plan
        self._problem, self._pins = self._last.problem, set(plan.problem.fixed)
        self.offers: list[Offer] = []
        self._add(self._last)
        if not self.offers or self.offers[0].delays:
            raise ImpossibleError(tr("The order does not fit into the working hours without moving promised work."))

    @property
    def safe(self) -> Offer:
        return min((it for it in self.offers if not it.delays), key=lambda it: it.date)

    def cheapest(self, date: int) -> Offer:
        return min((it for it in self.offers if it.end <= date), key=lambda it: (it.cost, len(it.delays)))

    def insert(self) -> None:
        """Without a search: put the order first, then bisect for the earliest place at which it delays nobody."""
        with suppress(ImpossibleError):
            self._add(self._unpinned(hurry(self._last, self._order).plan))
        low, high = self._problem.now, self._last.routes[self._order][0].start
        for _ in range(_INSERTIONS):
            if self._is_over(_INSERTION_SHARE) or low >= high:
                break
            middle, offer = (low + high) // 2, None
            with suppress(ImpossibleError):
                offer = self._add(self._inserted_at(middle))
            low, high = (low, middle) if offer and not offer.delays else (middle + 1, high)

    def search(self, wanted: int | None) -> None:
        """Bisect for the earliest date without delays. A date that fails leaves a cheap offer for that date."""
        failed, unsearched = min(it.date for it in self.offers), self.safe
        # A steady search changes the plan least, which is best where it succeeds. A free one finds more.
        asked = failed if wanted is None else max(wanted, failed)
        first = list(dict.fromkeys([(asked, True), (asked, False), (failed, False)]))
        for left in range(_SEARCHES, 0, -1):
            first, safe = [it for it in first if self.cheapest(it[0]).delays], self.safe
            if self._is_over(0.9) or not (first or failed < safe.date):
                break
            if first:
                date, steady = first.pop(0)
                self._meet(date, 2 * left if steady else left, steady, _HEAVY**2)
            elif left == 1 and safe is unsearched:  # a tight plan: gain what can be gained with no delay at all
                self._solve(safe, failed, self._lightest / _HEAVY**2, True, left)
            elif failed < (middle := self._date_between(failed, safe)) < safe.date:
                self._meet(middle, left)
                failed = middle if self.cheapest(middle).delays else failed
            else:
                self._meet(failed, 1)
                break

    def _meet(self, date: int, searches_left: int, steady: bool = False, factor: int = _HEAVY) -> None:
        """Search for the cheapest plan that meets the date. A larger `factor` misses it less often, but finds less."""
        heaviest = max(self._lightest, *(job.weight for job in self._problem.jobs))
        self._solve(self.cheapest(date), date, min(MAX_WEIGHT, heaviest * factor), steady, searches_left)

    def _solve(self, start: Offer, due: int, weight: float, steady: bool, searches_left: int) -> None:
        """On a stand-in problem, in which a job is late only by what it loses against the plan in force."""
        promised = [
            replace(job, due=None if job.due is None else job.due + late, weight=job.weight or self._lightest)
            for job, late in zip(self._before.problem.jobs, self._before.tardiness, strict=True)
        ]
        stand_in = replace(self._problem, jobs=(*promised, replace(self._problem.jobs[-1], due=due, weight=weight)))
        limit = self._settings.time_limit
        seconds = limit and max(0, self._began + limit - time.monotonic()) / searches_left
        goal = "weighted_tardiness"  # as the tie-break too, so that a search ends as soon as nobody is delayed
        settings = replace(self._settings, method="auto", objective=goal, tie_break=goal, time_limit=seconds)
        found = solve(
            stand_in, settings, None, self._is_over, start=replace(start.plan, problem=stand_in), steady=steady
        )
        self._add(replace(found.schedule, problem=self._problem))

    def _inserted_at(self, moment: int) -> Schedule:
        operation = self._last.routes[self._order][0]
        times = self._problem.times_on(self._order, operation.stage)
        machine = min(allowed_machines(self._last, operation), key=lambda it: (times[it], it != operation.machine))
        return self._unpinned(move(self._last, operation, target_near(self._last, operation, machine, moment)).plan)

    def _unpinned(self, plan: Schedule) -> Schedule:
        return release(plan, plan.routes[self._order]).plan

    def _add(self, plan: Schedule) -> Offer | None:
        if set(plan.problem.fixed) != self._pins:
            return None
        pairs = list(zip(self._before.tardiness, plan.tardiness, strict=False))
        delays = [Delay(job, before, after) for job, (before, after) in enumerate(pairs) if after > before]
        cost = weighted_sum(self._before.problem, (max(0, after - before) for before, after in pairs))
        delays.sort(key=lambda it: it.before - it.after)
        self.offers.append(Offer(self._date_for(plan.completion[-1]), plan, tuple(delays), cost))
        return self.offers[-1]

    def _date_for(self, end: int) -> int:
        """The end of the day in a shop that promises days, and otherwise the next whole minute."""
        if (clock := self._problem.clock) is None:
            return end
        return end_of_day(clock, end) if self._by_day else round_up(clock, end, timedelta(minutes=1))

    def _date_between(self, early: int, late: Offer) -> int:
        """Halfway in working time, so that no search is spent on a Sunday. The order's last machine gives the hours."""
        last = late.plan.routes[self._order][-1]
        hours = self._problem.hours[last.stage][last.machine]
        return self._date_for(hours.finish(early, max(1, hours.open_time(early, late.end) // 2)))

    def _is_over(self, share: float = 1) -> bool:
        limit = self._settings.time_limit
        return self._should_stop() or (limit is not None and time.monotonic() > self._began + share * limit)


def _promised(offer: Offer) -> Offer:
    problem = offer.plan.problem
    *others, order = problem.jobs
    jobs = (*others, replace(order, due=offer.date))
    return replace(offer, plan=replace(offer.plan, problem=replace(problem, jobs=jobs)))
