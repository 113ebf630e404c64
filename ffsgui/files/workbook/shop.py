"""Reads the sheets Stages, Machines and Changeovers."""

from dataclasses import replace

import numpy as np

from ffsgui.files.tables.findings import Place
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.sheets.sheet import cell_text
from ffsgui.files.workbook import form
from ffsgui.files.workbook.records import Book, Directory, Record
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.shop import Machine, Setup, Stage


def stage_directory(names: list[str]) -> Directory:
    return Directory(names, tr("There is no stage '{name}'. The stages are: {names}."))


def read_stages(book: Book) -> list[Stage]:
    """Without their changeovers and calendars."""
    records = [(record, name) for record in book.records(form.STAGES) if (name := record.name("Stage", needed=True))]
    check_size(stages=len(records))
    directory = stage_directory([name for _, name in records])
    machines: list[list[Machine]] = [[] for _ in records]
    for record in book.records(form.MACHINES):
        if (index := record.index("Stage", directory)) is not None and (machine := record.build(Machine)):
            machines[index].append(machine)
    stages = []
    for (record, _), named in zip(records, machines, strict=True):
        with book.findings.blamed(record.place("Machines")):
            if stage := record.build(Stage, machines=_machines(record, named)):
                stages.append(stage)
    return stages


def _machines(record: Record, named: list[Machine]) -> tuple[Machine, ...]:
    count = record.number("Machines")
    count = max(1, len(named)) if count is None else count
    if not isinstance(count, int) or count < max(1, len(named)):
        message = tr("The number of machines must be a whole number of at least {count}.")
        raise ProblemError(message.format(count=max(1, len(named))))
    check_size(machines=count)
    return (*named, *[Machine()] * (count - len(named)))


def with_changeovers(book: Book, stages: list[Stage], orders: Directory) -> list[Stage]:
    """A sheet for one stage wins over the one for every stage."""
    directory = stage_directory([stage.name for stage in stages])
    setups: dict[int | None, Setup] = {}
    for table in book.changeovers:
        with book.findings.blamed(Place(table.sheet)):
            stage = _stage_of(table, directory)
            if stage in setups:
                raise ProblemError(tr("Another sheet gives the setups of the same stage."))
            if stage is not None or len(table.headers) > 1 or len(table.rows) > 1:
                setups[stage] = _setup(book, table, orders)
    result = list(stages)
    for index, plain in enumerate(stages):
        if setup := setups.get(index) or setups.get(None):
            with book.findings.blamed(None):
                result[index] = replace(plain, setup=setup)
    return result


def _stage_of(table: Table, stages: Directory) -> int | None:
    if fold(table.title).startswith(fold(form.STAGE_TITLE)):
        return stages.index(form.unspelled(table.title.partition(":")[2].strip()))
    if table.title and fold(table.title) != fold(form.EVERY_STAGE):
        raise ProblemError(tr("Above the table, write 'Every stage' or 'Stage:' and a stage's name."))
    return None


def _setup(book: Book, table: Table, orders: Directory) -> Setup:
    corner = next(at for at, it in enumerate(table.headers) if fold(it).startswith("from "))
    across = {at: form.unspelled(it) for at, it in enumerate(table.headers) if at > corner and it}
    by_family = fold(table.headers[corner]) == fold(form.FROM_FAMILY)
    names = Directory(list(across.values()), tr("'{name}' has a row but no column.")) if by_family else orders
    check_size(setup_entries=len(names.names) ** 2)
    # The rows and columns of orders that were deleted do no harm.
    columns = {index: at for at, name in across.items() if (index := names.get(name)) is not None}
    times = np.zeros((len(names.names) + 1, len(names.names)), np.int64)
    rows: set[int] = set()
    for record in (Record(book, table, row, {}) for row in range(len(table.rows))):
        if fold(cell_text(record.cell(corner))) == form.FIRST_JOB:
            row: int | None = -1
        else:
            row = record.index(corner, names) if by_family else names.get(record.name(corner) or "")
        if row in rows:
            book.findings.fault(record.place(corner), tr("'{name}' is listed twice.").format(name=record.name(corner)))
        elif row is not None:
            rows.add(row)
            for column, at in columns.items():
                times[row, column] = _changeover(record, at, needed=row not in (-1, column))
    for index, name in enumerate(names.names):
        if index not in rows or index not in columns:
            book.findings.fault(Place(table.sheet), tr("'{name}' needs a row and a column.").format(name=name))
    return Setup(times[:-1].copy(), times[-1].copy(), tuple(names.names) if by_family else None)


def _changeover(record: Record, column: int, needed: bool) -> int:
    faults = len(record.book.findings.faults)
    time = record.duration(column)
    if time is None and needed and faults == len(record.book.findings.faults):
        record.book.findings.fault(record.place(column), tr("The setup time is missing. Write 0 if there is none."))
    return time or 0
