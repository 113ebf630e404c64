"""Turns lists of progress, and what a list of orders says is done, into reports."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.headers.progress_words import CUMULATIVE, State
from ffsgui.files.tables.headers.vocabulary import fold, plain_words
from ffsgui.files.tables.mapping import PROGRESS_ROLES, Kind, Mapping
from ffsgui.files.tables.sheets.values import label
from ffsgui.files.update.progress_cells import Entry, EntryReader
from ffsgui.files.update.progress_places import PlaceFinder
from ffsgui.files.update.repeated_rows import combined, quantities_add_up
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.progress import JUST_BEGUN, make_report
from ffsgui.model.report import Report

Groups = dict[tuple[str, int | None], list[Entry]]  # by job and stage; no stage is the whole order


class ProgressReader:
    """`after` is the open problem `before` with today's orders. Rows about the `left_out` jobs are passed over."""

    def __init__(
        self, before: Problem, after: Problem, left_out: Collection[str], choices: Choices, now: int, findings: Findings
    ) -> None:
        self._problem, self._choices, self._now, self._findings = after, choices, now, findings
        self._jobs = {job.id: job for job in (*before.jobs, *after.jobs)}
        self._names = {_loose(name): name for name in self._jobs} | {fold(name): name for name in self._jobs}
        self._passed_over = {fold(it) for it in (*left_out, *(report.job for report in before.reports))}
        self._places = PlaceFinder(after, findings)

    def read(self, mappings: Sequence[Mapping]) -> list[Report]:
        """A list of progress knows better than a list of orders, and a stage's row better than the whole order's."""
        reports: dict[tuple[str, int | None], Report] = {}
        for of_orders in (True, False):
            lists = [it for it in mappings if (it.kind is not Kind.PROGRESS) == of_orders]
            # The status in a list of orders has been read with the orders.
            lists = [it.without(*it.columns(Role.STATUS)) if of_orders else it for it in lists]
            lists = [it for it in lists if it.columns(*PROGRESS_ROLES)]
            groups: Groups = {}
            for mapping in lists:
                self._gather(mapping, groups)
            headers = (it.table.headers[column] for it in lists for column in it.columns(Role.DONE))
            is_cumulative = any(CUMULATIVE.intersection(plain_words(header)) for header in headers)
            jobs = [] if of_orders else [(self._jobs[name], group) for (name, _), group in groups.items()]
            add_up = quantities_add_up(jobs, is_cumulative, self._choices.repeated_rows, self._findings)
            for (name, stage), group in sorted(groups.items(), key=lambda item: item[0][1] is not None):
                entry = combined([it for it in group if self._is_sound(self._jobs[name], stage, it)] or group, add_up)
                with self._findings.blamed(entry.place):
                    for report in self._reports(self._jobs[name], stage, entry, of_orders):
                        reports[name, report.stage] = report
        self._note_setbacks(reports.values())
        return list(reports.values())

    def _gather(self, mapping: Mapping, groups: Groups) -> None:
        table, reader = mapping.table, EntryReader(mapping, self._choices, self._now, self._findings)
        by_stage: dict[int | None, list[int]] = {}
        for column in mapping.columns(*PROGRESS_ROLES):
            named = None if Role.STAGE in mapping.roles else self._places.in_header(table.headers[column])
            by_stage.setdefault(named, []).append(column)
            if mapping.roles[column] is Role.DONE and not mapping.reasons[column].is_evidence:
                message = tr("Column '{column}' was read as the quantity that is done.")
                self._findings.note(message.format(column=table.column_name(column)))
        silent = []
        for row, job in self._rows(mapping):
            for own_stage, columns in by_stage.items():
                entry = reader.read(job, row, [*columns, *mapping.columns(Role.REPORTED_AT)])
                where = self._places.in_row(mapping, row, job) if own_stage is None else (own_stage, None)
                if entry and where and not entry.is_empty:
                    groups.setdefault((job.id, where[0]), []).append(replace(entry, machine=where[1]))
                elif entry and where and mapping.kind is Kind.PROGRESS and len(by_stage) == 1:
                    silent.append(job.id)
        if silent:
            message = tr("In '{sheet}', the rows of these jobs report nothing: {jobs}.")
            self._findings.note(message.format(sheet=table.sheet.name, jobs=listed(list(dict.fromkeys(silent)), 5)))

    def _rows(self, mapping: Mapping) -> Iterator[tuple[int, Job]]:
        """Where rows name their stage or machine, one without a job is about the job above it."""
        table, column, line = mapping.table, mapping.column(Role.ID), mapping.column(Role.ORDER_LINE)
        is_progress, name = mapping.kind is Kind.PROGRESS, ""
        for row, cells in enumerate(table.rows) if column is not None else ():
            assert column is not None
            job = None
            with self._findings.blamed(table.place(row, column)):
                typed = label(cells[column])
                if typed and line is not None:
                    typed = f"{typed}-{label(cells[line])}".rstrip("-")
                name = typed or (name if mapping.columns(Role.STAGE, Role.MACHINE) else "")
                job = self._jobs.get(name) or self._jobs.get(
                    self._names.get(fold(name)) or self._names.get(_loose(name), "")
                )
                if job is None and is_progress and fold(name) not in self._passed_over:
                    message = tr("There is no job '{job}'.") if name else tr("The job has no name.")
                    raise ProblemError(message.format(job=name[:40]))
            if job:
                yield row, job

    def _is_sound(self, job: Job, stage: int | None, entry: Entry) -> bool:
        """Each row is checked on its own, so that a later one hides no fault."""
        try:
            self._report(job, stage, entry)
        except ProblemError as error:
            self._findings.fault(entry.place, str(error))
            return False
        return True

    def _report(self, job: Job, stage: int | None, entry: Entry) -> Report:
        share, pieces, machine, state = entry.share, entry.pieces, entry.machine, entry.state
        if state is State.NOT_STARTED and (pieces or share or entry.end is not None):
            raise ProblemError(tr("The row says that the work has not started, and also that some is done."))
        if job.quantity is None and (state is State.FINISHED or share is not None):
            pieces = None
        if state in (State.FINISHED, State.NOT_STARTED):
            share = int(state is State.FINISHED)
        elif pieces and job.quantity:
            share = None  # the count is more exact than a percentage
        elif not share and (state or (entry.start is not None and entry.end is None)):
            share = JUST_BEGUN
        if state is State.PAUSED:
            machine = None
        elif (
            machine is None
            and state is State.RUNNING
            and stage is not None
            and len(self._problem.stages[stage].machines) == 1
        ):
            machine = 0
        end = None if state is State.RUNNING and not _has_impossible_end(entry, self._now) else entry.end
        return make_report(
            self._problem,
            job,
            stage,
            self._now,
            machine=machine,
            pieces=pieces,
            share=share,
            start=entry.start,
            end=end,
        )

    def _reports(self, job: Job, stage: int | None, entry: Entry, of_orders: bool) -> list[Report]:
        """What is done of a whole order has passed every stage, and the earlier stages may have come further."""
        route = [index for index in range(len(job.processing)) if job.visits(index)]
        report = self._report(job, stage, entry)
        if stage is not None or len(route) == 1:
            report = replace(report, stage=route[0] if stage is None else stage)
            return [report] if report.stage in route else []
        if report.share == JUST_BEGUN:
            self._findings.note(tr("A job that is reported as running, with no stage, is assumed to run as planned."))
            return []
        if entry.state is not State.NOT_STARTED and (report.share or of_orders):
            route = [index for index in route if job.done_at(index) < report.share]
        elif entry.state is not State.NOT_STARTED:  # no piece is complete, so the last stage has not begun
            route = route[-1:]
        return [
            replace(report, stage=index, start=None, end=report.end if index == route[-1] else None) for index in route
        ]

    def _note_setbacks(self, reports: Collection[Report]) -> None:
        """Such a list may have only yesterday's bookings."""
        earlier = {(it.job, it.stage): it for it in self._problem.reports if not it.assumed}
        less = (
            it.job
            for it in reports
            if (old := earlier.get((it.job, it.stage))) and old.share_of(it.quantity) > it.share + 1e-6
        )
        if names := list(dict.fromkeys(less)):
            message = tr("Less is done than was reported before, and today's figure counts: {jobs}.")
            self._findings.note(message.format(jobs=listed(names, 5)))


def _has_impossible_end(entry: Entry, now: int) -> bool:
    return entry.end is not None and (entry.end > now or (entry.start is not None and entry.end < entry.start))


def _loose(name: str) -> str:
    """A spreadsheet drops the zeros in front of a number."""
    return fold(name).lstrip("0") or name
