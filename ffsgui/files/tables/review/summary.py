"""Says in one sentence what was understood, and warns of what is hard to believe."""

import math
import re
from collections.abc import Iterator
from itertools import repeat
from statistics import median

from ffsgui.files.tables.findings import listed
from ffsgui.model.clock import SECONDS_IN
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.time_text import TimeText, number_text

_OUT_OF_SCALE = 50
_LONGEST_OPERATION_DAYS = 30
_FARTHEST_DUE_DAYS = 3 * 365
_SHORTEST_LOT_SECONDS = 300
_OVERLOAD = 10  # times the work that fits before the last due date


class Overview:
    def __init__(self, problem: Problem) -> None:
        self._problem, self._text = problem, TimeText(problem.clock)
        jobs = range(len(problem.jobs))
        self._times = [list(map(problem.shortest_time, jobs, repeat(stage))) for stage in range(len(problem.stages))]
        self._last_due = max((job.due for job in problem.jobs if job.due is not None), default=None)
        self._day = TICKS_PER_UNIT * SECONDS_IN["days"] / SECONDS_IN[problem.clock.unit] if problem.clock else None

    def sentence(self, unit: str | None) -> str:
        """Such as `60 jobs, 4 stages, 212 hours of work over 9 days.` The `unit` is that of the problem's times."""
        jobs, stages, work = len(self._problem.jobs), len(self._times), sum(map(sum, self._times)) / TICKS_PER_UNIT
        parts = [
            tr("1 job") if jobs == 1 else tr("{count:,} jobs").format(count=jobs),
            tr("1 stage") if stages == 1 else tr("{count:,} stages").format(count=stages),
        ]
        if unit is None:
            parts.append(tr("{amount} units of time in all").format(amount=number_text(round(work, 1))))
        elif (hours := work * SECONDS_IN[unit] / SECONDS_IN["hours"]) < 2:
            parts.append(tr("{amount} minutes of work").format(amount=number_text(round(60 * hours, 1))))
        else:
            parts.append(tr("{amount} hours of work").format(amount=number_text(round(hours, int(hours < 20)))))
        text = ", ".join(parts)
        if self._day and self._last_due and self._last_due > 0:
            days = math.ceil(self._last_due / self._day)
            return (tr("{work} over 1 day.") if days == 1 else tr("{work} over {days:,} days.")).format(
                work=text, days=days
            )
        return f"{text}."

    def warnings(self, unit: str | None) -> list[str]:
        return [*self._of_names(), *self._of_times(unit), *self._of_dates()]

    def _of_names(self) -> Iterator[str]:
        """A stray sign in one row makes a stage or a machine of its own."""
        stages = self._problem.stages
        for names in ([stage.name for stage in stages], *(it.machine_names for it in stages if not it.machines_of)):
            first: dict[str, str] = {}
            for name in names:
                if (
                    other := first.setdefault(re.sub(r"(?<!\d)\W+|\W+(?!\d)", "", name.casefold()) or name, name)
                ) != name:
                    yield tr("'{first}' and '{second}' count as two. If they are one, spell them alike.").format(
                        first=other, second=name
                    )

    def _of_times(self, unit: str | None) -> Iterator[str]:
        problem = self._problem
        usual = {stage: median(its) for stage, times in enumerate(self._times) if (its := list(filter(None, times)))}
        month = TICKS_PER_UNIT * _LONGEST_OPERATION_DAYS * SECONDS_IN["days"] / SECONDS_IN[unit] if unit else math.inf
        quantities = [job.quantity for job in problem.jobs if job.quantity]
        if unit and usual and quantities and not any(stage.has_speeds for stage in problem.stages):
            seconds = max(usual.values()) / TICKS_PER_UNIT * SECONDS_IN[unit]
            if seconds < _SHORTEST_LOT_SECONDS and median(quantities) > seconds:
                yield tr(
                    "The times are short for such quantities. If they are for one piece, say so above their columns."
                )
        for stage, time in usual.items():
            name, times = problem.stages[stage].name, self._times[stage]
            others = [it for at, it in usual.items() if at != stage]
            longest = max(range(len(times)), key=times.__getitem__)
            if others and time > _OUT_OF_SCALE * max(others):
                message = tr("Times at {stage} are about {factor:,} times those at any other stage. Check their unit.")
                yield message.format(stage=name, factor=round(time / max(others)))
            elif times[longest] > month:
                message = tr("Job '{job}' takes more than {days} days at {stage}. Check the unit and the quantity.")
                yield message.format(job=problem.jobs[longest].id, days=_LONGEST_OPERATION_DAYS, stage=name)
            elif times[longest] > 2 * _OUT_OF_SCALE * time:
                message = tr("Job '{job}' takes {time} at {stage}, where most take about {usual}.")
                shown = {"time": self._text.duration(times[longest]), "usual": self._text.duration(round(time))}
                yield message.format(job=problem.jobs[longest].id, stage=name, **shown)

    def _of_dates(self) -> Iterator[str]:
        problem, last = self._problem, self._last_due
        if last is None:
            return
        loads = [sum(times) / len(stage.machines) for stage, times in zip(problem.stages, self._times, strict=True)]
        busiest = max(range(len(loads)), key=loads.__getitem__)
        if last <= 0:
            yield tr("Every job is due before the plan starts. Check the start and the due dates.")
        elif loads[busiest] > _OVERLOAD * last:
            message = tr(
                "{stage} has {work} of work per machine, and the last job is due after {time}. Check the units."
            )
            work, time = self._text.duration(round(loads[busiest])), self._text.duration(last)
            yield message.format(stage=problem.stages[busiest].name, work=work, time=time)
        dated = [(job, job.due) for job in problem.jobs if job.due is not None]
        if far := [job.id for job, due in dated if self._day and abs(due) > _FARTHEST_DUE_DAYS * self._day]:
            yield tr("These jobs are due years away from the plan's start: {jobs}.").format(jobs=listed(far, 5))
        if early := [job.id for job, due in dated if job.release > 0 and job.release > due]:
            yield tr("These jobs are due before their release: {jobs}.").format(jobs=listed(early, 5))
