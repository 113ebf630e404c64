"""Whether a longer search is likely to give a better plan, judged from the course of this one."""

from collections.abc import Sequence

from ffsgui.search.methods import method_named
from ffsgui.search.result import CurvePoint, Result

# The search cools in cycles, and finds its best plans at their ends. So a long stretch of it must be looked at.
_EARLY_SHARE = 0.25
# The least gain since then that counts. These two goals are large numbers of which only a small part can be saved.
_LEAST_GAIN, _LEAST_GAIN_OF = 0.03, {"makespan": 0.005, "weighted_flow_time": 0.005}
_CLOSE_BOUND = 0.05


def is_improving(curve: Sequence[CurvePoint], seconds: float, objective: str) -> bool:
    """`curve` is that of the recommended search after this many seconds."""
    early = [point.best_so_far for point in curve if point.step <= _EARLY_SHARE * seconds]
    if not early:
        return True
    best = curve[-1].best_so_far
    return best > 0 and best < early[-1] * (1 - _LEAST_GAIN_OF.get(objective, _LEAST_GAIN))


def close_gap(run: Result) -> float | None:
    """The share by which a plan could at most be better, where that is small enough to mean something."""
    gap = run.optimality_gap
    return gap if gap is not None and gap <= _CLOSE_BOUND else None


def more_time_helps(run: Result) -> bool | None:
    """`None` where the run does not tell: another method, or a search that was stopped at once."""
    if method_named(run.settings.method).kind != "auto" or not run.curve:
        return None
    if run.ending == "optimal" or run.optimality_gap == 0:
        return False
    return is_improving(run.curve, run.seconds, run.settings.objective)
