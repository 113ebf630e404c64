"""The kinds of cell in which the rules that link machines and stages are typed."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from ffsgui.model.edits.cell_kinds import BLANKS, Choice, Duration, Kind, Number, plain_number
from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.ordering import natural_key
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.shop import FORBIDDEN, Overlap
from ffsgui.model.typed_text import number_readings, parse_number

FORBIDDEN_MARK = "x"
_FORBIDDEN_WORDS = (FORBIDDEN_MARK, "✕", "×", "no", "never", "nunca", "forbidden", "prohibido")
_LISTED_NAME = re.compile(r'"(?:[^"\\]|\\.)*"(?=\s*(?:;|\Z))|[^;\s][^;]*')
_PIECES = re.compile(r"\s*(pcs|pieces|piezas|uds)\.?$")


def is_forbidden_mark(text: str) -> bool:
    return text.strip().casefold() in _FORBIDDEN_WORDS


@dataclass
class SetupTime(Duration):
    zero: str = "0"

    def shown(self, value: int, notation: Notation) -> str:
        return tr("never") if value == FORBIDDEN else super().shown(value, notation)

    def typed(self, value: int, notation: Notation) -> str:
        return FORBIDDEN_MARK if value == FORBIDDEN else super().typed(value, notation)

    def copied(self, value: int, notation: Notation) -> str:
        return FORBIDDEN_MARK if value == FORBIDDEN else super().copied(value, notation)

    def parse(self, text: str, notation: Notation) -> int:
        return FORBIDDEN if is_forbidden_mark(text) else super().parse(text, notation)


class LongestWait(Kind):
    """A blank is no limit."""

    is_text = False

    def shown(self, value: int | None, notation: Notation) -> str:
        return "" if value is None else Duration(tr("no wait")).shown(value, notation)

    def typed(self, value: int | None, notation: Notation) -> str:
        return "" if value is None else Duration("0").typed(value, notation)

    def parse(self, text: str, notation: Notation) -> int | None:
        if text in (*BLANKS, tr("no limit")):
            return None
        return 0 if text.casefold() in (tr("no wait"), "no wait", "no-wait") else notation.parse_duration(text)

    def choices(self) -> Sequence[str]:
        return tr("no limit"), tr("no wait")


class SentAhead(Kind):
    """`25%` of the lot, or `500` pieces."""

    is_text = False

    def shown(self, value: Overlap | None, notation: Notation) -> str:
        if value and value.quantity:
            return tr("{count} pcs").format(count=Number().shown(value.quantity, notation))
        return self.typed(value, notation)

    def typed(self, value: Overlap | None, notation: Notation) -> str:
        if value and value.quantity:
            return notation.number(value.quantity) + " pcs" * (value.quantity < 1)
        return f"{notation.number(Decimal(str(value.share)) * 100)}%" if value else ""

    def parse(self, text: str, notation: Notation) -> Overlap | None:
        if text in (*BLANKS, tr("the whole lot")):
            return None
        digits, in_pieces = _PIECES.subn("", text.casefold().rstrip(" %"))
        number = parse_number(digits, notation.decimal_mark) if number_readings(digits) else Decimal(0)
        if text.endswith("%") and 0 < number <= 100:
            return Overlap(share=plain_number(number / 100))
        if not text.endswith("%") and (number >= 1 or (in_pieces and number > 0)):  # 0.25 may well mean a quarter
            return Overlap(quantity=plain_number(number))
        raise ProblemError(tr("Type a share of the lot, such as 25%, or a number of pieces, such as 500."))

    def sort_key(self, value: Overlap) -> tuple[float, float]:
        return value.quantity or 0, value.share or 0

    def choices(self) -> Sequence[str]:
        return tr("the whole lot"), "50%", "25%", "10%"


class Amount(Number):
    """Also a fraction: `1/3` of a person, who tends three machines."""

    def typed(self, value: float | None, notation: Notation) -> str:
        is_fraction = value and value != round(value, 4) and value < 1 and value == 1 / round(1 / value)
        return f"1/{round(1 / value)}" if value and is_fraction else super().typed(value, notation)

    def parse(self, text: str, notation: Notation) -> float | None:
        if fraction := re.fullmatch(r"(\d{1,6}) */ *([1-9]\d{0,5})", text):
            return int(fraction[1]) / int(fraction[2])
        return super().parse(text, notation)


class StageOrOwn(Choice):
    """The stage whose machines are used. A blank stands for machines of its own."""

    def choices(self) -> Sequence[str]:
        return [tr("its own"), *self.options()]

    def parse(self, text: str, notation: Notation) -> str | None:
        is_own = text in (*BLANKS, tr("its own")) and text not in self.options()
        return None if is_own else super().parse(text, notation)


@dataclass
class Picks(Kind):
    """Several of `options`, with semicolons between them. Other names are refused with `refusal`.

    With `blank_is_all` a blank gives `None`, which differs from a list that has lost all its names.
    With `ordered` the user puts all the options in order, instead of ticking some.
    """

    options: Callable[[], Sequence[str]]
    refusal: str
    blank_is_all: bool = False
    ordered: bool = False
    lists = True

    def shown(self, value: Sequence[str] | None, notation: Notation) -> str:
        return (" → " if self.ordered else "; ").join(value) if value else self.typed(value, notation)

    def typed(self, value: Sequence[str] | None, notation: Notation) -> str:
        if not value:
            return tr("(none)") if self.blank_is_all and value is not None else ""
        plain = (name == name.strip() and name[:1] not in '"(-–—' and ";" not in name for name in value)
        names = zip(value, plain, strict=True)
        return "; ".join(name if is_plain else json.dumps(name, ensure_ascii=False) for name, is_plain in names)

    def parse(self, text: str, notation: Notation) -> tuple[str, ...] | None:
        if text in BLANKS:
            return None if self.blank_is_all else ()
        names = () if text == tr("(none)") else (self._choice.parse(name, notation) for name in self._names(text))
        return tuple(dict.fromkeys(filter(None, names)))

    def sort_key(self, value: Sequence[str]) -> object:
        return list(map(natural_key, value))

    def choices(self) -> Sequence[str]:
        return self.options()

    @cached_property
    def _choice(self) -> Choice:
        return Choice(self.options, self.refusal)

    @cached_property
    def _known(self) -> set[str]:
        return {name.casefold() for name in self.options()}

    def _names(self, text: str) -> Iterator[str]:
        """Commas and arrows also separate names, unless they are part of one."""
        for name in map(str.strip, _LISTED_NAME.findall(text)):
            if name[0] == name[-1] == '"':
                with suppress(ValueError):
                    name = json.loads(name)
            yield from [name] if name.casefold() in self._known else filter(None, re.split(r"\s*(?:,|-?>|→)\s*", name))
