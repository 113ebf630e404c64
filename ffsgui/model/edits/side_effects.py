"""What an edit did besides what was asked, in words for the user."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from ffsgui.model.edits.setup_tables import any_change, table_of
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.resource import During, Resource
from ffsgui.model.shop import Setup
from ffsgui.model.time_text import TimeText

_NAMES_SHOWN = 4


def side_effects(before: Problem, after: Problem) -> list[str]:
    about_setups = _grouped, _new_families, _new_setup_rows
    about_stages = _changed_route, _shared_machines, _no_next_stage, _without_quantity
    about_resources = _idle_setter, _needed_together, families_without_tool
    notes = [check(before, after) for check in (*about_setups, *about_stages, *about_resources)]
    notes += _lost_rules(before, after)
    reshaped = before.jobs != after.jobs or before.stages != after.stages
    if reshaped and (unpinned := len(before.fixed) - len(after.fixed)) > 0:
        notes.append(tr("Pinned operations that this change removed: {count}.").format(count=unpinned))
    return [note for note in notes if note]


def families_without_tool(before: Problem, after: Problem) -> str:
    """A family that is new at a stage where every other family has its mould."""
    lacking: dict[str, None] = {}
    mounted = [need for it in after.resources for need in it.needs if need.during is During.MOUNTED]
    for stage in {need.stage for need in mounted if len(before.stages) == len(after.stages)}:
        served = {family for need in mounted if need.stage == stage for family in need.families or ()}
        old, new = ({job.family_at(stage) for job in it.jobs if job.visits(stage)} for it in (before, after))
        if old & served and old - {tr("Other")} <= served and before.resources == after.resources:
            lacking |= dict.fromkeys(sorted(filter(None, new - served - {tr("Other")})))
    message = tr("No mould or tool is set for {names}, unlike the other families. Add one under People and tools.")
    return message.format(names=_listed(lacking)) if lacking else ""


def _listed(names: Collection[str]) -> str:
    return ", ".join(list(names)[:_NAMES_SHOWN]) + ("…" if len(names) > _NAMES_SHOWN else "")


def _tables(problem: Problem) -> dict[tuple[str, str | None], Setup | None]:
    """By the names of the stage and the machine."""
    return {
        (stage.name, name): table_of(stage, machine)
        for stage in problem.stages
        if not stage.machines_of
        for machine, name in [(None, None), *enumerate(stage.machine_names)]
    }


def _changed_tables(before: Problem, after: Problem) -> list[tuple[Setup | None, Setup]]:
    old = _tables(before)
    return [(old[key], new) for key, new in _tables(after).items() if new and key in old and old[key] is not new]


def _grouped(before: Problem, after: Problem) -> str:
    """What going over to family setups did."""
    tables = _changed_tables(before, after)
    switched = [old for old, new in tables if new.families is not None and (old is None or old.families is None)]
    notes = []
    if switched and before.jobs != after.jobs:
        notes.append(tr("Jobs without a family are now of family '{name}'.").format(name=tr("Other")))
    if any(old and (old.longest or old.forbids) for old in switched):
        notes.append(tr("The setups from job to job were replaced. Undo brings them back."))
    return " ".join(notes)


def _new_families(before: Problem, after: Problem) -> str:
    added: dict[str, None] = {}
    times = set()
    for old, new in _changed_tables(before, after):
        if old is None or old.families is None or new.families is None:
            continue
        kept = tuple(family for family in old.families if family != tr("Other") or family in new.families)
        if new.size > len(kept) and new.families[: len(kept)] == kept:
            added |= dict.fromkeys(new.families[len(kept) :])
            times.add(any_change(new))
    if not added:
        return ""
    if list(added) == [tr("Other")]:
        return tr("A job without a family counts as '{name}' until you give it one.").format(name=tr("Other"))
    if len(times) == 1 and (time := times.pop()):
        message = tr("New family: {names}. A change to or from it takes {time}, like any other. See Setups.")
        return message.format(names=_listed(added), time=TimeText(after.clock).duration(time))
    return tr("New family: {names}. Fill in its setup times under Setups.").format(names=_listed(added))


def _new_setup_rows(before: Problem, after: Problem) -> str:
    if len(after.jobs) <= len(before.jobs):
        return ""
    new = [index for index, job in enumerate(after.jobs) if job.id not in before.job_index]
    for setup in _tables(after).values():
        if setup and setup.families is None and setup.longest and not setup.times[:, new].any():
            return tr("New jobs have no setup times yet. Fill them in under Setups.")
    return ""


def _changed_route(before: Problem, after: Problem) -> str:
    """What a time that was added or cleared did to a job's own route."""
    if len(before.jobs) != len(after.jobs) or len(before.stages) != len(after.stages):
        return ""
    for old, new in zip(before.jobs, after.jobs, strict=True):
        if not old.route or old is new or old.id != new.id:
            continue
        was, now = old.stages_visited(), new.stages_visited()
        if len(now) > len(was):
            message = tr("'{stage}' comes last for job '{job}'. You can change that under Route.")
            return message.format(stage=after.stages[now[-1]].name, job=new.id)
        if len(now) < len(was) and not new.route:
            return tr("Job '{job}' no longer has a route of its own.").format(job=new.id)
    return ""


def _idle_setter(before: Problem, after: Problem) -> str:
    def without_setups(problem: Problem) -> dict[tuple[str, str], None]:
        needs = ((it.name, need) for it in problem.resources for need in it.needs if need.during is During.SETUP)
        stages = ((name, problem.stages[need.stage]) for name, need in needs)
        return {(name, stage.name): None for name, stage in stages if not stage.setups}

    old, new = without_setups(before), without_setups(after)
    if len(new) <= len(old):
        return ""
    name, stage = next(it for it in new if it not in old)
    message = tr("'{stage}' has no setup times, so '{name}' has nothing to do there. Give them under Setups.")
    return message.format(stage=stage, name=name)


def _needed_together(before: Problem, after: Problem) -> str:
    """A second setter is easily entered as a row of their own, which makes each setup wait for both."""
    if len(after.resources) <= len(before.resources):
        return ""
    old = {it.name for it in before.resources}
    holders = {replace(need, amount=1): it.name for it in before.resources for need in it.needs}
    for new in (it for it in after.resources if it.name not in old):
        if other := next(filter(None, (holders.get(replace(need, amount=1)) for need in new.needs)), None):
            message = tr(
                "The same work now needs both '{name}' and '{other}' at once. If either will do, keep one row and "
                "raise its Available."
            )
            return message.format(name=new.name, other=other)
    return ""


def _no_next_stage(before: Problem, after: Problem) -> str:
    """A rule on the way to the next stage, given where every job ends."""
    old, new = before.stages[-1], after.stages[-1]
    is_new = (new.overlap and not old.overlap) or (new.max_wait is not None and old.max_wait is None)
    if not is_new or old.name != new.name or any(job.route for job in after.jobs):
        return ""
    message = tr("No stage follows '{stage}', so this has no effect there. Set it at the stage that the job leaves.")
    return message.format(stage=new.name)


def _lost_rules(before: Problem, after: Problem) -> Iterator[str]:
    """Rules that went with a removed job, stage or machine."""
    if len(after.jobs) < len(before.jobs):
        parts = {job.id: len(job.after) for job in before.jobs}
        if freed := [job.id for job in after.jobs if len(job.after) < parts.get(job.id, 0)]:
            yield tr("These jobs no longer wait for what was removed: {jobs}.").format(jobs=_listed(freed))
    if before.resources != after.resources and (before.jobs != after.jobs or before.stages != after.stages):
        resources = zip(before.resources, after.resources, strict=False)
        if names := [new.name for old, new in resources if _needs_in_force(new) < _needs_in_force(old)]:
            yield tr("The work that needed {names} was removed. See People and tools.").format(names=_listed(names))
    if after.machine_count < before.machine_count:
        old, new = (sum(1 for key, it in _tables(problem).items() if it and key[1]) for problem in (before, after))
        if new < old:
            yield tr("A machine's own setup table was removed with it. Undo brings it back.")


def _needs_in_force(resource: Resource) -> int:
    return sum(() not in (need.jobs, need.families, need.machines) for need in resource.needs)


def _shared_machines(before: Problem, after: Problem) -> str:
    owners = {stage.name: stage.machines_of for stage in before.stages}
    for stage in after.stages:
        if stage.name in owners and stage.machines_of and not owners[stage.name]:
            message = tr("'{stage}' now uses the machines, working hours and setups of '{owner}' in place of its own.")
        elif owners.get(stage.name) and not stage.machines_of:
            message = tr("'{stage}' now has machines of its own, like those of '{owner}'.")
        else:
            continue
        return message.format(stage=stage.name, owner=stage.machines_of or owners[stage.name])
    return ""


def _without_quantity(before: Problem, after: Problem) -> str:
    old = {stage.overlap for stage in before.stages}
    stages = [at for at, it in enumerate(after.stages) if it.overlap and it.overlap.quantity and it.overlap not in old]
    jobs = [job.id for job in after.jobs if not job.quantity and any(map(job.visits, stages))] if stages else []
    message = tr(
        "These jobs have no quantity, so nothing of them is sent ahead: {jobs}. A share such as 25% needs none."
    )
    return message.format(jobs=_listed(jobs)) if jobs else ""
