"""Whether an edit has set the linked rules against each other."""

from ffsgui.model.errors import ImpossibleError
from ffsgui.model.feasibility import check_linked_rules
from ffsgui.model.problem import Problem


def new_conflict(before: Problem, after: Problem) -> str:
    """Why no plan is possible any more. Nothing if there was a conflict before, so that it can be mended in steps."""
    reason = _conflict(after)
    return "" if reason and _conflict(before) else reason


def _conflict(problem: Problem) -> str:
    try:
        if problem.is_linked:
            check_linked_rules(problem)
    except ImpossibleError as error:
        return str(error)
    return ""
