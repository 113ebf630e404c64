"""A study's folder: the design, a copy of each instance, and a journal of runs from which it can be resumed."""

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import asdict, fields
from decimal import Decimal
from importlib.metadata import version
from itertools import count
from pathlib import Path
from typing import Any

from ffsgui.files.decoding import decode_unicode
from ffsgui.files.disk import read_bytes, write_bytes
from ffsgui.files.native.node import Node, parse_json
from ffsgui.files.native.project import Project, load_project, save_project
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.language import tr
from ffsgui.search.settings import Settings
from ffsgui.study.design import Design, RunKey
from ffsgui.study.instances import Instance, check_instance_count
from ffsgui.study.study import Study
from ffsgui.study.trial import Run
from ffsgui.study.variation import Variation

FORMAT = "ffsgui-study/1"
DESIGN_FILE, JOURNAL_FILE, FIGURES_FOLDER = "study.json", "journal.jsonl", "figures"
RESULT_FILES = ("runs.csv", "tables.csv", "comparisons.csv", "by-instance.csv", "report.txt")
_INSTANCES_FOLDER = "instances"


def instance_file(index: int) -> str:
    return f"{_INSTANCES_FOLDER}/{index + 1:02}.json"


def holds_study(folder: Path) -> bool:
    return os.path.isfile(folder / DESIGN_FILE)  # noqa: PTH113 (Path.is_file raises for a name that is too long)


def load_study(folder: Path) -> Study:
    design = _read_design(folder)
    return Study(design, _read_journal(folder, design))


def keep_in(folder: Path, study: Study) -> None:
    """Save the study there. It takes over the runs of the same study, and replaces nothing of any other."""
    if holds_study(folder):
        saved = load_study(folder)
        if not saved.design.shares_runs_with(study.design):
            message = tr("{path} holds a study with other instances, methods or settings. Choose another folder.")
            raise ProblemError(message.format(path=folder))
        study.runs = saved.runs | study.runs
    else:
        _start_folder(folder, study.design)
    write_bytes(folder / DESIGN_FILE, json.dumps(_write_design(study.design), indent=1).encode() + b"\n")
    write_bytes(folder / JOURNAL_FILE, _journal_lines(study.runs))


def free_folder(chosen: Path, design: Design) -> Path:
    """The chosen folder if it is empty or holds this study; else one inside it, so that Documents stays tidy."""
    folder, numbers = chosen, count(1)
    with writing(chosen):
        while folder.exists() and not _suits(folder, design):
            folder = chosen / tr("study-{number}").format(number=next(numbers))
    return folder


def _suits(folder: Path, design: Design) -> bool:
    with suppress(ProblemError):
        if holds_study(folder):
            return _read_design(folder).shares_runs_with(design)
    return folder.is_dir() and not any(folder.iterdir())


def add_to_journal(folder: Path, runs: Mapping[RunKey, Run]) -> None:
    with writing(folder / JOURNAL_FILE), (folder / JOURNAL_FILE).open("ab") as journal:
        journal.write(_journal_lines(runs))


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        reason = tr("It is a file, not a folder.") if isinstance(error, FileExistsError) else f"{error.strerror}."
        raise ProblemError(tr("{path} could not be saved. {reason}").format(path=path, reason=reason)) from None


def _start_folder(folder: Path, design: Design) -> None:
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
        for name in (JOURNAL_FILE, FIGURES_FOLDER, *RESULT_FILES, *map(instance_file, range(len(design.instances)))):
            if (folder / name).exists():
                message = tr("{path} already exists, and the study would replace it. Choose another folder.")
                raise ProblemError(message.format(path=folder / name))
        (folder / _INSTANCES_FOLDER).mkdir(exist_ok=True)
    for index, instance in enumerate(design.instances):
        save_project(Project(instance.problem), folder / instance_file(index))


def _write_design(design: Design) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "version": version("ffsgui"),
        "replicas": design.replicas,
        "methods": design.methods,
        "settings": asdict(design.settings),
        "variation": design.variation and asdict(design.variation),
        "instances": [instance.name for instance in design.instances],
    }


def _read_design(folder: Path) -> Design:
    with located(str(folder / DESIGN_FILE)):
        root = Node(parse_json(decode_unicode(read_bytes(folder / DESIGN_FILE))), "", [])
        root.mapping()
        if root["format"].value != FORMAT:
            raise root["format"].expected(FORMAT)
        root.record("format", "version", "replicas", "methods", "settings", "variation", "instances")
        settings = Settings(**root["settings"].record(*(field.name for field in fields(Settings))).mapping())
        variation = None
        if node := root["variation"]:
            node.record("setting", "values")
            variation = Variation(node["setting"].text(), tuple(it.value for it in node["values"].items()))
        names = [it.text() for it in root["instances"].items()]
        check_instance_count(len(names))
        methods, replicas = tuple(it.text() for it in root["methods"].items()), root["replicas"].whole()
    problems = [load_project(folder / instance_file(index)).problem for index in range(len(names))]
    with located(str(folder / DESIGN_FILE)):
        return Design(tuple(map(Instance, names, problems)), methods, replicas, settings, variation)


def _journal_lines(runs: Mapping[RunKey, Run]) -> bytes:
    rows = ([*key, f"{run.value:f}", run.seconds, run.sequence] for key, run in runs.items())
    return "".join(json.dumps(row, separators=(",", ":")) + "\n" for row in rows).encode()


def _read_journal(folder: Path, design: Design) -> dict[RunKey, Run]:
    try:
        with (folder / JOURNAL_FILE).open("rb") as journal:
            return dict(entry for line in journal if (entry := _read_entry(line, design)))
    except FileNotFoundError:
        return {}
    except OSError as error:
        reason = tr("The file cannot be read ({reason}).").format(reason=error.strerror)
        raise ProblemError(f"{folder / JOURNAL_FILE}: {reason}") from None


def _read_entry(line: bytes, design: Design) -> tuple[RunKey, Run] | None:
    """A line that a crash cut short, or that is otherwise damaged, is a run to do again."""
    try:
        *place, value, seconds, sequence = json.loads(line)
        key = RunKey(*map(int, place))
        run = Run(Decimal(value), float(seconds), sequence and tuple(map(int, sequence)))
        jobs = range(len(design.instances[key.instance].problem.jobs))
        whole = run.sequence is None or sorted(run.sequence) == list(jobs)
    except (ValueError, TypeError, IndexError, ArithmeticError):
        return None
    return (key, run) if whole and run.value.is_finite() else None
