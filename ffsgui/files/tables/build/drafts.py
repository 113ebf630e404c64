"""The shop and its orders while they are being gathered from the sheets."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from ffsgui.files.routes import visit_name
from ffsgui.files.tables.findings import Place
from ffsgui.files.tables.headers.vocabulary import fold, plain_words
from ffsgui.files.tables.mapping import stage_name
from ffsgui.model.limits import check_size


class Names(dict[str, str]):
    """Names by their folded spelling, each as it was first written."""

    def add(self, name: str) -> str:
        return self.setdefault(fold(name), name)


class Rate(NamedTuple):
    """So many pieces take so long. Without a `quantity` the time is that of a whole job."""

    quantity: Decimal | None
    time: Decimal
    unit: str | None

    def time_for(self, quantity: Decimal) -> Decimal:
        return self.time if self.quantity is None else quantity * self.time / self.quantity

    def at(self, efficiency: Decimal) -> "Rate":
        return self if efficiency == 1 else self._replace(time=self.time / efficiency)


@dataclass(eq=False)
class StageDraft:
    """`speeds` are by machine; that of `""` holds for all. `product_speeds` has such a table for each product.

    `setups` is what any change takes, for jobs that give no time of their own. It is by machine too, as are the
    `efficiency` and the lists of what is `allowed` or `barred`. `visited_if` names a yes/no column. A stage that
    `shares` another's machines has none of its own.
    """

    name: str
    machines: Names = field(default_factory=Names)
    count: int = 0
    speeds: dict[str, Rate] = field(default_factory=dict)
    product_speeds: dict[str, dict[str, Rate]] = field(default_factory=dict)
    visited_if: str | None = None
    transfer: int = 0
    shares: "StageDraft | None" = None
    setups: dict[str, int] = field(default_factory=dict)
    starts_with: dict[str, str] = field(default_factory=dict)
    efficiency: dict[str, Decimal] = field(default_factory=dict)
    allowed: dict[str, str] = field(default_factory=dict)
    barred: dict[str, str] = field(default_factory=dict)
    excludes: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def efficiency_of(self, machine: str) -> Decimal:
        return self.efficiency.get(machine) or self.efficiency.get("", Decimal(1))

    def slowed(self, time: int, machine: str) -> int:
        """A job's single time, as it is on this machine."""
        return max(1, round(time / self.efficiency_of(machine))) if self.efficiency and time else time

    def add_machine(self, name: str) -> str:
        if fold(name) not in self.machines:
            check_size(machines=len(self.machines) + 1)
        return self.machines.add(name)


@dataclass(slots=True)
class Work:
    """An order's visit to a stage: one `time`, or one for each machine that may do it. `rates` gave them.

    `setups` are by machine, where "" stands for all. `rows` are those of a list of operations.
    """

    time: int = 0
    by_machine: dict[str, int] | None = None
    setups: dict[str, int] = field(default_factory=dict)
    family: str | None = None
    transfer: int = 0
    done: float = 0
    rows: list[int] = field(default_factory=list)
    rates: dict[str, Rate] = field(default_factory=dict)


@dataclass
class Order:
    """`facts` holds the due date, release, weight, family, product and quantity that were found, by role.

    `places` has the cells of those facts that another sheet may find fault with.
    `steps` are the cells that give its route in a row per job.
    An order of an unknown product is `made_like` a known one, or `left_out`.
    """

    id: str
    place: Place
    facts: dict[str, object] = field(default_factory=dict)
    work: dict[StageDraft, Work] = field(default_factory=dict)
    route: list[StageDraft] = field(default_factory=list)
    steps: list[str] = field(default_factory=list)
    places: dict[str, Place] = field(default_factory=dict)
    details: dict[str, str] = field(default_factory=dict)
    made_like: str = ""
    left_out: bool = False

    @property
    def product(self) -> str:
        """A job without a column of products is named after its own."""
        return str(self.facts.get("product") or self.id)

    def place_of(self, role: str) -> Place:
        return self.places.get(role, self.place)

    def family_at(self, stage: StageDraft) -> str | None:
        family = (self.work[stage].family if stage in self.work else None) or self.facts.get("family")
        return None if family is None else str(family)


@dataclass
class Shop:
    stages: dict[str, StageDraft] = field(default_factory=dict)
    families: Names = field(default_factory=Names)
    products: dict[str, str | None] = field(default_factory=dict)  # each with its family

    def stage(self, name: str) -> StageDraft:
        """The stage of that name, which is added if it is new."""
        name = stage_name(name)
        if fold(name) not in self.stages:
            check_size(stages=len(self.stages) + 1)
            self.stages[fold(name)] = StageDraft(name)
        return self.stages[fold(name)]

    def return_to(self, stage: StageDraft, visit: int) -> StageDraft:
        """The stage of a job's first, second or later visit to these machines."""
        if visit > 1 and fold(name := visit_name(stage.name, visit)) not in self.stages:
            check_size(stages=len(self.stages) + 1)
            self.stages[fold(name)] = replace(stage, name=name, shares=stage, product_speeds={})
        return self.stages[fold(visit_name(stage.name, visit))] if visit > 1 else stage

    def pool(self, stage: StageDraft) -> list[StageDraft]:
        """The stage, and those that share its machines."""
        return [it for it in self.stages.values() if stage in (it, it.shares)]

    def machine_named_in(self, text: str) -> tuple[StageDraft, str] | None:
        """The machine that a text such as 'Setups Press 2' points to, if its stage has others."""
        spaced = f" {' '.join(plain_words(text))} "
        named = self.stage_named_in(text)
        stages = [it for it in self.stages.values() if len(it.machines) > 1 and not it.shares]
        found = [
            (it, name) for it in stages for name in it.machines.values() if f" {' '.join(plain_words(name))} " in spaced
        ]
        found = [it for it in found if not it[1].isdecimal() or it[1] == text]
        found = [it for it in found if it[0] is named] or found
        is_clear = len({stage for stage, _ in found}) == 1
        return max(found, key=lambda it: len(it[1])) if is_clear else None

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
