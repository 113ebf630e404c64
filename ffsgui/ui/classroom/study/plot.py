"""What all the study's figures share: a frame with a title and a legend, and a number scale."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ffsgui.model.time_text import number_text
from ffsgui.ui.gantt.lettering import Lettering
from ffsgui.ui.gantt.theme import Theme

Mark = Literal["bar", "whisker", "dot", "square"]


class Key(NamedTuple):
    mark: Mark
    colour: QColor
    text: str


class Scale:
    """Round ticks that cover the values."""

    def __init__(self, values: Iterable[float], most_ticks: float) -> None:
        values = list(values) or [0]
        low, high = min(values), max(values)
        rough = max((high - low or 1) / max(2, most_ticks), 0.001)
        power = 10 ** math.floor(math.log10(rough))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
        first = math.floor(low / step)
        self.ticks = [step * number for number in range(first, max(math.ceil(high / step), first + 1) + 1)]
        self.labels = [number_text(tick) for tick in self.ticks]

    def share(self, value: float) -> float:
        return (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


class Plot:
    """`room` is what is left to paint in. `spots` collects the places that have a tooltip."""

    def __init__(self, painter: QPainter, frame: QRectF, lettering: Lettering, theme: Theme) -> None:
        self.painter, self.lettering, self.theme, self.em = painter, lettering, theme, lettering.em
        dark = theme.background.lightness() < 128
        # Blue and orange stay apart for colour-blind readers.
        self.first, self.second = QColor("#6cb2ff" if dark else "#1f66c7"), QColor("#f2ab4e" if dark else "#e08214")
        self.room = frame.adjusted(self.em * 0.8, self.em * 0.4, -self.em * 0.8, -self.em * 0.4)
        self.spots: list[tuple[QRectF, str]] = []
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(frame, theme.background)

    def take_top(self, ems: float) -> QRectF:
        strip = QRectF(self.room.left(), self.room.top(), self.room.width(), ems * self.em)
        self.room.setTop(strip.bottom())
        return strip

    def take_bottom(self, ems: float) -> QRectF:
        self.room.setBottom(self.room.bottom() - ems * self.em)
        return QRectF(self.room.left(), self.room.bottom(), self.room.width(), ems * self.em)

    def heading(self, title: str, keys: Sequence[Key]) -> None:
        """The legend stands beside the title where it fits."""
        strip, small = self.take_top(2), self.lettering.small
        self.lettering.bold.draw(self.painter, strip, title, self.theme.text)
        widths = [small.width(key.text) + 2.8 * self.em for key in keys]
        left = strip.right() - sum(widths) + self.em
        if keys and left < strip.left() + self.lettering.bold.width(title) + self.em:
            strip, left = self.take_top(1.5), strip.left()
        for key, width in zip(keys, widths, strict=True):
            width *= min(1, strip.width() / sum(widths))
            self.mark(key.mark, QPointF(left + self.em / 2, strip.center().y()), key.colour)
            self.note(QRectF(left + 1.5 * self.em, strip.top(), width - 1.5 * self.em, strip.height()), key.text)
            left += width

    def note(self, box: QRectF, text: str, align: float = 0) -> None:
        self.lettering.small.draw(self.painter, box, text, self.theme.quiet_text, align)

    def line(self, x1: float, y1: float, x2: float, y2: float, colour: QColor, weight: float = 1) -> None:
        self.painter.setPen(QPen(colour, self.lettering.hairline * weight))
        self.painter.drawLine(QLineF(x1, y1, x2, y2))

    def whisker(self, left: float, right: float, y: float, colour: QColor) -> None:
        self.line(left, y, right, y, colour)
        for x in (left, right):
            self.line(x, y - self.em / 4, x, y + self.em / 4, colour)

    def mark(self, mark: Mark, centre: QPointF, colour: QColor) -> None:
        radius = self.em * (0.5 if mark in ("bar", "whisker") else 0.26)
        box = QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius)
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(colour)
        if mark == "whisker":
            self.whisker(box.left(), box.right(), centre.y(), colour)
        elif mark == "dot":
            self.painter.drawEllipse(box)
        else:
            self.painter.drawRect(box)
