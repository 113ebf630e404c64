from collections import Counter
from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QWidget

from ffsgui.files.tables.build.problem import Outcome
from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.mapping import Mapping
from ffsgui.files.update.changes import Status
from ffsgui.files.update.preview import Preview, Update, preview_update
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.editors.hours.pickers import TimePicker
from ffsgui.ui.importing.changes_page import ChangesPage
from ffsgui.ui.importing.dialog import READ_AGAIN, ImportDialog, Work
from ffsgui.ui.parts import emphasise
from ffsgui.ui.plain_text import plain_label

OPEN_AS_NEW = READ_AGAIN + 1  # a result of the dialog


class UpdateDialog(ImportDialog):
    """What today's files change in the open problem. Their columns are on the other tabs."""

    def __init__(
        self, parent: QWidget | None, problem: Problem, source: Problem | Sequence[Mapping], choices: Choices, now: int
    ) -> None:
        self._problem, self._first_now = problem, now
        self._was_blocked = False
        self._whole = source if isinstance(source, Problem) else None
        super().__init__(parent, [] if isinstance(source, Problem) else source, choices)
        self.changes = ChangesPage()
        self.tabs.insertTab(0, self.changes, tr("What changes"))
        self.tabs.setCurrentIndex(0)
        self.confirm.setText(tr("Replan"))
        self.as_new = self._buttons.addButton(tr("Open as a new shop"), self._buttons.ButtonRole.ResetRole)
        self.as_new.setAutoDefault(False)
        self.as_new.setToolTip(tr("For files that do not belong to the open plan"))
        self.as_new.clicked.connect(lambda: self.done(OPEN_AS_NEW))

    @property
    def result_update(self) -> Update | None:
        return self.outcome.update if isinstance(self.outcome, Preview) else None

    def accept(self) -> None:
        self.now.field.interpretText()
        super().accept()

    def _heading(self) -> QWidget:
        self.now = TimePicker(self._problem.clock, self._first_now)
        self.now.field.setKeyboardTracking(False)
        self.now.setAccessibleName(tr("It is now"))
        self.now.changed.connect(self._rebuild)
        heading, title = QWidget(), plain_label(tr("It is now"))
        emphasise(title)
        assumed = tr("Work that was planned before this time and has no report is assumed to have run as planned.")
        row = QHBoxLayout(heading)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(10)
        row.addWidget(title)
        row.addWidget(self.now)
        row.addWidget(plain_label(assumed, wrap=True), 1)
        return heading

    def _work(self) -> Work:
        return partial(preview_update, self._problem, self._whole or self.mappings, self.choices, self.now.ticks())

    def _show_result(self, outcome: Outcome) -> None:
        super()._show_result(outcome)
        assert isinstance(outcome, Preview)
        self.changes.show_changes(outcome.changes)
        if outcome.update:
            counts = Counter(change.status for change in outcome.changes)
            new, changed, gone, reported = (counts[status] for status in Status)
            message = tr("New: {new}. Changed: {changed}. Gone: {gone}. Reported: {reported}.")
            self.status.setText(message.format(new=new, changed=changed, gone=gone, reported=reported))
            if self._was_blocked:  # the last obstacle is gone, so the user sees what follows
                self.tabs.setCurrentWidget(self.changes)
        self._was_blocked = outcome.update is None
