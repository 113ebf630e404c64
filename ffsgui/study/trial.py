"""The unit of a study's work: one search, and the IP runs that continue from it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from ffsgui.model.errors import located
from ffsgui.model.problem import Problem
from ffsgui.search.result import Result
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve
from ffsgui.search.watch import Watch
from ffsgui.study.design import Design, RunKey


class Run(NamedTuple):
    """`value` is the objective. With IP, `seconds` includes the search before it."""

    value: Decimal
    seconds: float
    sequence: tuple[int, ...] | None


def trials(design: Design, keys: Iterable[RunKey]) -> list[list[RunKey]]:
    """The keys, grouped by the search that they share."""
    before_ip = [_without_ip(contender.settings) for contender in design.contenders]
    search_of = [before_ip.index(settings) for settings in before_ip]
    groups: dict[RunKey, list[RunKey]] = {}
    for key in keys:
        groups.setdefault(key._replace(contender=search_of[key.contender]), []).append(key)
    return list(groups.values())


def run_trial(design: Design, keys: list[RunKey], should_stop: Callable[[], bool]) -> Iterator[tuple[RunKey, Run]]:
    """Gives what `solve` would for each key. A run that is cut short is dropped."""
    instance = design.instances[keys[0].instance]
    with located(instance.name):
        first = solve(instance.problem, _without_ip(design.settings_of(keys[0])), None, should_stop)
        for key in keys:
            settings = design.settings_of(key)
            result = _polished(instance.problem, first, settings, should_stop) if settings.polish else first
            if should_stop():
                return
            value = result.schedule.figures.value(settings.objective)
            yield key, Run(value, result.seconds, result.sequence)


def _without_ip(settings: Settings) -> Settings:
    return replace(settings, polish=False, single_pass=False)


def _polished(problem: Problem, first: Result, settings: Settings, should_stop: Callable[[], bool]) -> Result:
    # A rule costs next to nothing to repeat. An order that had to be adjusted is not the one that IP starts from.
    if not first.curve or first.notes or first.sequence is None:
        return solve(problem, settings, None, should_stop)
    from ffsgui.search.sequencing import SequenceSearch

    watch = Watch(None, should_stop)
    search = SequenceSearch(problem, settings, first.sequence, watch)
    search.polish()
    schedule = search.scorer.schedule(search.sequence)
    assert schedule, "IP keeps only improvements on a feasible order"
    return Result(schedule, settings, first.seconds + watch.seconds, search.sequence)
