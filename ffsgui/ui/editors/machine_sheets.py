"""The three tables about one stage's machines."""

from dataclasses import replace
from functools import cache, partial

from ffsgui.model.edits.cell_kinds import Choice, Duration, Flag, Slowness
from ffsgui.model.edits.families import families_at
from ffsgui.model.edits.features import Features, fields_in_view
from ffsgui.model.edits.machines import allow_families, rearrange_machines, set_machine_times, update_machines
from ffsgui.model.edits.ordering import Origins
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Machine
from ffsgui.model.speeds import is_derived
from ffsgui.ui.document import Document
from ffsgui.ui.editors.sheet.field_columns import field_columns
from ffsgui.ui.editors.sheet.model import MUTED, Cell
from ffsgui.ui.editors.sheet.records import Column, RecordSheet


class StageSheet(RecordSheet):
    stage = 0


class MachinesSheet(StageSheet):
    can_rearrange = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.new_row_text = tr("New machine…")
        self.features: Features = set()

    def describe(self) -> tuple[int, list[Column]]:
        stage = self.problem.stages[self.stage]
        kinds = {
            "time_factor": Slowness(),
            "starts_with": Choice(cache(partial(families_at, self.problem, self.stage))),
        }
        fields = field_columns(
            self.problem,
            fields_in_view(Machine, self.features),
            lambda problem: problem.stages[self.stage].machines,
            lambda problem, changed: update_machines(problem, self.stage, changed),
            kinds,
        )
        del fields["excludes"]  # it has a table of its own
        first = [replace(fields.pop("name"), get=stage.machine_names.__getitem__), fields.pop("time_factor")]
        by_family = any(setup.families is not None for setup in stage.setups)
        if not by_family and not any(machine.starts_with for machine in stage.machines):
            del fields["starts_with"]
        return len(stage.machines), [*first, *fields.values()]

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_machines(self.problem, self.stage, origins)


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
    """Each job's whole time on each machine. Those that follow from its single time are grey."""

    def describe(self) -> tuple[int, list[Column]]:
        return len(self.problem.jobs), list(map(self._column, range(len(self.problem.stages[self.stage].machines))))

    def row_title(self, row: int) -> str:
        return self.problem.jobs[row].id

    def _column(self, machine: int) -> Column:
        return Column(
            self.problem.stages[self.stage].machine_names[machine],
            Duration(),
            lambda row: self.problem.whole_time_on(row, self.stage, machine),
            lambda problem, times: set_machine_times(problem, self.stage, machine, times),
            dress=self._dress,
        )

    def _dress(self, row: int, cell: Cell) -> Cell:
        entry = self.problem.jobs[row].processing[self.stage]
        if not cell.text:
            return cell._replace(text=tr("not allowed") if entry else "–", colour=MUTED)
        if self.problem.stages[self.stage].has_speeds:
            cell = cell._replace(italic=is_derived(self.problem, self.problem.jobs[row], self.stage))
        return cell._replace(colour=MUTED) if isinstance(entry, int) else cell
