"""A window of jobs rolls over a long order book, and only the window is timed.

With shifts, people and tools, a small change early in a plan shakes all that follows. Timed to the end, a good move is
lost in that noise, and takes ten times as long.
"""

from collections.abc import Callable, Sequence
from enum import Enum, auto
from itertools import chain, cycle
from typing import Any

import numpy as np

from ffsgui.model.decoder import parts_first
from ffsgui.search.auto.linked.annealers import ListAnnealer
from ffsgui.search.auto.linked.window_annealer import Window, WindowAnnealer
from ffsgui.search.auto.task import OBJECTIVE, Plan, Task
from ffsgui.search.auto.worker import Worker
from ffsgui.search.kernels.acceptance import BEST
from ffsgui.search.kernels.rng import new_state
from ffsgui.search.linked_packing import least_work, new_decisions, whole_jobs
from ffsgui.search.packing import SETUPS, SUM, Goal

Cool = Callable[[Sequence[Any], float, float], None]

_LEAST_SECONDS_OF_A_WINDOW = 0.0015
_PASS_SHARES = np.array([1, 1, 1.3, 2])  # of a cycle
# Most of a delay at the end of one window is made up in the next, so only this share of its price is charged.
_LASTING_SHARE = 0.2
_LEAST_CHANCE = 0.03  # that a job will be late: time has some worth even where all are early
# In takts: the mean time between two jobs
_HOPED_FOR_GAIN = 0.15
_LOOK_AHEAD = 8


class _Start(Enum):
    """The job order from which a pass starts. A window cannot bring a job forward from far behind it."""

    BEST = auto()
    DUE_DATES = auto()
    HALF_WAY_TO_URGENCY = auto()


def window_size(task: Task) -> int:
    """In jobs: no fewer than can be at work at one time."""
    return max(task.tuning.window_jobs, task.problem.machine_count)


def can_roll(task: Task) -> bool:
    return task.goals[OBJECTIVE].kind != SETUPS and len(task.problem.jobs) >= 2 * window_size(task)


class RollingHorizon:
    def __init__(self, task: Task, workers: list[Worker], cool: Cool, spent: Callable[[], float]) -> None:
        assert task.linked
        self._task, self._worker, self._cool, self._spent = task, workers[0], cool, spent
        self._shop = shop = task.linked
        self._size = size = window_size(task)
        self._annealers = [
            WindowAnnealer(task, new_state(task.settings.seed, number, 1), reach=size) for number in range(len(workers))
        ]
        self._jobs = np.flatnonzero(np.diff(shop.first_operation))
        self._work = np.bincount(shop.operations["job"], least_work(shop), len(shop.release))
        self._firsts = range(0, max(1, len(self._jobs) - size + size // 3), size // 3)
        self._hours, self._stretch = _longest_hours(shop.hours)
        self._starts = chain(
            [_Start.BEST, _Start.BEST, _Start.DUE_DATES], cycle([_Start.HALF_WAY_TO_URGENCY, _Start.BEST])
        )
        self._most_passes = 1  # in the short first cycle

    def improve(self, best: Plan, effort: float, varied: float) -> Plan | None:
        """`None` if there is no time for a pass. The whole list gets more where jobs are few or a rule is broken."""
        effort *= 0.4 if best.score.broken else 0.94 - (self._size / len(self._jobs)) ** 2
        passes = min(self._most_passes, int(effort / len(self._firsts) / _LEAST_SECONDS_OF_A_WINDOW))
        ends_at, shares, self._most_passes = self._spent() + effort, _PASS_SHARES[:passes], len(_PASS_SHARES)
        for number, share in enumerate(shares):
            if not self._worker.may_improve(OBJECTIVE):
                break
            left = ends_at - self._spent()
            plan = self._next_pass(best, ends_at - left * (1 - share / shares[number:].sum()), varied)
            best = min(best, plan, key=lambda it: it.score)
        return best if passes > 0 else None

    def _next_pass(self, best: Plan, ends_at: float, varied: float) -> Plan:
        task, shop, jobs, timer = self._task, self._shop, self._jobs, self._worker.queues[OBJECTIVE]
        assert isinstance(timer, ListAnnealer)
        timer.begin(best.order, best.slot)
        goal = task.surrogate_objective(task.goals[OBJECTIVE], best.score.costs[OBJECTIVE])
        times = timer.ends.astype(float)
        ends = times[shop.first_operation[jobs + 1] - 1]
        ranks = _ranks(np.add.reduceat(times, shop.first_operation[jobs]) / np.diff(shop.first_operation)[jobs])
        start = next(self._starts)
        if start is _Start.DUE_DATES:
            ranks = np.lexsort((ranks, goal.target[jobs])).argsort()
        elif start is _Start.HALF_WAY_TO_URGENCY and task.settings.objective != "makespan":
            ranks += self._urgency_ranks(goal, ends)
        sequence = np.array(parts_first(task.problem, jobs[ranks.argsort(kind="stable")].tolist()))
        sequence = sequence[np.isin(sequence, jobs)]
        for annealer in self._annealers:
            annealer.begin_pass(whole_jobs(shop, sequence), new_decisions(shop), goal)
        self._roll(sequence, goal, np.sort(ends), ends_at, task.tuning.window_temperature * varied)
        return self._worker.score_plan(*self._annealers[0].decoded())

    def _roll(self, sequence: np.ndarray, goal: Goal, ends: np.ndarray, ends_at: float, temperature: float) -> None:
        """`ends` are those expected for the first job, the second, and so on. Dear windows get more of the time."""
        positions = np.append(0, np.diff(self._shop.first_operation)[sequence].cumsum()).tolist()
        takt = max(1, (ends[-1] - self._shop.now) / len(ends) / self._stretch)
        prices = _LASTING_SHARE * self._delay_prices(sequence, goal, ends, takt)
        shares, timed_to, spread = np.sqrt(prices[self._firsts]) + 1e-30, 0, takt * self._size / 6
        for number, first in enumerate(self._firsts):
            if not self._worker.may_improve(OBJECTIVE):
                return
            end = len(sequence) if first == self._firsts[-1] else first + self._size
            hope = _HOPED_FOR_GAIN * takt * prices[end]
            window = Window(positions[first], positions[end], timed_to, self._hours, prices[end], spread, hope)
            for annealer in self._annealers:
                annealer.open(window)
            self._cool(self._annealers, (ends_at - self._spent()) * shares[number] / shares[number:].sum(), temperature)
            leader, timed_to = min(self._annealers, key=lambda it: it.score), window.first
            if leader.score.broken == np.inf:  # the time is up, or some operation found no opening
                return
            for annealer in self._annealers:
                annealer.follow(leader, BEST)

    def _delay_prices(self, sequence: np.ndarray, goal: Goal, ends: np.ndarray, takt: float) -> np.ndarray:
        """By position: what the jobs from there on cost for each tick of open time that they are delayed."""
        doubt = self._size / 2 * takt * self._stretch
        chance = ((ends - goal.target[sequence]) / (2 * doubt) + 0.5).clip(0, 1)
        if goal.kind == SUM:
            slopes = goal.weight[sequence] * chance.clip(_LEAST_CHANCE)
        else:  # a count rises only for the jobs that are about on time
            slopes = ((chance > 0) & (chance < 1)).clip(_LEAST_CHANCE) / (2 * doubt)
        return np.append(slopes[::-1].cumsum()[::-1], 0) * self._stretch

    def _urgency_ranks(self, goal: Goal, ends: np.ndarray) -> np.ndarray:
        """The apparent tardiness cost rule, on a line that finishes work at the pace of the plan with these ends."""
        work, due, by_end = self._work[self._jobs], goal.target[self._jobs].astype(float), ends.argsort()
        work_done, moments = work[by_end].cumsum(), ends[by_end]
        look_ahead = _LOOK_AHEAD * max(1, moments[-1] - self._shop.now) / len(ends)
        worth, ranks, done = np.log(goal.weight[self._jobs].clip(1e-30) / work), np.zeros(len(ends), int), 0.0
        for rank in range(len(ends)):
            job = (worth - (due - np.interp(done, work_done, moments)).clip(0) / look_ahead).argmax()
            worth[job], ranks[job], done = -np.inf, rank, done + work[job]
        return ranks


def _ranks(values: np.ndarray) -> np.ndarray:
    return values.argsort(kind="stable").argsort()


def _longest_hours(calendars: np.ndarray) -> tuple[int, float]:
    """The calendar that is open most, and how much time passes for each tick of it."""
    shares = np.where(calendars["period"] > 0, calendars["open_per_period"] / calendars["period"].clip(1), 1)
    return int(shares.argmax()), 1 / max(0.01, shares.max())
