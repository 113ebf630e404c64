"""Marks the text that users read, so that the window can translate the core's messages too.

Write `tr("Job {job} is late").format(job=...)`: whole sentences with named fields, never f-strings.
Numbers in such fields, as in `{count:,}` or `{share:.0%}`, come out with the user's decimal mark.
"""

from collections.abc import Callable
from decimal import Decimal
from string import Formatter
from typing import Any

_SWAP_MARKS = str.maketrans(".,", ",.")

_translate: Callable[[str], str] = str
_decimal_comma = False


def tr(text: str) -> str:
    translated = _translate(text)
    return _Template(translated) if _decimal_comma and "{" in translated else translated


def QT_TR_NOOP(text: str) -> str:
    """Mark a constant that is passed to `tr` when shown. Qt's extractor knows this name."""
    return text


def set_translator(translate: Callable[[str], str], decimal_comma: bool = False) -> None:
    global _translate, _decimal_comma
    _translate, _decimal_comma = translate, decimal_comma


def local_number(value: float | Decimal, spec: str = "") -> str:
    """`format(value, spec)` for people to read: `1,234.5`, or `1.234,5` where a comma is the decimal mark."""
    text = format(value, spec)
    return text.translate(_SWAP_MARKS) if _decimal_comma else text


class _LocalFormatter(Formatter):
    def format_field(self, value: Any, spec: str) -> str:
        return local_number(value, spec) if isinstance(value, int | float | Decimal) else format(value, spec)


class _Template(str):
    def format(self, *args: object, **fields: object) -> str:
        return _LocalFormatter().vformat(self, args, fields)
