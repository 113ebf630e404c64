"""What a study runs: instances × contenders × replicas."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ffsgui.files.plan.table import with_unit
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.feasibility import check_possible
from ffsgui.model.figures import DUE_DATE_OBJECTIVES, OBJECTIVES
from ffsgui.model.language import tr
from ffsgui.search.methods import METHODS, fields_used
from ffsgui.search.settings import Settings
from ffsgui.study.instances import Instance, check_instance_count, same_problems
from ffsgui.study.variation import VARIABLES, Variation

WITH_IP = "+ip"
METHOD_NAMES = (*METHODS, *(name + WITH_IP for name, method in METHODS.items() if method.kind != "auto"))
PAPER_METHODS = tuple(name for name in METHOD_NAMES if METHODS[name.removesuffix(WITH_IP)].in_paper)
PAPER_REPLICAS = 30
MAX_REPLICAS = 1000
MAX_RUNS = 200_000
# A time limit or several threads in a run would make its result depend on the computer.
STUDY_SETTINGS = Settings(work_budget=100, threads=1)


class Contender(NamedTuple):
    """A method with its settings. `value` is that of the varied setting, or `None` if the method ignores it."""

    name: str
    value: Any
    settings: Settings

    @property
    def is_random(self) -> bool:
        return METHODS[self.settings.method].kind != "rule"


class RunKey(NamedTuple):
    """Indices, from 0."""

    instance: int
    contender: int
    replica: int


def settings_used(name: str) -> tuple[str, ...]:
    """Apart from the seed, which a study draws for each run."""
    return tuple(field for field in fields_used(name.removesuffix(WITH_IP), name.endswith(WITH_IP)) if field != "seed")


@dataclass(frozen=True)
class Design:
    """`settings.seed` is the study's seed, from which each run's own is drawn."""

    instances: tuple[Instance, ...]
    methods: tuple[str, ...] = PAPER_METHODS
    replicas: int = PAPER_REPLICAS
    settings: Settings = STUDY_SETTINGS
    variation: Variation | None = None

    def __post_init__(self) -> None:
        check_instance_count(len(self.instances))
        if not 1 <= self.replicas <= MAX_REPLICAS:
            raise ProblemError(tr("A study needs from 1 to {most} replicas.").format(most=MAX_REPLICAS))
        self._check_methods()
        if self.settings.work_budget is None or self.settings.threads != 1:
            raise ProblemError(tr("Each run of a study needs a work budget and one thread."))
        if self.run_count > MAX_RUNS:
            message = tr("This study has {count:,} runs, and the limit is {most:,}. Use fewer replicas.")
            raise ProblemError(message.format(count=self.run_count, most=MAX_RUNS))
        for instance in self.instances:
            with located(instance.name):
                check_possible(instance.problem)

    @cached_property
    def contenders(self) -> tuple[Contender, ...]:
        contenders = []
        for name in sorted(self.methods, key=METHOD_NAMES.index):
            used = {setting: getattr(self.settings, setting) for setting in settings_used(name)}
            settings = Settings(method=name.removesuffix(WITH_IP), polish=name.endswith(WITH_IP), **used)
            if self.variation and (varied := self.variation.setting) in used:
                contenders += [Contender(name, it, replace(settings, **{varied: it})) for it in self.variation.values]
            else:
                contenders.append(Contender(name, None, settings))
        return tuple(contenders)

    @property
    def run_count(self) -> int:
        return len(self.instances) * sum(self.replicas if it.is_random else 1 for it in self.contenders)

    def keys_of(self, replica: int) -> list[RunKey]:
        """A rule gives the same plan every time, so it runs in the first replica only."""
        contenders = [index for index, it in enumerate(self.contenders) if it.is_random or replica == 0]
        return [RunKey(instance, index, replica) for instance in range(len(self.instances)) for index in contenders]

    def settings_of(self, key: RunKey) -> Settings:
        """All methods share the seed of an instance and replica, so IP continues the run that it is compared to."""
        contender = self.contenders[key.contender]
        if not contender.is_random:
            return contender.settings
        seed = np.random.SeedSequence(self.settings.seed, spawn_key=(key.instance, key.replica)).generate_state(1)[0]
        return replace(contender.settings, seed=int(seed))

    def shares_runs_with(self, other: "Design") -> bool:
        """Only the number of replicas may differ."""
        same_runs = (self.contenders, self.settings.seed) == (other.contenders, other.settings.seed)
        return same_runs and same_problems(self.instances, other.instances)

    def label(self, index: int) -> str:
        contender = self.contenders[index]
        text = tr(METHODS[contender.settings.method].label)
        if contender.settings.polish:
            text = tr("{method} with IP").format(method=text)
        return (
            f"{text} ({self.variation.text_of(contender.value)})"
            if self.variation and contender.value is not None
            else text
        )

    @property
    def objective(self) -> str:
        """Where no job has a weight, weighted tardiness is the paper's total tardiness."""
        unweighted = not any(instance.problem.has_weights for instance in self.instances)
        plain = unweighted and self.settings.objective == "weighted_tardiness"
        return "total_tardiness" if plain else self.settings.objective

    @property
    def goal(self) -> str:
        """The objective's label, with its unit if the instances share one."""
        clocks = {clock and clock.unit: clock for clock in (it.problem.clock for it in self.instances)}
        timed = len(clocks) == 1 and self.objective != "late_jobs"
        return with_unit(tr(OBJECTIVES[self.objective]), "duration", clocks.popitem()[1] if timed else None)

    @property
    def lacks_due_dates(self) -> bool:
        """Whether every plan scores 0 for want of them."""
        about_due_dates = self.objective in DUE_DATE_OBJECTIVES
        return about_due_dates and all(job.due is None for it in self.instances for job in it.problem.jobs)

    def _check_methods(self) -> None:
        if not self.methods or len(set(self.methods)) < len(self.methods):
            raise ProblemError(tr("Choose at least one method, and each only once."))
        for name in self.methods:
            if name not in METHOD_NAMES:
                message = tr("The method '{name}' is unknown. Choose from: {choices}.")
                raise ProblemError(message.format(name=name, choices=", ".join(METHOD_NAMES)))
        if self.variation and all(contender.value is None for contender in self.contenders):
            message = tr("None of the chosen methods uses the setting '{name}', so varying it would change nothing.")
            raise ProblemError(message.format(name=tr(VARIABLES[self.variation.setting].label)))
