"""What depends on the words of a language: access keys, and the room that dialogs need."""

import pytest
from PySide6.QtCore import QSize
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from ffsgui.ui.language import apply_language
from ffsgui.ui.printing.dialog import PrintDialog

SMALLEST_SCREEN = QSize(910, 480)  # 1366 × 768 at 150%, less a title bar


@pytest.mark.parametrize("language", ["en", "es"])
def test_no_menu_has_an_access_key_twice(open_window, language):
    apply_language(language)
    window = open_window("plant")
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        texts = [action.text() for action in menu.actions()]
        keys = [key for text in texts if (key := QKeySequence.mnemonic(text).toString())]
        assert len(keys) == len(set(keys)), texts


def test_the_print_dialog_fits_the_smallest_screen(open_window):
    apply_language("es")
    window = open_window("moulding")
    dialog = PrintDialog(window, window.document.current_run)
    assert dialog.minimumSizeHint().expandedTo(SMALLEST_SCREEN) == SMALLEST_SCREEN
