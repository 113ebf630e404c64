"""A seeded run beside a random one, generation by generation, and then IP swap by swap."""

from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import Slot
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QGridLayout

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.search.methods import METHODS
from ffsgui.search.rules import rule_sequence
from ffsgui.search.settings import Settings
from ffsgui.study.lesson.commentary import generation_text, interchange_steps, interchange_text, share_text
from ffsgui.study.lesson.goal import cost_of, cost_text, goal_name
from ffsgui.study.lesson.run import Run, most_generations, record_run
from ffsgui.ui.background import Task
from ffsgui.ui.classroom.fields import Button, NumberField, add_labelled, bold_font
from ffsgui.ui.classroom.ga_bar import GaBar
from ffsgui.ui.classroom.heat_map import HeatMap
from ffsgui.ui.classroom.page import LessonPage
from ffsgui.ui.classroom.run_plot import RunPlot
from ffsgui.ui.document import Document
from ffsgui.ui.parts import ElidedLabel
from ffsgui.ui.results.curves import Line, Picture

_COLOURS = ("#2f7fe0", "#d97400")
_GREY = "#8a929d"
_MOST_GENERATIONS = 5000
_SEQUENCES_SHOWN = 5
# Most of what there is to see happens in the first generations.
_EARLY_GENERATIONS, _EARLY_SECONDS, _LATE_SECONDS, _SWAP_SECONDS = 40, 0.25, 0.025, 1.2


class RunPage(LessonPage):
    """Steps are the generations from 0, and after them the improving swaps."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, _SWAP_SECONDS)
        self.runs: tuple[Run, ...] = ()
        self._pictures: dict[str, Picture] = {}
        self._wanted_generations = Settings().generations
        self.bar = GaBar(("ga-edd", "ga-slack"), Settings().population, ("single_pass",))
        self.generations = NumberField(1, _MOST_GENERATIONS, self._wanted_generations)
        self.to_ip = Button(tr("Skip to IP"), tr("Go to the end of the GA, where pairwise interchange begins."))
        self.titles, self.maps = (ElidedLabel(), ElidedLabel()), (HeatMap(), HeatMap())
        self.costs, self.diversity = RunPlot(), RunPlot()
        self.diversity.setToolTip(tr("The share of positions at which two individuals differ, on average."))
        self._add_widgets()
        self.transport.seconds_at = self._seconds_at
        self.bar.changed.connect(self._record)
        self.generations.valueChanged.connect(self._set_generations)
        self.to_ip.clicked.connect(lambda: self.transport.go(self._last_generation + 1))

    @property
    def _last_generation(self) -> int:
        return self.runs[0].settings.generations if self.runs else 0

    def prepare(self) -> None:
        for heat_map in self.maps:
            heat_map.set_problem(self.problem)
        self._record()

    def adopt(self, result: tuple[tuple[Run, ...], float]) -> None:
        self.runs, edd = result
        self._pictures = _pictures(self.problem, self.runs, edd)
        self.transport.load(self._last_generation + 1 + interchange_steps(self.runs), 0)

    def show_step(self, step: int) -> str:
        swaps = step - self._last_generation - 1
        self.diversity.show_until(self._pictures["diversity"], step + 1)
        if swaps < 0:
            self.costs.show_until(self._pictures["generations"], step + 1)
            self._show_populations(step)
            return generation_text(self.runs, step)
        self.costs.show_until(self._pictures["swaps"], swaps + 1)
        self._show_sequences(swaps)
        return interchange_text(self.problem, self.runs, swaps)

    def _add_widgets(self) -> None:
        self.controls.addWidget(self.bar)
        add_labelled(self.controls, tr("Generations"), self.generations)
        self.controls.addStretch()
        self.controls.addWidget(self.to_ip)
        grid = QGridLayout(self.body)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(14)
        grid.setVerticalSpacing(3)
        for column, plot in enumerate((self.costs, self.diversity)):
            palette = QPalette()
            palette.setColor(QPalette.ColorRole.WindowText, QColor(_COLOURS[column]))
            self.titles[column].setPalette(palette)
            self.titles[column].setFont(bold_font())
            grid.addWidget(self.titles[column], 0, column)
            grid.addWidget(self.maps[column], 1, column)
            grid.addWidget(plot, 2, column)
            grid.setColumnStretch(column, 1)
        grid.setRowStretch(1, 1)
        grid.setRowStretch(2, 1)

    def _seconds_at(self, step: int) -> float:
        if step >= self._last_generation:
            return _SWAP_SECONDS
        return _EARLY_SECONDS if step < _EARLY_GENERATIONS else _LATE_SECONDS

    @Slot(int)
    def _set_generations(self, generations: int) -> None:
        self._wanted_generations = generations
        self._record()

    @Slot()
    def _record(self) -> None:
        most = min(_MOST_GENERATIONS, most_generations(self.problem, self.bar.population.value()))
        self.generations.set_quietly(self._wanted_generations, high=most)
        settings = self.bar.settings(self.problem, generations=self.generations.value(), polish=True)
        self.request(partial(_recorded, self.problem, settings))

    def _show_populations(self, generation: int) -> None:
        for run, title, heat_map in zip(self.runs, self.titles, self.maps, strict=True):
            heat_map.show_genes(run.genes[generation])
            text = tr("{method}: best {cost}, diversity {diversity}")
            cost, diversity = (
                cost_text(self.problem, run.best_so_far[generation]),
                share_text(run.diversity[generation]),
            )
            title.setText(text.format(method=tr(METHODS[run.settings.method].label), cost=cost, diversity=diversity))

    def _show_sequences(self, swaps: int) -> None:
        for run, title, heat_map in zip(self.runs, self.titles, self.maps, strict=True):
            shown = run.improvements[: swaps + 1][-_SEQUENCES_SHOWN:]
            rows = range(len(shown))[-2:]  # the swapped genes, before and after
            marks = [(row, position) for row in rows for position in shown[-1].swap or ()]
            costs = [cost_text(self.problem, sequence.cost) for sequence in shown]
            heat_map.show_genes(np.array([sequence.genes for sequence in shown]), marks, costs)
            text = tr("{method} with IP: {cost}")
            title.setText(text.format(method=tr(METHODS[run.settings.method].label), cost=costs[-1]))


def _recorded(problem: Problem, settings: Settings, task: Task) -> tuple[tuple[Run, ...], float]:
    def report(number: int, fraction: float | None) -> None:
        task.report(None if fraction is None else (number + fraction) / 2)

    both = (settings, replace(settings, method="ga-basic"))
    runs = tuple(record_run(problem, each, partial(report, number)) for number, each in enumerate(both))
    return runs, cost_of(problem, rule_sequence(problem, "edd"), settings.later_stages == "arrival")


def _pictures(problem: Problem, runs: tuple[Run, ...], edd: float) -> dict[str, Picture]:
    def line(label: str, number: int, style: Literal["bold", "thin"], values: ArrayLike) -> Line:
        y = np.array(values, float)
        y[np.isinf(y)] = np.nan
        return Line("" if number else label, _COLOURS[number], style, y, np.arange(len(y), dtype=float))

    generations = [line(tr("best"), number, "bold", run.best_so_far) for number, run in enumerate(runs)]
    generations += [line(tr("mean"), number, "thin", run.mean) for number, run in enumerate(runs)]
    generations += [Line(tr("EDD"), _GREY, "dashed", np.array([edd]))] * bool(np.isfinite(edd))
    swaps = [line("", number, "bold", [it.cost for it in run.improvements]) for number, run in enumerate(runs)]
    diversity = [line("", number, "bold", 100 * run.diversity) for number, run in enumerate(runs)]
    return {
        "generations": Picture(generations, goal_name(problem), problem.clock),
        "swaps": Picture(swaps, tr("{goal}, by swap").format(goal=goal_name(problem)), problem.clock),
        "diversity": Picture(diversity, tr("Diversity in %, by generation")),
    }
