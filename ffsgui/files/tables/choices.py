"""What a user can tell the importer."""

from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import StrEnum
from typing import Any

from ffsgui.model.calendar import Calendar
from ffsgui.model.clock import Clock
from ffsgui.model.problem import Problem

DECIMAL_MARKS = {"point": ".", "comma": ","}
PRIORITY_ANSWERS = ("1-highest", "1-lowest", "ignore")
COLUMN_ANSWERS = ("machines", "stages")
REPEAT_ANSWERS = ("add", "latest")
# What `--answer TOPIC=VALUE` settles. A status is named in its topic, and a sheet's name is an answer too.
TOPICS = {
    "hidden-rows": ("read", "skip"),
    "sheets": ("all", "stages"),
    "status": ("open", "closed"),
    "repeats": ("each", "once"),
    "like-names": ("machines", "stages"),
    "lines": ("machines", "jobs"),
    "same-names": ("shared", "separate"),
    "routes": ("own", "same"),
    "route-numbers": ("machine", "stage", "position"),
    "transfers": ("longest", "average", "none"),
    "colon": ("h:mm", "m:ss"),
    "time-zone": ("as-written", "local"),
}


class Role(StrEnum):
    """What a column holds. `--map` takes some of the values."""

    IGNORE = "ignore"
    ID = "id"
    ORDER_LINE = "order-line"
    PRODUCT = "product"
    TIME = "time"
    DUE = "due"
    DUE_TIME = "due-time"
    RELEASE = "release"
    WEIGHT = "weight"
    PRIORITY = "priority"
    FAMILY = "family"
    MACHINE = "machine"
    SETUP = "setup"
    QUANTITY = "quantity"
    SPEED = "speed"
    PIECE_TIME = "piece-time"
    CAVITIES = "cavities"
    UNIT = "unit"
    STAGE = "stage"
    STEP = "step"
    COUNT = "count"
    STARTS_WITH = "starts-with"
    FROM = "from"
    TO = "to"
    DETAIL = "detail"
    VISITS = "visits"
    DONE = "done"
    PERCENT = "percent-done"
    LEFT = "left"
    STATUS = "status"
    START = "start"
    END = "end"
    REPORTED_AT = "reported-at"
    BASE_QUANTITY = "base-quantity"
    FIXED_TIME = "fixed-time"
    EFFICIENCY = "efficiency"
    TRANSFER = "transfer"
    ALLOWED = "allowed"
    OTHER_MACHINE = "other-machine"
    ROUTE = "route"
    AFTER = "after"


@dataclass(frozen=True)
class Choices:
    """The command line's flags, and the dialog's answers. `None` leaves a matter to the file.

    `machines` counts them in the order of the stages, and `machines_at` by the name of a stage.
    `unit` is that of bare numbers. `calendar` holds the working hours. `products` gives, for an unknown product, the
    known one that it is made like, or "" to leave its orders out. `answers` are by topic.
    With `now`, a plan without a `start` begins with a shift, today if the file's dates lie around it.
    `known` is the open problem that the files update: dates land on its clock, and its names help the guessing.
    With `can_ask`, questions that have a safe answer are still put to the user.
    """

    columns: tuple[tuple[Role, str], ...] = ()
    sheets: tuple[str, ...] = ()
    machines: tuple[int, ...] | None = None
    machines_at: dict[str, int] = field(default_factory=dict)
    start: datetime | None = None
    now: datetime | None = None
    unit: str | None = None
    decimal: str | None = None
    dates: str | None = None
    priority: str | None = None
    machine_columns: str | None = None
    new_changeovers: str | None = None
    repeated_rows: str | None = None
    products: dict[str, str] = field(default_factory=dict)
    answers: dict[str, str] = field(default_factory=dict)
    calendar: Calendar | None = None
    known: Problem | None = None
    can_ask: bool = False

    @property
    def clock(self) -> Clock | None:
        return self.known.clock if self.known else None

    def answered(self, key: str, value: Any) -> "Choices":
        """`key` names a field or, as in `products:Jam`, an entry of one."""
        name, _, entry = key.partition(":")
        changes: dict[str, Any] = {name: {**getattr(self, name), entry: value} if entry else value}
        return replace(self, **changes)
