"""A job's lateness in a planner's words."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import NamedTuple

from ffsgui.insight.chain import holding_chain
from ffsgui.insight.empty_shop import in_empty_shop
from ffsgui.insight.time_spent import Cause, Part, Visit, time_spent
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.time_text import TimeText

KINDS = {
    "work": QT_TR_NOOP("Processing"),
    "waiting": QT_TR_NOOP("Waiting"),
    "setup": QT_TR_NOOP("Setups"),
    "closed": QT_TR_NOOP("Closed hours"),
    "transfer": QT_TR_NOOP("Transfer"),
    "not_ready": QT_TR_NOOP("Could not start"),
}
_WORDS = {
    Cause.RELEASE: ("not_ready", QT_TR_NOOP("Not released yet")),
    Cause.PARTS: ("not_ready", QT_TR_NOOP("Waits for its parts: {jobs}")),
    Cause.TRANSFER: ("transfer", QT_TR_NOOP("On its way from the stage before")),
    Cause.BEFORE_NOW: ("not_ready", QT_TR_NOOP("Not started, in time that has already passed")),
    Cause.BEHIND: ("waiting", QT_TR_NOOP("Waits behind {jobs}")),
    Cause.OTHERS_SETUP: ("setup", QT_TR_NOOP("Waits during setups for {jobs}")),
    Cause.KEPT_FREE: ("waiting", QT_TR_NOOP("Waits while the machine is kept free for {jobs}")),
    Cause.QUEUE_WAITS: ("waiting", QT_TR_NOOP("The jobs ahead of it wait for {name}")),
    Cause.FIXED: ("waiting", QT_TR_NOOP("Waits for the time at which it is pinned")),
    Cause.NO_FIT: ("closed", QT_TR_NOOP("Would not finish before closing, and may not pause")),
    Cause.IN_USE: ("waiting", QT_TR_NOOP("Waits for {name}, in use elsewhere")),
    Cause.ABSENT: ("closed", QT_TR_NOOP("Waits for the working hours of {name}")),
    Cause.PIECES: ("waiting", QT_TR_NOOP("Starts later, so as not to run out of pieces from the stage before")),
    Cause.MAX_WAIT: ("waiting", QT_TR_NOOP("Starts later, so as not to wait too long for its next stage")),
    Cause.SLACK: ("waiting", QT_TR_NOOP("Waits for its planned start")),
    Cause.PAUSED_FOR_PERSON: ("closed", QT_TR_NOOP("Paused outside the working hours of {name}")),
    Cause.SETUP: ("setup", QT_TR_NOOP("Setup for this job")),
    Cause.PROCESSING: ("work", QT_TR_NOOP("Being processed")),
    Cause.CLOSED: ("closed", QT_TR_NOOP("The machine is closed")),
    Cause.PAUSED: ("closed", QT_TR_NOOP("Paused while the machine is closed")),
}
_IN_QUEUE = (Cause.BEHIND, Cause.OTHERS_SETUP, Cause.KEPT_FREE)
_MOST_NAMES, _MOST_SHARES = 4, 25


class Line(NamedTuple):
    """`kind` is a key of `KINDS`. `detail` lists the other jobs with their shares."""

    text: str
    ticks: int
    kind: str = ""
    detail: str = ""


class Step(NamedTuple):
    title: str
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class Explanation:
    """The lines of all `steps` add up to the job's completion time, and so do the `totals`."""

    verdict: str
    findings: tuple[str, ...]
    steps: tuple[Step, ...]
    totals: dict[str, int]
    chain: tuple[Operation, ...]


def explain(schedule: Schedule, job: int) -> Explanation:
    problem, visits = schedule.problem, time_spent(schedule, job)
    steps = tuple(Step(_title(problem, it), tuple(_line(problem, part) for part in it.parts)) for it in visits)
    totals: Counter[str] = Counter()
    for line in (line for step in steps for line in step.lines):
        totals[line.kind] += line.ticks
    findings = [_empty_shop_finding(schedule, job)] if schedule.tardiness[job] else []
    chain = holding_chain(schedule, job)
    findings += _queue_finding(problem, visits, chain)
    findings += _link_findings(problem, visits)
    in_order = {kind: totals[kind] for kind in KINDS if totals[kind]}
    return Explanation(_verdict(schedule, job), tuple(findings), steps, in_order, chain)


def durations_that_add_up(problem: Problem, ticks: list[int]) -> list[str]:
    """Minutes are shown to the second and hours to the minute, so the running total is rounded, not each part."""
    text = TimeText(problem.clock)
    if not problem.clock or problem.clock.unit not in ("minutes", "hours"):
        return [text.duration(part) for part in ticks]
    step = Fraction(TICKS_PER_UNIT, 60)
    totals = [round(total / step) * step for total in accumulate(ticks, initial=0)]
    return [text.duration(end - start) for start, end in pairwise(totals)]


def _verdict(schedule: Schedule, job: int) -> str:
    details, end = schedule.problem.jobs[job], schedule.completion[job]
    if details.due is None:
        message = tr("{job} has no due date.\nIt ends at {end}.")
    elif end > details.due:
        message = tr("{job} is {time} late.\nIt ends at {end} and is due at {due}.")
    else:
        message = tr("{job} is on time, with {time} to spare.\nIt ends at {end} and is due at {due}.")
    text, due = TimeText(schedule.problem.clock), details.due or 0
    return message.format(
        job=details.id, time=text.duration(abs(end - due)), end=text.moment(end), due=text.deadline(due)
    )


def _empty_shop_finding(schedule: Schedule, job: int) -> str:
    due, ends = schedule.problem.jobs[job].due, in_empty_shop(schedule, job)
    assert due is not None
    if (end := ends.without_setups) > due:
        message = tr("It would be late even in an empty shop: no plan can end it before {end}.")
    elif (end := ends.with_pins) > due:
        message = tr("Where it is pinned, it cannot end before {end}. Unpin it so that it can move.")
    elif (end := ends.with_setups) > due:
        message = tr("It would be late even in an empty shop: with its setups it would end at {end}.")
    else:
        message = tr("In an empty shop it would be on time, ending at {end}.")
    return message.format(end=TimeText(schedule.problem.clock).moment(end))


def _queue_finding(problem: Problem, visits: tuple[Visit, ...], chain: tuple[Operation, ...]) -> list[str]:
    """The longest wait need not matter: the job may only have reached another queue sooner."""
    waits = {
        it.operation: sum(part.ticks for part in it.parts if part.cause in _IN_QUEUE) for it in visits if it.operation
    }
    if not any(waits.values()):
        return []
    longest = max(waits, key=waits.__getitem__)
    queued = [
        later
        for earlier, later in pairwise(chain)
        if earlier.job != later.job and _place(problem, earlier) == _place(problem, later)
    ] or [longest]
    deciding = queued[-1]
    if any(_place(problem, it) == _place(problem, longest) for it in queued):
        message = tr("Other jobs delay it most at {machine}: {time}.")
    else:
        message = tr("It waits longest at {machine} ({time}), but the queue at {other} decides when it ends.")
    machine, other = (problem.stages[it.stage].machine_names[it.machine] for it in (longest, deciding))
    return [message.format(machine=machine, other=other, time=TimeText(problem.clock).duration(waits[longest]))]


def _place(problem: Problem, operation: Operation) -> tuple[int, int]:
    return problem.machine_owner[operation.stage], operation.machine


def _link_findings(problem: Problem, visits: tuple[Visit, ...]) -> list[str]:
    """The part that came last, and the person or tool that it and the jobs ahead of it waited for longest."""
    findings, waits = [], Counter[int]()
    for part in (part for visit in visits for part in visit.parts):
        if part.cause is Cause.PARTS:
            findings.append(
                tr("It cannot start until {job} is complete.").format(job=problem.jobs[part.others[-1][0]].id)
            )
        elif part.resource is not None:
            waits[part.resource] += part.ticks
    for resource, ticks in waits.most_common(1):
        time = TimeText(problem.clock).duration(ticks)
        message = tr("It loses {time} in waiting for {name}.")
        findings.append(message.format(time=time, name=problem.resources[resource].name))
    return findings


def _title(problem: Problem, visit: Visit) -> str:
    if visit.operation is None:
        return tr("Before it can start")
    stage = problem.stages[visit.operation.stage]
    return tr("{stage}, on {machine}").format(stage=stage.name, machine=stage.machine_names[visit.operation.machine])


def _line(problem: Problem, part: Part) -> Line:
    kind, words = _WORDS[part.cause]
    text, named = TimeText(problem.clock), _longest(part, _MOST_NAMES)
    jobs = ", ".join(problem.jobs[job].id for job, _ in named)
    if len(named) < len(part.others):
        jobs = tr("{jobs} and {count} more").format(jobs=jobs, count=len(part.others) - len(named))
    shares = [f"{problem.jobs[job].id}: {text.duration(ticks)}" for job, ticks in _longest(part, _MOST_SHARES)]
    detail = "\n".join(shares + ["…"] * (len(shares) < len(part.others)))
    if part.cause is Cause.IN_USE and part.others:
        words = QT_TR_NOOP("Waits for {name}, in use for {jobs}")
    name = "" if part.resource is None else problem.resources[part.resource].name
    return Line(tr(words).format(jobs=jobs, name=name), part.ticks, kind, detail)


def _longest(part: Part, room: int) -> list[tuple[int, int]]:
    """All the other jobs in running order; or, leaving room to say that there are more, those that took longest."""
    if len(part.others) <= room:
        return list(part.others)
    return sorted(part.others, key=lambda other: -other[1])[: room - 1]
