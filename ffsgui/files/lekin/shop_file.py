"""A .mch file: workcenters, their machines and their setups."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ffsgui.files.lekin.syntax import Line, read_family, read_records, read_time
from ffsgui.model.calendar import Calendar
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.shop import Machine, Setup, Stage


@dataclass
class Resource:
    """A workcenter or a machine. What a machine leaves out, it takes from its workcenter."""

    name: str
    release: int | None = None
    status: str | None = None


@dataclass
class Workcenter(Resource):
    machines: list[Resource] = field(default_factory=list)
    setups: dict[tuple[str, str], int] = field(default_factory=dict)

    def stage(self, job_families: set[str]) -> Stage:
        resources = self.machines or [Resource("")]
        statuses = [it.status or self.status or "A" for it in resources]
        setup = self._setup(job_families.union(statuses))
        machines = []
        for resource, status in zip(resources, statuses, strict=True):
            release = self.release if resource.release is None else resource.release
            calendar = Calendar(closed=((0, release),) if release else ())
            machines.append(Machine(resource.name or None, starts_with=status if setup else None, calendar=calendar))
        return Stage(self.name, tuple(machines), setup=setup, anticipatory=False)

    def _setup(self, in_use: set[str]) -> Setup | None:
        if not any(self.setups.values()):
            return None
        families = sorted(in_use.union(*self.setups))
        check_size(setup_entries=len(families) ** 2)
        times = np.array([[self.setups.get((before, after), 0) for after in families] for before in families], np.int64)
        return Setup(times, np.zeros(len(families), np.int64), tuple(families))


def read_workcenters(text: str, notes: list[str]) -> dict[str, Workcenter]:
    centers = read_records(text, ["workcenter", "workstation"], _new_center, partial(_read_line, notes=notes))
    if not centers:
        raise ProblemError(tr("There is no 'Workcenter:' line, so this is not a LEKIN machine file."))
    return centers


def _new_center(name: str, earlier: Collection[str]) -> Workcenter:
    if name in earlier:
        raise ProblemError(tr("Two stages are named '{name}'.").format(name=name))
    check_size(stages=len(earlier) + 1)
    return Workcenter(name)


def _read_line(line: Line, center: Workcenter, notes: list[str]) -> None:
    latest = center.machines[-1] if center.machines else center
    if line.key == "machine":
        center.machines.append(Resource(line.name()))
        check_size(machines=len(center.machines))
    elif line.key == "release":
        latest.release = read_time(line.value)
    elif line.key == "status":
        latest.status = read_family(line.value)
    elif line.key == "setup":
        for entry in re.sub(r" ?; ?", ";", line.value).split():
            if entry.count(";") != 2:
                raise ProblemError(tr("'{text}' is not a setup such as A;B;5.").format(text=entry[:40]))
            before, after, time = entry.split(";")
            center.setups[read_family(before), read_family(after)] = read_time(time)
    elif line.key == "batch" and line.value not in ("", "0", "1", "1.0"):
        message = tr("'{machine}' does one job at a time; its batch size was not used.")
        notes.append(message.format(machine=latest.name))
