"""The chart's View menu."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QSettings, Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.gantt.lettering import printable
from ffsgui.ui.gantt.options import ChartOptions, colour_choices, label_choices
from ffsgui.ui.gantt.resource_rows import main_resources, needed_resources
from ffsgui.ui.plain_text import menu_text

_REMEMBERED = ("colour_by", "label_by", "fold_closed")
_LONGEST_NAME = 60


class ViewMenu(QMenu):
    """`options` are the user's own choices, which outlast a problem that does not offer them.

    `choices` holds the menu's entries by option and value.
    """

    changed = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("&Chart"), parent)
        self.options = _remembered_options()
        self.choices: dict[tuple[str, str], QAction] = {}
        self._problem: Problem | None = None
        self._offered: dict[str, dict[str, str]] = {}
        self._groups = {option: QActionGroup(self) for option in ("rows", "colour_by", "label_by", "resources")}
        for group in self._groups.values():
            group.triggered.connect(self._choose_entry)
        self._offer(self, "rows", {"machines": tr("A row per machine"), "jobs": tr("A row per job, with due dates")})
        self.addSeparator()
        self._colours, self._labels = self.addMenu(tr("Colour by")), self.addMenu(tr("Label with"))
        self.resources = self.addMenu(tr("People and tools"))
        self.resources.menuAction().setVisible(False)
        self.addSeparator()
        self.fold = self.addAction(tr("Fold the time when all machines are closed"))
        self.fold.setCheckable(True)
        self.fold.setChecked(self.options.fold_closed)
        self.fold.triggered.connect(self._choose_fold)

    def offer_for(self, problem: Problem | None) -> None:
        if problem is not None and problem is not self._problem:
            labels = label_choices(problem)
            self._offer(self._colours, "colour_by", colour_choices(problem))
            self._offer(self._labels, "label_by", labels)
            self._labels.menuAction().setVisible(len(labels) > 1)
            self.fold.setVisible(not any(hours.always_open for stage in problem.hours for hours in stage))
            self._offer_resources(problem)
            in_use = self.options.for_problem(problem)
            if ("resources", in_use.resources) not in self.choices:
                in_use = replace(in_use, resources="main")
            for option in self._groups:
                self.choices[option, getattr(in_use, option)].setChecked(True)
        self._problem = problem

    def choose(self, option: str, value: Any) -> None:
        self.options = replace(self.options, **{option: value})
        if option in _REMEMBERED:
            QSettings().setValue(f"chart/{option}", str(value))
        self.changed.emit()

    def _offer_resources(self, problem: Problem) -> None:
        needed = needed_resources(problem)
        shown = {"main": tr("Show all")}
        if len(main_resources(problem)) < len(needed):
            shown = {"main": tr("Show the main ones"), "all": tr("Show all")}
        self._offer(self.resources, "resources", shown | {"none": tr("Hide")})
        self.resources.menuAction().setVisible(bool(needed))

    def _choose_entry(self, action: QAction) -> None:
        self.choose(*action.data())

    def _choose_fold(self) -> None:
        self.choose("fold_closed", self.fold.isChecked())

    def _offer(self, menu: QMenu, option: str, names: dict[str, str]) -> None:
        if names == self._offered.get(option):
            return
        for value in self._offered.get(option, ()):
            old = self.choices.pop((option, value))
            menu.removeAction(old)
            old.deleteLater()
        self._offered[option] = names
        for value, name in names.items():
            text = printable(name[:_LONGEST_NAME]) + "…" * (len(name) > _LONGEST_NAME)
            action = self.choices[option, value] = self._groups[option].addAction(menu.addAction(menu_text(text)))
            action.setCheckable(True)
            action.setData((option, value))


def _remembered_options() -> ChartOptions:
    colour_by, label_by, fold_closed = (str(QSettings().value(f"chart/{option}", "")) for option in _REMEMBERED)
    return ChartOptions(colour_by=colour_by, label_by=label_by, fold_closed=fold_closed != str(False))
