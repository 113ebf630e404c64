"""The student's order against EDD and the GA."""

import math

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QSizePolicy

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.study.lesson.generation import Individual
from ffsgui.study.lesson.goal import cost_text, goal_name
from ffsgui.ui.classroom.fields import bold_font
from ffsgui.ui.plain_text import plain_label


class Scoreboard(QFrame):
    """`entries` holds those that are known of `yours`, `best`, `edd` and `ga`."""

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.entries: dict[str, Individual] = {}
        self._problem: Problem | None = None
        names = {"yours": "", "best": tr("Your best"), "edd": tr("EDD"), "ga": tr("GA from EDD")}
        self._labels = {name: plain_label(text) for name, text in names.items()}
        self.values = {name: plain_label() for name in names}
        self.verdicts = {name: plain_label() for name in ("edd", "ga")}
        grid = QGridLayout(self)
        grid.setVerticalSpacing(1)
        grid.setHorizontalSpacing(14)
        grid.setColumnStretch(0, 1)
        for row, name in enumerate(names):
            grid.addWidget(self._labels[name], row, 0, 1, 1 if name in self.verdicts else 2)
            grid.addWidget(self.values[name], row, 2, Qt.AlignmentFlag.AlignRight)
            if name in self.verdicts:
                grid.addWidget(self.verdicts[name], row, 1, Qt.AlignmentFlag.AlignRight)
                self.verdicts[name].setForegroundRole(self.palette().ColorRole.Link)
        for label in (self._labels["yours"], self.values["yours"]):
            label.setFont(bold_font())

    def reset(self, problem: Problem) -> None:
        self._problem, self.entries = problem, {}
        self._labels["yours"].setText(goal_name(problem))
        self._show()

    def enter(self, name: str, entry: Individual) -> None:
        self.entries[name] = entry
        if name == "yours" and ("best" not in self.entries or entry.cost < self.entries["best"].cost):
            self.entries["best"] = entry
        self._show()

    def _show(self) -> None:
        for name, label in self.values.items():
            entry = self.entries.get(name)
            label.setText(cost_text(self._problem, entry.cost) if entry and self._problem else "…")
        yours = self.entries.get("yours")
        for name, label in self.verdicts.items():
            rival = self.entries.get(name)
            if yours is None or rival is None or yours.cost > rival.cost or yours.cost == math.inf:
                label.clear()
            else:
                label.setText(tr("beaten") if yours.cost < rival.cost else tr("matched"))
