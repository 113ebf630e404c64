"""What an update does to the orders, in users' words."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum
from typing import Any, NamedTuple

from ffsgui.files.tables.findings import listed
from ffsgui.model.fields import FieldKind, fields_of
from ffsgui.model.job import Job
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.problem import Problem
from ffsgui.model.progress import JUST_BEGUN
from ffsgui.model.report import Report
from ffsgui.model.speeds import is_derived
from ffsgui.model.time_text import TimeText, number_text

_NOTHING = "–"


class Status(Enum):
    NEW = QT_TR_NOOP("New")
    CHANGED = QT_TR_NOOP("Changed")
    GONE = QT_TR_NOOP("Gone")
    REPORTED = QT_TR_NOOP("Reported")


class Change(NamedTuple):
    status: Status
    order: str
    details: str


def order_changes(before: Problem, after: Problem) -> list[Change]:
    """New orders first, then changed ones, then those that are gone. One that was made earlier is not new."""
    new = [
        Change(Status.NEW, it.id, _summary(it, after))
        for it in after.jobs
        if it.id not in before.job_index and not it.is_finished
    ]
    gone = [Change(Status.GONE, it.id, _summary(it, before)) for it in before.jobs if it.id not in after.job_index]
    pairs = ((before.jobs[before.job_index[job.id]], job) for job in after.jobs if job.id in before.job_index)
    details = ((job.id, "; ".join(_differences(old, before, job, after))) for old, job in pairs if old != job)
    return [*new, *(Change(Status.CHANGED, name, text) for name, text in details if text), *gone]


def reported_changes(problem: Problem, reports: Iterable[Report]) -> list[Change]:
    """A line for each job."""
    texts: dict[str, list[str]] = {}
    for report in reports:
        texts.setdefault(report.job, []).append(_report_text(report, problem))
    return [Change(Status.REPORTED, job, "; ".join(parts)) for job, parts in texts.items()]


def _report_text(report: Report, problem: Problem) -> str:
    stage = problem.stages[report.stage or 0]
    if report.share in (0, 1):
        parts = [tr("finished") if report.share else tr("not started")]
    elif report.share == JUST_BEGUN:
        parts = [tr("started")]
    elif report.quantity:
        done = number_text(report.share * report.quantity)
        parts = [tr("{done} of {quantity} done").format(done=done, quantity=number_text(report.quantity))]
    else:
        parts = [tr("{percent}% done").format(percent=round(100 * report.share))]
    if report.is_running:
        parts.append(tr("running on {machine}").format(machine=stage.machine_names[report.machine or 0]))
    elif report.end is not None:
        parts.append(TimeText(problem.clock).moment(report.end))
    return f"{stage.name}: {', '.join(parts)}"


def _summary(job: Job, problem: Problem) -> str:
    """Enough to recognise the order: its times only if they do not follow from a quantity."""
    fields = [*_fields(job, problem, problem.detail_columns), *([] if job.quantity else _times(job, problem))]
    return "; ".join(f"{name}: {text}" for name, _, text in fields if text != _NOTHING)


def _differences(old: Job, before: Problem, new: Job, after: Problem) -> Iterator[str]:
    columns = after.detail_columns
    pairs = (old, before), (new, after)
    times_follow = old.quantity != new.quantity and all(
        is_derived(problem, job, stage) and old.visits(stage) == new.visits(stage)
        for job, problem in pairs
        for stage in range(len(problem.stages))
    )
    sides = (
        [*_fields(job, problem, columns), *([] if times_follow else _times(job, problem))] for job, problem in pairs
    )
    for (name, was, was_text), (_, now, text) in zip(*sides, strict=True):
        if was != now:
            yield f"{name}: {was_text} → {text}"


def _fields(job: Job, problem: Problem, columns: Sequence[str]) -> Iterator[tuple[str, object, str]]:
    """Each field's name, value and text."""
    times, details = TimeText(problem.clock), dict(job.details)
    for field in (it for it in fields_of(Job) if it.key != "id"):
        value = getattr(job, field.key)
        yield tr(field.label), value, _NOTHING if value == field.default else _value_text(field.kind, value, times)
    families = [job.family_at(stage) for stage in range(len(problem.stages))]
    yield tr("Family"), families, listed([*dict.fromkeys(filter(None, families))]) or _NOTHING
    for name in columns:
        yield name, details.get(name, ""), " ".join(details.get(name, "").split()) or _NOTHING


def _times(job: Job, problem: Problem) -> Iterator[tuple[str, object, str]]:
    times = TimeText(problem.clock)
    for stage, entry in zip(problem.stages, job.processing, strict=True):
        each = (entry,) * len(stage.machines) if isinstance(entry, int) else entry
        allowed = {name: time for name, time in zip(stage.machine_names, each, strict=True) if time}
        if isinstance(entry, int) or len(set(entry)) == 1:
            yield stage.name, each[0], times.duration(each[0]) if each[0] else _NOTHING
        else:
            yield stage.name, allowed, listed([f"{times.duration(it)} ({name})" for name, it in allowed.items()], 3)


def _value_text(kind: FieldKind, value: Any, times: TimeText) -> str:
    texts: dict[FieldKind, Callable[[Any], str]] = {
        FieldKind.NUMBER: number_text,
        FieldKind.DURATION: times.duration,
        FieldKind.MOMENT: times.moment,
        FieldKind.EARLIEST: times.moment,
        FieldKind.DEADLINE: times.due_date,
        FieldKind.NAMES: listed,
    }
    return texts.get(kind, str)(value)
