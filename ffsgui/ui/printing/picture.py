"""The whole chart as one PNG, SVG or PDF picture."""

import math
import re
from dataclasses import replace

from PySide6.QtCore import QBuffer, QMarginsF, QPointF, QRectF, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPageLayout, QPageSize, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator

from ffsgui.files.plan.contents import plan_title
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.search.result import Result
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.colours import colouring
from ffsgui.ui.gantt.geometry import Geometry, axis_height, filling_row_height
from ffsgui.ui.gantt.lettering import Face, Lettering, paper_font, printable
from ffsgui.ui.gantt.options import DEFAULT_OPTIONS, ChartOptions
from ffsgui.ui.gantt.painting import paint_chart
from ffsgui.ui.gantt.painting.legend import Legend, legend_entries
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.theme import PICTURE
from ffsgui.ui.printing.flow import UNITS_PER_INCH
from ffsgui.ui.printing.report import ReportOptions, pdf_writer, report_pdf

_NARROWEST, _WIDEST, _USUAL_HEIGHT = 1200, 3200, 560
_HIGHEST_ROW = 64
_MARGIN, _TITLE_HEIGHT, _LEGEND_GAP = 16, 32, 8
_LARGEST_PDF_SIDE = 200 * UNITS_PER_INCH
_LARGEST_PNG_SIDE, _MOST_PNG_PIXELS = 32_000, 50_000_000
_SHARPEST, _COARSEST = 2, 0.6
_INCHES_PER_METRE = 39.37


def chart_picture(result: Result, suffix: str, options: ChartOptions = DEFAULT_OPTIONS) -> bytes:
    picture, buffer = _Picture(Chart(result.schedule, options)), QBuffer()
    if suffix == ".png":
        _png(picture, buffer)
    elif suffix == ".svg":
        _svg(picture, buffer)
        # A viewer that lacks this computer's font would otherwise pick one with serifs.
        return re.sub(rb'(font-family="[^"]*)"', rb'\1, sans-serif"', buffer.data().data())
    elif picture.size.height() <= _LARGEST_PDF_SIDE:
        _pdf(picture, buffer)
    else:
        return report_pdf(
            result,
            ReportOptions(figures=False, late_orders=False, work_lists=False, resource_lists=False, view=options),
        )
    return bytes(buffer.data().data())


class _Picture:
    def __init__(self, chart: Chart) -> None:
        lettering = Lettering(paper_font(13))
        row_height = min(_HIGHEST_ROW, filling_row_height(chart, lettering, _USUAL_HEIGHT))
        height = axis_height(chart, lettering) + row_height * len(chart.rows)
        frame = QRectF(_MARGIN, _MARGIN + _TITLE_HEIGHT, _NARROWEST, height)
        narrowest = Geometry(chart, lettering, frame, chart.extent, chart.folds, row_height)
        legible = narrowest.legible_width + sum(narrowest.name_widths)
        width = round(max(_NARROWEST, min(_WIDEST, legible, _MOST_PNG_PIXELS / height)))
        frame.setWidth(width)
        self.title = plan_title(chart.problem)
        if chart.options.only_late:
            self.title = tr("{plan}, late jobs only").format(plan=self.title)
        self._geometry = replace(narrowest, frame=frame)
        self._colouring = colouring(chart, PICTURE.lightness)
        self._legend = Legend(legend_entries(chart, self._colouring, chart.folds), lettering, width, lines=6)
        self.size = QSizeF(frame.right() + _MARGIN, frame.bottom() + _LEGEND_GAP + self._legend.height + _MARGIN)

    def paint_on(self, device: QPaintDevice, scale: float, raster: bool = False) -> None:
        frame = self._geometry.frame
        with QPainter(device) as painter:
            painter.scale(scale, scale)
            painter.fillRect(QRectF(QPointF(), self.size), PICTURE.background)
            title = QRectF(_MARGIN, _MARGIN / 2, frame.width(), _TITLE_HEIGHT)
            Face(paper_font(17), bold=True).draw(painter, title, self.title, PICTURE.text)
            paint_chart(painter, Scene(self._geometry, PICTURE, self._colouring, scale if raster else None))
            self._legend.paint(painter, QPointF(_MARGIN, frame.bottom() + _LEGEND_GAP), PICTURE)


def _png(picture: _Picture, buffer: QBuffer) -> None:
    size = picture.size
    scale = min(
        _SHARPEST, _LARGEST_PNG_SIDE / size.height(), math.sqrt(_MOST_PNG_PIXELS / size.width() / size.height())
    )
    if scale < _COARSEST:
        raise ProblemError(tr("The chart has too many rows for a PNG picture. Save it as PDF or SVG."))
    image = QImage((size * scale).toSize(), QImage.Format.Format_RGB32)
    image.fill(PICTURE.background)
    picture.paint_on(image, scale, raster=True)
    image.setDotsPerMeterX(round(scale * UNITS_PER_INCH * _INCHES_PER_METRE))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    QImageWriter(buffer, b"png").write(image)


def _svg(picture: _Picture, buffer: QBuffer) -> None:
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # the default version cannot clip
    generator.setOutputDevice(buffer)
    generator.setResolution(UNITS_PER_INCH)
    generator.setSize(picture.size.toSize())
    generator.setViewBox(QRectF(QPointF(), picture.size))
    generator.setTitle(printable(picture.title))
    generator.setDescription(tr("Gantt chart"))
    picture.paint_on(generator, 1)


def _pdf(picture: _Picture, buffer: QBuffer) -> None:
    page = QPageSize(picture.size / UNITS_PER_INCH, QPageSize.Unit.Inch, "", QPageSize.SizeMatchPolicy.ExactMatch)
    writer = pdf_writer(buffer, picture.title, QPageLayout(page, QPageLayout.Orientation.Portrait, QMarginsF()))
    picture.paint_on(writer, writer.resolution() / UNITS_PER_INCH)
