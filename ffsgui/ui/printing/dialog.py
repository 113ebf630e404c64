"""Choose the parts of the printed plan, see its pages, and print or save them."""

from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSettings, QSize, Qt, Slot
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from ffsgui.files.plan.job_columns import column_choices, printed_columns
from ffsgui.model.language import tr
from ffsgui.model.rules import Rule
from ffsgui.search.result import Result
from ffsgui.ui.gantt.options import DEFAULT_OPTIONS, ChartOptions
from ffsgui.ui.icons import icon
from ffsgui.ui.keyboard import move_focus
from ffsgui.ui.parts import emphasise
from ffsgui.ui.plain_text import plain_label
from ffsgui.ui.printing.column_picker import ColumnPicker
from ffsgui.ui.printing.missing_letters import missing_letters_note
from ffsgui.ui.printing.preview import Preview
from ffsgui.ui.printing.report import LIST_PERIODS, PAPERS, Report, ReportOptions, report_pdf, usual_paper
from ffsgui.ui.printing.saving import save_as
from ffsgui.ui.side_panel import SidePanel

# Choices that only matter while their part is printed.
_PART_OF = {"one_page_wide": ("chart",), "page_per_machine": ("work_lists", "resource_lists")}
_REMEMBERED = [field for field in fields(ReportOptions) if field.name not in ("view", "columns")]


class PrintDialog(QDialog):
    """`columns` is the project's choice, which a plan that is out of date may not have. `options` has the new one."""

    def __init__(
        self,
        parent: QWidget | None,
        result: Result,
        view: ChartOptions = DEFAULT_OPTIONS,
        columns: tuple[str, ...] | None = None,
    ) -> None:
        super().__init__(parent)
        self._result = result
        self.options = replace(_remembered_options(), view=view, columns=columns)
        problem = result.schedule.problem
        self.columns = ColumnPicker(column_choices(problem), printed_columns(problem) if columns is None else columns)
        self.saved: Path | None = None
        self.preview, self.position = Preview(), plain_label()
        self.letters_note = plain_label(missing_letters_note(problem), wrap=True)
        self.ticks: dict[str, QCheckBox] = {}
        self.period, self.paper, self.orientation = QComboBox(), QComboBox(), QComboBox()
        self.print_button = QPushButton(icon("printer-outline"), tr("Print…"))
        self.pdf_button = QPushButton(icon("file-pdf-box"), tr("&Save as PDF…"))
        self.setWindowTitle(tr("Print the plan"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)

        choices, buttons, side = QVBoxLayout(content := QWidget()), QVBoxLayout(), QVBoxLayout()
        choices.setContentsMargins(16, 14, 4, 0)
        buttons.setContentsMargins(16, 8, 16, 14)
        for part in (choices, buttons):
            part.setSpacing(8)
        self._add_parts(choices)
        self._add_columns(choices)
        self._add_paper(choices)
        choices.addStretch()
        self._add_buttons(buttons)
        side.addWidget(SidePanel(content), 1)  # on a low screen the choices scroll, and the buttons stay in view
        side.addLayout(buttons)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(side)
        layout.addWidget(self.preview, 1)
        self.preview.verticalScrollBar().valueChanged.connect(self._show_position)
        self.resize((self.screen().availableSize() * 0.9).boundedTo(QSize(1400, 900)))
        self._refresh()

    def focusNextPrevChild(self, forward: bool) -> bool:
        return move_focus(self, forward)

    def done(self, result: int) -> None:
        for field in _REMEMBERED:
            QSettings().setValue(f"print/{field.name}", getattr(self.options, field.name))
        super().done(result)

    def _add_parts(self, side: QVBoxLayout) -> None:
        side.addWidget(_heading(tr("What to print")))
        for name, text in (
            ("figures", tr("Key figures")),
            ("chart", tr("Gantt chart")),
            ("one_page_wide", tr("Fit to one page wide")),
            ("late_orders", tr("Late jobs")),
            ("all_orders", tr("All jobs")),
            ("work_lists", tr("A work list per machine")),
            ("resource_lists", tr("A list per person or tool")),
            ("page_per_machine", tr("Each on its own page")),
        ):
            tick = self.ticks[name] = QCheckBox(text)
            tick.setChecked(getattr(self.options, name))
            tick.toggled.connect(self._refresh)
            line = QHBoxLayout()
            line.addSpacing(self.fontMetrics().height() * (name in _PART_OF))
            line.addWidget(tick)
            side.addLayout(line)
        if Rule.RESOURCES not in self._result.schedule.problem.rules:
            self.ticks["resource_lists"].hide()
        for period, text in LIST_PERIODS.items():
            self.period.addItem(tr(text), period)
        self.period.setCurrentIndex(max(0, self.period.findData(self.options.list_period)))
        self.period.setAccessibleName(tr("How far the lists go"))
        self.period.currentIndexChanged.connect(self._refresh)
        side.addWidget(self.period)
        self.period.setVisible(self._result.schedule.problem.clock is not None)

    def _add_columns(self, side: QVBoxLayout) -> None:
        if self.columns.count():
            side.addSpacing(8)
            side.addWidget(_heading(tr("Your columns")))
            side.addWidget(self.columns, 1)
            self.columns.itemChanged.connect(self._choose_columns)

    def _add_paper(self, side: QVBoxLayout) -> None:
        side.addSpacing(8)
        side.addWidget(_heading(tr("Paper")))
        names = {"Letter": tr("Letter"), "Legal": tr("Legal"), "Tabloid": tr("Tabloid")}
        for paper in PAPERS:
            self.paper.addItem(names.get(paper, paper), paper)
        chosen = self.options.paper if self.options.paper in PAPERS else usual_paper()
        self.paper.setCurrentIndex(self.paper.findData(chosen))
        self.orientation.addItems([tr("Portrait"), tr("Landscape")])
        self.orientation.setCurrentIndex(self.options.landscape)
        line = QHBoxLayout()
        side.addLayout(line)
        for box, name in ((self.paper, tr("Paper")), (self.orientation, tr("Orientation"))):
            box.setAccessibleName(name)
            box.currentIndexChanged.connect(self._refresh)
            line.addWidget(box)

    def _add_buttons(self, side: QVBoxLayout) -> None:
        close = QPushButton(tr("Close"))
        side.addWidget(self.letters_note)
        self.letters_note.setVisible(bool(self.letters_note.text()))
        side.addWidget(self.position)
        for button, slot in ((self.print_button, self._print), (self.pdf_button, self._save), (close, self.reject)):
            button.clicked.connect(slot)
            side.addWidget(button)
        self.print_button.setDefault(True)

    @Slot()
    def _choose_columns(self) -> None:
        self.options = replace(self.options, columns=self.columns.chosen())
        self._refresh()

    @Slot()
    def _refresh(self) -> None:
        ticked: dict[str, Any] = {name: tick.isChecked() for name, tick in self.ticks.items()}
        paper, landscape, period = (
            self.paper.currentData(),
            bool(self.orientation.currentIndex()),
            self.period.currentData(),
        )
        self.options = replace(self.options, paper=paper, landscape=landscape, list_period=period, **ticked)
        for name, parts in _PART_OF.items():
            self.ticks[name].setEnabled(any(ticked[it] and not self.ticks[it].isHidden() for it in parts))
        self.period.setEnabled(self.ticks["page_per_machine"].isEnabled())
        self._report = Report(self._result, self.options)
        self.preview.set_report(self._report)
        for button in (self.print_button, self.pdf_button):
            button.setEnabled(self._report.page_count > 0)
        self._show_position()

    @Slot()
    def _show_position(self) -> None:
        count = self._report.page_count
        text = tr("Page {number} of {count}").format(number=self.preview.page_in_view + 1, count=count)
        self.position.setText(text if count else "")

    @Slot()
    def _print(self) -> None:
        from ffsgui.ui.printing.printer import print_report  # Qt's print support loads only when it is used

        if print_report(self, self._result, self.options, self._report.page_count):
            self.accept()

    @Slot()
    def _save(self) -> None:
        result, options = self._result, self.options
        self.saved = save_as(
            self,
            tr("Save the plan as PDF"),
            self._report.title,
            {".pdf": tr("PDF document")},
            lambda _, on_progress: report_pdf(result, options, on_progress),
        )
        if self.saved:
            self.accept()


def _remembered_options() -> ReportOptions:
    values: dict[str, Any] = {
        field.name: QSettings().value(f"print/{field.name}", field.default, type(field.default))
        for field in _REMEMBERED
    }
    return ReportOptions(**values)


def _heading(text: str) -> QLabel:
    label = plain_label(text)
    emphasise(label)
    return label
