"""Works on a finished plan, one operation at a time, with all the others left where they are."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from operator import attrgetter

from ffsgui.model.floor import Delay, Floor, Step
from ffsgui.model.schedule import Key, Operation, Schedule
from ffsgui.model.timetable import schedule_of


class PlannedFloor(Floor):
    """A floor that holds a whole plan."""

    def __init__(self, plan: Schedule) -> None:
        super().__init__(plan.problem)
        self._before: dict[Key, Key] = {}
        self._after: dict[Key, Key] = {}
        for queue in plan.machine_queues.values():
            for earlier, later in pairwise(queue):
                self._before[later[:2]], self._after[earlier[:2]] = earlier[:2], later[:2]
        for operation in plan.operations:
            self.operations[operation.job][operation.stage] = operation
        for operation in plan.operations if self.loads else ():
            self.hold(operation, self.before(operation))

    def before(self, operation: Operation) -> Operation | None:
        """What runs before it on its machine."""
        return self._at(self._before.get(operation[:2]))

    def after(self, operation: Operation) -> Operation | None:
        return self._at(self._after.get(operation[:2]))

    def schedule(self) -> Schedule:
        return schedule_of(self.problem, (it for job in self.operations for it in job if it))

    def soonest(self, operation: Operation, not_before: int = 0) -> Operation | None:
        """When the operation could run at its place in the queue, with its setup as late as can be."""
        job, stage, machine = operation[:3]
        route, limit = self.problem.routes[job], self.problem.stages[stage].max_wait
        following = self.operations[job][route[route.index(stage) + 1]] if stage != route[-1] else None
        end_from = max(0, following.start - limit) if following and limit is not None else 0
        step = Step(job, stage, start=not_before, late_setup=True)
        with self.lifted(operation):
            return self.earliest(step, machine, self.before(operation), self.arrival(job, stage), end_from)

    def delays_of(self, operation: Operation) -> list[Delay]:
        """What held the operation back besides its machine's queue and its job's arrival, in the order met."""
        delays = self.delays = []
        self.soonest(operation)
        self.delays = None
        return [it._replace(end=min(it.end, operation.start)) for it in delays if it.start < operation.start]

    def holder_until(self, delay: Delay, waiting: Operation) -> Operation | None:
        """The operation that gives up the delay's resource last before the delay ends."""
        ends = (
            (end, other)
            for job in self.operations
            for other in job
            if other and other != waiting and other.setup_start < delay.end
            for hold, _, end in self.holds(other, self.before(other))
            if hold.resource == delay.resource and delay.start < end <= delay.end
        )
        return max(ends, default=(0, None))[1]

    def exchange(self, old: Operation, new: Operation) -> None:
        """Put `new` in the place of `old`, unless the tool that stays on for the next job is not free after it."""
        before, after = self.before(old), self.after(old)
        if after and not self.problem.demand(*after[:3]).mounted:
            after = None
        self.hold(old, before, -1)
        if after:
            self.hold(after, old, -1)
            new = new if self.has_room(after, new) else old
            self.hold(after, new)
        self.hold(new, before)
        self.operations[new.job][new.stage] = new

    @contextmanager
    def lifted(self, operation: Operation) -> Iterator[None]:
        """Meanwhile, what the operation holds is free."""
        self.hold(operation, self.before(operation), -1)
        yield
        self.hold(operation, self.before(operation))

    def _at(self, key: Key | None) -> Operation | None:
        return None if key is None else self.operations[key[0]][key[1]]


def with_late_setups(plan: Schedule) -> Schedule:
    """Setups move as near to their jobs as the people who do them allow. No job moves."""
    early = [it for it in plan.operations if it.setup_end < it.start and it[:2] not in plan.problem.fixed_at]
    if not early:
        return plan
    floor = PlannedFloor(plan)
    for operation in sorted(early, key=attrgetter("start"), reverse=True):
        later = floor.soonest(operation, operation.start)
        if later and later.start == operation.start and later.setup_start > operation.setup_start:
            floor.exchange(operation, later)
    return floor.schedule()


def compacted(plan: Schedule) -> Schedule:
    """Each operation that is not fixed starts sooner if it can without delaying another."""
    floor = PlannedFloor(plan)
    for operation in sorted(plan.operations, key=attrgetter("start")):
        job, stage = operation[:2]
        arrival, before = floor.arrival(job, stage), floor.before(operation)
        has_room = operation.start > max(arrival, before.end + operation.setup if before else 0)
        sooner = floor.soonest(operation) if has_room and (job, stage) not in plan.problem.fixed_at else None
        if sooner and sooner.start < operation.start:
            floor.exchange(operation, sooner)
        if (placed := floor.operations[job][stage]) and placed.arrival != arrival:
            floor.operations[job][stage] = placed._replace(arrival=arrival)
    return floor.schedule()
