"""The records that describe the shop: machines, setup tables and stages. Times are ticks."""

from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ffsgui.model.calendar import NO_CALENDAR, Calendar
from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import REQUIRED, FieldKind, declared
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.limits import check_size
from ffsgui.model.product import Speed, by_product, check_quantity
from ffsgui.model.ticks import MAX_TICKS

# In a setup table: the column may not directly follow the row.
FORBIDDEN = -1


@dataclass(frozen=True, eq=False)
class Setup:
    """Changeover times: a row for what ran before, a column for what runs next.

    Rows and columns are the `families`, or without them the jobs in order. `initial` precedes a machine's first job.
    The arrays become read-only, so that versions of a problem can share them.
    """

    times: NDArray[np.int64]
    initial: NDArray[np.int64]
    families: tuple[str, ...] | None = None

    def __post_init__(self) -> None:
        size = self.size if self.families is None else len(self.families)
        if self.times.shape != (size, size) or self.initial.shape != (size,):
            raise ProblemError(tr("The setup table needs {size} rows and {size} columns.").format(size=size))
        check_unique(self.families or (), tr("Family '{name}' is listed twice."))
        for array in (self.times, self.initial):
            if array.size and not FORBIDDEN <= array.min() <= array.max() <= MAX_TICKS:
                raise ProblemError(tr("A setup time is negative or too large."))
            array.setflags(write=False)

    @property
    def size(self) -> int:
        return len(self.initial)

    @cached_property
    def longest(self) -> int:
        return int(max(self.times.max(initial=0), self.initial.max(initial=0)))

    @cached_property
    def forbids(self) -> bool:
        return bool(min(self.times.min(initial=0), self.initial.min(initial=0)) == FORBIDDEN)

    @cached_property
    def family_index(self) -> dict[str, int]:
        return {family: index for index, family in enumerate(self.families or ())}

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, Setup)
            and self.families == other.families
            and np.array_equal(self.initial, other.initial)
            and np.array_equal(self.times, other.times)
        )

    def __hash__(self) -> int:
        return hash((self.families, self.size))


@dataclass(frozen=True)
class Machine:
    """`time_factor` 1.2 makes a job's single time 20% longer here. `excludes` lists families it may not run.

    Its own `setup` table replaces the stage's.
    """

    name: str | None = declared(FieldKind.TEXT, None, QT_TR_NOOP("Machine"))
    _: KW_ONLY
    starts_with: str | None = declared(
        FieldKind.TEXT,
        None,
        QT_TR_NOOP("Starts set up for"),
        QT_TR_NOOP("The family it is set up for when the plan starts. Blank: its first job gets the initial setup."),
    )
    time_factor: float = declared(
        FieldKind.NUMBER,
        1,
        QT_TR_NOOP("Slower by"),
        QT_TR_NOOP("Type 20 if jobs take 20% longer on this machine, or -20 if they take 20% less."),
    )
    excludes: tuple[str, ...] = declared(FieldKind.NAMES, (), QT_TR_NOOP("May not run"))
    setup: Setup | None = None
    speeds: tuple[Speed, ...] = ()
    calendar: Calendar = NO_CALENDAR

    def __post_init__(self) -> None:
        if self.name is not None and not self.name.strip():
            raise ProblemError(tr("A machine's name may not be empty."))
        if not 0.001 <= self.time_factor <= 1000:
            raise ProblemError(tr("A machine's time factor must be between 0.001 and 1000."))
        by_product(self.speeds)

    @cached_property
    def speed_by_product(self) -> dict[str | None, Speed]:
        return by_product(self.speeds)


@dataclass(frozen=True, kw_only=True)
class Overlap:
    """How much of a lot goes ahead to the next stage: a share, or so many pieces."""

    share: float | None = declared(FieldKind.NUMBER, None)
    quantity: float | None = declared(FieldKind.NUMBER, None)

    def __post_init__(self) -> None:
        if (self.share is None) == (self.quantity is None):
            raise ProblemError(tr("Give what is sent ahead as a share or as a quantity, and not both."))
        if self.share is not None and not 0 < self.share <= 1:
            raise ProblemError(tr("The share that is sent ahead must be above 0 and at most 1."))
        check_quantity(self.quantity)

    def share_of(self, pieces: float | None) -> float:
        """Of a lot of so many pieces; 1 if nothing goes ahead."""
        return min(1, self.quantity / pieces) if self.quantity and pieces else self.share or 1


@dataclass(frozen=True)
class Stage:
    """`speeds` hold for all its machines. With `machines_of`, the problem fills in that stage's machines and tables."""

    name: str = declared(
        FieldKind.TEXT, REQUIRED, QT_TR_NOOP("Stage"), QT_TR_NOOP("Jobs pass through the stages from top to bottom.")
    )
    machines: tuple[Machine, ...] = (Machine(),)
    _: KW_ONLY
    transfer: int = declared(
        FieldKind.DURATION,
        0,
        QT_TR_NOOP("Transfer"),
        QT_TR_NOOP("The time to move a job from this stage to its next one. It occupies no machine."),
    )
    anticipatory: bool = declared(
        FieldKind.FLAG,
        True,
        QT_TR_NOOP("Set up\nahead"),
        QT_TR_NOOP("A machine may be set up for a job before the job arrives."),
    )
    pausable: bool = declared(
        FieldKind.FLAG,
        True,
        QT_TR_NOOP("May\npause"),
        QT_TR_NOOP(
            "Work may stop when the machine closes and go on when it opens. If not, it must fit in one open period."
        ),
    )
    max_wait: int | None = declared(
        FieldKind.DURATION,
        None,
        QT_TR_NOOP("Longest\nwait"),
        QT_TR_NOOP("The longest time from the end here to the start at the job's next stage. 0: it may not wait."),
    )
    machines_of: str | None = declared(
        FieldKind.TEXT,
        None,
        QT_TR_NOOP("Uses the\nmachines of"),
        QT_TR_NOOP("An earlier stage whose machines, working hours and setups this one shares."),
    )
    overlap: Overlap | None = None
    visited_if: str | None = declared(
        FieldKind.TEXT,
        None,
        QT_TR_NOOP("Only if"),
        QT_TR_NOOP("One of your own columns, with yes or no. If it says no, the job skips this stage."),
    )
    setup: Setup | None = None
    speeds: tuple[Speed, ...] = ()
    calendar: Calendar = NO_CALENDAR

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise ProblemError(tr("A stage needs a name."))
        if not self.machines:
            raise ProblemError(tr("A stage needs at least one machine."))
        check_size(machines=len(self.machines))
        check_unique(self.machine_names, tr("Two machines are named '{name}'."))
        if any(machine.name == self.default_machine_name(index) for index, machine in enumerate(self.machines)):
            # One spelling for one shop, so that equal shops compare equal however they were written.
            unnamed = (
                replace(machine, name=None) if machine.name == self.default_machine_name(index) else machine
                for index, machine in enumerate(self.machines)
            )
            object.__setattr__(self, "machines", tuple(unnamed))
        by_product(self.speeds)
        if self.transfer < 0:
            raise ProblemError(tr("A transfer time may not be negative."))
        for name, machine in zip(self.machine_names, self.machines, strict=True):
            setup = machine.setup or self.setup
            if setup and setup.families is not None and machine.starts_with not in (None, *setup.families):
                message = tr("Machine '{machine}' starts with family '{family}', which the setup table lacks.")
                raise ProblemError(message.format(machine=name, family=machine.starts_with))

    @property
    def by_family(self) -> bool:
        return self.setup is not None and self.setup.families is not None

    @property
    def families(self) -> tuple[str, ...]:
        return (self.setup.families or ()) if self.setup else ()

    @cached_property
    def setups(self) -> tuple[Setup, ...]:
        """The stage's table and those of its machines."""
        return tuple(setup for setup in (self.setup, *(machine.setup for machine in self.machines)) if setup)

    @cached_property
    def machine_names(self) -> tuple[str, ...]:
        """What to call each machine: its own name, or the stage's with a number."""
        return tuple(machine.name or self.default_machine_name(index) for index, machine in enumerate(self.machines))

    @cached_property
    def machines_alike(self) -> bool:
        """Whether a job's single time holds on every machine."""
        return all(machine.time_factor == 1 and not machine.excludes for machine in self.machines)

    @cached_property
    def speed_by_product(self) -> dict[str | None, Speed]:
        return by_product(self.speeds)

    @cached_property
    def has_speeds(self) -> bool:
        return bool(self.speeds) or any(machine.speeds for machine in self.machines)

    def with_each_setup(self, change: Callable[[Setup], Setup]) -> "Stage":
        if not self.setups:
            return self
        machines = tuple(replace(it, setup=change(it.setup)) if it.setup else it for it in self.machines)
        return replace(self, setup=self.setup and change(self.setup), machines=machines)

    def sharing(self, owner: "Stage") -> "Stage":
        """This stage on the machines of `owner`. Their speeds are for the owner's work, so they stay there."""
        named = zip(owner.machine_names, owner.machines, strict=True)
        machines = tuple(replace(machine, name=name, speeds=()) for name, machine in named)
        shared = replace(self, machines=machines, setup=owner.setup, calendar=owner.calendar)
        return self if shared == self else shared

    def default_machine_name(self, machine: int) -> str:
        return f"{self.name}{'.' if self.name[-1].isdigit() else ' '}{machine + 1}"


def machine_owners(stages: Iterable[Stage]) -> tuple[int, ...]:
    owners: list[int] = []
    by_name: dict[str, int] = {}
    for index, stage in enumerate(stages):
        if stage.machines_of and stage.machines_of not in by_name:
            message = tr("Stage '{stage}' shares the machines of '{other}', which is not an earlier stage.")
            raise ProblemError(message.format(stage=stage.name, other=stage.machines_of))
        owners.append(by_name[stage.machines_of] if stage.machines_of else index)
        by_name[stage.name] = owners[-1]
    return tuple(owners)


def with_shared_machines(stages: tuple[Stage, ...]) -> tuple[Stage, ...]:
    if not any(stage.machines_of for stage in stages):
        return stages
    owners = zip(stages, machine_owners(stages), strict=True)
    return tuple(stage.sharing(stages[owner]) if stage.machines_of else stage for stage, owner in owners)


def check_unique(names: Iterable[str], message: str) -> None:
    seen = set()
    for name in names:
        if name in seen:
            raise ProblemError(message.format(name=name))
        seen.add(name)
