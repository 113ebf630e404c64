import re
from typing import Any

import numpy as np

from ffsgui.files.native.calendars import CALENDAR_KEYS, read_calendar, read_clock
from ffsgui.files.native.node import Node, printable
from ffsgui.model.job import FixedOperation, Job, Processing
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.sequences import listed
from ffsgui.model.shop import Machine, Setup, Stage

FORMAT = "ffsgui/1"
PROJECT_KEYS = ("runs", "earlier_problems", "earlier_setups")
_NEWER_FORMAT = re.compile(r"ffsgui/([2-9]|[1-9]\d{1,5})")


def read_problem(data: Any, notes: list[str]) -> Problem:
    """Build the problem from parsed JSON, adding to `notes` what the user should know."""
    root = Node(data, "", [])
    _check_format(root)
    root.record(
        "format", "name", "description", "clock", "now", "fixed", "stages", "jobs", *CALENDAR_KEYS, *PROJECT_KEYS
    )
    check_size(stages=root["stages"].length(), jobs=root["jobs"].length())
    check_size(setup_entries=sum(map(_setup_entries, root["stages"].items())))
    stages = tuple(_read_stage(node, root["jobs"].length()) for node in root["stages"].items())
    jobs = tuple(_read_job(node, stages) for node in root["jobs"].items())
    job_index = {job.id: index for index, job in enumerate(jobs)}
    problem = Problem(
        stages,
        jobs,
        name=root["name"].optional_text() or "",
        description=root["description"].optional_text() or "",
        clock=read_clock(root["clock"]) if root["clock"] else None,
        calendar=read_calendar(root),
        now=root["now"].time(),
        fixed=tuple(_read_fixed(node, job_index, stages) for node in root["fixed"].items()),
    )
    if root.rounded:
        message = tr("Times were rounded to three decimals: {count} in all, the first at {place}.")
        notes.append(message.format(count=len(root.rounded), place=root.rounded[0]))
    return problem


def _check_format(root: Node) -> None:
    if "operations" in root.mapping() and "stages" not in root.value:
        raise root.error(tr("This is a result, which does not hold its problem. Open the problem's file."))
    named = root["format"]
    if isinstance(named.value, str) and _NEWER_FORMAT.fullmatch(named.value):
        message = tr("This file was saved by a newer version of ffsgui, as '{format}'. Update ffsgui to open it.")
        raise root.error(message.format(format=named.value))
    if named and named.value != FORMAT:
        raise named.expected(repr(FORMAT))


def _setup_entries(stage: Node) -> int:
    setup = stage.mapping().get("setup")
    return len(setup["times"]) ** 2 if isinstance(setup, dict) and isinstance(setup.get("times"), list) else 0


def _read_stage(node: Node, jobs: int) -> Stage:
    if node["name"]:
        node = node.named(tr("Stage '{stage}'").format(stage=node["name"].text()))
    node.record("name", "machines", "setup", "anticipatory", "pausable", "transfer", *CALENDAR_KEYS)
    name = node["name"].text()
    machines = _read_machines(node["machines"])
    setup = _read_setup(node["setup"], jobs) if node["setup"] else None
    rules = node["anticipatory"].flag(True), node["pausable"].flag(True), node["transfer"].time(), read_calendar(node)
    with node.blamed():
        return Stage(name, machines, setup, *rules)


def _read_machines(node: Node) -> tuple[Machine, ...]:
    is_list = isinstance(node.value, (list, tuple))
    count = node.length() if is_list else node.whole()
    with node.blamed():
        check_size(machines=count)
    return tuple(map(_read_machine, node.items())) if is_list else (Machine(),) * max(0, count)


def _read_machine(node: Node) -> Machine:
    node.record("name", "starts_with", "time_factor", "excludes", *CALENDAR_KEYS)
    name, starts_with, calendar = node["name"].optional_text(), node["starts_with"].optional_text(), read_calendar(node)
    time_factor = node["time_factor"].number() if node["time_factor"] else 1
    excludes = tuple(family.text() for family in node["excludes"].items())
    with node.blamed():
        return Machine(name, starts_with, calendar, time_factor, excludes)


def _read_setup(node: Node, jobs: int) -> Setup:
    node.record("times", "initial", "families")
    families = tuple(family.text() for family in node["families"].items()) if node["families"] else None
    size = jobs if families is None else len(families)
    with node.blamed():
        check_size(setup_entries=size**2)
    if node["times"] and node["times"].length() != size:
        message = tr("Expected {size} rows, one per job or family, found {count}.")
        raise node["times"].error(message.format(size=size, count=node["times"].length()))
    times = np.zeros((size, size), np.int64)
    for index, row in enumerate(node["times"].items(tr("row") + " ")):
        times[index] = row.times(size)
    initial = node["initial"].times(size) if node["initial"] else np.zeros(size, np.int64)
    with node.blamed():
        return Setup(times, initial, families)


def _read_job(node: Node, stages: tuple[Stage, ...]) -> Job:
    if isinstance(name := node.mapping().get("id"), (str, int)) and str(name).strip():
        node = node.named(tr("Job '{job}'").format(job=node["id"].text()))
    node.record("id", "processing", "due", "weight", "release", "family")
    if node["processing"].length() != len(stages):
        message = tr("Expected {size} times, one per stage, found {count}.")
        raise node["processing"].error(message.format(size=len(stages), count=node["processing"].length()))
    processing = tuple(
        _read_processing(Node(entry, f"{node.place}, processing, {stage.name}", node.rounded), stage)
        for entry, stage in zip(node.value["processing"], stages, strict=True)
    )
    family = node["family"]
    per_stage = isinstance(family.value, (list, tuple))
    families = tuple(entry.optional_text() for entry in family.items()) if per_stage else family.optional_text()
    due = node["due"].signed_time() if node["due"] else None
    weight = node["weight"].number() if node["weight"] else 1
    name, release = node["id"].text(), node["release"].time()
    with node.blamed():
        return Job(name, processing, due, weight, release, families)


def _read_processing(node: Node, stage: Stage) -> Processing:
    if not isinstance(node.value, dict):
        return node.time()
    for name in node.mapping():
        if name not in stage.machine_names:
            message = tr("The stage has no machine '{machine}'. It has: {machines}.")
            raise node.error(message.format(machine=printable(name), machines=listed(stage.machine_names)))
    times = {name: node[name].time() for name in node.value if node[name]}
    for name, time in times.items():
        if not time:
            raise node[name].error(tr("A machine's time must be above 0. Leave out a machine that may not do the job."))
    return tuple(times.get(name, 0) for name in stage.machine_names)


def _read_fixed(node: Node, job_index: dict[str, int], stages: tuple[Stage, ...]) -> FixedOperation:
    node.record("job", "stage", "machine", "start")
    stage_names = [stage.name for stage in stages]
    if node["job"].text() not in job_index:
        raise node["job"].expected(tr("the name of a job"))
    if node["stage"].text() not in stage_names:
        raise node["stage"].expected(tr("the name of a stage"))
    job, stage = job_index[node["job"].text()], stage_names.index(node["stage"].text())
    return FixedOperation(job, stage, node["machine"].whole() - 1, node["start"].signed_time())
