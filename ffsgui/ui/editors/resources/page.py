from functools import partial

from PySide6.QtCore import QModelIndex, Qt, QTimer, Signal, Slot
from PySide6.QtWidgets import QMenu, QPushButton, QSplitter, QStackedWidget

from ffsgui.model.edits.calendars import Place, places
from ffsgui.model.edits.features import Features
from ffsgui.model.language import tr
from ffsgui.model.resource import During
from ffsgui.ui.document import Document
from ffsgui.ui.editors.page import Page, invitation, menu_button, tool_row
from ffsgui.ui.editors.resources.dialog import ResourceDialog, questions
from ffsgui.ui.editors.resources.sheets import NeedsSheet, ResourcesSheet
from ffsgui.ui.editors.sheet.row_commands import RowCommands
from ffsgui.ui.parts import Section, make_action, muted_label, tool_button


class ResourcesPage(Page):
    """The people and tools above, and below where the selected one is needed."""

    hours_wanted = Signal(object)  # a place

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.sheet, self._needs_sheet = ResourcesSheet(document), NeedsSheet(document)
        self.view = self.table(self.sheet, tr("People and tools"))
        self.needs = self.table(self._needs_sheet, tr("Where it is needed"))
        self.rows, self.need_rows = RowCommands(self.view, tr("Add")), RowCommands(self.needs, tr("Add a stage"))
        self.hours = make_action(self, tr("Working hours…"), self._ask_for_hours, "clock-outline")
        self.add_menu = QMenu(self)
        self.offers = {during: QPushButton(question.text) for during, question in questions().items()}
        for during, button in self.offers.items():
            button.clicked.connect(partial(self._add, during))
            self.add_menu.addAction(button.text(), partial(self._add, during))
        self._lay_out()
        self.setTabOrder(self.view, self.needs)
        self.view.selectionModel().currentChanged.connect(self._follow_selection)
        self.needs.selectionModel().currentChanged.connect(self._explain_need)
        document.loaded.connect(self._start_afresh)

    def refresh(self, features: Features) -> None:
        self.sheet.refresh()
        self.content.setCurrentIndex(0 if self.document.problem.resources else 1)
        self._show_needs()

    def _lay_out(self) -> None:
        self.tools = tool_row()
        self.tools.addWidget(menu_button("plus", tr("Add"), self.add_menu))
        self.tools.addActions([self.rows.duplicate, self.rows.remove, self.rows.up, self.rows.down, self.hours])
        self._details = Section("")
        for action in (self.need_rows.add, self.need_rows.remove):
            self._details.header.addWidget(tool_button(action))
        self._details.body.addWidget(self.needs)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.view)
        splitter.addWidget(self._details)
        splitter.setSizes([6000, 4000])
        text = tr("Add the people and tools that a machine may have to wait for.")
        widest = max(button.sizeHint().width() for button in self.offers.values())
        for button in self.offers.values():
            button.setMinimumWidth(widest + 16)
        self.content = QStackedWidget()
        self.content.addWidget(splitter)
        self.content.addWidget(invitation(muted_label(text, wrap=True), self.offers.values()))
        for part in (self.tools, self.content, self.hint):
            self.body.addWidget(part, int(part is self.content))

    def _add(self, during: During, *_: object) -> None:
        first_new = len(self.document.problem.resources)
        if self.commit() and (problem := ResourceDialog(self, self.document.problem, during).ask()):
            self.apply(tr("Add person or tool"), problem)
            self.view.go_to(first_new, 0)
            self.view.setFocus()

    def _ask_for_hours(self) -> None:
        self.hours_wanted.emit(Place(resource=self._needs_sheet.resource))

    @Slot()
    def _follow_selection(self) -> None:
        if self.view.currentIndex().row() not in (self._needs_sheet.resource, -1):
            if not self.needs.commit():  # first, while the table is still that of the one before
                QTimer.singleShot(0, self, self._return_to_refused_need)  # once the click is through
                return
            self.needs.selectionModel().clear()
            self._show_needs()
        self._explain_resource()

    def _return_to_refused_need(self) -> None:
        self.view.go_to(self._needs_sheet.resource, 0)
        self.commit()

    def _show_needs(self) -> None:
        problem = self.document.problem
        resource = self._needs_sheet.resource = max(0, self.view.currentIndex().row())
        self._needs_sheet.refresh()
        exists = resource < len(problem.resources)
        self.tools.setVisible(bool(problem.resources))
        self._details.setEnabled(exists)
        title = tr("{name}: where and when").format(name=problem.resources[resource].name) if exists else ""
        self._details.title.setText(title or self.needs.accessibleName())
        self.hours.setEnabled(Place(resource=resource) in places(problem))
        if not self.needs.hasFocus():
            self._explain_resource()

    def _explain_resource(self) -> None:
        problem, at = self.document.problem, self._needs_sheet.resource
        if at >= len(problem.resources):
            text = ""
        elif not self.hours.isEnabled():
            text = tr("A mounted tool is there at all hours.")
        elif problem.resources[at].calendar.shifts is None:
            text = tr("Working hours: like the whole shop.")
        else:
            text = tr("Working hours: own shifts.")
        self.hint.setText(text)

    @Slot(QModelIndex)
    def _explain_need(self, current: QModelIndex) -> None:
        if 0 <= current.column() < len(self._needs_sheet.columns):
            self.hint.setText(self._needs_sheet.column_help(current.column()))

    @Slot()
    def _start_afresh(self) -> None:
        self._needs_sheet.resource = 0
