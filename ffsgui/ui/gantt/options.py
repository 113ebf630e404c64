"""The user's choices of how the chart looks, and which of them a problem offers."""

from dataclasses import dataclass, replace
from typing import Literal

from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import number_text

_COLUMN = "column:"  # so that a user's column may be named "family"


@dataclass(frozen=True)
class ChartOptions:
    """`colour_by` and `label_by` are keys of `colour_choices` and `label_choices`, or empty for the default."""

    rows: Literal["machines", "jobs"] = "machines"
    colour_by: str = ""
    label_by: str = ""
    only_late: bool = False
    fold_closed: bool = True
    resources: Literal["main", "all", "none"] = "main"

    def for_problem(self, problem: Problem) -> "ChartOptions":
        """With the default in place of a choice that is empty, or that this problem does not offer."""
        colour_by, label_by = self.colour_by, self.label_by
        if not (colour_by and colour_by in colour_choices(problem)):
            colour_by = "family" if _families_drive_setups(problem) else "job"
        if not (label_by and label_by in label_choices(problem)):
            label_by = "job"
        return replace(self, colour_by=colour_by, label_by=label_by)


DEFAULT_OPTIONS = ChartOptions()


def label_choices(problem: Problem) -> dict[str, str]:
    """The name of each choice, by its key."""
    return {"job": tr("Job"), **job_attributes(problem)}


def colour_choices(problem: Problem) -> dict[str, str]:
    family = {"family": tr("Family")} if any(job.family for job in problem.jobs) else {}
    return {"job": tr("Job"), **family, "stage": tr("Stage"), "lateness": tr("Late by"), **job_attributes(problem)}


def job_attributes(problem: Problem) -> dict[str, str]:
    """The product, the quantity and the user's own columns, as far as the jobs have them."""
    attributes = {}
    if any(job.product for job in problem.jobs):
        attributes["product"] = tr("Product")
    if any(job.quantity is not None for job in problem.jobs):
        attributes["quantity"] = tr("Quantity")
    return attributes | {_COLUMN + name: name for name in problem.detail_columns}


def attribute_text(job: Job, key: str) -> str:
    """For a key of `label_choices`; empty where the job has no value."""
    if key == "job":
        return job.id
    if key == "product":
        return job.product or ""
    if key == "quantity":
        return "" if job.quantity is None else number_text(job.quantity)
    return dict(job.details).get(key.removeprefix(_COLUMN), "").strip()


def _families_drive_setups(problem: Problem) -> bool:
    return any(
        any(setup.families is not None and setup.longest for setup in stage.setups)
        and len({job.family_at(index) for job in problem.jobs if job.visits(index)}) > 1
        for index, stage in enumerate(problem.stages)
    )
