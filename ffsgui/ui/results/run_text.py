"""Runs in words."""

import math
from dataclasses import fields

from ffsgui.model.figures import OBJECTIVES, Figures
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import number_text
from ffsgui.planning.change import has_started, is_by_hand
from ffsgui.search.methods import fields_used, method_named
from ffsgui.search.outlook import close_gap, more_time_helps
from ffsgui.search.result import Result
from ffsgui.search.settings import Settings

_OPTION_TEXTS = {
    "objective": QT_TR_NOOP("goal: {value}"),
    "tie_break": QT_TR_NOOP("then: {value}"),
    "threads": QT_TR_NOOP("threads: {value}"),
    "work_budget": QT_TR_NOOP("work: {value}"),
    "later_stages": QT_TR_NOOP("later stages in order of arrival"),
    "single_pass": QT_TR_NOOP("one pass of IP"),
    "population": QT_TR_NOOP("population {value}"),
    "generations": QT_TR_NOOP("{value} generations"),
    "crossover": QT_TR_NOOP("OX crossover"),
    "crossover_probability": QT_TR_NOOP("crossover chance {value}"),
    "mutation_probability": QT_TR_NOOP("mutation chance {value}"),
    "elite": QT_TR_NOOP("elite {value}"),
    "fitness": QT_TR_NOOP("fitness: {value}"),
}
_SIDE_GAINS = {
    "makespan": QT_TR_NOOP("As good as EDD, and done {percent}% sooner."),
    "total_setup": QT_TR_NOOP("As good as EDD, with {percent}% less setup."),
}
_VALUE_TEXTS = {**OBJECTIVES, "window": QT_TR_NOOP("window"), "rank": QT_TR_NOOP("rank")}


def method_text(settings: Settings) -> str:
    label = tr(method_named(settings.method).label)
    return tr("{method} with IP").format(method=label) if settings.polish else label


def origin_text(run: Result) -> str:
    return tr("Changed by hand") if is_by_hand(run) else method_text(run.settings)


def run_title(run: Result, index: int) -> str:
    return run.name or f"{index + 1}. {origin_text(run)}"


def settings_text(settings: Settings) -> str:
    """The time, the seed, and whatever differs from the defaults."""
    used = fields_used(settings.method, settings.polish)
    parts = []
    if settings.time_limit is not None:
        parts.append(
            tr("until stopped") if settings.time_limit == math.inf else f"{number_text(settings.time_limit)} s"
        )
    if "seed" in used:
        parts.append(tr("seed {seed}").format(seed=settings.seed))
    for field in fields(Settings):
        value = getattr(settings, field.name)
        if field.name in used and field.name in _OPTION_TEXTS and value != field.default:
            shown = tr(_VALUE_TEXTS[value]) if value in _VALUE_TEXTS else value
            parts.append(tr(_OPTION_TEXTS[field.name]).format(value=shown))
    return ", ".join(parts)


def goal_of(problem: Problem, settings: Settings) -> str:
    """The objective, under its simpler name where no job has a weight."""
    unweighted = settings.objective == "weighted_tardiness" and not problem.has_weights
    return "total_tardiness" if unweighted else settings.objective


def outcome_text(run: Result, edd: Figures | None) -> str:
    """How the run ended, and how it compares with EDD."""
    if is_by_hand(run):
        problem = run.schedule.problem
        pins = sum(not has_started(problem, fixed) for fixed in problem.fixed)
        message = tr("Pinned: {pins}. Started: {started}.") if problem.now else tr("Pinned operations: {pins}.")
        return message.format(pins=pins, started=len(problem.fixed) - pins)
    method = method_named(run.settings.method)
    if method.kind == "rule" and not run.settings.polish:
        return tr(method.summary)
    endings = {
        "finished": tr("Searched for {seconds} s."),
        "stopped": tr("Stopped after {seconds} s."),
        "optimal": tr("No better plan exists."),
    }
    ending = endings[run.ending].format(seconds=number_text(round(run.seconds, 1 if run.seconds >= 1 else 2)))
    if run.ending == "stopped" and run.curve and run.curve[-1].best is not None:  # its seconds leave out the pace
        ending = tr("Stopped at generation {number}.").format(number=round(run.curve[-1].step))
    return f"{_outlook_text(run) or ending} {_gain_text(run, edd)}".strip()


def _outlook_text(run: Result) -> str:
    gap = close_gap(run)
    if run.ending == "optimal":
        return ""
    if gap == 0:  # another plan may still be better at the second goal
        return tr("No plan meets the goal better.")
    if gap is not None:
        percent = math.ceil(1000 * gap) / 10 if gap < 0.01 else math.ceil(100 * gap)
        return tr("No plan can be more than {percent}% better.").format(percent=number_text(percent))
    return tr("The plan has settled.") if more_time_helps(run) is False else ""


def _gain_text(run: Result, edd: Figures | None) -> str:
    goal, figures = run.settings.objective, run.schedule.figures
    if edd is None:
        return ""
    if getattr(figures, goal) == getattr(edd, goal):
        return _tie_text(figures, edd)
    if not getattr(edd, goal):
        return ""
    gain = 1 - getattr(figures, goal) / getattr(edd, goal)
    if gain == 1 and edd.late_jobs and not figures.late_jobs:
        return tr("Every job is on time.")
    percent: float = round(abs(gain) * 100)
    if percent in (0, 100) and abs(gain) < 1:  # never round a small gain to nothing, or a remainder away
        percent = min(max(round(float(abs(gain)) * 100, 1), 0.1), 99.9)
    message = tr("{percent}% better than EDD.") if gain > 0 else tr("{percent}% worse than EDD.")
    return message.format(percent=number_text(percent))


def _tie_text(figures: Figures, edd: Figures) -> str:
    """A search that cannot beat EDD at the goal may still have been worth its while."""
    for name, message in _SIDE_GAINS.items():
        if getattr(edd, name) and (percent := int(100 - 100 * getattr(figures, name) / getattr(edd, name))) > 0:
            return tr(message).format(percent=percent)
    return tr("As good as EDD.")
