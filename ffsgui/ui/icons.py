"""Icons that follow the theme, drawn from the Material Design font that QtAwesome ships.

QtAwesome itself is not imported: loading it would slow the start of the window markedly.
"""

import json
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication, QIcon, QIconEngine, QPainter, QPalette, QPixmap

from ffsgui.files.resources import resource

_FONT = "materialdesignicons6-webfont"


@cache
def icon(name: str, on_accent: bool = False) -> QIcon:
    """A Material Design icon by its name, such as `content-save` or `magnify-plus-outline`."""
    family, codes = _font()
    return QIcon(_Glyph(family, chr(int(codes[name], 16)), on_accent))


def app_icon() -> QIcon:
    return QIcon(str(resource("icons", "ffsgui.svg")))


class _Glyph(QIconEngine):
    """Takes its colour from the palette each time it is painted."""

    def __init__(self, family: str, letter: str, on_accent: bool) -> None:
        super().__init__()
        self._family, self._letter, self._on_accent = family, letter, on_accent

    def clone(self) -> QIconEngine:
        return _Glyph(self._family, self._letter, self._on_accent)

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        group = QPalette.ColorGroup.Disabled if mode == QIcon.Mode.Disabled else QPalette.ColorGroup.Active
        on_accent = self._on_accent or mode == QIcon.Mode.Selected
        role = QPalette.ColorRole.HighlightedText if on_accent else QPalette.ColorRole.WindowText
        font = QFont(self._family)
        font.setPixelSize(max(1, min(rect.width(), rect.height())))
        font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
        painter.save()
        painter.setFont(font)
        painter.setPen(QGuiApplication.palette().color(group, role))
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, self._letter)
        painter.restore()

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        pixmap = QPixmap(size)
        if not pixmap.isNull():
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                self.paint(painter, pixmap.rect(), mode, state)
        return pixmap


@cache
def _font() -> tuple[str, dict[str, str]]:
    """The font's family, and each icon's code point."""
    package = find_spec("qtawesome")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("No module named 'qtawesome'")
    folder = Path(package.origin).parent / "fonts"
    number = QFontDatabase.addApplicationFontFromData(next(folder.glob(f"{_FONT}-*.ttf")).read_bytes())
    codes = json.loads(next(folder.glob(f"{_FONT}-charmap-*.json")).read_bytes())
    return next(iter(QFontDatabase.applicationFontFamilies(number)), ""), codes
