"""What a planner must know after a replan: who became late, and what moved in the next shift."""

from dataclasses import dataclass
from typing import NamedTuple

from ffsgui.model.language import tr
from ffsgui.model.queue_changes import moves_by_job
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.sequences import listed
from ffsgui.model.time_text import TimeText
from ffsgui.planning.next_shift import next_shift_end


class Slot(NamedTuple):
    machine: str
    start: int


class Moved(NamedTuple):
    """An operation with another machine or place in its queue. Work that was not in the old plan has no `before`."""

    job: str
    stage: str
    before: Slot | None
    after: Slot


@dataclass(frozen=True)
class Outcome:
    """Jobs are indices in `plan`. `retimed` counts the shift's operations that only run at another time."""

    plan: Schedule
    became_late: tuple[int, ...]
    still_late: tuple[int, ...]
    on_time_again: tuple[int, ...]
    finished: tuple[int, ...]
    shift_end: int
    moved: tuple[Moved, ...]
    retimed: int

    def lateness_lines(self) -> list[str]:
        jobs, text = self.plan.problem.jobs, TimeText(self.plan.problem.clock)

        def with_tardiness(late: tuple[int, ...]) -> str:
            return listed([f"{jobs[job].id} ({text.duration(self.plan.tardiness[job])})" for job in late])

        lines = [tr("No job became late.")]
        if self.became_late:
            lines = [tr("Became late: {jobs}.").format(jobs=with_tardiness(self.became_late))]
        if self.still_late:
            lines.append(tr("Still late: {jobs}.").format(jobs=with_tardiness(self.still_late)))
        if self.on_time_again:
            lines.append(tr("On time again: {jobs}.").format(jobs=listed([jobs[it].id for it in self.on_time_again])))
        if self.finished:
            message = tr("Finished, and no longer in the plan: {count} ({jobs}).")
            lines.append(
                message.format(count=len(self.finished), jobs=listed([jobs[it].id for it in self.finished], 4))
            )
        return lines

    def shift_line(self) -> str:
        until = TimeText(self.plan.problem.clock).deadline(self.shift_end)
        if not (self.moved or self.retimed):
            return tr("Nothing changes in the next shift, until {until}.").format(until=until)
        message = tr("Next shift, until {until}. New or in another place: {moved}. Only earlier or later: {retimed}.")
        return message.format(until=until, moved=len(self.moved), retimed=self.retimed)

    def move_text(self, move: Moved) -> str:
        moment = TimeText(self.plan.problem.clock).moment
        words = {"job": move.job, "machine": move.after.machine, "start": moment(move.after.start)}
        if move.before is None:
            return tr("{job} is new on {machine} at {start}.").format(**words)
        message = tr("{job} is on {machine} at {start}, and was on {old_machine} at {old_start}.")
        return message.format(old_machine=move.before.machine, old_start=moment(move.before.start), **words)


def outcome_of_replan(before: Schedule, after: Schedule) -> Outcome:
    problem, until = after.problem, next_shift_end(after)
    was_late = {job.id for job, by in zip(before.problem.jobs, before.tardiness, strict=True) if by}
    was_open = {job.id for job in before.problem.jobs if not job.is_finished}
    late = sorted((job for job, by in enumerate(after.tardiness) if by), key=lambda job: -after.tardiness[job])
    old = {_name(before, it): _slot(before, it) for it in before.operations}
    times = {_name(before, it): it for it in before.operations}
    changed = {(job, move.stage) for job, moves in moves_by_job(before, after).items() for move in moves}
    moved, retimed = [], 0
    for operation in sorted(after.operations, key=lambda it: it.start):
        name, slot = _name(after, operation), _slot(after, operation)
        was = old.get(name)
        if slot.start >= until and not (was and problem.now <= was.start < until):
            retimed += _setup_moved(after, operation, times.get(name), until)
            continue
        begun = problem.is_running(operation.job, operation.stage)
        if was and begun and was.machine == slot.machine and was.start < problem.now:
            retimed += times[name].end != operation.end
        elif was is None or (name in changed and was != slot) or was.start < problem.now:
            moved.append(Moved(*name, was, slot))
        else:
            retimed += was.start != slot.start or _setup_moved(after, operation, times[name], until)
    jobs = list(enumerate(problem.jobs))
    return Outcome(
        after,
        became_late=tuple(job for job in late if problem.jobs[job].id not in was_late),
        still_late=tuple(job for job in late if problem.jobs[job].id in was_late),
        on_time_again=tuple(
            at for at, job in jobs if job.id in was_late and not (after.tardiness[at] or job.is_finished)
        ),
        finished=tuple(at for at, job in jobs if job.id in was_open and job.is_finished),
        shift_end=until,
        moved=tuple(moved),
        retimed=retimed,
    )


def _setup_moved(plan: Schedule, operation: Operation, was: Operation | None, until: int) -> bool:
    """A person may have to do a setup in this shift, long before its job starts."""
    if not plan.problem.demand(*operation[:3]).setup:
        return False
    old, new = (it.setup_start if it and it.setup else None for it in (was, operation))
    return old != new and any(it is not None and plan.problem.now <= it < until for it in (old, new))


def _name(plan: Schedule, operation: Operation) -> tuple[str, str]:
    return plan.problem.jobs[operation.job].id, plan.problem.stages[operation.stage].name


def _slot(plan: Schedule, operation: Operation) -> Slot:
    return Slot(plan.problem.stages[operation.stage].machine_names[operation.machine], operation.start)
