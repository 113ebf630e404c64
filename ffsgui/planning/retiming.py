"""Times a plan anew after a change, keeping each machine's order as far as the pins and the rules allow."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from heapq import heapify, heappop, heappush

from ffsgui.model.compaction import compacted, with_late_setups
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.floor import Step, can_run
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.rules import Rule
from ffsgui.model.schedule import Key, Operation, Schedule
from ffsgui.model.timetable import schedule_of, timetable
from ffsgui.planning.change import pin_of, words_for
from ffsgui.planning.incremental import IncrementalMender
from ffsgui.planning.mending import Mender


@dataclass(frozen=True)
class Draft:
    """The wished order, as each machine's operations: their times are only the old ones. Missing ones go last.

    `moved` is the operation that the planner placed; it is not among the `pins`. `not_before` holds the earliest starts
    that they want. For `loose` jobs, see `Mender`. Where that move is the only change, `before` is the plan without it.
    """

    problem: Problem
    queues: Iterable[Sequence[Operation]]
    pins: Mapping[Key, FixedOperation]
    moved: Key | None = None
    not_before: Mapping[Key, int] = field(default_factory=dict)
    loose: Collection[int] = ()
    before: Schedule | None = None


@dataclass(frozen=True)
class Timing:
    """`missed` are the pins that could not be kept, each with a time before which it cannot start.

    `held` operations were kept in place, so that their jobs reach a pin.
    """

    draft: Draft
    operations: Mapping[Key, Operation]
    missed: Mapping[Key, int]
    held: Collection[Key]

    def check_pins_kept(self) -> None:
        for key in self.missed:
            message = tr("{job} could no longer start at {start} on {machine}, where it is pinned. Unpin it first.")
            raise ImpossibleError(message.format(**words_for(self.draft.problem, self.draft.pins[key])))

    def schedule(self, fixed: Iterable[FixedOperation]) -> Schedule:
        """The plan, for the problem with these pins. They must include all that start later than they could."""
        problem = self.draft.problem
        if (fixed := tuple(fixed)) != problem.fixed:
            problem = problem.with_fixed(fixed)
        plan = schedule_of(problem, self.operations.values())
        if not problem.is_linked:
            return timetable(problem, plan.queues) if self.held else plan
        return with_late_setups(compacted(plan)) if self.held or Rule.RESOURCES in problem.rules else plan


def retime(draft: Draft) -> Timing:
    """Jobs that would miss a pin keep their earlier operations where they were, and other work gives way to them."""
    queues = [queue for queue in draft.queues if queue]
    old = {operation[:2]: operation for queue in queues for operation in queue}
    timing = _best_timing(draft, queues, old, {})
    for endangered in (timing.missed, draft.pins):
        if timing.missed and (held := _leading_to(endangered, draft, old)).keys() != set(timing.held):
            try:
                trial = _best_timing(draft, queues, old, held)
            except ImpossibleError:
                continue
            if all(key not in trial.missed and trial.operations[key].setup_start >= draft.problem.now for key in held):
                timing = trial
    return timing


def _merged(problem: Problem, queues: list[Sequence[Operation]]) -> list[Step]:
    """One list that keeps each queue's order: stage by stage or, in a linked shop, by the old starts."""
    known = {operation[:2] for queue in queues for operation in queue}
    new = [Step(job, stage) for job, route in enumerate(problem.routes) for stage in route if (job, stage) not in known]
    if not problem.is_linked:
        return sorted([*(Step(*it[:3]) for queue in queues for it in queue), *new], key=lambda step: step.stage)
    order: list[Step] = []
    heads = [(queue[0].start, number, 0) for number, queue in enumerate(queues)]
    heapify(heads)
    waiting: list[tuple[int, int, int]] = []
    while heads or waiting:
        is_stuck = not heads  # the queues wait for each other; the mender sorts that out
        _, number, position = head = heappop(heads) if heads else waiting.pop(0)
        operation = queues[number][position]
        if not is_stuck and not known.isdisjoint(problem.waits_for(*operation[:2])):
            waiting.append(head)
            continue
        order.append(Step(*operation[:3]))
        known.remove(operation[:2])
        if position + 1 < len(queues[number]):
            waiting.append((queues[number][position + 1].start, number, position + 1))
        while waiting:
            heappush(heads, waiting.pop())
    return order + new


def _best_timing(
    draft: Draft, queues: list[Sequence[Operation]], old: dict[Key, Operation], held: dict[Key, FixedOperation]
) -> Timing:
    """People and tools may have been shared out in another order than that of the starts, and only the old times tell.

    So with them a second timing starts nothing sooner than it did, and the better of the two counts.
    """
    problem, wished_starts = draft.problem, draft.not_before
    if draft.before and draft.moved and not problem.is_linked:
        incremental = partial(IncrementalMender, draft.before, queues, old=old, moved=draft.moved, starts=wished_starts)
        return _timing(draft, incremental, held)

    def in_order(order: list[Step]) -> Timing:
        return _timing(draft, partial(Mender, problem, order, old=old, loose=draft.loose, moved=draft.moved), held)

    steps = [
        it._replace(start=wished_starts[it[:2]]) if it[:2] in wished_starts else it for it in _merged(problem, queues)
    ]
    if Rule.RESOURCES not in problem.rules:
        return in_order(steps)
    not_sooner = [
        step._replace(start=max(step.start, was.start), setup_start=was.setup_start)
        if (was := old.get(step[:2])) and step.job not in draft.loose
        else step
        for step in steps
    ]
    timings, refusal = [], None
    for wished in (not_sooner, steps):
        try:
            timings.append(in_order(wished))
        except ImpossibleError as error:
            refusal = error
    if refusal and not timings:
        raise refusal
    return min(timings, key=_badness)


def _timing(draft: Draft, new_mender: Callable[..., Mender], held: dict[Key, FixedOperation]) -> Timing:
    """Work before a pin is first taken as it is, since the pin may rely on its short changeover."""
    pins, protected = {**draft.pins, **held}, set[Key]()
    while True:
        mender = new_mender(pins.values(), protected)
        mender.run()
        missed = {(pin.job, pin.stage): ready for pin, _, ready in mender.set_up_pins()}
        blocked = {key for key, ready in missed.items() if ready <= pins[key].start}
        if blocked <= protected:
            return Timing(draft, mender.operations(), missed | mender.too_soon, held.keys())
        protected |= blocked


def _badness(timing: Timing) -> tuple[float, ...]:
    problem, moved = timing.draft.problem, timing.draft.moved
    ends = [
        (problem.jobs[job], timing.operations[job, route[-1]].end) for job, route in enumerate(problem.routes) if route
    ]
    late = sum(job.weight * max(0, end - job.due) for job, end in ends if job.due is not None)
    return len(timing.missed), timing.operations[moved].start if moved else 0, late, sum(end for _, end in ends)


def _leading_to(pins: Iterable[Key], draft: Draft, old: dict[Key, Operation]) -> dict[Key, FixedOperation]:
    problem, held = draft.problem, dict[Key, FixedOperation]()
    waiting = [key for pin in pins for key in problem.waits_for(*pin)]
    while waiting:
        key = waiting.pop()
        if key in old and key not in held and key not in draft.pins and key[0] not in draft.loose:
            if old[key].setup_start >= problem.now and can_run(problem, pin := pin_of(old[key])):
                held[key] = pin
            waiting += problem.waits_for(*key)
    return held
