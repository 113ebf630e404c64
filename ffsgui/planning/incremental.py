"""After one move in a shop that is timed stage by stage, times only the operations that the move reaches."""

from bisect import bisect_right
from collections.abc import Collection, Iterable, Mapping, Sequence
from operator import attrgetter

from ffsgui.model.floor import Step
from ffsgui.model.job import FixedOperation
from ffsgui.model.schedule import Key, Operation, Schedule
from ffsgui.planning.mending import Mender


class IncrementalMender(Mender):
    """Gives the times that `Mender` would, but passes over an operation whose arrival and predecessor are as they were.

    `queues` are those of `plan`, with the `moved` operation at its new place. `starts` are the earliest wanted.
    """

    def __init__(
        self,
        plan: Schedule,
        queues: Iterable[Sequence[Operation]],
        pins: Collection[FixedOperation],
        protected: Collection[Key],
        old: Mapping[Key, Operation],
        moved: Key,
        starts: Mapping[Key, int],
    ) -> None:
        self._job, self._starts = moved[0], starts
        self._queues = [queue for queue in queues if queue[0].stage >= moved[1]]
        self._checked = {(pin.stage, pin.machine) for pin in pins if (pin.job, pin.stage) in protected}
        was = next(it for it in plan.routes[self._job] if it.stage == moved[1])
        self._followers = _after(plan.machine_queues[was.stage, was.machine], was)
        arrived = next(queue for queue in self._queues if queue[0][1:3] == old[moved][1:3])
        # Work that is over by then is out of the move's reach, unless it has to make room for a pin's setup.
        nearest = was, old[moved], *_after(arrived, old[moved])
        self._untouched_until = 0 if protected else min(it.start for it in nearest)
        reached = (it for it in pins if it.stage >= moved[1] and not self._is_out_of_reach(old[it.job, it.stage]))
        super().__init__(plan.problem, (), reached, protected, old, {self._job}, moved)
        table = self.floor.operations
        for operation in plan.operations:
            table[operation[0]][operation[1]] = table[operation[0]][operation[1]] or operation
        self._done = set(old)
        self._timed = list(self.pins)
        self._shifted = {self._job}  # the jobs that reach their next stage at another time
        self._homeless: list[Step] = []

    def run(self) -> None:
        for stage in sorted({queue[0].stage for queue in self._queues}):
            touched = self._shifted | {job for job, at in self.pins if at == stage}
            touched.update(it.job for it in self._followers if it.stage == stage)
            for queue in self._queues:
                if queue[0].stage == stage:
                    self._run_queue(queue, touched)
            self._begin(self._homeless)
            super().run()
            self._record()
            self._homeless = []

    def operations(self) -> dict[Key, Operation]:
        timed = (self.floor.operations[job][stage] for job, stage in self._timed)
        return {**self._old, **{it[:2]: it for it in timed if it}}

    def on_no_place(self, step: Step) -> None:
        """It goes to another machine, once all of the stage's queues are timed."""
        if step[:2] == self._moved or step.machine is None:
            raise self._no_place(step)
        self._homeless.append(self.order.pop(len(self.taken))._replace(machine=None))

    def _is_out_of_reach(self, operation: Operation) -> bool:
        return operation.end <= self._untouched_until and operation.job != self._job

    def _run_queue(self, queue: Sequence[Operation], touched: set[int]) -> None:
        stage, machine = place = queue[0].stage, queue[0].machine
        jobs, gaps = [it[0] for it in queue], self.gaps[stage][machine]
        own = jobs.index(self._job) if self._job in jobs else len(jobs)
        position = bisect_right(queue, self._untouched_until, hi=own, key=attrgetter("end"))
        if place in self._checked:  # each operation must leave room for a pin's setup
            touched = set(jobs)
        if own < len(jobs):  # it may overtake those that come later than it does now
            arrival = self.floor.arrival(self._job, stage)
            touched = touched | {it.job for it in queue[position:own] if it.arrival > arrival}
        while True:
            while position < len(jobs) and jobs[position] not in touched:
                position += 1
            if position and queue[position - 1][:2] not in self.pins:
                gaps[self._reached[place]].last = queue[position - 1]
            if position == len(jobs):
                return
            if own == len(jobs) and gaps[self._reached[place]].until is None:
                position, is_stuck = self._shift_plainly(queue, position, touched)
                if position == len(jobs):
                    return
                if not is_stuck:
                    continue
            if (as_before := self._run_until_as_before(queue, position, own, touched)) is None:
                return
            position = as_before

    def _shift_plainly(self, queue: Sequence[Operation], first: int, touched: set[int]) -> tuple[int, bool]:
        """Most work needs no mending: with no pin ahead and no moved job, each operation just follows the one before.

        Returns the position at which it stops, and whether that is because the operation there has no place.
        """
        floor, stage, machine = self.floor, queue[first].stage, queue[first].machine
        gap = self.gaps[stage][machine][self._reached[stage, machine]]
        for position in range(first, len(queue)):
            was = queue[position]
            operation = floor.earliest(Step(was.job, stage), machine, gap.last, floor.arrival(was.job, stage))
            if operation is None:
                return position, True
            floor.operations[was.job][stage] = gap.last = operation
            self._record_one(operation)
            if operation.end == was.end and position + 1 < len(queue) and queue[position + 1].job not in touched:
                return position + 1, False
        return len(queue), False

    def _run_until_as_before(self, queue: Sequence[Operation], first: int, own: int, touched: set[int]) -> int | None:
        """Returns the position from which the machine is as it was, if there is one."""
        stage, machine = place = queue[first].stage, queue[first].machine
        gaps, count, position = self.gaps[stage][machine], len(queue) - first, None
        steps = [Step(it[0], stage, machine) for it in queue[first:]]
        if first <= own < len(queue):
            steps[own - first] = steps[own - first]._replace(start=self._starts.get((self._job, stage), 0))
        self._begin(steps)
        if first <= own < len(queue) and (self._job, stage) != self._moved:
            self._leading = steps[own - first]
        while position is None and len(self.taken) < len(self.order):
            self.take(self.order[len(self.taken)])
            done, last = first + len(self.taken), gaps[self._reached[place]].last
            if self.taken and last and done < len(queue) and len(self.order) == count:
                was = queue[done - 1]
                same = last.job == was.job == self.order[done - first - 1].job != self._job and last.end == was.end
                position = done if same and queue[done].job not in touched else None
        self._record()
        return position

    def _begin(self, steps: list[Step]) -> None:
        self.order, self.taken, self._leading = steps, [], None

    def _record(self) -> None:
        for (operation, _, _), *_ in self.taken:
            self._record_one(operation)

    def _record_one(self, operation: Operation) -> None:
        self._timed.append(key := operation[:2])
        if operation.end != self._old[key].end:
            self._shifted.add(operation.job)
        elif operation.job != self._job:
            self._shifted.discard(operation.job)


def _after(queue: Sequence[Operation], operation: Operation) -> Sequence[Operation]:
    """The next one, if there is any."""
    position = queue.index(operation)
    return queue[position + 1 : position + 2]
