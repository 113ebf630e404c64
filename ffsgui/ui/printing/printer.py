"""Sending the plan to a printer."""

import sys
from collections.abc import Callable
from pathlib import Path

from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from ffsgui.files.disk import write_bytes
from ffsgui.files.plan.contents import plan_title
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.search.result import Result
from ffsgui.ui.background import run_with_progress
from ffsgui.ui.gantt.lettering import printable
from ffsgui.ui.plain_text import show_error
from ffsgui.ui.printing.report import Report, ReportOptions, report_pdf

_WINDOWS_ASKS = "FILE:"  # the output of "Print to file" on Windows, which asks for the name once the pages arrive


def print_report(parent: QWidget | None, result: Result, options: ReportOptions, page_count: int) -> bool:
    """Asks for the printer and the pages. True if they were sent."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(printable(plan_title(result.schedule.problem)))
    printer.setPageSize(options.page_layout.pageSize())
    printer.setPageOrientation(options.page_layout.orientation())
    dialog = QPrintDialog(printer, parent)
    dialog.setMinMax(1, page_count)
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return False
    printer.setFullPage(True)  # the pages bring their own margins
    pages = chosen_pages(printer, page_count)

    file = printer.outputFileName()

    def send(on_progress: Callable[[float], None]) -> bool:
        if not pages:
            raise ProblemError(tr("The plan has only {count} pages.").format(count=page_count))
        if file not in ("", _WINDOWS_ASKS):  # "Print to file", which would otherwise overwrite in place
            write_bytes(Path(file), report_pdf(result, options, on_progress, pages))
        else:
            Report(result, options).paint_on(printer, pages, on_progress)
        return True

    try:
        if file and sys.platform == "darwin":  # "Open in Preview" opens the file as soon as events are handled again
            return send(lambda _: None)
        return bool(run_with_progress(parent, tr("Printing…"), lambda task: send(task.report)))
    except ProblemError as error:
        show_error(parent, str(error))
        return False


def chosen_pages(printer: QPrinter, page_count: int) -> list[int]:
    """Indices in printing order. Qt leaves the range, the order and on some printers the copies to us."""
    ranges = printer.pageRanges()
    pages = [index for index in range(page_count) if ranges.isEmpty() or ranges.contains(index + 1)]
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    return pages * copies if printer.collateCopies() else [page for page in pages for _ in range(copies)]
