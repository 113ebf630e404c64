"""Runs as lines on common axes."""

import math
from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.search.methods import method_named
from ffsgui.search.result import CurvePoint, Result
from ffsgui.search.settings import Settings
from ffsgui.ui.results.run_text import goal_of

# Readable on white and on dark grey, and distinct with the common kinds of colour blindness.
_COLOURS = ("#2f7fe0", "#e07b00", "#12a37f", "#c761a8", "#a08c00", "#8a6fe8", "#d9534f", "#29a8c9")
_GREY = "#8a929d"
_FIRST_MOMENTS, _HEADROOM = 0.02, 1.5


class Curve:
    """A run's points, which may still be growing. A rule has none, only its `final` value. `index` counts the runs."""

    def __init__(self, label: str, problem: Problem, settings: Settings, index: int = 0) -> None:
        self.label, self.problem, self.settings, self.index = label, problem, settings, index
        self.goal = goal_of(problem, settings)
        self.seconds = 0.0
        self.final: float | None = None
        self._numbers = array("d")

    @classmethod
    def of_run(cls, label: str, run: Result, index: int = 0) -> "Curve":
        curve = cls(label, run.schedule.problem, run.settings, index)
        curve.extend(run.curve, run.seconds)
        curve.final = float(run.schedule.figures.value(run.settings.objective))
        return curve

    @property
    def by_seconds(self) -> bool:
        return method_named(self.settings.method).kind == "auto"

    @property
    def has_points(self) -> bool:
        return bool(self._numbers)

    def extend(self, points: Iterable[CurvePoint], seconds: float) -> None:
        self._numbers.extend(math.nan if number is None else number for point in points for number in point)
        self.seconds = seconds

    def columns(self) -> NDArray[np.float64]:
        """One row per field of `CurvePoint`."""
        return np.array(self._numbers).reshape(-1, len(CurvePoint._fields)).T


@dataclass(frozen=True)
class Line:
    """Without `x` it is level, at the one value in `y`."""

    label: str
    colour: str
    style: Literal["bold", "thin", "dashed"]
    y: NDArray[np.float64]
    x: NDArray[np.float64] | None = None


@dataclass(frozen=True)
class Picture:
    """Values are in the unit of `clock`; without one they are plain numbers. Those above `top` are out of sight."""

    lines: list[Line] = field(default_factory=list)
    title: str = ""
    clock: Clock | None = None
    left_out: int = 0
    by_seconds: bool = False
    top: float = math.inf


def picture(main: Curve, others: Sequence[Curve], edd: float | None) -> Picture:
    """Curves share the generations as their axis, or the seconds as soon as one of them counts those.

    Runs with another goal than `main` are left out, since their values mean something else.
    """
    curves = [main, *(curve for curve in others if curve.goal == main.goal)]
    by_seconds = any(curve.by_seconds for curve in curves)
    clock = None if main.goal == "late_jobs" else main.problem.clock
    lines = []
    for curve, colour in zip(curves, _colours(curves), strict=True):
        own = curve.problem.clock
        scale = SECONDS_IN[own.unit] / SECONDS_IN[clock.unit] if own and clock else 1
        lines += _lines(curve, colour, by_seconds, scale, alone=len(curves) == 1)
    if edd is not None and not any(line.x is None and line.y[0] == edd for line in lines):
        lines.append(Line(tr("EDD"), _GREY, "dashed", np.array([edd])))
    title = _title(curves, by_seconds).format(goal=tr(OBJECTIVES[main.goal]))
    top = _top(lines) if all(curve.by_seconds for curve in curves) else math.inf
    return Picture(lines, title, clock, len(others) + 1 - len(curves), by_seconds, top)


def _colours(curves: Sequence[Curve]) -> list[str]:
    """Among others, a run keeps its colour whichever are ticked or shown, unless an earlier run has taken it."""
    chosen: dict[Curve, str] = {}
    for curve in sorted(curves, key=lambda curve: curve.index):
        first = curve.index % len(_COLOURS) if len(curves) > 1 else 0
        free = (colour for colour in _COLOURS[first:] + _COLOURS[:first] if colour not in chosen.values())
        chosen[curve] = next(free, _COLOURS[first])
    return [chosen[curve] for curve in curves]


def _top(lines: Sequence[Line]) -> float:
    """The recommended search gains most in its first moments. Shown whole, they would flatten all that follows."""
    curves = [(line.x, line.y) for line in lines if line.x is not None]
    if not curves:
        return math.inf
    best = min(y[-1] for _, y in curves)
    early = max(np.interp(_FIRST_MOMENTS * x[-1], x, y) for x, y in curves)
    return best + _HEADROOM * (early - best) if early > best else math.inf


def _lines(curve: Curve, colour: str, by_seconds: bool, scale: float, alone: bool) -> list[Line]:
    if not curve.has_points:
        return [] if curve.final is None else [Line(curve.label, colour, "dashed", np.array([curve.final * scale]))]
    steps, *values = curve.columns()
    best_so_far, best, mean = (column * scale for column in values)
    if by_seconds and not curve.by_seconds:  # generations take about equally long
        steps = steps * curve.seconds / max(steps[-1], 1)
    if curve.by_seconds:  # only improvements are kept, and each value holds until the next
        steps, best_so_far = np.append(steps.repeat(2)[1:], max(curve.seconds, steps[-1])), best_so_far.repeat(2)
    lines = [Line(tr("Best so far") if alone else curve.label, colour, "bold", best_so_far, steps)]
    if alone and (known := np.isfinite(mean)).any():
        lines.append(Line(tr("Generation's best"), _COLOURS[2], "thin", best[known], steps[known]))
        lines.append(Line(tr("Mean"), _COLOURS[1], "thin", mean[known], steps[known]))
    return lines


def _title(curves: Sequence[Curve], by_seconds: bool) -> str:
    if by_seconds:
        return tr("{goal}, second by second")
    polished = any(curve.settings.polish for curve in curves)
    if any(method_named(curve.settings.method).kind == "genetic" for curve in curves):
        return tr("{goal} by generation, then IP step") if polished else tr("{goal} by generation")
    return tr("{goal} by IP step") if polished else "{goal}"
