"""Days and shifts as people type them."""

import re

from ffsgui.files.tables.headers.vocabulary import plain_words
from ffsgui.model.calendar import MINUTES_IN_DAY, Shift
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.shift_patterns import WEEKDAYS

_DAY_NAMES = ("mon tue wed thu fri sat sun", "lun mar mie jue vie sab dom")
_DAY_NUMBERS = {name: number for names in _DAY_NAMES for number, name in enumerate(names.split())}
_SHIFT = re.compile(r"(\D*)(\d\d?)(?::([0-5]\d))?\s*[-–]\s*(\d\d?)(?::([0-5]\d))?(?![\d:])")


def parse_shifts(text: str) -> tuple[Shift, ...]:
    """`mon-fri 06:00-14:00, 14:00-22:00; sat 8-12`. A shift without days has those before it, or Monday to Friday."""
    found, days, shifts = list(_SHIFT.finditer(text)), WEEKDAYS, []
    unclear = ProblemError(tr("Write the shifts like mon-fri 06:00-22:00."))
    if not found or "".join(match[0] for match in found) != text.rstrip(" ;,"):
        raise unclear
    for match in found:
        if named := match[1].strip(" ,;"):
            days = parse_days(named)
        start, end = (60 * int(match[at]) + int(match[at + 1] or 0) for at in (2, 4))
        if max(start, end) > MINUTES_IN_DAY:
            raise unclear
        shifts.append(Shift(days, start % MINUTES_IN_DAY, end % MINUTES_IN_DAY))
    return tuple(shifts)


def parse_days(text: str) -> tuple[int, ...]:
    """`Mon Tue` or `Mon-Fri, Sun`."""
    days: list[int] = []
    for part in re.split(r"[\s,;]+", re.sub(r"\s*[-–]\s*|\s+(?:to|a)\s+", "-", text.strip(",; "))):
        ends = [_DAY_NUMBERS.get(word[:3], -1) for word in plain_words(part)]
        if len(ends) not in (1, 2) or -1 in ends:
            raise ProblemError(tr("Write the days like Mon-Fri, or Mon Wed Sat."))
        days += [(ends[0] + step) % 7 for step in range((ends[-1] - ends[0]) % 7 + 1)]
    return tuple(days)
