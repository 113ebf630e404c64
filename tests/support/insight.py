"""Reaching the explanations as a user would."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolButton

from tests.support.window import click


def press(qtbot, window, action):
    """Click the window's button for this command."""
    click(qtbot, next(button for button in window.findChildren(QToolButton) if button.defaultAction() is action))


def click_row(qtbot, view, row, double=False):
    place = view.visualRect(view.model().index(row, 0)).center()
    qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=place)
    if double:
        qtbot.mouseDClick(view.viewport(), Qt.MouseButton.LeftButton, pos=place)
