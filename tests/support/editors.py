"""Working the editors with keys and the mouse."""

from contextlib import contextmanager

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QToolButton

from ffsgui.ui.document import Document
from ffsgui.ui.editors.problem_editor import ProblemEditor
from ffsgui.ui.editors.sheet.pick_lists import TickPanel
from tests.support.message_boxes import polling

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def open_editor(qtbot, problem, tab="jobs", size=(900, 600)):
    document = Document(problem)
    editor = ProblemEditor(document)
    qtbot.addWidget(editor)
    editor.resize(*size)
    with qtbot.waitActive(editor):
        editor.show()
        editor.activateWindow()
    page = getattr(editor, tab)
    editor.tabs.setCurrentWidget(page)
    QApplication.processEvents()
    return document, editor, page


def click(view, row, column, modifier=NO_KEY, on_tick=False):
    index = view.model().index(row, column)
    view.scrollTo(index)
    box = view.visualRect(index)
    point = QPoint(box.left() + 10 if on_tick else box.right() - 4, box.center().y())
    QTest.mouseClick(view.viewport(), LEFT, modifier, point)


def double_click(view, row, column):
    """Gives the list that drops down, if any."""
    click(view, row, column)
    QTest.mouseDClick(view.viewport(), LEFT, pos=view.visualRect(view.currentIndex()).center())
    return QApplication.activePopupWidget()


def click_rows(rows, *texts):
    """In a list widget."""
    for text in texts:
        (item,) = rows.findItems(text, Qt.MatchFlag.MatchExactly)
        rows.scrollToItem(item)
        QTest.mouseClick(rows.viewport(), LEFT, pos=rows.visualItemRect(item).center())


def tick(view, row, column, *texts):
    """Click these in the cell's list, and apply."""
    panel = double_click(view, row, column).findChild(TickPanel)
    click_rows(panel.list, *texts)
    QTest.mouseClick(panel.accept_button, LEFT)


def select(view, first, last):
    click(view, *first)
    click(view, *last, Qt.KeyboardModifier.ShiftModifier)


def press(*keys):
    for key in keys:
        combination = QKeySequence(key)[0]
        QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())


def type_text(text):
    """Each key goes to whatever has the focus by then. A tab is Tab and a line break Enter."""
    for character in text:
        if character in "\t\n":
            press("Tab" if character == "\t" else "Return")
        else:
            QTest.keyClick(QApplication.focusWidget(), character)


def paste(text):
    QApplication.clipboard().setText(text)
    press("Ctrl+V")


def click_action(page, action):
    button = next(b for b in page.findChildren(QToolButton) if b.defaultAction() is action and b.isVisible())
    QTest.mouseClick(button, LEFT)


def cell_menu(view, row, column):
    click(view, row, column)
    point = view.visualRect(view.currentIndex()).center()
    QApplication.sendEvent(view.viewport(), QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, point))
    return QApplication.activePopupWidget()


def choose_from_menu(menu, text):
    """Without a `menu`, from the one that is open."""
    menu = menu or QApplication.activePopupWidget()
    action = next(action for action in menu.actions() if text in action.text() and action.isVisible())
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())


def shown(view, row):
    model = view.model()
    return [model.index(row, column).data() for column in range(model.columnCount())]


def titles(view):
    model = view.model()
    return [model.headerData(column, Qt.Orientation.Horizontal) for column in range(model.columnCount())]


def current(view):
    return view.currentIndex().row(), view.currentIndex().column()


def refusal(owner):
    return owner.refusal.text() if owner.refusal.isVisible() else ""


@contextmanager
def filling_in(fill):
    """Calls `fill(dialog)` on the next modal dialog, and cancels the dialog if that leaves it open."""
    outcome = []

    def work():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QDialog):
            timer.stop()
            try:
                fill(dialog)
                outcome.append(None)
            except Exception as error:
                outcome.append(error)
            if dialog.isVisible():
                dialog.reject()

    with polling(work) as timer:
        yield
    assert outcome, "No dialog opened"
    if outcome[0]:
        raise outcome[0]
