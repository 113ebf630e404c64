"""Folds: time when every machine is closed, drawn narrow so that the work gets the room."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain, islice

import numpy as np
from numpy.typing import NDArray

from ffsgui.model.calendar import Interval
from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.problem import Problem
from ffsgui.ui.gantt.time_window import TimeWindow

# Shares of the chart's width
_ONE_FOLD, _ALL_FOLDS = 0.007, 0.05
# A plan with more closures than this is not folded: finding them would hold up the window.
_MOST_CLOSURES, _MOST_CLOSURES_OF_ALL_MACHINES = 10_000, 100_000


class Timeline:
    """Turns times into positions along the axis, and back. Both are in ticks; every fold is `fold_width` long."""

    def __init__(self, edges: NDArray[np.float64], fold_width: float) -> None:
        self._edges = edges.ravel()
        saved = np.cumsum(edges[:, 1] - edges[:, 0] - fold_width)
        self._saved = np.concatenate(([0], saved.repeat(2)))[:-1]
        self._folded_edges = self._edges - self._saved

    def position(self, time: float) -> float:
        return time - float(np.interp(time, self._edges, self._saved)) if self._edges.size else time

    def positions(self, times: NDArray[np.int64]) -> NDArray[np.int64 | np.float64]:
        return times - np.interp(times, self._edges, self._saved) if self._edges.size else times

    def time(self, position: float) -> float:
        if not self._edges.size:
            return position
        return position + float(np.interp(position, self._folded_edges, self._saved))

    def folded(self, window: TimeWindow) -> TimeWindow:
        return TimeWindow(self.position(window.start), self.position(window.end))

    def unfolded(self, window: TimeWindow) -> TimeWindow:
        return TimeWindow(self.time(window.start), self.time(window.end))


class Folds:
    """`edges` holds the start and end of each. Windows are in real time, and move and zoom as they look.

    A fold keeps its width on the screen at any zoom, so each window has a timeline of its own.
    """

    def __init__(self, closures: Sequence[Interval] = (), widest: float = 0) -> None:
        self.edges = np.array(closures, np.float64).reshape(-1, 2)
        self._widest = widest

    def __bool__(self) -> bool:
        return bool(self.edges.size)

    def within(self, window: TimeWindow) -> NDArray[np.float64]:
        starts, ends = self.edges.T
        return self.edges[ends.searchsorted(window.start, "right") : starts.searchsorted(window.end)]

    def at(self, time: float) -> Interval | None:
        """The fold that holds this moment. The moment when work goes on is not in it."""
        index = int(self.edges[:, 1].searchsorted(time, "right"))
        if index < len(self.edges) and self.edges[index, 0] <= time:
            return int(self.edges[index, 0]), int(self.edges[index, 1])
        return None

    def timeline(self, window: TimeWindow) -> Timeline:
        folds = self.within(window)
        closed = np.diff(folds.clip(*window))
        open_time, count = window.span - float(closed.sum()), float((closed / np.diff(folds)).sum())
        open_share = 1 - count * _ONE_FOLD
        return self._timeline_across(open_time / open_share if open_share > 0 and open_time >= 1 else math.inf)

    def middle(self, window: TimeWindow) -> float:
        timeline = self.timeline(window)
        return timeline.time(timeline.folded(window).middle)

    def moved(self, window: TimeWindow, share: float) -> TimeWindow:
        """By this share of its width."""
        timeline = self.timeline(window)
        folded = timeline.folded(window)
        return timeline.unfolded(folded.moved(share * folded.span))

    def zoomed(self, window: TimeWindow, factor: float, anchor: float) -> TimeWindow:
        before = self.timeline(window)
        zoomed = before.folded(window).zoomed(factor, before.position(anchor))
        after = self._timeline_across(zoomed.span)
        return after.unfolded(zoomed.moved(after.position(anchor) - before.position(anchor)))

    def inside(self, window: TimeWindow, bounds: TimeWindow) -> TimeWindow:
        if not self:
            return window.inside(bounds)
        timeline = self.timeline(window)
        limits = timeline.folded(bounds)
        inside = timeline.folded(window).inside(limits)
        if inside == limits:
            return bounds
        return window if bounds.covers(window) else timeline.unfolded(inside)

    def _timeline_across(self, width: float) -> Timeline:
        return Timeline(self.edges, min(self._widest, _ONE_FOLD * width))


NO_FOLDS = Folds()


def folds_of(problems: Iterable[Problem], bounds: TimeWindow) -> Folds:
    """Within `bounds`, the time when no machine of any of the problems works."""
    hours = frozenset(chain.from_iterable(stage for problem in problems for stage in problem.hours))
    if any(it.always_open for it in hours):
        return NO_FOLDS
    return _folds_between(hours, math.floor(bounds.start), math.ceil(bounds.end))


@lru_cache(maxsize=8)
def _folds_between(hours: frozenset[OpeningHours], start: int, end: int) -> Folds:
    most = min(_MOST_CLOSURES, _MOST_CLOSURES_OF_ALL_MACHINES // len(hours))
    closed = [(start, end)]
    for machine in hours:
        closed = list(islice((part for stretch in closed for part in machine.closures(*stretch)), most + 1))
        if len(closed) > most:
            return NO_FOLDS
    open_time = end - start - sum(last - first for first, last in closed)
    if not (closed and open_time):
        return NO_FOLDS
    widest = open_time * min(_ONE_FOLD, _ALL_FOLDS / len(closed))
    return Folds([(first, last) for first, last in closed if last - first > widest], widest)
