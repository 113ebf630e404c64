"""Carrying a plan over to a changed problem, by the names in it. Here pins give way, since facts outrank them."""

from collections.abc import Iterator
from dataclasses import replace

from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.planning.change import Change, has_started, words_for
from ffsgui.planning.lineup import pin_of
from ffsgui.planning.retiming import Draft, Key, Timing, retime

_MOST_NAMED = 3


def carry_over(plan: Schedule, problem: Problem) -> Change:
    """The old order on each machine, with new jobs last.

    A pin that cannot be kept moves as little later as it can. If that takes frozen work past now, the work has not
    started after all, and is released.
    """
    old = {(it.job, it.stage): it for it in matched_operations(plan, problem)}
    begun = {key for key, fixed in problem.fixed_at.items() if _has_begun(problem, fixed, old.get(key))}
    pins = {key: _in_open_time(problem, fixed) for key, fixed in problem.fixed_at.items()}
    while True:
        timing = _retime(problem, pins, old)
        now_at = {(it.job, it.stage): it for stage in timing.stages for it in stage}
        lost = [
            key
            for key in pins
            if now_at[key].machine != pins[key].machine
            or (
                key in begun
                and now_at[key].start != problem.fixed_at[key].start
                and now_at[key].setup_start >= problem.now
            )
        ]
        if not lost:
            break
        for key in lost:
            del pins[key]
    carried = timing.schedule(replace(pin, start=now_at[key].start) for key, pin in pins.items())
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
            yield operation._replace(job=job, stage=stage, machine=machine)


def _has_begun(problem: Problem, fixed: FixedOperation, planned: Operation | None) -> bool:
    setting_up = planned is not None and pin_of(planned) == fixed and planned.setup_start < problem.now
    return setting_up or has_started(problem, fixed)


def _in_open_time(problem: Problem, fixed: FixedOperation) -> FixedOperation:
    hours = problem.hours[fixed.stage][fixed.machine]
    return replace(fixed, start=hours.first_fit(fixed.start, 1))


def _retime(problem: Problem, pins: dict[Key, FixedOperation], old: dict[Key, Operation]) -> Timing:
    pinned = {key: Operation(it.job, it.stage, it.machine, 0, it.start, 0, 0, 0) for key, it in pins.items()}
    stages: list[list[Operation]] = [[] for _ in problem.stages]
    # Several pins may have gone to the end of one closed stretch; they keep the order that they had.
    wished = old | pinned
    for key in sorted(wished, key=lambda it: (not problem.is_running(*it), problem.fixed_at.get(it, wished[it]).start)):
        stages[key[1]].append(wished[key])
    if tuple(pins.values()) != problem.fixed:
        problem = replace(problem, fixed=tuple(pins.values()))
    return retime(Draft(problem, stages))


def _notes(before: Problem, after: Problem) -> Iterator[str]:
    released = [fixed for key, fixed in before.fixed_at.items() if key not in after.fixed_at]
    moved = [fixed for key, fixed in after.fixed_at.items() if fixed != before.fixed_at[key]]
    groups = (
        (released, tr("Interrupted or held up, and planned anew: {operations}.")),
        ([it for it in moved if has_started(after, it)], tr("Taken to have started later: {operations}.")),
        ([it for it in moved if not has_started(after, it)], tr("Pins that had to move later: {operations}.")),
    )
    for operations, message in groups:
        names = [tr("{job} on {machine}").format(**words_for(after, it)) for it in operations[:_MOST_NAMED]]
        if len(operations) > _MOST_NAMED:
            names.append(tr("and {count} more").format(count=len(operations) - _MOST_NAMED))
        if names:
            yield message.format(operations=", ".join(names))
