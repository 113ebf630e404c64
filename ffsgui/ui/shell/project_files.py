"""New, Open, Import and Save: everything that replaces the document or stores it."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtWidgets import QWidget

from ffsgui.files.disk import exists
from ffsgui.files.examples import load_example
from ffsgui.files.fingerprint import fingerprint
from ffsgui.files.loading import TABLE_SUFFIXES
from ffsgui.files.native.project import SUFFIXES, Project, load_project, save_project
from ffsgui.files.recovery import Work
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.background import run_with_progress
from ffsgui.ui.document import Document
from ffsgui.ui.editors.new_dialog import ask_new_problem
from ffsgui.ui.editors.problem_editor import ProblemEditor
from ffsgui.ui.file_dialogs import ask_open_paths, ask_save_path, remember_folder
from ffsgui.ui.importing import actions as importing
from ffsgui.ui.language import current_language
from ffsgui.ui.plain_text import choose, show_error
from ffsgui.ui.running.runner import Runner
from ffsgui.ui.shell.recent_files import RecentFiles

SECONDS_WORTH_KEEPING = 10
_LAST_OPEN = "files/last_open"


class ProjectFiles(QObject):
    """The new project is read first and the question about unsaved work comes last, so a failure costs nothing."""

    opened = Signal(object)  # the Project, for its notes
    saved = Signal(object)  # the Path

    def __init__(self, window: QWidget, document: Document, editor: ProblemEditor, runner: Runner) -> None:
        super().__init__(window)
        self._window, self._document, self._editor, self._runner = window, document, editor, runner
        self.fingerprint: str | None = None  # of the document's file, when it was last opened or saved
        self._example: tuple[str, Problem] | None = None
        self.recent = RecentFiles(window)
        self.recent.chosen.connect(lambda path: self.open([path]))

    @property
    def title(self) -> str:
        return self._document.path.name if self._document.path else self._document.problem.name or tr("Untitled")

    def new(self) -> None:
        if problem := ask_new_problem(self._window):
            self._adopt(Project(problem))

    def open_example(self, name: str) -> None:
        project = load_example(name, current_language())
        self._adopt(project)  # without its path, so that Save never writes into the program
        self._example = name, project.problem

    def untouched_example(self) -> str | None:
        """The example that is open, if nothing has been done with it that opening it again would lose."""
        document = self._document
        if self._example is None or document.path or document.modified or document.undo_stack.count():
            return None
        return self._example[0] if self._example[1] is document.problem else None

    def ask_and_open(self) -> None:
        kinds = {tr("Projects and tables"): (*SUFFIXES, *importing.OPEN_SUFFIXES), tr("ffsgui projects"): SUFFIXES}
        self.open(ask_open_paths(self._window, tr("Open"), kinds))

    def ask_and_import(self) -> None:
        kinds = {tr("Spreadsheets, tables and LEKIN files"): importing.OPEN_SUFFIXES}
        self.open(ask_open_paths(self._window, tr("Import"), kinds))

    def is_update(self, paths: Sequence[Path]) -> bool:
        """Whether dropped files are news for the open shop: they are tables, and the shop is the user's own."""
        document = self._document
        is_example = self._example is not None and self._example[1] is document.problem and document.path is None
        tables = bool(paths) and all(path.suffix.lower() in TABLE_SUFFIXES for path in paths)
        return tables and bool(document.problem.jobs) and not is_example

    def import_clipboard(self) -> None:
        self._adopt(importing.import_clipboard(self._window), modified=True)

    def open(self, paths: Sequence[Path]) -> None:
        if paths and exists(paths[0]):  # also one that was dropped, or named on the command line
            remember_folder(paths[0])
        if len(paths) == 1 and paths[0].suffix.lower() in SUFFIXES:
            self._open_project(paths[0].absolute())
        elif paths:
            self._adopt(importing.import_files(self._window, paths), modified=True)

    def remember_open(self) -> None:
        QSettings().setValue(_LAST_OPEN, str(self._document.path or ""))

    def reopen_last(self) -> None:
        """The project that was open at the last exit takes the place of the example, unless its file is gone."""
        name = QSettings().value(_LAST_OPEN)
        QSettings().remove(_LAST_OPEN)  # a file that ends the program must not do so at every start
        if name and isinstance(name, str) and self.untouched_example() and exists(Path(name)):
            self._open_project(Path(name))

    def restore(self, work: Work) -> None:
        self.fingerprint = work.fingerprint
        self._load(work.project, work.path, modified=True)

    def save(self) -> bool:
        if self._document.path is None:
            return self.save_as()
        return self._editor.commit_pending_edit() and self._save_to(self._document.path)

    def save_as(self) -> bool:
        if not self._editor.commit_pending_edit():
            return False
        name = self._document.path.stem if self._document.path else self.title
        formats = {".ffs": tr("ffsgui project"), ".json": tr("ffsgui project as JSON")}
        path = ask_save_path(self._window, tr("Save as"), name, formats)
        return path is not None and self._save_to(path)

    def may_discard(self) -> bool:
        """Offer to save unsaved work. False if the user would rather stay, or saving failed."""
        self._editor.commit_pending_edit()
        long_search = self._runner.live is not None and self._runner.live.seconds > SECONDS_WORTH_KEEPING
        if not (self._document.modified or long_search):
            return True
        question = tr("Save the changes and runs in '{name}'?").format(name=self.title)
        answer = choose(self._window, question, [tr("Save"), tr("Don't save")])
        if answer == 0:
            self._runner.stop_and_wait()  # its best plan so far is part of the work
            return self.save()
        return answer is not None

    def _open_project(self, path: Path) -> None:
        # Saving could change the very file that is about to be read, so here the question comes first.
        again = self._is_open(path)
        if again and not self.may_discard():
            return
        work = self._read(path)
        if work is not None and (again or self.may_discard()):
            self.fingerprint = work.fingerprint
            self._load(work.project, path)
            self.recent.add(path)
        elif not exists(path):
            self.recent.remove(path)

    def _is_open(self, path: Path) -> bool:
        return self._document.path is not None and path.resolve() == self._document.path.resolve()

    def _read(self, path: Path) -> Work | None:
        try:
            text = tr("Opening {name}…").format(name=path.name)
            return run_with_progress(self._window, text, lambda _: _read_work(path))
        except ProblemError as error:
            show_error(self._window, str(error))
            return None

    def _adopt(self, project: Project | None, modified: bool = False) -> None:
        if project is not None and self.may_discard():
            self._load(project, None, modified)

    def _load(self, project: Project, path: Path | None, modified: bool = False) -> None:
        self._document.load(project, path, modified)
        self.opened.emit(project)

    def _save_to(self, path: Path) -> bool:
        """Asks before it writes over what another window, program or person has saved meanwhile."""
        text = tr("Saving {name}…").format(name=path.name)
        on_disk = run_with_progress(self._window, text, lambda _: fingerprint(path), cancellable=False)
        if not self._is_open(path) or on_disk in (None, self.fingerprint):
            return self._write(path)
        question = tr("'{name}' has been changed outside this window. Saving over it would lose those changes.")
        choices = [tr("Save under another name…"), tr("Save over it")]
        answer = choose(self._window, question.format(name=path.name), choices)
        return answer is not None and (self._write(path) if answer else self.save_as())

    def _write(self, path: Path) -> bool:
        project, text = self._document.project, tr("Saving {name}…").format(name=path.name)
        try:
            self.fingerprint = run_with_progress(self._window, text, lambda _: _save(project, path), cancellable=False)
        except ProblemError as error:
            show_error(self._window, str(error))
            return False
        if self._document.runs is not project.runs:  # a run ended meanwhile
            return self._write(path)
        self._document.mark_saved(path)
        self.recent.add(path)
        self.saved.emit(path)
        return True


def _read_work(path: Path) -> Work:
    before = fingerprint(path)  # first, so that a change during the reading counts as a change
    return Work(load_project(path), path.name, path, before)


def _save(project: Project, path: Path) -> str | None:
    save_project(project, path)
    return fingerprint(path)
