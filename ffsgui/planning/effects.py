"""What a change does to a plan, in words."""

from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.language import tr
from ffsgui.model.schedule import Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.search.result import Result


def tardiness_lines(before: Schedule, after: Schedule) -> list[str]:
    old, new, text = before.figures, after.figures, TimeText(after.problem.clock)
    if new.total_tardiness == old.total_tardiness:
        message = tr("Tardiness stays at {total}.")
    elif new.total_tardiness > old.total_tardiness:
        message = tr("Tardiness rises by {change}, to {total}.")
    else:
        message = tr("Tardiness falls by {change}, to {total}.")
    change = text.duration(abs(new.total_tardiness - old.total_tardiness))
    sentences = [message.format(change=change, total=text.duration(new.total_tardiness))]
    if new.weighted_tardiness - old.weighted_tardiness != new.total_tardiness - old.total_tardiness:
        weighted = {"new": text.duration(new.weighted_tardiness), "old": text.duration(old.weighted_tardiness)}
        sentences.append(tr("With weights: {new} instead of {old}.").format(**weighted))
    if new.late_jobs != old.late_jobs:
        sentences.append(tr("Late jobs: {new} instead of {old}.").format(new=new.late_jobs, old=old.late_jobs))
    return sentences


def lateness_text(plan: Schedule, job: int) -> str:
    """Nothing for a job without a due date."""
    if plan.problem.jobs[job].due is None:
        return ""
    message = tr("{job} is late by {time}.") if plan.tardiness[job] else tr("{job} is on time.")
    return message.format(
        job=plan.problem.jobs[job].id, time=TimeText(plan.problem.clock).duration(plan.tardiness[job])
    )


def outcome_of_search(unsearched: Schedule, found: Result, moved_jobs: int) -> str:
    """`unsearched` is the old plan, only shifted to fit the problem that the search had."""
    goal, text, plan = found.settings.objective, TimeText(found.schedule.problem.clock), found.schedule
    if plan.queues == unsearched.queues and plan.figures == unsearched.figures:
        return tr("No better plan was found, so every machine keeps its queue.")
    return tr("{goal}: {new}, against {old} without the search. Jobs that change place: {count}.").format(
        goal=tr(OBJECTIVES[goal]),
        new=text.figure(plan.figures, goal),
        old=text.figure(unsearched.figures, goal),
        count=moved_jobs,
    )
