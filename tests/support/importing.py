"""Working the import and update dialogs."""

from contextlib import contextmanager

from PySide6.QtWidgets import QApplication

from ffsgui.ui.importing.dialog import ImportDialog
from tests.support.message_boxes import polling


@contextmanager
def driving(*scripts):
    """Runs a script on each dialog that opens. It is a generator, and each `yield` waits for the dialog's work."""
    waiting, running, errors = list(scripts), {}, []

    def step():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, ImportDialog) and dialog.outcome:
            try:
                if dialog not in running:
                    running[dialog] = waiting.pop(0)(dialog) or iter(())
                next(running[dialog])
            except StopIteration:
                if dialog.isVisible() and dialog.outcome:
                    dialog.reject()
            except BaseException as error:
                errors.append(error)
                dialog.reject()

    try:
        with polling(step):
            yield
    finally:
        if errors:
            raise errors[0]
    assert not waiting
