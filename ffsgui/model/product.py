"""What the shop knows about the things that it makes: their families, and how fast they run."""

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass

from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import REQUIRED, FieldKind, declared
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.limits import MAX_QUANTITY, MAX_TIME


@dataclass(frozen=True)
class Product:
    name: str = declared(FieldKind.TEXT, REQUIRED, QT_TR_NOOP("Product"))
    _: KW_ONLY
    family: str | None = declared(FieldKind.TEXT, None, QT_TR_NOOP("Family"))

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise ProblemError(tr("A product needs a name."))


@dataclass(frozen=True, kw_only=True)
class Speed:
    """`quantity` pieces of `product` take `time`: 3,000 in 1 hour, or 1 in 2.5 seconds.

    Without a product it holds for all that have no speed of their own. Without a quantity the time is that of a whole
    order. A time of 0 means that the product does not run here. The time is in `unit`, or else in the problem's; it is
    not in ticks, which are too coarse for one piece.
    """

    product: str | None = declared(FieldKind.TEXT, None)
    quantity: float | None = declared(FieldKind.NUMBER, None)
    time: float = declared(FieldKind.NUMBER, REQUIRED)
    unit: str | None = declared(FieldKind.TEXT, None)

    def __post_init__(self) -> None:
        check_quantity(self.quantity)
        if not 0 <= self.time <= MAX_TIME:
            raise ProblemError(tr("The time of a speed must be between 0 and {limit:,}.").format(limit=MAX_TIME))
        if self.unit is not None and self.unit not in SECONDS_IN:
            raise ProblemError(tr("The unit must be one of: {units}.").format(units=", ".join(SECONDS_IN)))

    def time_in(self, clock: Clock | None) -> float:
        return self.time * SECONDS_IN[self.unit] / SECONDS_IN[clock.unit] if self.unit and clock else self.time


def check_quantity(quantity: float | None) -> None:
    if quantity is not None and not 0 < quantity <= MAX_QUANTITY:
        raise ProblemError(tr("A quantity must be above 0 and at most {limit:,}.").format(limit=MAX_QUANTITY))


def by_product(speeds: Iterable[Speed]) -> dict[str | None, Speed]:
    found: dict[str | None, Speed] = {}
    for speed in speeds:
        if speed.product in found:
            raise ProblemError(tr("There are two speeds for '{product}'.").format(product=speed.product or "*"))
        found[speed.product] = speed
    return found
