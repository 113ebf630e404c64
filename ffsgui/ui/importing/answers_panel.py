from datetime import datetime
from functools import partial

from PySide6.QtCore import QDate, QDateTime, Qt, QTime, QTimeZone, Signal
from PySide6.QtWidgets import (
    QDateTimeEdit,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QPushButton,
    QRadioButton,
    QScrollArea,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from ffsgui.files.tables.build.problem import Outcome
from ffsgui.files.tables.findings import Question
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_MACHINES
from ffsgui.ui.parts import ElidedLabel, emphasise
from ffsgui.ui.plain_text import menu_text, plain_label, tooltip

_WIDTH_IN_LETTERS = 40


class AnswersPanel(QScrollArea):
    """What the file does not say: open questions, when the plan starts, and how many machines each stage has."""

    answered = Signal(str, object)  # a field of `Choices`, and its value
    machines_changed = Signal(str, int)

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedWidth(self.fontMetrics().averageCharWidth() * _WIDTH_IN_LETTERS)
        self.questions: dict[str, QuestionBox] = {}
        self.counts: dict[str, QSpinBox] = {}
        self.start = QDateTimeEdit(calendarPopup=True, displayFormat="d MMM yyyy  HH:mm")
        self.start.setKeyboardTracking(False)
        self.start.setTimeZone(QTimeZone.utc())  # the plant's wall clock has no summer time
        self.start.setDateRange(QDate(1900, 1, 1), QDate(9000, 1, 1))
        self.start.dateTimeChanged.connect(self._start_edited)
        now = QPushButton(tr("Now"), autoDefault=False)
        now.clicked.connect(lambda: self.start.setDateTime(_qt_moment(datetime.now())))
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
            self.start.setDateTime(_qt_moment(outcome.clock.start))
            self.start.blockSignals(False)
        self.setVisible(bool(self.questions) or not (self._count_box.isHidden() and self._start_box.isHidden()))

    def _start_edited(self, moment: QDateTime) -> None:
        day, time = moment.date(), moment.time()
        self.answered.emit("start", datetime(day.year(), day.month(), day.day(), time.hour(), time.minute()))

    def _show_questions(self, questions: dict[str, Question]) -> None:
        for key, box in list(self.questions.items()):
            if key not in questions or (box.question.text, box.question.options) != (
                questions[key].text,
                questions[key].options,
            ):
                self._question_rows.removeWidget(box)
                box.hide()
                self.questions.pop(key).deleteLater()
        for key, question in questions.items():
            if key not in self.questions:
                self.questions[key] = QuestionBox(question)
                self.questions[key].answered.connect(self.answered)
                self._question_rows.addWidget(self.questions[key])
            self.questions[key].show_answer(question.answer)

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


class QuestionBox(QFrame):
    """Framed in the accent colour until it is answered."""

    answered = Signal(str, object)

    def __init__(self, question: Question) -> None:
        super().__init__()
        self.setObjectName("question")
        self.question = question
        text = plain_label(question.text, wrap=True)
        text.setToolTip(tooltip(str(question.place or "")))
        emphasise(text)
        body = QVBoxLayout(self)
        body.setSpacing(3)
        body.addWidget(text)
        self.buttons = {value: QRadioButton(menu_text(label)) for value, label in question.options.items()}
        for value, button in self.buttons.items():
            button.clicked.connect(partial(self._choose, value))
            body.addWidget(button)

    def show_answer(self, answer: str | None) -> None:
        border = "2px solid palette(highlight)" if answer is None else "2px solid palette(mid)"
        self.setStyleSheet(f"#question {{ border: {border}; border-radius: 5px }}")
        if answer in self.buttons:
            self.buttons[answer].setChecked(True)

    def _choose(self, value: str, _checked: bool = True) -> None:
        self.answered.emit(self.question.key, value)


def _titled(title: str, content: QHBoxLayout | QFormLayout) -> QWidget:
    box, heading = QWidget(), plain_label(title, wrap=True)
    emphasise(heading)
    body = QVBoxLayout(box)
    body.setContentsMargins(0, 0, 0, 0)
    body.addWidget(heading)
    body.addLayout(content)
    return box


def _qt_moment(moment: datetime) -> QDateTime:
    return QDateTime(QDate(moment.year, moment.month, moment.day), QTime(moment.hour, moment.minute), QTimeZone.utc())
