"""The paper's random instances."""

from dataclasses import dataclass

import numpy as np

from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Machine, Setup, Stage
from ffsgui.model.ticks import TICKS_PER_UNIT, to_ticks

MAX_GENERATED_TIME = 1_000_000


@dataclass(frozen=True, kw_only=True)
class Recipe:
    """Ranges include both ends. `slack` scales the random part of a due date: below 1 is tighter than the paper."""

    jobs: int = 30
    stages: int = 5
    machines: tuple[int, int] = (1, 5)
    processing: tuple[int, int] = (1, 100)
    setup: tuple[int, int] = (1, 9)
    slack: float = 1.0
    seed: int = 1

    def __post_init__(self) -> None:
        if self.jobs < 1 or self.stages < 1:
            raise ProblemError(tr("A problem needs at least one job and one stage."))
        if self.seed < 0 or not 0 <= self.slack <= 100:
            raise ProblemError(tr("The seed may not be negative, and the slack must be from 0 to 100."))
        for name, (low, high), least in (
            (tr("machines"), self.machines, 1),
            (tr("processing times"), self.processing, 1),
            (tr("setup times"), self.setup, 0),
        ):
            if not least <= low <= high <= MAX_GENERATED_TIME:
                message = tr("The range of {name} must go from low to high, between {least} and {most:,}.")
                raise ProblemError(message.format(name=name, least=least, most=MAX_GENERATED_TIME))
        entries = self.jobs**2 * self.stages if self.setup[1] else 0
        check_size(jobs=self.jobs, stages=self.stages, machines=self.machines[1], setup_entries=entries)


def generate(recipe: Recipe) -> Problem:
    random = np.random.Generator(np.random.PCG64(recipe.seed))

    def draw(bounds: tuple[int, int], *shape: int) -> np.ndarray:
        return random.integers(*bounds, size=shape, endpoint=True)

    machines = draw(recipe.machines, recipe.stages)
    while machines.max() == 1 < recipe.machines[1]:  # with single machines only it would be a plain flow shop
        machines = draw(recipe.machines, recipe.stages)
    processing = draw(recipe.processing, recipe.jobs, recipe.stages)

    stages = []
    mean_setup_into = np.zeros(recipe.jobs)
    for index, count in enumerate(machines):
        setup = None
        if recipe.setup[1]:
            times, initial = draw(recipe.setup, recipe.jobs, recipe.jobs), draw(recipe.setup, recipe.jobs)
            np.fill_diagonal(times, 0)
            mean_setup_into += (times.sum(axis=0) + initial) / recipe.jobs
            setup = Setup(times * TICKS_PER_UNIT, initial * TICKS_PER_UNIT)
        stages.append(Stage(f"S{index + 1}", (Machine(),) * int(count), setup=setup))

    slack = recipe.slack * (recipe.jobs - 1) * processing.mean() * random.random(recipe.jobs)
    due = np.rint(processing.sum(axis=1) + mean_setup_into + slack).astype(np.int64).tolist()
    jobs = tuple(
        Job(f"J{index + 1}", tuple(map(to_ticks, times)), due=to_ticks(due[index]))
        for index, times in enumerate(processing.tolist())
    )
    name = tr("{jobs} jobs × {stages} stages, seed {seed}").format(
        jobs=recipe.jobs, stages=recipe.stages, seed=recipe.seed
    )
    return Problem(tuple(stages), jobs, name=name)
