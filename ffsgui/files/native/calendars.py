"""The clock, and the calendar keys that the shop, a stage and a machine share."""

from datetime import date, datetime, time
from typing import Any

from ffsgui.files.native.node import Node
from ffsgui.model.calendar import Calendar, Interval, Shift
from ffsgui.model.clock import Clock
from ffsgui.model.language import tr
from ffsgui.model.ticks import from_ticks

CALENDAR_KEYS = ("shifts", "holidays", "closed", "overtime")
DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")


def read_clock(node: Node) -> Clock:
    node.record("start", "unit")
    try:
        start = datetime.fromisoformat(node["start"].text().strip())
    except ValueError:
        raise node["start"].expected(tr("a date and time such as 2027-01-04T06:00")) from None
    unit = node["unit"].text()
    with node.blamed():
        return Clock(start, unit)


def write_clock(clock: Clock) -> dict[str, str]:
    return {"start": clock.start.isoformat().removesuffix(":00"), "unit": clock.unit}


def read_calendar(owner: Node) -> Calendar:
    return Calendar(
        shifts=tuple(map(_read_shift, owner["shifts"].items())) if owner["shifts"] else None,
        holidays=tuple(map(_read_date, owner["holidays"].items())),
        closed=tuple(map(_read_interval, owner["closed"].items())),
        overtime=tuple(map(_read_interval, owner["overtime"].items())),
    )


def write_calendar(calendar: Calendar) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    if calendar.shifts is not None:
        keys["shifts"] = [
            {"days": [DAYS[day] for day in shift.days], "from": _time_text(shift.start), "to": _time_text(shift.end)}
            for shift in calendar.shifts
        ]
    if calendar.holidays:
        keys["holidays"] = [day.isoformat() for day in calendar.holidays]
    for key, intervals in (("closed", calendar.closed), ("overtime", calendar.overtime)):
        if intervals:
            keys[key] = [[from_ticks(start), from_ticks(end)] for start, end in intervals]
    return keys


def _read_shift(node: Node) -> Shift:
    node.record("days", "from", "to")
    node["days"].length()
    for day in node["days"].items():
        if day.text().lower() not in DAYS:
            raise day.expected(", ".join(DAYS))
    days = tuple(DAYS.index(day.text().lower()) for day in node["days"].items())
    return Shift(days, _read_minutes(node["from"]), _read_minutes(node["to"]))


def _read_minutes(node: Node) -> int:
    try:
        moment = time() if node.value == "24:00" else datetime.strptime(node.text(), "%H:%M").time()
    except ValueError:
        raise node.expected(tr("a time of day such as 06:00")) from None
    return moment.hour * 60 + moment.minute


def _time_text(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"


def _read_date(node: Node) -> date:
    try:
        return date.fromisoformat(node.text())
    except ValueError:
        raise node.expected(tr("a date such as 2027-01-06")) from None


def _read_interval(node: Node) -> Interval:
    if node.length() != 2:
        raise node.expected(tr("a pair [from, to]"))
    start, end = (edge.signed_time() for edge in node.items())
    if end < start:
        raise node.error(tr("A period ends before it begins."))
    return start, end
