"""The paper's decoder: in the order of a sequence, each job goes to the machine where it finishes first."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ffsgui.model.errors import ImpossibleError
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.timetable import arrives_in_time, earliest_operation, fixed_operation, timetable


class Choice(NamedTuple):
    """One step of the decoder: what each machine offers the job (`None` if it cannot do it), and the winner."""

    offers: tuple[Operation | None, ...]
    chosen: Operation


@dataclass
class Gap:
    """A stretch of a machine between fixed operations. A machine without any is one endless gap."""

    last: Operation | None
    until: FixedOperation | None


def decode(problem: Problem, sequence: Sequence[int], arrival_order: bool = False) -> Schedule:
    """Raises `ImpossibleError` if this order misses a fixed operation or a machine's last opening."""
    return schedule_of(problem, decoding_steps(problem, sequence, arrival_order))


def schedule_of(problem: Problem, choices: Iterable[Choice]) -> Schedule:
    """The plan that all of the decoder's choices make."""
    placed: list[list[list[Operation]]] = [[[] for _ in stage.machines] for stage in problem.stages]
    for _, chosen in choices:
        placed[chosen.stage][chosen.machine].append(chosen)
    queues = tuple(
        tuple(tuple(operation.job for operation in sorted(queue, key=lambda it: it.start)) for queue in stage)
        for stage in placed
    )
    return timetable(problem, queues)


def decoding_steps(problem: Problem, sequence: Sequence[int], arrival_order: bool = False) -> Iterator[Choice]:
    """Every choice, stage by stage. With `arrival_order`, later stages take the jobs as they arrive."""
    arrivals = list(problem.ready)
    order = list(sequence)
    for stage, rules in enumerate(problem.stages):
        if arrival_order and stage:
            order.sort(key=arrivals.__getitem__)
        machines = machine_gaps(problem, stage)
        leaving = list(arrivals)
        for job in order:
            if problem.jobs[job].has_work(stage):
                choice = _choose(problem, stage, machines, job, arrivals)
                leaving[job] = choice.chosen.end + rules.transfer
                yield choice
        arrivals = leaving


def machine_gaps(problem: Problem, stage: int) -> list[list[Gap]]:
    """Each machine's gaps, still empty, in time order."""
    machines = [[Gap(None, None)] for _ in problem.stages[stage].machines]
    for fixed in sorted((fixed for fixed in problem.fixed if fixed.stage == stage), key=lambda fixed: fixed.start):
        gaps = machines[fixed.machine]
        gaps[-1].until = fixed
        gaps.append(Gap(fixed_operation(problem, fixed, None, 0), None))
    return machines


def _choose(problem: Problem, stage: int, machines: list[list[Gap]], job: int, arrivals: list[int]) -> Choice:
    if fixed := problem.fixed_at.get((job, stage)):
        operation = fixed_operation(problem, fixed, None, arrivals[job])
        return Choice(tuple(operation if it == fixed.machine else None for it in range(len(machines))), operation)
    offers = [_offer(problem, stage, machine, gaps, job, arrivals) for machine, gaps in enumerate(machines)]
    if not any(offers):
        message = tr("No machine of stage '{stage}' has an opening left that is long enough for job '{job}'.")
        raise ImpossibleError(message.format(stage=problem.stages[stage].name, job=problem.jobs[job].id))
    chosen, gap = min(filter(None, offers), key=lambda offer: offer[0].end)
    gap.last = chosen
    return Choice(tuple(offer and offer[0] for offer in offers), chosen)


def _offer(
    problem: Problem, stage: int, machine: int, gaps: list[Gap], job: int, arrivals: list[int]
) -> tuple[Operation, Gap] | None:
    """The job's place in the machine's first gap that has room for it and for the setups on both sides."""
    for gap in gaps:
        if gap.until and gap.until.start <= max(problem.now, arrivals[job]):
            continue
        operation = earliest_operation(problem, stage, machine, gap.last, job, arrivals[job])
        if operation is None:
            continue
        if gap.until is None:
            return operation, gap
        following = fixed_operation(problem, gap.until, job, arrivals[gap.until.job])
        if operation.end <= following.setup_start and arrives_in_time(problem, following):
            return operation, gap
    return None
