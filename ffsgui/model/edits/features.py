"""What a problem uses beyond the paper's shop, so that the editors show only that."""

from enum import Enum, auto

from ffsgui.model.calendar import NO_CALENDAR
from ffsgui.model.edits.calendars import calendar_at, places
from ffsgui.model.problem import Problem


class Feature(Enum):
    RELEASES = auto()
    FAMILIES = auto()
    FAMILIES_PER_STAGE = auto()
    STAGE_RULES = auto()
    MACHINES = auto()
    CALENDAR = auto()
    UNDER_WAY = auto()


def features_in_use(problem: Problem) -> set[Feature]:
    jobs, stages = problem.jobs, problem.stages
    machines = [machine for stage in stages for machine in stage.machines]
    used = {
        Feature.RELEASES: any(job.release for job in jobs),
        Feature.FAMILIES: any(stage.by_family for stage in stages) or any(job.family for job in jobs),
        Feature.FAMILIES_PER_STAGE: any(isinstance(job.family, tuple) for job in jobs),
        Feature.STAGE_RULES: any(stage.transfer or not (stage.anticipatory and stage.pausable) for stage in stages),
        Feature.MACHINES: any(m.name or m.starts_with or m.excludes or m.time_factor != 1 for m in machines)
        or any(tuple in map(type, job.processing) for job in jobs),
        Feature.CALENDAR: problem.clock is not None
        or any(calendar_at(problem, place) != NO_CALENDAR for place in places(problem)),
        Feature.UNDER_WAY: bool(problem.now or problem.fixed),
    }
    return {feature for feature, is_used in used.items() if is_used}
