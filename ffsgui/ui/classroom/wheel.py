"""The roulette wheel from which parents are drawn."""

import math
from collections.abc import Mapping, Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from ffsgui.ui.gantt.lettering import Lettering
from ffsgui.ui.gantt.theme import mixed, screen_theme

_LABEL_RADIUS = 0.7
_PARTS_OF_A_DEGREE = 16  # Qt's unit for pies


class Wheel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chances: Sequence[float] = ()
        self.drawn: Mapping[int, QColor] = {}

    def show_draw(self, chances: Sequence[float], drawn: Mapping[int, QColor]) -> None:
        self.chances, self.drawn = chances, drawn
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        lettering, theme = Lettering(self.font()), screen_theme(self.palette())
        radius, centre = min(self.width(), self.height()) / 2 - 2, QRectF(self.rect()).center()
        disc, start = QRectF(centre - QPointF(radius, radius), centre + QPointF(radius, radius)), 90.0
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for number, chance in enumerate(self.chances):
                sweep, label = 360 * chance, str(number + 1)
                roomy = math.tau * radius * _LABEL_RADIUS * chance > lettering.small.width(label) * 1.3
                painter.setPen(QPen(theme.background, 1.5) if roomy else Qt.PenStyle.NoPen)
                painter.setBrush(self.drawn.get(number, mixed(theme.rule, theme.grid, 0.6 * (number % 2))))
                painter.drawPie(disc, round(start * _PARTS_OF_A_DEGREE), -round(sweep * _PARTS_OF_A_DEGREE))
                if roomy:
                    box = QRectF(0, 0, 4 * lettering.em, lettering.em)
                    box.moveCenter(centre + QLineF.fromPolar(radius * _LABEL_RADIUS, start - sweep / 2).p2())
                    lettering.small.draw(painter, box, label, theme.label if number in self.drawn else theme.text, 0.5)
                start -= sweep
