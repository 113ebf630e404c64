"""Driving the Classroom as a teacher would."""

from PySide6.QtCore import Qt

from ffsgui.ui import background
from tests.support.window import COMPILE_MS, click

DECODING, GENERATION, RUN, STUDY = range(4)


def settle(qtbot):
    qtbot.waitUntil(lambda: not background._running, timeout=COMPILE_MS)


def lesson(qtbot, window, number):
    window.tabs.setCurrentIndex(number)
    settle(qtbot)
    return window.pages[number]


def type_in(qtbot, field, text):
    field.setFocus()
    field.selectAll()
    qtbot.keyClicks(field, str(text))
    qtbot.keyClick(field, Qt.Key.Key_Return)
    settle(qtbot)


def cross_by_hand(qtbot, window, parents, cuts):
    page = lesson(qtbot, window, GENERATION)
    click(qtbot, page.by_hand)
    for field, text in zip((*page.hand.parent_fields, *page.hand.cut_fields), (*parents, *cuts), strict=True):
        type_in(qtbot, field, text)
    return page


def shown_genes(page):
    """Each row of a generation's diagram, with a dot for an empty place."""
    return ["".join("." if gene is None else page.rows.names[gene] for gene in row.genes) for row in page.rows.rows]
