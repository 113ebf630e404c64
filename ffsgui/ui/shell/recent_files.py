from functools import partial
from pathlib import Path

from PySide6.QtCore import QSettings, Signal, Slot
from PySide6.QtWidgets import QMenu, QWidget

from ffsgui.model.language import tr
from ffsgui.ui.plain_text import menu_text

_KEY = "files/recent"
_MOST = 8


class RecentFiles(QMenu):
    """Reads the list each time it opens, since another window may have changed it."""

    chosen = Signal(object)  # a Path

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Open &recent"), parent)
        self.aboutToShow.connect(self._fill)

    def paths(self) -> list[Path]:
        stored = QSettings().value(_KEY)
        names = [stored] if isinstance(stored, str) else stored  # an INI file forgets that one name was a list
        return [Path(name) for name in names if name] if isinstance(names, list) else []

    def add(self, path: Path) -> None:
        self._store([path, *(other for other in self.paths() if other != path)])

    def remove(self, path: Path) -> None:
        self._store([other for other in self.paths() if other != path])

    def _store(self, paths: list[Path]) -> None:
        QSettings().setValue(_KEY, [str(path) for path in paths[:_MOST]])

    @Slot()
    def _fill(self) -> None:
        self.clear()
        for path in self.paths():
            self.addAction(menu_text(f"{path.name}  –  {path.parent}"), partial(self.chosen.emit, path))
        if self.isEmpty():
            self.addAction(tr("No files yet")).setEnabled(False)
        else:
            self.addSeparator()
            self.addAction(tr("Clear this list"), partial(self._store, []))
