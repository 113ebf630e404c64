"""The roles of one table's columns while they are being guessed."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.mapping import WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason

Forced = dict[int, Role]  # the roles that the user named, by column


class Pass(NamedTuple):
    """One step of the guessing, for some `kinds` of table. `reason` holds where `run` gives none of its own."""

    run: Callable[["Guess"], None]
    kinds: Collection[Kind]
    reason: Reason


@dataclass
class Guess:
    """A role is `None` while nothing is known about the column."""

    table: Table
    kind: Kind
    forced: Forced
    roles: list[Role | None]
    _reasons: dict[int, Reason] = field(default_factory=dict)
    _given: dict[int, Reason] = field(default_factory=dict)

    @property
    def taken(self) -> set[Role]:
        """The roles that only the columns named by the user may have."""
        taken = set(self.forced.values()) - {Role.IGNORE}
        return taken | set(WORK_ROLES) if taken & set(WORK_ROLES) else taken

    def give(self, column: int, role: Role, reason: Reason) -> None:
        self.roles[column], self._given[column] = role, reason

    def apply(self, step: Pass) -> None:
        before, self._given = list(self.roles), {}
        step.run(self)
        for column, (old, new) in enumerate(zip(before, self.roles, strict=True)):
            if new is not old:
                usual = Reason.UNUSED if new in (None, Role.IGNORE) else step.reason
                self._reasons[column] = self._given.get(column, usual)

    def mapping(self) -> Mapping:
        reasons = self._reasons | dict.fromkeys(self.forced, Reason.CHOSEN)
        return Mapping(
            self.table,
            self.kind,
            tuple(role or Role.IGNORE for role in self.roles),
            tuple(reasons.get(column, Reason.UNUSED) for column in range(len(self.roles))),
            route=tuple(column for column, role in self.forced.items() if role in WORK_ROLES),
        )
