"""JSON text that people can read and compare: a line per job, machine, operation or table row."""

import json
import re
from decimal import Decimal
from typing import Any

_DATA_KEYS = {"queues", "starts", "curve"}


def json_text(value: Any, ascii_only: bool = False) -> str:
    """A `Decimal` keeps all its digits, which a float could not. `ascii_only` suits a stream of unknown encoding."""
    text = _nested(value, "")
    return re.sub(r"[^\x00-\x7f]+", lambda match: json.dumps(match[0])[1:-1], text) if ascii_only else text


def _nested(value: Any, indent: str) -> str:
    if isinstance(value, Decimal):
        return format(value, "f")
    if not _has_rows(value):
        return _one_line(value)
    inner = indent + " "
    if isinstance(value, dict):
        lines = [
            f"{inner}{_one_line(key)}: {_one_line(item) if key in _DATA_KEYS else _nested(item, inner)}"
            for key, item in value.items()
        ]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    return "[\n" + ",\n".join(inner + _nested(item, inner) for item in value) + f"\n{indent}]"


def _one_line(value: Any) -> str:
    numbers = isinstance(value, list) and not isinstance(next(iter(value), ""), str)
    return json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":") if numbers else None)


def _has_rows(value: Any) -> bool:
    if isinstance(value, dict):
        return "processing" not in value and any(isinstance(it, Decimal) or _has_rows(it) for it in value.values())
    return isinstance(value, list) and bool(value) and isinstance(value[0], (dict, list))
