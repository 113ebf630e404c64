"""Reads the sheets Reports, Done and Fixed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ffsgui.files.workbook import form
from ffsgui.files.workbook.records import Book, Directory
from ffsgui.model.job import FixedOperation, Job
from ffsgui.model.problem import Problem
from ffsgui.model.progress import with_progress
from ffsgui.model.report import Report


def read_reports(book: Book, stages: Directory, machines: list[Directory]) -> Iterator[Report]:
    for record in book.records(form.REPORTS):
        stage = record.index("Stage", stages, needed=record.cell("Machine") is not None)
        machine = None if stage is None else record.index("Machine", machines[stage], needed=False)
        if report := record.build(Report, stage=stage, machine=machine):
            yield report


def with_shares_done(book: Book, shop: Problem, jobs: Sequence[Job], orders: Directory, stages: Directory) -> list[Job]:
    """What the reports give, unless the sheet Done says otherwise."""
    result = [with_progress(shop, job) for job in jobs]
    records = list(book.records(form.DONE))
    columns = book.stage_columns(form.DONE, stages) if records else {}
    for record in records:
        shares = tuple(record.number(columns.get(stage, "")) or 0 for stage in range(len(stages.names)))
        if (job := record.index("Job", orders)) is not None:
            with book.findings.blamed(record.place("Job")):
                result[job] = replace(result[job], done=shares)
    return result


def read_fixed(
    book: Book, jobs: Sequence[Job], orders: Directory, stages: Directory, machines: list[Directory]
) -> Iterator[FixedOperation]:
    for record in book.records(form.FIXED):
        job, stage = record.index("Job", orders), record.index("Stage", stages)
        machine = None if stage is None else record.index("Machine", machines[stage])
        start, running = record.moment("Start", needed=True), record.flag(form.RUNNING)
        if job is not None and stage is not None and machine is not None and start is not None:
            begun = jobs[job].done_at(stage) > 0
            running = begun if running is None else running
            yield FixedOperation(job, stage, machine, start, running, record.moment(form.SETUP_START))
