"""A result on standard output, and progress on standard error."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ffsgui.files.native.layout import json_text
from ffsgui.files.native.result_writer import write_result
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.time_text import TimeText
from ffsgui.search.methods import method_named
from ffsgui.search.result import Result

_ENDINGS = {"finished": "", "stopped": " Stopped early.", "optimal": " No better plan exists."}
_MOST_LATE_JOBS = 20


@contextmanager
def status_line() -> Iterator[Callable[[str], None]]:
    """A line that each call overwrites, on a terminal only."""

    def write(text: str) -> None:
        if sys.stderr.isatty():
            print(f"\r{text:<70}\r", end="", file=sys.stderr, flush=True)

    write("Starting; the first run ever takes a while to compile")
    try:
        yield write
    finally:
        write("")


def print_result(result: Result, as_json: bool = False) -> None:
    for note in result.notes:
        print(f"Note: {note}", file=sys.stderr)
    print(json_text(write_result(result), ascii_only=True) if as_json else _summary(result))


def _summary(result: Result) -> str:
    schedule, settings = result.schedule, result.settings
    problem, text = schedule.problem, TimeText(schedule.problem.clock)
    method = method_named(settings.method).label + " with IP" * settings.polish
    lines = [
        *filter(None, [problem.name]),
        f"Jobs: {len(problem.jobs)}. Stages: {len(problem.stages)}.",
        f"{method}, seed {settings.seed}, {result.seconds:.2f} s.{_ENDINGS[result.ending]}",
        "",
        *(f"{label:<20}{text.figure(schedule.figures, name)}" for name, label in OBJECTIVES.items()),
    ]
    if result.sequence is not None:
        lines += ["", "Sequence: " + ",".join(problem.jobs[job].id for job in result.sequence)]
    late = sorted((job for job, by in enumerate(schedule.tardiness) if by), key=lambda job: -schedule.tardiness[job])
    if late:
        lines += ["", "Late:"]
    for job in late[:_MOST_LATE_JOBS]:
        ends, by = text.moment(schedule.completion[job]), text.duration(schedule.tardiness[job])
        lines.append(f"  {problem.jobs[job].id} ends at {ends}, late by {by}")
    if len(late) > _MOST_LATE_JOBS:
        lines.append(f"  and {len(late) - _MOST_LATE_JOBS} more")
    return "\n".join(lines)
