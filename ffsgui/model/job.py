from dataclasses import dataclass

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_WEIGHT

# One time for any machine (0 skips the stage), or one per machine (0 where the job may not use it).
Processing = int | tuple[int, ...]


@dataclass(frozen=True)
class Job:
    """An order. Times are ticks. `processing` has an entry per stage, as has `family` when it is a tuple."""

    id: str
    processing: tuple[Processing, ...]
    due: int | None = None
    weight: float = 1
    release: int = 0
    family: str | tuple[str | None, ...] | None = None

    def __post_init__(self) -> None:
        if not self.id.strip():
            raise ProblemError(tr("A job needs a name."))
        if any((entry if isinstance(entry, int) else min(entry, default=0)) < 0 for entry in self.processing):
            raise ProblemError(tr("A processing time may not be negative."))
        if not 0 <= self.weight <= MAX_WEIGHT:
            raise ProblemError(tr("A weight must be between 0 and {limit:,}.").format(limit=MAX_WEIGHT))
        if self.release < 0:
            raise ProblemError(tr("A release may not lie before the plan's start."))

    def visits(self, stage: int) -> bool:
        return self.processing[stage] != 0

    def family_at(self, stage: int) -> str | None:
        return self.family[stage] if isinstance(self.family, tuple) else self.family


@dataclass(frozen=True)
class FixedOperation:
    """Processing that starts at `start` whatever the plan. Job, stage and machine are indices from 0."""

    job: int
    stage: int
    machine: int
    start: int
