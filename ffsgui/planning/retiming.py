"""Times a plan anew after a change, keeping each machine's order as far as the pins allow.

`timetable` refuses queues that break a pin. This mends them, and what it gives is what `timetable` makes of the result.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import takewhile

from ffsgui.model.errors import ImpossibleError
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation, Queues, Schedule
from ffsgui.model.timetable import timetable
from ffsgui.planning.change import words_for
from ffsgui.planning.lineup import Lineup, pin_of

Key = tuple[int, int]  # job and stage


@dataclass(frozen=True)
class Draft:
    """The wished order, as the operations that each stage had: their times are only the old ones.

    `moved` is the operation that the planner placed, with the earliest start that they want; the later operations of
    its job follow it, pinned or not. `timed` is the plan before that move, by stage, so that most need no timing.
    """

    problem: Problem
    stages: Sequence[Sequence[Operation]]
    moved: FixedOperation | None = None
    timed: Sequence[Sequence[Operation]] = ()

    @cached_property
    def timeless(self) -> Problem:
        return replace(self.problem, now=0)


@dataclass
class Timing:
    """`missed` are the pins that could not be kept. `held` operations were kept in place to reach a pin."""

    draft: Draft
    held: Mapping[Key, FixedOperation]
    stages: list[list[Operation]] = field(default_factory=list)
    missed: list[FixedOperation] = field(default_factory=list)

    def operation(self, job: int, stage: int) -> Operation:
        return next(operation for operation in self.stages[stage] if operation.job == job)

    def check_pins_kept(self) -> None:
        if self.missed:
            message = tr("{job} could no longer start at {start} on {machine}, where it is pinned. Release it first.")
            raise ImpossibleError(message.format(**words_for(self.draft.problem, self.missed[0])))

    def schedule(self, fixed: Iterable[FixedOperation]) -> Schedule:
        """The plan, for the problem with these pins. They must include all that start later than they could."""
        problem = self.draft.problem
        if (fixed := tuple(fixed)) != problem.fixed:
            problem = replace(problem, fixed=fixed)
        if self.held:
            return timetable(problem, self._queues())
        return Schedule(problem, self._queues(), tuple(operation for stage in self.stages for operation in stage))

    def _queues(self) -> Queues:
        return tuple(
            tuple(tuple(queue) for queue in _by_machine(operations, len(stage.machines)))
            for stage, operations in zip(self.draft.problem.stages, self.stages, strict=True)
        )


def retime(draft: Draft) -> Timing:
    """Jobs that would miss a pin keep their earlier operations where they were, and other work gives way to them."""
    timing = _time_stages(draft, {})
    for endangered in (timing.missed, draft.problem.fixed):
        if timing.missed and (held := _leading_to(endangered, draft)) != timing.held:
            timing = _time_stages(draft, held)
    return timing


def by_stage(plan: Schedule) -> list[list[Operation]]:
    stages: list[list[Operation]] = [[] for _ in plan.problem.stages]
    for operation in plan.operations:
        stages[operation.stage].append(operation)
    return stages


def _leading_to(pins: Iterable[FixedOperation], draft: Draft) -> dict[Key, FixedOperation]:
    last_pin = {pin.job: pin.stage for pin in sorted(pins, key=lambda pin: pin.stage)}
    if draft.moved:
        last_pin.pop(draft.moved.job, None)
    return {
        (it.job, it.stage): pin_of(it)
        for operations in draft.stages
        for it in operations
        if it.stage < last_pin.get(it.job, 0) and (it.job, it.stage) not in draft.problem.fixed_at
    }


def _time_stages(draft: Draft, held: Mapping[Key, FixedOperation]) -> Timing:
    problem, timing = draft.problem, Timing(draft, held)
    arrivals = list(problem.ready)
    for stage, rules in enumerate(problem.stages):
        if draft.moved and stage < draft.moved.stage:
            operations = list(draft.timed[stage])
        else:
            operations = _StageTimer(timing, stage, arrivals).run(draft.stages[stage])
        timing.stages.append(operations)
        for operation in operations:
            arrivals[operation.job] = operation.end + rules.transfer
    return timing


class _StageTimer:
    def __init__(self, timing: Timing, stage: int, arrivals: list[int]) -> None:
        self._timing, self._stage, self._arrivals = timing, stage, arrivals
        self._problem, self._moved = timing.draft.problem, timing.draft.moved
        self._pins = {pin.job: pin for pin in self._problem.fixed if pin.stage == stage}
        self._held = {job: pin for (job, held_at), pin in timing.held.items() if held_at == stage}
        self._not_before: dict[int, int] = {}
        timed = timing.draft.timed[stage] if timing.draft.timed else ()
        self._timed = {
            it.job: (before if before and before.machine == it.machine else None, it)
            for before, it in zip((None, *timed), timed, strict=False)
            if it.job not in self._held
        }
        if self._moved and self._moved.stage == stage:
            self._pins.pop(self._moved.job, None)
            self._timed.pop(self._moved.job, None)
            self._not_before[self._moved.job] = self._moved.start

    def run(self, wished: Sequence[Operation]) -> list[Operation]:
        problem, stage = self._problem, self._stage
        queues = _by_machine(wished, len(problem.stages[stage].machines))
        if self._moved and self._moved.stage < stage and self._moved.job not in self._pins:
            self._keep_lead(self._moved.job, queues, wished)
        lineups = [Lineup(problem, stage, machine, queue) for machine, queue in enumerate(queues)]
        delayed = self._delayed_job(wished)
        for lineup in lineups:
            while lineup.waiting:
                job = lineup.waiting.popleft()
                if self._moved and job == self._moved.job and self._lets_next_pass(lineup, job, job == delayed):
                    lineup.waiting.insert(1, job)
                else:
                    self._place(lineup, job)
        placed = {operation.job for lineup in lineups for operation in lineup.placed}
        for job in range(len(problem.jobs)):
            if job not in placed and problem.jobs[job].has_work(stage):
                self._place_anywhere(lineups, job)
        return [operation for lineup in lineups for operation in lineup.placed]

    def _keep_lead(self, job: int, queues: list[list[int]], wished: Sequence[Operation]) -> None:
        """The moved job stays ahead of the jobs that it has overtaken, unless a pin stands between."""
        was, now = {it.job: it.arrival for it in wished}, self._arrivals
        queue = next((queue for queue in queues if job in queue), [job])
        ahead = takewhile(lambda it: it not in self._pins and it not in self._held, queue[: queue.index(job)][::-1])
        if overtaken := [it for it in ahead if was[it] <= was[job] and now[it] > now[job]]:
            queue.remove(job)
            queue.insert(queue.index(overtaken[-1]), job)

    def _delayed_job(self, wished: Sequence[Operation]) -> int | None:
        """The moved job, if it now reaches this stage after its old start."""
        if self._moved is None or self._moved.stage == self._stage:
            return None
        job = self._moved.job
        return job if any(it.job == job and it.start < self._arrivals[job] for it in wished) else None

    def _lets_next_pass(self, lineup: Lineup, job: int, delayed: bool) -> bool:
        """No machine stands idle for the moved job while other work is there to be done."""
        if not lineup.waiting:
            return False
        follower = lineup.waiting[0]
        pin, arrival = self._pins.get(follower) or self._held.get(follower), self._arrivals[follower]
        if delayed:
            return (pin.start if pin else max(arrival, lineup.last.end if lineup.last else 0)) < self._arrivals[job]
        if pin or job not in self._not_before:
            return False
        offer = lineup.offer(job, self._arrivals[job], self._not_before[job])
        return offer is not None and lineup.next_fits_before(offer, arrival)

    def _place(self, lineup: Lineup, job: int) -> None:
        arrival = self._arrivals[job]
        pin = self._pins.pop(job, None)
        before, timed = self._timed.pop(job, (None, None))
        if timed and timed.arrival == arrival and lineup.last == before:
            lineup.append(timed, pinned=pin is not None)
            return
        if pin:
            if lineup.pin(pin, arrival):
                return
            self._not_before[job] = pin.start
            if not (self._moved and self._moved.job == job):
                self._timing.missed.append(pin)
                if lineup.pin_later(pin, arrival, self._timing.draft.timeless):
                    return
        elif (held := self._held.pop(job, None)) and lineup.pin(held, arrival, setup_from=self._problem.now):
            return
        if operation := lineup.offer(job, arrival, self._not_before.get(job, 0)):
            lineup.append(operation)

    def _place_anywhere(self, lineups: list[Lineup], job: int) -> None:
        """For a new job, or one that its machine can no longer do: last, where it ends first."""
        offers = filter(None, (lineup.offer(job, self._arrivals[job]) for lineup in lineups))
        if (best := min(offers, key=lambda offer: offer.end, default=None)) is None:
            message = tr("No machine of stage '{stage}' has an opening left that is long enough for job '{job}'.")
            stage = self._problem.stages[self._stage].name
            raise ImpossibleError(message.format(stage=stage, job=self._problem.jobs[job].id))
        lineups[best.machine].append(best)


def _by_machine(operations: Iterable[Operation], machines: int) -> list[list[int]]:
    queues: list[list[int]] = [[] for _ in range(machines)]
    for operation in operations:
        queues[operation.machine].append(operation.job)
    return queues
