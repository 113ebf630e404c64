"""What the user has said about operations in the progress form, and the reports that this makes."""

from collections.abc import Iterable
from enum import IntEnum
from typing import Any, NamedTuple

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.progress import make_report
from ffsgui.model.report import Report
from ffsgui.model.schedule import Key
from ffsgui.model.typed_text import parse_number
from ffsgui.planning.status import Status


class State(IntEnum):
    NO_NEWS = 0
    NOT_STARTED = 1
    RUNNING = 2
    PARTLY_DONE = 3
    FINISHED = 4


def state_names() -> dict[State, str]:
    return {
        State.NOT_STARTED: tr("Not started"),
        State.RUNNING: tr("Running"),
        State.PARTLY_DONE: tr("Partly done"),
        State.FINISHED: tr("Finished"),
        State.NO_NEWS: tr("No report"),
    }


class Entry(NamedTuple):
    """What the user said about an operation. Without a `machine` or an `end`, the planned one holds."""

    state: State = State.NO_NEWS
    machine: int | None = None
    off_machine: bool = False
    amount: str = ""
    end: int | None = None


class ProgressEntries:
    def __init__(self, problem: Problem, now: int, decimal_mark: str) -> None:
        self.problem, self.now, self._decimal_mark = problem, now, decimal_mark
        self._entries: dict[Key, Entry] = {}

    def entry(self, status: Status) -> Entry:
        return self._entries.get(status[:2], Entry())

    def change(self, statuses: Iterable[Status], **changes: Any) -> None:
        self._entries |= {it[:2]: self.entry(it)._replace(**changes) for it in statuses}

    def report(self, status: Status) -> Report | None:
        entry, job = self.entry(status), self.problem.jobs[status.job]
        told: dict[str, Any] = {"machine": self.machine_of(status)}
        if entry.state == State.NO_NEWS:
            return None
        if entry.state == State.NOT_STARTED:
            told["share"] = 0
        elif entry.state == State.FINISHED:
            told["end"] = self.end_of(status)
        elif entry.state == State.PARTLY_DONE:
            if not (text := entry.amount.strip()):
                raise ProblemError(tr("Type how much is done."))
            number = float(parse_number(text.removesuffix("%"), self._decimal_mark))
            told |= {"share": number / 100} if text.endswith("%") or not job.quantity else {"pieces": number}
            told["end"] = self.now if entry.off_machine else None
        return make_report(self.problem, job, status.stage, self.now, **told)

    def allowed_machines(self, status: Status) -> list[int]:
        machines = range(len(self.problem.stages[status.stage].machines))
        return [it for it in machines if self.problem.whole_time_on(status.job, status.stage, it)]

    def machine_of(self, status: Status) -> int | None:
        if (chosen := self.entry(status).machine) is not None:
            return chosen
        allowed = self.allowed_machines(status)
        likely = (it.machine for it in (status.planned, status.report) if it)
        return next((it for it in (*likely, *allowed) if it in allowed), None)

    def end_of(self, status: Status) -> int:
        if (typed := self.entry(status).end) is not None:
            return typed
        return min([self.now, *(it.end for it in (status.planned, status.report) if it and it.end is not None)])
