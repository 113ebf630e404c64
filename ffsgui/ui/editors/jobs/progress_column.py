"""How far each job is, as a column to sort and filter by."""

import re

from ffsgui.model.edits.cell_kinds import Kind
from ffsgui.model.edits.notation import Notation
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.editors.sheet.records import Column

PROGRESS_KEY = "progress"


def share_done(job: Job) -> float:
    """The mean over the stages that it visits."""
    shares = [share for stage, share in enumerate(job.done) if job.visits(stage)]
    return sum(shares) / len(shares) if shares else 0


def state_text(share: float) -> str:
    return tr("Finished") if share == 1 else tr("Started") if share else tr("Not started")


def progress_column(problem: Problem) -> Column:
    help = tr("Progress comes from what is reported on the plan, or from a progress list. It cannot be typed here.")
    return Column(
        tr("Progress"), _Progress(help), lambda at: share_done(problem.jobs[at]), None, help, key=PROGRESS_KEY
    )


class _Progress(Kind):
    """Its own texts may come along with a pasted row. Any other is refused, as it was meant for another column."""

    is_text = False

    def __init__(self, refusal: str) -> None:
        self._refusal = refusal

    def typed(self, value: float, notation: Notation) -> str:
        return f"{min(max(value, 0.01), 0.99):.0%}" if 0 < value < 1 else state_text(value)

    def parse(self, text: str, notation: Notation) -> None:
        if text not in ("", state_text(0), state_text(1)) and not re.fullmatch(r"\d\d?%", text):
            raise ProblemError(self._refusal)
