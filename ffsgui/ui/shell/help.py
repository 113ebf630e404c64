"""The Help menu's two dialogs."""

import platform
from importlib.metadata import version

from PySide6.QtCore import QSize, Qt, qVersion
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QMenu,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ffsgui.model.language import tr
from ffsgui.ui.board.keys import board_keys
from ffsgui.ui.plain_text import show_note
from ffsgui.ui.shell.unexpected_errors import log_path


def show_about(parent: QWidget) -> None:
    paragraphs = (
        f"ffsgui {version('ffsgui')}",
        tr("Plans the jobs of a flexible flow shop, with setups, so that they end on time."),
        tr("Free software under the MIT licence. Runs on Python {python} and Qt {qt}.").format(
            python=platform.python_version(), qt=qVersion()
        ),
        tr("Errors are logged in {path}").format(path=log_path()),
    )
    show_note(parent, "\n\n".join(paragraphs))


class ShortcutsDialog(QDialog):
    """Reads the keys from the menus, so that it is right on every platform."""

    def __init__(self, parent: QWidget, menus: list[QMenu]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Keyboard shortcuts"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.tree = QTreeWidget(columnCount=2)
        self.tree.setHeaderHidden(True)
        self.tree.setRootIsDecorated(False)
        self.tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        for menu in menus:
            self._add_group(menu.title().replace("&", ""), _menu_keys(menu))
        self._add_group(tr("In a table"), _table_keys())
        self._add_group(tr("In the chart"), [(text, QKeySequence(key)) for text, key in board_keys().items()])
        self.tree.expandAll()
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(self.tree)
        column.addWidget(buttons)
        self.resize(QSize(560, 600).boundedTo(self.screen().availableSize() * 0.9))

    def _add_group(self, title: str, rows: list[tuple[str, QKeySequence]]) -> None:
        group = QTreeWidgetItem(self.tree, [title])
        font = self.font()
        font.setBold(True)
        group.setFont(0, font)
        for text, keys in rows:
            QTreeWidgetItem(group, [text, keys.toString(QKeySequence.SequenceFormat.NativeText)])


def _menu_keys(menu: QMenu) -> list[tuple[str, QKeySequence]]:
    rows = []
    for action in menu.actions():
        title = action.text().replace("&", "").rstrip("…")
        if isinstance(submenu := action.menu(), QMenu):
            rows += [(f"{title} > {text}", keys) for text, keys in _menu_keys(submenu)]
        elif not action.shortcut().isEmpty():
            rows.append((title, action.shortcut()))
    return rows


def _table_keys() -> list[tuple[str, QKeySequence]]:
    keys = {
        tr("Change the cell's text"): "F2",
        tr("Next cell to the right"): "Tab",
        tr("Next cell down"): "Return",
        tr("Fill the selection with what is typed"): "Ctrl+Return",
        tr("Fill down"): "Ctrl+D",
        tr("Clear the cells"): "Del",
        tr("Leave the cell as it was"): "Esc",
        tr("Leave the table"): "Esc, Tab",
    }
    return [(text, QKeySequence(key)) for text, key in keys.items()]
