"""A fact about the work on the floor."""

from dataclasses import dataclass

from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import REQUIRED, FieldKind, declared
from ffsgui.model.language import tr
from ffsgui.model.product import check_quantity


@dataclass(frozen=True, kw_only=True)
class Report:
    """How far an order had come at a stage, as known `at` a moment. It names its order, so it outlives the job.

    `share` is a share of `quantity`, which is what the order was for at that moment. Work that is partly done and has
    a `machine` is running there. No `stage` stands for all of them. An `assumed` report was taken from the plan, for
    want of a real one; it is always the later of the two.
    """

    job: str = declared(FieldKind.TEXT, REQUIRED)
    stage: int | None = None
    machine: int | None = None
    share: float = declared(FieldKind.NUMBER, REQUIRED)
    quantity: float | None = declared(FieldKind.NUMBER, None)
    start: int | None = declared(FieldKind.MOMENT, None)
    end: int | None = declared(FieldKind.MOMENT, None)
    at: int = declared(FieldKind.MOMENT, REQUIRED)
    assumed: bool = declared(FieldKind.FLAG, False)

    def __post_init__(self) -> None:
        check_quantity(self.quantity)
        if not 0 <= self.share <= 1:
            raise ProblemError(tr("The share that is done must be between 0 and 1."))

    @property
    def is_running(self) -> bool:
        return 0 < self.share < 1 and self.machine is not None

    def share_of(self, quantity: float | None) -> float:
        """The share that is done, if the order is now for this quantity."""
        if not (quantity and self.quantity) or quantity == self.quantity:
            return self.share
        share = self.share * self.quantity / quantity
        return 1 if share > 1 - 1e-9 else share
