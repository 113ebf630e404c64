"""The declared fields of any record, from and to JSON."""

from collections.abc import Callable
from typing import Any

from ffsgui.files.native.node import Node
from ffsgui.model.fields import REQUIRED, FieldKind, fields_of
from ffsgui.model.ticks import from_ticks

_READERS: dict[FieldKind, Callable[[Node], Any]] = {
    FieldKind.TEXT: Node.text,
    FieldKind.NAMES: lambda node: tuple(name.text() for name in node.items()),
    FieldKind.FLAG: Node.flag,
    FieldKind.NUMBER: Node.number,
    FieldKind.DURATION: Node.time,
    FieldKind.MOMENT: Node.signed_time,
    FieldKind.DEADLINE: Node.signed_time,
    FieldKind.EARLIEST: Node.time,
}
_WRITERS: dict[FieldKind, Callable[[Any], Any]] = {
    FieldKind.NAMES: list,
    **dict.fromkeys((FieldKind.DURATION, FieldKind.MOMENT, FieldKind.DEADLINE, FieldKind.EARLIEST), from_ticks),
}


def read_fields(node: Node, record: type, *other_keys: str) -> dict[str, Any]:
    """The keywords for `record`. The object may have `other_keys` too, which the caller reads."""
    fields = fields_of(record)
    node.record(*(field.key for field in fields), *other_keys)
    given = (field for field in fields if node.value.get(field.key) is not None or field.default is REQUIRED)
    return {field.key: _READERS[field.kind](node[field.key]) for field in given}


def read_record(node: Node, record: type) -> Any:
    """A record that has only declared fields."""
    fields = read_fields(node, record)
    with node.blamed():
        return record(**fields)


def write_fields(record: object) -> dict[str, Any]:
    """Leaves out what is at its default."""
    return {
        field.key: _WRITERS[field.kind](value) if field.kind in _WRITERS else value
        for field in fields_of(type(record))
        if (value := getattr(record, field.key)) != field.default
    }
