"""Changes to one stage of a plan. `order` lists the jobs, `position` is its inverse, and `slot` is by job.

Only the order among the jobs of one slot matters. A move returns the first position that it changed.
"""

import numpy as np

from ffsgui.search.kernels.compiling import inlined, signed
from ffsgui.search.packing import NO_JOB, Shop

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


@inlined
def cheapest_slot(
    shop: Shop, index: int, order: np.ndarray, slot: np.ndarray, at: int, size: int, around: np.ndarray
) -> int:
    """The slot to which the block at `order[at : at + size]` adds least, judged by the jobs near it in the order."""
    stage = shop.stages[index]
    head, tail = order[at], order[at + size - 1]
    rows, columns, near = shop.setup_row[index], shop.setup_column[index], 4 * stage.usable
    for number in range(stage.usable):
        around[number, 0], around[number, 1] = shop.slots[stage.first_slot + number].setup_row, NO_JOB
    for position in range(max(0, at - near), at):
        if shop.movable[index, order[position]]:
            around[slot[order[position]], 0] = rows[order[position]]
    for position in range(min(len(order), at + size + near) - 1, at + size - 1, -1):
        if shop.movable[index, order[position]]:
            around[slot[order[position]], 1] = columns[order[position]]
    cheapest, least = signed(slot[head]), 2**62
    for number in range(stage.usable):
        row, next_column, machine = around[number, 0], around[number, 1], shop.slots[stage.first_slot + number].machine
        time = shop.work[stage.work_at + head * stage.job_step + machine * stage.machine_step]
        added = time + shop.setups[row + columns[head]] - (number == slot[head])
        if next_column != NO_JOB:
            added += shop.setups[rows[tail] + next_column] - shop.setups[row + next_column]
        if time > 0 and added < least:
            cheapest, least = number, added
    return cheapest
