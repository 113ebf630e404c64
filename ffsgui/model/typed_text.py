"""Numbers and durations as people type them, for the editors and the importers alike."""

import re
from decimal import Decimal

from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.ticks import to_ticks

_SPACING = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_UNIT_WORDS = {
    "seconds": "s sec secs second seconds seg segs segundo segundos",
    "minutes": "m min mins minute minutes minuto minutos",
    "hours": "h hr hrs hs hour hours hora horas",
    "days": "d day days dia dias día días",
}
UNIT_OF_WORD = {word: unit for unit, words in _UNIT_WORDS.items() for word in words.split()}
_CLOCK_FORM = re.compile(r"(\d{1,9}):([0-5]\d)(?::([0-5]\d(?:[.,]\d{1,9})?))?(?:\s*(?:h|hs|hrs?)\.?)?")
_PRIME = re.compile(r"(?<=\d)\s*(?:(''|[\"″])|['’′´](?!\d{3}))")  # 45' 30", but not the thousands of 1'500
_PART = re.compile(r"(\d[\d.,]*|[.,]\d+)\s*([^\W\d]+)\.?(?:\s+(?:and|y)\s+(?=\d)|\s*)")


def number_readings(text: str) -> dict[str, Decimal]:
    """The text's value by decimal mark (`.` or `,`), for each mark under which it is a number.

    `1,5` has one reading, `15` two equal ones, and `1,500` two that differ.
    """
    text = _SPACING.sub("", text.strip().replace("−", "-"))
    readings = {}
    for mark, group in (".,", ",."):
        whole = rf"\d+|[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+"
        if re.fullmatch(rf"[+-]?(?:(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][+-]?\d{{1,3}})?", text):
            readings[mark] = Decimal(text.replace(group, "").replace(mark, "."))
    return readings


def parse_number(text: str, decimal_mark: str = ".") -> Decimal:
    """Either mark is accepted; `decimal_mark` settles a text that both can read."""
    readings = number_readings(text)
    if not readings:
        raise ProblemError(tr("'{text}' is not a number.").format(text=text.strip()[:40]))
    return readings.get(decimal_mark, next(iter(readings.values())))


def duration_seconds(text: str, decimal_mark: str = ".") -> Decimal | None:
    """Seconds in `1:30` (hours and minutes), `1.5 h`, `45'` or `2 h 15 min`; `None` if the text names no unit."""
    text = _PRIME.sub(lambda prime: "s" if prime[1] else "min", text.strip().lower())
    if match := _CLOCK_FORM.fullmatch(text):
        return int(match[1]) * 3600 + int(match[2]) * 60 + Decimal((match[3] or "0").replace(",", "."))
    if re.fullmatch(r"\d+\s*h\s*[0-5]\d", text):
        text += "min"
    seconds, position = Decimal(0), 0
    while (match := _PART.match(text, position)) and match[2] in UNIT_OF_WORD:
        seconds += parse_number(match[1], decimal_mark) * SECONDS_IN[UNIT_OF_WORD[match[2]]]
        position = match.end()
    return seconds if 0 < position == len(text) else None


def parse_duration(text: str, clock: Clock | None, decimal_mark: str = ".") -> int:
    """Ticks in a bare number, which is in the problem's unit, or, with a clock, in a duration that names its own."""
    seconds = duration_seconds(text, decimal_mark) if clock else None
    if clock and seconds is not None:
        return to_ticks(seconds / SECONDS_IN[clock.unit])
    return to_ticks(parse_number(text, decimal_mark))
