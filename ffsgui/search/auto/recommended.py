"""Runs the parallel annealing in the background, while the calling thread reports progress and listens for Stop."""

import math
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial

from ffsgui.model.schedule import Schedule
from ffsgui.search.auto.parallel_annealing import ParallelAnnealing
from ffsgui.search.auto.task import OBJECTIVE, TIE_BREAK, Task
from ffsgui.search.packing import in_units
from ffsgui.search.result import CurvePoint, Progress, Result
from ffsgui.search.settings import DEFAULT_SECONDS
from ffsgui.search.watch import Watch

_REPORT_SECONDS = 0.04


def search(task: Task, watch: Watch, mending: tuple[int, ...] | None = None) -> Result | None:
    """The best plan found, or `None` if none was feasible. When `mending` a sequence, the first feasible one."""
    settings = task.settings
    if settings.work_budget is None:
        effort = watch.limit = DEFAULT_SECONDS if settings.time_limit is None else settings.time_limit
    else:
        effort = settings.work_budget / 1000
    annealing = ParallelAnnealing(task, effort - watch.seconds * (settings.work_budget is None))
    annealing.begin(mending)
    curve: list[CurvePoint] = []

    def report() -> None:
        best, point = annealing.best, None
        if not best.score.broken:
            point = CurvePoint(watch.seconds, in_units(task.unit, task.goals[OBJECTIVE], best.score.costs[OBJECTIVE]))
            if not curve or point.best_so_far < curve[-1].best_so_far:
                curve.append(point)
        fraction = None if effort == math.inf else min(1, annealing.spent / (effort or 1))
        watch.report(Progress("search", fraction, point, partial(task.schedule, best)), pauses_search=False)

    with ThreadPoolExecutor(1, "ffsgui-annealing") as background:
        try:
            report()
            running = background.submit(annealing.run, until_feasible=bool(mending))
            while wait([running], _REPORT_SECONDS).not_done and not watch.over():
                report()
        finally:
            annealing.halt.set()
        running.result()
    report()

    best, seconds = annealing.best, watch.seconds
    found = task.schedule(best)
    if not (schedule := _better(task, found)):
        return None
    curve.append(CurvePoint(seconds, float(schedule.figures.value(settings.objective))))
    ending = "optimal" if schedule is found and task.is_settled(best.score, TIE_BREAK) else watch.ending
    evaluations, gap = sum(it.evaluations for it in annealing.workers), task.optimality_gap(schedule)
    return Result(schedule, settings, seconds, None, tuple(curve), ending, evaluations, optimality_gap=gap)


def _better(task: Task, found: Schedule | None) -> Schedule | None:
    """The kernels may not reproduce the plan that the search began from, and it must never end worse than that."""
    start, settings = task.start, task.settings
    if start is None or (found and not task.linked) or start.problem != task.problem:
        return found
    names = [settings.objective] if task.steady else [settings.objective, settings.tie_break]
    return min(filter(None, (start, found)), key=lambda plan: [getattr(plan.figures, name) for name in names])
