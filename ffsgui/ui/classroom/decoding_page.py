"""From a chromosome to a plan, choice by choice."""

import random
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, Slot
from PySide6.QtGui import QFont, QResizeEvent
from PySide6.QtWidgets import QGridLayout, QMenu, QVBoxLayout

from ffsgui.model.decoder import Choice
from ffsgui.model.feasibility import check_possible
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import TimeText
from ffsgui.search.rules import rule_sequence
from ffsgui.search.settings import Settings
from ffsgui.study.lesson.chromosomes import Genes, short_names
from ffsgui.study.lesson.decoding import Decoding, record_decoding
from ffsgui.study.lesson.generation import Individual
from ffsgui.study.lesson.goal import cost_of, objective_of
from ffsgui.study.lesson.run import best_of_run, most_generations
from ffsgui.ui.background import Task
from ffsgui.ui.classroom.chromosome_strip import ChromosomeStrip
from ffsgui.ui.classroom.decoding_chart import DecodingChart
from ffsgui.ui.classroom.fields import Button, ChromosomeField, add_labelled, choice_field
from ffsgui.ui.classroom.page import Latest, LessonPage
from ffsgui.ui.classroom.scoreboard import Scoreboard
from ffsgui.ui.classroom.text_table import TextTable
from ffsgui.ui.document import Document
from ffsgui.ui.gantt.legend_strip import LegendStrip
from ffsgui.ui.parts import make_action
from ffsgui.ui.theme import late_colour

_LINES_PER_MACHINE, _LINES_OF_AXES, _LINES_AROUND_CHART = 1.2, 3.5, 10
_CHART, _SIDE, _SIDE_FOR_DATES = 14, 6, 7  # shares of the width


class DecodingPage(LessonPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, seconds_per_step=2)
        self.genes: Genes = ()
        self.decoding: Decoding | None = None
        self._order_by_name: list[str] = []  # outlives an edit, if the jobs do
        self.field, self.strip = ChromosomeField(tr("Chromosome")), ChromosomeStrip()
        self.later_stages = choice_field({"same": tr("Same order"), "arrival": tr("As they arrive")})
        self.chart, self.table, self.scores = DecodingChart(), TextTable(), Scoreboard()
        self.rivals = Latest(self)
        self._add_controls()
        self._add_body()
        self.field.entered.connect(self._decode)
        self.field.refused.connect(self._show_refusal)
        self.strip.reordered.connect(self.set_genes)
        self.strip.dropped.connect(self.transport.moved)
        self.later_stages.currentIndexChanged.connect(self.prepare)
        self.rivals.arrived.connect(self._show_rival)

    @property
    def _arrival_order(self) -> bool:
        return self.later_stages.currentData() == "arrival"

    @Slot()
    def prepare(self) -> None:
        problem = self.problem
        for widget in (self._later_label, self.later_stages):  # a linked shop is decoded a whole job at a time
            widget.setVisible(not problem.is_linked)
        same_jobs = set(self._order_by_name) == set(problem.job_index)
        genes = tuple(problem.job_index[name] for name in self._order_by_name) if same_jobs else self._by_rule("edd")
        self.decoding = None
        self._grid.setColumnStretch(1, _SIDE_FOR_DATES if problem.clock else _SIDE)
        self.strip.set_problem(problem)
        self.scores.reset(problem)
        self._enable_starts()
        self.set_genes(genes)
        self.rivals.request(partial(_by_edd, problem, self._arrival_order))

    @Slot(object)
    def set_genes(self, genes: Genes) -> None:
        self.field.show_genes(self.problem, genes)
        self._decode(genes)

    def adopt(self, result: Decoding) -> None:
        at_end = self.decoding is None or self.transport.step == self.transport.last
        self.decoding = result
        self.scores.enter("yours", Individual(result.genes, result.cost))
        self._enable_starts()
        self._size_chart()
        self.transport.load(result.last_step, result.last_step if at_end else self.transport.step)

    def show_step(self, step: int) -> str:
        if self.decoding is None:
            return ""
        choice = self.decoding.choice_at(step)
        self.strip.show_genes(self.genes, choice.chosen.job if choice else None)
        self.chart.show_step(self.decoding, step)
        if choice:
            self._list_offers(choice)
        else:
            self._list_jobs(self.decoding, finished=step > 0)
        return self.decoding.caption(step)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._size_chart()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._size_chart()

    def _size_chart(self) -> None:
        """Large type gives way to showing every machine, down to the usual size."""
        lines = _LINES_PER_MACHINE * self.problem.machine_count + _LINES_OF_AXES
        room = self.height() / self.fontMetrics().height() - _LINES_AROUND_CHART
        font = QFont()
        font.setPointSizeF(max(font.pointSizeF(), self.font().pointSizeF() * min(1, room / lines)))
        self.chart.setFont(font)

    def _add_controls(self) -> None:
        self.starts = {
            "edd": make_action(self, tr("EDD"), lambda: self.set_genes(self._by_rule("edd"))),
            "slack": make_action(self, tr("Slack"), lambda: self.set_genes(self._by_rule("slack"))),
            "random": make_action(self, tr("A random order"), self._shuffle),
            "best": make_action(self, tr("Your best"), partial(self._recall, "best")),
            "ga": make_action(self, tr("The GA's answer"), partial(self._recall, "ga")),
        }
        start = Button(tr("Start from"))
        start.setMenu(menu := QMenu(start))
        menu.addActions(list(self.starts.values()))
        menu.aboutToShow.connect(lambda: menu.setFont(self.font()))
        add_labelled(self.controls, tr("Chromosome"), self.field)
        self.controls.addWidget(start)
        self._later_label = add_labelled(self.controls, tr("Later stages"), self.later_stages)

    def _add_body(self) -> None:
        chart = QVBoxLayout()
        chart.setSpacing(0)
        chart.addWidget(self.chart, 1)
        chart.addWidget(LegendStrip(self.chart))
        self._grid = grid = QGridLayout(self.body)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.strip, 0, 0, 1, 2)
        grid.addLayout(chart, 1, 0, 2, 1)
        grid.addWidget(self.scores, 1, 1)
        grid.addWidget(self.table, 2, 1)
        grid.setRowStretch(2, 1)
        grid.setColumnStretch(0, _CHART)

    def _by_rule(self, rule: str) -> Genes:
        return rule_sequence(self.problem, rule)

    def _shuffle(self) -> None:
        self.set_genes(tuple(random.sample(self.genes, len(self.genes))))

    def _recall(self, name: str) -> None:
        self.set_genes(self.scores.entries[name].genes)

    def _enable_starts(self) -> None:
        for name in ("best", "ga"):
            self.starts[name].setEnabled(name in self.scores.entries)

    @Slot(object)
    def _decode(self, genes: Genes) -> None:
        self.genes, self._order_by_name = genes, [self.problem.jobs[job].id for job in genes]
        self.request(partial(_decoded, self.problem, genes, self._arrival_order))

    @Slot(str)
    def _show_refusal(self, reason: str) -> None:
        self.caption.setText(reason or (self.decoding.caption(self.transport.step) if self.decoding else ""))

    @Slot(object)
    def _show_rival(self, rival: tuple[str, Individual]) -> None:
        self.scores.enter(*rival)
        self._enable_starts()
        if rival[0] == "edd":
            self.rivals.request(partial(_by_ga, self.problem, self._arrival_order))

    def _list_offers(self, choice: Choice) -> None:
        time, names = TimeText(self.problem.clock), self.problem.stages[choice.chosen.stage].machine_names
        rows = [
            (name, time.duration(offer.setup), time.moment(offer.end)) if offer else (name, "", tr("cannot"))
            for name, offer in zip(names, choice.offers, strict=True)
        ]
        self.table.show_rows((tr("Machine"), tr("Setup"), tr("Would end")), rows)
        self.table.tint({choice.chosen.machine: self.palette().highlight().color()})

    def _list_jobs(self, decoding: Decoding, finished: bool) -> None:
        time, schedule = TimeText(self.problem.clock), decoding.schedule if finished else None
        rows, short = [], short_names(self.problem)
        for index in decoding.genes:
            job = self.problem.jobs[index]
            end = time.moment(schedule.completion[index]) if schedule else ""
            late = time.duration(schedule.tardiness[index]) if schedule and schedule.tardiness[index] else ""
            due = "" if job.due is None else time.deadline(job.due)
            rows.append((short[index], end, late) if self.problem.clock else (job.id, due, end, late))
        # Dates are wide: one column of them, beside short names, is all that fits.
        self.table.show_rows((tr("Job"), *[tr("Due")] * (not self.problem.clock), tr("End"), tr("Late by")), rows)
        colour = late_colour(self.palette())
        colour.setAlphaF(0.4)
        self.table.tint({place: colour for place, row in enumerate(rows) if row[-1]}, reveal=False)


def _decoded(problem: Problem, genes: Genes, arrival_order: bool, task: Task) -> Decoding:
    check_possible(problem)
    return record_decoding(problem, genes, arrival_order, task.report)


def _by_edd(problem: Problem, arrival_order: bool, task: Task) -> tuple[str, Individual]:
    genes = rule_sequence(problem, "edd")
    return "edd", Individual(genes, cost_of(problem, genes, arrival_order))


def _by_ga(problem: Problem, arrival_order: bool, task: Task) -> tuple[str, Individual]:
    paper = Settings(
        method="ga-edd", objective=objective_of(problem), later_stages="arrival" if arrival_order else "same"
    )
    generations = min(paper.generations, most_generations(problem, paper.population))
    genes = best_of_run(problem, replace(paper, generations=generations), task.report)
    return "ga", Individual(genes, cost_of(problem, genes, arrival_order))
