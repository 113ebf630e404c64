"""The rules that a problem uses beyond the paper's shop.

A fast kernel or a bound lists the rules that it knows, and any other rule switches it off. So a new rule can make the
search slower, but never wrong.
"""

from collections.abc import Sequence
from enum import Enum, auto

from ffsgui.model.job import FixedOperation, Job
from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.resource import Resource
from ffsgui.model.shop import Stage


class Rule(Enum):
    CALENDARS = auto()
    FIXED_OPERATIONS = auto()
    SKIPPED_STAGES = auto()
    UNLIKE_MACHINES = auto()
    SETUP_AFTER_ARRIVAL = auto()
    RESOURCES = auto()
    OVERLAP = auto()
    MAX_WAIT = auto()
    SHARED_MACHINES = auto()
    ROUTES = auto()
    AFTER = auto()
    MACHINE_SETUPS = auto()
    FORBIDDEN_CHANGES = auto()


# Under these rules the stages can be timed one after another. Any other rule makes a shop "linked".
STAGE_BY_STAGE = frozenset(
    (Rule.CALENDARS, Rule.FIXED_OPERATIONS, Rule.SKIPPED_STAGES, Rule.UNLIKE_MACHINES, Rule.SETUP_AFTER_ARRIVAL)
)


def rules_in_use(
    stages: Sequence[Stage],
    jobs: Sequence[Job],
    resources: Sequence[Resource],
    fixed: Sequence[FixedOperation],
    hours: Sequence[Sequence[OpeningHours]],
) -> frozenset[Rule]:
    used = {
        Rule.CALENDARS: not all(it.always_open for stage in hours for it in stage),
        Rule.FIXED_OPERATIONS: bool(fixed),
        Rule.SKIPPED_STAGES: any(0 in job.processing or 1 in job.done for job in jobs),
        Rule.UNLIKE_MACHINES: not all(stage.machines_alike for stage in stages)
        or any(tuple in map(type, job.processing) for job in jobs),
        Rule.SETUP_AFTER_ARRIVAL: any(stage.setups and not stage.anticipatory for stage in stages),
        Rule.RESOURCES: any(resource.needs for resource in resources),
        Rule.OVERLAP: any(stage.overlap for stage in stages),
        Rule.MAX_WAIT: any(stage.max_wait is not None for stage in stages),
        Rule.SHARED_MACHINES: any(stage.machines_of for stage in stages),
        Rule.ROUTES: any(job.route for job in jobs),
        Rule.AFTER: any(job.after for job in jobs),
        Rule.MACHINE_SETUPS: any(machine.setup for stage in stages for machine in stage.machines),
        Rule.FORBIDDEN_CHANGES: any(setup.forbids for stage in stages for setup in stage.setups),
    }
    return frozenset(rule for rule in Rule if used[rule])
