"""The tabs in which a problem is edited. What goes beyond the paper's shop stays hidden until asked for or used."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QPoint, QTimer, Signal, Slot
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QTabWidget, QVBoxLayout, QWidget

from ffsgui.model.edits.calendars import Place
from ffsgui.model.edits.conflicts import conflict
from ffsgui.model.edits.features import Feature, Features, features_in_use, separate_fields
from ffsgui.model.edits.side_effects import side_effects
from ffsgui.model.fields import Field
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Machine, Stage
from ffsgui.ui.document import Document
from ffsgui.ui.editors.hours.page import CalendarPage
from ffsgui.ui.editors.jobs.page import JobsPage
from ffsgui.ui.editors.machines import MachinesPage
from ffsgui.ui.editors.page import Page, menu_button
from ffsgui.ui.editors.resources.page import ResourcesPage
from ffsgui.ui.editors.setups.page import SetupsPage
from ffsgui.ui.editors.sheet.field_columns import field_title
from ffsgui.ui.editors.sheet.view import SheetView
from ffsgui.ui.editors.speeds import SpeedsPage
from ffsgui.ui.editors.stages import StagesPage
from ffsgui.ui.editors.tab_strip import TabStrip
from ffsgui.ui.editors.under_way import UnderWayPage
from ffsgui.ui.results.notice import ERROR, WARNING, Notice


class _Switch(NamedTuple):
    """An entry under More. `key` tells its `page` what to bring into view."""

    feature: Feature | Field
    text: str
    page: Page
    key: str = ""


class ProblemEditor(QWidget):
    """Only the tab in view follows the document; the others catch up when they are shown."""

    job_selected = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._features: Features = set()
        self.jobs, self.stages, self.setups = JobsPage(document), StagesPage(document), SetupsPage(document)
        self.machines, self.calendar = MachinesPage(document), CalendarPage(document)
        self.speeds, self.under_way = SpeedsPage(document), UnderWayPage(document)
        self.resources = ResourcesPage(document)
        self.tabs, self.more = QTabWidget(documentMode=True), QMenu(self, toolTipsVisible=True)
        self.notice = Notice(WARNING)  # what an edit did besides what was asked
        self.conflict = Notice(ERROR, closable=False)  # it stays until the rules allow a plan again
        self._page: Page = self.jobs
        self._optional_pages: dict[Feature | Field, Page] = {
            Feature.SPEEDS: self.speeds,
            Feature.MACHINES: self.machines,
            Feature.RESOURCES: self.resources,
            Feature.CALENDAR: self.calendar,
            Feature.UNDER_WAY: self.under_way,
        }
        self._add_tabs()
        self.switches: dict[Feature | Field, QAction] = {}
        for group in self._switch_groups():
            self.switches |= {switch.feature: self._add_switch(switch) for switch in group}
            self.more.addSeparator()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.tab_strip)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.conflict)
        layout.addWidget(self.notice)
        self.jobs.job_selected.connect(self.job_selected)
        self.resources.hours_wanted.connect(self.edit_hours)
        self.tabs.currentChanged.connect(self._turn_page)
        document.loaded.connect(self._start_afresh)
        document.problem_changed.connect(self._refresh)
        document.undo_stack.indexChanged.connect(self._retract_notice)
        self._notice_step = 0
        self._refresh()

    def select_job(self, job_id: str | None) -> None:
        if self._page is not self.jobs:
            self.jobs.refresh(self._features)
        self.jobs.select_job(job_id)

    @Slot(object)
    def edit_hours(self, place: Place | None = None) -> None:
        if self.commit_pending_edit():
            self._features.add(Feature.CALENDAR)
            self._refresh()
            self.tabs.setCurrentWidget(self.calendar)
            self.calendar.show_hours_of(place or Place())

    def commit_pending_edit(self) -> bool:
        """Take what is being typed, before a run or a save. False if it is refused; the cell then says why."""
        return self._page.commit()

    def cut(self) -> None:
        if table := self._table_in_use():
            table.commands.cut()

    def copy(self) -> None:
        if table := self._table_in_use():
            table.commands.copy()

    def paste(self) -> None:
        if table := self._table_in_use():
            table.commands.paste()

    def _table_in_use(self) -> SheetView | None:
        """Of the tables in view, the one that had the focus last, or else the upper one."""
        tables = [table for table in self._page.findChildren(SheetView) if table.isVisible()]
        tables.sort(key=lambda table: table.mapTo(self, QPoint()).y())
        return max(tables, key=lambda table: table is self._page.focusWidget(), default=None)

    def _add_tabs(self) -> None:
        for page, title in (
            (self.jobs, tr("Jobs")),
            (self.stages, tr("Stages")),
            (self.machines, tr("Machines")),
            (self.speeds, tr("Speeds")),
            (self.setups, tr("Setups")),
            (self.resources, tr("People and tools")),
            (self.calendar, tr("Calendar")),
            (self.under_way, tr("Under way")),
        ):
            self.tabs.addTab(page, title)
            page.edited.connect(self._tell_side_effects)
        button = menu_button("tune-variant", tr("More"), self.more)
        button.setAutoRaise(True)
        button.setToolTip(tr("Families, shifts, different machines and more"))
        self.tab_strip = TabStrip(self.tabs, button)

    def _switch_groups(self) -> list[list[_Switch]]:
        """About the jobs, about the way between stages, about the machines, and about time."""
        names = {
            "after": tr("A job that waits for other jobs"),
            "max_wait": tr("A longest wait between stages"),
            "machines_of": tr("A return to the same machines"),
        }

        def fields(record: type, page: Page) -> list[_Switch]:
            """Those that belong to no feature."""
            own = (field for field, owner in separate_fields().items() if owner is record)
            return [_Switch(it, names.get(it.key) or " ".join(field_title(it).split()), page, it.key) for it in own]

        return [
            [
                _Switch(Feature.SPEEDS, tr("Products, quantities and speeds"), self.speeds),
                _Switch(Feature.FAMILIES, tr("Product families"), self.jobs),
                _Switch(Feature.FAMILIES_PER_STAGE, tr("A different family at each stage"), self.jobs),
                _Switch(Feature.RELEASES, tr("Release dates"), self.jobs, "release"),
                *fields(Job, self.jobs),
                _Switch(Feature.ROUTES, tr("A job with its own route"), self.jobs, "route"),
            ],
            [
                _Switch(Feature.STAGE_RULES, tr("Transfer times, setting up ahead, pausing"), self.stages),
                _Switch(Feature.OVERLAP, tr("Sending part of a lot ahead"), self.stages, "overlap"),
                *fields(Stage, self.stages),
            ],
            [
                _Switch(Feature.MACHINES, tr("Machine names, differences and limits"), self.machines),
                *fields(Machine, self.machines),
                _Switch(Feature.MACHINE_SETUPS, tr("Setup times that differ by machine"), self.setups, "setup"),
                _Switch(Feature.FORBIDDEN_CHANGES, tr("A job or family that may not follow another"), self.setups),
                _Switch(Feature.RESOURCES, tr("Setters, operators, moulds and tools"), self.resources),
            ],
            [
                _Switch(Feature.CALENDAR, tr("Dates, shifts and downtime"), self.calendar),
                _Switch(Feature.UNDER_WAY, tr("Work under way"), self.under_way),
            ],
        ]

    def _add_switch(self, switch: _Switch) -> QAction:
        action = QAction(switch.text, self.more, checkable=True)
        action.triggered.connect(partial(self._switch, switch, action))
        self.more.addAction(action)
        return action

    def _switch(self, switch: _Switch, action: QAction, *_: object) -> None:
        wanted = action.isChecked()
        if not self.commit_pending_edit():
            action.setChecked(not wanted)
            return
        (self._features.add if wanted else self._features.discard)(switch.feature)
        if wanted and switch.page is self.machines:
            self._features.add(Feature.MACHINES)
        self._refresh()
        if wanted:
            self.tabs.setCurrentWidget(switch.page)
            if switch.key:
                switch.page.introduce(switch.key)

    @Slot()
    def _refresh(self) -> None:
        """A feature stays in view after its last value is cleared, so that a column never vanishes while in use."""
        used = features_in_use(self._document.problem)
        self._features |= used
        for feature, action in self.switches.items():
            action.setChecked(feature in self._features)
            action.setEnabled(feature not in used)
            action.setToolTip(tr("This shop uses it, so it stays in view.") if feature in used else "")
        self._page.refresh(self._features)
        for feature, page in self._optional_pages.items():
            if page is self._page and feature not in self._features:
                self.tabs.setCurrentWidget(self.jobs)
            self.tabs.setTabVisible(self.tabs.indexOf(page), feature in self._features)
        self.tab_strip.refresh()
        self.conflict.say([conflict(self._document.problem)])

    @Slot()
    def _turn_page(self) -> None:
        page = self.tabs.currentWidget()
        if isinstance(page, Page) and page is not self._page:
            if self._page.commit():
                self._page = page
                page.refresh(self._features)
                self.notice.hide()
                if (table := self._table_in_use()) and not self.tab_strip.has_focus():
                    table.setFocus()  # Qt would pick a field, which then takes the user's paste
            else:
                self.tabs.setCurrentWidget(self._page)

    @Slot(object, object)
    def _tell_side_effects(self, before: Problem, after: Problem) -> None:
        if notes := side_effects(before, after):
            self._notice_step = self._document.undo_stack.index()
            self.notice.say(notes)

    @Slot(int)
    def _retract_notice(self, step: int) -> None:
        if step < self._notice_step:
            self.notice.hide()

    @Slot()
    def _start_afresh(self) -> None:
        self._features.clear()
        if not self._document.problem.jobs:
            QTimer.singleShot(0, self, self._invite_typing)  # once the tables show the new problem
        self.notice.hide()

    def _invite_typing(self) -> None:
        self.tabs.setCurrentWidget(self.jobs)
        self.jobs.view.go_to(0, 0)
        self.jobs.view.setFocus()
