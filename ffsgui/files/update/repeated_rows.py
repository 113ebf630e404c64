"""Makes one entry of several rows about one operation. Their quantities are bookings that add up, or running totals."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

from ffsgui.files.tables.choices import REPEAT_ANSWERS
from ffsgui.files.tables.findings import Findings
from ffsgui.files.tables.headers.progress_words import State
from ffsgui.files.update.progress_cells import Entry
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.time_text import number_text

_ADD, _LATEST = REPEAT_ANSWERS


def quantities_add_up(
    groups: Iterable[tuple[Job, list[Entry]]], is_cumulative: bool, answer: str | None, findings: Findings
) -> bool:
    """As the rows show, if they all agree; otherwise the user is asked. `is_cumulative` is what the header says."""
    repeated = [(job, counted) for job, group in groups if len(counted := [it for it in group if it.pieces]) > 1]
    if not repeated:
        return False
    signs = {_LATEST} if is_cumulative else {sign for job, group in repeated if (sign := _sign(job, group))}
    job, group = repeated[0]
    amounts = ", ".join(number_text(it.pieces or 0, grouped=False) for it in group[:4])
    question = tr("{job} has several quantities at one stage ({amounts}). What do they mean?")
    options = {_ADD: tr("separate amounts: they add up"), _LATEST: tr("totals so far: the latest counts")}
    answer = answer or (signs.pop() if len(signs) == 1 else None)
    if answer:
        findings.note(tr("Repeated rows of progress were read as {meaning}.").format(meaning=options[answer]))
    text = question.format(job=job.id, amounts=amounts)
    return findings.ask("repeated_rows", group[1].place, text, options, answer) == _ADD and answer is not None


def combined(group: list[Entry], add_up: bool) -> Entry:
    """The latest state counts. Without times, that is the one that has come furthest."""
    if len(group) == 1:
        return group[0]
    group = _in_order(group) or sorted(group, key=_how_far)
    last, pieces = group[-1], [it.pieces for it in group if it.pieces is not None]
    share = next((it.share for it in reversed(group) if it.share is not None), None)
    machine = next((it.machine for it in reversed(group) if it.machine is not None), None)
    start = min((it.start for it in group if it.start is not None), default=None)
    total = None if not pieces else sum(pieces) if add_up else next(filter(None, reversed(pieces)), 0)
    return replace(last, machine=machine, pieces=total, share=share, start=start)


def _sign(job: Job, group: list[Entry]) -> str | None:
    """A total never falls, and bookings do not add up to more than the order."""
    timed = _in_order(group)
    steps = list(pairwise(it.pieces or 0 for it in timed or group))
    rises, falls = any(a < b for a, b in steps), any(a > b for a, b in steps)
    if (falls and (timed or rises)) or _follow_each_other(timed):
        return _ADD
    if job.quantity and sum(it.pieces or 0 for it in group) > job.quantity and all(a != b for a, b in steps):
        return _LATEST
    return None


def _follow_each_other(group: list[Entry]) -> bool:
    """Each row has its own period of work."""
    pairs = list(pairwise(group))
    return bool(pairs) and all(a.end is not None and b.start is not None and a.end <= b.start for a, b in pairs)


def _in_order(group: list[Entry]) -> list[Entry]:
    """By their times, or nothing if these do not tell."""
    for times in ([it.at for it in group], [it.time for it in group]):
        if None not in times and len(set(times)) == len(times):
            return [entry for _, entry in sorted(zip(times, group, strict=True), key=lambda pair: pair[0] or 0)]
    return []


def _how_far(entry: Entry) -> tuple[bool, float, float, bool, int]:
    has_begun = entry.state is not State.NOT_STARTED
    return entry.state is State.FINISHED, entry.share or 0, entry.pieces or 0, has_begun, entry.time or 0
