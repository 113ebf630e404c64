"""Brings dates that name a time zone onto the plant's wall clock."""

import re
from datetime import datetime, timedelta, timezone

from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.findings import Findings, Place
from ffsgui.model.language import tr

_ZONE = re.compile(r"(.*\d:\d\d(?:[.,]\d+)?) ?(Z|UTC|GMT|(?:UTC|GMT)?([+-])(\d\d?)(?::?(\d\d))?|[A-Z]{1,3}[SDE]T|CET)")
_SUMMER_TIME = timedelta(hours=1)


def without_zone(text: str) -> tuple[str, str]:
    """The date and time, and the zone, which may be empty."""
    match = _ZONE.fullmatch(text) if ":" in text and len(text) < 80 else None
    return (match[1], match[2]) if match else (text, "")


def wall_clock_shifts(
    moments: dict[str, datetime], place: Place, choices: Choices, findings: Findings
) -> dict[str, timedelta]:
    """What to add to each text's time. One offset is likely the plant's own, but systems write UTC anywhere."""
    offsets = {text: offset for text in moments if (offset := _offset(text)) is not None}
    shifts = {text: _local_offset(moments[text], offset) - offset for text, offset in offsets.items()}
    if not any(shifts.values()):
        findings.note(tr("The time zones were left out: the times count as they are written."))
        return {}
    is_one_zone = max(offsets.values()) - min(offsets.values()) <= _SUMMER_TIME
    likely = ("as-written" if any(offsets.values()) else "local") if is_one_zone else None
    text = tr("'{text}' names a time zone. What time is it at the plant?").format(text=next(iter(offsets)))
    labels = tr("as it is written"), tr("in this computer's time zone")
    return shifts if findings.ask_topic("time-zone", choices, place, text, labels, likely) == "local" else {}


def _offset(text: str) -> timedelta | None:
    """`None` for a name such as CET, which is taken to be the plant's."""
    match = _ZONE.fullmatch(text)
    if not match or not match[3]:
        return timedelta() if match and match[2] in ("Z", "UTC", "GMT") else None
    return min(timedelta(hours=14), timedelta(hours=int(match[4]), minutes=int(match[5] or 0))) * int(f"{match[3]}1")


def _local_offset(moment: datetime, offset: timedelta) -> timedelta:
    near = moment if 1971 < moment.year < 2999 else datetime(2030, 1, 1)  # Windows knows no others
    return near.replace(tzinfo=timezone(offset)).astimezone().utcoffset() or timedelta()
