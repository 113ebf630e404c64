"""Typed access to parsed JSON, with errors that say where."""

import difflib
import json
from collections.abc import Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ffsgui.model.errors import ProblemError, located
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_TIME
from ffsgui.model.shop import FORBIDDEN
from ffsgui.model.ticks import TICKS_PER_UNIT, from_ticks, to_ticks


def parse_json(text: str) -> Any:
    if not text.strip():
        raise ProblemError(tr("The file is empty."))
    try:
        return json.loads(text, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        message = tr("Line {line}, column {column}: this is not valid JSON ({reason}).")
        raise ProblemError(message.format(line=error.lineno, column=error.colno, reason=error.msg)) from None
    except (RecursionError, ValueError):
        raise ProblemError(tr("The JSON is nested too deeply or has a number that is too long.")) from None


class _Object(dict[str, Any]):
    repeated: str | None = None


def _object(pairs: list[tuple[str, Any]]) -> _Object:
    result = _Object()
    for key, value in pairs:
        if key in result:
            result.repeated = key
        result[key] = value
    return result


@dataclass(slots=True)
class Node:
    """A JSON value and its place. `rounded` collects the places of times with more than three decimals."""

    value: Any
    place: str
    rounded: list[str]

    def __bool__(self) -> bool:
        return self.value is not None

    def __getitem__(self, key: str) -> "Node":
        return Node(self.value.get(key), f"{self.place}, {key}" if self.place else key, self.rounded)

    def named(self, place: str) -> "Node":
        return Node(self.value, place, self.rounded)

    def blamed(self) -> AbstractContextManager[None]:
        return located(self.place)

    def error(self, message: str) -> ProblemError:
        return ProblemError(f"{self.place}: {message}" if self.place else message)

    def expected(self, what: str) -> ProblemError:
        if self.value is None:
            return self.error(tr("This is missing. Expected {what}.").format(what=what))
        found = "{…}" if isinstance(self.value, dict) else "[…]" if isinstance(self.value, list) else repr(self.value)
        if isinstance(self.value, bool):
            found = found.lower()  # as JSON spells it
        return self.error(tr("Expected {what}, found {found}.").format(what=what, found=found[:40]))

    def mapping(self) -> dict[str, Any]:
        if not isinstance(self.value, dict):
            raise self.expected(tr("an object in braces"))
        if repeated := getattr(self.value, "repeated", None):
            raise self.error(tr("The key '{key}' appears twice.").format(key=repeated))
        return self.value

    def record(self, *keys: str) -> "Node":
        """An object with no other keys than these: a mistyped key must not pass for an absent one."""
        for key in self.mapping():
            if key not in keys:
                meant = difflib.get_close_matches(str(key).lower().strip(), keys, n=1)
                message = tr("The key '{key}' is unknown. Use: {known}.")
                if not meant:
                    message += " " + tr("If a newer version of ffsgui saved the file, update ffsgui to open it.")
                raise self.error(message.format(key=printable(key), known=", ".join(meant or keys)))
        return self

    def length(self) -> int:
        if not isinstance(self.value, (list, tuple)):
            raise self.expected(tr("a list"))
        return len(self.value)

    def items(self, label: str = "#") -> Iterator["Node"]:
        """The entries of a list, none if it is absent."""
        for index in range(self.length() if self else 0):
            yield Node(self.value[index], f"{self.place} {label}{index + 1}", self.rounded)

    def text(self) -> str:
        """Text; a whole number counts, since order numbers are often written bare."""
        if type(self.value) is int:
            return str(self.value)
        if not isinstance(self.value, str) or printable(self.value) != self.value:
            raise self.expected(tr("text"))
        return self.value

    def optional_text(self) -> str | None:
        return self.text() if self else None

    def flag(self) -> bool:
        if not isinstance(self.value, bool):
            raise self.expected(tr("true or false"))
        return self.value

    def number(self) -> float:
        if isinstance(self.value, (np.integer, np.floating)):
            self.value = self.value.item()
        if type(self.value) not in (int, float) or self.value != self.value:
            raise self.expected(tr("a number"))
        return self.value

    def whole(self) -> int:
        if (number := self.number()) % 1 != 0:
            raise self.expected(tr("a whole number"))
        return int(number)

    def signed_time(self) -> int:
        number = self.number()
        if type(number) is int and abs(number) <= MAX_TIME:
            return number * TICKS_PER_UNIT
        with self.blamed():
            ticks = to_ticks(number)
        if abs(Decimal(str(number)) - Decimal(str(from_ticks(ticks)))) > Decimal("1e-12"):
            self.rounded.append(self.place)
        return ticks

    def time(self) -> int:
        """A time that is not negative; 0 if absent."""
        if self and self.number() < 0:
            raise self.expected(tr("a time of 0 or more"))
        return self.signed_time() if self else 0

    def times(self, size: int) -> NDArray[np.int64]:
        """A row of a setup table, where `null` forbids the change."""
        if self.length() != size:
            raise self.error(tr("Expected {size} times, found {count}.").format(size=size, count=self.length()))
        # Tables hold millions of entries, so rows of plain numbers skip the entry-by-entry path.
        if set(map(type, self.value)) <= {int, float} and size and 0 <= min(self.value) <= max(self.value) <= MAX_TIME:
            row = np.array(self.value, dtype=float)
            if not np.isnan(row).any():
                ticks = np.maximum(np.floor(row * TICKS_PER_UNIT + 0.5), row > 0)
                if (finer := np.flatnonzero(abs(ticks / TICKS_PER_UNIT - row) > 1e-12)).size:
                    self.rounded.extend([" ".join((self.place, tr("column"), str(finer[0] + 1)))] * finer.size)
                return ticks.astype(np.int64)
        entries = list(self.items(tr("column") + " "))
        return np.array([entry.time() if entry else FORBIDDEN for entry in entries], dtype=np.int64)


def printable(text: object) -> str:
    """The text with any half of a surrogate pair, which JSON allows and no file can hold, escaped."""
    return str(text).encode("utf-8", "backslashreplace").decode()
