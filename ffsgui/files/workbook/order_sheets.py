"""Writes the sheets about the jobs and their progress."""

from collections.abc import Iterator
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from ffsgui.files.sheet_writer import Cell, Sheet
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.workbook import form
from ffsgui.files.workbook.cells import flag_cell, keyed_sheet, moment_cell, number_cell, plain_sheet, record_sheet
from ffsgui.files.workbook.form import spelled
from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.progress import with_progress
from ffsgui.model.speeds import derived_time
from ffsgui.model.ticks import from_ticks


def orders_sheet(problem: Problem) -> Sheet:
    def others(job: Job) -> dict[str, Cell]:
        route = [problem.stages[stage].name for stage in job.stages_visited()] if job.route else ()
        family = None if isinstance(job.family, tuple) else spelled(job.family)
        return {"Family": family, form.ROUTE: form.spelled_list(route) or None}

    fields = record_sheet(form.ORDERS, [(job, others(job)) for job in problem.jobs], problem.clock)
    own, taken = _own_columns(problem), set(map(fold, form.known_headers(form.ORDERS)))
    headers = (form.quoted(name) if fold(name) in taken else str(spelled(name)) for name in own)
    rows = [
        [*row, *_times(problem, job), *_own_cells(job, own)] for job, row in zip(problem.jobs, fields.rows, strict=True)
    ]
    return replace(fields, header=[*fields.header, *_stage_names(problem), *headers], rows=rows)


def machine_times_sheet(problem: Problem) -> Sheet:
    return plain_sheet(form.MACHINE_TIMES, [row for job in problem.jobs for row in _machine_times(problem, job)])


def families_sheet(problem: Problem) -> Sheet:
    rows = [[spelled(it.id), *map(spelled, it.family)] for it in problem.jobs if isinstance(it.family, tuple)]
    return plain_sheet(form.FAMILIES, rows, _stage_names(problem))


def fixed_sheet(problem: Problem) -> Sheet:
    begun = any(it.running or problem.jobs[it.job].done_at(it.stage) for it in problem.fixed)
    rows: list[dict[str, Cell]] = [
        {
            "Job": spelled(problem.jobs[it.job].id),
            "Stage": spelled(problem.stages[it.stage].name),
            "Machine": spelled(problem.stages[it.stage].machine_names[it.machine]),
            "Start": moment_cell(it.start, problem.clock),
            form.RUNNING: flag_cell(it.running) if begun else None,
            form.SETUP_START: None if it.setup_start is None else moment_cell(it.setup_start, problem.clock),
        }
        for it in problem.fixed
    ]
    return keyed_sheet(form.FIXED, rows)


def reports_sheet(problem: Problem) -> Sheet:
    def place(stage: int | None, machine: int | None) -> dict[str, Cell]:
        if stage is None:
            return {}
        rules = problem.stages[stage]
        return {
            "Stage": spelled(rules.name),
            "Machine": None if machine is None else spelled(rules.machine_names[machine]),
        }

    return record_sheet(form.REPORTS, [(it, place(it.stage, it.machine)) for it in problem.reports], problem.clock)


def done_sheet(problem: Problem) -> Sheet:
    """Only the jobs whose shares do not follow from the reports."""
    stated = (job for job in problem.jobs if job.done != with_progress(problem, replace(job, done=())).done)
    rows = [[spelled(job.id), *map(number_cell, job.done or [0] * len(problem.stages))] for job in stated]
    return plain_sheet(form.DONE, rows, _stage_names(problem))


def _stage_names(problem: Problem) -> list[str]:
    return [str(spelled(stage.name)) for stage in problem.stages]


def _speed_mark(problem: Problem, job: Job, stage: int) -> str | None:
    """What stands for a time that follows from the speeds."""
    rules, entry = problem.stages[stage], job.processing[stage]
    if not (rules.has_speeds and any(job.processing) and (entry or job.product or job.quantity)):
        return None
    if entry == (derived := derived_time(problem, job, stage)):
        return form.BY_SPEED
    return form.BY_MACHINE_SPEED if derived and entry == (derived,) * len(rules.machines) else None


def _times(problem: Problem, job: Job) -> Iterator[Cell]:
    """A row without any time would get them from the speeds, so a job that has none says 0."""
    for stage, entry in enumerate(job.processing):
        if mark := _speed_mark(problem, job, stage):
            yield mark
        elif isinstance(entry, tuple):
            yield form.BY_MACHINE
        else:
            yield from_ticks(entry) if entry or problem.stages[stage].has_speeds else None


def _machine_times(problem: Problem, job: Job) -> Iterator[list[Cell]]:
    for index, (stage, entry) in enumerate(zip(problem.stages, job.processing, strict=True)):
        if isinstance(entry, tuple) and not _speed_mark(problem, job, index):
            # A time of 0 says that no machine may do the job on purpose, not because its rows were forgotten.
            allowed = [it for it in zip(stage.machine_names, entry, strict=True) if it[1]]
            for machine, ticks in allowed or [(stage.machine_names[0], 0)]:
                yield [spelled(job.id), spelled(stage.name), spelled(machine), from_ticks(ticks)]


def _own_columns(problem: Problem) -> list[str]:
    """In an order that agrees with every job's, also where the first jobs lack some columns."""
    order: TopologicalSorter[str] = TopologicalSorter(dict.fromkeys(problem.detail_columns, ()))
    for names in dict.fromkeys(tuple(dict(job.details)) for job in problem.jobs):
        for earlier, later in pairwise(names):
            order.add(later, earlier)
    try:
        return list(order.static_order())
    except CycleError:
        return list(problem.detail_columns)


def _own_cells(job: Job, columns: list[str]) -> Iterator[Cell]:
    texts = dict(job.details)
    return (spelled(texts[name] or None) if name in texts else form.NONE for name in columns)
