"""Finds the stage and the machine that a row of progress names."""

from functools import cached_property

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.guess.progress import stage_in_header
from ffsgui.files.tables.headers.stage_names import stage_among
from ffsgui.files.tables.headers.vocabulary import fold, plain_words
from ffsgui.files.tables.mapping import Kind, Mapping, stage_name
from ffsgui.files.tables.sheets.values import is_blank, label
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem


class PlaceFinder:
    def __init__(self, problem: Problem, findings: Findings) -> None:
        self._problem, self._findings = problem, findings
        self._stages = {fold(stage.name): index for index, stage in enumerate(problem.stages)}

    def in_header(self, header: str) -> int | None:
        return self._stages.get(fold(stage_in_header(header, self._problem) or ""))

    def in_row(self, mapping: Mapping, row: int, job: Job) -> tuple[int | None, int | None] | None:
        """The stage and the machine, or `None` after a fault. In a list of orders, a machine is only a plan."""
        table, stage, machine = mapping.table, None, None
        is_progress = mapping.kind is Kind.PROGRESS
        for column in (*mapping.columns(Role.STAGE), *(mapping.columns(Role.MACHINE) if is_progress else ())):
            try:
                name = label(table.rows[row][column])
                if is_blank(name or None):
                    continue
                if mapping.roles[column] is Role.MACHINE or (not self._stage(name, False) and self._homes(name)):
                    stage, machine = self._machine(name, stage, job)
                else:
                    stage = self._stage(name, True)[0]
            except ProblemError as error:
                self._findings.fault(table.place(row, column), str(error))
                return None
        return stage, machine

    def _stage(self, name: str, needed: bool) -> list[int]:
        names, key = [stage.name for stage in self._problem.stages], fold(stage_name(name))
        key = key if key in self._stages else fold(stage_among(plain_words(name), names) or "")
        if key in self._stages and not (self._homes(name) and key != fold(name)):
            return [self._stages[key]]
        if needed:
            raise ProblemError(
                tr("There is no stage '{name}'. The stages are: {stages}.").format(name=name[:40], stages=listed(names))
            )
        return []

    def _homes(self, machine: str) -> list[tuple[int, int]]:
        return self._machines.get("".join(plain_words(machine)), [])

    @cached_property
    def _machines(self) -> dict[str, list[tuple[int, int]]]:
        """Stage and machine by name, without spaces and signs. Several stages may have a 'Line 1'."""
        found: dict[str, list[tuple[int, int]]] = {}
        for stage, rules in enumerate(self._problem.stages):
            for machine, name in enumerate(rules.machine_names):
                found.setdefault("".join(plain_words(name)), []).append((stage, machine))
        return found

    def _machine(self, name: str, stage: int | None, job: Job) -> tuple[int, int | None]:
        stages, homes = self._problem.stages, self._homes(name)
        homes = [it for it in homes if stages[it[0]].machine_names[it[1]] == name] or homes
        if stage is None and not homes and (named := self._stage(name, False)):
            return named[0], None
        if stage is None and len(stages) == 1:
            stage = 0
        homes = [it for it in homes if stage in (None, it[0])]
        if stage is not None and not homes and name.isdecimal() and 1 <= int(name[:9]) <= len(stages[stage].machines):
            return stage, int(name) - 1
        if not homes and stage is not None:
            message = tr("{stage} has no machine '{name}'. Its machines are: {machines}.")
            raise ProblemError(
                message.format(stage=stages[stage].name, name=name[:40], machines=listed(stages[stage].machine_names))
            )
        if not homes:
            names = listed([it for rules in stages for it in rules.machine_names])
            raise ProblemError(
                tr("There is no machine '{name}'. The machines are: {machines}.").format(name=name[:40], machines=names)
            )
        homes = [it for it in homes if job.visits(it[0])] or homes
        if len({home for home, _ in homes}) > 1:
            raise ProblemError(tr("Several stages have a machine '{name}'. Name the stage too.").format(name=name))
        return homes[0]
