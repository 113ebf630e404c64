"""The paper's decoder: in the order of a sequence, each job goes to the machine where it finishes first.

It works stage by stage. Where a rule links the stages, it places a whole job at a time, which on the paper's shop
comes to the same.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ffsgui.model.compaction import with_late_setups
from ffsgui.model.floor import Step, arrival_from
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.timetable import Offer, Timetabler


class Choice(NamedTuple):
    """One step of the decoder: what each machine offers the job (`None` if it cannot do it), and the winner."""

    offers: tuple[Operation | None, ...]
    chosen: Operation


class SequenceDecoder(Timetabler):
    """`check` is called before every choice, and may raise to stop."""

    def __init__(self, problem: Problem, check: Callable[[], object] | None = None) -> None:
        super().__init__(problem, protected=problem.fixed_at)
        self._check = check
        self._offers: dict[int, tuple[Operation | None, ...]] = {}

    def decode(self, sequence: Sequence[int], arrival_order: bool = False) -> Schedule:
        """With `arrival_order`, later stages take the jobs as they arrive, unless the shop is linked."""
        problem = self.problem
        if problem.is_linked:
            self.order = [Step(job, stage) for job in parts_first(problem, sequence) for stage in problem.routes[job]]
            return with_late_setups(self.schedule())
        arrivals, order = list(problem.ready), list(sequence)
        for stage in range(len(problem.stages)):
            if arrival_order and stage:
                order.sort(key=arrivals.__getitem__)
            first = len(self.order)
            self.order += [Step(job, stage) for job in order if problem.jobs[job].has_work(stage)]
            self.run()
            for taken in self.taken[first:] if arrival_order else ():
                arrivals[taken.offer.operation.job] = arrival_from(problem, taken.offer.operation)
        return self.schedule()

    def choices(self) -> Iterator[Choice]:
        """Those made so far, if there is a `check`."""
        for position, taken in enumerate(self.taken):
            chosen = taken.offer.operation
            if taken.offer.gap:
                yield Choice(self._offers[position], chosen)
            else:
                chosen = chosen._replace(arrival=self.floor.arrival(chosen.job, chosen.stage))
                machines = range(len(self.problem.stages[chosen.stage].machines))
                yield Choice(tuple(chosen if it == chosen.machine else None for it in machines), chosen)

    def choose(self, step: Step) -> Offer | None:
        offers = [self.offer(step, machine) for machine in range(len(self.gaps[step.stage]))]
        if self._check:
            self._check()
            self._offers[len(self.taken)] = tuple(offer and offer.operation for offer in offers)
        return self.best_of(step, offers)


def decode(problem: Problem, sequence: Sequence[int], arrival_order: bool = False) -> Schedule:
    """Raises `ImpossibleError` if this order breaks a rule, such as by missing a fixed operation."""
    return SequenceDecoder(problem).decode(sequence, arrival_order)


def parts_first(problem: Problem, sequence: Sequence[int]) -> list[int]:
    """The sequence, with the jobs that a job comes after moved just before it where they stood behind it."""
    order: dict[int, None] = {}
    entered: set[int] = set()
    waiting = list(reversed(sequence))
    while waiting:
        job = waiting[-1]
        if job in entered:
            order[waiting.pop()] = None
        else:
            entered.add(job)
            waiting += [part for part in reversed(problem.parts[job]) if problem.routes[job] and part not in entered]
    return list(order)
