"""Reads a list of machines or stages: names, counts, speeds, efficiencies, setup times, and what each may run."""

from decimal import Decimal

from ffsgui.files.tables.build.drafts import Rate, Shop, StageDraft
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.guess.clues import holds_yes_or_no
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.modifier_words import NOT_ALLOWED
from ffsgui.files.tables.headers.vocabulary import fold, header_words, pieces_per_time
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.mapping import Mapping
from ffsgui.files.tables.sheets.values import is_blank, label
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_MACHINES

_MAY_REPEAT = {Role.STAGE, Role.MACHINE, Role.ALLOWED, Role.IGNORE}  # a row for each product that a machine may run


def read_machines(mapping: Mapping, shop: Shop, times: Times, findings: Findings) -> None:
    """Without a stage column, a machine belongs to the only stage, or to the one that its name points to."""
    table, homeless = mapping.table, []
    stage_name, seen = "", set()
    for row in range(len(table.rows)):
        names = dict.fromkeys((Role.STAGE, Role.MACHINE, Role.STARTS_WITH), "")
        for column in mapping.columns(*names):
            with findings.blamed(table.place(row, column)):
                names[mapping.roles[column]] = label(table.rows[row][column])
        stage_name, machine = names[Role.STAGE] or stage_name, names[Role.MACHINE]
        with findings.blamed(table.place(row, mapping.column(Role.MACHINE) or 0)):
            stage = shop.stage(stage_name) if stage_name else _home(machine, shop, Role.COUNT in mapping.roles)
            if stage is None:
                homeless.append(machine)
                continue
            if Role.COUNT in mapping.roles and not stage_name:
                machine = ""  # the row is about a group of machines
            if machine and (stage, fold(machine)) in seen and set(mapping.roles) - _MAY_REPEAT:
                raise ProblemError(tr("Machine '{machine}' is listed twice.").format(machine=machine))
            seen.add((stage, fold(machine)))
            machine = machine and stage.add_machine(machine)
            if names[Role.STARTS_WITH]:
                stage.starts_with[machine] = names[Role.STARTS_WITH]
            for column in mapping.columns(Role.ALLOWED) if machine else ():
                _read_allowed(table, row, column, stage, machine)
            _read_amounts(mapping, row, stage, machine, times, findings)
    if homeless:
        message = tr("{sheet}: no stage is given for {machines}, so these rows were not used.")
        findings.note(message.format(sheet=table.sheet.place, machines=listed(homeless)))


def read_count(table: Table, row: int, column: int, times: Times) -> int:
    count = times.numbers.number(table, row, column)
    if not 1 <= count <= MAX_MACHINES or count != int(count):
        raise ProblemError(tr("A stage has from 1 to {limit} machines.").format(limit=MAX_MACHINES))
    return int(count)


def read_speed(table: Table, row: int, column: int, times: Times) -> Rate:
    if is_blank(table.rows[row][column]) or (speed := times.numbers.number(table, row, column)) <= 0:
        raise ProblemError(tr("A speed must be above 0."))
    return Rate(speed, Decimal(1), times.unit_at(table, row, column))


def _home(machine: str, shop: Shop, counted: bool) -> StageDraft | None:
    if not machine:
        return None
    if counted and (not shop.stages or fold(machine) in shop.stages):
        return shop.stage(machine)
    if len(shop.stages) > 1:
        return shop.stage_named_in(machine)
    return next(iter(shop.stages.values()), None) or shop.stage("1")


def _read_allowed(table: Table, row: int, column: int, stage: StageDraft, machine: str) -> None:
    """A list in the cell, or a tick under the product's name."""
    text, header = label(table.rows[row][column]), table.headers[column]
    if holds_yes_or_no(table, column) or not table.filled_columns[column]:
        stage.barred[machine] = f"{stage.barred.get(machine, '')}\n{'' if fold(text) in words.YES else header}"
    elif header_words(header) & NOT_ALLOWED:
        stage.barred[machine] = f"{stage.barred.get(machine, '')}\n{text}"
    elif not is_blank(text or None) and fold(text) not in words.EVERY:
        stage.allowed[machine] = f"{stage.allowed.get(machine, '')}\n{text}"


def _read_amounts(mapping: Mapping, row: int, stage: StageDraft, machine: str, times: Times, found: Findings) -> None:
    table, transfer = mapping.table, 0
    for column in mapping.columns(Role.COUNT, Role.SPEED, Role.PIECE_TIME, Role.SETUP, Role.EFFICIENCY, Role.TRANSFER):
        role = mapping.roles[column]
        with found.blamed(table.place(row, column)):
            if role is Role.SPEED:
                stage.speeds[machine] = read_speed(table, row, column, times)
            elif role is Role.PIECE_TIME:
                stage.speeds[machine] = _speed_from_time(table, row, column, times)
            elif role is Role.SETUP:
                stage.setups[machine] = times.duration(table, row, column) or 0
            elif role is Role.EFFICIENCY:
                stage.efficiency[machine] = times.efficiency(table, row, column)
            elif role is Role.TRANSFER:
                transfer += times.duration(table, row, column) or 0
                stage.transfer = max(stage.transfer, transfer)
            elif not is_blank(table.rows[row][column]):
                stage.count = max(stage.count, read_count(table, row, column, times))


def _speed_from_time(table: Table, row: int, column: int, times: Times) -> Rate:
    each, unit = (Decimal(), None) if is_blank(table.rows[row][column]) else times.amount(table, row, column)
    if each <= 0:
        raise ProblemError(tr("The processing time is missing."))
    return Rate(Decimal(pieces_per_time(table.headers[column]) or 1), each, unit)
