"""What a schedule is judged by. Each figure can be a search's objective."""

from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction

from ffsgui.model.language import QT_TR_NOOP
from ffsgui.model.ticks import TICKS_PER_UNIT

OBJECTIVES = {
    "weighted_tardiness": QT_TR_NOOP("Weighted tardiness"),
    "total_tardiness": QT_TR_NOOP("Total tardiness"),
    "max_tardiness": QT_TR_NOOP("Maximum tardiness"),
    "late_jobs": QT_TR_NOOP("Late jobs"),
    "makespan": QT_TR_NOOP("Makespan"),
    "weighted_flow_time": QT_TR_NOOP("Weighted flow time"),
    "total_setup": QT_TR_NOOP("Setup time"),
}
DUE_DATE_OBJECTIVES = ("weighted_tardiness", "total_tardiness", "max_tardiness", "late_jobs")
_EXACT = Context(prec=60)


@dataclass(frozen=True)
class Figures:
    """Exact figures, in ticks except for the count of late jobs."""

    weighted_tardiness: Fraction
    total_tardiness: int
    max_tardiness: int
    late_jobs: int
    makespan: int
    weighted_flow_time: Fraction
    total_setup: int

    def value(self, objective: str) -> Decimal:
        """The figure in the problem's own unit."""
        exact = Fraction(getattr(self, objective), 1 if objective == "late_jobs" else TICKS_PER_UNIT)
        return _EXACT.divide(exact.numerator, exact.denominator)
