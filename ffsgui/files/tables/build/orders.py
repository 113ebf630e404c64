"""Reads lists of orders and lists of operations into one order book."""

import re
from collections.abc import Iterator
from functools import cached_property

from ffsgui.files.routes import stage_order
from ffsgui.files.tables.build.details import DetailReader
from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.build.machines import read_count
from ffsgui.files.tables.build.order_facts import FACTS, FactReader
from ffsgui.files.tables.build.order_work import Source, WorkReader
from ffsgui.files.tables.build.products import product_rows
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, Place
from ffsgui.files.tables.headers.vocabulary import PARTIAL, fold, read_header
from ffsgui.files.tables.mapping import UNPLANNED_ROLES, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.sheets.sheet import OnProgress, cell_text
from ffsgui.files.tables.sheets.values import is_blank, label
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size

OrderBook = dict[str, Order]  # by folded name

_LINE = re.compile(r"l[ií]nea? ?\w+|l-?\d+")


class OrderReader:
    """Adds one sheet's rows to the book."""

    def __init__(self, mapping: Mapping, shop: Shop, times: Times, choices: Choices, findings: Findings) -> None:
        self._mapping, self._table = mapping, mapping.table
        self._shop, self._times, self._findings = shop, times, findings
        self._facts = FactReader(mapping, shop, times, choices, findings)
        self._work = WorkReader(mapping, times, findings, updating=choices.known is not None)
        self._updating = choices.known is not None
        self._details = DetailReader(mapping, choices.known, findings)
        self._machines_known = bool(choices.machines) or any(it.machines or it.count for it in shop.stages.values())
        self._rows: list[tuple[int, Order]] = []

    def read_facts(self, book: OrderBook, seen: dict[str, Place]) -> None:
        """`seen` has the jobs of the sheets with the same headers, which this one may not list again."""
        columns, read = self._mapping.columns(*FACTS, Role.DUE_TIME), set()
        for row, order in self._orders_by_product(book) if self._mapping.is_routing else self._orders(book, seen):
            cells = self._table.rows[row]
            if (facts := (order.id, *(cells[column] for column in columns))) not in read:  # operations repeat them
                read.add(facts)
                self._facts.read(order, row)
            self._details.read(order, row)
            self._rows.append((row, order))

    def read_work(self, by_speed: bool, on_progress: OnProgress) -> None:
        """With `by_speed`, no sheet gives times, and they follow from quantities."""
        self._rows = [(row, order) for row, order in self._rows if not order.left_out]
        if self._mapping.kind is Kind.OPERATIONS:
            self._read_operations(on_progress)
            return
        sources = self._sources(by_speed and (Role.QUANTITY in self._mapping.roles or self._updating))
        for row, order in self._rows:
            on_progress(row / len(self._table.rows))
            for source in sources:
                if source.time is not None or source.stage not in order.work:
                    self._work.read(order, row, source)

    def _orders(self, book: OrderBook, seen: dict[str, Place]) -> Iterator[tuple[int, Order]]:
        table, column = self._table, self._mapping.column(Role.ID)
        per_operation, line = self._mapping.kind is Kind.OPERATIONS, self._mapping.column(Role.ORDER_LINE)
        name = ""
        if column is None:
            self._findings.note(tr("No column names the jobs, so they are numbered."))
        for row in range(len(table.rows)):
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
                    yield row, book.setdefault(fold(name), Order(name, place))
            except ProblemError as error:
                self._findings.fault(place, str(error))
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
            if role not in (*UNPLANNED_ROLES, Role.VISITS)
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
        return [Source(stage, time, machines.get(stage), setups.get(stage), own) for stage, time, own in timed]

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

    def _read_operations(self, on_progress: OnProgress) -> None:
        mapping, table = self._mapping, self._table
        time = next(iter(mapping.columns(*WORK_ROLES)), None)
        setup, family = mapping.column(Role.SETUP), mapping.column(Role.FAMILY)
        routes: dict[str, list[tuple[float, str]]] = {}
        for row, order in self._rows:
            on_progress(row / len(table.rows))
            with self._findings.blamed(table.place(row, self._stage_column)):
                stage, machine = self._stage_of(row)
                self._work.read(order, row, Source(stage, time, machine, setup))
                if stage in order.work:
                    routes.setdefault(order.id, []).append((self._step(row), stage.name))
                    if family is not None and (name := cell_text(table.rows[row][family])):
                        order.work[stage].family = self._shop.families.add(name)
        self._order_stages(routes)

    @cached_property
    def _stage_column(self) -> int:
        return (self._mapping.columns(Role.STAGE) or self._mapping.columns(Role.MACHINE))[0]

    @cached_property
    def _common_stage(self) -> StageDraft | None:
        """Speeds on 'Line 1' and 'Line 2', with no step between them, are those of one stage's machines."""
        kinds = {re.sub(r"[ #-]*(\d+|\b[a-z])$", "", name) for name in self._table.labels(self._stage_column)}
        if len(kinds) == 1 and Role.SPEED in self._mapping.roles and Role.STEP not in self._mapping.roles:
            return next(iter(self._shop.stages.values()), None) or self._shop.stage("1")
        return None

    def _stage_of(self, row: int) -> tuple[StageDraft, int | None]:
        """The stage, and the column that names its machine. Without stages, each machine is one."""
        name = label(self._table.rows[row][self._stage_column])
        if not name:
            raise ProblemError(tr("The stage is missing."))
        if Role.STAGE in self._mapping.roles:
            return self._shop.stage(name), self._mapping.column(Role.MACHINE)
        home = self._shop.stage_with(name) or self._common_stage
        return (home, self._stage_column) if home else (self._shop.stage(name), None)

    def _step(self, row: int) -> float:
        column = self._mapping.column(Role.STEP)
        if column is None:
            stage = cell_text(self._table.rows[row][self._stage_column])
            return int(stage[:9]) if stage.isdecimal() and Role.STAGE in self._mapping.roles else 0
        with self._findings.blamed(self._table.place(row, column)):
            return float(self._times.numbers.number(self._table, row, column))
        return 0

    def _order_stages(self, steps: dict[str, list[tuple[float, str]]]) -> None:
        routes = {
            order: list(dict.fromkeys(stage for _, stage in sorted(route, key=lambda step: step[0])))
            for order, route in steps.items()
        }
        order = stage_order([stage.name for stage in self._shop.stages.values()], routes.values())
        self._shop.stages = {fold(name): self._shop.stages[fold(name)] for name in order}
        for _, job in self._rows:
            job.route = [self._shop.stages[fold(name)] for name in routes.get(job.id, ())]
