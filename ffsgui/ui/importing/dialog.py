from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QSize, Qt, QTimer, Slot
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QProgressBar,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ffsgui.files.tables.build.problem import Outcome, build
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Place, RoleQuestion
from ffsgui.files.tables.mapping import Kind, Mapping
from ffsgui.files.tables.sheets.sheet import OnProgress
from ffsgui.model.language import tr
from ffsgui.ui.background import Task
from ffsgui.ui.icons import icon
from ffsgui.ui.importing.answers_panel import AnswersPanel
from ffsgui.ui.importing.findings_list import FindingsList
from ffsgui.ui.importing.sheet_page import SheetPage
from ffsgui.ui.parts import ElidedLabel, emphasise, muted_label
from ffsgui.ui.plain_text import menu_text

Work = Callable[[OnProgress], Outcome]

READ_AGAIN = 2  # a result of the dialog, beside accepted and rejected
_SIZE = QSize(1180, 700)


class ImportDialog(QDialog):
    """Shows what the sheets give, and builds it again in the background after every correction."""

    def __init__(self, parent: QWidget | None, mappings: Sequence[Mapping], choices: Choices) -> None:
        super().__init__(parent)
        self.choices = choices
        self.outcome: Outcome | None = None  # while the work runs
        self.can_read_again = True
        self._task: Task | None = None
        self._accept_when_ready = self._was_built = False
        self.pages = [SheetPage(mapping, choices.known) for mapping in mappings]
        self.tabs, self.answers, self.findings = QTabWidget(), AnswersPanel(choices.calendar), FindingsList()
        self.status, self._bar = ElidedLabel(), QProgressBar(textVisible=False, maximum=100)
        self._ticker = QTimer(self, interval=100)
        buttons = self._buttons = QDialogButtonBox()
        self.confirm = buttons.addButton(tr("Import"), buttons.ButtonRole.AcceptRole)
        self.again = buttons.addButton(tr("Read the file again"), buttons.ButtonRole.ResetRole)
        buttons.addButton(tr("Cancel"), buttons.ButtonRole.RejectRole)
        self._arrange(buttons)
        self._connect(buttons)
        self._rebuild()

    @property
    def mappings(self) -> list[Mapping]:
        return [page.mapping for page in self.pages]

    def accept(self) -> None:
        """A value that is still being typed counts, so the result may have to be waited for."""
        self.answers.start.interpretText()
        self._accept_when_ready = self.outcome is None
        if self.outcome and self.outcome.problem:
            super().accept()

    def done(self, result: int) -> None:
        self._ticker.stop()
        if self._task:
            self._task.cancel()
        self._task = None
        super().done(result)

    def _arrange(self, buttons: QDialogButtonBox) -> None:
        for page in self.pages:
            self.tabs.addTab(page, menu_text(page.mapping.table.sheet.name))
        if self.pages:
            self.tabs.setCurrentWidget(next((it for it in self.pages if it.mapping.kind != Kind.IGNORE), self.pages[0]))
        self.tabs.setTabBarAutoHide(True)
        splitter = self._splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.tabs)
        splitter.addWidget(self.findings)
        splitter.setStretchFactor(0, 1)
        middle, bottom = QHBoxLayout(), QHBoxLayout()
        middle.addWidget(splitter, 1)
        middle.addWidget(self.answers)
        emphasise(self.status)
        self._bar.setFixedWidth(160)
        bottom.addWidget(self.status, 1)
        bottom.addWidget(self._bar)
        bottom.addWidget(buttons)
        body = QVBoxLayout(self)
        body.addWidget(self._heading())
        body.addLayout(middle, 1)
        body.addLayout(bottom)
        for widget in (self._bar, self.answers, self.findings, self.again):
            widget.hide()
        self.again.setAutoDefault(False)
        self.again.setToolTip(tr("After you have corrected and saved it"))
        self.confirm.setDefault(True)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.resize(_SIZE.boundedTo(self.screen().availableSize() * 0.9))

    def _heading(self) -> QWidget:
        return muted_label(tr("Above each column is what it will be read as. Click there to change it."))

    def _work(self) -> Work:
        """It runs in the background, so it must not read the widgets."""
        return partial(build, self.mappings, self.choices)

    def _connect(self, buttons: QDialogButtonBox) -> None:
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.again.clicked.connect(lambda: self.done(READ_AGAIN))
        self._ticker.timeout.connect(self._show_progress)
        self.answers.answered.connect(self._answer)
        self.answers.machines_changed.connect(self._count_machines)
        self.findings.place_chosen.connect(self._reveal)
        for page in self.pages:
            page.changed.connect(self._rebuild)

    def _answer(self, key: str, value: Any) -> None:
        if (box := self.answers.questions.get(key)) and isinstance(question := box.question, RoleQuestion):
            for page, column in question.columns:
                self.pages[page].set_role(column, Role(value))
            return
        self.choices = self.choices.answered(key, value)
        self._rebuild()

    def _count_machines(self, stage: str, count: int) -> None:
        self._answer("machines_at", {**self.choices.machines_at, stage: count})

    def _rebuild(self) -> None:
        if self._task:
            self._task.cancel()
        work = self._work()
        self.outcome = None
        self._task = Task(lambda task: work(task.report))
        self._task.done.connect(self._built)
        self._task.begin()
        self._ticker.start()

    def _show_progress(self) -> None:
        self.status.setText(tr("Reading…"))
        self._bar.setValue(round(100 * ((self._task and self._task.fraction) or 0)))
        self._bar.show()

    @Slot(object)
    def _built(self, task: Task) -> None:
        if task is not self._task or task.cancelled():
            return
        self._ticker.stop()
        self._bar.hide()
        self.outcome = outcome = task.result()
        faulty = {fault.place.sheet for fault in outcome.findings.faults if fault.place}
        used = {it.table.sheet for it in outcome.mappings or self.mappings if it.kind is not Kind.IGNORE}
        for page in self.pages:
            page.show_outcome(outcome)
            name = "minus" if page.mapping.table.sheet not in used else "check"
            name = "alert-circle-outline" if page.mapping.table.sheet in faulty else name
            self.tabs.setTabIcon(self.tabs.indexOf(page), icon(name))
        self.answers.show_outcome(outcome, of_new_problem=self.choices.known is None)
        self._show_findings(outcome)
        places = [it.place for it in outcome.findings.faults] + [it.place for it in outcome.findings.open_questions]
        if not self._was_built and (place := next(filter(None, places), None)):
            self._reveal(place)
        self._was_built = True
        self._show_result(outcome)
        self.confirm.setEnabled(outcome.problem is not None)
        if self._accept_when_ready:
            self.accept()

    def _show_result(self, outcome: Outcome) -> None:
        self.status.setText(_status(outcome))

    def _show_findings(self, outcome: Outcome) -> None:
        """The list only grows, so that the table does not jump about."""
        shown = self.findings.height() if self.findings.count() else 0
        self.findings.show_findings(outcome.findings)
        self.findings.setVisible(self.findings.count() > 0)
        if (wanted := self.findings.wanted_height()) > shown:
            self._splitter.setSizes([self._splitter.height() - wanted, wanted])
        self.again.setVisible(self.can_read_again and bool(outcome.findings.faults))

    def _reveal(self, place: Place) -> None:
        page = next(page for page in self.pages if page.mapping.table.sheet is place.sheet)
        self.tabs.setCurrentWidget(page)
        page.reveal(place)


def _status(outcome: Outcome) -> str:
    if outcome.findings.faults:
        return tr("To correct first: {count}. Click one to see where.").format(count=len(outcome.findings.faults))
    if outcome.problem is None:
        several = len(outcome.findings.open_questions) > 1
        return tr("Answer the questions on the right.") if several else tr("Answer the question on the right.")
    return outcome.summary
