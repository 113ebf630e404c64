"""The choices that make a study. They start as the paper's."""

import re
from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLineEdit, QPushButton, QSpinBox, QWidget

from ffsgui.files.native.project import SUFFIXES
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import local_number, tr
from ffsgui.model.problem import Problem
from ffsgui.model.sequences import listed
from ffsgui.study.design import MAX_REPLICAS, PAPER_METHODS, PAPER_REPLICAS, STUDY_SETTINGS, Design, settings_used
from ffsgui.study.instances import MAX_INSTANCES, PAPER_INSTANCES, Instance, generated_instances, read_instances
from ffsgui.study.variation import VARIABLES, Variation, parse_variation
from ffsgui.ui.background import Task, run_with_progress
from ffsgui.ui.classroom.study.method_ticks import MethodTicks
from ffsgui.ui.classroom.study.parts import narrow_combo
from ffsgui.ui.file_dialogs import ask_open_paths
from ffsgui.ui.importing.actions import OPEN_SUFFIXES
from ffsgui.ui.plain_text import plain_label, show_error, show_note, tooltip
from ffsgui.ui.running.options_panel import OptionsPanel

_SHOWN_SETTINGS = ("objective", *VARIABLES, "tie_break", "seed")
_MOST_NOTES = 12


class Form(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._files: tuple[Instance, ...] = ()
        self.source, self.varied = narrow_combo(), narrow_combo()
        for name, label in (
            ("generated", tr("Generated")),
            ("open", tr("The open problem")),
            ("files", tr("My files…")),
        ):
            self.source.addItem(label, name)
        self.varied.addItem(tr("Nothing"), None)
        for name, variable in VARIABLES.items():
            self.varied.addItem(tr(variable.label), name)
        self.count = QSpinBox(minimum=1, maximum=MAX_INSTANCES)
        self.replicas = QSpinBox(minimum=1, maximum=MAX_REPLICAS)
        self.values = QLineEdit()
        self.methods, self.options = MethodTicks(), OptionsPanel(self)
        self.options.editors["seed"].setProperty("placeholderText", str(STUDY_SETTINGS.seed))
        self.options.editors["work_budget"].setProperty("placeholderText", str(STUDY_SETTINGS.work_budget))
        self.settings_button, self.reset_button = QPushButton(), QPushButton(tr("As in the paper"))
        self._explain()
        self._lay_out()
        self.reset()
        self.source.activated.connect(self._choose_source)
        self.varied.currentIndexChanged.connect(self._offer_values)
        self.settings_button.clicked.connect(self._show_options)
        self.reset_button.clicked.connect(self.reset)
        for signal in (
            *(self.source.currentIndexChanged, self.count.valueChanged, self.replicas.valueChanged),
            *(self.values.textChanged, self.methods.changed, self.options.changed),
        ):
            signal.connect(self._announce)

    def reset(self) -> None:
        self.source.setCurrentIndex(0)
        self.count.setValue(PAPER_INSTANCES)
        self.replicas.setValue(PAPER_REPLICAS)
        self.methods.set_chosen(PAPER_METHODS)
        self.varied.setCurrentIndex(0)
        self.options.reset()
        self._announce()

    def show_design(self, design: Design, generated: bool) -> None:
        if generated:
            self.source.setCurrentIndex(0)
            self.count.setValue(len(design.instances))
        else:
            self._use_files(design.instances)
        self.replicas.setValue(design.replicas)
        self.methods.set_chosen(design.methods)
        self.options.show_settings(design.settings)
        self.options.editors["seed"].setProperty("text", str(design.settings.seed))
        self.varied.setCurrentIndex(max(0, self.varied.findData(design.variation and design.variation.setting)))
        if design.variation:
            self.values.setText(_values_text(design.variation.values))
        self._announce()

    def designer(self, open_problem: Problem) -> Callable[[], Design]:
        """Reads the fields now. The function may take a while, so it can be called from any thread."""
        source, count, files = self.source.currentData(), self.count.value(), self._files
        methods, replicas, variation = self.methods.chosen(), self.replicas.value(), self._variation()
        settings = replace(STUDY_SETTINGS, **self.options.values(self._settings_in_use()))

        def design() -> Design:
            if source == "generated":
                instances = generated_instances(count, settings.seed)
            else:
                instances = (
                    files
                    if source == "files"
                    else (Instance(open_problem.name or tr("The open problem"), open_problem),)
                )
            return Design(instances, methods, replicas, settings, variation)

        return design

    def _variation(self) -> Variation | None:
        if not (setting := self.varied.currentData()):
            return None
        # A comma between digits is a decimal comma in a chance, and parts a list of whole numbers.
        chance = isinstance(VARIABLES[setting].usual[0], float) and "." not in self.values.text()
        return parse_variation(setting, re.split(r",?\s+|;" if chance else r"[\s;,]", self.values.text()))

    def _settings_in_use(self) -> tuple[str, ...]:
        used = {"seed", *(setting for name in self.methods.chosen() for setting in settings_used(name))}
        return tuple(name for name in _SHOWN_SETTINGS if name in used and name != self.varied.currentData())

    def _announce(self) -> None:
        setting = self.varied.currentData()
        self.count.setVisible(self.source.currentData() == "generated")
        self.values.setVisible(bool(setting) and not VARIABLES[setting].words)
        given = self.options.values(self._settings_in_use())
        usual = all(value == getattr(STUDY_SETTINGS, name) for name, value in given.items())
        self.settings_button.setText(tr("Settings…") if usual else tr("Settings (changed)…"))
        self.changed.emit()

    def _offer_values(self) -> None:
        setting = self.varied.currentData()
        self.values.setText(_values_text(VARIABLES[setting].usual) if setting else "")

    def _show_options(self) -> None:
        self.options.show_fields(self._settings_in_use())
        self.options.show_below(self.settings_button)
        room = self.screen().availableGeometry()  # the button is low on the screen
        self.options.move(
            self.options.x(), max(room.top(), min(self.options.y(), room.bottom() - self.options.height()))
        )

    def _choose_source(self) -> None:
        if self.source.currentData() != "files":
            return
        paths = ask_open_paths(
            self, tr("Choose the instances"), {tr("Projects and tables"): (*SUFFIXES, *OPEN_SUFFIXES)}
        )

        def read(task: Task) -> tuple[Instance, ...]:
            instances: list[Instance] = []
            for instance in read_instances(paths):
                task.report(len(instances) / len(paths))
                instances.append(instance)
            return tuple(instances)

        try:
            if paths and (instances := run_with_progress(self, tr("Reading the files…"), read)):
                self._use_files(instances)
                if notes := [f"{instance.name}: {note}" for instance in instances for note in instance.notes]:
                    show_note(self, listed(notes, _MOST_NOTES, "\n"))
        except ProblemError as error:
            show_error(self, str(error))
        if not self._files:
            self.source.setCurrentIndex(0)

    def _use_files(self, instances: tuple[Instance, ...]) -> None:
        self._files, index = instances, self.source.findData("files")
        self.source.setItemText(index, tr("My files ({count})…").format(count=len(instances)))
        self.source.setCurrentIndex(index)
        self._announce()

    def _explain(self) -> None:
        for widget, text in (
            (self.source, tr("Generated instances follow the paper: 30 jobs, and 5 stages of 1 to 5 machines.")),
            (self.count, tr("How many instances to generate.")),
            (self.replicas, tr("How many times each random method runs on each instance, with a new seed.")),
            (self.varied, tr("Run the methods with several values of one setting, such as PMX against OX.")),
            (self.values, tr("The values to compare, separated by semicolons.")),
        ):
            widget.setToolTip(tooltip(text))
            widget.setAccessibleName(text)

    def _lay_out(self) -> None:
        grid, source, buttons = QGridLayout(self), QHBoxLayout(), QHBoxLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        source.addWidget(self.source, 1)
        source.addWidget(self.count)
        buttons.addWidget(self.settings_button)
        buttons.addWidget(self.reset_button)
        for row, label in enumerate((tr("Instances"), tr("Replicas"), tr("Vary"))):
            grid.addWidget(plain_label(label), row, 0)
        grid.addLayout(source, 0, 1)
        grid.addWidget(self.replicas, 1, 1, Qt.AlignmentFlag.AlignLeft)
        grid.addWidget(self.varied, 2, 1)
        grid.addWidget(self.values, 3, 1)
        grid.addWidget(self.methods, 4, 0, 1, 2)
        grid.addLayout(buttons, 5, 0, 1, 2)
        grid.setRowStretch(6, 1)


def _values_text(values: tuple[object, ...]) -> str:
    return "; ".join(local_number(value) if isinstance(value, float) else str(value) for value in values)
