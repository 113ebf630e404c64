"""A project file: a problem and its runs, each run with the version of the problem that it solved."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any, cast, get_args

from ffsgui.files.decoding import decode_unicode
from ffsgui.files.disk import check_file_size, read_bytes, write_bytes
from ffsgui.files.native.layout import json_text
from ffsgui.files.native.node import Node, parse_json
from ffsgui.files.native.outline import check_outline
from ffsgui.files.native.problem_reader import read_problem
from ffsgui.files.native.problem_writer import write_problem, write_setup
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule, Starts
from ffsgui.model.shop import Setup
from ffsgui.model.ticks import from_ticks
from ffsgui.model.timetable import timetable
from ffsgui.search.result import CurvePoint, Ending, Result
from ffsgui.search.settings import Settings

SUFFIXES = (".ffs", ".json")
_UNTIL_STOPPED = "until stopped"  # JSON has no infinity


@dataclass(frozen=True)
class Project:
    """`notes` are remarks from reading the file, and are not saved."""

    problem: Problem
    runs: tuple[Result, ...] = ()
    notes: tuple[str, ...] = ()


def load_project(path: Path) -> Project:
    with located(str(path)):
        return parse_project(read_bytes(path))


def parse_project(content: bytes) -> Project:
    check_outline(content)
    data = parse_json(decode_unicode(content))
    notes: list[str] = []
    problem = read_problem(data, notes)
    root = Node(data, "", [])
    setups = [stage["setup"] for stage in data["stages"] if stage.get("setup") is not None]
    setups += [node.value for node in root["earlier_setups"].items()]
    problems = [problem, *(_read_earlier_problem(node, setups, notes) for node in root["earlier_problems"].items())]
    runs = [_read_run(node, problems, notes) for node in root["runs"].items()]
    return Project(problem, tuple(filter(None, runs)), tuple(notes))


@contextmanager
def _left_out_on_error(node: Node, notes: list[str]) -> Iterator[None]:
    """A problem that was edited outside the program may not fit its runs, and must open all the same."""
    try:
        with node.blamed():
            yield
    except ProblemError as error:
        notes.append(tr("A saved run no longer fits the problem and was left out. {reason}").format(reason=error))


def save_project(project: Project, path: Path) -> None:
    content = project_bytes(project)
    with located(tr("{path} could not be saved. Remove some runs, or give the setups by family").format(path=path)):
        check_file_size(len(content))
    write_bytes(path, content)


def project_bytes(project: Project) -> bytes:
    data = write_problem(project.problem)
    problems = [project.problem]
    runs = [_write_run(run, _number(run.schedule.problem, problems)) for run in project.runs]
    # Setup tables are nearly all of a file, so earlier problems refer to them by number.
    setups = [stage.setup for stage in project.problem.stages if stage.setup and not stage.machines_of]
    current_setups = len(setups)

    def setup_number(setup: Setup) -> int:
        return _number(setup, setups)

    earlier = [write_problem(problem, setup_number) for problem in problems[1:]]
    extra = {
        "runs": runs,
        "earlier_problems": earlier,
        "earlier_setups": list(map(write_setup, setups[current_setups:])),
    }
    data |= {key: value for key, value in extra.items() if value}
    return (json_text(data) + "\n").encode()


def _number(item: Any, known: list[Any]) -> int:
    if item not in known:
        known.append(item)
    return known.index(item)


def _read_earlier_problem(node: Node, setups: list[Any], notes: list[str]) -> Problem | None:
    node.mapping()
    with _left_out_on_error(node, notes):
        for stage in node["stages"].items():
            if "setup" in stage.mapping():
                stage.value["setup"] = setups[_read_index(stage["setup"], len(setups))]
        return read_problem(node.value, [])
    return None


def _read_index(node: Node, count: int) -> int:
    if not 0 <= node.whole() < count:
        raise node.expected(tr("a number below {count}").format(count=count))
    return node.whole()


def _write_run(run: Result, problem_number: int) -> dict[str, Any]:
    settings = asdict(run.settings)
    if run.settings.time_limit == math.inf:
        settings["time_limit"] = _UNTIL_STOPPED
    return {
        "name": run.name,
        "problem": problem_number,
        "settings": settings,
        "seconds": run.seconds,
        "ending": run.ending,
        "evaluations": run.evaluations,
        "notes": list(run.notes),
        "sequence": run.sequence,
        "queues": [[list(queue) for queue in stage] for stage in run.schedule.queues],
        **({"starts": _write_starts(starts)} if (starts := run.schedule.starts) else {}),
        "curve": [list(point) for point in run.curve],
    }


def _read_run(node: Node, problems: list[Problem | None], notes: list[str]) -> Result | None:
    node.record(
        "name",
        "problem",
        "settings",
        "seconds",
        "ending",
        "evaluations",
        "notes",
        "sequence",
        "queues",
        "curve",
        "starts",
    )
    problem = problems[_read_index(node["problem"], len(problems))]
    queues = tuple(tuple(map(_read_jobs, stage.items())) for stage in node["queues"].items())
    sequence = _read_jobs(node["sequence"]) if node["sequence"] else None
    options = dict(node["settings"].record(*(field.name for field in fields(Settings))).value)
    if options.get("time_limit") == _UNTIL_STOPPED:
        options["time_limit"] = math.inf
    if node["ending"].value not in get_args(Ending):
        raise node["ending"].expected(", ".join(get_args(Ending)))
    with node.blamed():
        settings = Settings(**options)
    schedule: Schedule | None = None
    with _left_out_on_error(node, notes):
        schedule = None if problem is None else timetable(problem, queues, _read_starts(node["starts"]))
    if schedule is None:
        return None
    if sequence and sorted(sequence) != list(range(len(schedule.problem.jobs))):
        sequence = None
    return Result(
        schedule,
        settings,
        seconds=_read_finite(node["seconds"]),
        sequence=sequence,
        curve=tuple(map(_read_point, node["curve"].items())),
        ending=cast(Ending, node["ending"].value),
        evaluations=node["evaluations"].whole(),
        notes=tuple(note.text() for note in node["notes"].items()),
        name=node["name"].optional_text() or "",
    )


def _write_starts(starts: Starts) -> list[Any]:
    return [[[list(map(from_ticks, pair)) for pair in queue] for queue in stage] for stage in starts]


def _read_starts(node: Node) -> Starts | None:
    def pair(entry: Node) -> tuple[int, int]:
        if entry.length() != 2:
            raise entry.expected("[setup_start, start]")
        setup_start, start = (time.time() for time in entry.items())
        return setup_start, start

    return tuple(tuple(tuple(map(pair, queue.items())) for queue in stage.items()) for stage in node.items()) or None


def _read_jobs(node: Node) -> tuple[int, ...]:
    return tuple(entry.whole() for entry in node.items())


def _read_point(node: Node) -> CurvePoint:
    if node.length() != len(CurvePoint._fields):
        raise node.expected(", ".join(CurvePoint._fields))
    step, best_so_far, *generation = node.items()
    return CurvePoint(
        _read_finite(step), _read_finite(best_so_far), *(_read_finite(it) if it else None for it in generation)
    )


def _read_finite(node: Node) -> float:
    if not abs(node.number()) < 1e300:
        raise node.expected(tr("a number"))
    return node.number()
