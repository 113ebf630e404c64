"""Reads the sheets Orders, Times by machine and Families by stage."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, count

from ffsgui.files.tables.findings import listed
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.sheets.sheet import OnProgress, cell_text
from ffsgui.files.workbook import form
from ffsgui.files.workbook.records import Book, Directory, Record
from ffsgui.files.workbook.shop import stage_directory
from ffsgui.model.edits.jobs import with_route
from ffsgui.model.edits.products import known_products
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job, Processing
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Stage
from ffsgui.model.speeds import derived_time


def named_orders(book: Book) -> dict[str, Record]:
    orders: dict[str, Record] = {}
    for record in book.records(form.ORDERS):
        name = record.name("Job", needed=True)
        if name in orders:
            message = tr("Job '{job}' is listed twice: it is also in {cell}.")
            book.findings.fault(record.place("Job"), message.format(job=name, cell=orders[name].place("Job").cell))
        elif name is not None:
            orders[name] = record
            check_size(jobs=len(orders))
    return orders


class JobReader:
    """`shop` has the speeds and the products, and `stages` the setup tables too."""

    def __init__(
        self, book: Book, shop: Problem, stages: list[Stage], orders: Directory, machines: list[Directory]
    ) -> None:
        self._book, self._shop, self._stages, self._orders = book, shop, stages, orders
        self._directory = stage_directory([stage.name for stage in stages])
        self._tables = [Directory(stage.families, "") if stage.by_family else None for stage in stages]
        self._products = Directory([product.name for product in known_products(shop)], "")
        self._columns = book.stage_columns(form.ORDERS, self._directory)
        self._own_columns = self._find_own_columns()
        self._machine_times = self._read_machine_times(machines)
        self._families = self._read_families()

    def read(self, records: dict[str, Record], on_progress: OnProgress) -> list[Job]:
        """A job for each record, also for one with a fault."""
        jobs = []
        for index, (name, record) in enumerate(records.items()):
            on_progress(index / len(records))
            after = record.known_names("After", self._orders)
            job = record.build(Job, id=name, after=after, details=tuple(self._details(record))) or Job("?")
            job = replace(job, processing=(0,) * len(self._stages), family=record.name("Family"))
            with self._book.findings.blamed(record.place("Job")):
                job = self._with_times(record, index, job)
            with self._book.findings.blamed(record.place(form.ROUTE)):
                job = with_route(self._shop, job, record.indices(form.ROUTE, self._directory) or ())
            jobs.append(replace(job, family=self._family(record, index, job)))
        unknown = {job.product for job in jobs} - {None, *self._products.names}
        if unknown and self._products.names:
            message = tr("These products are on neither the sheet Products nor Speeds: {products}.")
            self._book.findings.note(message.format(products=listed(sorted(map(str, unknown)))))
        return jobs

    def _find_own_columns(self) -> dict[str, int]:
        taken = {*self._book.columns(form.ORDERS).values(), *self._columns.values()}
        columns: dict[str, int] = {}
        for column, header in enumerate(self._book.tables[form.ORDERS].headers):
            if header and column not in taken:
                name = form.unspelled(header)
                copies = (f"{name} ({number})" for number in count(2))
                columns[next(it for it in chain([name], copies) if it not in columns)] = column
        return columns

    def _details(self, record: Record) -> Iterator[tuple[str, str]]:
        texts = ((name, cell_text(record.cell(column))) for name, column in self._own_columns.items())
        return ((name, form.unspelled(text)) for name, text in texts if text != form.NONE)

    def _with_times(self, record: Record, index: int, job: Job) -> Job:
        stages = range(len(self._stages))
        cells = [record.cell(self._columns.get(stage, "")) for stage in stages]
        by_speed = [isinstance(cell, str) and fold(cell) in (form.BY_SPEED, form.BY_MACHINE_SPEED) for cell in cells]
        blank = all(cell is None and (index, at) not in self._machine_times for at, cell in enumerate(cells))
        if blank and (job.product or job.quantity) and any(stage.has_speeds for stage in self._stages):
            known = self._products.get(job.product or "")
            product = job.product if known is None else self._products.names[known]
            job = replace(job, product=product, family=job.family or self._shop.product_family(product))
            by_speed = [True] * len(cells)
        processing = tuple(
            self._derived(job, stage, cell_text(cells[stage]))
            if by_speed[stage] and (index, stage) not in self._machine_times
            else self._processing(record, index, stage)
            for stage in stages
        )
        if any(by_speed) and not any(processing):
            raise ProblemError(tr("The speeds give this job no time. Check its product and its quantity."))
        return replace(job, processing=processing)

    def _derived(self, job: Job, stage: int, mark: str) -> Processing:
        time, machines = derived_time(self._shop, job, stage), self._stages[stage].machines
        return (
            (time,) * len(machines) if time and isinstance(time, int) and fold(mark) == form.BY_MACHINE_SPEED else time
        )

    def _read_machine_times(self, machines: list[Directory]) -> dict[tuple[int, int], list[int]]:
        times: dict[tuple[int, int], list[int]] = {}
        for record in self._book.records(form.MACHINE_TIMES):
            job, stage = record.index("Job", self._orders), record.index("Stage", self._directory)
            if (
                job is not None
                and stage is not None
                and (machine := record.index("Machine", machines[stage])) is not None
            ):
                entry = times.setdefault((job, stage), [0] * len(machines[stage].names))
                if entry[machine]:
                    message = tr("'{name}' is listed twice.").format(name=machines[stage].names[machine])
                    self._book.findings.fault(record.place("Machine"), message)
                entry[machine] = record.duration("Time", needed=True) or 0
        return times

    def _read_families(self) -> dict[int | None, tuple[str | None, ...]]:
        records = list(self._book.records(form.FAMILIES))
        columns = self._book.stage_columns(form.FAMILIES, self._directory) if records else {}
        stages = range(len(self._stages))
        return {
            record.index("Job", self._orders): tuple(record.name(columns.get(stage, "")) for stage in stages)
            for record in records
        }

    def _processing(self, record: Record, job: int, stage: int) -> Processing:
        column = self._columns.get(stage, "")
        cell, by_machine = record.cell(column), self._machine_times.get((job, stage))
        marked = isinstance(cell, str) and fold(cell) == form.BY_MACHINE
        if by_machine is None and not marked:
            return record.duration(column) or 0
        if by_machine is None:
            self._book.findings.fault(record.place(column), tr("The sheet 'Times by machine' has no row for this."))
        elif cell is not None and not marked:
            message = tr("'{text}' is here, but the sheet 'Times by machine' has times too. Keep one of the two.")
            self._book.findings.fault(record.place(column), message.format(text=cell_text(cell)))
        return tuple(by_machine or ())

    def _family(self, record: Record, job: int, order: Job) -> str | tuple[str | None, ...] | None:
        """As the changeover tables spell it."""
        single, processing = order.family_at(0), order.processing
        families = list(self._families.get(job) or [single] * len(processing))
        typed = list(families)
        for stage, table in enumerate(self._tables):
            if table is None or processing[stage] == 0:
                continue
            if (family := families[stage]) is not None and (index := table.get(family)) is not None:
                families[stage] = table.names[index]
            else:
                message = tr("The setup table lacks family '{family}'.")
                if family is None:
                    message = tr("Setups are by family, and job '{job}' has none.")
                cause = message.format(family=family, job=self._orders.names[job])
                self._book.findings.fault(record.place("Family"), cause)
        respelled = set(families) - set(typed)
        if job in self._families or len(respelled) > 1 or (respelled and self._is_listed(single)):
            return tuple(families)
        return respelled.pop() if respelled else single

    def _is_listed(self, family: str | None) -> bool:
        return any(family in stage.families for stage in self._stages)
