from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal, Slot
from PySide6.QtWidgets import QInputDialog

from ffsgui.model.edits.cell_kinds import Choice, DueDate, Earliest, Kind, Number, ProcessingTime
from ffsgui.model.edits.families import all_families
from ffsgui.model.edits.features import Feature
from ffsgui.model.edits.jobs import rearrange_jobs, update_jobs, with_processing
from ffsgui.model.edits.ordering import Origins
from ffsgui.model.edits.setup_tables import with_family_at
from ffsgui.model.edits.stages import update_stages
from ffsgui.model.errors import ProblemError
from ffsgui.model.feasibility import earliest_completion
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import TimeText, unit_names
from ffsgui.ui.document import Document
from ffsgui.ui.editors.page import Page, tool_row
from ffsgui.ui.editors.sheet.model import ALERT, MUTED, Cell
from ffsgui.ui.editors.sheet.records import Column, Put, RecordSheet
from ffsgui.ui.editors.sheet.row_commands import RowCommands


class JobsSheet(RecordSheet):
    can_rearrange = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.new_row_text = tr("New job…")
        self.paste_advice = tr("For a table with its own headings, use Import > From a copied table.")
        self.features: set[Feature] = set()
        self.names_in_header = False
        self.first_stage = 0

    def describe(self) -> tuple[int, list[Column]]:
        due_help = tr("When the job should be finished. Blank: it is never late. Before the start: it is overdue.")
        weight_help = tr("What each unit of lateness costs. A job of weight 3 counts three times as much.")
        columns = [
            self._field("id", tr("Job"), Kind()),
            *self._family_columns(),
            replace(self._field("due", tr("Due"), DueDate(), due_help), dress=self._dress_due),
            self._field("weight", tr("Weight"), Number(), weight_help),
        ]
        if Feature.RELEASES in self.features:
            release_help = tr("The job cannot start before this. Blank: it is there from the start.")
            columns.append(self._field("release", tr("Release"), Earliest(), release_help))
        self.first_stage = len(columns)
        return len(self.problem.jobs), columns + list(map(self._stage_column, range(len(self.problem.stages))))

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_jobs(self.problem, origins)

    def row_title(self, row: int) -> str:
        return self.problem.jobs[row].id if self.names_in_header else super().row_title(row)

    def cell_help(self, row: int, column: int) -> str:
        value = self.value(row, column)
        if column < self.first_stage:
            overdue = isinstance(self.kind(column), DueDate) and self._is_overdue(row)
            return tr("Already overdue.") if overdue else value if isinstance(value, str) else ""
        stage = self.problem.stages[column - self.first_stage]
        if not value:
            return tr("The job skips this stage.")
        if isinstance(value, int) and stage.machines_alike:
            return ""
        text, times = TimeText(self.problem.clock), self.problem.times_on(row, column - self.first_stage)
        shown = (text.duration(time) if time else tr("not allowed") for time in times)
        return "\n".join(f"{name}: {time}" for name, time in zip(stage.machine_names, shown, strict=True))

    def _field(self, name: str, title: str, kind: Kind, help: str = "") -> Column:
        jobs = self.problem.jobs
        put = _put(lambda job, value: replace(job, **{name: value}))
        return Column(title, kind, lambda row: getattr(jobs[row], name), put, help)

    def _family_columns(self) -> list[Column]:
        kind = Choice(cache(partial(all_families, self.problem)))
        help = tr("The kind of product, such as its colour. Setups can be given by family.")
        if Feature.FAMILIES_PER_STAGE in self.features:
            return [self._family_at(stage, kind, help) for stage in range(len(self.problem.stages))]
        return [self._field("family", tr("Family"), kind, help)] if Feature.FAMILIES in self.features else []

    def _family_at(self, stage: int, kind: Kind, help: str) -> Column:
        jobs, title = self.problem.jobs, tr("Family at {stage}").format(stage=self.problem.stages[stage].name)
        put = _put(lambda job, family: with_family_at(job, stage, family))
        return Column(title, kind, lambda row: jobs[row].family_at(stage), put, help)

    def _stage_column(self, index: int) -> Column:
        jobs, stage = self.problem.jobs, self.problem.stages[index]
        return Column(
            stage.name,
            ProcessingTime(machines=stage.machine_names),
            lambda row: jobs[row].processing[index],
            _put(lambda job, entry: with_processing(job, index, entry)),
            tr("Processing time at {stage}. Blank: the job skips it.").format(stage=stage.name),
            partial(self._dress_time, index),
        )

    def _is_overdue(self, row: int) -> bool:
        due = self.problem.jobs[row].due
        if due is None or due >= self.problem.now:
            return False
        try:
            return earliest_completion(self.problem, row) > due  # it may have been finished in time
        except ProblemError:
            return True

    def _dress_due(self, row: int, cell: Cell) -> Cell:
        return cell._replace(text=f"! {cell.text}", colour=ALERT) if self._is_overdue(row) else cell

    def _dress_time(self, stage: int, row: int, cell: Cell) -> Cell:
        if not self.problem.jobs[row].visits(stage):
            return cell._replace(text="–", colour=MUTED)
        return cell if self.problem.shortest_time(row, stage) else cell._replace(text=tr("no machine"), colour=ALERT)


def _put(change: Callable[[Job, Any], Job]) -> Put:
    def put(problem: Problem, values: dict[int, Any]) -> Problem:
        return update_jobs(problem, {row: change(problem.jobs[row], value) for row, value in values.items()})

    return put


class JobsPage(Page):
    job_selected = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.sheet = JobsSheet(document)
        self.view = self.table(self.sheet, tr("Jobs"))
        self.rows = RowCommands(self.view, tr("Add job"))
        self.rows.fill(bar := tool_row())
        for widget in (bar, self.view, self.hint):
            self.body.addWidget(widget)
        self._told = False
        self.view.selectionModel().selectionChanged.connect(self._announce)
        self.view.horizontalHeader().sectionDoubleClicked.connect(self._rename_stage)
        self.view.horizontalScrollBar().valueChanged.connect(self._keep_names_in_view)

    def refresh(self, features: set[Feature]) -> None:
        self.sheet.features = features
        self.sheet.refresh()
        clock = self.document.problem.clock
        if clock is None:
            hint = tr("Under each stage goes the job's processing time; a blank skips the stage.")
        else:
            hint = tr("A due date without a time means the end of that day, a release date its start.")
            hint += " " + tr("Type times like 2 h 15 min; a bare number is {unit}.").format(
                unit=unit_names()[clock.unit]
            )
        self.hint.setText(hint)

    def select_job(self, job_id: str | None) -> None:
        row, current = self.sheet.problem.job_index.get(job_id or ""), self.view.currentIndex()
        if row is not None and row != current.row() and self.view.commit():
            self._told, scrolled = True, self.view.horizontalScrollBar().value()
            self.view.select([row], range(self.sheet.columnCount()))
            self.view.scrollTo(self.sheet.index(row, 0))
            self.view.horizontalScrollBar().setValue(scrolled)
            self._told = False

    @Slot()
    def _announce(self) -> None:
        row = self.view.currentIndex().row()
        if not self._told and self.view.selectionModel().hasSelection() and 0 <= row < self.sheet.filled_rows:
            self.job_selected.emit(self.sheet.problem.jobs[row].id)

    @Slot(int)
    def _rename_stage(self, column: int) -> None:
        if (index := column - self.sheet.first_stage) < 0 or not self.view.commit():
            return
        problem = self.document.problem
        stage, title = problem.stages[index], tr("Rename stage")
        name, accepted = QInputDialog.getText(self, title, tr("Name of the stage"), text=stage.name)
        if accepted:
            self.view.attempt(
                lambda: self.apply(title, update_stages(problem, {index: replace(stage, name=name.strip())}))
            )

    @Slot(int)
    def _keep_names_in_view(self, scrolled: int) -> None:
        """Once the first column has scrolled away, the row headers show the names instead of numbers."""
        gone = scrolled > (0 if self.sheet.names_in_header else self.view.columnWidth(0) // 3)
        if gone != self.sheet.names_in_header:
            self.sheet.names_in_header = gone
            self.sheet.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self.sheet.rowCount() - 1)
            view = self.view
            if gone and view.viewport().rect().contains(view.visualRect(view.currentIndex())):
                QTimer.singleShot(0, view, lambda: view.scrollTo(view.currentIndex()))  # the header has grown by then
