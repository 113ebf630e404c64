from datetime import datetime
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import (
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from ffsgui.files.tables.build.problem import Outcome
from ffsgui.files.tables.build.working_hours import HOURS_QUESTION
from ffsgui.files.tables.findings import Question
from ffsgui.model.calendar import Calendar
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_MACHINES
from ffsgui.ui.editors.hours.pickers import MomentPicker
from ffsgui.ui.importing.question_box import HoursBox, OptionsBox, QuestionBox
from ffsgui.ui.parts import ElidedLabel, emphasise
from ffsgui.ui.plain_text import plain_label

_WIDTH_IN_LETTERS = 46


class AnswersPanel(QScrollArea):
    """What the file does not say: open questions, the working hours, the plan's start, and the numbers of machines."""

    answered = Signal(str, object)  # a field of `Choices`, and its value
    machines_changed = Signal(str, int)

    def __init__(self, calendar: Calendar | None) -> None:
        """`calendar` has the working hours that were chosen last time."""
        super().__init__(widgetResizable=True)
        self._calendar = calendar
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedWidth(self.fontMetrics().averageCharWidth() * _WIDTH_IN_LETTERS)
        self.questions: dict[str, QuestionBox] = {}
        self.counts: dict[str, QSpinBox] = {}
        self.start = MomentPicker(datetime.now())
        self.start.setKeyboardTracking(False)
        self.start.dateTimeChanged.connect(self._start_edited)
        now = QPushButton(tr("Now"), autoDefault=False)
        now.clicked.connect(self._start_now)
        start_row = QHBoxLayout()
        start_row.addWidget(self.start, 1)
        start_row.addWidget(now)
        self._question_rows, self._count_rows = QVBoxLayout(), QFormLayout()
        self._start_box = _titled(tr("The plan starts"), start_row)
        self._count_box = _titled(tr("Machines at each stage"), self._count_rows)
        content = QWidget()
        self.setWidget(content)
        body = QVBoxLayout(content)
        body.setContentsMargins(4, 0, 2, 0)
        body.setSpacing(12)
        body.addLayout(self._question_rows)
        body.addWidget(self._start_box)
        body.addWidget(self._count_box)
        body.addStretch()

    def show_outcome(self, outcome: Outcome, of_new_problem: bool) -> None:
        """An update takes its start and its machines from the open problem."""
        self._show_questions(outcome.findings.questions)
        free = {name: count for name, count in outcome.stages.items() if name not in outcome.named_machines}
        self._show_counts(free)
        self._count_box.setVisible(of_new_problem and bool(free))
        self._start_box.setVisible(of_new_problem and outcome.clock is not None)
        if outcome.clock and not self.start.hasFocus():
            self.start.blockSignals(True)
            self.start.set_moment(outcome.clock.start)
            self.start.blockSignals(False)
        self.setVisible(bool(self.questions) or not (self._count_box.isHidden() and self._start_box.isHidden()))

    def _answer(self, key: str, value: object) -> None:
        if isinstance(value, Calendar):
            self._calendar = value
        self.answered.emit(key, value)

    def _start_now(self) -> None:
        self.start.set_moment(datetime.now().replace(second=0, microsecond=0))

    def _start_edited(self) -> None:
        self.answered.emit("start", self.start.moment())

    def _show_questions(self, questions: dict[str, Question]) -> None:
        for key, box in list(self.questions.items()):
            if key not in questions or (box.question.text, box.question.options) != (
                questions[key].text,
                questions[key].options,
            ):
                self._question_rows.removeWidget(box)
                box.hide()
                self.questions.pop(key).deleteLater()
        for key, question in sorted(questions.items(), key=lambda it: it[1].answer is not None):
            if key not in self.questions:
                self.questions[key] = (
                    HoursBox(question, self._calendar) if key == HOURS_QUESTION else OptionsBox(question)
                )
                self.questions[key].answered.connect(self._answer)
                self._question_rows.addWidget(self.questions[key])
            self.questions[key].question = question
            self.questions[key].show_answer(question.answer)
        if waiting := next((box for box in self.questions.values() if box.question.answer is None), None):
            QTimer.singleShot(0, waiting, partial(self.ensureWidgetVisible, waiting))  # once it is laid out

    def _show_counts(self, counts: dict[str, int]) -> None:
        if list(counts) == list(self.counts):
            return
        while self._count_rows.rowCount():
            self._count_rows.removeRow(0)
        self.counts = {}
        for stage, count in counts.items():
            spin = self.counts[stage] = QSpinBox(minimum=1, maximum=MAX_MACHINES, value=count)
            spin.setAccessibleName(stage)
            spin.valueChanged.connect(partial(self.machines_changed.emit, stage))
            name, row = ElidedLabel(), QHBoxLayout()
            name.setText(stage)
            row.addWidget(name, 1)
            row.addWidget(spin)
            self._count_rows.addRow(row)


def _titled(title: str, content: QHBoxLayout | QFormLayout) -> QWidget:
    box, heading = QWidget(), plain_label(title, wrap=True)
    emphasise(heading)
    body = QVBoxLayout(box)
    body.setContentsMargins(0, 0, 0, 0)
    body.addWidget(heading)
    body.addLayout(content)
    return box
