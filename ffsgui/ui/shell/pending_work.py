from PySide6.QtWidgets import QWidget

from ffsgui.model.language import tr
from ffsgui.ui.plain_text import confirm
from ffsgui.ui.running.commands import RunCommands


def finish_pending_work(parent: QWidget, commands: RunCommands) -> bool:
    """Accept the cell that is being typed in, and offer to stop a search. False if either is still open."""
    if not commands.accept_typing():
        return False
    if commands.runner.live:
        if not confirm(parent, tr("The search is still running."), tr("Stop it and use its best plan")):
            return False
        commands.runner.stop_and_wait()
    return True
