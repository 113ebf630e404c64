"""Which operations changed place between two plans, matched by name."""

from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from ffsgui.model.schedule import Schedule


class Move(NamedTuple):
    """An operation on another machine or, where the two names are equal, `forward` or back in its queue."""

    stage: str
    old_machine: str
    new_machine: str
    forward: bool = False


def moves_by_job(before: Schedule, after: Schedule) -> dict[str, list[Move]]:
    old_places = {
        operation: (machine, position)
        for machine, queue in _named_queues(before)
        for position, operation in enumerate(queue)
    }
    moves: dict[str, list[Move]] = {}
    for machine, queue in _named_queues(after):
        places = {operation: old_places[operation] for operation in queue if operation in old_places}
        in_order = _longest_rising([position for was_on, position in places.values() if was_on == machine])
        passed = -1  # the old position of the last job so far that kept its place
        for (job, stage), (was_on, position) in places.items():
            if was_on == machine and position in in_order:
                passed = position
            else:
                moves.setdefault(job, []).append(Move(stage, was_on, machine, was_on == machine and position > passed))
    return moves


def _named_queues(schedule: Schedule) -> Iterator[tuple[str, list[tuple[str, str]]]]:
    """Each machine with its jobs and their stages, since stages may share it."""
    jobs, stages = schedule.problem.jobs, schedule.problem.stages
    for (owner, machine), queue in sorted(schedule.machine_queues.items()):
        yield stages[owner].machine_names[machine], [(jobs[it.job].id, stages[it.stage].name) for it in queue]


def _longest_rising(numbers: list[int]) -> set[int]:
    """So that one job that jumps the queue counts as moved, and not all those that it passed."""
    tails: list[int] = []
    previous: dict[int, int | None] = {}
    for number in numbers:
        length = bisect_left(tails, number)
        previous[number] = tails[length - 1] if length else None
        tails[length : length + 1] = [number]
    rising, last = set(), tails[-1] if tails else None
    while last is not None:
        rising.add(last)
        last = previous[last]
    return rising
