from PySide6.QtCore import QPoint, Signal, Slot

from ffsgui.model.edits.features import Feature, Features
from ffsgui.model.language import tr
from ffsgui.model.time_text import unit_names
from ffsgui.ui.document import Document
from ffsgui.ui.editors.jobs.column_commands import ColumnCommands
from ffsgui.ui.editors.jobs.new_products import NewProductsDialog
from ffsgui.ui.editors.jobs.rule_columns import AFTER, ROUTE
from ffsgui.ui.editors.jobs.sheet import JobsSheet
from ffsgui.ui.editors.page import Page, go_to_column, tool_row
from ffsgui.ui.editors.sheet.filter_header import FilterHeader, FilterNotice
from ffsgui.ui.editors.sheet.filter_menu import FilterMenu
from ffsgui.ui.editors.sheet.row_commands import RowCommands


class JobsPage(Page):
    job_selected = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.sheet = JobsSheet(document, lambda problem, names: NewProductsDialog(self, problem, names).ask())
        self.titles, self.filter_notice = FilterHeader(self.sheet), FilterNotice(self.sheet)
        self.view = self.table(self.sheet, tr("Jobs"), titles=self.titles)
        self.rows, self.columns = RowCommands(self.view, tr("Add job")), ColumnCommands(self.view, self.sheet)
        self.rows.fill(bar := tool_row(), with_sort=False)
        bar.addAction(self.columns.add)
        for widget in (bar, self.filter_notice, self.view, self.hint):
            self.body.addWidget(widget)
        self._told = False
        self.view.selectionModel().selectionChanged.connect(self._announce)
        self.view.selectionModel().currentChanged.connect(self._explain)
        self.view.keep_names_in_view()
        self.titles.sectionDoubleClicked.connect(self._rename_column)
        self.titles.button_clicked.connect(self._drop_down)
        self.sheet.arranged.connect(self._go_to_top)

    def refresh(self, features: Features) -> None:
        self.sheet.features = features
        self.sheet.refresh()
        self._explain()

    def introduce(self, key: str) -> None:
        self._told = True
        go_to_column(self.view, self.sheet, key)
        self._told = False

    @Slot()
    def _explain(self) -> None:
        clock, column = self.document.problem.clock, self.view.currentIndex().column()
        if 0 <= column < len(self.sheet.columns) and self.sheet.columns[column].key in (AFTER, ROUTE):
            hint = self.sheet.column_help(column)
        elif Feature.SPEEDS in self.sheet.features:
            hint = tr("Times in italics follow the speeds. A * marks a time typed over them.")
        elif clock is None:
            hint = tr("Type each job's processing time under each stage. A blank skips the stage.")
        else:
            hint = tr("A due date without a time means the end of that day, a release date its start.")
            hint += " " + tr("Type times like 2 h 15 min; a number alone means {unit}.").format(
                unit=unit_names()[clock.unit]
            )
        self.hint.setText(hint)

    def select_job(self, job_id: str | None) -> None:
        if job_id not in self.sheet.problem.job_index or job_id == self._current_job() or not self.view.commit():
            return
        record = self.sheet.problem.job_index.get(job_id or "")
        self._told, scrolled = True, self.view.horizontalScrollBar().value()
        if record is None or (row := self.sheet.row_of(record)) is None:
            self.view.selectionModel().clear()  # it is hidden, and no other job should pass for it
        else:
            self.view.select([row], range(self.sheet.columnCount()))
            self.view.scrollTo(self.sheet.index(row, 0))
            self.view.horizontalScrollBar().setValue(scrolled)
        self._told = False

    def _current_job(self) -> str | None:
        row = self.view.currentIndex().row()
        return self.sheet.job_at(row).id if 0 <= row < self.sheet.filled_rows else None

    @Slot()
    def _announce(self) -> None:
        if not self._told and self.view.selectionModel().hasSelection() and (job := self._current_job()):
            self.job_selected.emit(job)

    def _enter_column(self, column: int) -> bool:
        """Make a cell of this column the current one, without choosing its job."""
        if not self.view.commit():
            return False
        self._told = True
        self.view.go_to(max(0, self.view.rowAt(0)), column)
        self._told = False
        self.columns.offer()
        return True

    @Slot()
    def _go_to_top(self) -> None:
        """The selected rows would now be other jobs."""
        self.view.verticalScrollBar().setValue(0)
        self._enter_column(max(0, self.view.currentIndex().column(), self.view.columnAt(0)))

    @Slot(int)
    def _drop_down(self, column: int) -> None:
        if self._enter_column(column):
            menu = FilterMenu(self, self.sheet, column, self.columns.on_column)
            left = max(0, self.titles.sectionViewportPosition(column))
            menu.popup(self.titles.mapToGlobal(QPoint(left, self.titles.height())))
            menu.ticks.setFocus()

    @Slot(int)
    def _rename_column(self, column: int) -> None:
        if self._enter_column(column) and self.columns.rename.isVisible():
            self.columns.rename.trigger()
