"""An update as the import dialog shows it, before anything changes."""

from dataclasses import dataclass, field

from ffsgui.files.tables.build import Outcome
from ffsgui.files.tables.choices import Role
from ffsgui.files.update.changes import Change, order_changes
from ffsgui.files.update.merge import merge_orders
from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem


@dataclass
class Update(Outcome):
    """`problem` is the open problem with the file's orders."""

    changes: list[Change] = field(default_factory=list)


def whole_problem(incoming: Problem) -> Outcome:
    """A file that needed no mapping says everything about its orders."""
    return Outcome(problem=incoming, roles=set(Role) - {Role.SETUP})


def preview_update(problem: Problem, imported: Outcome, new_changeovers: str | None) -> Update:
    update = Update(imported.findings, stages=imported.stages, sheet_stages=imported.sheet_stages)
    if imported.problem is not None:
        try:
            merged = merge_orders(problem, imported.problem, imported.roles, new_changeovers, update.findings)
        except ProblemError as error:
            update.findings.fault(None, str(error))
        else:
            update.changes = order_changes(problem, merged)
            update.problem = None if update.findings.open_questions else merged
    return update
