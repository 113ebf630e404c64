"""Text on a chart or a page, and the font's measures, from which every other size follows."""

import re
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QStaticText

_BREAKS = re.compile(r"[\t-\r\x85\u2028\u2029]+")
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LARGE, _SMALL, _TINY = 1.35, 0.9, 0.75
_MOST_WIDTHS_KEPT = 20_000


def printable(text: str) -> str:
    """One line without control characters, which SVG forbids."""
    return text if text.isprintable() else _UNPRINTABLE.sub("\ufffd", _BREAKS.sub(" ", text))


def _static_text(text: str) -> QStaticText:
    static = QStaticText(printable(text))
    static.setTextFormat(Qt.TextFormat.PlainText)
    return static


class Face:
    """One font, measured."""

    def __init__(self, font: QFont, scale: float = 1, bold: bool = False) -> None:
        self.font = QFont(font)
        self.font.setBold(bold)
        if font.pixelSize() > 0:
            self.font.setPixelSize(round(font.pixelSize() * scale))
        else:
            self.font.setPointSizeF(font.pointSizeF() * scale)
        self._metrics = QFontMetricsF(self.font)
        self._ascent = self._metrics.ascent()
        self._widths: dict[str, float] = {}
        self._laid_out = lru_cache(maxsize=_MOST_WIDTHS_KEPT)(_static_text)
        self.cap_height = self._metrics.capHeight()
        self.line_height = 1.5 * self.cap_height

    def width(self, text: str) -> float:
        if text not in self._widths:
            if len(self._widths) > _MOST_WIDTHS_KEPT:
                self._widths.clear()
            self._widths[text] = self._metrics.horizontalAdvance(printable(text))
        return self._widths[text]

    def fitted(self, text: str, room: float) -> str:
        """Shortened in the middle, since names tend to differ at their ends."""
        if self.width(text) <= room + 0.01:
            return text
        return self._metrics.elidedText(printable(text), Qt.TextElideMode.ElideMiddle, room)

    def draw(self, painter: QPainter, box: QRectF, text: str, colour: QColor, align: float = 0) -> None:
        """One line, shortened to fit. `align` is 0 for left, 0.5 for centred and 1 for right."""
        text = self.fitted(text, box.width())
        painter.setFont(self.font)
        painter.setPen(colour)
        left = box.left() + (box.width() - self.width(text)) * align
        painter.drawText(QPointF(left, box.center().y() + self.cap_height / 2), printable(text))

    def draw_centred(self, painter: QPainter, x: float, y: float, text: str, cached: bool) -> None:
        """In the painter's font and pen, which are set once for many texts. A `cached` layout suits only pixels."""
        left, baseline = x - self.width(text) / 2, y + self.cap_height / 2
        if cached:
            painter.drawStaticText(round(left), round(baseline - self._ascent), self._laid_out(text))
        else:
            painter.drawText(QPointF(left, baseline), printable(text))


class Lettering:
    """`em` is about the font's size in the painter's units, and `hairline` the thinnest line that suits it."""

    def __init__(self, font: QFont) -> None:
        self.plain = Face(font)
        self.bold = Face(font, bold=True)
        self.large = Face(font, _LARGE)
        self.small = Face(font, _SMALL)
        self.small_bold = Face(font, _SMALL, bold=True)
        self.tiny = Face(font, _TINY)
        self.em = self.plain.cap_height * 1.4
        self.hairline = max(1, round(self.em / 14))


def paper_font(pixels: int) -> QFont:
    """The application's font at a size and with letter widths that do not depend on the screen."""
    font = QFont()
    font.setPixelSize(pixels)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font
