"""The GA's settings for a lesson."""

from typing import Any

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QHBoxLayout, QWidget

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.search.methods import METHODS
from ffsgui.search.settings import Settings
from ffsgui.study.lesson.goal import objective_of
from ffsgui.study.lesson.run import LARGEST_POPULATION
from ffsgui.ui.classroom.fields import Button, NumberField, add_labelled, choice_field
from ffsgui.ui.running.options_panel import OptionsPanel

_LARGEST_SEED = 9999
_FOLDED = ("crossover_probability", "mutation_probability", "elite", "fitness", "later_stages")


class GaBar(QWidget):
    """The settings that a lecture changes are in the bar, and the others, with `also_folded`, behind More."""

    changed = Signal()

    def __init__(self, methods: tuple[str, ...], population: int, also_folded: tuple[str, ...] = ()) -> None:
        super().__init__()
        self.method = choice_field({name: tr(METHODS[name].label) for name in methods})
        self.method.setAccessibleName(tr("Method"))
        self.crossover = choice_field({"pmx": "PMX", "ox": "OX"})
        self.crossover.setAccessibleName(tr("Crossover"))
        self.population, self.seed = NumberField(2, LARGEST_POPULATION, population), NumberField(0, _LARGEST_SEED, 1)
        self.more, self.options = Button(tr("More…")), OptionsPanel(self)
        self._folded = (*_FOLDED, *also_folded)
        self.options.show_fields(self._folded)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.method)
        row.addWidget(self.crossover)
        add_labelled(row, tr("Population"), self.population)
        add_labelled(row, tr("Seed"), self.seed)
        row.addWidget(self.more)
        for signal in (self.method.currentIndexChanged, self.crossover.currentIndexChanged, self.options.changed):
            signal.connect(self.changed)
        for field in (self.population, self.seed):
            field.valueChanged.connect(self.changed)
        self.more.clicked.connect(self._show_options)

    def settings(self, problem: Problem, **others: Any) -> Settings:
        folded = self.options.values(self._folded)
        folded["elite"] = min(folded["elite"], self.population.value() - 1)
        return Settings(
            method=self.method.currentData(),
            objective=objective_of(problem),
            crossover=self.crossover.currentData(),
            population=self.population.value(),
            seed=self.seed.value(),
            **folded,
            **others,
        )

    @Slot()
    def _show_options(self) -> None:
        self.options.setFont(self.font())
        self.options.show_below(self.more)
