"""Add, rename and remove the order table's columns, and give typed times back to the speeds."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QLineEdit, QWidget

from ffsgui.model.edits.own_columns import add_column, remove_column, rename_column
from ffsgui.model.edits.products import use_speeds
from ffsgui.model.edits.stages import update_stages
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.speeds import is_typed_over
from ffsgui.ui.editors.edit_dialog import EditDialog
from ffsgui.ui.editors.jobs.sheet import JobsSheet, own_column_key
from ffsgui.ui.editors.sheet.cell_commands import table_action
from ffsgui.ui.editors.sheet.view import SheetView


class ColumnCommands(QObject):
    """They act on the current cell's column."""

    def __init__(self, view: SheetView, sheet: JobsSheet) -> None:
        super().__init__(view)
        self._view, self._sheet = view, sheet
        self.add = self._action("table-column-plus-after", tr("Add a column of your own…"), self._add)
        self.add.setPriority(QAction.Priority.LowPriority)
        self.rename = self._action("pencil-outline", tr("Rename column…"), self._rename)
        self.remove = self._action("table-column-remove", tr("Remove column"), self._remove)
        self.use_speeds = self._action("speedometer", tr("Use the speeds again"), self._use_speeds)
        self.on_column = [self.add, self.rename, self.remove]
        view.menu_groups.insert(0, [self.use_speeds])
        view.menu_groups.append(self.on_column)
        view.menu_wanted.connect(self.offer)
        self.offer()

    @Slot()
    def offer(self) -> None:
        column = self._view.currentIndex().column()
        is_own = self._sheet.own_column_at(column) is not None
        self.rename.setVisible(is_own or self._sheet.stage_at(column) is not None)
        self.remove.setVisible(is_own)
        problem = self._sheet.problem
        self.use_speeds.setVisible(any(is_typed_over(problem, problem.jobs[job], at) for job, at in self._operations()))

    def _action(self, icon_name: str, text: str, run: Callable[[], None]) -> QAction:
        return table_action(self, icon_name, text, lambda: self._view.commit() and self._view.attempt(run))

    def _operations(self) -> Iterator[tuple[int, int]]:
        sheet = self._sheet
        for rows, columns in self._view.ranges():
            stages = [stage for stage in map(sheet.stage_at, columns) if stage is not None]
            yield from ((sheet.record_at(row), stage) for row in rows if row < sheet.filled_rows for stage in stages)

    def _add(self) -> None:
        sheet, title = self._sheet, tr("Add column")
        if problem := _NameDialog(self._view, title, "", lambda name: add_column(sheet.problem, name)).ask():
            name = next(it for it in problem.detail_columns if it not in sheet.problem.detail_columns)
            sheet.apply(title, problem)
            self._view.go_to(0, [column.key for column in sheet.columns].index(own_column_key(name)))
            self._view.setFocus()

    def _rename(self) -> None:
        sheet, problem, column = self._sheet, self._sheet.problem, self._view.currentIndex().column()
        own, stage = sheet.own_column_at(column), sheet.stage_at(column)

        def renamed(name: str) -> Problem:
            if stage is not None:
                return update_stages(problem, {stage: replace(problem.stages[stage], name=name)})
            changed = rename_column(problem, own or "", name)
            sheet.follow_column(sheet.columns[column].key, own_column_key(name))
            return changed

        title = tr("Rename column") if stage is None else tr("Rename stage")
        if answer := _NameDialog(self._view, title, sheet.column_title(column), renamed).ask():
            sheet.apply(title, answer)

    def _remove(self) -> None:
        if (name := self._sheet.own_column_at(self._view.currentIndex().column())) is not None:
            self._sheet.apply(self.remove.text(), remove_column(self._sheet.problem, name))

    def _use_speeds(self) -> None:
        self._sheet.apply(self.use_speeds.text(), use_speeds(self._sheet.problem, self._operations()))


class _NameDialog(EditDialog):
    def __init__(self, parent: QWidget, title: str, name: str, edit: Callable[[str], Problem]) -> None:
        super().__init__(parent, title, tr("Apply") if name else tr("Add"))
        self._edit, self.name = edit, QLineEdit(name)
        self.name.selectAll()
        self.form.addRow(tr("Name"), self.name)
        self.name.setFocus()

    def build(self) -> Problem:
        return self._edit(self.name.text().strip())
