"""Reads changeovers from a matrix, or from rows of from, to and time."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ffsgui.files.tables.build.drafts import Names, Shop, StageDraft
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, Place, listed
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.mapping import ALL_STAGES, Kind, Mapping, stage_name
from ffsgui.files.tables.sheets.sheet import OnProgress
from ffsgui.files.tables.sheets.values import label
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

ANY = "*"  # stands for whatever ran before


@dataclass
class Changeovers:
    """Times by folded names, `None` where the cell is empty. `cells` has the row and column of those."""

    table: Table
    names: Names = field(default_factory=Names)
    times: dict[tuple[str, str], int | None] = field(default_factory=dict)
    cells: dict[tuple[str, str], tuple[int, int]] = field(default_factory=dict)

    def time(self, before: str, after: str) -> int | None:
        time = self.times.get((before, after))
        return self.times.get((ANY, after)) if time is None and before != after else time

    def place(self, pair: tuple[str, str]) -> Place:
        return self.table.place(*self.cells[pair]) if pair in self.cells else Place(self.table.sheet)


class Home(NamedTuple):
    """Where changeovers apply. No stage is every stage that has none of its own, and so it is with machines."""

    stage: StageDraft | None = None
    machine: str = ""


class ChangeoverReader:
    def __init__(self, shop: Shop, orders: list[str], times: Times, findings: Findings) -> None:
        self._shop, self._orders, self._times, self._findings = shop, orders, times, findings
        self.found: dict[Home, Changeovers] = {}

    def sheet_homes(self, mappings: list[Mapping]) -> list[Home]:
        """Where each sheet applies: as chosen, as its name or title says, or, with a sheet per stage, in order."""
        stages = [stage for stage in self._shop.stages.values() if not stage.shares]
        homes = []
        for mapping in mappings:
            table = mapping.table
            texts = [table.sheet.name, table.title, table.headers[0] if mapping.kind is Kind.MATRIX else ""]
            named = next(filter(any, map(self._named_in, texts)), Home())
            homes.append(named if mapping.stage is None else Home(self._shop.stages.get(fold(mapping.stage))))
        if (
            len(mappings) == len(stages) > 1
            and not any(map(any, homes))
            and all(it.stage != ALL_STAGES for it in mappings)
        ):
            return list(map(Home, stages))
        return homes

    def read(self, mapping: Mapping, home: Home, on_progress: OnProgress) -> None:
        table = mapping.table
        columns = self._time_columns(mapping, home)
        for row, own, before, after in self._rows(mapping):
            on_progress(row / len(table.rows))
            for column, (of_column, heading) in columns.items():
                try:
                    self._add(self._of(own if own.stage else of_column, table), row, column, before, after or heading)
                except ProblemError as error:
                    self._findings.fault(table.place(row, column), str(error))

    def _named_in(self, text: str) -> Home:
        return Home(*self._shop.machine_named_in(text) or (self._shop.stage_named_in(text), ""))

    def _time_columns(self, mapping: Mapping, home: Home) -> dict[int, tuple[Home, str]]:
        """Each column's home and, in a matrix, what it changes over to."""
        columns, headers = mapping.columns(Role.SETUP), mapping.table.headers
        if mapping.kind is Kind.MATRIX:
            unnamed = iter(self._orders)
            return {column: (home, headers[column] or next(unnamed, "?")) for column in columns}
        homes = {column: self._named_in(headers[column]) for column in columns}
        return {column: (homes[column] if homes[column].stage else home, "") for column in columns}

    def _rows(self, mapping: Mapping) -> Iterator[tuple[int, Home, str, str]]:
        table = mapping.table
        headings = [table.headers[column] for column in mapping.columns(Role.SETUP)]
        by_position = (headings if any(headings) else self._orders) if mapping.kind is Kind.MATRIX else []
        places = [it for it in mapping.columns(Role.MACHINE) if len(set(table.labels(it))) > 1]
        named, home = [*mapping.columns(Role.STAGE), *places, *mapping.columns(Role.FROM, Role.TO)], Home()
        for row, cells in enumerate(table.rows):
            names = {Role.FROM: by_position[row] if row < len(by_position) else ANY, Role.TO: ""}
            for column in named:
                try:
                    names[role := mapping.roles[column]] = name = label(cells[column])
                    if role in (Role.STAGE, Role.MACHINE) and name:
                        home = self._home(name, home.stage if role is Role.MACHINE and Role.STAGE in names else None)
                    elif role is Role.TO and not name:
                        raise ProblemError(tr("The row does not say what the setup leads to."))
                except ProblemError as error:
                    self._findings.fault(table.place(row, column), str(error))
                    break
            else:
                yield row, home, names[Role.FROM], names[Role.TO]

    def _home(self, name: str, within: StageDraft | None) -> Home:
        shop = self._shop
        if fold(name) in words.EVERY:
            return Home(within)
        if not within and (stage := shop.stages.get(fold(stage_name(name)))):
            return Home(stage)
        if (stage := within or shop.stage_with(name)) and fold(name) in stage.machines:
            return Home(stage, stage.machines[fold(name)] if len(stage.machines) > 1 else "")
        if (stage := within or shop.stage_named_in(name)) is None:
            names = listed([stage.name for stage in shop.stages.values()])
            raise ProblemError(
                tr("There is no stage '{name}'. The stages are: {stages}.").format(name=name, stages=names)
            )
        return Home(stage, name if stage.machines and (within or fold(name) != fold(stage.name)) else "")

    def _of(self, home: Home, table: Table) -> Changeovers:
        changeovers = self.found.get(home) or self.found.setdefault(home, Changeovers(table))
        if changeovers.table is not table:
            message = tr("'{other}' gives setups for the same stage. Put each stage's name in its sheet's name.")
            self._findings.fault(Place(table.sheet), message.format(other=changeovers.table.sheet.name))
            changeovers = self.found[home] = Changeovers(table)
        return changeovers

    def _add(self, changeovers: Changeovers, row: int, column: int, before: str, after: str) -> None:
        pair = ANY if fold(before) in words.EVERY else fold(before), fold(after)
        if pair[0] != ANY:
            changeovers.names.setdefault(pair[0], before)
        changeovers.names.setdefault(pair[1], after)
        earlier = changeovers.times.get(pair)
        changeovers.times[pair] = 0  # so that a cell with a fault is not also reported as missing
        if pair[0] == pair[1] and changeovers.table.rows[row][column] in ("x", "X", "∞", "inf", "Inf", "M", "*"):
            return
        changeovers.times[pair] = time = self._times.duration(changeovers.table, row, column)
        if time is None:
            changeovers.cells[pair] = row, column
        if earlier is not None and earlier != time:
            message = tr("The setup from '{before}' to '{after}' is given twice, with different times.")
            raise ProblemError(message.format(before=before, after=after))
