"""What each sheet and column means."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.headers.modifier_words import is_fixed
from ffsgui.files.tables.headers.stage_headers import machine_headers
from ffsgui.files.tables.headers.vocabulary import read_header
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import Cell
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
QUESTIONED_KINDS = (*ORDER_KINDS, Kind.MACHINES)  # in the others, a wrong role leads to faults
SETUP_KINDS = (Kind.MATRIX, Kind.PAIRS)
WORK_ROLES = (Role.TIME, Role.PIECE_TIME, Role.SPEED)  # each says how long an operation takes
TIME_MODIFIERS = (Role.CAVITIES, Role.BASE_QUANTITY, Role.FIXED_TIME, Role.EFFICIENCY)
PROGRESS_ROLES = (Role.DONE, Role.PERCENT, Role.LEFT, Role.STATUS, Role.START, Role.END)
AMOUNTS_DONE = (Role.DONE, Role.PERCENT, Role.LEFT)
ADDING_UP = (Role.TRANSFER, Role.ROUTE, Role.ALLOWED, Role.OTHER_MACHINE)  # all columns with such a role count
UNPLANNED_ROLES = (Role.IGNORE, Role.DETAIL)
KEPT_AS_TEXT = (Role.DETAIL, Role.VISITS, Role.STATUS, *AMOUNTS_DONE)  # in a list of jobs
_OF_AN_ORDER = (
    *(Role.TIME, Role.DUE, Role.DUE_TIME, Role.RELEASE, Role.WEIGHT, Role.PRIORITY, Role.FAMILY, Role.MACHINE),
    *(Role.SETUP, Role.QUANTITY, Role.PIECE_TIME, Role.SPEED, Role.UNIT, *TIME_MODIFIERS, Role.TRANSFER),
    *(
        Role.PRODUCT,
        Role.ORDER_LINE,
        Role.OTHER_MACHINE,
        Role.AFTER,
        Role.VISITS,
        *AMOUNTS_DONE,
        Role.STATUS,
        Role.DETAIL,
    ),
)
ROLES_OF = {
    Kind.IGNORE: (),
    Kind.ORDERS: (Role.ID, *_OF_AN_ORDER[:-1], Role.ROUTE, Role.DETAIL),
    Kind.OPERATIONS: (Role.ID, Role.STAGE, Role.STEP, *_OF_AN_ORDER),
    Kind.MACHINES: (
        *(Role.MACHINE, Role.STAGE, Role.SPEED, Role.PIECE_TIME, Role.COUNT, Role.SETUP, Role.STARTS_WITH),
        *(Role.EFFICIENCY, Role.TRANSFER, Role.ALLOWED),
    ),
    Kind.MATRIX: (Role.FROM, Role.SETUP, Role.STAGE),
    Kind.PAIRS: (Role.FROM, Role.TO, Role.SETUP, Role.STAGE, Role.MACHINE, Role.UNIT),
    Kind.PROGRESS: (Role.ID, Role.STAGE, Role.MACHINE, *PROGRESS_ROLES, Role.REPORTED_AT, Role.ORDER_LINE),
}
ALL_STAGES = ""


@dataclass(frozen=True)
class Mapping:
    """`roles` has an entry per column, and `reasons` says why.

    `stage` is where the sheet's setups or times apply; `None` leaves that to its name. `route` orders the columns of
    times where the sheet's own order is not the jobs'. With `in_series`, `Line 1` and `Line 2` are stages. A `twin`
    has the columns of another list of jobs, and is read only if the user wants it.
    """

    table: Table
    kind: Kind
    roles: tuple[Role, ...]
    reasons: tuple[Reason, ...]
    stage: str | None = None
    route: tuple[int, ...] = ()
    in_series: bool = False
    twin: bool = False

    @property
    def is_routing(self) -> bool:
        """Whether the rows are about products, and give the times or families of the jobs that name them."""
        of_jobs = self.columns(Role.ID, Role.DUE, Role.QUANTITY)
        return Role.PRODUCT in self.roles and not of_jobs and bool(self.columns(*WORK_ROLES, Role.FAMILY))

    @property
    def lists_jobs(self) -> bool:
        return self.kind in ORDER_KINDS and not self.is_routing

    @property
    def key(self) -> int | None:
        """The column that says which job, or which product, a row is about."""
        return self.column(Role.PRODUCT if self.is_routing else Role.ID)

    @property
    def stage_column(self) -> int | None:
        """In a list of operations without stages, each machine is one."""
        return next(iter(self.columns(Role.STAGE) or self.columns(Role.MACHINE)), None)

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

    def holds_flags(self, column: int) -> bool:
        """A column of fixed times may only say whether the time beside it is one."""
        if self.roles[column] is not Role.FIXED_TIME or read_header(self.table.headers[column]).unit:
            return False
        return None not in map(is_fixed, set(self.table.labels(column)))

    def with_reason(self, columns: Collection[int], reason: Reason) -> "Mapping":
        return replace(self, reasons=tuple(reason if at in columns else it for at, it in enumerate(self.reasons)))

    def with_rows(self, kept: Sequence[int]) -> "Mapping":
        table = self.table
        if len(kept) == len(table.rows):
            return self
        rows, lines = [table.rows[row] for row in kept], [table.lines[row] for row in kept]
        return replace(self, table=replace(table, rows=rows, lines=lines))

    def with_cells(self, column: int, cells: Sequence[Cell]) -> "Mapping":
        rows = [[*row[:column], cell, *row[column + 1 :]] for row, cell in zip(self.table.rows, cells, strict=True)]
        return replace(self, table=replace(self.table, rows=rows))

    def machine_columns(self) -> dict[int, tuple[str, str]]:
        """Stage and machine of the columns whose times are one machine's. A time that the user named is a stage."""
        if self.kind is not Kind.ORDERS or self.in_series or any(self.roles[it] is Role.TIME for it in self.route):
            return {}
        headers = [
            text if role in WORK_ROLES else "" for text, role in zip(self.table.headers, self.roles, strict=True)
        ]
        return machine_headers(headers, of_speeds=self.columns(*WORK_ROLES) == self.columns(Role.SPEED))

    def stage_names(self) -> dict[int, str]:
        """For a row per order: the stage that each column of times stands for."""
        columns = self.columns(*WORK_ROLES)
        if self.stage and len(columns) == 1:
            return {columns[0]: self.stage}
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
    if role in (*UNPLANNED_ROLES, Role.VISITS, *PROGRESS_ROLES, Role.REPORTED_AT, Role.UNIT, *ADDING_UP):
        return True
    if kind is Kind.ORDERS:
        return role in (*WORK_ROLES, Role.MACHINE, Role.SETUP)
    return role is Role.SETUP and kind in SETUP_KINDS
