"""Speeds as people type them: `3000/h`, `2.5 s each`, `2 h per 1000`, `45 min per order`, in English or Spanish."""

import re
from collections.abc import Callable
from decimal import Decimal

from ffsgui.model.clock import SECONDS_IN
from ffsgui.model.edits.cell_kinds import BLANKS, Kind, plain_number
from ffsgui.model.edits.notation import SYMBOLS, Notation
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import local_number, tr
from ffsgui.model.product import Speed
from ffsgui.model.typed_text import UNIT_OF_WORD, duration_seconds, number_readings, parse_number

_EACH = re.compile(r"\s*(?:\b(?:each|ea|apiece|cada un[oa])|\bc/u)\.?$")
_PER = re.compile(r"\s*/\s*|\s+(?:per|an?|every|for|por cada|por|cada|a la|al)\s+")
_AMOUNT = re.compile(r"([\d.,][\d.,\s'’]*?)\s*([^\W\d][\w ]*\.?)?")
_ORDER = re.compile(r"order|job|lot|batch|pedido|orden|trabajo|lote")
_PIECE = re.compile(
    r"(piece|pc|part|unit|item|sheet|m|metre|meter|kg|t|l|litre|liter|pieza|pza|pz|unidad|ud|u|hoja|metro|kilo|litro)e?s?"
)
_MULTIPLE = re.compile(r"(k|thousand|million|hundred|dozen|mil|miles|millar|millares|mill[oó]n|millones|docena)s?\b.*")
_NOT_HERE = ("no", "0", "skip", "none", "ninguno", *BLANKS)

_Time = tuple[float, str | None]  # a number and its unit


class SpeedKind(Kind):
    """A speed for no product in particular. A blank is no speed; `no` says that the product does not run there."""

    is_text = False

    def shown(self, value: Speed | None, notation: Notation) -> str:
        return _text(value, notation, lambda number: local_number(Decimal(f"{number:.7g}"), ",f"))

    def typed(self, value: Speed | None, notation: Notation) -> str:
        return _text(value, notation, notation.number)

    def parse(self, text: str, notation: Notation) -> Speed | None:
        if not text:
            return None
        if text.casefold() in (*_NOT_HERE, tr("No").casefold()):
            return Speed(time=0)
        sides = _PER.split(_EACH.sub(" / 1", text.casefold()))
        found = _read(sides[0], sides[1].rstrip("."), notation) if len(sides) == 2 else None
        if found is None:
            raise ProblemError(tr("'{text}' is not a speed.").format(text=text[:40]) + " " + speed_examples(notation))
        (time, unit), quantity = found
        if unit and notation.clock is None:
            message = tr("'{text}' is not a plain number. For hours and minutes, switch on dates under More.")
            raise ProblemError(message.format(text=text[:40]))
        if unit == "days" and notation.clock and notation.clock.unit != unit:
            raise ProblemError(tr("Give it in hours, since a day of work can be of any length."))
        return Speed(quantity=quantity, time=time, unit=unit)

    def sort_key(self, value: Speed) -> tuple[bool, float]:
        return value.quantity is None, value.time * SECONDS_IN.get(value.unit or "", 1) / (value.quantity or 1)


def speed_examples(notation: Notation) -> str:
    if notation.clock is None:
        return tr("Type it like 2.5 each, 2 per 1000 or 45 per order.")
    return tr("Type it like 3000/h, 2.5 s each, 2 h per 1000 or 45 min per order.")


def _text(speed: Speed | None, notation: Notation, number: Callable[[float], str]) -> str:
    if speed is None or not speed.time:
        return tr("No") if speed else ""
    amount, unit = speed.time, notation.clock and (speed.unit or notation.clock.unit)
    if unit == "days" and notation.clock and notation.clock.unit != unit:
        amount, unit = 24 * amount, "hours"
    time = f"{number(amount)} {SYMBOLS[unit]}" if unit else number(amount)
    if speed.quantity is None:
        return tr("{time} per order").format(time=time)
    if speed.quantity == 1:
        return tr("{time} each").format(time=time)
    if unit and amount == 1:
        return f"{number(speed.quantity)}/{SYMBOLS[unit]}"
    return tr("{time} per {quantity}").format(time=time, quantity=number(speed.quantity))


def _read(left: str, right: str, notation: Notation) -> tuple[_Time, float | None] | None:
    """The time, and the quantity that takes it."""
    time, mark = _time(left, notation), notation.decimal_mark
    may_be_metres = re.fullmatch(r"[\d.,\s]+m", left)
    if time is None or time[1] is None or may_be_metres:
        period = _time(f"1 {right}" if right in UNIT_OF_WORD else right, notation)
        if period and period[0] and period[1] and (quantity := _quantity(left, mark)) is not None:
            return period, quantity
    if time is None:
        return None
    if _ORDER.fullmatch(right):
        return time, None
    quantity = 1 if _PIECE.fullmatch(right) else _quantity(right, mark)
    return None if quantity is None else (time, quantity)


def _time(text: str, notation: Notation) -> _Time | None:
    """A bare number is a time only in a plan without dates, since `3000/8` could mean two things."""
    mark = notation.decimal_mark
    if number_readings(text):
        return None if notation.clock else (plain_number(parse_number(text, mark)), None)
    if (seconds := duration_seconds(text, mark)) is None:
        return None
    single = _AMOUNT.fullmatch(text)
    unit = (single and UNIT_OF_WORD.get((single[2] or "").rstrip("."))) or ("seconds" if seconds % 60 else "minutes")
    return plain_number(seconds / SECONDS_IN[unit]), unit


def _quantity(text: str, mark: str) -> float | None:
    """A number, with or without a word for what is counted."""
    match = _AMOUNT.fullmatch(text)
    if not match or not number_readings(match[1]):
        return None
    word = (match[2] or "").rstrip(".")
    if _MULTIPLE.fullmatch(word) or (word in UNIT_OF_WORD and word != "m") or re.search(r"\d\d|\s\d|^e\d", word):
        return None
    return plain_number(parse_number(match[1], mark))
