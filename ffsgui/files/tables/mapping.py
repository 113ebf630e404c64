"""What each sheet and column means."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.headers.stage_headers import machine_headers
from ffsgui.files.tables.headers.vocabulary import read_header
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.reasons import Reason
from ffsgui.model.language import tr


class Kind(StrEnum):
    """What a sheet holds."""

    IGNORE = "ignore"
    ORDERS = "orders"
    OPERATIONS = "operations"
    MACHINES = "machines"
    MATRIX = "matrix"
    PAIRS = "pairs"
    PROGRESS = "progress"


ORDER_KINDS = (Kind.ORDERS, Kind.OPERATIONS)
SETUP_KINDS = (Kind.MATRIX, Kind.PAIRS)
_OF_AN_ORDER = (
    *(Role.ID, Role.TIME, Role.DUE, Role.DUE_TIME, Role.RELEASE, Role.WEIGHT, Role.PRIORITY, Role.FAMILY),
    *(Role.MACHINE, Role.SETUP, Role.QUANTITY, Role.PIECE_TIME, Role.SPEED, Role.UNIT),
    *(Role.CAVITIES, Role.PRODUCT, Role.ORDER_LINE, Role.VISITS, Role.DONE, Role.PERCENT, Role.DETAIL),
)
PROGRESS_ROLES = (Role.DONE, Role.PERCENT, Role.LEFT, Role.STATUS, Role.START, Role.END)
UNPLANNED_ROLES = (Role.IGNORE, Role.DETAIL)
KEPT_AS_TEXT = (Role.DETAIL, Role.VISITS, Role.DONE, Role.PERCENT)  # in a list of jobs
ROLES_OF = {
    Kind.IGNORE: (),
    Kind.ORDERS: _OF_AN_ORDER,
    Kind.OPERATIONS: (Role.ID, Role.STAGE, Role.STEP, *_OF_AN_ORDER[1:]),
    Kind.MACHINES: (Role.MACHINE, Role.STAGE, Role.SPEED, Role.PIECE_TIME, Role.COUNT, Role.SETUP, Role.STARTS_WITH),
    Kind.MATRIX: (Role.FROM, Role.SETUP, Role.STAGE),
    Kind.PAIRS: (Role.FROM, Role.TO, Role.SETUP, Role.STAGE, Role.UNIT),
    Kind.PROGRESS: (Role.ID, Role.STAGE, Role.MACHINE, *PROGRESS_ROLES, Role.REPORTED_AT, Role.ORDER_LINE),
}
WORK_ROLES = (Role.TIME, Role.PIECE_TIME, Role.SPEED)  # each says how long an operation takes
ALL_STAGES = ""


@dataclass(frozen=True)
class Mapping:
    """`roles` has an entry per column, and `reasons` says why.

    `stage` is where a sheet of changeovers applies; `None` leaves that to its name. `route` orders the columns of
    times where the sheet's own order is not the jobs'. With `in_series`, `Line 1` and `Line 2` are stages.
    """

    table: Table
    kind: Kind
    roles: tuple[Role, ...]
    reasons: tuple[Reason, ...]
    stage: str | None = None
    route: tuple[int, ...] = ()
    in_series: bool = False

    @property
    def is_routing(self) -> bool:
        """Whether the rows are about products, and give the times or families of the jobs that name them."""
        of_jobs = self.columns(Role.ID, Role.DUE, Role.QUANTITY)
        return Role.PRODUCT in self.roles and not of_jobs and bool(self.columns(*WORK_ROLES, Role.FAMILY))

    @property
    def lists_jobs(self) -> bool:
        return self.kind in ORDER_KINDS and not self.is_routing

    @property
    def gives_speeds(self) -> bool:
        return self.kind is Kind.MACHINES and bool(self.columns(Role.SPEED, Role.PIECE_TIME))

    def columns(self, *roles: Role) -> list[int]:
        found = [column for column, role in enumerate(self.roles) if role in roles]
        return sorted(found, key=self.route.index) if set(found) <= set(self.route) else found

    def column(self, role: Role) -> int | None:
        return self.roles.index(role) if role in self.roles else None

    def with_role(self, column: int, role: Role, reason: Reason) -> "Mapping":
        """A role that only one column can have leaves the column that had it."""
        rivals = {Role.WEIGHT, Role.PRIORITY} if role in (Role.WEIGHT, Role.PRIORITY) else {role}
        roles = [Role.IGNORE if old in rivals and not repeats(self.kind, role) else old for old in self.roles]
        roles[column] = role
        changed = self.with_roles(roles, reason)
        return replace(changed, reasons=(*changed.reasons[:column], reason, *changed.reasons[column + 1 :]))

    def with_roles(self, roles: Sequence[Role], reason: Reason) -> "Mapping":
        """`reason` holds for the columns that get a new role."""
        reasons = (
            why if new is old else Reason.UNUSED if new is Role.IGNORE else reason
            for old, new, why in zip(self.roles, roles, self.reasons, strict=True)
        )
        return replace(self, roles=tuple(roles), reasons=tuple(reasons))

    def without(self, *columns: int) -> "Mapping":
        return self.with_roles(
            [Role.IGNORE if at in columns else it for at, it in enumerate(self.roles)], Reason.UNUSED
        )

    def machine_columns(self) -> dict[int, tuple[str, str]]:
        """Stage and machine of the columns whose times are one machine's. A time that the user named is a stage."""
        if self.kind is not Kind.ORDERS or self.in_series or any(self.roles[it] is Role.TIME for it in self.route):
            return {}
        headers = zip(self.table.headers, self.roles, strict=True)
        return machine_headers([text if role in WORK_ROLES else "" for text, role in headers])

    def stage_names(self) -> dict[int, str]:
        """For a row per order: the stage that each column of times stands for."""
        columns = self.columns(*WORK_ROLES)
        subjects = [read_header(self.table.headers[column]).subject for column in columns]
        names, of_machines = {}, self.machine_columns()
        unnamed = [column for column, (stage, _) in of_machines.items() if not stage]
        for number, (column, subject) in enumerate(zip(columns, subjects, strict=True), 1):
            if column in of_machines:
                subject = of_machines[column][0] or str(columns.index(unnamed[0]) + 1)
            elif subjects.count(subject) > 1 or (not subject and len(columns) > 1):
                subject = self.table.headers[column]
            names[column] = stage_name(subject or str(number))
        return names


def stage_name(label: str) -> str:
    return tr("Stage {number}").format(number=label) if label.isdecimal() else label


def repeats(kind: Kind, role: Role) -> bool:
    """Whether several columns may have the role, one per stage or per family."""
    if role in (*UNPLANNED_ROLES, Role.VISITS, *PROGRESS_ROLES, Role.REPORTED_AT):
        return True
    if kind is Kind.ORDERS:
        return role in (*WORK_ROLES, Role.MACHINE, Role.SETUP)
    return role is Role.SETUP and kind in SETUP_KINDS
