"""A .job file: jobs and their routes."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from ffsgui.files.lekin.syntax import Line, read_amount, read_family, read_records, read_time
from ffsgui.files.routes import visit_names
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.ticks import to_ticks
from ffsgui.model.typed_text import parse_number


class Step(NamedTuple):
    workcenter: str
    time: int
    family: str


@dataclass
class RoutedJob:
    id: str
    release: int = 0
    due: int = 0
    weight: float = 1
    route: list[Step] = field(default_factory=list)

    @property
    def steps(self) -> dict[str, Step]:
        """By stage. A return to a workcenter is a stage of its own."""
        return dict(zip(visit_names(step.workcenter for step in self.route), self.route, strict=True))

    def job(self, stages: list[str]) -> Job:
        steps = self.steps
        processing = tuple(steps[name].time if name in steps else 0 for name in stages)
        families = {step.family for step in self.route}
        by_stage = tuple(steps[name].family if name in steps else None for name in stages)
        family = by_stage if len(families) > 1 else next(iter(families), None)
        route = tuple(map(stages.index, steps))
        with located(tr("Job '{job}'").format(job=self.id)):
            return Job(
                self.id, processing, due=self.due, weight=self.weight, release=self.release, family=family, route=route
            )


def read_jobs(text: str, workcenters: Collection[str]) -> list[RoutedJob]:
    jobs = read_records(text, ["job"], _new_job, lambda line, job: _read_line(line, job, workcenters))
    if not jobs:
        raise ProblemError(tr("There is no 'Job:' line, so this is not a LEKIN job file."))
    return list(jobs.values())


def _new_job(name: str, earlier: Collection[str]) -> RoutedJob:
    if name in earlier:
        raise ProblemError(tr("Two jobs are named '{name}'.").format(name=name))
    check_size(jobs=len(earlier) + 1)
    return RoutedJob(name)


def _read_line(line: Line, job: RoutedJob, workcenters: Collection[str]) -> None:
    if line.key == "release":
        job.release = read_time(line.value)
    elif line.key == "due":
        job.due = to_ticks(parse_number(line.value))
    elif line.key == "weight":
        weight = read_amount(line.value)
        job.weight = int(weight) if weight == int(weight) else float(weight)
    elif line.key == "oper":
        workcenter, time, family, *_ = (part.strip() for part in f"{line.value};;".split(";"))
        if workcenter not in workcenters:
            raise ProblemError(tr("The machine file has no workcenter '{name}'.").format(name=workcenter[:40]))
        if not time:
            raise ProblemError(tr("The processing time is missing."))
        if ticks := read_time(time):
            job.route.append(Step(workcenter, ticks, read_family(family)))
            check_size(stages=len(job.route))
