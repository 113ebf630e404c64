"""Turns decisions into times, by placing operations on the `Floor` one after another.

The decoder, the planning board and saved plans all go through `Timetabler`. `search/kernels/timetable.py` is its
compiled twin.
"""

from collections import Counter
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from ffsgui.model import refusals
from ffsgui.model.errors import ProblemError
from ffsgui.model.floor import Floor, Step, bare_operation, earliest_unlinked
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Key, Operation, Queues, Schedule, Starts

# How often one operation may make the one before it start later, before its longest wait counts as broken. With other
# work placed between the two, a few tries show that the order itself is at fault.
MOST_TRIES, MOST_TRIES_APART = 64, 6


@dataclass(slots=True)
class Gap:
    """A stretch of a machine between fixed operations. A machine without any is one endless gap.

    `closing` is the fixed operation at its end, while that one's setup is booked.
    """

    number: int
    last: Operation | None
    until: FixedOperation | None
    closing: Operation | None = None


class Offer(NamedTuple):
    operation: Operation
    gap: Gap | None = None
    closing: Operation | None = None


class _Taken(NamedTuple):
    """A step that was taken, with what its gap held before."""

    offer: Offer
    last: Operation | None = None
    closing: Operation | None = None


class Timetabler:
    """Places the steps of `order`, which lists each job's operations after those that they wait for.

    Each goes to the end of a gap. It may use earlier free time of people and tools. Before a `protected` fixed
    operation, it only goes if that one's setup still fits; other fixed operations find out at the end.
    """

    def __init__(
        self,
        problem: Problem,
        order: Iterable[Step] = (),
        pins: Iterable[FixedOperation] | None = None,
        protected: Container[Key] = (),
    ) -> None:
        self.problem, self.order, self.floor = problem, list(order), Floor(problem)
        self.pins = {(pin.job, pin.stage): pin for pin in (problem.fixed if pins is None else pins)}
        self.taken: list[_Taken] = []
        self._protected = protected
        self._end_from: dict[Key, int] = {}
        self._tries: Counter[Key] = Counter()
        own = [[[Gap(0, None, None)] for _ in stage.machines] for stage in problem.stages]
        self.gaps = [own[owner] for owner in problem.machine_owner]
        self._closed: list[Gap] = []
        self._book_pins()

    def run(self) -> None:
        while len(self.taken) < len(self.order):
            self.take(self.order[len(self.taken)])

    def take(self, step: Step) -> None:
        key = step.job, step.stage
        pinned = self.floor.operations[step.job][step.stage] if key in self.pins else None
        offer = Offer(pinned) if pinned else self.choose(step)
        if offer is None:
            self.on_no_place(step)
        elif not self.problem.is_linked or self._is_in_time(step, offer.operation):
            self._put(offer)

    def choose(self, step: Step) -> Offer | None:
        if step.machine is not None:
            return self.offer(step, step.machine)
        return self.best_of(step, [self.offer(step, machine) for machine in range(len(self.gaps[step.stage]))])

    def best_of(self, step: Step, offers: Iterable[Offer | None]) -> Offer | None:
        """The one that ends first, among those that overrun the job's longest wait least."""
        latest = self._latest_start(step)
        if latest is None:
            return min(filter(None, offers), key=lambda it: it.operation.end, default=None)
        return min(
            filter(None, offers), key=lambda it: (max(it.operation.start, latest), it.operation.end), default=None
        )

    def offer(self, step: Step, machine: int) -> Offer | None:
        """In the machine's first gap that has room, from the step's own on."""
        floor = self.floor
        arrival, end_from = floor.arrival(step.job, step.stage), self._end_from.get((step.job, step.stage), 0)
        for gap in self.gaps[step.stage][machine][step.gap :]:
            if gap.until is None:
                operation = floor.earliest(step, machine, gap.last, arrival, end_from)
                return operation and Offer(operation, gap)
            if gap.until.start > max(floor.now, arrival, gap.last.end if gap.last else 0):
                self._book_closing(gap, -1)
                operation = floor.earliest(step, machine, gap.last, arrival, end_from)
                offer = self._before_pin(operation, gap) if operation and operation.end <= gap.until.start else None
                self._book_closing(gap, 1)
                if offer:
                    return offer
        return None

    def rewind(self, position: int) -> None:
        """Take back the steps from this position on."""
        while len(self.taken) > position:
            (operation, gap, _), last, closing = self.taken.pop()
            if gap:
                self._book_closing(gap, -1)
                self.floor.hold(operation, last, -1)
                gap.last, gap.closing, self.floor.operations[operation.job][operation.stage] = last, closing, None
                self._book_closing(gap, 1)

    def forget_waits(self, keys: Iterable[Key]) -> None:
        """Let these operations start again as if no longest wait had held them back."""
        for key in keys:
            self._end_from.pop(key, None)
            del self._tries[key]

    def position_of(self, job: int, stage: int) -> int:
        """Of a step that was taken."""
        return next(at for at in reversed(range(len(self.taken))) if self.order[at][:2] == (job, stage))

    def on_no_place(self, step: Step) -> None:
        before = None if step.machine is None else self.gaps[step.stage][step.machine][-1].last
        raise refusals.no_place(self.floor, step, before)

    def on_long_wait(self, step: Step, previous: Operation, end_from: int) -> bool:
        """Returns whether to place the step all the same."""
        raise refusals.long_wait(self.problem, previous, step.stage)

    def set_up_pins(self) -> Iterator[tuple[FixedOperation, Operation | None, int]]:
        """Give the fixed operations their setups. Yields each that is missed, what runs before it, and its arrival."""
        floor = self.floor
        for gap in self._closed:
            assert gap.until
            pin = gap.until
            self._book_closing(gap, -1)
            arrival = floor.arrival(pin.job, pin.stage)
            hours = self.problem.demand(pin.job, pin.stage, pin.machine).hours
            work = self.problem.time_on(pin.job, pin.stage, pin.machine)
            ready = max(arrival, floor.start_for_pieces(pin.job, pin.stage, hours, work))
            gap.closing = floor.set_up(pin, gap.last, arrival)
            self._book_closing(gap, 1)
            floor.operations[pin.job][pin.stage] = gap.closing or bare_operation(self.problem, pin)._replace(
                arrival=arrival
            )
            if gap.closing is None or ready > pin.start:
                yield pin, gap.last, ready

    def schedule(self) -> Schedule:
        """Raises `ImpossibleError` if the order breaks a rule."""
        self.run()
        for pin, before, ready in self.set_up_pins():
            raise refusals.missed_pin(self.floor, pin, before, ready)
        return schedule_of(self.problem, (it for job in self.floor.operations for it in job if it))

    def _book_pins(self) -> None:
        for pin in sorted(self.pins.values(), key=attrgetter("start")):
            gaps, operation = self.gaps[pin.stage][pin.machine], bare_operation(self.problem, pin)
            if not self.floor.has_room(operation, None):
                raise refusals.missed_pin(self.floor, pin, None, 0)
            self.floor.operations[pin.job][pin.stage] = operation
            self.floor.hold(operation, None)
            gaps[-1].until = pin
            self._closed.append(gaps[-1])
            gaps.append(Gap(len(gaps), operation, None))
        for gap in self._closed if self.floor.loads else ():
            if gap.until and (gap.until.job, gap.until.stage) in self._protected:
                gap.closing = self.floor.set_up(gap.until, gap.last, 0)
                self._book_closing(gap, 1)

    def _book_closing(self, gap: Gap, sign: int) -> None:
        if gap.closing:
            self.floor.hold(gap.closing, gap.last, sign, until=gap.closing.start)

    def _before_pin(self, operation: Operation, gap: Gap) -> Offer | None:
        floor, pin = self.floor, gap.until
        if pin is None or (pin.job, pin.stage) not in self._protected:
            return Offer(operation, gap)
        floor.hold(operation, gap.last)
        closing = floor.set_up(pin, operation, floor.arrival(pin.job, pin.stage))
        floor.hold(operation, gap.last, -1)
        return closing and Offer(operation, gap, closing)

    def _put(self, offer: Offer) -> None:
        operation, gap, closing = offer
        if gap is None:
            self.taken.append(_Taken(offer))
            return
        self.taken.append(_Taken(offer, gap.last, gap.closing))
        self.floor.operations[operation.job][operation.stage] = operation
        self._book_closing(gap, -1)
        self.floor.hold(operation, gap.last)
        gap.last, gap.closing = operation, closing
        self._book_closing(gap, 1)

    def _latest_start(self, step: Step) -> int | None:
        previous = self.floor.previous(step.job, step.stage)
        limit = self.problem.stages[previous.stage].max_wait if previous else None
        return None if previous is None or limit is None else previous.end + limit

    def _is_in_time(self, step: Step, operation: Operation) -> bool:
        """If the job would wait too long, its operation before must start later, and all since is placed again."""
        latest, previous = self._latest_start(step), self.floor.previous(step.job, step.stage)
        if latest is None or previous is None or operation.start <= latest:
            return True
        key, end_from = (previous.job, previous.stage), previous.end + operation.start - latest
        if key in self.pins:
            return self.on_long_wait(step, previous, end_from)
        position = self.position_of(*key)
        self._tries[key] += 1
        if self._tries[key] > (MOST_TRIES if position == len(self.taken) - 1 else MOST_TRIES_APART):
            return self.on_long_wait(step, previous, end_from)
        self._end_from[key] = end_from
        self.rewind(position)
        return False


def timetable(problem: Problem, queues: Queues, starts: Starts | None = None) -> Schedule:
    """Start every operation as early as its queue allows. Raises `ImpossibleError` if the queues break a rule.

    In a linked shop the queues may not settle the times, so a plan keeps its `starts`, and nothing begins before them.
    """
    _check_complete(problem, queues, starts)
    if not (problem.is_linked or problem.fixed or starts) and (plan := _stage_by_stage(problem, queues)):
        return plan
    steps = [
        Step(job, stage, machine)
        for stage, stage_queues in enumerate(queues)
        for machine, queue in enumerate(stage_queues)
        for job in queue
    ]
    if starts:
        times = (pair for stage in starts for queue in stage for pair in queue)
        steps = [step._replace(setup_start=it[0], start=it[1]) for step, it in zip(steps, times, strict=True)]
    if problem.is_linked:
        steps.sort(key=attrgetter("start"))
        refusals.check_order(problem, steps)
    pins = list(problem.fixed)
    if problem.fixed:
        steps = list(with_gaps(problem, steps))
        planned = {(step.job, step.stage): step for step in steps}
        refusals.check_pins_in_place(problem, planned)
        pins = [replace(pin, setup_start=planned[pin.job, pin.stage].setup_start) for pin in pins] if starts else pins
    return _InQueueOrder(problem, steps, pins).schedule()


def with_gaps(problem: Problem, steps: Iterable[Step], pins: Container[Key] | None = None) -> Iterator[Step]:
    """Each step after as many fixed operations as precede it on its machine in this order."""
    passed: Counter[tuple[int, int | None]] = Counter()
    for step in steps:
        machine = problem.machine_owner[step.stage], step.machine
        yield step._replace(gap=passed[machine]) if passed[machine] else step
        passed[machine] += (step.job, step.stage) in (problem.fixed_at if pins is None else pins)


def schedule_of(problem: Problem, operations: Iterable[Operation]) -> Schedule:
    """The plan that these timed operations make."""
    ordered = tuple(sorted(operations, key=attrgetter("stage", "machine", "start")))
    queues: list[list[tuple[int, ...]]] = [[()] * len(stage.machines) for stage in problem.stages]
    for (stage, machine), queue in groupby(ordered, key=attrgetter("stage", "machine")):
        queues[stage][machine] = tuple(operation.job for operation in queue)
    return Schedule(problem, tuple(map(tuple, queues)), ordered)


class _InQueueOrder(Timetabler):
    """An operation stays in its own gap, whether or not it fits."""

    def choose(self, step: Step) -> Offer | None:
        machine = step.machine or 0
        gap = self.gaps[step.stage][machine][step.gap]
        arrival, end_from = self.floor.arrival(step.job, step.stage), self._end_from.get((step.job, step.stage), 0)
        operation = self.floor.earliest(step, machine, gap.last, arrival, end_from)
        return operation and Offer(operation, gap)

    def on_no_place(self, step: Step) -> None:
        raise refusals.no_place(self.floor, step, self.gaps[step.stage][step.machine or 0][step.gap].last)


def _stage_by_stage(problem: Problem, queues: Queues) -> Schedule | None:
    """Without links or pins nothing is ever taken back. `None` if an operation has no place; `Timetabler` says why."""
    arrivals, now, operations = list(problem.ready), problem.now, []
    for stage, stage_queues in enumerate(queues):
        transfer = problem.stages[stage].transfer
        for machine, queue in enumerate(stage_queues):
            last = None
            for job in queue:
                if not (last := earliest_unlinked(problem, job, stage, machine, last, arrivals[job], now)):
                    return None
                operations.append(last)
                arrivals[job] = last.end + transfer
    return Schedule(problem, tuple(tuple(map(tuple, stage)) for stage in queues), tuple(operations))


def _check_complete(problem: Problem, queues: Queues, starts: Starts | None) -> None:
    if [len(stage) for stage in queues] != [len(stage.machines) for stage in problem.stages]:
        raise ProblemError(tr("The plan is for other stages or machines than the shop has."))
    if starts and _lengths(starts) != _lengths(queues):
        raise ProblemError(tr("The plan does not have a start for each operation."))
    for stage, stage_queues in enumerate(queues):
        visitors = [index for index, job in enumerate(problem.jobs) if job.has_work(stage)]
        if sorted(job for queue in stage_queues for job in queue) != visitors:
            message = tr("The plan does not hold each job of stage '{stage}' exactly once.")
            raise ProblemError(message.format(stage=problem.stages[stage].name))


def _lengths(by_machine: Sequence[Sequence[Sequence[object]]]) -> list[list[int]]:
    return [list(map(len, stage)) for stage in by_machine]
