"""A move that is being tried out, and what it would do."""

import time
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.planning.change import Change, operation_of, words_for
from ffsgui.planning.effects import lateness_text, tardiness_lines
from ffsgui.planning.moves import Target, move

_REST_PER_COST = 1.5  # previews leave most of the time to following the pointer


@dataclass(frozen=True)
class Outcome:
    """Either a `change` or a `refusal`."""

    before: Schedule
    operation: Operation
    change: Change | None = None
    refusal: str = ""

    @cached_property
    def landed(self) -> Operation | None:
        return self.change and operation_of(self.change.plan, self.operation.job, self.operation.stage)

    @cached_property
    def lines(self) -> list[str]:
        if self.change is None or self.landed is None:
            return [self.refusal]
        plan, notes = self.change
        place = tr("{machine}, {start} to {end}")
        place = place.format(
            end=TimeText(plan.problem.clock).moment(self.landed.end), **words_for(plan.problem, self.landed)
        )
        return list(
            filter(None, [place, *tardiness_lines(self.before, plan), lateness_text(plan, self.landed.job), *notes])
        )


class Trial(QObject):
    """`aim` may be called at every twitch of the mouse: only the latest aim is worked out, when there is time."""

    changed = Signal()

    def __init__(self, plan: Schedule, operation: Operation) -> None:
        super().__init__()
        self.plan, self.operation = plan, operation
        self.target: Target | str = ""
        self.outcome = Outcome(plan, operation)
        self._worked_out: Target | str = ""
        self._rested_at = 0.0
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.settle)

    def aim(self, target: Target | str) -> None:
        """A text stands for a place that is none, and says why."""
        self.target = target
        if target != self._worked_out and not self._timer.isActive():
            self._timer.start(max(0, round((self._rested_at - time.monotonic()) * 1000)))

    @Slot()
    def settle(self) -> None:
        self._timer.stop()
        if self.target != self._worked_out:
            began = time.monotonic()
            self._worked_out, self.outcome = self.target, self._try(self.target)
            self.changed.emit()
            self._rested_at = time.monotonic() + (time.monotonic() - began) * _REST_PER_COST

    def change(self, plan: Schedule) -> Change:
        """The move as aimed. One that moves nothing pins nothing either."""
        self.settle()
        if plan is not self.plan:
            raise ProblemError(tr("The plan changed in the meantime. Try again."))
        if (change := self.outcome.change) is None:
            raise ProblemError(self.outcome.refusal)
        return Change(plan, change.notes) if change.plan.operations == plan.operations else change

    def _try(self, target: Target | str) -> Outcome:
        if isinstance(target, str):
            return Outcome(self.plan, self.operation, refusal=target)
        try:
            return Outcome(self.plan, self.operation, move(self.plan, self.operation, target))
        except ProblemError as error:
            return Outcome(self.plan, self.operation, refusal=str(error))
