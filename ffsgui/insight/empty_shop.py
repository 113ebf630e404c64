"""When a job would end with the shop to itself and its parts."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ffsgui.model.decoder import decode, parts_first
from ffsgui.model.edits.jobs import rearrange_jobs
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.feasibility import earliest_completions
from ffsgui.model.schedule import Schedule


class EmptyShop(NamedTuple):
    """Completion times. What began before "now" stays in all three, and none is later than in the plan itself."""

    without_setups: int
    with_setups: int
    with_pins: int  # without setups, but keeping the job's fixed operations that lie ahead


def in_empty_shop(schedule: Schedule, job: int) -> EmptyShop:
    jobs = parts_first(schedule.problem, [job])
    jobs = [*dict.fromkeys(it for other in jobs for it in schedule.problem.parts[other] if it not in jobs), *jobs]
    pinned = rearrange_jobs(schedule.problem, jobs)
    begun = {
        (at, it.stage) for at, other in enumerate(jobs) for it in schedule.routes[other] if it.setup_start < pinned.now
    }
    alone = replace(pinned, fixed=tuple(fixed for key, fixed in pinned.fixed_at.items() if key in begun))
    without_setups = with_setups = earliest_completions(alone)[-1]
    with suppress(ImpossibleError):  # a fixed start may rely on the setup from another job
        with_setups = min(decode(alone, range(len(jobs))).completion[-1], schedule.completion[job])
    return EmptyShop(without_setups, with_setups, earliest_completions(pinned)[-1])
