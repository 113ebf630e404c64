"""The methods that look for one job sequence: a rule or the GA, and then IP if asked."""

from functools import partial

from ffsgui.model.problem import Problem
from ffsgui.search.genetic import Evolution
from ffsgui.search.interchange import interchanges
from ffsgui.search.methods import METHODS
from ffsgui.search.result import CurvePoint, Progress
from ffsgui.search.scorer import new_scorer
from ffsgui.search.settings import Settings
from ffsgui.search.watch import Watch


class SequenceSearch:
    """Improves `sequence`, which starts as the method's rule, and keeps the curve and the count of evaluations."""

    def __init__(self, problem: Problem, settings: Settings, sequence: tuple[int, ...], watch: Watch) -> None:
        self.sequence = sequence
        self.curve: list[CurvePoint] = []
        self.evaluations = 0
        self.scorer = new_scorer(problem, settings.objective, settings.later_stages == "arrival")
        self._settings, self._watch = settings, watch

    def evolve(self) -> None:
        settings, watch = self._settings, self._watch
        evolution = Evolution(
            self.scorer, settings, self.sequence if METHODS[settings.method].rule else None, watch.over
        )
        while True:
            if watch.listening:
                point = next(iter(evolution.curve(evolution.generation)), None)
                fraction = evolution.generation / max(1, settings.generations)
                watch.report(Progress("generations", fraction, point, partial(self.scorer.schedule, evolution.best)))
            if evolution.generation == settings.generations or self._cut_short():
                break
            evolution.advance(1 if watch.listening else settings.generations)
        self.sequence, self.curve = tuple(evolution.best.tolist()), evolution.curve()
        self.evaluations += (evolution.generation + 1) * settings.population

    def polish(self) -> None:
        if self._cut_short():
            return
        step, reported = self.curve[-1].step if self.curve else 0, 0.0
        for state in interchanges(self.scorer, self.sequence, self._settings.single_pass):
            self.evaluations += state.tried
            point = None
            if state.swap:
                self.sequence, step = tuple(state.sequence.tolist()), step + 1
                self.curve.append(point := CurvePoint(step, self.scorer.in_units(state.cost)))
            if point or self._watch.seconds > reported + 0.05:
                reported = self._watch.seconds
                self._watch.report(Progress("interchange", None, point, partial(self.scorer.schedule, state.sequence)))
            if self._cut_short():
                break

    def _cut_short(self) -> bool:
        if over := self._watch.over():
            self._watch.ending = "stopped"
        return over
