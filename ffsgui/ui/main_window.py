"""The window. It only wires its parts together."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, Qt, QTimer, Slot
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QWidget

from ffsgui.files.native.project import Project
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Stage
from ffsgui.model.time_text import number_text
from ffsgui.ui.board.board import Board
from ffsgui.ui.classroom.opener import ClassroomOpener
from ffsgui.ui.document import Document
from ffsgui.ui.editors.problem_editor import ProblemEditor
from ffsgui.ui.icons import app_icon
from ffsgui.ui.insight.panel import InsightPanel
from ffsgui.ui.keyboard import move_focus
from ffsgui.ui.language import apply_language
from ffsgui.ui.parts import ElidedLabel, tool_button
from ffsgui.ui.results.job_table import JobTable
from ffsgui.ui.results.plan_panel import PlanPanel
from ffsgui.ui.results.progress_panel import ProgressPanel
from ffsgui.ui.results.run_list import RunList
from ffsgui.ui.running.commands import RunCommands
from ffsgui.ui.running.run_bar import RunBar
from ffsgui.ui.running.warming import WarmUpNote
from ffsgui.ui.shell.autosave import Autosave
from ffsgui.ui.shell.exports import Exports
from ffsgui.ui.shell.language_menu import LanguageMenu
from ffsgui.ui.shell.menus import EXAMPLES, Menus
from ffsgui.ui.shell.pending_work import finish_pending_work
from ffsgui.ui.shell.project_files import ProjectFiles
from ffsgui.ui.shell.recovering import Recovery
from ffsgui.ui.shell.workspace import Workspace
from ffsgui.ui.theme import Theme

_GEOMETRY = "layout/window"
_MESSAGE_MS = 10_000
_further_windows: set["MainWindow"] = set()  # a window without a parent lives only as long as Python holds it


class MainWindow(QMainWindow):
    def __init__(self, document: Document | None = None, theme: Theme | None = None) -> None:
        """A window that takes another's place is given its document and theme."""
        super().__init__()
        self.setAcceptDrops(True)
        self.theme = theme or Theme(self)
        self.theme.setParent(self)
        self.setWindowIcon(app_icon())
        self.document = document or Document(Problem((Stage("1"),)))
        self.document.setParent(self)
        self.editor, self.run_bar = ProblemEditor(self.document), RunBar()
        self.commands = RunCommands(self.document, self.editor, self.run_bar, self)
        self.files = ProjectFiles(self, self.document, self.editor, self.commands.runner)
        self.autosave = Autosave(self.document, self.files, self.commands.runner, self)
        self.recovery = Recovery(self, self.document, self.commands, self.files, self.autosave, _recovery_in_new_window)
        self.plan, self.jobs = PlanPanel(self.document, self.commands), JobTable()
        self.board = Board(self.plan.gantt, self.document, self.commands)
        self.run_list = RunList(self.document, self.commands.resume, self.commands.repeat)
        self.progress = ProgressPanel(self.document, self.commands, self.run_list)
        self.insight = InsightPanel(self.document, self.plan, self.run_list, self.commands.accept_typing, self)
        self.run_list.header.insertWidget(1, tool_button(self.insight.compare, with_text=True))
        self.run_list.tree.addAction(self.insight.compare)
        questions = (self.insight.why_late, self.insight.what_helps, self.board.quote)
        self.workspace = Workspace(self.editor, self.plan, self.jobs, self.run_list, self.progress, questions)
        self.setCentralWidget(self.workspace)
        self.summary, self.warm_up_note = ElidedLabel(), WarmUpNote()
        self.statusBar().setContentsMargins(6, 0, 0, 0)
        self.statusBar().addWidget(self.summary, 1)
        self.statusBar().addPermanentWidget(self.warm_up_note)
        self.classroom = ClassroomOpener(self.document, EXAMPLES, self.files.open_example)
        self.exports = Exports(self, self.document, self.commands, self.plan.gantt)
        self.menus = self._make_menus()
        self._following_editor = False
        for part in self.findChildren(QWidget):
            part.setAcceptDrops(False)  # a text field would take a dropped file's name, and as a move
        self._connect()
        self._restore()
        self._describe()

    def _make_menus(self) -> Menus:
        menus = Menus(self, self.document)
        language = LanguageMenu(self, partial(finish_pending_work, self, self.commands), self._switch_language)
        menus.add_file_menu(self.files, self.exports, self.recovery, self.board.morning.action)
        menus.add_edit_menu(self.editor, self._find_job)
        menus.add_plan_menu(self.commands, self.board, self.run_bar, self.insight, self.run_list)
        menus.add_view_menu(self.workspace, self.plan.gantt, self.theme, language)
        menus.add_classroom_menu(self.classroom)
        menus.add_help_menu()
        menus.keep_commands_in_place()
        menus.add_toolbar(self.run_bar)
        return menus

    def _connect(self) -> None:
        self.document.state_changed.connect(self._describe)
        self.document.problem_changed.connect(self._describe)
        self.warm_up_note.finished.connect(self.progress.load_plot)
        self.files.opened.connect(self._show_opened)
        self.files.saved.connect(self._show_saved)
        self.exports.saved.connect(self._show_saved)
        self.insight.opened.connect(lambda: self.workspace.show_aside(self.insight))
        self.insight.closed.connect(lambda: self.workspace.show_aside(None))
        self.board.outcome.opened.connect(lambda: self.workspace.show_aside(self.board.outcome))
        self.board.outcome.closed.connect(lambda: self.workspace.show_aside(None))
        self.board.outcome.print_requested.connect(self.exports.print_plan)
        self.jobs.doubleClicked.connect(self.insight.why_late.trigger)
        self.autosave.failed.connect(lambda text: self.plan.file_notes.say([text]))
        self.commands.runner.started.connect(self.workspace.reveal_plan)
        self.commands.runner.started.connect(self._show_whole_plan)
        self.commands.runner.started.connect(self._suggest_runs)
        self.workspace.view_actions["plan"].triggered.connect(lambda: self.plan.gantt.canvas.setFocus())
        self.plan.headline.hours_requested.connect(self._edit_hours)
        self.commands.refused.connect(self.workspace.reveal_plan)
        self.board.told.connect(lambda text: self.statusBar().showMessage(text, _MESSAGE_MS))
        self.plan.schedule_shown.connect(self.jobs.set_schedule)
        self.jobs.set_schedule(self.plan.schedule)  # a document that was handed over has a plan already
        self.document.current_run_changed.connect(self.jobs.rewind)
        self.plan.gantt.job_selected.connect(self._select_job)
        self.jobs.job_selected.connect(self._select_job)
        self.editor.job_selected.connect(self._follow_editor)

    def _restore(self) -> None:
        geometry = QSettings().value(_GEOMETRY)
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableSize()
            self.resize(room * 0.85)
            if room.width() < 1600:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        self.workspace.restore()

    @Slot()
    def _describe(self) -> None:
        # Qt puts its mark for unsaved work at an odd run of [*], so the name's own are doubled.
        self.setWindowTitle(f"{self.files.title.replace('[*]', '[*][*]')}[*] – ffsgui")
        self.setWindowModified(self.document.modified)
        problem = self.document.problem
        machines = problem.machine_count
        size = tr("Jobs: {jobs}, stages: {stages}, machines: {machines}.")
        size = size.format(jobs=number_text(len(problem.jobs)), stages=len(problem.stages), machines=machines)
        self.summary.setText(f"{size} {problem.description}")

    @Slot(object)
    def _show_opened(self, project: Project) -> None:
        self.workspace.show_aside(None)
        self.workspace.suggest_runs(False)
        self.plan.file_notes.say(project.notes)
        self.plan.gantt.toolbar.search.clear()
        self._select_job(None)
        self.plan.gantt.fit()

    @Slot(object)
    def _show_saved(self, path: Path) -> None:
        self.statusBar().showMessage(tr("Saved in {path}").format(path=path), _MESSAGE_MS)

    @Slot()
    def _suggest_runs(self) -> None:
        """Whoever picks another method than the recommended one wants to watch it, or to compare it."""
        if (live := self.commands.runner.live) and live.settings.method != "auto":
            self.workspace.suggest_runs(True)

    @Slot()
    def _edit_hours(self) -> None:
        self.workspace.reveal_data()
        self.editor.edit_hours()

    def _find_job(self) -> None:
        self.workspace.reveal_plan()
        self.plan.gantt.focus_search()

    @Slot(object)
    def _select_job(self, job: int | None) -> None:
        self._highlight(job)
        schedule = self.plan.schedule
        self.editor.select_job(None if job is None or schedule is None else schedule.problem.jobs[job].id)

    @Slot(str)
    def _follow_editor(self, job_id: str) -> None:
        job = self.plan.schedule.problem.job_index.get(job_id) if self.plan.schedule else None
        self._highlight(job, following_editor=True)

    @Slot()
    def _show_whole_plan(self) -> None:
        """Whoever edits a cell and presses Run did not ask to have all other jobs dimmed."""
        if self._following_editor:
            self._highlight(None)

    def _highlight(self, job: int | None, following_editor: bool = False) -> None:
        self._following_editor = following_editor
        self.plan.gantt.select_job(job)
        self.jobs.select_job(job)
        self.insight.follow()

    def _switch_language(self, choice: str) -> None:
        """Build the window anew around the same document."""
        document, example = self.document, self.files.untouched_example()
        classroom_shown = self.classroom.window is not None and self.classroom.window.isVisible()
        self.shut_down()
        document.disconnect_views()
        apply_language(choice)

        new = _kept_alive(MainWindow(document, self.theme))
        new.files.fingerprint = self.files.fingerprint
        document.announce()
        if example:
            new.files.open_example(example)  # its names are in the window's language too
        new.workspace.take_over(self.workspace)
        if not self.warm_up_note.isHidden():
            new.warm_up_note.begin()
        new.show()
        new.classroom.take_over(self.classroom, classroom_shown)
        self.hide()
        self.deleteLater()

    def focusNextPrevChild(self, forward: bool) -> bool:
        return move_focus(self, forward)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_files(event):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = _dropped_files(event)
        event.setDropAction(Qt.DropAction.CopyAction)  # a move would let the file manager delete the file
        event.accept()
        QTimer.singleShot(0, self, lambda: self._take_files(paths))  # the file manager waits until this returns

    def _take_files(self, paths: list[Path]) -> None:
        if self.files.is_update(paths):
            self.board.morning.update(paths, open_as_new=partial(self.files.open, paths))
        else:
            self.files.open(paths)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.classroom.may_quit(self) and self.files.may_discard():
            self.shut_down()
        else:
            event.ignore()

    def shut_down(self) -> None:
        self.commands.abandon()
        self.insight.helps.advisor.cancel()
        self.autosave.close()
        self.classroom.close()
        QSettings().setValue(_GEOMETRY, self.saveGeometry())
        self.files.remember_open()
        self.workspace.remember()
        self.run_bar.remember()


def _kept_alive(window: MainWindow) -> MainWindow:
    _further_windows.add(window)
    window.destroyed.connect(lambda: _further_windows.discard(window))
    return window


def _recovery_in_new_window() -> Recovery:
    window = _kept_alive(MainWindow())
    window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    window.show()
    return window.recovery


def _dropped_files(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
