import re
from typing import Any

import numpy as np

from ffsgui.files.native.calendars import CALENDAR_KEYS, read_calendar, read_clock
from ffsgui.files.native.node import Node, printable
from ffsgui.files.native.records import read_fields, read_record
from ffsgui.model.job import FixedOperation, Job, Processing
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.product import Product, Speed
from ffsgui.model.report import Report
from ffsgui.model.resource import During, Need, Resource
from ffsgui.model.sequences import listed
from ffsgui.model.shop import Machine, Overlap, Setup, Stage, with_shared_machines

FORMAT = "ffsgui/1"
PROJECT_KEYS = ("runs", "earlier_problems", "earlier_setups")
_KEYS = (
    *("format", "name", "description", "clock", "now", "fixed", "stages", "jobs"),
    *("products", "reports", "printed_columns", "resources"),
)
_NEWER_FORMAT = re.compile(r"ffsgui/([2-9]|[1-9]\d{1,5})")


def read_problem(data: Any, notes: list[str]) -> Problem:
    """Build the problem from parsed JSON, adding to `notes` what the user should know."""
    root = Node(data, "", [])
    _check_format(root)
    root.record(*_KEYS, *CALENDAR_KEYS, *PROJECT_KEYS)
    resources = root["resources"].length() if root["resources"] else 0
    check_size(stages=root["stages"].length(), jobs=root["jobs"].length(), resources=resources)
    check_size(setup_entries=sum(map(_setup_entries, root["stages"].items())))
    stages = tuple(_read_stage(node, root["jobs"].length()) for node in root["stages"].items())
    stages = with_shared_machines(stages)
    jobs = tuple(_read_job(node, stages, notes) for node in root["jobs"].items())
    job_index = {job.id: index for index, job in enumerate(jobs)}
    fixed = [_read_fixed(node, jobs, job_index, stages) for node in root["fixed"].items()]
    printed = root["printed_columns"]
    problem = Problem(
        stages,
        jobs,
        name=root["name"].optional_text() or "",
        description=root["description"].optional_text() or "",
        clock=read_clock(root["clock"]) if root["clock"] else None,
        calendar=read_calendar(root),
        now=root["now"].time(),
        fixed=tuple(it for it in fixed if jobs[it.job].done_at(it.stage) < 1),
        resources=tuple(_read_resource(node, stages) for node in root["resources"].items()),
        products=tuple(read_record(node, Product) for node in root["products"].items()),
        reports=tuple(_read_report(node, stages) for node in root["reports"].items()),
        printed_columns=tuple(name.text() for name in printed.items()) if printed else None,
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
    machines = stage.mapping().get("machines")
    owners = [stage.value, *(machines if isinstance(machines, list) else ())]
    setups = (owner.get("setup") for owner in owners if isinstance(owner, dict))
    return sum(len(it["times"]) ** 2 for it in setups if isinstance(it, dict) and isinstance(it.get("times"), list))


def _read_stage(node: Node, jobs: int) -> Stage:
    if node["name"]:
        node = node.named(tr("Stage '{stage}'").format(stage=node["name"].text()))
    fields = read_fields(node, Stage, "machines", "setup", "speeds", "overlap", *CALENDAR_KEYS)
    if node["machines_of"] and (own := next((key for key in ("machines", "setup", *CALENDAR_KEYS) if node[key]), None)):
        raise node[own].error(tr("A stage with 'machines_of' takes this from that stage. Leave it out here."))
    machines = (Machine(),) if node["machines_of"] else _read_machines(node["machines"], jobs)
    overlap = read_record(node["overlap"], Overlap) if node["overlap"] else None
    setup = _read_setup(node["setup"], jobs) if node["setup"] else None
    speeds, calendar = _read_speeds(node), read_calendar(node)
    with node.blamed():
        return Stage(machines=machines, setup=setup, overlap=overlap, speeds=speeds, calendar=calendar, **fields)


def _read_machines(node: Node, jobs: int) -> tuple[Machine, ...]:
    is_list = isinstance(node.value, (list, tuple))
    count = node.length() if is_list else node.whole()
    with node.blamed():
        check_size(machines=count)
    return tuple(_read_machine(it, jobs) for it in node.items()) if is_list else (Machine(),) * max(0, count)


def _read_machine(node: Node, jobs: int) -> Machine:
    fields = read_fields(node, Machine, "setup", "speeds", *CALENDAR_KEYS)
    setup = _read_setup(node["setup"], jobs) if node["setup"] else None
    speeds, calendar = _read_speeds(node), read_calendar(node)
    with node.blamed():
        return Machine(setup=setup, speeds=speeds, calendar=calendar, **fields)


def _read_speeds(owner: Node) -> tuple[Speed, ...]:
    return tuple(read_record(node, Speed) for node in owner["speeds"].items())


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


def _read_job(node: Node, stages: tuple[Stage, ...], notes: list[str]) -> Job:
    if isinstance(name := node.mapping().get("id"), (str, int)) and str(name).strip():
        node = node.named(tr("Job '{job}'").format(job=node["id"].text()))
    fields = read_fields(node, Job, "processing", "family", "details", "done", "route")
    if node["processing"].length() != len(stages):
        message = tr("Expected {size} times, one per stage, found {count}.")
        raise node["processing"].error(message.format(size=len(stages), count=node["processing"].length()))
    processing = tuple(
        _read_processing(Node(entry, f"{node.place}, processing, {stage.name}", node.rounded), stage)
        for entry, stage in zip(node.value["processing"], stages, strict=True)
    )
    route = tuple(_read_stage_name(stage, stages) for stage in node["route"].items())
    if node["route"] and (unused := [at for at, entry in enumerate(processing) if entry and at not in route]):
        message = tr("{place} has a time at {stages}, but its route does not go there. The time was left out.")
        notes.append(message.format(place=node.place, stages=listed([stages[at].name for at in unused])))
        processing = tuple(0 if at in unused else entry for at, entry in enumerate(processing))
    family = node["family"]
    per_stage = isinstance(family.value, (list, tuple))
    families = tuple(entry.optional_text() for entry in family.items()) if per_stage else family.optional_text()
    details = _read_details(node["details"]) if node["details"] else ()
    done = tuple(share.number() if share else 0 for share in node["done"].items())
    if node["done"] and len(done) != len(stages):
        message = tr("Expected {size} shares, one per stage, found {count}.")
        raise node["done"].error(message.format(size=len(stages), count=len(done)))
    with node.blamed():
        return Job(processing=processing, route=route, family=families, details=details, done=done, **fields)


def _read_details(node: Node) -> tuple[tuple[str, str], ...]:
    def text(value: Node) -> str:
        return str(value.value) if type(value.value) is float else value.optional_text() or ""

    return tuple((Node(name, node.place, []).text(), text(node[name])) for name in node.mapping())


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


def _read_fixed(
    node: Node, jobs: tuple[Job, ...], job_index: dict[str, int], stages: tuple[Stage, ...]
) -> FixedOperation:
    node.record("job", "stage", "machine", "start", "needs_setup", "setup_start")
    if node["job"].text() not in job_index:
        raise node["job"].expected(tr("the name of a job"))
    job, stage = job_index[node["job"].text()], _read_stage_name(node["stage"], stages)
    setup_start = node["setup_start"].signed_time() if node["setup_start"] else None
    running = jobs[job].done_at(stage) > 0 and not (node["needs_setup"] and node["needs_setup"].flag())
    return FixedOperation(job, stage, node["machine"].whole() - 1, node["start"].signed_time(), running, setup_start)


def _read_resource(node: Node, stages: tuple[Stage, ...]) -> Resource:
    if node.mapping().get("name") is not None:
        node = node.named(node["name"].text())
    fields = read_fields(node, Resource, "needs", *CALENDAR_KEYS)
    needs, calendar = tuple(_read_need(need, stages) for need in node["needs"].items()), read_calendar(node)
    with node.blamed():
        return Resource(needs=needs, calendar=calendar, **fields)


def _read_need(node: Node, stages: tuple[Stage, ...]) -> Need:
    fields = read_fields(node, Need, "stage", "during")
    if node["during"].value not in list(During):
        raise node["during"].expected(", ".join(During))
    stage = _read_stage_name(node["stage"], stages)
    with node.blamed():
        return Need(stage, During(node["during"].value), **fields)


def _read_report(node: Node, stages: tuple[Stage, ...]) -> Report:
    fields = read_fields(node, Report, "stage", "machine")
    stage = _read_stage_name(node["stage"], stages) if node["stage"] else None
    machine = node["machine"].whole() - 1 if node["machine"] else None
    with node.blamed():
        return Report(stage=stage, machine=machine, **fields)


def _read_stage_name(node: Node, stages: tuple[Stage, ...]) -> int:
    names = [stage.name for stage in stages]
    if node.text() not in names:
        raise node.expected(tr("the name of a stage"))
    return names.index(node.text())
