"""Offers the work that a crash or power cut left behind."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt

from ffsgui.files.recovery import RecoveryCopy, Work, abandoned_copies
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.time_text import date_text
from ffsgui.ui.background import run_with_progress
from ffsgui.ui.plain_text import choose, show_error, show_note

if TYPE_CHECKING:
    from ffsgui.ui.main_window import MainWindow

_RECOVER, _DELETE = range(2)
# A window without a parent lives only as long as Python holds it.
_further_windows: set["MainWindow"] = set()


def offer_recovery(window: "MainWindow", asked: bool = False) -> None:
    """One question per copy. Work that would displace other work opens in a window of its own."""
    found = False
    for copy in abandoned_copies():
        found, answer = True, choose(window, _question(copy), [tr("Recover"), tr("Delete it")])
        if answer == _DELETE:
            copy.delete()
        elif answer == _RECOVER and (work := _read(window, copy)):
            target = window if _has_room(window, work) else _open_window(window)
            target.autosave.adopt(copy)
            target.files.restore(work)
        else:
            copy.release()
    if asked and not found:
        show_note(window, tr("There is no unsaved work to recover."))


def _question(copy: RecoveryCopy) -> str:
    written = copy.written
    message = tr(
        "ffsgui ended before '{name}' was saved. Recover the work as it was on {time}?\n\n"
        "If you cancel, it is kept under File > Recover unsaved work."
    )
    return message.format(name=copy.title, time=f"{date_text(written)} {written:%H:%M}" if written else "")


def _read(window: "MainWindow", copy: RecoveryCopy) -> Work | None:
    try:
        return run_with_progress(window, tr("Recovering {name}…").format(name=copy.title), lambda _: copy.read())
    except ProblemError as error:
        show_error(window, str(error))
        return None


def _has_room(window: "MainWindow", work: Work) -> bool:
    document = window.document
    busy = not window.editor.commit_pending_edit() or document.modified or window.commands.runner.live
    return not busy and document.path in (None, work.path)


def _open_window(beside: "MainWindow") -> "MainWindow":
    window = type(beside)()
    window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    _further_windows.add(window)
    window.destroyed.connect(lambda: _further_windows.discard(window))
    window.show()
    return window
