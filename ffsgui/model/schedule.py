from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from ffsgui.model.figures import Figures
from ffsgui.model.problem import Problem

# The decisions that make a plan: by stage and machine, the jobs in running order, fixed ones included.
Queues = tuple[tuple[tuple[int, ...], ...], ...]
# Laid out like the queues: when each operation's setup starts, and when its processing does.
Starts = tuple[tuple[tuple[tuple[int, int], ...], ...], ...]
Key = tuple[int, int]  # an operation's job and stage


class Operation(NamedTuple):
    """One job at one stage. Indices count from 0 and times are ticks.

    `start` and `end` bound the processing. `setup` is the changeover's open time, between `setup_start` and
    `setup_end`. That is `start`, unless a person had to do the setup earlier.
    """

    job: int
    stage: int
    machine: int
    setup_start: int
    start: int
    end: int
    setup: int
    arrival: int
    setup_end: int


@dataclass(frozen=True, repr=False)
class Schedule:
    """A feasible plan with its times, as `timetable` makes it. Operations are sorted by stage, machine and start."""

    problem: Problem
    queues: Queues
    operations: tuple[Operation, ...]

    def renumbered(self, problem: Problem, jobs: Sequence[int]) -> "Schedule":
        """The same plan for a problem that also has finished jobs. `jobs` are the positions of this one's there."""
        queues = tuple(tuple(tuple(jobs[job] for job in queue) for queue in stage) for stage in self.queues)
        return Schedule(problem, queues, tuple(it._replace(job=jobs[it.job]) for it in self.operations))

    @cached_property
    def routes(self) -> tuple[tuple[Operation, ...], ...]:
        """Each job's operations, in its own order."""
        routes: list[list[Operation]] = [[] for _ in self.problem.jobs]
        for operation in self._in_running_order():
            routes[operation.job].append(operation)
        return tuple(map(tuple, routes))

    @cached_property
    def machine_queues(self) -> dict[tuple[int, int], list[Operation]]:
        """Each machine's operations in running order, by the stage that owns it and its number there."""
        queues: dict[tuple[int, int], list[Operation]] = {}
        for operation in self._in_running_order():
            queues.setdefault((self.problem.machine_owner[operation.stage], operation.machine), []).append(operation)
        return queues

    @property
    def starts(self) -> Starts | None:
        """With the queues, what `timetable` needs to give this plan again."""
        if not self.problem.is_linked:
            return None
        times = ((operation.setup_start, operation.start) for operation in self.operations)
        return tuple(tuple(tuple(islice(times, len(queue))) for queue in stage) for stage in self.queues)

    @cached_property
    def completion(self) -> tuple[int, ...]:
        return tuple(
            route[-1].end if route else job.release for job, route in zip(self.problem.jobs, self.routes, strict=True)
        )

    @cached_property
    def tardiness(self) -> tuple[int, ...]:
        return tuple(
            0 if job.due is None or job.is_finished else max(0, end - job.due)
            for job, end in zip(self.problem.jobs, self.completion, strict=True)
        )

    @cached_property
    def figures(self) -> Figures:
        flow_times = (end - job.release for job, end in zip(self.problem.jobs, self.completion, strict=True))
        return Figures(
            weighted_tardiness=weighted_sum(self.problem, self.tardiness),
            total_tardiness=sum(self.tardiness),
            max_tardiness=max(self.tardiness, default=0),
            late_jobs=sum(late > 0 for late in self.tardiness),
            makespan=max((route[-1].end for route in self.routes if route), default=0),
            weighted_flow_time=weighted_sum(self.problem, flow_times),
            total_setup=sum(operation.setup for operation in self.operations),
        )

    def _in_running_order(self) -> Sequence[Operation]:
        return sorted(self.operations, key=lambda it: it.start) if self.problem.is_linked else self.operations


def weighted_sum(problem: Problem, times: Iterable[int]) -> Fraction:
    """The exact sum of a time per job, each multiplied by the job's weight as it was typed."""
    by_weight: Counter[float] = Counter()
    for job, time in zip(problem.jobs, times, strict=True):
        by_weight[job.weight] += time
    return sum((Fraction(str(weight)) * time for weight, time in by_weight.items()), Fraction())
