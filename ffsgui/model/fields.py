"""A record's simple fields are declared once. Files, editors, updates and the change of unit follow from that."""

import dataclasses
from dataclasses import MISSING, dataclass
from enum import Enum, auto
from typing import Any

REQUIRED: Any = MISSING


class FieldKind(Enum):
    TEXT = auto()
    NAMES = auto()  # a tuple of texts
    FLAG = auto()
    NUMBER = auto()
    DURATION = auto()  # ticks, from 0
    MOMENT = auto()  # ticks; before the plan's start they are negative
    DEADLINE = auto()  # a moment; a date without a time means the end of that day
    EARLIEST = auto()  # a moment from 0, where 0 means "from the start"


@dataclass(frozen=True)
class Field:
    """`key` names the attribute and the JSON key. `label` and `help` go through `tr` when they are shown."""

    key: str
    kind: FieldKind
    default: Any
    label: str
    help: str


_FIELDS: dict[type, tuple[Field, ...]] = {}


def declared(kind: FieldKind, default: Any, label: str = "", help: str = "") -> Any:
    """A dataclass field that `fields_of` lists."""
    return dataclasses.field(default=default, metadata={Field: (kind, default, label, help)})


def fields_of(record: type) -> tuple[Field, ...]:
    if record not in _FIELDS:
        declarations = (it for it in dataclasses.fields(record) if Field in it.metadata)
        _FIELDS[record] = tuple(Field(it.name, *it.metadata[Field]) for it in declarations)
    return _FIELDS[record]
