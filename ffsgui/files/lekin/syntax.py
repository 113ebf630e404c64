"""LEKIN's lines of `Key: value`."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from ffsgui.model.errors import ProblemError, located
from ffsgui.model.language import tr
from ffsgui.model.ticks import to_ticks
from ffsgui.model.typed_text import parse_number

Record = TypeVar("Record")

_LINE = re.compile(r"\s*([A-Za-z]+)\s*:?\s*(.*?)\s*")


@dataclass(frozen=True)
class Line:
    """`key` is in lower case."""

    number: int
    key: str
    value: str

    def blamed(self) -> AbstractContextManager[None]:
        return located(tr("Line {line}").format(line=self.number))

    def name(self) -> str:
        if not self.value:
            raise ProblemError(tr("The name is missing."))
        return self.value


def read_records(
    text: str,
    openers: Collection[str],
    begin: Callable[[str, Collection[str]], Record],
    read_line: Callable[[Line, Record], None],
) -> dict[str, Record]:
    """By name. A key among `openers` begins a record, which the lines up to the next such key describe.

    `begin` gets the record's name and those before it.
    """
    records: dict[str, Record] = {}
    record = None
    for line in _read_lines(text):
        with line.blamed():
            if line.key in openers:
                record = records[line.value] = begin(line.name(), records)
            elif record is not None:
                read_line(line, record)
    return records


def _read_lines(text: str) -> Iterator[Line]:
    for number, line in enumerate(re.split(r"\r*\n|\r", text), 1):
        if match := _LINE.fullmatch(" ".join(line.split())):
            yield Line(number, match[1].lower(), match[2])


def read_amount(text: str) -> Decimal:
    if (amount := parse_number(text)) < 0:
        raise ProblemError(tr("'{text}' may not be negative.").format(text=text.strip()))
    return amount


def read_time(text: str) -> int:
    return to_ticks(read_amount(text))


def read_family(text: str) -> str:
    return text.strip().upper() or "A"
