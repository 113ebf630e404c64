"""Reads the sheets Orders, Times by machine and Families by stage."""

from ffsgui.files.tables.findings import Place, listed
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.sheets.sheet import OnProgress, cell_text
from ffsgui.files.workbook import form
from ffsgui.files.workbook.records import Book, Directory, Record
from ffsgui.files.workbook.shop import stage_directory
from ffsgui.model.job import Job, Processing
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.shop import Stage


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
    def __init__(self, book: Book, stages: list[Stage], orders: Directory, machines: list[Directory]) -> None:
        self._book, self._stages, self._orders = book, stages, orders
        self._directory = stage_directory([stage.name for stage in stages])
        self._tables = [Directory(stage.families, "") if stage.by_family else None for stage in stages]
        self._columns = self._stage_columns(form.ORDERS)
        self._machine_times = self._read_machine_times(machines)
        self._families = self._read_families()

    def read(self, records: dict[str, Record], on_progress: OnProgress) -> list[Job]:
        jobs = []
        for index, (name, record) in enumerate(records.items()):
            on_progress(index / len(records))
            processing = tuple(self._processing(record, index, stage) for stage in range(len(self._stages)))
            due, release = record.moment("Due", deadline=True), max(0, record.moment("Release") or 0)
            weight, family = record.number("Weight"), self._family(record, index, processing)
            with self._book.findings.blamed(record.place("Weight")):
                jobs.append(
                    Job(
                        name,
                        processing,
                        due=due,
                        weight=1 if weight is None else weight,
                        release=release,
                        family=family,
                    )
                )
        return jobs

    def _stage_columns(self, sheet: str) -> dict[int, int]:
        table, own = self._book.tables[sheet], set(self._book.columns(sheet).values())
        columns, ignored = {}, []
        for column, header in enumerate(table.headers):
            stage = self._directory.get(form.unspelled(header))
            if column not in own and stage is not None and stage not in columns:
                columns[stage] = column
            elif column not in own and header:
                ignored.append(header)
        if ignored:
            message = tr("Ignored columns of '{sheet}': {columns}.")
            self._book.findings.note(message.format(sheet=table.sheet.name, columns=listed(ignored, 100)))
        for index, name in enumerate(self._directory.names):
            if index not in columns:
                message = tr("Stage '{stage}' has no column here. Use the same names as on the sheet Stages.")
                self._book.findings.fault(Place(table.sheet), message.format(stage=name))
        return columns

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
        columns = self._stage_columns(form.FAMILIES) if records else {}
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
            message = tr("'{text}' stands here, but the sheet 'Times by machine' has times too. Keep one of the two.")
            self._book.findings.fault(record.place(column), message.format(text=cell_text(cell)))
        return tuple(by_machine or ())

    def _family(
        self, record: Record, job: int, processing: tuple[Processing, ...]
    ) -> str | tuple[str | None, ...] | None:
        """As the changeover tables spell it."""
        single = record.name("Family")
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
