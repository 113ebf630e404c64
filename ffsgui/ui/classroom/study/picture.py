"""A figure as a PNG or SVG picture. It needs no widgets, so the command line uses it too."""

import re

from PySide6.QtCore import QBuffer, QPoint, QRectF, QSize
from PySide6.QtGui import QImage, QImageWriter, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator

from ffsgui.study.figures import Figure
from ffsgui.ui.classroom.study.painting import least_height, paint_figure
from ffsgui.ui.classroom.study.plot import Plot
from ffsgui.ui.gantt.lettering import Lettering, paper_font, printable
from ffsgui.ui.gantt.theme import PICTURE
from ffsgui.ui.printing.flow import UNITS_PER_INCH

_WIDTH, _HEIGHT, _PNG_SCALE = 880, 440, 2


def figure_picture(figure: Figure, caption: str, suffix: str) -> bytes:
    lettering, buffer = Lettering(paper_font(14)), QBuffer()
    width = max(_WIDTH, lettering.small.width(caption) + 2 * lettering.em)
    size = QSize(round(width), round(max(_HEIGHT, (least_height(figure) + 2) * lettering.em * 1.1)))

    def paint_on(device: QPaintDevice, scale: int) -> None:
        with QPainter(device) as painter:
            painter.scale(scale, scale)
            plot = Plot(painter, QRectF(QPoint(), size), lettering, PICTURE)
            plot.note(plot.take_bottom(2), caption)
            paint_figure(plot, figure)

    if suffix == ".png":
        image = QImage(size * _PNG_SCALE, QImage.Format.Format_RGB32)
        paint_on(image, _PNG_SCALE)
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        QImageWriter(buffer, b"png").write(image)
        return bytes(buffer.data().data())
    generator = QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(UNITS_PER_INCH)
    generator.setSize(size)
    generator.setViewBox(QRectF(QPoint(), size))
    generator.setTitle(printable(figure.title))
    generator.setDescription(caption)
    paint_on(generator, 1)
    # A viewer that lacks this computer's font would otherwise pick one with serifs.
    return re.sub(rb'(font-family="[^"]*)"', rb'\1, sans-serif"', buffer.data().data())
