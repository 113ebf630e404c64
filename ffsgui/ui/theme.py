"""Light and dark. The palettes are our own, because many Linux desktops give Qt no colour scheme."""

from PySide6.QtCore import QEvent, QModelIndex, QObject, QPersistentModelIndex, QSettings, Qt, Slot
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QStyledItemDelegate, QStyleOptionViewItem

from ffsgui.model.language import QT_TR_NOOP

THEMES = {"system": QT_TR_NOOP("Like the &system"), "light": QT_TR_NOOP("&Light"), "dark": QT_TR_NOOP("&Dark")}
ACCENT = "#1f66c7"

_Role = QPalette.ColorRole
_TEXT_ROLES = (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText)
_COLOURS = {  # light, dark
    _TEXT_ROLES: ("#1c2128", "#e4e7eb"),
    (_Role.Window,): ("#f2f3f5", "#2a2d32"),
    (_Role.Button,): ("#f6f7f9", "#3a3e45"),
    (_Role.Base, _Role.ToolTipBase): ("#ffffff", "#1d1f23"),
    (_Role.AlternateBase,): ("#f5f7fa", "#25282d"),
    (_Role.PlaceholderText,): ("#626b77", "#9da5b0"),
    (_Role.Highlight, _Role.Accent): (ACCENT, "#2f74d0"),
    (_Role.HighlightedText,): ("#ffffff", "#ffffff"),
    (_Role.Link, _Role.LinkVisited): (ACCENT, "#7db4ff"),
    (_Role.Mid,): ("#c3c8d0", "#4b515a"),
}
_DISABLED_TEXT = ("#9aa1ab", "#838a95")


class Theme(QObject):
    """Applies the remembered choice to the application, and follows the system while that is the choice."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        if QApplication.style().name() != "fusion":  # the one style that honours a palette on every platform
            QApplication.setStyle("Fusion")
        self._desktop_is_dark = is_dark(QApplication.palette())
        remembered = QSettings().value("theme")
        self._apply(remembered if isinstance(remembered, str) and remembered in THEMES else "system")
        QApplication.styleHints().colorSchemeChanged.connect(self._paint)

    def choose(self, name: str) -> None:
        QSettings().setValue("theme", name)
        self._apply(name)

    def _apply(self, name: str) -> None:
        self.name = name
        schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
        QApplication.styleHints().setColorScheme(schemes.get(name, Qt.ColorScheme.Unknown))  # for the title bar
        self._paint()

    @Slot()
    def _paint(self) -> None:
        scheme = QApplication.styleHints().colorScheme()
        system_is_dark = self._desktop_is_dark if scheme == Qt.ColorScheme.Unknown else scheme == Qt.ColorScheme.Dark
        palette = _palette(system_is_dark if self.name == "system" else self.name == "dark")
        # A style sheet pins its widget's palette, so the sheets come off for the change.
        styled = [(widget, sheet) for widget in QApplication.allWidgets() if (sheet := widget.styleSheet())]
        for widget, _ in styled:
            widget.setStyleSheet("")
        QApplication.setPalette(palette)
        ticks, menus = _with_visible_ticks(palette), _for_menus(palette)
        for kind, own in (("QCheckBox", ticks), ("QRadioButton", ticks), ("QMenu", menus)):
            QApplication.setPalette(own, kind)  # type: ignore[arg-type]
        QApplication.sendPostedEvents(None, QEvent.Type.ApplicationPaletteChange)
        for widget, sheet in styled:
            widget.setStyleSheet(sheet)


class TickDelegate(QStyledItemDelegate):
    """For lists and tables with tick boxes, which would not show in the dark."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> None:
        super().initStyleOption(option, index)
        option.palette = _with_visible_ticks(option.palette)


def is_dark(palette: QPalette) -> bool:
    return palette.color(_Role.Window).lightness() < 128


def late_colour(palette: QPalette) -> QColor:
    return QColor("#ff8a80" if is_dark(palette) else "#c0261d")


def _with_visible_ticks(palette: QPalette) -> QPalette:
    """Fusion outlines a tick box in a darker window colour, which vanishes on a dark window."""
    outlined = QPalette(palette)
    if is_dark(palette):
        outlined.setColor(_Role.Window, palette.color(_Role.Text))
    return outlined


def _for_menus(palette: QPalette) -> QPalette:
    """A dark menu would merge with the table under it."""
    raised = _with_visible_ticks(palette)
    if is_dark(palette):
        raised.setColor(_Role.Base, palette.color(_Role.Button))
    return raised


def _palette(dark: bool) -> QPalette:
    palette = QPalette(QColor(_COLOURS[_Role.Button,][dark]), QColor(_COLOURS[_Role.Window,][dark]))
    for roles, colours in _COLOURS.items():
        for role in roles:
            palette.setColor(role, QColor(colours[dark]))
    for role in _TEXT_ROLES:
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED_TEXT[dark]))
    return palette
