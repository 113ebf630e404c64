"""Walks the real windows in Spanish, to find text that never went through `tr` or was translated on import."""

import re
from contextlib import suppress

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QApplication, QComboBox, QTabBar, QWidget

from ffsgui.ui.language import apply_language
from tests.support.translations import catalogue
from tests.support.window import pick_file, run, settle

_PROPERTIES = ("text", "title", "toolTip", "windowTitle", "placeholderText", "specialValueText", "accessibleName")
_ROLES = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)
_DIALOGS = ("new", "recover", "paste_table", "print", "options", "keys")
_ALSO_SPANISH = {"do", "english"}  # domingo, and the language menu names each language in itself
_NEVER_SHOWN = {"Export", "Export..."}  # pyqtgraph's own menu


def words(texts):
    plain = re.sub(r"<[^>]*>|\{[^}]*\}|&\w+;", " ", " ".join(texts)).replace("&", "")
    return set(re.findall(r"[^\W\d_]{2,}", plain.lower()))


def texts_in(root):
    for item in (root, *root.findChildren(QWidget), *root.findChildren(QAction)):
        yield from (item.property(name) for name in _PROPERTIES)
        if isinstance(item, QTabBar):
            yield from map(item.tabText, range(item.count()))
        elif isinstance(item, QComboBox):
            yield from map(item.itemText, range(item.count()))
        elif isinstance(item, QAbstractItemView) and (model := item.model()):
            with suppress(TypeError, AttributeError):  # a list keeps its column count private
                for role, column in ((role, column) for role in _ROLES for column in range(model.columnCount())):
                    yield model.headerData(column, Qt.Orientation.Horizontal, role)
                    yield from (model.index(row, column).data(role) for row in range(min(model.rowCount(), 30)))


class Tour(QObject):
    """Reads every tab of what it is shown, and reads and dismisses each dialog or pop-up that opens."""

    def __init__(self, qtbot):
        super().__init__()
        self.qtbot, self.texts, self.seen = qtbot, set(), set()
        self.timer = QTimer(self, interval=250)
        self.timer.timeout.connect(self._dismiss)
        self.timer.start()

    def read(self, widget):
        self.seen.add(type(widget).__name__)
        self.texts |= {text for text in texts_in(widget) if isinstance(text, str)}

    def visit(self, widget, then=lambda: None, walked=()):
        then()
        self.read(widget)
        bars = [bar for bar in widget.findChildren(QTabBar) if bar.parentWidget().isVisible() and bar not in walked]
        for bar in bars:
            for index in filter(bar.isTabVisible, range(bar.count())):
                bar.setCurrentIndex(index)
                self.visit(widget, then, (*walked, *bars))

    def use(self, command):
        command()
        self.qtbot.waitUntil(lambda: _on_top() is None)

    def _dismiss(self):
        if (dialog := _on_top()) and type(dialog).__name__ != "QProgressDialog":
            self.visit(dialog)
            dialog.close()


def _on_top():
    return QApplication.activePopupWidget() or QApplication.activeModalWidget()


def test_no_english_is_left_in_any_window(qtbot, open_window, monkeypatch):
    apply_language("es")
    window, tour = open_window("plant"), Tour(qtbot)
    pick_file(monkeypatch)
    run(qtbot, window, "ga-edd", generations=20, fitness="rank")
    QApplication.clipboard().setText("Pedido\tCorte\tPintura\tEntrega\nA\t1,5\t2\t9\nB\t3\tx\t8\nC\t2\t4\t7")

    def open_dialogs():
        for button in window.editor.findChildren(QAbstractButton):
            if button.isVisible() and button.text() in ("Cambiar…", "Feriado", "Parada"):
                tour.use(button.click)

    for switch in window.editor.switches.values():
        if not switch.isChecked():
            switch.trigger()
    for question in window.editor.resources.offers.values():
        tour.use(question.click)
    tour.visit(window, open_dialogs)
    for action in (
        *map(window.menus.actions.get, _DIALOGS),
        window.board.report,
        window.board.quote,
        window.insight.compare,
    ):
        tour.use(action.trigger)
    window.jobs.job_selected.emit(5)
    window.insight.why_late.trigger()
    tour.visit(window, lambda: settle(qtbot, window))

    window.document.mark_saved(None)
    window.files.open_example("lecture")
    window.classroom.open_lessons()
    window.classroom.window.resize(1366, 720)
    tour.visit(window.classroom.window, lambda: settle(qtbot, window))
    tour.timer.stop()

    assert len(tour.seen) >= 10 and len(tour.texts) > 500
    # The catalogue quotes the English names of a workbook's sheets, which must not excuse them here.
    spanish = words(text for text in catalogue().values() if not re.search("Jobs|Stage|Start|Kind|Times? ", text))
    english = words(catalogue()) - spanish - _ALSO_SPANISH
    assert {text for text in tour.texts - _NEVER_SHOWN if words([text]) & english} == set()
