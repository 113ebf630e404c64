"""The menu bar and the toolbar."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QWidget

from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.ui.board.board import Board
from ffsgui.ui.classroom.opener import ClassroomOpener
from ffsgui.ui.document import Document
from ffsgui.ui.gantt.view import GanttView
from ffsgui.ui.icons import icon
from ffsgui.ui.insight.panel import InsightPanel
from ffsgui.ui.manual.window import show_manual
from ffsgui.ui.parts import Keys, make_action
from ffsgui.ui.plain_text import menu_text, tooltip
from ffsgui.ui.results.run_list import RunList
from ffsgui.ui.running.commands import RunCommands
from ffsgui.ui.running.run_bar import RunBar
from ffsgui.ui.shell.exports import Exports
from ffsgui.ui.shell.help import ShortcutsDialog, show_about
from ffsgui.ui.shell.language_menu import LanguageMenu
from ffsgui.ui.shell.project_files import ProjectFiles
from ffsgui.ui.shell.recovering import Recovery
from ffsgui.ui.shell.toolbar import Toolbar
from ffsgui.ui.shell.workspace import VIEWS, Workspace
from ffsgui.ui.theme import THEMES, Theme

EXAMPLES = {
    "plant": QT_TR_NOOP("A furniture plant, with shifts and dates"),
    "moulding": QT_TR_NOOP("A moulding plant, with one setter and moulds"),
    "lecture": QT_TR_NOOP("Six jobs, for a lecture"),
    "paper": QT_TR_NOOP("30 jobs, as in the paper"),
}
_Key = QKeySequence.StandardKey


class Menus(QObject):
    """Each menu is given the parts that it commands. `actions` holds every command by a name of ours."""

    def __init__(self, window: QMainWindow, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self.actions: dict[str, QAction] = {}
        self.menus: list[QMenu] = []

    def add_file_menu(self, files: ProjectFiles, exports: Exports, recovery: Recovery, update: QAction) -> None:
        menu = self._add_menu(tr("&File"))
        self._add(menu, "new", tr("&New…"), files.new, "file-outline", _Key.New)
        self._add(menu, "open", tr("&Open…"), files.ask_and_open, "folder-open-outline", _Key.Open)
        menu.addMenu(files.recent)
        examples = menu.addMenu(tr("E&xamples"))
        for name, label in EXAMPLES.items():
            self._add(examples, name, tr(label), partial(files.open_example, name))
        self._add(menu, "recover", tr("Reco&ver unsaved work…"), partial(recovery.offer, asked=True))
        menu.addSeparator()
        self._add(menu, "save", tr("&Save"), files.save, "content-save-outline", _Key.Save)
        self._add(menu, "save_as", tr("Save &as…"), files.save_as, "", "Ctrl+Shift+S")
        menu.addSeparator()
        self._import, self._export = self._import_menu(files, exports, update), self._export_menu(exports)
        menu.addMenu(self._import)
        menu.addMenu(self._export)
        self._add(menu, "print", tr("&Print or save as PDF…"), exports.print_plan, "printer-outline", _Key.Print)
        self.actions["print"].setIconText(tr("Print"))
        menu.addSeparator()
        self._add(menu, "quit", tr("&Quit"), self._window.close, "", "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)
        self._document.current_run_changed.connect(self._enable_exports)
        self._enable_exports()

    def _import_menu(self, files: ProjectFiles, exports: Exports, update: QAction) -> QMenu:
        menu = QMenu(tr("&Import"), self._window, icon=icon("tray-arrow-down"))
        self._add(menu, "import", tr("From a &spreadsheet or file…"), files.ask_and_import, "", "Ctrl+I")
        self._add(menu, "paste_table", tr("From a &copied table…"), files.import_clipboard, "", "Ctrl+Shift+V")
        self.actions["update"] = update
        menu.addAction(update)
        menu.addSeparator()
        self._add(menu, "template", tr("Save a blank &template…"), exports.save_template)
        return menu

    def _export_menu(self, exports: Exports) -> QMenu:
        menu = QMenu(tr("&Export"), self._window, icon=icon("tray-arrow-up"))
        self._add(menu, "export_plan", tr("The &plan, for Excel or as CSV…"), exports.export_plan, "", "Ctrl+E")
        self._add(menu, "export_chart", tr("The &chart, as PNG, SVG or PDF…"), exports.export_chart)
        self._add(menu, "export_problem", tr("The &shop and its jobs, for Excel…"), exports.export_problem)
        return menu

    def add_edit_menu(self, editor: QWidget, find_job: Callable[[], None]) -> None:
        def on_focused(command: str) -> None:
            """Cut, copy or paste in the focused field or table if it can, and otherwise in the editor."""
            getattr(self._window.focusWidget(), command, getattr(editor, command))()

        menu, stack = self._add_menu(tr("&Edit")), self._document.undo_stack
        self._add(menu, "undo", tr("&Undo"), stack.undo, "undo", _Key.Undo)
        self._add(menu, "redo", tr("&Redo"), stack.redo, "redo", _Key.Redo, "Ctrl+Y")
        menu.addSeparator()
        self._add(menu, "cut", tr("Cu&t"), partial(on_focused, "cut"), "content-cut", _Key.Cut)
        self._add(menu, "copy", tr("&Copy"), partial(on_focused, "copy"), "content-copy", _Key.Copy)
        self._add(menu, "paste", tr("&Paste"), partial(on_focused, "paste"), "content-paste", _Key.Paste)
        menu.addSeparator()
        self._add(menu, "find", tr("&Find a job in the plan"), find_job, "magnify", _Key.Find)
        self._document.state_changed.connect(self._name_undo_steps)
        self._name_undo_steps()

    def add_plan_menu(
        self, commands: RunCommands, board: Board, run_bar: RunBar, insight: InsightPanel, run_list: RunList
    ) -> None:
        menu = self._add_menu(tr("&Plan"))
        menu.addActions([commands.run, commands.resume, commands.repeat])
        menu.addSeparator()
        menu.addActions([board.replan, board.report, board.quote, board.improve, board.unpin_all])
        menu.addSeparator()
        self._add(menu, "options", tr("Search &options…"), run_bar.show_options, "tune-variant")
        menu.addSeparator()
        menu.addActions([insight.why_late, insight.what_helps, insight.compare])
        menu.addSeparator()
        menu.addActions([run_list.rename, run_list.remove])

    def add_view_menu(self, workspace: Workspace, gantt: GanttView, theme: Theme, language: LanguageMenu) -> None:
        menu = self._add_menu(tr("&View"))
        self.actions.update(workspace.view_actions)
        menu.addActions(list(workspace.view_actions.values()))
        self._add(menu, "reset_layout", tr("Reset the &layout"), workspace.reset)
        menu.addSeparator()
        self._add(menu, "zoom_in", tr("Zoom &in"), gantt.zoom_in, "magnify-plus-outline", _Key.ZoomIn, "Ctrl+=")
        self._add(menu, "zoom_out", tr("Zoom &out"), gantt.zoom_out, "magnify-minus-outline", _Key.ZoomOut)
        self._add(menu, "fit", tr("&Fit the whole plan"), gantt.fit, "fit-to-screen-outline", "Ctrl+0")
        menu.addMenu(gantt.toolbar.view_menu)
        menu.addSeparator()
        themes, group = menu.addMenu(tr("&Theme")), QActionGroup(self)
        for name, label in THEMES.items():
            action = group.addAction(self._add(themes, name, tr(label), partial(theme.choose, name)))
            action.setCheckable(True)
            action.setChecked(name == theme.name)
        self.language = language
        menu.addMenu(language)

    def add_classroom_menu(self, classroom: ClassroomOpener) -> None:
        menu = self._add_menu(tr("&Classroom"))
        self._add(menu, "classroom", tr("&See the algorithm work"), classroom.open_lessons, "school-outline", "F9")
        self._add(menu, "study", tr("&Rerun the paper"), classroom.open_study, "flask-outline")

    def add_help_menu(self) -> None:
        menu, window = self._add_menu(tr("&Help")), self._window
        self._add(menu, "manual", tr("&Manual"), partial(show_manual, window), "book-open-outline", "F1")
        self._add(menu, "keys", tr("&Keyboard shortcuts"), lambda: ShortcutsDialog(window, self.menus).open())
        about = self._add(menu, "about", tr("&About ffsgui"), partial(show_about, window))
        about.setMenuRole(QAction.MenuRole.AboutRole)

    def keep_commands_in_place(self) -> None:
        """macOS guesses roles from texts, and would move "Opciones de búsqueda…" to the application's menu."""
        editing = [self.actions[name] for name in ("cut", "copy", "paste")]  # their role serves its own dialogs
        for action in (action for menu in self.menus for action in menu.actions()):
            if action.menuRole() == QAction.MenuRole.TextHeuristicRole and action not in editing:
                action.setMenuRole(QAction.MenuRole.NoRole)

    def add_toolbar(self, run_bar: RunBar) -> None:
        """It repeats commands of the menus, so it comes last."""
        bar = Toolbar(run_bar)
        for names in (("new", "open", "save"), ("undo", "redo")):
            bar.addActions([self.actions[name] for name in names])
            bar.addSeparator()
        for action in (self._import.menuAction(), self._export.menuAction(), self.actions["print"]):
            bar.add_labelled(action)
        bar.addSeparator()
        bar.addWidget(run_bar)
        bar.addActions([self.actions[name] for name in VIEWS])
        self._window.addToolBar(bar)

    def _add_menu(self, title: str) -> QMenu:
        menu = QMenu(title, self._window)
        self._window.menuBar().addMenu(menu)
        self.menus.append(menu)
        return menu

    def _add(
        self, menu: QMenu, name: str, text: str, slot: Callable[[], object], icon: str = "", *keys: Keys
    ) -> QAction:
        self.actions[name] = make_action(self, text, slot, icon, *keys)
        menu.addAction(self.actions[name])
        return self.actions[name]

    @Slot()
    def _enable_exports(self) -> None:
        for name in ("print", "export_plan", "export_chart"):
            self.actions[name].setEnabled(self._document.current_run is not None)

    @Slot()
    def _name_undo_steps(self) -> None:
        stack = self._document.undo_stack
        for name, possible, step, bare, named in (
            ("undo", stack.canUndo(), stack.undoText(), tr("&Undo"), tr("&Undo: {step}")),
            ("redo", stack.canRedo(), stack.redoText(), tr("&Redo"), tr("&Redo: {step}")),
        ):
            self.actions[name].setEnabled(possible)
            self.actions[name].setText(named.format(step=menu_text(step[:60])) if possible else bare)
            self.actions[name].setToolTip(tooltip((named if possible else bare).replace("&", "").format(step=step)))
