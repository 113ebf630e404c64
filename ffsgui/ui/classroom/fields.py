"""Inputs of the lessons. Each hands the keyboard back when done, since the arrows and Space drive the steps."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, Qt, Signal, Slot
from PySide6.QtGui import QFont, QKeyEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QPushButton, QSpinBox, QWidget

from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem
from ffsgui.study.lesson.chromosomes import Genes, chromosome_text, parse_chromosome
from ffsgui.ui.plain_text import plain_label

_LONGEST_TEXT = 2**24


class ChromosomeField(QLineEdit):
    """`entered` carries each new chromosome as soon as the text is one. `refused` says why it is not, or is empty."""

    entered = Signal(object)
    refused = Signal(str)

    def __init__(self, name: str) -> None:
        super().__init__(maxLength=_LONGEST_TEXT)
        self.setAccessibleName(name)
        self.genes: Genes = ()
        self._problem: Problem | None = None
        self.textEdited.connect(self._read)
        self.returnPressed.connect(self._finish)

    def show_genes(self, problem: Problem, genes: Genes) -> None:
        self._problem, self.genes = problem, genes
        self.setText(chromosome_text(problem, genes))
        self.setCursorPosition(0)
        self.refused.emit("")

    @Slot()
    def _read(self) -> bool:
        if self._problem is None:
            return False
        try:
            genes = parse_chromosome(self._problem, self.text())
        except ProblemError as error:
            self.refused.emit(str(error))
            return False
        self.refused.emit("")
        if genes != self.genes:
            self.genes = genes
            self.entered.emit(genes)
        return True

    @Slot()
    def _finish(self) -> None:
        if self._read() and self._problem:
            self.show_genes(self._problem, self.genes)
            self.clearFocus()


class NumberField(QSpinBox):
    def __init__(self, low: int, high: int, value: int = 0) -> None:
        super().__init__(minimum=low, maximum=high)
        self.setKeyboardTracking(False)
        self.setValue(value)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def set_quietly(self, value: int, high: int | None = None) -> None:
        self.blockSignals(True)
        if high is not None:
            self.setMaximum(high)
        self.setValue(value)
        self.blockSignals(False)

    def stepBy(self, steps: int) -> None:
        super().stepBy(steps)
        if self.underMouse():
            self.clearFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.clearFocus()


def choice_field(labels: Mapping[str, str]) -> QComboBox:
    box = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
    box.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    for name, label in labels.items():
        box.addItem(label, name)
    return box


class Button(QPushButton):
    """A click leaves Space to the lesson's Play. Once Tab has come to the button, Space presses it."""

    def __init__(self, text: str, explanation: str = "") -> None:
        super().__init__(text)
        self.setToolTip(explanation)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def event(self, event: QEvent) -> bool:
        offered = event.type() == QEvent.Type.ShortcutOverride
        if offered and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Space:
            event.accept()
            return True
        return super().event(event)


class ToggleButton(Button):
    """Tinted while it is on. A style sheet would do that too, but keeps the presentation's large type from it."""

    def __init__(self, text: str, explanation: str) -> None:
        super().__init__(text, explanation)
        self.setCheckable(True)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.isChecked():
            accent = self.palette().link().color()
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(accent, 1.5))
                accent.setAlpha(40)
                painter.setBrush(accent)
                painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), 2, 2)


def add_labelled(row: QHBoxLayout, text: str, *fields: QWidget) -> QWidget:
    """Returns the label."""
    if row.count():
        row.addSpacing(8)
    row.addWidget(label := plain_label(text))
    for field in fields:
        field.setAccessibleName(text)
        row.addWidget(field)
    return label


def bold_font() -> QFont:
    """Unlike `parts.emphasise`, it leaves the size to follow the window's."""
    font = QFont()
    font.setBold(True)
    return font
