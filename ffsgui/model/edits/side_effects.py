"""What an edit did besides what was asked, in words for the user."""

from ffsgui.model.edits.setup_tables import any_change
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import TimeText

_NAMES_SHOWN = 4


def side_effects(before: Problem, after: Problem) -> list[str]:
    notes = [_grouped(before, after), _new_families(before, after), _new_setup_rows(before, after)]
    reshaped = before.jobs != after.jobs or before.stages != after.stages
    if reshaped and (released := len(before.fixed) - len(after.fixed)) > 0:
        notes.append(tr("Fixed operations that went with this change: {count}.").format(count=released))
    return [note for note in notes if note]


def _grouped(before: Problem, after: Problem) -> str:
    """What going over to family setups did."""
    old = {stage.name: stage for stage in before.stages if not stage.by_family}
    switched = [old[stage.name] for stage in after.stages if stage.by_family and stage.name in old]
    notes = []
    if switched and before.jobs != after.jobs:
        notes.append(tr("Jobs without a family are now of family '{name}'.").format(name=tr("Other")))
    if any(stage.setup and stage.setup.longest for stage in switched):
        notes.append(tr("The setups from job to job were replaced. Undo brings them back."))
    return " ".join(notes)


def _new_families(before: Problem, after: Problem) -> str:
    tables = {stage.name: stage.setup for stage in before.stages if stage.setup and stage.by_family}
    added: dict[str, None] = {}
    times = set()
    for stage in after.stages:
        old = tables.get(stage.name)
        if old and stage.setup and stage.setup.size > old.size and stage.families[: old.size] == old.families:
            added |= dict.fromkeys(stage.families[old.size :])
            times.add(any_change(stage.setup))
    if not added:
        return ""
    names = ", ".join(list(added)[:_NAMES_SHOWN]) + ("…" if len(added) > _NAMES_SHOWN else "")
    if len(times) == 1 and (time := times.pop()):
        message = tr("New family: {names}. A change to or from it takes {time}, like any other. See Setups.")
        return message.format(names=names, time=TimeText(after.clock).duration(time))
    return tr("New family: {names}. Fill in its setup times under Setups.").format(names=names)


def _new_setup_rows(before: Problem, after: Problem) -> str:
    if len(after.jobs) <= len(before.jobs):
        return ""
    new = [index for index, job in enumerate(after.jobs) if job.id not in before.job_index]
    for stage in after.stages:
        if stage.setup and not stage.by_family and stage.setup.longest and not stage.setup.times[:, new].any():
            return tr("New jobs have no setup times yet. Fill them in under Setups.")
    return ""
