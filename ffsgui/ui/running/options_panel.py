"""The settings that most people never need, each with a plain explanation."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QRegularExpression, Qt, Signal
from PySide6.QtGui import QKeyEvent, QRegularExpressionValidator
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFrame,
    QGridLayout,
    QLineEdit,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.language import tr
from ffsgui.search.settings import MAX_GENERATIONS, MAX_POPULATION, MAX_THREADS, Settings
from ffsgui.ui.keyboard import move_focus
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import plain_label

Editor = QComboBox | QSpinBox | QDoubleSpinBox | QCheckBox | QLineEdit
_LETTERS_WIDE = 92


class OptionsPanel(QFrame):
    """A pop-up. `editors` are named like the fields of `Settings`; a word in place of a number means `None`."""

    changed = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setFrameShape(QFrame.Shape.Box)
        self.editors: dict[str, Editor] = {}
        self._rows: dict[str, QWidget] = {}
        self._used: tuple[str, ...] = ()
        self._add_goals()
        self._add_genetic_options()
        self._add_other_options()
        self.reset()
        self._defaults = {name: _value(editor) for name, editor in self.editors.items()}
        self._grid = QGridLayout()
        self._grid.setHorizontalSpacing(28)
        self._grid.setVerticalSpacing(12)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Restore defaults"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(self.reset)
        buttons.addButton(tr("Done"), QDialogButtonBox.ButtonRole.AcceptRole).clicked.connect(self.hide)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 14, 16, 12)
        column.setSpacing(14)
        column.addLayout(self._grid)
        column.addWidget(buttons)

    def show_fields(self, names: tuple[str, ...]) -> None:
        self._used = names
        for name, row in self._rows.items():
            self._grid.removeWidget(row)
            row.setVisible(name in names)
        for place, name in enumerate(names):
            self._grid.addWidget(self._rows[name], place // 2, place % 2, Qt.AlignmentFlag.AlignTop)

    def show_below(self, button: QWidget) -> None:
        width = max(self.minimumSizeHint().width(), self.fontMetrics().averageCharWidth() * _LETTERS_WIDE)
        self.resize(width, self.heightForWidth(width))
        place = button.mapToGlobal(button.rect().bottomLeft())
        room = button.screen().availableGeometry()
        left, top = min(place.x(), room.right() - width), min(place.y() + 2, room.bottom() - self.height())
        self.move(max(room.left(), left), max(room.top(), top))
        self.show()
        if self._used:
            self.editors[self._used[0]].setFocus()

    def focusNextPrevChild(self, forward: bool) -> bool:
        return move_focus(self, forward)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.hide()
        else:
            super().keyPressEvent(event)

    def values(self, names: tuple[str, ...]) -> dict[str, Any]:
        return {name: value for name in names if (value := _value(self.editors[name])) is not None}

    def is_at_defaults(self) -> bool:
        return all(_value(self.editors[name]) == self._defaults[name] for name in self._used)

    def show_settings(self, settings: Settings) -> None:
        """Take over all but the seed, which stays as the user set it."""
        for name, editor in self.editors.items():
            if name != "seed":
                _set_value(editor, getattr(settings, name))

    def reset(self) -> None:
        self.show_settings(Settings())
        _set_value(self.editors["seed"], None)

    def _add_goals(self) -> None:
        goals = {name: tr(label) for name, label in OBJECTIVES.items()}
        about = tr(
            "What the search makes as small as it can. Tardiness is the time by which a job misses its due date."
        )
        self._add("objective", tr("Goal"), _choice(goals), about)
        about = tr("Decides between plans that meet the goal equally well.")
        self._add("tie_break", tr("Second goal"), _choice(goals), about)

    def _add_genetic_options(self) -> None:
        population, elite = _whole(2, MAX_POPULATION), _whole(0, MAX_POPULATION)
        population.valueChanged.connect(lambda size: elite.setMaximum(size - 1))
        self._add("population", tr("Population"), population, tr("How many job orders each generation has."))
        about = tr("How many times the population is replaced by its children.")
        self._add("generations", tr("Generations"), _whole(0, MAX_GENERATIONS), about)
        about = tr("How two parents are mixed. PMX keeps jobs in their places; OX keeps them in their order.")
        self._add("crossover", tr("Crossover"), _choice({"pmx": "PMX", "ox": "OX"}), about)
        about = tr("The chance that two parents are mixed and not just copied.")
        self._add("crossover_probability", tr("Crossover chance"), _chance(), about)
        about = tr("The chance that two jobs of a child swap places.")
        self._add("mutation_probability", tr("Mutation chance"), _chance(), about)
        self._add("elite", tr("Elite"), elite, tr("How many of the best job orders survive unchanged."))
        kinds = {"inverse": tr("Inverse"), "window": tr("Window"), "rank": tr("Rank")}
        about = tr("A parent's chance. Inverse: 1 / (1 + cost). Window: worst cost minus its cost. Rank: its place.")
        self._add("fitness", tr("Fitness"), _choice(kinds), about)

    def _add_other_options(self) -> None:
        orders = {"same": tr("Same order"), "arrival": tr("As they arrive")}
        about = tr("The order in which jobs are placed after the first stage.")
        self._add("later_stages", tr("Later stages"), _choice(orders), about)
        about = tr("IP tries each pair of jobs only once. Otherwise it repeats until no swap helps.")
        self._add("single_pass", tr("One pass of IP"), QCheckBox(), about)
        about = tr("The same seed gives the same random numbers again.")
        self._add("seed", tr("Seed"), _optional(r"[0-9]{0,18}", tr("New each run")), about)
        about = tr("How many processor cores the search uses.")
        self._add("threads", tr("Threads"), _whole(0, MAX_THREADS, tr("All cores")), about)
        budget = _optional(r"([1-9][0-9]{0,14})?", tr("By time"))
        about = tr(
            "Stop after this much work, not by time. 1000 is about a second. The same seed and threads repeat the run."
        )
        self._add("work_budget", tr("Work"), budget, about)

    def _add(self, name: str, label: str, editor: Editor, explanation: str) -> None:
        self.editors[name], self._rows[name] = editor, QWidget(self)
        editor.setAccessibleName(label)
        if isinstance(editor, QComboBox):
            editor.currentIndexChanged.connect(self.changed)
        elif isinstance(editor, QCheckBox):
            editor.toggled.connect(self.changed)
        elif isinstance(editor, QLineEdit):
            editor.textChanged.connect(self.changed)
        else:
            editor.valueChanged.connect(self.changed)
        grid = QGridLayout(self._rows[name])
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.addWidget(plain_label(label), 0, 0)
        grid.addWidget(editor, 0, 1, Qt.AlignmentFlag.AlignRight)
        grid.addWidget(muted_label(explanation, wrap=True), 1, 0, 1, 2)


def _choice(labels: Mapping[str, str]) -> QComboBox:
    box = QComboBox()
    for name, label in labels.items():
        box.addItem(label, name)
    return box


def _whole(low: int, high: int, word_for_lowest: str = "") -> QSpinBox:
    box = QSpinBox(minimum=low, maximum=high)
    box.setSpecialValueText(word_for_lowest)
    return box


def _optional(digits: str, word_for_empty: str) -> QLineEdit:
    """For numbers too long for a spin box."""
    field = QLineEdit(placeholderText=word_for_empty)
    field.setValidator(QRegularExpressionValidator(QRegularExpression(digits), field))
    return field


def _chance() -> QDoubleSpinBox:
    return QDoubleSpinBox(decimals=3, maximum=1, singleStep=0.05)


def _value(editor: Editor) -> Any:
    if isinstance(editor, QComboBox):
        return editor.currentData()
    if isinstance(editor, QCheckBox):
        return editor.isChecked()
    if isinstance(editor, QLineEdit):
        return int(editor.text()) if editor.text() else None
    return None if editor.specialValueText() and editor.value() == editor.minimum() else editor.value()


def _set_value(editor: Editor, value: Any) -> None:
    if isinstance(editor, QComboBox):
        editor.setCurrentIndex(editor.findData(value))
    elif isinstance(editor, QCheckBox):
        editor.setChecked(value)
    elif isinstance(editor, QLineEdit):
        editor.setText("" if value is None else str(value))
    else:
        editor.setValue(value or 0)
