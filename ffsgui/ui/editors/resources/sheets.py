"""The table of people and tools, and the table of where one of them is needed."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache, partial
from typing import Any

from ffsgui.model.edits.cell_kinds import Choice, Kind, Number
from ffsgui.model.edits.families import all_families
from ffsgui.model.edits.ordering import Origins
from ffsgui.model.edits.resources import rearrange_needs, rearrange_resources, update_needs, update_resources
from ffsgui.model.edits.rule_kinds import Amount, Picks
from ffsgui.model.fields import fields_of
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.resource import During, Need, Resource
from ffsgui.ui.document import Document
from ffsgui.ui.editors.sheet.field_columns import field_columns
from ffsgui.ui.editors.sheet.model import ALERT, MUTED, Cell
from ffsgui.ui.editors.sheet.records import Column, RecordSheet, with_blank_as


def during_names() -> dict[During, str]:
    return {During.SETUP: tr("Setup"), During.PROCESSING: tr("Processing"), During.MOUNTED: tr("Mounted")}


class ResourcesSheet(RecordSheet):
    can_rearrange = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.new_row_text = tr("New name…")

    def describe(self) -> tuple[int, list[Column]]:
        problem = self.problem
        fields = field_columns(problem, fields_of(Resource), _resources, update_resources, {"count": Number()})
        summary = Column(
            tr("Needed for"),
            Kind(),
            lambda record: _summary(problem, problem.resources[record]),
            None,
            tr("This follows from the table below. Change it there."),
            self._dress_summary,
        )
        return len(problem.resources), [fields.pop("name"), replace(fields.pop("count"), checked=True), summary]

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_resources(self.problem, origins)

    def cell_help(self, row: int, column: int) -> str:
        return self.record_text(row, column) if self.kind(column).is_text else ""

    def _dress_summary(self, record: int, cell: Cell) -> Cell:
        return cell._replace(colour=MUTED) if cell.text else Cell(tr("nothing yet"), colour=ALERT)


class NeedsSheet(RecordSheet):
    """The needs of the person or tool `resource`."""

    can_rearrange = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.new_row_text = tr("Add a stage…")
        self.resource = 0

    def describe(self) -> tuple[int, list[Column]]:
        problem = self.problem
        if self.resource >= len(problem.resources):
            return 0, []
        needs, stages, during = self._needs(problem), [stage.name for stage in problem.stages], during_names()
        unknown_family = tr("There is no family '{text}'. Give it to a job or a product first.")
        kinds = {
            "amount": Amount(),
            "jobs": Picks(lambda: list(problem.job_index), tr("There is no job named '{text}'."), blank_is_all=True),
            "families": Picks(cache(partial(all_families, problem)), unknown_family, blank_is_all=True),
            "machines": _machines(problem, range(len(stages))),
        }
        fields = field_columns(problem, fields_of(Need), self._needs, self._update, kinds)

        def choice(key: str, title: str, names: dict[Any, str], help: str) -> Column:
            def put(problem: Problem, texts: dict[int, str]) -> Problem:
                old, values = self._needs(problem), {name: value for value, name in names.items()}
                return self._update(problem, {at: replace(old[at], **{key: values[it]}) for at, it in texts.items()})

            refusal = tr("Choose one of: {choices}.").format(choices=", ".join(names.values()))
            kind = Choice(lambda: list(names.values()), refusal.replace("{", "{{").replace("}", "}}"), lists=True)
            return Column(title, kind, lambda at: names[getattr(needs[at], key)], put, help, key=key)

        when = tr(
            "Setup: while the machine is set up. Processing: while it works on the job. "
            "Mounted: both, and it stays on for a next job that needs it too."
        )
        only = tr("Double-click to pick some. Blank: it is needed for all of them.")
        columns = [
            choice("stage", tr("Stage"), dict(enumerate(stages)), tr("The stage at which it is needed.")),
            choice("during", tr("When"), dict(during.items()), when),
            fields.pop("amount"),
            *(
                replace(fields.pop(key), title=title, help=only, dress=with_blank_as(tr("all")))
                for key, title in (("families", tr("Families")), ("machines", tr("Machines")), ("jobs", tr("Jobs")))
            ),
        ]
        return len(needs), [replace(column, checked=True) for column in (*columns, *fields.values())]

    def editor_kind(self, row: int, column: int) -> Kind:
        if self.columns[column].key == "machines" and row < self.filled_rows:
            return _machines(self.problem, range(stage := self._needs(self.problem)[row].stage, stage + 1))
        return super().editor_kind(row, column)

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_needs(self.problem, self.resource, origins)

    def cell_help(self, row: int, column: int) -> str:
        return self.record_text(row, column) if isinstance(self.kind(column), Picks) else ""

    def _needs(self, problem: Problem) -> tuple[Need, ...]:
        return problem.resources[self.resource].needs

    def _update(self, problem: Problem, changed: Mapping[int, Need]) -> Problem:
        return update_needs(problem, self.resource, changed)


def _resources(problem: Problem) -> tuple[Resource, ...]:
    return problem.resources


def _machines(problem: Problem, stages: range) -> Picks:
    """The problem itself refuses a machine that the need's stage does not have."""
    names = dict.fromkeys(name for stage in stages for name in problem.stages[stage].machine_names)
    return Picks(lambda: list(names), "", blank_is_all=True)


def _summary(problem: Problem, resource: Resource) -> str:
    sentences = {
        During.SETUP: tr("Setups at {stages}"),
        During.PROCESSING: tr("Processing at {stages}"),
        During.MOUNTED: tr("Mounted at {stages}"),
    }
    stages: dict[During, dict[str, None]] = {}
    for need in resource.needs:
        if () not in (lists := (need.families, need.machines, need.jobs)):
            only = ", ".join(name for names in lists for name in names or ())
            stages.setdefault(need.during, {})[problem.stages[need.stage].name + (only and f" ({only})")] = None
    parts = [sentences[during].format(stages=", ".join(names)) for during, names in stages.items()]
    return "; ".join([*parts, tr("own shifts")] if parts and resource.calendar.shifts is not None else parts)
