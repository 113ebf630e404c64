"""Rerun the paper: the choices on the left, the results on the right."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QEvent, Qt, Slot
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QStackedWidget, QVBoxLayout, QWidget

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.study.analysis import Analysis
from ffsgui.study.design import Design
from ffsgui.study.export import write_figures, write_results
from ffsgui.study.figures import Figure
from ffsgui.study.folder import DESIGN_FILE, free_folder, keep_in, load_study
from ffsgui.study.instances import are_generated
from ffsgui.study.repeating import design_text
from ffsgui.study.study import Study
from ffsgui.study.tables import progress_text
from ffsgui.ui.background import Task, run_with_progress
from ffsgui.ui.classroom.fields import ToggleButton, bold_font
from ffsgui.ui.classroom.study.form import Form
from ffsgui.ui.classroom.study.picture import figure_picture
from ffsgui.ui.classroom.study.results import Results
from ffsgui.ui.classroom.study.session import Session
from ffsgui.ui.document import Document
from ffsgui.ui.file_dialogs import ask_folder, ask_open_paths
from ffsgui.ui.icons import icon
from ffsgui.ui.parts import ElidedLabel, muted_label
from ffsgui.ui.plain_text import confirm, show_error, tooltip
from ffsgui.ui.side_panel import SidePanel

T = TypeVar("T")

_SECONDS_WORTH_KEEPING = 20
_LINES_WIDE = 58


class StudyPage(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._edited = True  # the form no longer describes the session's study
        self._exported_runs = 0
        self.form, self.results, self.status = Form(), Results(), ElidedLabel()
        self.run_button, self.bar = QPushButton(), QProgressBar(textVisible=False)
        self.choices_button = ToggleButton(tr("Choices"), tr("Show or hide the instances, methods and settings."))
        self.choices_button.setIcon(icon("tune"))
        self.choices_button.setChecked(True)
        self._cramped = False
        self.open_button = QPushButton(icon("folder-open"), tr("Open study…"))
        self.export_button = QPushButton(icon("export"), tr("Export…"))
        self.open_button.setToolTip(tooltip(tr("Look at an exported study again, or resume it.")))
        self.export_button.setToolTip(
            tooltip(tr("Save every run, table and figure in a folder, with the seeds and settings."))
        )
        self._welcome = muted_label(wrap=True)
        self._stack = QStackedWidget()
        self._lay_out()
        self.run_button.clicked.connect(self._run_or_stop)
        self.open_button.clicked.connect(self._open)
        self.export_button.clicked.connect(self._export)
        self.form.changed.connect(self._note_edit)
        self._follow(Session(self))
        self._show_state()

    def stop(self) -> None:
        """The finished runs are kept."""
        self.session.stop()

    def take_over(self, old: "StudyPage") -> None:
        """The session itself moves over, since its worker may still be adding the last runs."""
        if study := old.session.study:
            old.session.disconnect(old)
            self._follow(old.session)
            self._show_study(study, are_generated(study.design.instances, study.design.settings.seed))
            self._exported_runs = old._exported_runs

    @property
    def has_unsaved_results(self) -> bool:
        runs = list(self.session.study.runs.values()) if self.session.study else []
        return len(runs) != self._exported_runs and sum(run.seconds for run in runs) >= _SECONDS_WORTH_KEEPING

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.FontChange):
            self._make_room()
        return super().event(event)

    def _follow(self, session: Session) -> None:
        self.session = session
        session.setParent(self)
        session.advanced.connect(self._show_progress)
        session.ended.connect(self._ended)

    def _make_room(self) -> None:
        """On a projector, the choices and the notes give way to the results; their buttons bring them back."""
        cramped = self.session.analysis is not None and self.width() < _LINES_WIDE * self.fontMetrics().height()
        if cramped != self._cramped:
            self._cramped = cramped
            self.choices_button.setChecked(not cramped)
            self.results.show_notes(not cramped)

    def _run_or_stop(self) -> None:
        if self.session.running:
            self.stop()
            return
        if not self._can_resume():
            try:
                designer = self.form.designer(self._document.problem)
            except ProblemError as error:
                show_error(self, str(error))
                return
            design = self._attempt(tr("Preparing the instances…"), lambda _: designer())
            if not design or not self._take_design(design):
                return
        self._edited = False
        self.session.start()
        self._show_state()

    def _take_design(self, design: Design) -> bool:
        """The same study keeps its runs, so that more replicas cost only the difference."""
        old = self.session.study
        if old and old.design.shares_runs_with(design):
            self.session.adopt(Study(design, old.runs))
        elif self._may_discard():
            self.session.adopt(Study(design))
            self._exported_runs = 0
        else:
            return False
        return True

    def _may_discard(self) -> bool:
        warning = tr("The results of the last study have not been exported.")
        return not self.has_unsaved_results or confirm(self, warning, tr("Replace them"))

    def _can_resume(self) -> bool:
        return not self._edited and self.session.study is not None and not self.session.study.is_finished

    def _open(self) -> None:
        paths = ask_open_paths(
            self, tr("Open the {name} of a study").format(name=DESIGN_FILE), {tr("Studies"): (DESIGN_FILE,)}
        )

        def read(_: Task) -> tuple[Study, Analysis | None, bool]:
            study = load_study(paths[0].parent)
            generated = are_generated(study.design.instances, study.design.settings.seed)
            return study, Analysis(study) if study.complete_replicas else None, generated

        if paths and (found := self._attempt(tr("Reading the study…"), read)) and self._may_discard():
            study, analysis, generated = found
            self.session.adopt(study, analysis)
            self._show_study(study, generated)

    def _show_study(self, study: Study, generated: bool) -> None:
        self.form.show_design(study.design, generated)
        self._edited, self._exported_runs = False, len(study.runs)
        self._show_state()

    def _export(self) -> None:
        study, analysis = self.session.study, self.session.analysis
        if not study or not (folder := ask_folder(self, tr("Choose a folder for the study"))):
            return

        def write(task: Task) -> Path:
            def draw(figure: Figure, caption: str, suffix: str) -> bytes:
                task.report()
                return figure_picture(figure, caption, suffix)

            copy = Study(study.design, study.runs)
            target = free_folder(folder, copy.design)
            keep_in(target, copy)
            write_results(target, copy, analysis)
            if analysis:
                write_figures(target, analysis, draw)
            return target

        if written := self._attempt(tr("Writing the study…"), write):
            self._exported_runs = len(study.runs)
            self.status.setText(tr("The study is saved in {folder}.").format(folder=written))

    def _attempt(self, text: str, work: Callable[[Task], T]) -> T | None:
        try:
            return run_with_progress(self, text, work)
        except ProblemError as error:
            show_error(self, str(error))
            return None

    @Slot()
    def _note_edit(self) -> None:
        if not self._edited:
            self._edited = True
            self._show_state()

    @Slot(str)
    def _ended(self, error: str) -> None:
        self._show_state()
        if error:
            show_error(self, error)

    def _show_state(self) -> None:
        running, study = self.session.running, self.session.study
        text = tr("Stop") if running else tr("Resume") if self._can_resume() else tr("Run the study")
        self.run_button.setText(text)
        self.run_button.setIcon(icon("stop" if running else "play"))
        self.form.setEnabled(not running)
        self.open_button.setEnabled(not running)
        self.export_button.setEnabled(not running and bool(study and study.runs))
        self.bar.setVisible(running)
        self._show_progress()

    @Slot()
    def _show_progress(self) -> None:
        progress, analysis = self.session.progress, self.session.analysis
        self.bar.setRange(0, progress.total if progress else 0)
        self.bar.setValue(progress.done if progress else 0)
        self.status.setText(self._status_text())
        if analysis and analysis is not self.results.analysis:
            self.results.show_analysis(analysis)
            self._make_room()
        self._stack.setCurrentWidget(self.results if analysis else self._welcome)
        self._welcome.setText(
            tr("The tables appear as soon as the first replica is complete.")
            if self.session.study
            else tr(
                "Salazar and Sarzuri (2015) compared ten methods on 30 random shops, running each 30 times.\n\n"
                "Press Run the study to repeat their experiment, and see your results beside theirs."
            )
        )

    def _status_text(self) -> str:
        session, study = self.session, self.session.study
        if study is None:
            return ""
        if session.stopping:
            return tr("Stopping…")
        if session.running:
            return progress_text(session.progress) if session.progress else tr("Getting ready…")
        done, design = study.complete_replicas, study.design
        if done == design.replicas:
            return design_text(design, done)
        return tr("Stopped. The results show {done} of {total} replicas.").format(done=done, total=design.replicas)

    def _lay_out(self) -> None:
        self.run_button.setFont(bold_font())
        self._welcome.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._stack.addWidget(self._welcome)
        self._stack.addWidget(self.results)
        top, body, column = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.run_button)
        top.addWidget(self.choices_button)
        top.addWidget(self.bar, 1)
        top.addWidget(self.status, 2)
        top.addWidget(self.open_button)
        top.addWidget(self.export_button)
        body.addWidget(side := SidePanel(self.form))
        self.choices_button.toggled.connect(side.setVisible)
        body.addWidget(self._stack, 1)
        column.addLayout(top)
        column.addLayout(body, 1)
