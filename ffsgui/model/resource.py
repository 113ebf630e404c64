"""People and tools, and what operations need of them."""

from dataclasses import KW_ONLY, dataclass
from enum import StrEnum

from ffsgui.model.calendar import NO_CALENDAR, Calendar
from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import REQUIRED, FieldKind, declared
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.limits import MAX_RESOURCE_COUNT

_LEAST_AMOUNT = 0.001


class During(StrEnum):
    """When an operation holds a resource. A mounted tool also stays on through the gap to a job that needs it too."""

    SETUP = "setup"
    PROCESSING = "processing"
    MOUNTED = "mounted"


@dataclass(frozen=True)
class Need:
    """It holds for the stage's operations that match every list that is given."""

    stage: int
    during: During
    _: KW_ONLY
    amount: float = declared(
        FieldKind.NUMBER, 1, QT_TR_NOOP("How many"), QT_TR_NOOP("0.5 lets one person tend two machines.")
    )
    jobs: tuple[str, ...] | None = declared(FieldKind.NAMES, None, QT_TR_NOOP("Only these jobs"))
    families: tuple[str, ...] | None = declared(FieldKind.NAMES, None, QT_TR_NOOP("Only these families"))
    machines: tuple[str, ...] | None = declared(FieldKind.NAMES, None, QT_TR_NOOP("Only these machines"))

    def __post_init__(self) -> None:
        _check_amount(self.amount)

    def holds_for(self, job: str, family: str | None, machine: str) -> bool:
        return (
            (self.jobs is None or job in self.jobs)
            and (self.families is None or family in self.families)
            and (self.machines is None or machine in self.machines)
        )


@dataclass(frozen=True)
class Resource:
    """Like a stage, it follows the shop's calendar unless it has shifts of its own."""

    name: str = declared(FieldKind.TEXT, REQUIRED, QT_TR_NOOP("Name"))
    _: KW_ONLY
    count: float = declared(
        FieldKind.NUMBER, 1, QT_TR_NOOP("Available"), QT_TR_NOOP("How many there are at the same time.")
    )
    needs: tuple[Need, ...] = ()
    calendar: Calendar = NO_CALENDAR

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise ProblemError(tr("A person or tool needs a name."))
        if self.count != 0:  # nobody is in: that is for the check before a search to explain
            _check_amount(self.count)


def _check_amount(amount: float) -> None:
    if not _LEAST_AMOUNT <= amount <= MAX_RESOURCE_COUNT:
        message = tr("A number of people or tools must be between {least} and {limit:,}.")
        raise ProblemError(message.format(least=_LEAST_AMOUNT, limit=MAX_RESOURCE_COUNT))
