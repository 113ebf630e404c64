"""The tabs in which a problem is edited. What goes beyond the paper's shop stays hidden until asked for or used."""

from functools import partial

from PySide6.QtCore import QTimer, Signal, Slot
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QVBoxLayout, QWidget

from ffsgui.model.edits.features import Feature, Features, features_in_use, separate_fields
from ffsgui.model.edits.side_effects import side_effects
from ffsgui.model.fields import Field
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Machine, Stage
from ffsgui.ui.document import Document
from ffsgui.ui.editors.hours.page import CalendarPage
from ffsgui.ui.editors.jobs.page import JobsPage
from ffsgui.ui.editors.machines import MachinesPage
from ffsgui.ui.editors.page import Page, menu_button
from ffsgui.ui.editors.setups import SetupsPage
from ffsgui.ui.editors.sheet.field_columns import field_title
from ffsgui.ui.editors.sheet.view import SheetView
from ffsgui.ui.editors.speeds import SpeedsPage
from ffsgui.ui.editors.stages import StagesPage
from ffsgui.ui.editors.under_way import UnderWayPage
from ffsgui.ui.results.notice import WARNING, Notice
from ffsgui.ui.tabs import Tabs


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
        self.tabs, self.more = Tabs(), QMenu(self, toolTipsVisible=True)
        self.notice = Notice(WARNING)  # what an edit did besides what was asked
        self._page: Page = self.jobs
        self._optional_pages: dict[Feature | Field, Page] = {
            Feature.SPEEDS: self.speeds,
            Feature.MACHINES: self.machines,
            Feature.CALENDAR: self.calendar,
            Feature.UNDER_WAY: self.under_way,
        }
        self._add_tabs()
        self.switches = {feature: self._add_switch(feature, text) for feature, text in _feature_names().items()}
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.notice)
        self.jobs.job_selected.connect(self.job_selected)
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
        """Of the tables in view, the one that had the focus last."""
        tables = [table for table in self._page.findChildren(SheetView) if table.isVisible()]
        return max(tables, key=lambda table: table is self._page.focusWidget(), default=None)

    def _add_tabs(self) -> None:
        for page, title in (
            (self.jobs, tr("Jobs")),
            (self.stages, tr("Stages")),
            (self.machines, tr("Machines")),
            (self.speeds, tr("Speeds")),
            (self.setups, tr("Setups")),
            (self.calendar, tr("Calendar")),
            (self.under_way, tr("Under way")),
        ):
            self.tabs.addTab(page, title)
            page.edited.connect(self._tell_side_effects)
        button = menu_button("tune-variant", tr("More"), self.more)
        button.setAutoRaise(True)
        button.setToolTip(tr("Families, shifts, different machines and more"))
        self.tabs.setCornerWidget(button)

    def _add_switch(self, feature: Feature | Field, text: str) -> QAction:
        action = QAction(text, self.more, checkable=True)
        action.triggered.connect(partial(self._switch, feature, action))
        self.more.addAction(action)
        return action

    def _switch(self, feature: Feature | Field, action: QAction, *_: object) -> None:
        wanted = action.isChecked()
        if not self.commit_pending_edit():
            action.setChecked(not wanted)
            return
        (self._features.add if wanted else self._features.discard)(feature)
        record = separate_fields()[feature] if isinstance(feature, Field) else None
        if wanted and record is Machine:
            self._features.add(feature := Feature.MACHINES)
        self._refresh()
        if wanted:
            on_stages = record is Stage or feature is Feature.STAGE_RULES
            self.tabs.setCurrentWidget(self._optional_pages.get(feature, self.stages if on_stages else self.jobs))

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

    @Slot()
    def _turn_page(self) -> None:
        page = self.tabs.currentWidget()
        if isinstance(page, Page) and page is not self._page:
            if self._page.commit():
                self._page = page
                page.refresh(self._features)
                self.notice.hide()
                if (table := self._table_in_use()) and not self.tabs.tabBar().hasFocus():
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


def _feature_names() -> dict[Feature | Field, str]:
    return {
        Feature.SPEEDS: tr("Products, quantities and speeds"),
        Feature.FAMILIES: tr("Product families"),
        Feature.FAMILIES_PER_STAGE: tr("A different family at each stage"),
        Feature.RELEASES: tr("Release dates"),
        Feature.STAGE_RULES: tr("Transfer times, setting up ahead, pausing"),
        Feature.MACHINES: tr("Machine names, differences and limits"),
        Feature.CALENDAR: tr("Dates, shifts and downtime"),
        Feature.UNDER_WAY: tr("Work under way"),
        **{field: " ".join(field_title(field).split()) for field in separate_fields()},
    }
