"""Reads the sheets Stages, Machines and Changeovers."""

from dataclasses import replace

import numpy as np

from ffsgui.files.tables.findings import Place
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.sheets.sheet import cell_text
from ffsgui.files.workbook import form
from ffsgui.files.workbook.records import Book, Directory, Record
from ffsgui.model.edits.rule_kinds import is_forbidden_mark
from ffsgui.model.edits.stages import check_own_machines
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.shop import FORBIDDEN, Machine, Overlap, Setup, Stage, with_shared_machines
from ffsgui.model.typed_text import parse_number


def stage_directory(names: list[str]) -> Directory:
    return Directory(names, tr("There is no stage '{name}'. The stages are: {names}."))


def machine_directory(stage: Stage) -> Directory:
    return Directory(stage.machine_names, tr("There is no machine '{name}'. The stage's machines are: {names}."))


def read_stages(book: Book) -> list[Stage]:
    """Without their changeovers and calendars."""
    records = [(record, name) for record in book.records(form.STAGES) if (name := record.name("Stage", needed=True))]
    check_size(stages=len(records))
    directory = stage_directory([name for _, name in records])
    machines: list[list[Machine]] = [[] for _ in records]
    for record in book.records(form.MACHINES):
        if (index := record.index("Stage", directory)) is not None and (machine := record.build(Machine)):
            machines[index].append(machine)
    stages: list[Stage] = []
    for (record, _), named in zip(records, machines, strict=True):
        with book.findings.blamed(record.place("Machines")):
            earlier = Directory([it.name for it in stages], tr("'{name}' is not an earlier stage."))
            owner = record.index("Uses the machines of", earlier, needed=False)
            shared = None if owner is None else earlier.names[owner]
            if stage := record.build(Stage, machines=_machines(record, named), machines_of=shared):
                if named:
                    check_own_machines(stage)
                stages.append(replace(stage, overlap=_overlap(record)))
    return list(with_shared_machines(tuple(stages)))


def _overlap(record: Record) -> Overlap | None:
    def percentage(column: int) -> float:
        return float(parse_number(cell_text(record.cell(column)).rstrip(" %"), ".") / 100)

    in_percent = cell_text(record.cell(form.SHARE_AHEAD)).endswith("%")
    share = record.read(form.SHARE_AHEAD, percentage) if in_percent else record.number(form.SHARE_AHEAD)
    quantity = record.number(form.QUANTITY_AHEAD)
    with record.book.findings.blamed(record.place(form.QUANTITY_AHEAD if share is None else form.SHARE_AHEAD)):
        return None if share is None and quantity is None else Overlap(share=share, quantity=quantity)
    return None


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
    setups: dict[tuple[int | None, int | None], Setup] = {}
    for table in book.changeovers:
        with book.findings.blamed(Place(table.sheet)):
            stage, _ = owner = _owner_of(table, stages)
            if owner in setups:
                raise ProblemError(tr("Another sheet gives the setups of the same stage."))
            if stage is not None:
                check_own_machines(stages[stage])
            if stage is not None or len(table.headers) > 1 or len(table.rows) > 1:
                setups[owner] = _setup(book, table, orders)
    result = list(stages)
    for index, plain in enumerate(stages):
        machines = tuple(replace(it, setup=setups.get((index, at))) for at, it in enumerate(plain.machines))
        setup = setups.get((index, None)) or setups.get((None, None))
        with book.findings.blamed(None):
            result[index] = plain if plain.machines_of else replace(plain, setup=setup, machines=machines)
    return list(with_shared_machines(tuple(result)))


def _owner_of(table: Table, stages: list[Stage]) -> tuple[int | None, int | None]:
    """The stage and the machine that the title names."""
    directory, named = stage_directory([stage.name for stage in stages]), table.title.partition(":")[2].strip()
    if fold(table.title).startswith(fold(form.STAGE_TITLE)):
        return directory.index(form.unspelled(named)), None
    if fold(table.title).startswith(fold(form.MACHINE_TITLE)):
        if len(names := form.unspelled_list(named)) != 2:
            raise ProblemError(tr("After 'Machine:', write the stage, a comma and the machine."))
        stage = directory.index(names[0])
        return stage, machine_directory(stages[stage]).index(names[1])
    if table.title and fold(table.title) != fold(form.EVERY_STAGE):
        raise ProblemError(tr("Above the table, write 'Every stage' or 'Stage:' and a stage's name."))
    return None, None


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
    if isinstance(cell := record.cell(column), str) and is_forbidden_mark(cell):
        return FORBIDDEN
    time = record.duration(column)
    if time is None and needed and faults == len(record.book.findings.faults):
        record.book.findings.fault(record.place(column), tr("The setup time is missing. Write 0 if there is none."))
    return time or 0
