"""The three tables about one stage's machines."""

from dataclasses import replace
from functools import cache, partial
from typing import Any

from ffsgui.model.edits.cell_kinds import Choice, Duration, Flag, Kind, Slowness
from ffsgui.model.edits.families import families_at
from ffsgui.model.edits.machines import allow_families, rearrange_machines, set_machine_times, update_machines
from ffsgui.model.edits.ordering import Origins
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.document import Document
from ffsgui.ui.editors.sheet.model import MUTED, Cell
from ffsgui.ui.editors.sheet.records import Column, RecordSheet


class StageSheet(RecordSheet):
    stage = 0


class MachinesSheet(StageSheet):
    can_rearrange = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.new_row_text = tr("New machine…")

    def describe(self) -> tuple[int, list[Column]]:
        stage = self.problem.stages[self.stage]
        slower = tr("Type 20 if jobs take 20% longer on this machine, or -20 if they take 20% less.")
        columns = [
            Column(tr("Machine"), Kind(), stage.machine_names.__getitem__, self._put_names),
            self._field("time_factor", tr("Slower by"), Slowness(), slower),
        ]
        if stage.by_family or any(machine.starts_with for machine in stage.machines):
            families = Choice(cache(partial(families_at, self.problem, self.stage)))
            starts = tr(
                "The family it is set up for when the plan starts. Blank: its first job gets the initial setup."
            )
            columns.append(self._field("starts_with", tr("Starts set up for"), families, starts))
        return len(stage.machines), columns

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_machines(self.problem, self.stage, origins)

    def _field(self, name: str, title: str, kind: Kind, help: str) -> Column:
        machines = self.problem.stages[self.stage].machines
        return Column(title, kind, lambda row: getattr(machines[row], name), partial(self._put_field, name), help)

    def _put_field(self, name: str, problem: Problem, values: dict[int, Any]) -> Problem:
        machines = problem.stages[self.stage].machines
        changed = {row: replace(machines[row], **{name: value}) for row, value in values.items()}
        return update_machines(problem, self.stage, changed)

    def _put_names(self, problem: Problem, names: dict[int, str]) -> Problem:
        return self._put_field("name", problem, {row: name or None for row, name in names.items()})


class AllowedSheet(StageSheet):
    """A tick for each family and machine."""

    def describe(self) -> tuple[int, list[Column]]:
        self.families = families_at(self.problem, self.stage)
        return len(self.families), list(map(self._column, range(len(self.problem.stages[self.stage].machines))))

    def row_title(self, row: int) -> str:
        return self.families[row]

    def _column(self, machine: int) -> Column:
        def put(problem: Problem, values: dict[int, bool]) -> Problem:
            return allow_families(problem, self.stage, machine, {families[row]: value for row, value in values.items()})

        stage, families = self.problem.stages[self.stage], self.families
        excluded = stage.machines[machine].excludes
        return Column(stage.machine_names[machine], Flag(), lambda row: families[row] not in excluded, put)


class MachineTimesSheet(StageSheet):
    """Each job's time on each machine. Those that follow from the job's single time are grey."""

    def describe(self) -> tuple[int, list[Column]]:
        self._times = cache(partial(self.problem.times_on, stage=self.stage))
        return len(self.problem.jobs), list(map(self._column, range(len(self.problem.stages[self.stage].machines))))

    def row_title(self, row: int) -> str:
        return self.problem.jobs[row].id

    def _column(self, machine: int) -> Column:
        return Column(
            self.problem.stages[self.stage].machine_names[machine],
            Duration(),
            lambda row: self._times(row)[machine],
            lambda problem, times: set_machine_times(problem, self.stage, machine, times),
            dress=self._dress,
        )

    def _dress(self, row: int, cell: Cell) -> Cell:
        entry = self.problem.jobs[row].processing[self.stage]
        if not cell.text:
            return cell._replace(text=tr("not allowed") if entry else "–", colour=MUTED)
        return cell._replace(colour=MUTED) if isinstance(entry, int) else cell
