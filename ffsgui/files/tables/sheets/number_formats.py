"""What a spreadsheet's number format makes of a number: a date, a duration, a code, or an amount with a unit."""

import re
from collections.abc import Callable
from datetime import date, datetime, timedelta
from functools import partial

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900, from_excel

from ffsgui.files.tables.headers.foreign_words import time_unit_in
from ffsgui.files.tables.sheets.sheet import Broken, Cell, Formatted, FormattedDate, FormattedDatetime

NumberReader = Callable[[float], Cell]

_LONGEST_DURATION_DAYS = 366  # a time of 24 h or more shows as a date in 1900
_LARGEST_EXACT = 2**53
# These show as the reader's computer decides: the short date, and those of East Asia and Thailand.
_LOCAL_DATES = {14, *range(27, 32), 36, *range(50, 59), *range(71, 75), 81}
_LOCAL_TIMES = {22, *range(32, 36), *range(75, 81)}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[(?![hms]+\])[^\]]*\]|[_*].|([$€£¥]|[^\x00-\x7f])')


def built_in_code(number: int) -> str | None:
    if number in _LOCAL_DATES or number in _LOCAL_TIMES:
        return "yyyy-mm-dd" if number in _LOCAL_DATES else "yyyy-mm-dd hh:mm"
    return BUILTIN_FORMATS.get(number)


def number_reader(code: str, from_1904: bool = False) -> NumberReader | None:
    """`None` for a format that says nothing about its number."""
    code = code.split(";")[0]
    signs = _LITERAL.sub("", code).strip()
    if is_date_format(signs):
        return partial(_moment, code, signs.lower(), CALENDAR_MAC_1904 if from_1904 else CALENDAR_WINDOWS_1900)
    unit = "".join("".join(filter(None, match.groups())) for match in _LITERAL.finditer(code)).strip()
    if re.fullmatch("00+", signs) and not unit:
        return partial(_padded, len(signs))
    fixed = re.fullmatch(r"[#,]*(0*)(?:\.(0{1,15}))? ?(%?)", signs)
    width = f"0{len(signs)}" if signs == "00.00" else ""
    spec = f"{width}.{len(fixed[2] or '')}{fixed[3] or 'f'}" if fixed and (fixed[2] or fixed[3]) else ""
    return partial(shown_number, spec=spec, unit=unit) if spec or unit else None


def shown_number(number: float, spec: str, unit: str) -> Cell:
    """A time with its unit becomes text such as `1.5 h`, which is read like any other duration."""
    if abs(number) > _LARGEST_EXACT:
        return number
    if time_unit_in(unit):
        digits = f"{number:.10f}".rstrip("0").rstrip(".")
        return f"{digits}{'0' * (digits[-4:-3] == '.')} {unit}"  # 1.125 could be taken for thousands
    formatted = Formatted(number)
    formatted.spec, formatted.unit = spec, unit
    return formatted


def shown_moment(moment: datetime, code: str, has_time: bool) -> date:
    shown = (
        FormattedDatetime.combine(moment.date(), moment.time())
        if has_time
        else FormattedDate(moment.year, moment.month, moment.day)
    )
    shown.code = code
    return shown


def _padded(width: int, number: float) -> Cell:
    return str(int(number)).zfill(width) if 0 <= number < _LARGEST_EXACT and number == int(number) else number


def _moment(code: str, signs: str, epoch: datetime, number: float) -> Cell:
    try:
        if "[" in signs or abs(number) <= _LONGEST_DURATION_DAYS:
            return timedelta(milliseconds=round(number * 86_400_000))
        moment = from_excel(number, epoch)
    except (OverflowError, ValueError):
        return Broken("#####")
    assert isinstance(moment, datetime)
    return shown_moment(moment, code, "h" in signs or number != int(number))
