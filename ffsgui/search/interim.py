"""A plan to show while the kernels compile, found without them."""

import random
import time
from collections.abc import Iterator

from ffsgui.model.decoder import decode
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.search.rules import rule_sequence
from ffsgui.search.settings import Settings

_RULES = ("edd", "slack", "wspt", "cr", "spt")
_STEP_SECONDS = 0.05
_SLOWEST_DECODING_SECONDS = 0.5  # with a slower one, Stop would be late
_LONGEST_BLOCK = 3
_LONGEST_SHIFT = 20

_Candidate = tuple[list[int], bool]  # a job order, and whether later stages take jobs as they arrive


class InterimSearch:
    """The best of the priority rules, and then a descent that shifts blocks of jobs."""

    def __init__(self, problem: Problem, settings: Settings) -> None:
        self._problem, self._figures = problem, (settings.objective, settings.tie_break)
        self._best: tuple[Schedule, _Candidate] | None = None
        self._candidates = self._make_candidates()
        self._is_too_slow = False

    def plan(self) -> Schedule | None:
        """The best so far, or that of the earliest due dates before any step. Any thread may ask."""
        if best := self._best:
            return best[0]
        return self._decode((list(rule_sequence(self._problem, "edd")), False))

    def step(self) -> None:
        """Search for a moment."""
        deadline = time.perf_counter() + _STEP_SECONDS
        while (began := time.perf_counter()) < deadline and not self._is_too_slow:
            if (candidate := next(self._candidates, None)) is None:
                return
            plan = self._decode(candidate)
            if plan and (self._best is None or self._cost(plan) <= self._cost(self._best[0])):
                self._best = plan, candidate
            self._is_too_slow = time.perf_counter() - began > _SLOWEST_DECODING_SECONDS

    def _make_candidates(self) -> Iterator[_Candidate]:
        for rule in _RULES:
            for by_arrival in (False,) if self._problem.is_linked else (False, True):
                yield list(rule_sequence(self._problem, rule)), by_arrival
        rng = random.Random(0)
        while self._best:
            order, by_arrival = self._best[1]
            first = rng.randrange(len(order))
            end = first + rng.randint(1, _LONGEST_BLOCK)
            others = order[:first] + order[end:]
            place = rng.randint(max(0, first - _LONGEST_SHIFT), min(len(others), first + _LONGEST_SHIFT))
            yield others[:place] + order[first:end] + others[place:], by_arrival

    def _decode(self, candidate: _Candidate) -> Schedule | None:
        try:
            return decode(self._problem, *candidate)
        except ImpossibleError:
            return None

    def _cost(self, plan: Schedule) -> list[float]:
        return [getattr(plan.figures, name) for name in self._figures]
