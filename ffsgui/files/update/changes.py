"""What an update does to the orders, in users' words."""

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from ffsgui.files.tables.findings import listed
from ffsgui.model.job import Job
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import TimeText, number_text

_NOTHING = "–"


class Status(Enum):
    NEW = QT_TR_NOOP("New")
    CHANGED = QT_TR_NOOP("Changed")
    GONE = QT_TR_NOOP("Gone")


class Change(NamedTuple):
    status: Status
    order: str
    details: str


def order_changes(before: Problem, after: Problem) -> list[Change]:
    """New orders first, then changed ones, then those that are gone."""
    new = [Change(Status.NEW, it.id, _summary(it, after)) for it in after.jobs if it.id not in before.job_index]
    gone = [Change(Status.GONE, it.id, _summary(it, before)) for it in before.jobs if it.id not in after.job_index]
    pairs = ((before.jobs[before.job_index[job.id]], job) for job in after.jobs if job.id in before.job_index)
    details = ((job.id, "; ".join(_differences(old, before, job, after))) for old, job in pairs if old != job)
    return [*new, *(Change(Status.CHANGED, name, text) for name, text in details if text), *gone]


def _summary(job: Job, problem: Problem) -> str:
    return "; ".join(f"{name}: {text}" for name, _, text in _fields(job, problem) if text != _NOTHING)


def _differences(old: Job, before: Problem, new: Job, after: Problem) -> Iterator[str]:
    for (name, was, was_text), (_, now, text) in zip(_fields(old, before), _fields(new, after), strict=True):
        if was != now:
            yield f"{name}: {was_text} → {text}"


def _fields(job: Job, problem: Problem) -> Iterator[tuple[str, object, str]]:
    """Each field's name, value and text."""
    times = TimeText(problem.clock)
    families = [job.family_at(stage) for stage in range(len(problem.stages))]
    yield tr("Due"), job.due, _NOTHING if job.due is None else times.deadline(job.due)
    yield tr("Release"), job.release, times.moment(job.release) if job.release else _NOTHING
    yield tr("Weight"), job.weight, number_text(job.weight)
    yield tr("Family"), families, listed([*dict.fromkeys(filter(None, families))]) or _NOTHING
    for stage, entry in zip(problem.stages, job.processing, strict=True):
        if isinstance(entry, int):
            yield stage.name, entry, times.duration(entry) if entry else _NOTHING
        else:
            allowed = {name: time for name, time in zip(stage.machine_names, entry, strict=True) if time}
            yield stage.name, allowed, listed([f"{times.duration(it)} ({name})" for name, it in allowed.items()], 3)
