"""The menu bar and the toolbar."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.ui.icons import icon
from ffsgui.ui.importing import actions as importing
from ffsgui.ui.parts import Keys, make_action
from ffsgui.ui.plain_text import confirm, menu_text, tooltip
from ffsgui.ui.printing import actions as printing
from ffsgui.ui.shell.help import ShortcutsDialog, show_about
from ffsgui.ui.shell.language_menu import LanguageMenu
from ffsgui.ui.shell.recovering import offer_recovery
from ffsgui.ui.shell.toolbar import Toolbar
from ffsgui.ui.shell.workspace import VIEWS
from ffsgui.ui.theme import THEMES

if TYPE_CHECKING:
    from ffsgui.ui.main_window import MainWindow

EXAMPLES = {
    "plant": QT_TR_NOOP("A furniture plant, with shifts and dates"),
    "lecture": QT_TR_NOOP("Six jobs, for a lecture"),
    "paper": QT_TR_NOOP("30 jobs, as in the paper"),
}
_Key = QKeySequence.StandardKey


class Menus(QObject):
    """`actions` holds every command by a name of ours."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.actions: dict[str, QAction] = {}
        self._import, self._export = self._import_menu(), self._export_menu()
        self.menus = [self._file_menu(), self._edit_menu(), self._plan_menu(), self._view_menu()]
        self.menus += [self._classroom_menu(), self._help_menu()]
        for menu in self.menus:
            window.menuBar().addMenu(menu)
        window.addToolBar(self._toolbar())
        window.document.current_run_changed.connect(self._enable)
        window.document.state_changed.connect(self._enable)
        self._enable()

    def _add(
        self, menu: QMenu, name: str, text: str, slot: Callable[[], object], icon: str = "", *keys: Keys
    ) -> QAction:
        self.actions[name] = make_action(self, text, slot, icon, *keys)
        menu.addAction(self.actions[name])
        return self.actions[name]

    def _file_menu(self) -> QMenu:
        menu, files = QMenu(tr("&File"), self._window), self._window.files
        self._add(menu, "new", tr("&New…"), files.new, "file-outline", _Key.New)
        self._add(menu, "open", tr("&Open…"), files.ask_and_open, "folder-open-outline", _Key.Open)
        menu.addMenu(files.recent)
        examples = menu.addMenu(tr("E&xamples"))
        for name, label in EXAMPLES.items():
            self._add(examples, name, tr(label), partial(files.open_example, name))
        self._add(menu, "recover", tr("Reco&ver unsaved work…"), partial(offer_recovery, self._window, asked=True))
        menu.addSeparator()
        self._add(menu, "save", tr("&Save"), files.save, "content-save-outline", _Key.Save)
        self._add(menu, "save_as", tr("Save &as…"), files.save_as, "", "Ctrl+Shift+S")
        menu.addSeparator()
        menu.addMenu(self._import)
        menu.addMenu(self._export)
        print_plan = partial(self._put_out, printing.print_plan, as_shown=True)
        self._add(menu, "print", tr("&Print or save as PDF…"), print_plan, "printer-outline", _Key.Print)
        self.actions["print"].setIconText(tr("Print"))
        menu.addSeparator()
        self._add(menu, "quit", tr("&Quit"), self._window.close, "", "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)
        return menu

    def _import_menu(self) -> QMenu:
        window = self._window
        menu = QMenu(tr("&Import"), window, icon=icon("tray-arrow-down"))
        self._add(menu, "import", tr("From a &spreadsheet or file…"), window.files.ask_and_import, "", "Ctrl+I")
        self._add(menu, "paste_table", tr("From a &copied table…"), window.files.import_clipboard, "", "Ctrl+Shift+V")
        update = self._after_edit(lambda: importing.update_orders(window, window.document))
        self._add(menu, "update", tr("&Update orders from file…"), update, "", "Ctrl+U")
        menu.addSeparator()
        template = partial(importing.save_template, window)
        self._add(menu, "template", tr("Save a blank &template…"), lambda: window.show_saved(template()))
        return menu

    def _export_menu(self) -> QMenu:
        window = self._window
        menu = QMenu(tr("&Export"), window, icon=icon("tray-arrow-up"))
        plan = partial(self._put_out, printing.export_plan)
        self._add(menu, "export_plan", tr("The &plan, for Excel or as CSV…"), plan, "", "Ctrl+E")
        chart = partial(self._put_out, printing.export_chart, as_shown=True)
        self._add(menu, "export_chart", tr("The &chart, as PNG, SVG or PDF…"), chart)
        problem = self._after_edit(lambda: window.show_saved(importing.export_problem(window, window.document.problem)))
        self._add(menu, "export_problem", tr("The &shop and its jobs, for Excel…"), problem)
        return menu

    def _edit_menu(self) -> QMenu:
        menu, window = QMenu(tr("&Edit"), self._window), self._window
        stack = window.document.undo_stack
        self._add(menu, "undo", tr("&Undo"), stack.undo, "undo", _Key.Undo)
        self._add(menu, "redo", tr("&Redo"), stack.redo, "redo", _Key.Redo, "Ctrl+Y")
        menu.addSeparator()
        self._add(menu, "cut", tr("Cu&t"), partial(self._on_focused, "cut"), "content-cut", _Key.Cut)
        self._add(menu, "copy", tr("&Copy"), partial(self._on_focused, "copy"), "content-copy", _Key.Copy)
        self._add(menu, "paste", tr("&Paste"), partial(self._on_focused, "paste"), "content-paste", _Key.Paste)
        menu.addSeparator()
        self._add(menu, "find", tr("&Find a job in the plan"), self._find, "magnify", _Key.Find)
        return menu

    def _plan_menu(self) -> QMenu:
        menu, window = QMenu(tr("&Plan"), self._window), self._window
        menu.addActions([window.commands.run, window.commands.resume, window.commands.repeat])
        menu.addSeparator()
        menu.addActions([window.board.replan, window.board.improve, window.board.release_all])
        menu.addSeparator()
        self._add(menu, "options", tr("Search &options…"), window.run_bar.show_options, "tune-variant")
        menu.addSeparator()
        menu.addActions([window.insight.why_late, window.insight.what_helps, window.insight.compare])
        menu.addSeparator()
        menu.addActions([window.run_list.rename, window.run_list.remove])
        return menu

    def _view_menu(self) -> QMenu:
        menu, window = QMenu(tr("&View"), self._window), self._window
        views, gantt = QActionGroup(self), window.plan.gantt
        for number, (name, (label, picture)) in enumerate(VIEWS.items(), 1):
            show = partial(window.workspace.show_view, name)
            _make_choice(self._add(menu, name, tr(label), show, picture, f"Ctrl+{number}"), name == "both", views)
        details = self._add(menu, "details", tr("&Runs, progress and results"), self._show_details, "", "Ctrl+4")
        _make_choice(details, True)
        self._add(menu, "reset_layout", tr("Reset the &layout"), self._reset_layout)
        menu.addSeparator()
        self._add(menu, "zoom_in", tr("Zoom &in"), gantt.zoom_in, "magnify-plus-outline", _Key.ZoomIn, "Ctrl+=")
        self._add(menu, "zoom_out", tr("Zoom &out"), gantt.zoom_out, "magnify-minus-outline", _Key.ZoomOut)
        self._add(menu, "fit", tr("&Fit the whole plan"), gantt.fit, "fit-to-screen-outline", "Ctrl+0")
        menu.addSeparator()
        themes, group = menu.addMenu(tr("&Theme")), QActionGroup(self)
        for name, label in THEMES.items():
            action = self._add(themes, name, tr(label), partial(window.theme.choose, name))
            _make_choice(action, name == window.theme.name, group)
        self.language = LanguageMenu(window)
        menu.addMenu(self.language)
        return menu

    def _classroom_menu(self) -> QMenu:
        menu, classroom = QMenu(tr("&Classroom"), self._window), self._window.classroom
        self._add(menu, "classroom", tr("&See the algorithm work"), classroom.open_lessons, "school-outline", "F9")
        self._add(menu, "study", tr("&Rerun the paper"), classroom.open_study, "flask-outline")
        return menu

    def _help_menu(self) -> QMenu:
        menu, window = QMenu(tr("&Help"), self._window), self._window
        self._add(menu, "keys", tr("&Keyboard shortcuts"), lambda: ShortcutsDialog(window, self.menus).open(), "", "F1")
        about = self._add(menu, "about", tr("&About ffsgui"), partial(show_about, window))
        about.setMenuRole(QAction.MenuRole.AboutRole)
        return menu

    def _toolbar(self) -> Toolbar:
        bar = Toolbar()
        for names in (("new", "open", "save"), ("undo", "redo")):
            bar.addActions([self.actions[name] for name in names])
            bar.addSeparator()
        for action in (self._import.menuAction(), self._export.menuAction(), self.actions["print"]):
            bar.add_labelled(action)
        bar.addSeparator()
        bar.addWidget(self._window.run_bar)
        bar.addActions([self.actions[name] for name in VIEWS])
        return bar

    @Slot()
    def _enable(self) -> None:
        document = self._window.document
        for name in ("print", "export_plan", "export_chart"):
            self.actions[name].setEnabled(document.current_run is not None)
        stack = document.undo_stack
        for name, possible, step, bare, named in (
            ("undo", stack.canUndo(), stack.undoText(), tr("&Undo"), tr("&Undo: {step}")),
            ("redo", stack.canRedo(), stack.redoText(), tr("&Redo"), tr("&Redo: {step}")),
        ):
            self.actions[name].setEnabled(possible)
            self.actions[name].setText(named.format(step=menu_text(step[:60])) if possible else bare)
            self.actions[name].setToolTip(tooltip((named if possible else bare).replace("&", "").format(step=step)))

    def _after_edit(self, command: Callable[[], object]) -> Callable[[], object]:
        """The command, once the cell that is being typed in has been accepted."""
        return lambda: self._window.editor.commit_pending_edit() and command()

    def _put_out(self, output: Callable[..., Path | None], as_shown: bool = False) -> None:
        """Print or export the plan on show."""
        window, document = self._window, self._window.document
        if not window.editor.commit_pending_edit():
            return
        if window.commands.runner.live:
            if not confirm(window, tr("The search is still running."), tr("Stop it and use its best plan")):
                return
            window.commands.runner.stop_and_wait()
        if (run := document.current_run) is None:
            return
        question = tr("The data has changed since this plan was made. Run again to bring it up to date.")
        if not document.is_out_of_date(run) or confirm(window, question, tr("Use the old plan")):
            window.show_saved(output(window, run, *[window.plan.gantt.options] * as_shown))

    def _on_focused(self, command: str) -> None:
        """Cut, copy or paste in the focused field or table if it can, and otherwise in the editor."""
        getattr(self._window.focusWidget(), command, getattr(self._window.editor, command))()

    def _find(self) -> None:
        if self._window.workspace.view == "data":
            self.actions["both"].trigger()
        self._window.plan.gantt.focus_search()

    def _show_details(self) -> None:
        self._window.workspace.show_details(self.actions["details"].isChecked())

    def _reset_layout(self) -> None:
        self.actions["both"].trigger()
        self.actions["details"].setChecked(True)
        self._show_details()
        self._window.workspace.reset()


def _make_choice(action: QAction, checked: bool, group: QActionGroup | None = None) -> None:
    action.setCheckable(True)
    action.setChecked(checked)
    if group is not None:
        group.addAction(action)
