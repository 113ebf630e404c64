"""What a column of a table holds: how its values are shown, typed, copied and read."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.ordering import natural_key
from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import REQUIRED, Field, FieldKind
from ffsgui.model.job import Processing
from ffsgui.model.language import tr
from ffsgui.model.time_text import TimeText, number_text
from ffsgui.model.typed_text import parse_number

BLANKS = ("", "-", "–", "—")


class Kind:
    """Text, and the base of the other kinds. `parse` reads back exactly what `typed` and `copied` give."""

    is_text = True
    lists = False  # a double click drops its choices down

    def shown(self, value: Any, notation: Notation) -> str:
        return self.typed(value, notation)

    def typed(self, value: Any, notation: Notation) -> str:
        return value or ""

    def copied(self, value: Any, notation: Notation) -> str:
        return self.typed(value, notation)

    def parse(self, text: str, notation: Notation) -> Any:
        return text

    def sort_key(self, value: Any) -> Any:
        return natural_key(value) if self.is_text else value

    def choices(self) -> Sequence[str]:
        return ()


@dataclass
class Choice(Kind):
    """One of `options`, in any letter case. Other text is refused with `refusal`, or without one accepted."""

    options: Callable[[], Sequence[str]]
    refusal: str = ""
    lists: bool = False

    def __post_init__(self) -> None:
        self._spellings: dict[str, str] | None = None

    def choices(self) -> Sequence[str]:
        return self.options()

    def parse(self, text: str, notation: Notation) -> str | None:
        if self._spellings is None:
            self._spellings = {name.casefold(): name for name in self.options()} | {
                name: name for name in self.options()
            }
        known = self._spellings.get(text) or self._spellings.get(text.casefold())
        if known is None and self.refusal:
            raise ProblemError(self.refusal.format(text=text[:40]))
        return known or text or None


@dataclass
class Suggested(Kind):
    """Any text, exactly as typed, with a list to pick from."""

    options: Callable[[], Sequence[str]]

    def choices(self) -> Sequence[str]:
        return self.options()


class Names(Kind):
    """Several names with semicolons between them."""

    def typed(self, value: Sequence[str], notation: Notation) -> str:
        return "; ".join(value)

    def parse(self, text: str, notation: Notation) -> tuple[str, ...]:
        return tuple(name.strip() for name in text.split(";") if name.strip())

    def sort_key(self, value: Sequence[str]) -> Any:
        return list(map(natural_key, value))


class Flag(Kind):
    is_text = False

    def typed(self, value: bool, notation: Notation) -> str:
        return tr("Yes") if value else tr("No")

    def parse(self, text: str, notation: Notation) -> bool:
        if text.casefold() in (tr("Yes").casefold(), "yes", "y", "sí", "si", "s", "true", "verdadero", "x", "1"):
            return True
        if text.casefold() in (tr("No").casefold(), "no", "n", "false", "falso", "0", *BLANKS):
            return False
        raise ProblemError(tr("Type yes or no."))


@dataclass
class Number(Kind):
    blank: float | None = 1
    is_text = False

    def shown(self, value: float | None, notation: Notation) -> str:
        return number_text(value) if value and abs(value) >= 1000 else self.typed(value, notation)

    def typed(self, value: float | None, notation: Notation) -> str:
        return "" if value is None else notation.number(value)

    def parse(self, text: str, notation: Notation) -> float | None:
        return plain_number(parse_number(text, notation.decimal_mark)) if text else self.blank


class Count(Number):
    def parse(self, text: str, notation: Notation) -> int:
        if not isinstance(number := super().parse(text, notation), int):
            raise ProblemError(tr("'{text}' is not a whole number.").format(text=text[:40]))
        return number


class Slowness(Kind):
    """A machine's time factor as the share by which it is slower: 1.2 is `20%`, and 0.9 is `-10%`."""

    is_text = False

    def typed(self, value: float, notation: Notation) -> str:
        return "" if value == 1 else f"{notation.number((Decimal(str(value)) - 1) * 100)}%"

    def parse(self, text: str, notation: Notation) -> float:
        number = re.sub(r"\s*%?\s*(slower|más lent[ao])?$", "", text.casefold(), count=1)
        factor = 1 + parse_number(number, notation.decimal_mark) / 100 if text else Decimal(1)
        if not Decimal("0.001") <= factor <= 1000:
            raise ProblemError(tr("Type 20 for a machine that takes 20% longer, or -20 for one that takes 20% less."))
        return plain_number(factor)


@dataclass
class Duration(Kind):
    """A blank is 0, and 0 is shown as `zero`."""

    zero: str = ""
    is_text = False

    def shown(self, value: Any, notation: Notation) -> str:
        return TimeText(notation.clock).duration(value) if value else self.zero

    def typed(self, value: Any, notation: Notation) -> str:
        return notation.duration(value) if value else self.zero

    def copied(self, value: Any, notation: Notation) -> str:
        return notation.units(value) if value else self.zero

    def parse(self, text: str, notation: Notation) -> Any:
        return 0 if text in BLANKS else notation.parse_duration(text)


@dataclass
class ProcessingTime(Duration):
    """One time, or a time for each machine that may do the job: `P1 = 4; P2 = 6.5`."""

    machines: Sequence[str] = ()

    def shown(self, value: Processing, notation: Notation) -> str:
        if isinstance(value, int):
            return super().shown(value, notation)
        times = sorted(set(filter(None, value)))
        ends = [Duration.shown(self, time, notation) for time in dict.fromkeys(times[:1] + times[-1:])]
        return " – ".join(ends) or tr("no machine")

    def typed(self, value: Processing, notation: Notation) -> str:
        if isinstance(value, int):
            return super().typed(value, notation)
        allowed = [(name, time) for name, time in zip(self.machines, value, strict=True) if time]
        return "; ".join(f"{name} = {notation.duration(time)}" for name, time in allowed or [(self.machines[0], 0)])

    def copied(self, value: Processing, notation: Notation) -> str:
        return super().copied(value, notation) if isinstance(value, int) else self.typed(value, notation)

    def parse(self, text: str, notation: Notation) -> Processing:
        if "=" not in text[1:]:
            return super().parse(text, notation)
        names = "|".join(re.escape(name.strip()) for name in sorted(self.machines, key=len, reverse=True))
        entry = re.compile(rf"\s*({names})\s*=([^;=]*)(?:;|\Z)", re.IGNORECASE)
        if entry.sub("", text).strip():
            message = tr("Name each machine with its time, like {machine} = 5, with semicolons between them.")
            raise ProblemError(message.format(machine=self.machines[0]))
        machine = Choice(lambda: [name.strip() for name in self.machines])
        times = {machine.parse(name, notation): time.strip() for name, time in entry.findall(text)}
        return tuple(Duration.parse(self, times.get(name.strip(), ""), notation) for name in self.machines)

    def sort_key(self, value: Processing) -> int:
        return value if isinstance(value, int) else min(filter(None, value), default=0)


class Moment(Kind):
    is_text = False
    is_deadline = False

    def shown(self, value: int | None, notation: Notation) -> str:
        return TimeText(notation.clock).moment(value or 0) if self.typed(value, notation) else ""

    def typed(self, value: int | None, notation: Notation) -> str:
        return "" if value is None else notation.moment(value)

    def parse(self, text: str, notation: Notation) -> int | None:
        if not text:
            raise ProblemError(tr("This cell needs a time."))
        return notation.parse_moment(text, self.is_deadline)


class End(Moment):
    """A date without a time includes that day."""

    is_deadline = True

    def shown(self, value: int | None, notation: Notation) -> str:
        return "" if value is None else TimeText(notation.clock).deadline(value)

    def typed(self, value: int | None, notation: Notation) -> str:
        return "" if value is None else notation.deadline(value)


class DueDate(End):
    def parse(self, text: str, notation: Notation) -> int | None:
        return None if text in BLANKS else super().parse(text, notation)


class DueDay(DueDate):
    """For a column in which every due date is the end of a day, so that the time would say nothing."""

    def shown(self, value: int | None, notation: Notation) -> str:
        return re.sub(r" 24:00(:00)?$", "", super().shown(value, notation))


class Earliest(Moment):
    """A blank is the plan's start, and so is any date before it."""

    def typed(self, value: int | None, notation: Notation) -> str:
        return super().typed(value or None, notation)

    def parse(self, text: str, notation: Notation) -> int:
        ticks = 0 if text in BLANKS else notation.parse_moment(text)
        return max(0, ticks) if notation.clock else ticks


@dataclass
class OrBlank(Kind):
    """Another kind, in which a blank stands for no value."""

    inner: Kind

    def __post_init__(self) -> None:
        self.is_text = self.inner.is_text

    def shown(self, value: Any, notation: Notation) -> str:
        return "" if value is None else self.inner.shown(value, notation)

    def typed(self, value: Any, notation: Notation) -> str:
        return "" if value is None else self.inner.typed(value, notation)

    def parse(self, text: str, notation: Notation) -> Any:
        return self.inner.parse(text, notation) if text else None


def kind_of(field: Field) -> Kind:
    optional = field.default is None
    kinds: dict[FieldKind, Kind] = {
        FieldKind.TEXT: OrBlank(Kind()) if optional else Kind(),
        FieldKind.NAMES: Names(),
        FieldKind.FLAG: Flag(),
        FieldKind.NUMBER: Number(0 if field.default is REQUIRED else field.default),
        FieldKind.DURATION: OrBlank(Duration(zero="0")) if optional else Duration(),
        FieldKind.MOMENT: OrBlank(Moment()) if optional else Moment(),
        FieldKind.DEADLINE: DueDate() if optional else End(),
        FieldKind.EARLIEST: Earliest(),
    }
    return kinds[field.kind]


def plain_number(number: Decimal) -> float:
    return int(number) if number == number.to_integral_value() else float(number)
