"""A timetable that changes its order where the order does not work, and otherwise keeps it."""

from collections import Counter
from collections.abc import Container, Iterable, Mapping

from ffsgui.model import refusals
from ffsgui.model.floor import Step
from ffsgui.model.job import FixedOperation
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Key, Operation
from ffsgui.model.timetable import Offer, Timetabler

_MOST_REMEDIES = 40  # for one operation


class Mender(Timetabler):
    """`old` are the operations as they were. `moved` is the one that the planner placed, which keeps its machine.

    The later operations of a `loose` job do not keep their place in a queue: they stay ahead of the jobs that it has
    overtaken, and let others pass where it now comes later. `too_soon` collects fixed operations after which the job
    would wait too long, with the start that they would need.
    """

    def __init__(
        self,
        problem: Problem,
        order: Iterable[Step],
        pins: Iterable[FixedOperation],
        protected: Container[Key],
        old: Mapping[Key, Operation],
        loose: Container[int],
        moved: Key | None,
    ) -> None:
        super().__init__(problem, order, pins, protected)
        self.too_soon: dict[Key, int] = {}
        self._old, self._loose, self._moved = old, loose, moved
        self._remedies: Counter[Key] = Counter()
        self._gathered: Counter[Key] = Counter()
        self._done: set[Key] = set()
        # A machine keeps its order, so it never goes back to a gap before the one that it has reached.
        self._reached: Counter[tuple[int, int]] = Counter()
        self._reached_before: list[tuple[tuple[int, int], int]] = []
        self._leading: Step | None = None

    def take(self, step: Step) -> None:
        position = len(self.taken)
        missing = [key for key in self.problem.waits_for(step.job, step.stage) if key not in self._done]
        if missing:
            self._shift(position, max(map(self._index, missing)))
        elif self._leading and self._overtakes(self._leading, step):
            self._shift(self._index(self._leading[:2]), position)
        elif step.job in self._loose and (follower := self._lets_pass(step)) is not None:
            self._shift(position, follower)
        else:
            super().take(step)
            if len(self.taken) > position:
                self._note(step)

    def offer(self, step: Step, machine: int) -> Offer | None:
        gap = self._reached[self.problem.machine_owner[step.stage], machine]
        return super().offer(step._replace(gap=gap) if gap else step, machine)

    def rewind(self, position: int) -> None:
        self._done.difference_update(it.offer.operation[:2] for it in self.taken[position:])
        super().rewind(position)
        while len(self._reached_before) > position:
            machine, self._reached[machine] = self._reached_before.pop()
        self._leading = None

    def operations(self) -> dict[Key, Operation]:
        return {it[:2]: it for job in self.floor.operations for it in job if it}

    def on_no_place(self, step: Step) -> None:
        """Behind the machine's next job, or else on another machine, or else further forward."""
        key, position = step[:2], len(self.taken)
        self._remedies[key] += 1
        if (
            key == self._moved
            or self._remedies[key] > _MOST_REMEDIES
            or (step.machine is None and not self.problem.is_linked)
        ):
            raise self._no_place(step)
        if step.machine is None:
            self._go_forward(step)
        elif (
            self.problem.is_linked
            and self._remedies[key] < _MOST_REMEDIES / 2
            and (follower := self._next_on_machine(step))
        ):
            self._shift(position, follower)
        else:
            self.order[position] = step._replace(machine=None)
            if not self.problem.is_linked:
                self._shift(position, max(at for at, it in enumerate(self.order) if it.stage == step.stage))

    def on_long_wait(self, step: Step, previous: Operation, end_from: int) -> bool:
        """Operations with a limit between them are placed together: first where they are, then last and anywhere."""
        chain = self._chain_of(step)
        self._gathered[chain[0]] += 1
        tries, places = self._gathered[chain[0]], [self._index(key) for key in chain]
        if previous[:2] in self.pins and tries > 1:
            hours = self.problem.demand(*previous[:3]).hours
            self.too_soon[previous[:2]] = hours.start_to_end_by(end_from, self.problem.time_on(*previous[:3]))
            return True
        if tries > 3:
            raise refusals.long_wait(self.problem, previous, step.stage)
        anchors = [at for key, at in zip(chain, places, strict=True) if key == self._moved or key in self.pins]
        target = len(self.order) if tries == 3 and not anchors else (anchors or places)[0]
        self.rewind(min(places))
        self.forget_waits(chain)
        steps = [self.order[at] for at in places]
        if tries > 1:
            steps = [it if it[:2] == self._moved or it[:2] in self.pins else Step(*it[:2]) for it in steps]
        others = [it for it in self.order if it[:2] not in chain]
        target -= sum(at < target for at in places)
        self.order = [*others[:target], *steps, *others[target:]]
        return False

    def _note(self, step: Step) -> None:
        operation, gap, _ = self.taken[-1].offer
        machine = self.problem.machine_owner[step.stage], operation.machine
        self._done.add(step[:2])
        self._reached_before.append((machine, self._reached[machine]))
        if gap is None:
            pin = self.pins[step[:2]]
            number = 1 + next(it.number for it in self.gaps[pin.stage][pin.machine] if it.until is pin)
        else:
            number = gap.number
        self._reached[machine] = max(self._reached[machine], number)
        if self._moved and step.job == self._moved[0] and self._moved in self._done:
            following = (it for it in self.order[len(self.taken) :] if it.job == step.job)
            self._leading = next(following, None)

    def _overtakes(self, leading: Step, step: Step) -> bool:
        """Whether the moved job used to arrive after this one, and now arrives before it."""
        if step is leading or not self._share_machine(leading, step):
            return False
        ahead = self.order[len(self.taken) : self._index(leading[:2]) + 1]
        if any(it[:2] in self.pins and self._share_machine(leading, it) for it in ahead):
            return False
        ours, theirs = self._old.get(leading[:2]), self._old.get(step[:2])
        if ours is None or theirs is None or theirs.arrival > ours.arrival:
            return False
        return self.floor.arrival(*step[:2]) > self.floor.arrival(*leading[:2])

    def _lets_pass(self, step: Step) -> int | None:
        """The position of the machine's next job, if it would otherwise stand idle for this one."""
        key = step[:2]
        position = None if key in self.pins or step.machine is None else self._next_on_machine(step)
        if position is None or step.machine is None:
            return None
        follower, arrival = self.order[position], self.floor.arrival(*key)
        pin, old = self.pins.get(follower[:2]), self._old.get(follower[:2])
        is_there = self._done.issuperset(self.problem.waits_for(*follower[:2]))
        if key == self._moved:
            return position if is_there and not pin and self._fits_before(follower, step) else None
        if key not in self._old or self._old[key].start >= arrival or not (is_there or old):
            return None
        theirs = self.floor.arrival(*follower[:2]) if is_there or not old else old.arrival
        last = self.gaps[step.stage][step.machine][
            self._reached[self.problem.machine_owner[step.stage], step.machine]
        ].last
        return (
            position if (pin.start if pin else max(theirs, self.floor.now, last.end if last else 0)) < arrival else None
        )

    def _fits_before(self, follower: Step, step: Step) -> bool:
        machine = step.machine or 0
        ours, theirs = self.offer(step, machine), self.offer(follower, machine)
        if ours is None or theirs is None or theirs.operation.end > ours.operation.start:
            return False
        behind = self.floor.earliest(step, machine, theirs.operation, ours.operation.arrival)
        return behind is not None and behind.start == ours.operation.start

    def _go_forward(self, step: Step) -> None:
        """Ahead of the last operation on one of the stage's machines."""
        owner = self.problem.machine_owner
        for position in reversed(range(len(self.taken))):
            other = self.order[position]
            if other[:2] in self.problem.waits_for(step.job, step.stage):
                break
            if owner[other.stage] == owner[step.stage]:
                here = len(self.taken)
                self.rewind(position)
                self._shift(here, position)
                return
        raise self._no_place(step)

    def _no_place(self, step: Step) -> Exception:
        if step.machine is None:
            return refusals.no_place(self.floor, step, None)
        gap = self._reached[self.problem.machine_owner[step.stage], step.machine]
        return refusals.no_place(self.floor, step, self.gaps[step.stage][step.machine][gap].last)

    def _chain_of(self, step: Step) -> list[Key]:
        """The job's operations around this one that have a longest wait between them."""
        route, stages = self.problem.routes[step.job], self.problem.stages
        first = last = route.index(step.stage)
        while first and stages[route[first - 1]].max_wait is not None:
            first -= 1
        while last + 1 < len(route) and stages[route[last]].max_wait is not None:
            last += 1
        return [(step.job, stage) for stage in route[first : last + 1]]

    def _next_on_machine(self, step: Step) -> int | None:
        later = range(len(self.taken) + 1, len(self.order))
        position = next((at for at in later if self._share_machine(step, self.order[at])), None)
        return None if position is None or self._waits_for_job(self.order[position].job, step.job) else position

    def _waits_for_job(self, job: int, other: int) -> bool:
        return job == other or any(self._waits_for_job(part, other) for part in self.problem.parts[job])

    def _share_machine(self, one: Step, other: Step) -> bool:
        owner = self.problem.machine_owner
        return one.machine == other.machine and one.machine is not None and owner[one.stage] == owner[other.stage]

    def _index(self, key: Key) -> int:
        first = 0 if key in self._done else len(self.taken)
        return next(at for at in range(first, len(self.order)) if self.order[at][:2] == key)

    def _shift(self, position: int, target: int) -> None:
        self.order.insert(target, self.order.pop(position))
