"""Reads how long an order takes at a stage, and on which machines."""

import re
from decimal import Decimal
from typing import NamedTuple

from ffsgui.files.tables.build.drafts import Order, Rate, StageDraft, Work
from ffsgui.files.tables.build.machines import read_speed
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.modifier_words import asks_if_per_piece, is_fixed, names_a_basis
from ffsgui.files.tables.headers.vocabulary import fold, pieces_per_time
from ffsgui.files.tables.mapping import TIME_MODIFIERS, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.sheets.sheet import Cell
from ffsgui.files.tables.sheets.values import is_blank, label
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.speeds import says_no

_ANY_TIME = 1


class Source(NamedTuple):
    """The columns that describe the work at a stage. `own_machine` is set where the times are one machine's."""

    stage: StageDraft
    time: int | None
    machine: int | None
    setup: int | None
    own_machine: str = ""
    transfers: tuple[int, ...] = ()


class WorkReader:
    def __init__(self, mapping: Mapping, times: Times, findings: Findings, updating: bool) -> None:
        self._updating, self._is_routing = updating, mapping.is_routing
        self._mapping, self._table = mapping, mapping.table
        self._times, self._findings = times, findings
        self._needs_every_time = mapping.kind is Kind.OPERATIONS or len(mapping.columns(*WORK_ROLES)) == 1
        self._rates: dict[tuple[int, int], Rate] = {}  # a product's cell serves all its orders
        self._modifiers = {mapping.roles[column]: column for column in mapping.columns(*TIME_MODIFIERS)}
        self._is_flagged = any(map(mapping.holds_flags, self._modifiers.values()))
        others = mapping.columns(Role.PIECE_TIME, Role.SPEED, Role.MACHINE, Role.SETUP, Role.TRANSFER, *TIME_MODIFIERS)
        self._has_only_times = not others and not self._is_routing
        self._machine_lists: dict[tuple[StageDraft, Cell], list[str]] = {}
        self._column = 0  # being read, for a fault's place

    def read(self, order: Order, row: int, source: Source) -> None:
        try:
            self._read(order, row, source)
        except ProblemError as error:
            order.work.setdefault(source.stage, Work())  # so that its setups are checked too
            self._findings.fault(self._table.place(row, self._column), str(error))

    def _read(self, order: Order, row: int, source: Source) -> None:
        stage = source.stage
        if self._has_only_times and source.time is not None and stage not in order.work and not source.own_machine:
            self._column = source.time
            if time := self._times.duration(self._table, row, source.time):  # the usual cell, read quickly
                order.work[stage] = Work(time, None, stage.setups)
                return
        if stage.visited_if and says_no(order.details, stage.visited_if) and (source.time is None or self._is_routing):
            return
        machines = [source.own_machine] if source.own_machine else self._machines(row, source)
        if source.time is not None:
            time, rate = self._time(order, row, source.time)
            by_machine = dict.fromkeys(machines, time)
            if stage.efficiency:
                by_machine = {name: stage.slowed(time, name) for name in machines}
        else:
            rate = None
            time, by_machine = self._time_by_speed(order, row, stage, machines)
        if not time:
            return
        work = order.work.get(stage)
        if work is None or not work.time:  # without a time it stands in for a faulty cell
            work = order.work[stage] = Work(time, by_machine or None, stage.setups)
        elif work.by_machine and by_machine and not work.by_machine.keys() & by_machine.keys():
            work.by_machine |= by_machine
        else:
            message = tr("Job '{job}' is listed twice for stage '{stage}'.")
            raise ProblemError(message.format(job=order.id, stage=stage.name))
        if rate:
            work.rates |= dict.fromkeys(machines or [""], rate)
        if source.setup is not None:
            self._column = source.setup
            if (setup := self._times.duration(self._table, row, source.setup)) is None:
                raise ProblemError(tr("The setup time is missing. Write 0 if there is none."))
            own = {} if work.setups is stage.setups else work.setups
            work.setups = own | dict.fromkeys(machines or [""], setup)
        if source.transfers:
            order.places.setdefault(Role.TRANSFER, self._table.place(row, source.transfers[0]))
            work.transfer = max(work.transfer, sum(self._duration(row, column) for column in source.transfers))

    def _duration(self, row: int, column: int) -> int:
        self._column = column
        return self._times.duration(self._table, row, column) or 0

    def _machines(self, row: int, source: Source) -> list[str]:
        if source.machine is None:
            return []
        self._column = source.machine
        key = source.stage, self._table.rows[row][source.machine]
        if key not in self._machine_lists:
            text = label(key[1])
            names = [text] if fold(text) in source.stage.machines else re.split(r"\s*[,;|]\s*", text)
            is_any = is_blank(text) or fold(text) in words.EVERY
            self._machine_lists[key] = [] if is_any else [source.stage.add_machine(name) for name in names if name]
        return self._machine_lists[key]

    def _time(self, order: Order, row: int, column: int) -> tuple[int, Rate | None]:
        """The time and, where it may hold for other orders too, the rate that gave it."""
        fixed = self._fixed_part(row) if self._modifiers else None
        self._column = column
        is_as_written = self._mapping.roles[column] is Role.TIME and not self._is_routing and not self._modifiers
        if is_as_written and (ticks := self._times.duration(self._table, row, column)) is not None:
            return ticks, None
        if is_blank(self._table.rows[row][column]) and not fixed:
            if self._needs_every_time:
                raise ProblemError(tr("The processing time is missing."))
            return 0, None
        rate = self._rates.get((row, column)) or self._rates.setdefault((row, column), self._rate(row, column))
        time = rate.time if rate.quantity is None else rate.time_for(self._quantity(order, row))
        if not fixed:
            return self._times.ticks(time, rate.unit), rate
        if rate.time and self._is_routing:
            self._findings.note(
                tr("The shop stores speeds but no time per job. So add the sheet of products to each new list.")
            )
        return self._times.ticks(time, rate.unit) + self._times.ticks(
            fixed.time, fixed.unit
        ), rate if rate.time else fixed

    def _rate(self, row: int, column: int) -> Rate:
        role, table = self._mapping.roles[column], self._table
        if is_blank(table.rows[row][column]):
            return Rate(None, Decimal(), None)
        if role is Role.SPEED:
            return read_speed(table, row, column, self._times).at(self._efficiency(row))
        self._times.duration(table, row, column)  # refuses a negative one
        each, unit = self._times.amount(table, row, column)
        has_base = Role.BASE_QUANTITY in self._modifiers and self._times.has_quantities
        is_whole = (role is Role.TIME and not has_base) or self._is_fixed(row)
        return Rate(None if is_whole else self._pieces(row, column), each, unit).at(self._efficiency(row))

    def _is_fixed(self, row: int) -> bool:
        if not self._is_flagged:
            return False
        column = self._modifiers[Role.FIXED_TIME]
        text = self._table.names(column)[row]
        is_turned = asks_if_per_piece(self._table.headers[column]) and not names_a_basis(text) and text != "variable"
        return bool(is_fixed(text)) != is_turned

    def _pieces(self, row: int, column: int) -> Decimal:
        """How many the row's time is for."""
        table = self._table
        stated = next(filter(None, map(pieces_per_time, (table.headers[column], table.title, table.corner))), 1)
        if (cavities := self._modifier(Role.CAVITIES, row)) is not None and cavities < 1:
            raise ProblemError(tr("A cycle makes at least one piece."))
        if (base := self._modifier(Role.BASE_QUANTITY, row)) is not None and base <= 0:
            raise ProblemError(tr("A base quantity must be above 0."))
        return (base or Decimal(stated)) * (cavities or 1)

    def _modifier(self, role: Role, row: int) -> Decimal | None:
        column = self._modifiers.get(role)
        if column is None or is_blank(self._table.rows[row][column]):
            return None
        self._column = column
        return self._times.numbers.number(self._table, row, column)

    def _efficiency(self, row: int) -> Decimal:
        if Role.EFFICIENCY not in self._modifiers:
            return Decimal(1)
        self._column = self._modifiers[Role.EFFICIENCY]
        return self._times.efficiency(self._table, row, self._column)

    def _fixed_part(self, row: int) -> Rate | None:
        """What the job takes besides its pieces."""
        column = self._modifiers.get(Role.FIXED_TIME)
        if column is None or self._is_flagged or not self._duration(row, column):
            return None
        return Rate(None, *self._times.amount(self._table, row, column))

    def _time_by_speed(self, order: Order, row: int, stage: StageDraft, only: list[str]) -> tuple[int, dict[str, int]]:
        if self._updating and not stage.speeds:  # the open problem has the time, and the list only says where
            return _ANY_TIME, dict.fromkeys(only, _ANY_TIME)
        if lacking := next((name for name in only if name not in stage.speeds and "" not in stage.speeds), None):
            raise ProblemError(tr("Machine '{machine}' has no speed.").format(machine=lacking))
        if not stage.speeds:
            raise ProblemError(tr("Stage '{stage}' has no speed.").format(stage=stage.name))
        quantity = self._quantity(order, row)
        speeds = {name: stage.speeds.get(name) or stage.speeds[""] for name in only or stage.speeds}
        speeds = {name: rate.at(stage.efficiency_of(name)) if name else rate for name, rate in speeds.items()}
        times = {name: self._times.ticks(rate.time_for(quantity), rate.unit) for name, rate in speeds.items()}
        return max(times.values()), {} if "" in times else times

    def _quantity(self, order: Order, row: int) -> Decimal:
        column = self._mapping.column(Role.QUANTITY)
        if column is not None:
            self._column = column
            if not is_blank(self._table.rows[row][column]):
                read = self._times.numbers.number if self._times.doubts_quantities else self._times.numbers.count
                return abs(read(self._table, row, column))
        if isinstance(quantity := order.facts.get(Role.QUANTITY), Decimal):
            return quantity
        if Role.QUANTITY not in order.facts:  # or its cell has a fault already
            place = order.place_of(Role.QUANTITY) if column is None else self._table.place(row, column)
            self._findings.fault(place, tr("The quantity is missing."))
        return Decimal(1)
