"""Offers the work that a crash or power cut left behind."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from ffsgui.files.recovery import RecoveryCopy, Work, abandoned_copies
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.time_text import date_text
from ffsgui.ui.background import run_with_progress
from ffsgui.ui.document import Document
from ffsgui.ui.plain_text import choose, show_error, show_note
from ffsgui.ui.running.commands import RunCommands
from ffsgui.ui.shell.autosave import Autosave
from ffsgui.ui.shell.project_files import ProjectFiles

_RECOVER, _DELETE = range(2)


@dataclass(frozen=True)
class Recovery:
    parent: QWidget
    document: Document
    commands: RunCommands
    files: ProjectFiles
    autosave: Autosave
    in_new_window: Callable[[], "Recovery"]

    def offer(self, asked: bool = False) -> None:
        """One question per copy. Work that would displace other work opens in a window of its own."""
        found = False
        for copy in abandoned_copies():
            found, answer = True, choose(self.parent, _question(copy), [tr("Recover"), tr("Delete it")])
            if answer == _DELETE:
                copy.delete()
            elif answer == _RECOVER and (work := self._read(copy)):
                target = self if self._has_room(work) else self.in_new_window()
                target.autosave.adopt(copy)
                target.files.restore(work)
            else:
                copy.release()
        if asked and not found:
            show_note(self.parent, tr("There is no unsaved work to recover."))

    def _read(self, copy: RecoveryCopy) -> Work | None:
        try:
            text = tr("Recovering {name}…").format(name=copy.title)
            return run_with_progress(self.parent, text, lambda _: copy.read())
        except ProblemError as error:
            show_error(self.parent, str(error))
            return None

    def _has_room(self, work: Work) -> bool:
        busy = not self.commands.accept_typing() or self.document.modified or self.commands.runner.live
        return not busy and self.document.path in (None, work.path)


def _question(copy: RecoveryCopy) -> str:
    written = copy.written
    message = tr(
        "ffsgui ended before '{name}' was saved. Recover the work as it was on {time}?\n\n"
        "If you cancel, it is kept under File > Recover unsaved work."
    )
    return message.format(name=copy.title, time=f"{date_text(written)} {written:%H:%M}" if written else "")
