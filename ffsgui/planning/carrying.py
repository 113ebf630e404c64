"""Carrying a plan over to a changed problem, by the names in it. Here pins give way, since facts outrank them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import count

from ffsgui.model.errors import ImpossibleError
from ffsgui.model.floor import Floor, Step, bare_operation, can_run
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Key, Operation, Schedule
from ffsgui.planning.change import Change, has_started, pin_of, words_for
from ffsgui.planning.retiming import Draft, Timing, retime
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve

_MOST_NAMED = 3
_MENDING_BUDGET = 300
_MOST_ATTEMPTS = 60  # at moving pins later; each settles one more stage of a delay


def carry_over(plan: Schedule, problem: Problem) -> Change:
    """The old order on each machine, with new jobs last.

    A pin that cannot be kept moves as little later as it can. If that takes started work past now, the work has not
    started after all, and is unpinned. Where the shop's rules allow nothing near the old order, it is given up.
    """
    try:
        return _in_old_order(plan, problem)
    except ImpossibleError:
        if not problem.is_linked:
            raise
    settings = Settings(threads=1, work_budget=_MENDING_BUDGET)
    running = _settled(problem, {key: pin for key, pin in problem.fixed_at.items() if pin.running}, {})
    try:
        found = solve(replace(problem, fixed=tuple(running.values())), settings, start=plan, steady=True).schedule
    except ImpossibleError:
        found = solve(replace(problem, fixed=()), settings, start=plan, steady=True).schedule
    note = tr("The old order no longer keeps to the shop's rules, so it was changed.")
    return Change(found, (note, *_notes(problem, found.problem)))


def _in_old_order(plan: Schedule, problem: Problem) -> Change:
    old = {it[:2]: it for it in matched_operations(plan, problem)}
    begun = {key for key, fixed in problem.fixed_at.items() if _has_begun(problem, fixed, old.get(key))}
    # Work that was planned for a time that has passed has lost its place.
    loose = {job for (job, stage), it in old.items() if it.start < problem.now and (job, stage) not in problem.fixed_at}
    pins = _settled(problem, problem.fixed_at, {})
    for attempt in count():
        timing = _retime(problem, pins, old, loose)
        if timing.missed:
            later = _settled(timing.draft.problem, pins, timing.missed) if attempt < _MOST_ATTEMPTS else pins
            pins = later if later != pins else {key: pin for key, pin in pins.items() if key not in timing.missed}
            continue
        moved = (key for key in begun & pins.keys() if pins[key].start != problem.fixed_at[key].start)
        lost = {key for key in moved if timing.operations[key].setup_start >= problem.now}
        if not lost:
            break
        pins = {key: pin for key, pin in pins.items() if key not in lost}
    carried = timing.schedule(pins.values())
    return Change(carried, tuple(_notes(problem, carried.problem)))


def matched_operations(plan: Schedule, problem: Problem) -> Iterator[Operation]:
    """The plan's operations that this problem has too, on a machine that may still do them, with its indices."""
    stages = {stage.name: index for index, stage in enumerate(problem.stages)}
    machines = [{name: index for index, name in enumerate(stage.machine_names)} for stage in problem.stages]
    for operation in plan.operations:
        old_stage = plan.problem.stages[operation.stage]
        job, stage = problem.job_index.get(plan.problem.jobs[operation.job].id), stages.get(old_stage.name)
        if job is None or stage is None:
            continue
        machine = machines[stage].get(old_stage.machine_names[operation.machine])
        if machine is not None and problem.time_on(job, stage, machine):
            yield Operation(job, stage, machine, *operation[3:])


def _has_begun(problem: Problem, fixed: FixedOperation, planned: Operation | None) -> bool:
    setting_up = (
        planned is not None
        and (planned.machine, planned.start) == (fixed.machine, fixed.start)
        and planned.setup_start < problem.now
    )
    return setting_up or has_started(problem, fixed)


def _settled(
    problem: Problem, pins: Mapping[Key, FixedOperation], missed: Mapping[Key, int]
) -> dict[Key, FixedOperation]:
    """The pins in open time and out of each other's way, each as little later as can be. Those with no room go."""
    floor, settled = Floor(problem, now=0), {}
    last: dict[tuple[int, int], Operation] = {}
    for key, pin in sorted(pins.items(), key=lambda it: (not it[1].running, it[1].start)):
        machine = problem.machine_owner[pin.stage], pin.machine
        before = last.get(machine)
        stays = key not in missed and can_run(problem, pin) and (before is None or before.end <= pin.start)
        operation = bare_operation(problem, pin) if stays else None
        if operation is None or not floor.has_room(operation, None):
            operation = floor.earliest(Step(*key, start=pin.start), pin.machine, before, missed.get(key, 0))
            if operation is None:
                continue
            pin = replace(pin_of(operation), running=pin.running) if operation.start != pin.start else pin
        floor.hold(bare_operation(problem, pin), None)
        last[machine], settled[key] = operation, pin
    return {key: settled[key] for key in pins if key in settled}


def _retime(problem: Problem, pins: dict[Key, FixedOperation], old: dict[Key, Operation], loose: set[int]) -> Timing:
    wished = old | {key: bare_operation(problem, pin) for key, pin in pins.items()}
    queues: dict[tuple[int, int], list[Operation]] = {}
    # Several pins may have gone to the end of one closed stretch; they keep the order that they had.
    for key in sorted(wished, key=lambda it: (not problem.is_running(*it), problem.fixed_at.get(it, wished[it]).start)):
        queues.setdefault((problem.machine_owner[key[1]], wished[key].machine), []).append(wished[key])
    if tuple(pins.values()) != problem.fixed:
        problem = replace(problem, fixed=tuple(pins.values()))
    return retime(Draft(problem, queues.values(), pins, loose=loose))


def _notes(before: Problem, after: Problem) -> Iterator[str]:
    unpinned = [fixed for key, fixed in before.fixed_at.items() if key not in after.fixed_at]
    moved = [fixed for key, fixed in after.fixed_at.items() if fixed != before.fixed_at[key]]
    groups = (
        (unpinned, tr("Interrupted or delayed, and planned again: {operations}.")),
        ([it for it in moved if has_started(after, it)], tr("Assumed to have started later: {operations}.")),
        ([it for it in moved if not has_started(after, it)], tr("Pinned, but moved later: {operations}.")),
    )
    for operations, message in groups:
        names = [tr("{job} on {machine}").format(**words_for(after, it)) for it in operations[:_MOST_NAMED]]
        if len(operations) > _MOST_NAMED:
            names.append(tr("and {count} more").format(count=len(operations) - _MOST_NAMED))
        if names:
            yield message.format(operations=", ".join(names))
