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
from ffsgui.model.feasibility import check_possible
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_WEIGHT
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule, weighted_sum
from ffsgui.planning.carrying import carry_over
from ffsgui.planning.events import RushOrder
from ffsgui.planning.insertion import in_free_time, within_slack
from ffsgui.planning.moves import allowed_machines, hurry, move, target_near
from ffsgui.planning.next_shift import next_shift_end
from ffsgui.planning.outcome import outcome_of_replan
from ffsgui.planning.pins import pin, starting_before, unpin, with_pins_of
from ffsgui.planning.rounding import end_of_day, round_up
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve
from ffsgui.search.warm_up import is_ready, search_kernels

QUOTE_SETTINGS = Settings(time_limit=2.4)
_INSERTIONS, _INSERTION_SHARE = 7, 0.3  # how many places are tried, in at most this share of the time
_STEADY_SHARE, _FREE_SHARE = 0.08, 0.18  # of the time that is left
_LIGHT_SEARCHES = 3  # the two searches after them share the time of one more
_HELD_SHARE = 0.6
_MOST_BETWEEN = 2
_HEAVY, _LIGHT = 25, 0.1  # the order's weight in a search, against the heaviest and the lightest job
_WEIGHT_STEP = 4


class Delay(NamedTuple):
    """A job's tardiness in the plan in force, and with the new order."""

    job: int
    before: int
    after: int


@dataclass(frozen=True)
class Offer:
    """The order is the last job of `plan`, due at `date`. `cost` is the weighted tardiness that `delays` add.

    `moved` counts the other operations of the next shift that get another machine or place in the queue.
    """

    date: int
    plan: Schedule
    delays: tuple[Delay, ...]
    cost: Fraction
    moved: int

    @property
    def end(self) -> int:
        return self.plan.completion[-1]


@dataclass(frozen=True)
class Quote:
    """`safe` makes no promised order later. `earlier` offers do, and come latest first.

    If `safe` moves work of the next shift, `steady` is the earliest that does not, and delays nobody either.
    `wanted` is for the date that was asked for, if it can be met. Without the kernels, nothing was `searched`.
    """

    safe: Offer
    steady: Offer | None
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
    if searched := is_ready(search_kernels(plan.problem)):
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
    steady = _promised(trials.steady) if safe.moved and trials.steady else None
    return Quote(_promised(safe), steady, tuple(map(_promised, reversed(earlier))), met, searched)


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
        self._problem = replace(order, job=replace(order.job, due=None)).applied_to(plan.problem)
        self._pins = set(plan.problem.fixed)
        self.offers: list[Offer] = []
        # In a linked shop, timing the plan anew could share out people and tools in another way, so that comes second.
        ways = [
            lambda: carry_over(plan, self._problem).plan,
            lambda: in_free_time(self._problem, plan.operations, self._order),
        ]
        check_possible(self._problem)
        for way in reversed(ways) if self._problem.is_linked else ways:
            with suppress(ImpossibleError):
                if (offer := self._add(way())) and not offer.delays:
                    self._last = offer.plan
                    return
        raise ImpossibleError(tr("The order does not fit into the working hours without moving promised work."))

    @property
    def safe(self) -> Offer:
        return min((it for it in self.offers if not it.delays), key=lambda it: (it.date, it.moved))

    @property
    def steady(self) -> Offer | None:
        return min((it for it in self.offers if not (it.delays or it.moved)), key=lambda it: it.date, default=None)

    def cheapest(self, date: int) -> Offer:
        return min((it for it in self.offers if it.end <= date), key=lambda it: (it.cost, len(it.delays), it.moved))

    def insert(self) -> None:
        """Without a search: put the order first, then at the earliest place at which it delays nobody."""
        with suppress(ImpossibleError):
            self._add(self._unpinned(hurry(self._last, self._order).plan))
        if not self._problem.is_linked:
            self._fit_into_slack()
            return
        # No rule gives the slack of a linked plan, so places are tried by bisection.
        low, high = self._problem.now, self._last.routes[self._order][0].start
        for _ in range(_INSERTIONS):
            if self._is_over(_INSERTION_SHARE) or low >= high:
                break
            middle, offer = (low + high) // 2, None
            with suppress(ImpossibleError):
                offer = self._add(self._inserted_at(middle))
            low, high = (low, middle) if offer and not offer.delays else (middle + 1, high)

    def search(self, wanted: int | None) -> None:
        """For the dates that are asked for, whatever they cost; the earliest that costs nothing; that date with the
        next shift as it is; and one between.
        """
        first = min(it.date for it in self.offers)
        asked = first if wanted is None else max(wanted, first)
        heavy = min(MAX_WEIGHT, _HEAVY * max(self._lightest, *(job.weight for job in self._problem.jobs)))
        # A steady search changes the plan least, which is best where it succeeds. A free one finds more.
        for date, steady in dict.fromkeys([(asked, True), (asked, False), (first, False)]):
            if self.cheapest(date).delays and not self._is_over(0.9):
                self._solve(self.cheapest(date), date, heavy, steady, _STEADY_SHARE if steady else _FREE_SHARE)
        # A light order moves forward only where that costs little. If it still delays others, it is made lighter.
        start, due, weight = self.safe, first, self._lightest * _LIGHT
        for left in range(_LIGHT_SEARCHES, 0, -1):
            if self._is_over(0.9) or self.safe.date <= min(it.date for it in self.offers):
                break
            found = self._solve(start, due, weight, False, 1 / (left + 1))
            if found and found.delays and found.date < self.safe.date and not start.delays:
                start, due, weight = found, found.date, weight / _WEIGHT_STEP**2
            else:
                start, due, weight = self.safe, first, weight * _WEIGHT_STEP
        if self.safe.moved and (kept := self.steady) and not self._is_over():
            with suppress(ImpossibleError):
                self._solve(kept, self.safe.date, self._lightest * _LIGHT, False, _HELD_SHARE, hold_next_shift=True)
        if first < (middle := self._date_between(first, self.safe)) < self.safe.date and not self._is_over():
            self._solve(self.safe, middle, heavy / _WEIGHT_STEP, False, 1)

    def _solve(
        self, start: Offer, due: int, weight: float, steady: bool, share_of_rest: float, hold_next_shift: bool = False
    ) -> Offer | None:
        """On a stand-in problem, in which a job is late only by what it loses against the plan in force."""
        promised = [
            replace(job, due=None if job.due is None else job.due + late, weight=job.weight or self._lightest)
            for job, late in zip(self._before.problem.jobs, self._before.tardiness, strict=True)
        ]
        stand_in = replace(self._problem, jobs=(*promised, replace(self._problem.jobs[-1], due=due, weight=weight)))
        plan = replace(start.plan, problem=stand_in)
        if hold_next_shift:
            soon = starting_before(plan, next_shift_end(self._before))
            plan = pin(plan, (it for it in soon if it.job != self._order)).plan
        limit = self._settings.time_limit
        seconds = limit and max(0, self._began + limit - time.monotonic()) * share_of_rest
        goal = "weighted_tardiness"  # as the tie-break too, so that a search ends as soon as nobody is delayed
        settings = replace(self._settings, method="auto", objective=goal, tie_break=goal, time_limit=seconds)
        found = solve(plan.problem, settings, None, self._is_over, start=plan, steady=steady).schedule
        return self._add(
            with_pins_of(self._problem, found) if hold_next_shift else replace(found, problem=self._problem)
        )

    def _fit_into_slack(self) -> None:
        far = 2 * self._last.figures.makespan
        promised = zip(self._before.problem.jobs, self._before.tardiness, strict=True)
        deadlines = [far if job.due is None else job.due + late for job, late in promised]
        with suppress(ImpossibleError):
            self._add(within_slack(self._last, self._order, deadlines))

    def _inserted_at(self, moment: int) -> Schedule:
        operation = self._last.routes[self._order][0]
        times = self._problem.times_on(self._order, operation.stage)
        machine = min(allowed_machines(self._last, operation), key=lambda it: (times[it], it != operation.machine))
        return self._unpinned(move(self._last, operation, target_near(self._last, operation, machine, moment)).plan)

    def _unpinned(self, plan: Schedule) -> Schedule:
        return unpin(plan, plan.routes[self._order]).plan

    def _add(self, plan: Schedule) -> Offer | None:
        if set(plan.problem.fixed) != self._pins:
            return None
        pairs = list(zip(self._before.tardiness, plan.tardiness, strict=False))
        delays = [Delay(job, before, after) for job, (before, after) in enumerate(pairs) if after > before]
        cost = weighted_sum(self._before.problem, (max(0, after - before) for before, after in pairs))
        delays.sort(key=lambda it: it.before - it.after)
        moved = sum(it.before is not None for it in outcome_of_replan(self._before, plan).moved)
        self.offers.append(Offer(self._date_for(plan.completion[-1]), plan, tuple(delays), cost, moved))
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
