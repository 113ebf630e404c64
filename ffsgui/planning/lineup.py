"""One machine's queue, timed around the operations that are pinned on it."""

from collections import deque
from collections.abc import Iterable

from ffsgui.model.job import FixedOperation
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation
from ffsgui.model.ticks import NEVER
from ffsgui.model.timetable import arrives_in_time, earliest_operation, fixed_operation


class Lineup:
    """Takes the jobs from `waiting` in order. Work that is in the way of a pin goes back to wait behind it."""

    def __init__(self, problem: Problem, stage: int, machine: int, queue: Iterable[int]) -> None:
        self._problem, self._stage, self._machine = problem, stage, machine
        self.waiting = deque(queue)
        self.placed: list[Operation] = []
        self._settled = 0  # so many of `placed` end with a pin, and stay

    @property
    def last(self) -> Operation | None:
        return self.placed[-1] if self.placed else None

    def offer(self, job: int, arrival: int, not_before: int = 0) -> Operation | None:
        """The job's operation at the end of the line, if this machine can do it."""
        return self._earliest(self._problem, self.last, job, arrival, not_before)

    def append(self, operation: Operation, pinned: bool = False) -> None:
        self.placed.append(operation)
        if pinned:
            self._settled = len(self.placed)

    def next_fits_before(self, operation: Operation, arrival: int) -> bool:
        """Whether the next job, arriving then, can be done in the idle time ahead of this offered operation."""
        ahead = self.offer(self.waiting[0], arrival)
        return ahead is not None and self._follows(ahead, pin_of(operation), operation.arrival) is not None

    def pin(self, fixed: FixedOperation, arrival: int, setup_from: int = 0) -> bool:
        """Place the operation at its time, unless an earlier pin, its own arrival or the hours rule that out."""
        if arrival > fixed.start or not self._can_run(fixed):
            return False
        for kept in range(len(self.placed), self._settled - 1, -1):
            operation = self._follows(self.placed[kept - 1] if kept else None, fixed, arrival)
            if operation and operation.setup_start >= setup_from:
                self.waiting.extendleft(displaced.job for displaced in reversed(self.placed[kept:]))
                del self.placed[kept:]
                self.append(operation, pinned=True)
                return True
        return False

    def pin_later(self, fixed: FixedOperation, arrival: int, timeless: Problem) -> bool:
        """Place it as soon after its time as can be. `timeless` has no 'now', since it may well lie in the past."""
        before = self.placed[self._settled - 1] if self._settled else None
        later = self._earliest(timeless, before, fixed.job, arrival, fixed.start)
        return later is not None and self.pin(pin_of(later), arrival)

    def _follows(self, before: Operation | None, fixed: FixedOperation, arrival: int) -> Operation | None:
        operation = fixed_operation(self._problem, fixed, before and before.job, arrival)
        machine_is_free = operation.setup_start >= (before.end if before else 0)
        return operation if machine_is_free and arrives_in_time(self._problem, operation) else None

    def _can_run(self, fixed: FixedOperation) -> bool:
        work = self._problem.time_on(fixed.job, self._stage, self._machine)
        end = self._problem.hours[self._stage][self._machine].finish(fixed.start, work)
        return bool(work) and end < NEVER and (self._problem.stages[self._stage].pausable or end == fixed.start + work)

    def _earliest(
        self, problem: Problem, before: Operation | None, job: int, arrival: int, not_before: int
    ) -> Operation | None:
        stage, machine = self._stage, self._machine
        operation = earliest_operation(problem, stage, machine, before, job, arrival)
        if operation is None or operation.start >= not_before:
            return operation
        unbroken = 1 if problem.stages[stage].pausable else problem.time_on(job, stage, machine)
        later = FixedOperation(job, stage, machine, problem.hours[stage][machine].first_fit(not_before, unbroken))
        if later.start >= NEVER or not self._can_run(later):
            return None
        return fixed_operation(problem, later, before and before.job, arrival)


def pin_of(operation: Operation) -> FixedOperation:
    return FixedOperation(operation.job, operation.stage, operation.machine, operation.start)
