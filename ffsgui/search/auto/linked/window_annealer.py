"""Anneals a stretch of the list, with the jobs before it settled and those after it only estimated."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.auto.annealers import PlanAnnealer
from ffsgui.search.auto.linked.annealers import ListAnnealer
from ffsgui.search.kernels.acceptance import BEST, CURRENT, TRIAL
from ffsgui.search.packing import Goal


class Window(NamedTuple):
    """As the kernel's `WINDOW` describes it."""

    first: int
    end: int
    timed_to: int
    hours: int
    price: float
    spread: float
    hope: float


class WindowAnnealer(ListAnnealer):
    """Its score compares only with others for the same window."""

    def begin_pass(self, order: np.ndarray, decisions: np.ndarray, goal: Goal) -> None:
        chain, self._goal = self._chain, goal
        chain.order[:], chain.decisions[:], chain.position[order] = order, decisions, np.arange(len(order))

    def open(self, window: Window) -> None:
        self._chain.window[list(Window._fields)] = tuple(window)
        self._window, self._scores[BEST] = window, np.inf

    def follow(self, leader: PlanAnnealer, copy: int = CURRENT) -> None:
        assert isinstance(leader, WindowAnnealer)
        if leader.score.broken < np.inf:
            stretch, (order, decisions) = slice(self._window.timed_to, self._window.end), leader._plan(copy)
            self._chain.order[TRIAL, stretch] = numbers = order[stretch]
            self._chain.decisions[TRIAL][:, numbers] = decisions[:, numbers]

    def decoded(self) -> tuple[np.ndarray, np.ndarray]:
        """The settled windows, and the other jobs as the pass began."""
        return self._plan(TRIAL)

    def anneal(self, temperature_factor: float, work: int) -> tuple[int, int]:
        done = self._run(self._goal, temperature_factor * self._selector.typical_rise, work)
        self._selector.learn()
        self._penalty = min(1000, max(0.3, self._penalty * (2 if self._scores[CURRENT, 0] else 0.85)))
        return done
