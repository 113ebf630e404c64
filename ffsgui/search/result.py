from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from ffsgui.model.schedule import Schedule
from ffsgui.search.settings import Settings

Ending = Literal["finished", "stopped", "optimal"]
Phase = Literal["generations", "interchange", "search"]


class CurvePoint(NamedTuple):
    """The objective, in the problem's unit, at a step: a generation, an IP step after it, or seconds for `auto`.

    Only a generation has its own `best` and `mean`.
    """

    step: float
    best_so_far: float
    best: float | None = None
    mean: float | None = None


@dataclass(frozen=True)
class Progress:
    """Sent from the searching thread, which waits for the receiver: after every generation, or some 20 times a second.

    `fraction` is `None` where the end is not known. `best_schedule()` times the best plan so far, which costs as much
    as a timetable; it may be called later and from any thread, and gives `None` while no plan is feasible.
    """

    phase: Phase
    fraction: float | None
    point: CurvePoint | None
    best_schedule: Callable[[], Schedule | None]

    def mapped(self, change: Callable[[Schedule], Schedule]) -> "Progress":
        """For a search that stands in for another problem's."""
        return replace(self, best_schedule=lambda: change(plan) if (plan := self.best_schedule()) else None)


@dataclass(frozen=True, repr=False)
class Result:
    """A finished run. `sequence` is the chromosome as job indices, where the method has one.

    No plan is better at the objective by more than the share `optimality_gap`. That is not saved.
    """

    schedule: Schedule
    settings: Settings
    seconds: float = 0.0
    sequence: tuple[int, ...] | None = None
    curve: tuple[CurvePoint, ...] = ()
    ending: Ending = "finished"
    evaluations: int = 0
    notes: tuple[str, ...] = ()
    name: str = ""
    optimality_gap: float | None = field(default=None, compare=False)

    def __repr__(self) -> str:
        objective = self.settings.objective
        return f"<Result of {self.settings.method}: {objective} {self.schedule.figures.value(objective)}>"
