"""Gives each stage, and each machine that differs, its setups: from a sheet, or from the jobs' own times."""

from collections.abc import Sequence

from ffsgui.files.tables.build.changeover_sheets import ChangeoverReader, Changeovers, Home
from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.build.setups import Visit, setup_from_table, setups_from_orders
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.findings import Findings, Place
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.mapping import ALL_STAGES, Mapping
from ffsgui.files.tables.sheets.sheet import OnProgress, Sheet, part_of
from ffsgui.model.language import tr
from ffsgui.model.shop import Setup


class StageSetups:
    """In an update, `lacking` gathers by stage the jobs or families that a sheet of setups does not have."""

    def __init__(self, orders: list[Order], shop: Shop, findings: Findings, updating: bool) -> None:
        self._orders, self._shop, self._findings, self._updating = orders, shop, findings, updating
        self._found: dict[Home, Changeovers] = {}
        self.sheet_stages: dict[Sheet, str] = {}
        self.lacking: dict[str, set[str]] = {}

    def read_sheets(self, sheets: Sequence[Mapping], times: Times, on_progress: OnProgress) -> None:
        reader = ChangeoverReader(self._shop, [order.id for order in self._orders], times, self._findings)
        for index, (mapping, home) in enumerate(zip(sheets, reader.sheet_homes(list(sheets)), strict=True)):
            self.sheet_stages[mapping.table.sheet] = home.stage.name if home.stage else ALL_STAGES
            reader.read(mapping, home, part_of(on_progress, index / len(sheets), 1 / len(sheets)))
        for (stage, machine), table in reader.found.items():
            self._found.setdefault(Home(stage and (stage.shares or stage), machine), table)
            message = tr("The setups of '{sheet}' apply to stage '{stage}'.")
            if machine:
                message = tr("The setups of '{sheet}' apply to machine '{machine}'.")
            elif stage is None:
                message = tr("The setups of '{sheet}' apply to every stage.")
            if machine or len(self._shop.stages) > 1:
                self._findings.note(
                    message.format(sheet=table.table.sheet.name, stage=stage and stage.name, machine=machine)
                )

    def of(self, stage: StageDraft, machines: list[str]) -> dict[str, Setup]:
        """By machine, where "" is the stage. They hold for the stages that share its machines too."""
        pool = self._shop.pool(stage)
        works = (order.work[at] for order in self._orders for at in pool if at in order.work)
        has_own_times = any(any(work.setups.values()) for work in works if work.setups)
        if not has_own_times and not self._found:
            return {}
        visits = [Visit(it, it.work[at], it.family_at(at)) for it in self._orders for at in pool if at in it.work]
        tables = {name: table for name in machines if (table := self._found.get(Home(stage, name)))}
        if general := self._found.get(Home(stage)) or self._found.get(Home()):
            tables[""] = general
        elif tables and (bare := next((name for name in machines if name not in tables), None)):
            message = tr(
                "There are setups for other machines of '{stage}', but none for '{machine}'. Write 0 if there is none."
            )
            self._findings.fault(
                Place(next(iter(tables.values())).table.sheet), message.format(stage=stage.name, machine=bare)
            )
        if not tables:
            return setups_from_orders(visits, machines, self._findings) if has_own_times else {}
        if has_own_times:
            self._findings.note(tr("The jobs' own setup times were not used, as there is a table."))
        setups = {name: self._from_table(table, stage, name, visits) for name, table in tables.items()}
        return {name: setup for name, setup in setups.items() if setup}

    def _from_table(self, table: Changeovers, stage: StageDraft, machine: str, visits: list[Visit]) -> Setup | None:
        if machine:
            visits = [it for it in visits if machine in (it.work.by_machine or [machine])]
            visits = [it for it in visits if it.family not in stage.excludes.get(machine, ())]
        first = {fold(family) for name, family in stage.starts_with.items() if machine in ("", name)}
        lacking = self.lacking.setdefault(stage.name, set()) if self._updating else None
        return setup_from_table(table, visits, self._orders, first, self._shop, self._findings, lacking)
