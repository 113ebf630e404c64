"""Dates as people type them, in English or Spanish, for the editors and the importers alike."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime, timedelta
from typing import NamedTuple

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

DAY_FIRST, MONTH_FIRST = "dmy", "mdy"
# A date without a year is the next such day, unless it was this recently.
_RECENT = timedelta(days=120)
_MONTH_NAMES = (
    "january enero",
    "february febrero",
    "march marzo",
    "april abril",
    "may mayo",
    "june junio",
    "july julio",
    "august agosto",
    "september septiembre setiembre",
    "october octubre",
    "november noviembre",
    "december diciembre",
)
_WEEKDAY_NAMES = (
    "monday tuesday wednesday thursday friday saturday sunday "
    "lunes martes miércoles miercoles jueves viernes sábado sabado domingo"
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, None)
}
_WEEKDAYS = {name[:length] for name in _WEEKDAY_NAMES.split() for length in (3, 4, 5, None)}
_FILLERS = {"de", "del", "of", "the", "at", "a", "la", "las"}
_HALF_DAY = r"(?P<half>[ap])\.?\s?m\.?"
_TIME_FORMS = (
    re.compile(
        r"(?:[\s,]+|(?<=\d)t)(?P<hour>\d{1,2})[:h](?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:[.,]\d{1,9})?))?"
        rf"\s*(?:{_HALF_DAY}|h|hrs?\.?)?$"
    ),
    re.compile(rf"[\s,]+(?P<hour>\d{{1,2}})(?:\.(?P<minute>[0-5]\d))?\s*{_HALF_DAY}$"),
    re.compile(
        r"(?<=[^.\s])\s+(?P<hour>\d\d?)\.(?P<minute>[0-5]\d)(?:\.(?P<second>[0-5]\d))?(?P<half>)(?:\s*h|\s*uhr)?$"
    ),
)
_ISO_DATE = re.compile(r"2\d{3}-\d\d-\d\d(?:[ T](?:[01]\d|2[0-3]):\d\d(?::\d\d)?)?", re.ASCII)
_WEEK = r"(?:w|wk|cw|kw|week|sem|semana)\.? ?"
_ISO_WEEK = re.compile(rf"(\d{{4}})[-/ ]?{_WEEK}(\d\d?)(?:-?([1-7]))?|{_WEEK}(\d\d?)[-/., ]+(\d{{4}})")
_ASIAN_DATE = re.compile(r"(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일号]|(\d\d?)[時时点시] ?(?:(\d\d?)[分분])?$")


class TypedDate(NamedTuple):
    """Without a time, `moment` is the first of the day, or of a week of 7 `days`."""

    moment: datetime
    has_time: bool
    days: int = 1

    @property
    def deadline(self) -> datetime:
        """The date as a due date: without a time it means the end of that day."""
        return self.moment if self.has_time else self.moment + timedelta(days=self.days)


def date_readings(text: str, near: date | None = None) -> dict[str, TypedDate]:
    """The text's date by order (`DAY_FIRST` or `MONTH_FIRST`), for each order under which it is a date.

    `13/04/2027` has one reading, `2027-04-03` and `3 abr 2027` two equal ones, and `03/04/2027` two that differ.
    A date without a year is read only if `near` says roughly when it is.
    """
    if len(text) > 80:
        return {}
    readings = {}
    with suppress(ValueError):
        if _ISO_DATE.fullmatch(text):  # the usual form, read quickly
            return dict.fromkeys((DAY_FIRST, MONTH_FIRST), TypedDate(datetime.fromisoformat(text), len(text) > 10))
        day_text, time = _split_time(_ASIAN_DATE.sub(_western, text.strip().lower()).strip())
        if week := _ISO_WEEK.fullmatch(day_text):
            return dict.fromkeys((DAY_FIRST, MONTH_FIRST), _in_week(week, time))
        for order, year, month, day in _day_readings(day_text):
            with suppress(ValueError):
                readings[order] = TypedDate(_midnight(year, month, day, near) + (time or timedelta()), time is not None)
    return readings


def parse_date(text: str, order: str = DAY_FIRST, near: date | None = None) -> TypedDate:
    """Either order is accepted; `order` settles a text that both can read."""
    readings = date_readings(text, near)
    if not readings:
        message = tr("'{text}' is not a date. Write it like 4 Jan 2027 14:30, or 2027-01-04.")
        raise ProblemError(message.format(text=text.strip()[:40]))
    return readings.get(order, next(iter(readings.values())))


def _western(match: re.Match[str]) -> str:
    """For `2027年3月2日` and `14時30分`."""
    return f"{match[1]}-{match[2]}-{match[3]} " if match[1] else f" {match[4]}:{match[5] or '':0>2}"


def _in_week(week: re.Match[str], time: timedelta | None) -> TypedDate:
    """`2027-W09` is a whole week, and `2027-W09-3` its Wednesday."""
    day = datetime.fromisocalendar(int(week[1] or week[5]), int(week[2] or week[4]), int(week[3] or 1))
    return TypedDate(day + (time or timedelta()), time is not None, 1 if week[3] else 7)


def _split_time(text: str) -> tuple[str, timedelta | None]:
    match = next(filter(None, (form.search(text) for form in _TIME_FORMS)), None)
    if match is None:
        return text, None
    hour = int(match["hour"])
    if match["half"]:
        if not 1 <= hour <= 12:
            raise ValueError(text)
        hour = hour % 12 + 12 * (match["half"] == "p")
    seconds = float((match.groupdict().get("second") or "0").replace(",", "."))
    time = timedelta(hours=hour, minutes=int(match["minute"] or 0), seconds=seconds)
    if time > timedelta(days=1):
        raise ValueError(text)
    return text[: match.start()], time


def _day_readings(text: str) -> Iterator[tuple[str, str, int, str]]:
    """Order, year (which may be empty), month and day."""
    text = re.sub(r"(?<=\d)(?:st|nd|rd|th|º|°)", "", text)
    if re.search(r"[^\w\s.,/-]|_|^-", text) or re.fullmatch(r"\d+(?:[.,\s]\d{3})*[.,]\d+|\d+(?:\s\d{3})+", text):
        return  # a number, or something else altogether
    parts = [part for part in re.findall(r"\d+|[^\W\d]+", text) if part not in _FILLERS]
    # "mar" is Tuesday in Spanish, but only if a whole date follows it.
    if parts and parts[0] in _WEEKDAYS and (parts[0] != "mar" or len(parts) > 3 or _MONTHS.keys() & parts[1:]):
        del parts[0]
    words, numbers = [part for part in parts if not part.isdecimal()], [part for part in parts if part.isdecimal()]
    if len(parts) not in (2, 3) or len(words) > 1 or (words and words[0] not in _MONTHS):
        return
    if len(parts) == 3 and len(parts[0]) == 4 and parts[0].isdecimal() and parts[2].isdecimal():
        for order in (DAY_FIRST, MONTH_FIRST):
            yield order, parts[0], _MONTHS.get(parts[1]) or int(parts[1]), parts[2]
    elif words:
        for order in (DAY_FIRST, MONTH_FIRST):
            yield order, "".join(numbers[1:]), _MONTHS[words[0]], numbers[0]
    elif re.search(r"\d[./-]\s?\d", text):
        yield DAY_FIRST, "".join(numbers[2:]), int(numbers[1]), numbers[0]
        yield MONTH_FIRST, "".join(numbers[2:]), int(numbers[0]), numbers[1]


def _midnight(year: str, month: int, day: str, near: date | None) -> datetime:
    if len(day) <= 2 and month <= 12:
        if len(year) == 4 and 1900 <= int(year) <= 9998:
            return datetime(int(year), month, int(day))
        if len(year) == 2:
            return datetime.strptime(f"{year} {month} {day}", "%y %m %d")
        if not year and near:
            earliest = date(near.year, near.month, near.day) - _RECENT
            return datetime(earliest.year + ((month, int(day)) < (earliest.month, earliest.day)), month, int(day))
    raise ValueError(day)
