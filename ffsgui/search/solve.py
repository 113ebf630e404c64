"""The one door to every method."""

import time
from collections.abc import Callable, Sequence

from ffsgui.model.decoder import decode
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.search.methods import METHODS
from ffsgui.search.result import Progress, Result
from ffsgui.search.rules import rule_sequence
from ffsgui.search.settings import Settings


def solve(
    problem: Problem,
    settings: Settings | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
    *,
    start: Schedule | None = None,
) -> Result:
    settings = settings or Settings()
    began = time.perf_counter()
    sequence = rule_sequence(problem, METHODS[settings.method].rule or "edd")
    return Result(decode(problem, sequence), settings, time.perf_counter() - began, sequence)


def evaluate(problem: Problem, sequence: Sequence[str], later_stages: str = "same") -> Result:
    order = tuple(problem.job_index[job] for job in sequence)
    return Result(decode(problem, order), Settings(method="edd", later_stages=later_stages), 0, order)
