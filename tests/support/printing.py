"""Reading what is printed."""

from xml.etree import ElementTree

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QPainter
from PySide6.QtSvg import QSvgGenerator


def svg_texts(content):
    return [element.text for element in ElementTree.fromstring(content).iterfind(".//{*}text")]


def texts_by_page(report):
    """What each page says, read from a vector drawing of it."""
    pages = []
    for index in range(report.page_count):
        buffer, generator = QBuffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
        generator.setOutputDevice(buffer)
        with QPainter(generator) as painter:
            report.paint_page(painter, index, report.page)
        pages.append(svg_texts(buffer.data().data()))
    return pages
