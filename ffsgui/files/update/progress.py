"""Turns lists of progress, and what a list of orders says is done, into reports."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.guess.progress import stage_in_header
from ffsgui.files.tables.headers.progress_words import CUMULATIVE, State
from ffsgui.files.tables.headers.stage_names import stage_among
from ffsgui.files.tables.headers.vocabulary import fold, plain_words
from ffsgui.files.tables.mapping import PROGRESS_ROLES, Kind, Mapping, stage_name
from ffsgui.files.tables.sheets.values import is_blank, label
from ffsgui.files.update.progress_cells import Entry, EntryReader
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
        self._stages = {fold(stage.name): index for index, stage in enumerate(after.stages)}

    def read(self, mappings: Sequence[Mapping]) -> list[Report]:
        """A list of progress knows better than a list of orders, and a stage's row better than the whole order's."""
        reports: dict[tuple[str, int | None], Report] = {}
        for of_orders in (True, False):
            lists = [
                it for it in mappings if it.columns(*PROGRESS_ROLES) and (it.kind is not Kind.PROGRESS) == of_orders
            ]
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
            named = None if Role.STAGE in mapping.roles else stage_in_header(table.headers[column], self._problem)
            by_stage.setdefault(self._stages.get(fold(named or "")), []).append(column)
            if mapping.roles[column] is Role.DONE and not mapping.reasons[column].is_evidence:
                message = tr("Column '{column}' was read as the quantity that is done.")
                self._findings.note(message.format(column=table.column_name(column)))
        for row, job in self._rows(mapping):
            for own_stage, columns in by_stage.items():
                entry = reader.read(job, row, [*columns, *mapping.columns(Role.REPORTED_AT)])
                where = self._where(mapping, row, job) if own_stage is None else (own_stage, None)
                if entry and where and not entry.is_empty:
                    groups.setdefault((job.id, where[0]), []).append(replace(entry, machine=where[1]))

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

    def _where(self, mapping: Mapping, row: int, job: Job) -> tuple[int | None, int | None] | None:
        """The stage and the machine, or `None` after a fault. In a list of orders, a machine is only a plan."""
        table, stage, machine = mapping.table, None, None
        is_progress = mapping.kind is Kind.PROGRESS
        for column in (*mapping.columns(Role.STAGE), *(mapping.columns(Role.MACHINE) if is_progress else ())):
            try:
                name = label(table.rows[row][column])
                if is_blank(name or None):
                    continue
                if mapping.roles[column] is Role.MACHINE or (not self._stage(name, False) and self._homes(name)):
                    stage, machine = self._machine(name, stage, job)
                else:
                    stage = self._stage(name, True)[0]
            except ProblemError as error:
                self._findings.fault(table.place(row, column), str(error))
                return None
        return stage, machine

    def _stage(self, name: str, needed: bool) -> list[int]:
        names = [stage.name for stage in self._problem.stages]
        key = fold(stage_name(name))
        key = key if key in self._stages else fold(stage_among(plain_words(name), names) or "")
        if key in self._stages and not (self._homes(name) and key != fold(name)):
            return [self._stages[key]]
        if needed:
            raise ProblemError(
                tr("There is no stage '{name}'. The stages are: {stages}.").format(name=name[:40], stages=listed(names))
            )
        return []

    def _homes(self, machine: str) -> list[tuple[int, int]]:
        return self._machines.get("".join(plain_words(machine)), [])

    @cached_property
    def _machines(self) -> dict[str, list[tuple[int, int]]]:
        """Stage and machine by name, without spaces and signs. Several stages may have a 'Line 1'."""
        found: dict[str, list[tuple[int, int]]] = {}
        for stage, rules in enumerate(self._problem.stages):
            for machine, name in enumerate(rules.machine_names):
                found.setdefault("".join(plain_words(name)), []).append((stage, machine))
        return found

    def _machine(self, name: str, stage: int | None, job: Job) -> tuple[int, int | None]:
        stages, homes = self._problem.stages, self._homes(name)
        homes = [it for it in homes if stages[it[0]].machine_names[it[1]] == name] or homes
        if stage is None and not homes and (named := self._stage(name, False)):
            return named[0], None
        if stage is None and len(stages) == 1:
            stage = 0
        homes = [it for it in homes if stage in (None, it[0])]
        if stage is not None and not homes and name.isdecimal() and 1 <= int(name[:9]) <= len(stages[stage].machines):
            return stage, int(name) - 1
        if not homes and stage is not None:
            message = tr("{stage} has no machine '{name}'. Its machines are: {machines}.")
            raise ProblemError(
                message.format(stage=stages[stage].name, name=name[:40], machines=listed(stages[stage].machine_names))
            )
        if not homes:
            names = listed([it for rules in stages for it in rules.machine_names])
            raise ProblemError(
                tr("There is no machine '{name}'. The machines are: {machines}.").format(name=name[:40], machines=names)
            )
        homes = [it for it in homes if job.visits(it[0])] or homes
        if len({home for home, _ in homes}) > 1:
            raise ProblemError(tr("Several stages have a machine '{name}'. Name the stage too.").format(name=name))
        return homes[0]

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
            self._findings.note(tr("A job that is only reported as running, at no stage, is taken to run as planned."))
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
