"""What a problem uses beyond the paper's shop, so that the editors show only that."""

from collections.abc import Collection, Sequence
from enum import Enum, auto

from ffsgui.model.calendar import NO_CALENDAR
from ffsgui.model.edits.calendars import calendar_at, places
from ffsgui.model.fields import Field, fields_of
from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Machine, Stage


class Feature(Enum):
    RELEASES = auto()
    FAMILIES = auto()
    FAMILIES_PER_STAGE = auto()
    SPEEDS = auto()
    STAGE_RULES = auto()
    MACHINES = auto()
    CALENDAR = auto()
    UNDER_WAY = auto()
    RESOURCES = auto()
    OVERLAP = auto()
    ROUTES = auto()
    MACHINE_SETUPS = auto()
    FORBIDDEN_CHANGES = auto()


# What is in view: features, and single fields.
Features = set[Feature | Field]

# The feature that brings a field into view; `None` for always. A field that is not listed is asked for by itself.
_SHOWN_WITH: dict[type, dict[str, Feature | None]] = {
    Job: {"id": None, "due": None, "weight": None, "release": Feature.RELEASES}
    | dict.fromkeys(("product", "quantity"), Feature.SPEEDS),
    Stage: {"name": None, "visited_if": Feature.SPEEDS}
    | dict.fromkeys(("transfer", "anticipatory", "pausable"), Feature.STAGE_RULES),
    Machine: dict.fromkeys(("name", "starts_with", "time_factor", "excludes")),
}


def separate_fields() -> dict[Field, type]:
    """The fields that belong to no feature, each with its kind of record."""
    return {it: record for record, listed in _SHOWN_WITH.items() for it in fields_of(record) if it.key not in listed}


def fields_in_view(record: type, features: Collection[Feature | Field]) -> list[Field]:
    listed = _SHOWN_WITH[record]
    return [it for it in fields_of(record) if it in features or listed.get(it.key, it) in (None, *features)]


def features_in_use(problem: Problem) -> Features:
    jobs, stages = problem.jobs, problem.stages
    machines = [machine for stage in stages if not stage.machines_of for machine in stage.machines]
    of_jobs, of_stages, of_machines = _in_use(Job, jobs), _in_use(Stage, stages), _in_use(Machine, machines)
    used = {
        Feature.RELEASES: any(job.release for job in jobs),
        Feature.FAMILIES: any(it.families is not None for stage in stages for it in stage.setups)
        or any(job.family for job in jobs),
        Feature.FAMILIES_PER_STAGE: any(isinstance(job.family, tuple) for job in jobs),
        Feature.SPEEDS: bool(problem.products) or any(stage.has_speeds or stage.visited_if for stage in stages),
        Feature.STAGE_RULES: any(_SHOWN_WITH[Stage].get(it.key) is Feature.STAGE_RULES for it in of_stages),
        Feature.MACHINES: bool(of_machines) or any(tuple in map(type, job.processing) for job in jobs),
        Feature.CALENDAR: problem.clock is not None
        or any(calendar_at(problem, place) != NO_CALENDAR for place in places(problem)),
        Feature.UNDER_WAY: bool(problem.now or problem.fixed),
        Feature.RESOURCES: bool(problem.resources),
        Feature.OVERLAP: any(stage.overlap for stage in stages),
        Feature.ROUTES: any(job.route for job in jobs),
        Feature.MACHINE_SETUPS: any(machine.setup for machine in machines),
        Feature.FORBIDDEN_CHANGES: any(it.forbids for stage in stages for it in stage.setups),
    }
    # A field that belongs to a feature goes out of view with it. Products and quantities also stand without speeds.
    alone = {*separate_fields(), *(it for it in of_jobs if _SHOWN_WITH[Job].get(it.key) is Feature.SPEEDS)}
    return {it for it, is_used in used.items() if is_used} | alone.intersection([*of_jobs, *of_stages, *of_machines])


def _in_use(record: type, records: Sequence[object]) -> list[Field]:
    return [field for field in fields_of(record) if any(getattr(it, field.key) != field.default for it in records)]
