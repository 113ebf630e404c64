"""A published instance: numbered jobs on numbered machines."""

from dataclasses import dataclass, field

import numpy as np

from ffsgui.files.routes import stage_order, visit_names
from ffsgui.model.job import Job
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Machine, Setup, Stage
from ffsgui.model.ticks import to_ticks

Operation = dict[int, float]  # the time on each machine that may do it; machines count from 0
Matrix = list[list[float]]


@dataclass
class Instance:
    """`setups` has a job-by-job table for each machine. With `counts`, each machine stands for a stage of so many."""

    layout: str
    machines: int
    jobs: list[list[Operation]]
    counts: list[int] = field(default_factory=list)
    setups: list[Matrix] = field(default_factory=list)
    dates: list[tuple[float, float, float]] = field(default_factory=list)  # release, due and weight; -1 for none

    def problem(self, name: str) -> Problem:
        is_flexible = any(len(operation) > 1 for job in self.jobs for operation in job)
        return Problem(*(self._by_position() if is_flexible else self._by_machine()), name=name)

    def _by_machine(self) -> tuple[tuple[Stage, ...], tuple[Job, ...]]:
        """Each machine is a stage, and each job has its route."""
        homes = {_name(machine): machine for machine in range(self.machines)}
        times = []
        for job in self.jobs:
            steps = [step for operation in job for step in operation.items()]
            names = visit_names(_name(machine) for machine, _ in steps)
            homes |= {name: machine for name, (machine, _) in zip(names, steps, strict=True)}
            times.append({name: to_ticks(time) for name, (_, time) in zip(names, steps, strict=True)})
        check_size(stages=len(homes))
        order = stage_order(list(homes), map(list, times))
        stages = tuple(self._stage(name, homes[name]) for name in order)
        jobs = (
            self._job(number, tuple(own.get(name, 0) for name in order), tuple(map(order.index, own)))
            for number, own in enumerate(times)
        )
        return stages, tuple(jobs)

    def _stage(self, name: str, machine: int) -> Stage:
        if name != _name(machine):
            return Stage(name, machines_of=_name(machine))
        count = self.counts[machine] if self.counts else 1
        check_size(machines=count)
        return Stage(name, (Machine(),) * count, setup=self._setup(machine))

    def _by_position(self) -> tuple[tuple[Stage, ...], tuple[Job, ...]]:
        """The first operations are a stage, the second ones the next, and all share the machines."""
        count = max(map(len, self.jobs))
        check_size(stages=count, machines=self.machines)
        machines = tuple(Machine(_name(it), setup=self._setup(it)) for it in range(self.machines))
        stages = [Stage("O1", machines), *(Stage(f"O{it + 1}", machines_of="O1") for it in range(1, count))]
        jobs = []
        for number, job in enumerate(self.jobs):
            times = [tuple(to_ticks(operation.get(it, 0)) for it in range(self.machines)) for operation in job]
            jobs.append(self._job(number, (*(it if any(it) else 0 for it in times), *[0] * (count - len(job))), ()))
        return tuple(stages), tuple(jobs)

    def _setup(self, machine: int) -> Setup | None:
        """A job never follows itself, so the diagonal is free to hold what it needs as a machine's first."""
        if not self.setups:
            return None
        ticks = {time: to_ticks(time) for time in set().union(*self.setups[machine])}
        times = np.array([[ticks[time] for time in row] for row in self.setups[machine]], np.int64)
        initial = times.diagonal().clip(0)
        np.fill_diagonal(times, 0)
        return Setup(times, initial)

    def _job(self, number: int, processing: tuple[int | tuple[int, ...], ...], route: tuple[int, ...]) -> Job:
        release, due, weight = self.dates[number] if self.dates else (-1, -1, -1)
        return Job(
            f"J{number + 1}",
            processing,
            route=route,
            release=to_ticks(max(0, release)),
            due=None if due == -1 else to_ticks(due),
            weight=1 if weight == -1 else weight,
        )


def _name(machine: int) -> str:
    return f"M{machine + 1}"
