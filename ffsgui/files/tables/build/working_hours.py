"""When an imported shop works, and when its plan starts."""

from datetime import datetime, time, timedelta

from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.findings import Findings
from ffsgui.model.calendar import NO_CALENDAR, Calendar
from ffsgui.model.clock import Clock
from ffsgui.model.language import tr
from ffsgui.model.shift_patterns import Shifts, usual_start

HOURS_QUESTION = "calendar"
_LONGEST_LEAD = timedelta(days=45)  # a file whose dates are all farther off is not today's work
_MORNING = time(6)


def proposed_start(dates: list[datetime], dues: list[datetime], shifts: Shifts, now: datetime) -> datetime:
    """For current work, this shift or the next. Otherwise a Monday before the due dates, or the first release."""
    first = min(dates)
    if first - _LONGEST_LEAD <= now < max(dates) + timedelta(days=1):
        return usual_start(shifts, now)
    day = first.date()
    if dues:
        eve = min(dues).date() - timedelta(days=1)
        day = min(day, eve - timedelta(days=eve.weekday()))
    return usual_start(shifts, datetime.combine(day, _MORNING))


def working_hours(clock: Clock | None, choices: Choices, findings: Findings) -> Calendar:
    """A shop with dates never works round the clock in silence."""
    if choices.known or (clock is None and (choices.can_ask or choices.calendar in (None, NO_CALENDAR))):
        return NO_CALENDAR
    if clock is None:
        findings.fault(None, tr("Working hours need a plan with dates."), tr("Add --start DATETIME."))
    elif choices.can_ask:
        findings.ask(HOURS_QUESTION, None, tr("When does the shop work?"), {"": ""}, "" if choices.calendar else None)
    return choices.calendar or NO_CALENDAR
