"""The menu's commands. Each asks where to, shows its own errors, and returns the file that it wrote, if any."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ffsgui.files.plan.contents import plan_title
from ffsgui.files.plan.spreadsheets import SPREADSHEETS, OnProgress
from ffsgui.model.language import tr
from ffsgui.search.result import Result
from ffsgui.ui.document import Document
from ffsgui.ui.gantt.options import DEFAULT_OPTIONS, ChartOptions
from ffsgui.ui.plain_text import show_note
from ffsgui.ui.printing.dialog import PrintDialog
from ffsgui.ui.printing.missing_letters import missing_letters_note
from ffsgui.ui.printing.picture import chart_picture
from ffsgui.ui.printing.saving import save_as


def export_chart(parent: QWidget | None, result: Result, options: ChartOptions = DEFAULT_OPTIONS) -> Path | None:
    formats = {".png": tr("PNG picture"), ".svg": tr("SVG drawing"), ".pdf": tr("PDF document")}
    name = tr("{plan} - chart").format(plan=plan_title(result.schedule.problem))
    path = save_as(parent, tr("Export the chart"), name, formats, lambda kind, _: chart_picture(result, kind, options))
    if path and path.suffix.lower() != ".svg" and (note := missing_letters_note(result.schedule.problem)):
        show_note(parent, note)
    return path


def export_plan(parent: QWidget | None, result: Result) -> Path | None:
    def make(suffix: str, on_progress: OnProgress) -> bytes:
        return SPREADSHEETS[suffix](result, on_progress)

    formats = {".xlsx": tr("Excel workbook"), ".csv": tr("CSV, a row per operation")}
    # Not the bare name, which may well be that of the workbook that the orders came from.
    name = tr("{plan} - schedule").format(plan=plan_title(result.schedule.problem))
    return save_as(parent, tr("Export the plan"), name, formats, make)


def print_plan(parent: QWidget, document: Document, result: Result, options: ChartOptions) -> Path | None:
    """The choice of columns goes into the document, also if nothing is printed."""
    dialog = PrintDialog(parent, result, options, document.problem.printed_columns)
    dialog.exec()
    dialog.deleteLater()
    document.edit(tr("Choose the printed columns"), replace(document.problem, printed_columns=dialog.options.columns))
    return dialog.saved
