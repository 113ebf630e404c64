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
from ffsgui.files.tables.headers.vocabulary import fold, pieces_per_time
from ffsgui.files.tables.mapping import WORK_ROLES, Kind, Mapping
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


class WorkReader:
    def __init__(self, mapping: Mapping, times: Times, findings: Findings, updating: bool) -> None:
        self._updating, self._is_routing = updating, mapping.is_routing
        self._mapping, self._table = mapping, mapping.table
        self._times, self._findings = times, findings
        self._needs_every_time = mapping.kind is Kind.OPERATIONS or len(mapping.columns(*WORK_ROLES)) == 1
        self._rates: dict[tuple[int, int], Rate] = {}  # a product's cell serves all its orders
        self._column = 0  # being read, for a fault's place

    def read(self, order: Order, row: int, source: Source) -> None:
        try:
            self._read(order, row, source)
        except ProblemError as error:
            order.work.setdefault(source.stage, Work())  # so that its setups are checked too
            self._findings.fault(self._table.place(row, self._column), str(error))

    def _read(self, order: Order, row: int, source: Source) -> None:
        stage = source.stage
        if says_no(order.details, stage.visited_if) and (source.time is None or self._is_routing):
            return
        machines = [source.own_machine] if source.own_machine else self._machines(row, source)
        if source.time is not None:
            time, rate = self._time(order, row, source.time)
            by_machine = dict.fromkeys(machines, time)
        else:
            rate = None
            time, by_machine = self._time_by_speed(order, row, stage, machines)
        if not time:
            return
        work = order.work.get(stage)
        if work is None or not work.time:  # without a time it stands in for a faulty cell
            work = order.work[stage] = Work(time, by_machine or None, stage.setup)
        elif work.by_machine and by_machine and not work.by_machine.keys() & by_machine.keys():
            work.by_machine |= by_machine
        else:
            message = tr("Job '{job}' is listed twice for stage '{stage}'.")
            raise ProblemError(message.format(job=order.id, stage=stage.name))
        if rate:
            work.rates |= dict.fromkeys(machines or [""], rate)
        if source.setup is not None:
            self._column = source.setup
            work.setup = self._times.duration(self._table, row, source.setup)
            if work.setup is None:
                raise ProblemError(tr("The setup time is missing. Write 0 if there is none."))

    def _machines(self, row: int, source: Source) -> list[str]:
        if source.machine is None:
            return []
        self._column = source.machine
        text = label(self._table.rows[row][source.machine])
        if is_blank(text) or fold(text) in words.EVERY:
            return []
        names = [text] if fold(text) in source.stage.machines else re.split(r"\s*[,;|]\s*", text)
        return [source.stage.add_machine(name) for name in names if name]

    def _time(self, order: Order, row: int, column: int) -> tuple[int, Rate | None]:
        """The time and, where it may hold for other orders too, the rate that gave it."""
        self._column = column
        if is_blank(self._table.rows[row][column]):
            if self._needs_every_time:
                raise ProblemError(tr("The processing time is missing."))
            return 0, None
        if self._mapping.roles[column] is Role.TIME and not self._is_routing:
            return self._times.duration(self._table, row, column) or 0, None
        rate = self._rates.get((row, column)) or self._rates.setdefault((row, column), self._rate(row, column))
        time = rate.time if rate.quantity is None else rate.time_for(self._quantity(order, row))
        return self._times.ticks(time, rate.unit), rate

    def _rate(self, row: int, column: int) -> Rate:
        role, table = self._mapping.roles[column], self._table
        if role is Role.SPEED:
            return read_speed(table, row, column, self._times)
        self._times.duration(table, row, column)  # refuses a negative one
        each, unit = self._times.amount(table, row, column)
        if role is Role.TIME:
            return Rate(None, each, unit)
        pieces = pieces_per_time(table.headers[column]) or pieces_per_time(table.title) or 1
        return Rate(pieces * self._cavities(row), each, unit)

    def _cavities(self, row: int) -> Decimal:
        column = self._mapping.column(Role.CAVITIES)
        if column is None or is_blank(self._table.rows[row][column]):
            return Decimal(1)
        self._column = column
        if (count := self._times.numbers.number(self._table, row, column)) < 1:
            raise ProblemError(tr("A cycle makes at least one piece."))
        return count

    def _time_by_speed(self, order: Order, row: int, stage: StageDraft, only: list[str]) -> tuple[int, dict[str, int]]:
        if self._updating and not stage.speeds:  # the open problem has the time, and the list only says where
            return _ANY_TIME, dict.fromkeys(only, _ANY_TIME)
        if lacking := next((name for name in only if name not in stage.speeds and "" not in stage.speeds), None):
            raise ProblemError(tr("Machine '{machine}' has no speed.").format(machine=lacking))
        if not stage.speeds:
            raise ProblemError(tr("Stage '{stage}' has no speed.").format(stage=stage.name))
        quantity = self._quantity(order, row)
        speeds = {name: stage.speeds.get(name) or stage.speeds[""] for name in only or stage.speeds}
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
