"""Every time inside the program is a whole number of ticks, so that 0.1 + 0.2 equals 0.3."""

from decimal import ROUND_HALF_UP, Decimal

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_TIME

TICKS_PER_UNIT = 1000
MAX_TICKS = MAX_TIME * TICKS_PER_UNIT
# Later than any plan, and small enough that a few of them add up within 64 bits.
NEVER = 2**60


def to_ticks(value: float | Decimal) -> int:
    """Round a time in the problem's unit to ticks. A time above zero stays above it, since zero skips a stage."""
    if type(value) is int and abs(value) <= MAX_TIME:
        return value * TICKS_PER_UNIT
    exact = Decimal(value) if isinstance(value, int) else Decimal(str(value))
    if not exact.is_finite() or exact.copy_abs() > MAX_TIME:
        raise ProblemError(tr("Times may be at most {limit:,}. Use a larger unit.").format(limit=MAX_TIME))
    ticks = int((exact * TICKS_PER_UNIT).to_integral_value(ROUND_HALF_UP))
    return max(ticks, 1) if exact > 0 else ticks


def from_ticks(ticks: int) -> int | float:
    """The time in the problem's unit; an `int` when it is whole."""
    whole, rest = divmod(ticks, TICKS_PER_UNIT)
    return ticks / TICKS_PER_UNIT if rest else whole
