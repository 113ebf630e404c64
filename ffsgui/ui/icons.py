"""Icons that follow the theme."""

from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication

# isort: split
import qtawesome  # after PySide6, so that it binds to it and not to another Qt that is installed

from ffsgui.files.resources import resource

# Icons read these objects each time they are painted, so changing them in place recolours every icon.
_ENABLED, _DISABLED, _ON_ACCENT = QColor(), QColor(), QColor()


def icon(name: str, on_accent: bool = False) -> QIcon:
    """A Material Design icon by its name, such as `content-save` or `magnify-plus-outline`."""
    follow_palette()
    return qtawesome.icon(f"mdi6.{name}", color=_ON_ACCENT if on_accent else _ENABLED, color_disabled=_DISABLED)


def app_icon() -> QIcon:
    return QIcon(str(resource("icons", "ffsgui.svg")))


def follow_palette() -> None:
    palette = QApplication.palette()
    _ENABLED.setRgba(palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.WindowText).rgba())
    _DISABLED.setRgba(palette.color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.WindowText).rgba())
    _ON_ACCENT.setRgba(palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.HighlightedText).rgba())
