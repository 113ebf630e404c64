"""Changes to one stage of a plan. `order` lists the jobs, `position` is its inverse, and `slot` is by job.

Only the order among the jobs of one slot matters. A move returns the first position that it changed.
"""

import numpy as np

from ffsgui.search.kernels.compiling import inlined, signed
from ffsgui.search.packing import Shop

_LIFTED = 0xFFFF


@inlined
def may_run(shop: Shop, index: int, job: int, slot: int) -> bool:
    stage = shop.stages[index]
    if stage.machine_step == 0:
        return True
    return shop.work[stage.work_at + job * stage.job_step + shop.slots[stage.first_slot + slot].machine] > 0


@inlined
def swap_jobs(order: np.ndarray, position: np.ndarray, job: int, other: int) -> int:
    here, there = position[job], position[other]
    order[here], order[there] = other, job
    position[job], position[other] = there, here
    return signed(min(here, there))


@inlined
def move_block(order: np.ndarray, position: np.ndarray, block: np.ndarray, anchor: int, after: bool) -> int:
    """Put the jobs of `block`, in that order, just before or after the job `anchor`, which is not among them."""
    target = signed(position[anchor]) + after
    low = high = target
    for job in block:
        low, high = min(low, signed(position[job])), max(high, signed(position[job]) + 1)
        position[job] = _LIFTED
    front, back = low, high - 1
    for read in range(np.uint64(low), np.uint64(target)):
        job = order[np.uint64(front)] = order[read]
        front += position[job] != _LIFTED
    for step in range(high - target):
        job = order[np.uint64(back)] = order[np.uint64(high - 1 - step)]
        back -= position[job] != _LIFTED
    for place in range(len(block)):
        order[np.uint64(front + place)] = block[place]
    for at in range(np.uint64(low), np.uint64(high)):
        position[order[at]] = at
    return low


@inlined
def exchange_work(shop: Shop, index: int, jobs: np.ndarray, slot: np.ndarray, one: int, another: int) -> None:
    """Two slots trade those of `jobs` that they hold."""
    for job in jobs:
        destination = another if slot[job] == one else one
        if (slot[job] == one or slot[job] == another) and may_run(shop, index, signed(job), destination):
            slot[job] = destination
