"""The printed plan: which parts it has, and its pages."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from PySide6.QtCore import QBuffer, QLocale, QMarginsF, QRectF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from ffsgui.files.plan.contents import (
    late_orders_table,
    orders_table,
    plan_date_text,
    plan_title,
    resource_lists,
    work_lists,
)
from ffsgui.files.plan.job_columns import printed_columns
from ffsgui.files.plan.spreadsheets import OnProgress
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.schedule import Schedule
from ffsgui.model.ticks import NEVER
from ffsgui.model.time_text import TimeText, date_text
from ffsgui.planning.next_shift import next_shift_end, working_days_end
from ffsgui.search.result import Result
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.lettering import printable
from ffsgui.ui.gantt.options import DEFAULT_OPTIONS, ChartOptions
from ffsgui.ui.gantt.theme import PAPER
from ffsgui.ui.printing.chart_blocks import add_chart
from ffsgui.ui.printing.flow import HEADING, LINE, UNITS_PER_INCH, Flow
from ffsgui.ui.printing.summary_block import add_summary
from ffsgui.ui.printing.table_blocks import add_tables

PAPERS = {name: QPageSize.PageSizeId[name] for name in ("A4", "A3", "Letter", "Legal", "Tabloid")}
LIST_PERIODS = {
    "all": QT_TR_NOOP("Lists of all the work"),
    "shift": QT_TR_NOOP("Lists of the next shift"),
    "day": QT_TR_NOOP("Lists of 1 working day"),
    "two_days": QT_TR_NOOP("Lists of 2 working days"),
}
_MARGIN = 42
_LETTER_COUNTRIES = ("US", "CA", "MX", "CL", "CO", "VE", "CR", "GT", "PA", "SV", "DO", "PR", "PH")


def usual_paper() -> str:
    return "Letter" if QLocale.territoryToCode(QLocale.system().territory()) in _LETTER_COUNTRIES else "A4"


@dataclass(frozen=True, kw_only=True)
class ReportOptions:
    figures: bool = True
    chart: bool = True
    one_page_wide: bool = False
    late_orders: bool = True
    all_orders: bool = False
    work_lists: bool = True
    resource_lists: bool = True
    page_per_machine: bool = False
    list_period: str = "all"
    paper: str = ""
    landscape: bool = True
    view: ChartOptions = DEFAULT_OPTIONS
    columns: tuple[str, ...] | None = None  # in place of the problem's `printed_columns`

    @property
    def page_layout(self) -> QPageLayout:
        size = QPageSize(PAPERS.get(self.paper) or PAPERS[usual_paper()])
        orientation = QPageLayout.Orientation.Landscape if self.landscape else QPageLayout.Orientation.Portrait
        return QPageLayout(size, orientation, QMarginsF())


class Report:
    """Making one only counts pages. It holds fonts, so each thread needs its own."""

    def __init__(self, result: Result, options: ReportOptions) -> None:
        schedule, now = result.schedule, datetime.now()
        self.title = plan_title(schedule.problem)
        self._plan_name = "  ·  ".join(filter(None, (plan_date_text(schedule), self.title)))
        until, period = _lists_end(schedule, options.list_period), ""
        if any(it.setup_start >= until for it in schedule.operations):
            period = tr("work that starts before {time}").format(time=TimeText(schedule.problem.clock).moment(until))
        self.page = QRectF(options.page_layout.fullRectPixels(UNITS_PER_INCH))
        self._printed = tr("Printed {date} {time}").format(date=date_text(now, year=True), time=f"{now:%H:%M}")
        self._flow = flow = Flow(self.page.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN - LINE))
        columns = printed_columns(schedule.problem) if options.columns is None else options.columns
        if options.figures:
            add_summary(flow, result)
        if options.chart:
            late_list = HEADING + LINE * (1 + schedule.figures.late_jobs)
            add_chart(flow, Chart(schedule, options.view), options.one_page_wide, late_list * options.late_orders)
        if options.late_orders:
            add_tables(flow, [late_orders_table(schedule, columns)], tr("No job is late."))
        if options.all_orders:
            add_tables(flow, [orders_table(schedule, columns)], tr("There are no jobs."))
        if options.work_lists and schedule.operations:
            flow.turn_page()
            add_tables(flow, work_lists(schedule, columns, until), tr("No work."), options.page_per_machine, period)
        elif options.work_lists:
            flow.need(LINE)
            flow.add_line(tr("No work is left."))
        if options.resource_lists and (lists := resource_lists(schedule, until)):
            flow.turn_page()
            for table in lists:  # each has its own columns
                add_tables(flow, [table], tr("No work."), options.page_per_machine, period)

    @property
    def page_count(self) -> int:
        return sum(map(bool, self._flow.pages))

    def paint_page(self, painter: QPainter, index: int, target: QRectF) -> None:
        """As large as fits in `target`."""
        scale = min(target.width() / self.page.width(), target.height() / self.page.height())
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(target.topLeft())
        painter.scale(scale, scale)
        for box, draw in self._flow.pages[index]:
            draw(painter, box)
        self._paint_footer(painter, index)
        painter.restore()

    def paint_on(self, device: QPagedPaintDevice, pages: Sequence[int], on_progress: OnProgress) -> None:
        painter = QPainter()
        if not painter.begin(device):
            raise ProblemError(tr("The printer did not accept the pages. Check that it is connected and switched on."))
        try:
            for done, index in enumerate(pages):
                on_progress(done / len(pages))
                if done:
                    device.newPage()
                self.paint_page(painter, index, QRectF(0, 0, device.width(), device.height()))
        except Exception:
            if abort := getattr(device, "abort", None):  # or a printer would still print the pages so far
                abort()
            raise
        finally:
            painter.end()

    def _paint_footer(self, painter: QPainter, index: int) -> None:
        area, face = self._flow.area, self._flow.lettering.small
        line = QRectF(area.left(), area.bottom() + LINE / 2, area.width(), LINE)
        page = tr("Page {number} of {count}").format(number=index + 1, count=self.page_count)
        face.draw(painter, line.adjusted(0, 0, -line.width() / 2, 0), self._plan_name, PAPER.quiet_text)
        face.draw(painter, line, f"{self._printed}  ·  {page}", PAPER.quiet_text, align=1)


def _lists_end(schedule: Schedule, period: str) -> int:
    """A plan without dates has no shifts or days, so its lists are always whole."""
    if schedule.problem.clock and period == "shift":
        return next_shift_end(schedule)
    days = {"day": 1, "two_days": 2}.get(period)
    return working_days_end(schedule.problem, days) if days else NEVER


def pdf_writer(buffer: QBuffer, title: str, layout: QPageLayout) -> QPdfWriter:
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(printable(title))
    writer.setCreator("ffsgui")
    writer.setPageLayout(layout)
    return writer


def report_pdf(
    result: Result, options: ReportOptions, on_progress: OnProgress = lambda _: None, pages: Sequence[int] = ()
) -> bytes:
    report, buffer = Report(result, options), QBuffer()
    writer = pdf_writer(buffer, report.title, options.page_layout)
    report.paint_on(writer, pages or range(report.page_count), on_progress)
    return bytes(buffer.data().data())
