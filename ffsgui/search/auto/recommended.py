"""Runs the campaign in the background, while the calling thread reports progress and listens for Stop."""

import math
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial

from ffsgui.search.auto.campaign import Campaign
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
    campaign = Campaign(task, effort - watch.seconds * (settings.work_budget is None))
    campaign.begin(mending)
    curve: list[CurvePoint] = []

    def report() -> None:
        best, point = campaign.best, None
        if not best.score.broken:
            point = CurvePoint(watch.seconds, in_units(task.shop, task.goals[OBJECTIVE], best.score.costs[OBJECTIVE]))
            if not curve or point.best_so_far < curve[-1].best_so_far:
                curve.append(point)
        fraction = None if effort == math.inf else min(1, campaign.spent / (effort or 1))
        watch.report(Progress("search", fraction, point, partial(task.schedule, best)), pauses_search=False)

    with ThreadPoolExecutor(1, "ffsgui-campaign") as background:
        try:
            report()
            running = background.submit(campaign.run, until_feasible=bool(mending))
            while wait([running], _REPORT_SECONDS).not_done and not watch.over():
                report()
        finally:
            campaign.halt.set()
        running.result()
    report()

    best, seconds = campaign.best, watch.seconds
    if not (schedule := task.schedule(best)):
        return None
    curve.append(CurvePoint(seconds, curve[-1].best_so_far))
    ending = "optimal" if task.is_settled(best.score, TIE_BREAK) else watch.ending
    return Result(
        schedule, settings, seconds, None, tuple(curve), ending, sum(it.evaluations for it in campaign.workers)
    )
