"""Job orders given by name."""

from collections import Counter
from collections.abc import Sequence

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem

_NAMES_LISTED = 8
_LONGEST_NAME = 40


def sequence_of(problem: Problem, job_ids: Sequence[str]) -> tuple[int, ...]:
    """The jobs' indices. Raises `ProblemError` unless every job is named exactly once."""
    counts = Counter(job_ids)
    for wrong, message in (
        ([job for job in counts if job not in problem.job_index], tr("The sequence names unknown jobs: {jobs}.")),
        ([job for job in counts if counts[job] > 1], tr("The sequence repeats jobs: {jobs}.")),
        ([job for job in problem.job_index if job not in counts], tr("The sequence leaves out jobs: {jobs}.")),
    ):
        if wrong:
            raise ProblemError(message.format(jobs=listed([f"{job!r:.{_LONGEST_NAME}}" for job in wrong])))
    return tuple(problem.job_index[job] for job in job_ids)


def listed(names: Sequence[str], most: int = _NAMES_LISTED, separator: str = ", ") -> str:
    return separator.join([*names[:most], *["…"] * (len(names) > most)])
