from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ffsgui.files.native.calendars import write_calendar, write_clock
from ffsgui.files.native.problem_reader import FORMAT
from ffsgui.files.native.records import write_fields
from ffsgui.model.job import FixedOperation, Job, Processing
from ffsgui.model.problem import Problem
from ffsgui.model.report import Report
from ffsgui.model.resource import Resource
from ffsgui.model.shop import FORBIDDEN, Machine, Setup, Stage
from ffsgui.model.ticks import TICKS_PER_UNIT, from_ticks


def write_setup(setup: Setup) -> dict[str, Any]:
    return _present(
        families=None if setup.families is None else list(setup.families),
        initial=_in_units(setup.initial) if setup.initial.any() else None,
        times=_in_units(setup.times),
    )


def write_problem(problem: Problem, setup_writer: Callable[[Setup], Any] = write_setup) -> dict[str, Any]:
    """The problem as JSON data, leaving out what is at its default."""
    return _present(
        format=FORMAT,
        name=problem.name or None,
        description=problem.description or None,
        clock=problem.clock and write_clock(problem.clock),
        now=from_ticks(problem.now) or None,
        **write_calendar(problem.calendar),
        stages=[_write_stage(problem, index, setup_writer) for index in range(len(problem.stages))],
        resources=[_write_resource(resource, problem.stages) for resource in problem.resources] or None,
        products=list(map(write_fields, problem.products)) or None,
        jobs=[_write_job(job, problem.stages) for job in problem.jobs],
        fixed=[_write_fixed(fixed, problem) for fixed in problem.fixed] or None,
        reports=[_write_report(report, problem.stages) for report in problem.reports] or None,
        printed_columns=None if problem.printed_columns is None else list(problem.printed_columns),
    )


def _present(**keys: Any) -> dict[str, Any]:
    return {key: value for key, value in keys.items() if value is not None}


def _in_units(ticks: NDArray[np.int64]) -> list[Any]:
    forbidden = ticks == FORBIDDEN
    whole, rest = np.divmod(ticks, TICKS_PER_UNIT)
    times = ticks / TICKS_PER_UNIT if rest[~forbidden].any() else whole
    return (np.where(forbidden, np.array(None), times) if forbidden.any() else times).tolist()


def _write_stage(problem: Problem, index: int, setup_writer: Callable[[Setup], Any]) -> dict[str, Any]:
    stage = problem.stages[index]
    rules = _present(
        **write_fields(stage),
        overlap=stage.overlap and write_fields(stage.overlap),
        speeds=list(map(write_fields, stage.speeds)) or None,
    )
    if stage.machines_of:
        return rules
    machines = [_write_machine(machine) for machine in stage.machines]
    if any(isinstance(job.processing[index], tuple) for job in problem.jobs):  # such times refer to machines by name
        machines = [{"name": name} | machine for name, machine in zip(stage.machine_names, machines, strict=True)]
    return rules | _present(
        machines=machines if any(machines) else len(machines),
        **write_calendar(stage.calendar),
        setup=stage.setup and setup_writer(stage.setup),
    )


def _write_machine(machine: Machine) -> dict[str, Any]:
    return _present(
        **write_fields(machine),
        speeds=list(map(write_fields, machine.speeds)) or None,
        **write_calendar(machine.calendar),
        setup=machine.setup and write_setup(machine.setup),
    )


def _write_job(job: Job, stages: tuple[Stage, ...]) -> dict[str, Any]:
    processing = [_write_processing(entry, stage) for entry, stage in zip(job.processing, stages, strict=True)]
    return (
        {"id": job.id, "processing": processing}
        | write_fields(job)
        | _present(
            route=[stages[stage].name for stage in job.stages_visited()] if job.route else None,
            family=list(job.family) if isinstance(job.family, tuple) else job.family,
            done=list(job.done) or None,
            details=dict(job.details) or None,
        )
    )


def _write_fixed(fixed: FixedOperation, problem: Problem) -> dict[str, Any]:
    job = problem.jobs[fixed.job]
    return _present(
        job=job.id,
        stage=problem.stages[fixed.stage].name,
        machine=fixed.machine + 1,
        start=from_ticks(fixed.start),
        needs_setup=True if job.done_at(fixed.stage) and not fixed.running else None,
        setup_start=None if fixed.setup_start is None else from_ticks(fixed.setup_start),
    )


def _write_resource(resource: Resource, stages: tuple[Stage, ...]) -> dict[str, Any]:
    needs = [{"stage": stages[it.stage].name, "during": it.during.value} | write_fields(it) for it in resource.needs]
    return write_fields(resource) | write_calendar(resource.calendar) | {"needs": needs}


def _write_report(report: Report, stages: tuple[Stage, ...]) -> dict[str, Any]:
    stage = None if report.stage is None else stages[report.stage].name
    machine = None if report.machine is None else report.machine + 1
    return _present(job=report.job, stage=stage, machine=machine) | write_fields(report)


def _write_processing(entry: Processing, stage: Stage) -> Any:
    if isinstance(entry, int):
        return from_ticks(entry) or None
    return {name: from_ticks(time) for name, time in zip(stage.machine_names, entry, strict=True) if time}
