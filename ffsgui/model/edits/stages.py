from collections.abc import Mapping
from dataclasses import replace

from ffsgui.model.edits.ordering import Origins, destinations, fresh_names, rearranged_names
from ffsgui.model.edits.setup_tables import family_entry, with_families_settled
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Machine, Stage


def empty_shop(stages: int, machines: int = 1, name: str = "") -> Problem:
    check_size(stages=stages, machines=machines)
    names = (tr("Stage {number}").format(number=index + 1) for index in range(stages))
    return Problem(tuple(Stage(stage, (Machine(),) * machines) for stage in names), name=name)


def update_stages(problem: Problem, changed: Mapping[int, Stage]) -> Problem:
    """Change anything but the number and order of machines. Jobs get the families that new setup tables call for."""
    stages = [changed.get(index, stage) for index, stage in enumerate(problem.stages)]
    settled, jobs = with_families_settled(stages, problem.jobs)
    return replace(problem, stages=settled, jobs=jobs)


def rearrange_stages(problem: Problem, origins: Origins) -> Problem:
    """Add, duplicate, remove or reorder stages. Every job skips a new one until it is given a time there."""
    check_size(stages=len(origins))
    names = [stage.name for stage in problem.stages]
    fresh = fresh_names(names, tr("Stage {number}").format(number=len(names) + 1))
    stages = []
    for origin, name in zip(origins, rearranged_names(names, origins, fresh), strict=True):
        stage = Stage(name) if origin is None else problem.stages[origin]
        stages.append(stage if stage.name == name else replace(stage, name=name))
    position = destinations(origins)
    fixed = tuple(replace(fixed, stage=position[fixed.stage]) for fixed in problem.fixed if fixed.stage in position)
    jobs = tuple(_following(job, origins) for job in problem.jobs)
    return replace(problem, stages=tuple(stages), jobs=jobs, fixed=fixed)


def _following(job: Job, origins: Origins) -> Job:
    processing = tuple(0 if origin is None else job.processing[origin] for origin in origins)
    family = job.family
    if isinstance(family, tuple):
        family = family_entry([None if origin is None else family[origin] for origin in origins])
    return replace(job, processing=processing, family=family)
