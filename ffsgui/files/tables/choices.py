"""What a user can tell the importer."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from ffsgui.model.clock import Clock

DECIMAL_MARKS = {"point": ".", "comma": ","}
PRIORITY_ANSWERS = ("1-highest", "1-lowest", "ignore")
COLUMN_ANSWERS = ("machines", "stages")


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


@dataclass(frozen=True)
class Choices:
    """The command line's flags, and the dialog's answers. `None` leaves a matter to the file.

    `machines` counts them in the order of the stages, and `machines_at` by the name of a stage.
    `unit` is that of bare numbers. A `clock` is that of an open problem, on which dates and durations must land.
    With `now`, a plan without a `start` begins then, if the file's dates lie around it.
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
    clock: Clock | None = None
