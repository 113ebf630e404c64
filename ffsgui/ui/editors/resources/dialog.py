"""The three questions by which people and tools are added."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QSpinBox, QWidget

from ffsgui.model.calendar import Calendar, Shift
from ffsgui.model.edits.calendars import Place, set_calendar
from ffsgui.model.edits.families import all_families
from ffsgui.model.edits.resources import add_resource, add_tool_per_family
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_MACHINES, MAX_RESOURCE_COUNT
from ffsgui.model.problem import Problem
from ffsgui.model.resource import During, Need
from ffsgui.model.shift_patterns import ONE_SHIFT
from ffsgui.ui.editors.edit_dialog import EditDialog
from ffsgui.ui.editors.sheet.pick_lists import TickList
from ffsgui.ui.parts import muted_label

_ROWS_IN_VIEW = 7


class Question(NamedTuple):
    text: str
    usual_name: str
    effect: str


def questions() -> dict[During, Question]:
    return {
        During.SETUP: Question(
            tr("Who does the changeovers?"), tr("Setter"), tr("A setup waits until one of them is free.")
        ),
        During.PROCESSING: Question(
            tr("Who runs the machines?"), tr("Operators"), tr("A machine runs only while one of them tends it.")
        ),
        During.MOUNTED: Question(
            tr("Which moulds or tools are shared?"),
            tr("Mould"),
            tr("A tool is on one machine at a time, from the setup to the end of the job."),
        ),
    }


class ResourceDialog(EditDialog):
    def __init__(self, parent: QWidget, problem: Problem, during: During) -> None:
        question = questions()[during]
        super().__init__(parent, question.text, tr("Add"))
        self._problem, self._during = problem, during
        self._stage_names = [stage.name for stage in problem.stages]
        self.name = QLineEdit(question.usual_name)
        self.name.selectAll()
        self.count = QSpinBox(minimum=1, maximum=MAX_RESOURCE_COUNT)
        self.stages = TickList(tr("At these stages"), self._stage_names, self._usual_stages(), _ROWS_IN_VIEW)
        self.tended = QSpinBox(self, minimum=1, maximum=MAX_MACHINES)
        self.families = TickList(tr("For these families"), all_families(problem), self._unserved(), _ROWS_IN_VIEW)
        self.one_each = QCheckBox(tr("Each family has its own"))
        self.one_each.setChecked(True)
        self.hours, self._shifts = QComboBox(), _shifts_to_offer(problem)
        self.hours.addItems([tr("Like the whole shop"), *map(_only_text, self._shifts)])
        is_tool = during is During.MOUNTED
        self._by_family = is_tool and bool(all_families(problem))
        self._by_job = is_tool and not self._by_family and bool(problem.jobs)
        self.jobs = TickList(tr("For these jobs"), list(problem.job_index) if self._by_job else [], (), _ROWS_IN_VIEW)
        advice = muted_label(tr("For a mould per kind of product, give the jobs their families first."), wrap=True)
        self.form.addRow(muted_label(question.effect, wrap=True))
        for label, field, is_asked in (
            (tr("Name"), self.name, True),
            (tr("How many of each") if self._by_family else tr("How many at a time"), self.count, True),
            (tr("Working hours"), self.hours, not is_tool and bool(self._shifts)),
            (tr("Machines per operator"), self.tended, during is During.PROCESSING),
            (self.stages.accessibleName(), self.stages, True),
            (self.families.accessibleName(), self.families, self._by_family),
            ("", self.one_each, self._by_family),
            (self.jobs.accessibleName(), self.jobs, self._by_job),
            ("", advice, is_tool and not self._by_family),
        ):
            self.form.addRow(label, field)
            self.form.setRowVisible(field, is_asked)
        self.name.setFocus()

    def build(self) -> Problem:
        name, count = self.name.text().strip(), self.count.value()
        stages, families = list(map(self._stage_names.index, self.stages.ticked())), self.families.ticked()
        if not name:
            raise ProblemError(tr("A person or tool needs a name."))
        if not stages:
            raise ProblemError(tr("Tick at least one stage."))
        if self._by_family and not families:
            raise ProblemError(tr("Tick at least one family."))
        if self._by_job and not self.jobs.ticked():
            raise ProblemError(tr("Tick at least one job."))
        if self._by_family and self.one_each.isChecked():
            return add_tool_per_family(self._problem, name, count, stages, families)
        need = Need(0, self._during, amount=1 / self.tended.value() if self.tended.value() > 1 else 1)
        if self._by_family and len(families) < len(all_families(self._problem)):
            need = replace(need, families=tuple(families))
        if self._by_job and len(jobs := self.jobs.ticked()) < len(self._problem.jobs):
            need = replace(need, jobs=tuple(jobs))
        problem = add_resource(self._problem, name, count, (replace(need, stage=stage) for stage in stages))
        if chosen := self.hours.currentIndex():
            return set_calendar(
                problem, Place(resource=len(problem.resources) - 1), Calendar((self._shifts[chosen - 1],))
            )
        return problem

    def _usual_stages(self) -> list[str]:
        """Setters and tools belong where there are setups. A further tool goes where the others are."""
        problem = self._problem
        with_setups = [stage.name for stage in problem.stages if stage.setups]
        if self._during is During.MOUNTED:
            return [self._stage_names[need.stage] for need in self._mounted()] or (with_setups or self._stage_names)[:1]
        return (self._during is During.SETUP and with_setups) or self._stage_names[:1]

    def _mounted(self) -> list[Need]:
        return [need for it in self._problem.resources for need in it.needs if need.during is During.MOUNTED]

    def _unserved(self) -> set[str]:
        """The families that have no tool yet."""
        return set(all_families(self._problem)).difference(*(need.families or () for need in self._mounted()))


def _shifts_to_offer(problem: Problem) -> list[Shift]:
    """Each of the shop's shifts, and the usual day. Other hours are set in the calendar."""
    days: dict[tuple[int, int], set[int]] = {}
    for shift in problem.calendar.shifts or ():
        days.setdefault((shift.start, shift.end), set()).update(shift.days)
    if problem.clock is None or len(days) == 1:
        return []
    for shift in ONE_SHIFT.shifts() or ():
        days.setdefault((shift.start, shift.end), set(shift.days))
    return [Shift(tuple(sorted(days[times])), *times) for times in sorted(days)]


def _only_text(shift: Shift) -> str:
    start, end = (f"{minutes // 60:02}:{minutes % 60:02}" for minutes in (shift.start, shift.end))
    return tr("Only from {start} to {end}").format(start=start, end=end)
