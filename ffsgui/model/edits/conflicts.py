"""Whether an edit has set the linked rules against each other."""

from ffsgui.model.errors import ImpossibleError
from ffsgui.model.feasibility import check_linked_rules
from ffsgui.model.problem import Problem


def new_conflict(before: Problem, after: Problem) -> str:
    """Why no plan is possible any more. Nothing if there was a conflict before, so that it can be mended in steps."""
    reason = conflict(after)
    return "" if reason and conflict(before) else reason


def conflict(problem: Problem) -> str:
    """Why the linked rules allow no plan, if they do not."""
    try:
        if problem.is_linked:
            check_linked_rules(problem)
    except ImpossibleError as error:
        return str(error)
    return ""
