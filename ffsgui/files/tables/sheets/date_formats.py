"""Writes a date as a spreadsheet's format code shows it."""

import re
from datetime import date, datetime, time

from ffsgui.model.time_text import date_text

_TOKEN = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|am/pm|y+|m+|d+|h+|s+|.', re.IGNORECASE | re.DOTALL)


def formatted_date(day: date, code: str) -> str:
    """Names are short ones, in the program's language. Midnight is left out, as exports put it after every date."""
    moment = day if isinstance(day, datetime) else datetime.combine(day, time())
    tokens = _TOKEN.findall(code)
    kinds = [token[0].lower() for token in tokens]
    hour_at = kinds.index("h") if "h" in kinds else len(tokens)
    if moment.time() == time() and "d" in kinds[:hour_at]:
        tokens = tokens[:hour_at]
    weekday, _, month = date_text(moment).split()
    hour = (moment.hour - 1) % 12 + 1 if "am/pm" in code.lower() else moment.hour
    numbers = {"d": moment.day, "h": hour, "s": moment.second}
    parts, previous = [], ""
    for token, kind in zip(tokens, kinds, strict=False):
        numbers["m"] = moment.minute if previous == "h" else moment.month
        if kind == "y":
            parts.append(f"{moment.year:04}"[-2 if len(token) < 3 else 0 :])
        elif kind in "md" and len(token) > 2:
            parts.append(month if kind == "m" else weekday)
        elif kind in numbers:
            parts.append(f"{numbers[kind]:0{len(token)}}")
        elif token.lower() == "am/pm":
            parts.append("PM" if moment.hour > 11 else "AM")
        elif kind not in "[_*":
            parts.append(token.strip('"').removeprefix("\\"))
        previous = kind if kind in "ymdhs" else previous
    return "".join(parts).strip(" T,")
