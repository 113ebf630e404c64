"""The main window's door to the Classroom, which is loaded only if somebody goes in."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from ffsgui.model.language import tr
from ffsgui.ui.document import Document
from ffsgui.ui.plain_text import confirm

if TYPE_CHECKING:
    from ffsgui.ui.classroom.window import ClassroomWindow


class ClassroomOpener:
    def __init__(self, document: Document, examples: Mapping[str, str], open_example: Callable[[str], None]) -> None:
        self.window: ClassroomWindow | None = None
        self._document, self._examples, self._open_example = document, examples, open_example

    def open_lessons(self) -> None:
        self._built().bring_up(study=False)

    def open_study(self) -> None:
        self._built().bring_up(study=True)

    def may_quit(self, parent: QWidget) -> bool:
        """A study is no part of the project's file, and may have taken minutes."""
        if self.window is None or not self.window.has_unsaved_study:
            return True
        if confirm(parent, tr("The results of the last study have not been exported."), tr("Quit without them")):
            return True
        self.open_study()
        return False

    def close(self) -> None:
        if self.window:
            self.window.close()

    def take_over(self, old: "ClassroomOpener", show: bool) -> None:
        """Take the place of a Classroom in another language."""
        if old.window:
            self._built().take_over(old.window)
            self._built().setVisible(show)
            old.window.deleteLater()

    def _show_example(self, name: str) -> None:
        """A question about unsaved work brings the main window to the front."""
        self._open_example(name)
        if self.window and self.window.isVisible():
            self.window.raise_()
            self.window.activateWindow()

    def _built(self) -> "ClassroomWindow":
        from ffsgui.ui.classroom.window import ClassroomWindow

        if self.window is None:
            self.window = ClassroomWindow(self._document, self._examples)
            self.window.example_requested.connect(self._show_example)
            self._document.destroyed.connect(self.window.deleteLater)
        return self.window
