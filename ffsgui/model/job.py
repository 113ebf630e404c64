from dataclasses import KW_ONLY, dataclass

from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import REQUIRED, FieldKind, declared
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.limits import MAX_WEIGHT
from ffsgui.model.product import check_quantity

# One time for any machine (0 skips the stage), or one per machine (0 where the job may not use it).
Processing = int | tuple[int, ...]


@dataclass(frozen=True)
class Job:
    """An order. Times are ticks. `processing` has an entry per stage, as has `family` when it is a tuple.

    `processing` is for the whole quantity. `done` is the share of it that is done, per stage, or empty for none.
    `details` are the user's own columns, as (name, text). `route` orders all the stages, unless the job follows the
    shop's order.
    """

    id: str = declared(FieldKind.TEXT, REQUIRED, QT_TR_NOOP("Job"))
    processing: tuple[Processing, ...] = ()
    _: KW_ONLY
    product: str | None = declared(
        FieldKind.TEXT,
        None,
        QT_TR_NOOP("Product"),
        QT_TR_NOOP("What is to be made. With the quantity, it gives the job its times and its family."),
    )
    quantity: float | None = declared(
        FieldKind.NUMBER, None, QT_TR_NOOP("Quantity"), QT_TR_NOOP("How much the order is for.")
    )
    due: int | None = declared(
        FieldKind.DEADLINE,
        None,
        QT_TR_NOOP("Due"),
        QT_TR_NOOP("When the job should be finished. Blank: it is never late. Before the start: it is overdue."),
    )
    weight: float = declared(
        FieldKind.NUMBER,
        1,
        QT_TR_NOOP("Weight"),
        QT_TR_NOOP("What being late costs. A job of weight 3 counts three times as much."),
    )
    release: int = declared(
        FieldKind.EARLIEST,
        0,
        QT_TR_NOOP("Release"),
        QT_TR_NOOP("The job cannot start before this. Blank: it is there from the start."),
    )
    after: tuple[str, ...] = declared(
        FieldKind.NAMES,
        (),
        QT_TR_NOOP("After"),
        QT_TR_NOOP("The jobs that must have ended before this one can start, such as the parts of an assembly."),
    )
    route: tuple[int, ...] = ()
    family: str | tuple[str | None, ...] | None = None
    details: tuple[tuple[str, str], ...] = ()
    done: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        if not self.id.strip():
            raise ProblemError(tr("A job needs a name."))
        if any((entry if isinstance(entry, int) else min(entry, default=0)) < 0 for entry in self.processing):
            raise ProblemError(tr("A processing time may not be negative."))
        if not 0 <= self.weight <= MAX_WEIGHT:
            raise ProblemError(tr("A weight must be between 0 and {limit:,}.").format(limit=MAX_WEIGHT))
        if self.release < 0:
            raise ProblemError(tr("A release may not lie before the plan's start."))
        check_quantity(self.quantity)
        if not all(0 <= share <= 1 for share in self.done):
            raise ProblemError(tr("The share that is done must be between 0 and 1."))
        if self.done and not any(self.done):  # one spelling, so that equal jobs compare equal
            object.__setattr__(self, "done", ())
        if self.route:
            self._settle_route()

    @property
    def is_finished(self) -> bool:
        return bool(self.done) and not any(map(self.has_work, range(len(self.processing))))

    def visits(self, stage: int) -> bool:
        return self.processing[stage] != 0

    def has_work(self, stage: int) -> bool:
        """Whether it visits the stage and is not done there."""
        return self.processing[stage] != 0 and not (self.done and self.done[stage] == 1)

    def stages_left(self) -> tuple[int, ...]:
        """Where it has work, in its own order."""
        return tuple(filter(self.has_work, self.route or range(len(self.processing))))

    def stages_visited(self) -> tuple[int, ...]:
        return tuple(filter(self.visits, self.route or range(len(self.processing))))

    def done_at(self, stage: int) -> float:
        return self.done[stage] if self.done else 0

    def family_at(self, stage: int) -> str | None:
        return self.family[stage] if isinstance(self.family, tuple) else self.family

    def _settle_route(self) -> None:
        """Stages that it leaves out come last, and a route in the shop's order is none."""
        stages = range(len(self.processing))
        if len(set(self.route)) < len(self.route) or not set(self.route).issubset(stages):
            raise ProblemError(tr("A route must name each stage at most once."))
        visited = [stage for stage in dict.fromkeys([*self.route, *stages]) if self.visits(stage)]
        route = (*visited, *(stage for stage in stages if not self.visits(stage)))
        object.__setattr__(self, "route", () if visited == sorted(visited) else route)


@dataclass(frozen=True)
class FixedOperation:
    """Processing that starts at `start` whatever the plan. Job, stage and machine are indices from 0.

    Partly done work is `running` if it is on its machine already. It may also be pinned for later, and then is not.
    A setup that needs a person is tried at `setup_start` first.
    """

    job: int
    stage: int
    machine: int
    start: int
    running: bool = False
    setup_start: int | None = None
