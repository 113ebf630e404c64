"""A stretch of time as a bar of coloured shares, and its legend."""

import html
from collections.abc import Iterable, Mapping

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

# Mid tones, which hold on light and dark, and differ in lightness as well as hue.
COLOURS = {
    "work": "#3f83dc",
    "waiting": "#d9534a",
    "setup": "#eeb02f",
    "closed": "#858c97",
    "transfer": "#3fb39a",
    "not_ready": "#b79be0",
    "idle": "#408fa3bf",  # translucent
}


def paint_shares(painter: QPainter, rect: QRectF, shares: Mapping[str, int]) -> None:
    left, total = rect.left(), sum(shares.values()) or 1
    for kind, ticks in shares.items():
        right = left + rect.width() * ticks / total
        painter.fillRect(
            QRectF(round(left), rect.top(), round(right) - round(left), rect.height()), QColor(COLOURS[kind])
        )
        left = right


def swatch_html(kind: str) -> str:
    return f'<span style="color: {COLOURS[kind]}">■</span>'


def legend_html(entries: Iterable[tuple[str, str]]) -> str:
    """Pairs of a kind and its text. A line breaks only between entries."""
    return " &nbsp; ".join(
        f"{swatch_html(kind)}&nbsp;{html.escape(text).replace(' ', '&nbsp;')}" for kind, text in entries
    )


class ShareBar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._shares: Mapping[str, int] = {}
        self.setFixedHeight(self.fontMetrics().height())

    def set_shares(self, shares: Mapping[str, int]) -> None:
        self._shares = shares
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_shares(painter, QRectF(self.rect()), self._shares)
