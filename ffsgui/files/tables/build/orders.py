"""Reads lists of orders and lists of operations into one order book."""

import re
from collections.abc import Iterator
from operator import itemgetter

from ffsgui.files.tables.build.details import DetailReader
from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.build.machines import read_count
from ffsgui.files.tables.build.operations import OperationReader
from ffsgui.files.tables.build.order_facts import FACTS, FactReader
from ffsgui.files.tables.build.order_work import Source, WorkReader
from ffsgui.files.tables.build.products import product_rows
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.build.work_done import read_work_done
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, Place
from ffsgui.files.tables.headers.modifier_words import steps_in
from ffsgui.files.tables.headers.vocabulary import PARTIAL, fold, header_words, read_header
from ffsgui.files.tables.mapping import AMOUNTS_DONE, UNPLANNED_ROLES, Kind, Mapping
from ffsgui.files.tables.sheets.sheet import OnProgress, cell_text
from ffsgui.files.tables.sheets.values import is_blank, label
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_JOBS, check_size

OrderBook = dict[str, Order]  # by folded name

_LINE = re.compile(r"l[ií]nea? ?\w+|l-?\d+")


class OrderReader:
    """Adds one sheet's rows to the book."""

    def __init__(self, mapping: Mapping, shop: Shop, times: Times, choices: Choices, findings: Findings) -> None:
        self._mapping, self._table = mapping, mapping.table
        self._shop, self._times, self._choices, self._findings = shop, times, choices, findings
        self._facts = FactReader(mapping, shop, times, choices, findings)
        self._work = WorkReader(mapping, times, findings, updating=choices.known is not None)
        self._updating = choices.known is not None
        self._details = DetailReader(mapping, choices.known, findings)
        self._machines_known = bool(choices.machines) or any(it.machines or it.count for it in shop.stages.values())
        self._rows: list[tuple[int, Order]] = []

    def read_facts(self, book: OrderBook, seen: dict[str, Place]) -> None:
        """`seen` has the jobs of the sheets with the same headers, which this one may not list again."""
        columns, read = self._mapping.columns(*FACTS, Role.DUE_TIME), set()
        facts_in = itemgetter(*columns or [0])
        for row, order in self._orders_by_product(book) if self._mapping.is_routing else self._orders(book, seen):
            cells = self._table.rows[row]
            if (facts := (order.id, facts_in(cells))) not in read:  # operations repeat them
                read.add(facts)
                self._facts.read(order, row)
            self._details.read(order, row)
            self._rows.append((row, order))

    def read_work(self, by_speed: bool, on_progress: OnProgress) -> None:
        """With `by_speed`, no sheet gives times, and they follow from quantities."""
        self._rows = [(row, order) for row, order in self._rows if not order.left_out]
        if self._mapping.kind is Kind.OPERATIONS:
            reader = OperationReader(self._mapping, self._shop, self._times, self._choices, self._findings)
            reader.read(self._rows, on_progress)
            return
        sources = self._sources(by_speed and (Role.QUANTITY in self._mapping.roles or self._updating))
        routes = self._mapping.columns(Role.ROUTE)
        for row, order in self._rows:
            on_progress(row / len(self._table.rows))
            for source in sources:
                if source.time is not None or source.stage not in order.work:
                    self._work.read(order, row, source)
            if routes:
                texts = [cell_text(self._table.rows[row][column]) for column in routes]
                order.steps = steps_in(texts[0]) if len(texts) == 1 else ["" if is_blank(it) else it for it in texts]
                order.places[Role.ROUTE] = self._table.place(row, routes[0])

    def read_work_done(self) -> None:
        if self._mapping.lists_jobs and self._mapping.columns(*AMOUNTS_DONE, Role.STATUS):
            read_work_done(self._mapping, self._rows, self._shop, self._choices, self._findings)

    def _orders(self, book: OrderBook, seen: dict[str, Place]) -> Iterator[tuple[int, Order]]:
        table, column = self._table, self._mapping.column(Role.ID)
        per_operation, line = self._mapping.kind is Kind.OPERATIONS, self._mapping.column(Role.ORDER_LINE)
        name, order = "", None
        if column is None:
            self._findings.note(tr("No column names the jobs, so they are numbered."))
        for row, cells in enumerate(table.rows):
            if per_operation and order and column is not None and line is None and cells[column] == order.id:
                yield row, order
                continue
            place = table.place(row, column or 0)
            try:
                typed = str(row + 1) if column is None else label(table.rows[row][column])
                if typed and line is not None:
                    typed = f"{typed}-{label(table.rows[row][line])}".rstrip("-")
                name = typed or (name if per_operation else "")
                if not name:
                    self._check_empty(row)
                elif not per_operation and read_header(name[:30] if name[0] in "MmNn#" else "").role is Role.COUNT:
                    self._read_counts(row)
                elif fold(name) in seen and not per_operation:
                    message = tr("Job '{job}' is listed twice: it is also in {cell}.")
                    first = seen[fold(name)]
                    cell = first.cell if first.sheet is table.sheet else first
                    self._findings.fault(place, message.format(job=name, cell=cell))
                    yield row, Order(name, place)  # its other faults are wanted too
                else:
                    seen[fold(name)] = place
                    yield row, (order := book.setdefault(fold(name), Order(name, place)))
            except ProblemError as error:
                self._findings.fault(place, str(error))
            if len(book) > MAX_JOBS:
                check_size(jobs=len(book))

    def _orders_by_product(self, book: OrderBook) -> Iterator[tuple[int, Order]]:
        """Each job with its product's rows."""
        rows = product_rows(self._mapping, self._findings)
        for order in book.values():
            yield from ((row, order) for row in rows.get(fold(order.made_like or order.product), ()))

    def _check_empty(self, row: int) -> None:
        """Formulas that were filled down leave rows of zeros."""
        used = (
            cell
            for cell, role in zip(self._table.rows[row], self._mapping.roles, strict=True)
            if role not in (*UNPLANNED_ROLES, Role.VISITS, Role.STATUS)
        )
        if any(not is_blank(cell) and cell_text(cell) != "0" for cell in used):
            raise ProblemError(tr("The job has no name."))

    def _read_counts(self, row: int) -> None:
        """A row headed 'Machines' under the stages' columns."""
        for column, name in self._mapping.stage_names().items():
            with self._findings.blamed(self._table.place(row, column)):
                self._shop.stage(name).count = read_count(self._table, row, column, self._times)

    def _sources(self, by_speed: bool) -> list[Source]:
        timed: list[tuple[StageDraft, int | None, str]] = []
        of_machines = self._mapping.machine_columns()
        for column, name in self._mapping.stage_names().items():
            if column in of_machines:
                stage = self._shop.stage(name)
                timed.append((stage, column, stage.add_machine(of_machines[column][1])))
                continue
            home = None if fold(name) in self._shop.stages else self._shop.stage_with(name)
            timed.append((home or self._shop.stage(name), column, home.machines[fold(name)] if home else ""))
        if by_speed:
            timed = [(stage, None, "") for stage in self._shop.stages.values()]
        stages = list(dict.fromkeys(stage for stage, _, _ in timed))
        machines, setups = self._columns_by_stage(Role.MACHINE, stages), self._columns_by_stage(Role.SETUP, stages)
        waits = {column: self._stage_before(column, timed) for column in self._mapping.columns(Role.TRANSFER)}
        return [
            Source(
                stage,
                time,
                machines.get(stage),
                setups.get(stage),
                own,
                tuple(it for it in waits if waits[it] is stage),
            )
            for stage, time, own in timed
        ]

    def _stage_before(self, wait: int, timed: list[tuple[StageDraft, int | None, str]]) -> StageDraft | None:
        """The stage that the header names, or the one before it if it says 'to'; else the one to its left."""
        header, stages = self._table.headers[wait], list(dict.fromkeys(stage for stage, _, _ in timed))
        if (named := self._shop.stage_named_in(header)) in stages and named:
            return stages[max(0, stages.index(named) - ("to" in header_words(header)))]
        return next((stage for stage, time, _ in reversed(timed) if time is not None and time < wait), None)

    def _columns_by_stage(self, role: Role, stages: list[StageDraft]) -> dict[StageDraft, int]:
        """By the stage in the header. One column of changeovers holds for all, and one column each goes in order."""
        table, columns = self._table, self._mapping.columns(role)
        homes = {column: self._shop.stage_named_in(table.headers[column]) for column in columns}
        if not any(homes.values()) and len(columns) == len(stages):
            return dict(zip(stages, columns, strict=True))
        found = {stage: column for column, stage in homes.items() if stage}
        for column in (column for column in columns if not homes[column]):
            if role is Role.SETUP and (len(columns) == 1 or read_header(table.headers[column]).rank < PARTIAL):
                found = dict.fromkeys(stages, column) | found
                if len(columns) == 1 < len(stages):
                    message = tr("Column '{column}' was read as a setup time at every stage.")
                    self._findings.note(message.format(column=table.column_name(column)))
            elif role is Role.MACHINE and self._holds_lines(column):
                found = dict.fromkeys(stages, column) | found
                self._findings.note(tr("Each job stays on its line, which has a machine at every stage."))
            elif role is Role.MACHINE and (home := self._shop.stage_with(next(iter(table.labels(column)), ""))):
                found[home] = column
            else:
                message = tr("Column '{column}' was not used, as it is not clear to which stage it belongs.")
                self._findings.note(message.format(column=table.column_name(column)))
        return found

    def _holds_lines(self, column: int) -> bool:
        """Such as 'Line 1', where nothing else says which machines there are."""
        names = set(self._table.labels(column))
        return bool(names) and not self._machines_known and all(map(_LINE.fullmatch, names))
