"""The settings that most people never need, each with a plain explanation."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFrame,
    QGridLayout,
    QPushButton,
    QScrollArea,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.language import tr
from ffsgui.search.methods import METHODS
from ffsgui.search.settings import MAX_GENERATIONS, MAX_POPULATION, MAX_THREADS, Settings
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import plain_label

Editor = QComboBox | QSpinBox | QDoubleSpinBox | QCheckBox
LARGEST_SPIN = 2**31 - 1

_GENETIC = ("population", "generations", "crossover", "crossover_probability", "mutation_probability", "elite")
_FIELDS_OF_KIND = {
    "auto": ("objective", "tie_break", "seed", "threads", "work_budget"),
    "rule": ("objective", "later_stages"),
    "genetic": ("objective", *_GENETIC, "later_stages", "seed"),
}


def fields_used(method: str, polish: bool) -> tuple[str, ...]:
    """The options that make a difference to this method."""
    kind = METHODS[method].kind
    return _FIELDS_OF_KIND[kind] + (("single_pass",) if polish and kind != "auto" else ())


class OptionsPanel(QScrollArea):
    """`editors` are named like the fields of `Settings`. A box that shows a word in place of a number means `None`."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.editors: dict[str, Editor] = {}
        self._rows: dict[str, QWidget] = {}
        self._used: tuple[str, ...] = ()
        content = QWidget()
        self._column = QVBoxLayout(content)
        self._column.setSpacing(10)
        self._add_goals()
        self._add_genetic_options()
        self._add_other_options()
        self.reset_button = QPushButton(tr("Restore defaults"))
        self.reset_button.clicked.connect(self.reset)
        self._column.addWidget(self.reset_button, alignment=Qt.AlignmentFlag.AlignLeft)
        self._column.addStretch()
        self.reset()
        self._defaults = {name: _value(editor) for name, editor in self.editors.items()}
        self.setWidget(content)
        self.setMinimumWidth(content.minimumSizeHint().width() + self.verticalScrollBar().sizeHint().width())

    def show_fields(self, names: tuple[str, ...]) -> None:
        self._used = names
        for name, row in self._rows.items():
            row.setVisible(name in names)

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
        self._add("tie_break", tr("Then"), _choice(goals), tr("Decides between plans that meet the goal equally well."))

    def _add_genetic_options(self) -> None:
        population, elite = _whole(2, MAX_POPULATION), _whole(0, MAX_POPULATION)
        population.valueChanged.connect(lambda size: elite.setMaximum(size - 1))
        self._add("population", tr("Population"), population, tr("How many job orders are alive at a time."))
        about = tr("How many times the population is replaced by its children.")
        self._add("generations", tr("Generations"), _whole(0, MAX_GENERATIONS), about)
        about = tr("How two parents are mixed. PMX keeps jobs in their places; OX keeps them in their order.")
        self._add("crossover", tr("Crossover"), _choice({"pmx": "PMX", "ox": "OX"}), about)
        about = tr("The chance that two parents are mixed and not just copied.")
        self._add("crossover_probability", tr("Crossover chance"), _chance(), about)
        about = tr("The chance that two jobs of a child swap places.")
        self._add("mutation_probability", tr("Mutation chance"), _chance(), about)
        self._add("elite", tr("Elite"), elite, tr("How many of the best job orders survive unchanged."))

    def _add_other_options(self) -> None:
        orders = {"same": tr("Same order"), "arrival": tr("As they arrive")}
        about = tr("The order in which jobs are placed after the first stage.")
        self._add("later_stages", tr("Later stages"), _choice(orders), about)
        about = tr("IP tries each pair of jobs once, and does not go on until no swap helps.")
        self._add("single_pass", tr("One pass of IP"), QCheckBox(), about)
        about = tr("Fix the seed to draw the same random numbers again.")
        self._add("seed", tr("Seed"), _whole(-1, LARGEST_SPIN, tr("New each run")), about)
        about = tr("How many processor cores the search uses.")
        self._add("threads", tr("Threads"), _whole(0, MAX_THREADS, tr("All cores")), about)
        budget = _whole(0, LARGEST_SPIN, tr("By time"))
        budget.setSingleStep(100_000)
        about = tr("Moves per thread, in place of a time. With a fixed seed and threads, the run repeats exactly.")
        self._add("work_budget", tr("Work"), budget, about)

    def _add(self, name: str, label: str, editor: Editor, explanation: str) -> None:
        self.editors[name], self._rows[name] = editor, QWidget()
        editor.setAccessibleName(label)
        if isinstance(editor, QComboBox):
            editor.currentIndexChanged.connect(self.changed)
        elif isinstance(editor, QCheckBox):
            editor.toggled.connect(self.changed)
        else:
            editor.valueChanged.connect(self.changed)
        grid = QGridLayout(self._rows[name])
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.addWidget(plain_label(label), 0, 0)
        grid.addWidget(editor, 0, 1, Qt.AlignmentFlag.AlignRight)
        grid.addWidget(muted_label(explanation, wrap=True), 1, 0, 1, 2)
        self._column.addWidget(self._rows[name])


def _choice(labels: Mapping[str, str]) -> QComboBox:
    box = QComboBox()
    for name, label in labels.items():
        box.addItem(label, name)
    return box


def _whole(low: int, high: int, word_for_lowest: str = "") -> QSpinBox:
    box = QSpinBox(minimum=low, maximum=high)
    box.setSpecialValueText(word_for_lowest)
    return box


def _chance() -> QDoubleSpinBox:
    return QDoubleSpinBox(decimals=3, maximum=1, singleStep=0.05)


def _value(editor: Editor) -> Any:
    if isinstance(editor, QComboBox):
        return editor.currentData()
    if isinstance(editor, QCheckBox):
        return editor.isChecked()
    return None if editor.specialValueText() and editor.value() == editor.minimum() else editor.value()


def _set_value(editor: Editor, value: Any) -> None:
    if isinstance(editor, QComboBox):
        editor.setCurrentIndex(editor.findData(value))
    elif isinstance(editor, QCheckBox):
        editor.setChecked(value)
    else:
        shown: Any = editor.minimum() if value is None else min(value, editor.maximum())
        editor.setValue(shown)
