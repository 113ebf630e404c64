"""The shop and its orders while they are being gathered from the sheets."""

from dataclasses import dataclass, field
from decimal import Decimal

from ffsgui.files.tables.findings import Place
from ffsgui.files.tables.headers.vocabulary import fold, plain_words
from ffsgui.files.tables.mapping import stage_name
from ffsgui.model.limits import check_size


class Names(dict[str, str]):
    """Names by their folded spelling, each as it was first written."""

    def add(self, name: str) -> str:
        return self.setdefault(fold(name), name)


@dataclass(eq=False)
class StageDraft:
    """`speeds` gives a machine's pieces per unit of time, and that unit. The speed of `""` holds for all.

    `setup` is what any change takes, for jobs that give no time of their own.
    """

    name: str
    machines: Names = field(default_factory=Names)
    count: int = 0
    speeds: dict[str, tuple[Decimal, str | None]] = field(default_factory=dict)
    setup: int | None = None
    starts_with: dict[str, str] = field(default_factory=dict)

    def add_machine(self, name: str) -> str:
        name = self.machines.add(name)
        check_size(machines=len(self.machines))
        return name


@dataclass(slots=True)
class Work:
    """An order's visit to a stage: one `time`, or one for each machine that may do it."""

    time: int = 0
    by_machine: dict[str, int] | None = None
    setup: int | None = None
    family: str | None = None


@dataclass
class Order:
    """`facts` holds the due date, release, weight, family, product and quantity that were found, by role.

    `places` has the cells of those facts that another sheet may find fault with.
    """

    id: str
    place: Place
    facts: dict[str, object] = field(default_factory=dict)
    work: dict[StageDraft, Work] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)

    def place_of(self, role: str) -> Place:
        return self.places.get(role, self.place)

    def family_at(self, stage: StageDraft) -> str | None:
        family = (self.work[stage].family if stage in self.work else None) or self.facts.get("family")
        return None if family is None else str(family)


@dataclass
class Shop:
    stages: dict[str, StageDraft] = field(default_factory=dict)
    families: Names = field(default_factory=Names)

    def stage(self, name: str) -> StageDraft:
        """The stage of that name, which is added if it is new."""
        name = stage_name(name)
        if fold(name) not in self.stages:
            check_size(stages=len(self.stages) + 1)
            self.stages[fold(name)] = StageDraft(name)
        return self.stages[fold(name)]

    def stage_with(self, machine: str) -> StageDraft | None:
        return next((stage for stage in self.stages.values() if fold(machine) in stage.machines), None)

    def stage_named_in(self, text: str) -> StageDraft | None:
        """The stage that a text such as 'Setups Cut' or 'Setup 2' points to."""
        parts, stages = plain_words(text), list(self.stages.values())
        spaced = f" {' '.join(parts)} "
        named = [stage for stage in stages if f" {' '.join(plain_words(stage.name))} " in spaced]
        if named:
            return max(named, key=lambda stage: len(stage.name))
        numbered = (len(parts) > 1 and parts[-2] in ("stage", "etapa", "setup", "setups")) or len(parts) == 1
        if numbered and parts[-1].isdecimal() and 1 <= int(parts[-1][:9]) <= len(stages):
            return stages[int(parts[-1]) - 1]
        return None
