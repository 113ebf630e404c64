"""When a job would end with the shop to itself."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ffsgui.model.decoder import decode
from ffsgui.model.edits.jobs import rearrange_jobs
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.feasibility import earliest_completion
from ffsgui.model.schedule import Schedule


class EmptyShop(NamedTuple):
    """Completion times. What began before "now" stays in all three, and none is later than in the plan itself."""

    without_setups: int
    with_setups: int
    with_pins: int  # without setups, but keeping the job's fixed operations that lie ahead


def in_empty_shop(schedule: Schedule, job: int) -> EmptyShop:
    pinned = rearrange_jobs(schedule.problem, [job])
    begun = {operation.stage for operation in schedule.routes[job] if operation.setup_start < pinned.now}
    alone = replace(pinned, fixed=tuple(fixed for fixed in pinned.fixed if fixed.stage in begun))
    without_setups = with_setups = earliest_completion(alone, 0)
    with suppress(ImpossibleError):  # a fixed start may rely on the setup from another job
        with_setups = min(decode(alone, [0]).completion[0], schedule.completion[job])
    return EmptyShop(without_setups, with_setups, earliest_completion(pinned, 0))
