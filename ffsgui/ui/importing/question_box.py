from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFrame, QRadioButton, QVBoxLayout

from ffsgui.files.tables.findings import Question
from ffsgui.model.calendar import Calendar
from ffsgui.model.language import tr
from ffsgui.model.shift_patterns import USUAL_PATTERNS, WEEKDAYS, WITH_SATURDAY
from ffsgui.ui.editors.hours.patterns import PatternPicker
from ffsgui.ui.parts import emphasise
from ffsgui.ui.plain_text import menu_text, plain_label, tooltip

_MOST_BUTTONS = 5
_LONGEST_BUTTON = 45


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
        self._body = QVBoxLayout(self)
        self._body.setSpacing(3)
        self._body.addWidget(text)

    def show_answer(self, answer: str | None) -> None:
        border = "2px solid palette(highlight)" if answer is None else "2px solid palette(mid)"
        self.setStyleSheet(f"#question {{ border: {border}; border-radius: 5px }}")


class OptionsBox(QuestionBox):
    """A few options are buttons, and many are a list."""

    def __init__(self, question: Question) -> None:
        super().__init__(question)
        self.buttons: dict[str, QRadioButton] = {}
        self.options = QComboBox(placeholderText=tr("Choose…"), minimumContentsLength=10)
        self.options.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.options.activated.connect(lambda: self._choose(self.options.currentData()))
        self._body.addWidget(self.options)
        is_long = len(question.options) > _MOST_BUTTONS or max(map(len, question.options.values())) > _LONGEST_BUTTON
        self.options.setVisible(is_long)
        for value, label in question.options.items():
            self.options.addItem(label, value)
            if not is_long:
                self.buttons[value] = QRadioButton(menu_text(label))
                self.buttons[value].clicked.connect(partial(self._choose, value))
                self._body.addWidget(self.buttons[value])

    def show_answer(self, answer: str | None) -> None:
        super().show_answer(answer)
        self.options.setCurrentIndex(-1 if answer is None else self.options.findData(answer))
        if answer in self.buttons:
            self.buttons[answer].setChecked(True)

    def _choose(self, value: str, _checked: bool = True) -> None:
        self.answered.emit(self.question.key, value)


class HoursBox(QuestionBox):
    def __init__(self, question: Question, calendar: Calendar | None) -> None:
        super().__init__(question)
        usual = ((pattern, days) for pattern in USUAL_PATTERNS for days in (WEEKDAYS, WITH_SATURDAY))
        pattern, days = next(
            (it for it in usual if calendar and it[0].shifts(it[1]) == calendar.shifts), (None, WEEKDAYS)
        )
        self.picker = PatternPicker(pattern)
        self.picker.saturday.setChecked(days == WITH_SATURDAY)
        self.picker.changed.connect(self._choose)
        self._body.addWidget(self.picker)

    def _choose(self) -> None:
        if self.picker.pattern():
            self.answered.emit(self.question.key, Calendar(self.picker.shifts()))
