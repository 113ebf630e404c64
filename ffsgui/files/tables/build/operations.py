"""Reads a list that has a row for each operation: each job's stages, in the order of its route."""

import re
from collections import defaultdict
from functools import cached_property
from itertools import groupby, pairwise
from operator import itemgetter

from ffsgui.files.routes import stage_order
from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.build.order_work import Source, WorkReader
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, Place
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold, header_words
from ffsgui.files.tables.mapping import WORK_ROLES, Mapping
from ffsgui.files.tables.sheets.sheet import Cell, OnProgress, cell_text
from ffsgui.files.tables.sheets.values import label
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

Row = tuple[float, int, Source]  # the step's number, the row, and where its cells are


class OperationReader:
    def __init__(self, mapping: Mapping, shop: Shop, times: Times, choices: Choices, findings: Findings) -> None:
        self._mapping, self._table = mapping, mapping.table
        self._shop, self._times, self._choices, self._findings = shop, times, choices, findings
        self._work = WorkReader(mapping, times, findings, updating=choices.known is not None)
        self._stage_column, self._step_column = mapping.stage_column or 0, mapping.column(Role.STEP)
        self._family_column = mapping.column(Role.FAMILY)
        self._sources: dict[Cell, Source] = {}
        self._steps: dict[Cell, float] = {}

    def read(self, rows: list[tuple[int, Order]], on_progress: OnProgress) -> None:
        orders = {order.id: order for _, order in rows}
        by_job: dict[str, list[Row]] = defaultdict(list)
        for row, order in rows:
            try:
                by_job[order.id].append((self._step(row), row, self._source(row)))
            except ProblemError as error:
                self._findings.fault(self._table.place(row, self._stage_column), str(error))
        for index, (name, steps) in enumerate(by_job.items()):
            on_progress(index / len(by_job))
            self._read_job(orders[name], sorted(steps, key=itemgetter(0)))
        self._order_stages(
            list(orders.values()), are_together=sum(1 for _ in groupby(it.id for _, it in rows)) == len(orders)
        )

    def _read_job(self, order: Order, rows: list[Row]) -> None:
        """Another row for a stage is another machine for the same work, or else a return to the stage."""
        last: dict[StageDraft, tuple[int, float | None, tuple[str, ...]]] = {}  # the visit, its step and machines
        for step, row, source in rows:
            machine = "" if source.machine is None else self._table.names(source.machine)[row]
            visit, at_step, used = last.get(source.stage, (0, None, ()))
            if machine and at_step == step and machine not in used and "" not in used:
                last[source.stage] = visit, step, (*used, machine)
            else:
                last[source.stage] = (visit := visit + 1), step, (machine,)
            if visit > 1:
                source = source._replace(stage=self._shop.return_to(source.stage, visit))
            self._work.read(order, row, source)
            if work := order.work.get(source.stage):
                work.rows.append(row)
                if self._family_column is not None and (name := cell_text(self._table.rows[row][self._family_column])):
                    work.family = self._shop.families.add(name)

    def _source(self, row: int) -> Source:
        """Without stages, each machine is one."""
        mapping, cell = self._mapping, self._table.rows[row][self._stage_column]
        if cell not in self._sources:
            if not (name := label(cell)):
                raise ProblemError(tr("The stage is missing."))
            if Role.STAGE in mapping.roles:
                stage, machine = self._shop.stage(name), mapping.column(Role.MACHINE)
            else:
                home = self._shop.stage_with(name) or self._common_stage
                stage, machine = (home, self._stage_column) if home else (self._shop.stage(name), None)
            time, transfers = next(iter(mapping.columns(*WORK_ROLES)), None), tuple(mapping.columns(Role.TRANSFER))
            self._sources[cell] = Source(stage, time, machine, mapping.column(Role.SETUP), transfers=transfers)
        return self._sources[cell]

    @cached_property
    def _common_stage(self) -> StageDraft | None:
        """Speeds on 'Line 1' and 'Line 2', with no step between them, are those of one stage's machines."""
        kinds = {re.sub(r"[ #-]*(\d+|\b[a-z])$", "", name) for name in set(self._table.labels(self._stage_column))}
        if len(kinds) == 1 and Role.SPEED in self._mapping.roles and self._step_column is None:
            return next(iter(self._shop.stages.values()), None) or self._shop.stage("1")
        return None

    def _step(self, row: int) -> float:
        """Stages that are numbers give the order themselves."""
        column = self._step_column
        cell = self._table.rows[row][self._stage_column if column is None else column]
        if cell not in self._steps:
            if column is None:
                is_number = cell_text(cell).isdecimal() and self._counts_steps
                self._steps[cell] = int(cell_text(cell)[:9]) if is_number else 0
            else:
                with self._findings.blamed(self._table.place(row, column)):
                    self._steps[cell] = float(self._times.numbers.number(self._table, row, column))
        return self._steps.get(cell, 0)

    @cached_property
    def _counts_steps(self) -> bool:
        """The numbers of work centers say nothing about which comes first."""
        said = header_words(self._table.headers[self._stage_column])
        return Role.STAGE in self._mapping.roles and said.isdisjoint(words.WORKPLACES)

    def _order_stages(self, orders: list[Order], are_together: bool) -> None:
        routes = {tuple(order.work): order for order in orders}
        stages = stage_order(list(self._shop.stages.values()), routes)
        self._shop.stages = {fold(stage.name): stage for stage in stages}
        position = {stage: index for index, stage in enumerate(stages)}
        turns = (
            (order, a, b) for route, order in routes.items() for a, b in pairwise(route) if position[a] > position[b]
        )
        if turn := next(turns, None):
            order, before, after = turn
            text = tr("Job '{job}' goes to {before} before {after}, unlike others. Is that meant?")
            text = text.format(job=order.id, before=before.name, after=after.name)
            labels = tr("yes, each job has its own route"), tr("no, all follow one order")
            likely = "own" if are_together or self._step_column is not None else None
            if (
                self._findings.ask_topic("routes", self._choices, Place(self._table.sheet), text, labels, likely)
                != "own"
            ):
                return
        for order in orders:
            order.route = list(order.work)
