"""Showing text so that a user's `<b>` or `&` stays what it is."""

import html
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from ffsgui.model.language import tr


def plain_label(text: str = "", wrap: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    label.setText(text)
    return label


def tooltip(text: str) -> str:
    """For `setToolTip` and `ToolTipRole`, which guess whether text is HTML. Long lines wrap."""
    if not text:
        return ""
    wrapping = "pre-wrap" if max(map(len, text.splitlines())) > 60 else "pre"
    return f'<p style="white-space: {wrapping}">{html.escape(text)}</p>'


def menu_text(text: str) -> str:
    """For menus, buttons and tabs, where `&` marks a shortcut key."""
    return text.replace("&", "&&")


def show_error(parent: QWidget | None, text: str, details: str = "") -> None:
    box = _box(parent, QMessageBox.Icon.Warning, text)
    box.setDetailedText(details)
    box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole)
    box.exec()
    box.deleteLater()


def show_note(parent: QWidget | None, text: str) -> None:
    box = _box(parent, QMessageBox.Icon.Information, text)
    box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole)
    box.exec()
    box.deleteLater()


def choose(parent: QWidget | None, text: str, choices: Sequence[str]) -> int | None:
    """The index of the chosen button, or `None` for Cancel. The first is the default."""
    box = _box(parent, QMessageBox.Icon.Question, text)
    buttons = [box.addButton(menu_text(choice), QMessageBox.ButtonRole.AcceptRole) for choice in choices]
    box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole)
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    return next((index for index, button in enumerate(buttons) if button is box.clickedButton()), None)


def confirm(parent: QWidget | None, text: str, action: str) -> bool:
    """Ask with a button that names the action, and Cancel."""
    return choose(parent, text, [action]) == 0


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle("ffsgui")
    box.setIcon(icon)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box
