"""Selection, crossover and mutation in one generation of the GA."""

import math
from functools import partial

from PySide6.QtCore import QModelIndex, Slot
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout

from ffsgui.model.language import local_number, tr
from ffsgui.model.problem import Problem
from ffsgui.model.sequences import listed
from ffsgui.search.settings import Settings
from ffsgui.study.lesson.chromosomes import short_names
from ffsgui.study.lesson.generation import (
    Generation,
    Individual,
    chances_of,
    fitness_of,
    mate_by_hand,
    record_generation,
)
from ffsgui.study.lesson.goal import cost_text, short_goal_name
from ffsgui.study.lesson.run import most_generations
from ffsgui.study.lesson.script import Beat, generation_script, mating_script
from ffsgui.ui.background import Task
from ffsgui.ui.classroom.fields import NumberField, ToggleButton, add_labelled
from ffsgui.ui.classroom.ga_bar import GaBar
from ffsgui.ui.classroom.gene_rows import GeneRows
from ffsgui.ui.classroom.hand_panel import HandPanel
from ffsgui.ui.classroom.mating_rows import PARENT_COLOURS, mating_rows, working_text
from ffsgui.ui.classroom.page import Latest, LessonPage
from ffsgui.ui.classroom.text_table import TextTable
from ffsgui.ui.classroom.wheel import Wheel
from ffsgui.ui.document import Document
from ffsgui.ui.parts import ElidedLabel

_POPULATION = 8  # fits a projector
_SEED = 3  # on the lecture example its pairs show a crossover, a mutation and a plain copy
_GENES_LISTED = 60


class GenerationPage(LessonPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, seconds_per_step=2.5)
        self.generation: Generation | None = None
        self.beats: list[Beat] = []
        self._script: list[Beat] = []
        self._listed: tuple[Individual, ...] = ()
        self.bar = GaBar(("ga-basic", "ga-edd", "ga-slack"), _POPULATION)
        self.bar.seed.setValue(_SEED)
        self.number = NumberField(0, 0)
        self.by_hand = ToggleButton(tr("By hand"), tr("Choose the parents, the cut points and the swap yourself."))
        self.table, self.rows, self.working, self.hand = TextTable(wide=1), GeneRows(), ElidedLabel(), HandPanel()
        self.wheel = Wheel()
        self._chances: list[float] = []
        self.hand_work = Latest(self)
        self._add_widgets()
        for signal in (self.bar.changed, self.number.valueChanged):
            signal.connect(self._record)
        self.by_hand.toggled.connect(self._switch_hand)
        self.hand.changed.connect(self._mate)
        self.hand.refused.connect(self._show_refusal)
        self.hand_work.arrived.connect(self._show_by_hand)
        self.table.clicked.connect(self._take_parent)

    def prepare(self) -> None:
        self.generation = None
        self.by_hand.setChecked(False)
        self.rows.set_problem(self.problem)
        self._record()

    def adopt(self, result: tuple[Generation, list[Beat]]) -> None:
        self.generation, self._script = result
        self._listed = ()
        if self.by_hand.isChecked():
            self._mate()
        else:
            self._play(self._script, 0)

    def show_step(self, step: int) -> str:
        beat = self.beats[step]
        if self.generation:
            renewed = beat.mating is None and step > 0
            self._list(self.generation.offspring if renewed else self.generation.population, self.generation.fitness)
        numbers = (beat.mating and beat.mating.numbers) or ()
        drawn = dict(zip(numbers, PARENT_COLOURS, strict=False))
        self.table.tint(drawn)
        self.wheel.show_draw(self._chances, drawn)
        self.rows.show_rows(mating_rows(self.problem, beat), (beat.cut and beat.mating and beat.mating.cuts) or ())
        if beat.fresh:
            self.rows.reveal(beat.fresh[0].position)
        self.working.setText(working_text(self.problem, beat))
        return beat.caption

    def _add_widgets(self) -> None:
        self.controls.addWidget(self.bar)
        add_labelled(self.controls, tr("Generation"), self.number)
        self.controls.addStretch()
        self.controls.addWidget(self.by_hand)
        left, right = QVBoxLayout(), QVBoxLayout()
        left.addWidget(self.table, 2)
        left.addWidget(self.wheel, 1)
        right.addWidget(self.hand)
        right.addWidget(self.rows, 1)
        right.addWidget(self.working)
        self.hand.hide()
        self.hand.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        row = QHBoxLayout(self.body)
        row.setContentsMargins(0, 0, 0, 0)
        row.addLayout(left, 43)
        row.addLayout(right, 57)

    def _settings(self) -> Settings:
        return self.bar.settings(self.problem, generations=self.number.value() + 1)

    @Slot()
    def _record(self) -> None:
        most = min(Settings().generations, most_generations(self.problem, self.bar.population.value()))
        self.number.set_quietly(self.number.value(), high=most - 1)
        self.request(partial(_recorded, self.problem, self._settings()))

    def _play(self, beats: list[Beat], step: int) -> None:
        self.beats = beats
        self.transport.load(len(beats) - 1, step)

    def _list(self, population: tuple[Individual, ...], kind: str) -> None:
        if population is self._listed:
            return
        self._listed, names = population, short_names(self.problem)
        fitness = fitness_of([cost for _, cost in population], kind)
        self._chances = chances = chances_of(fitness)
        decimals = max(1, 2 - math.floor(math.log10(max(fitness) or 1)))
        separator = ", " if any(" " in name for name in names) else " "
        rows = [
            (
                str(number + 1),
                listed([names[gene] for gene in genes[: _GENES_LISTED + 1]], _GENES_LISTED, separator),
                cost_text(self.problem, cost),
                local_number(fitness[number], f",.{decimals}f"),
                local_number(100 * chances[number], ".1f") + " %",
            )
            for number, (genes, cost) in enumerate(population)
        ]
        header = (tr("No."), tr("Chromosome"), short_goal_name(self.problem), tr("Fitness"), tr("Chance"))
        self.table.show_rows(header, rows, [chance / max(chances) for chance in chances])

    @Slot(bool)
    def _switch_hand(self, by_hand: bool) -> None:
        self.hand_work.cancel()
        self.hand.setVisible(by_hand)
        if self.generation is None:
            self.by_hand.setChecked(False)
        elif by_hand:
            self.hand.start_from(self.problem, self.beats[self.transport.step].mating or self.generation.matings[0])
            self.transport.go(0)
            self._mate()
        else:
            self._play(self._script, 0)

    @Slot()
    def _mate(self) -> None:
        problem, settings, choices = self.problem, self._settings(), (self.hand.parents, self.hand.cuts, self.hand.swap)
        opening = tr("Type the parents, or click two in the table, and set the cut points. Then step through.")
        self.hand_work.request(lambda _: mating_script(problem, mate_by_hand(problem, settings, *choices), opening))

    @Slot(object)
    def _show_by_hand(self, beats: list[Beat]) -> None:
        """Whoever was looking at the finished children goes on seeing them."""
        self._play(beats, len(beats) - 1 if self.transport.step == self.transport.last else min(self.transport.step, 1))

    @Slot(str)
    def _show_refusal(self, reason: str) -> None:
        self.caption.setText(reason or self.beats[self.transport.step].caption)

    @Slot(QModelIndex)
    def _take_parent(self, index: QModelIndex) -> None:
        if self.by_hand.isChecked():
            self.hand.take_parent(self.problem, self._listed[index.row()].genes)


def _recorded(problem: Problem, settings: Settings, task: Task) -> tuple[Generation, list[Beat]]:
    generation = record_generation(problem, settings, task.report)
    return generation, generation_script(problem, generation)
