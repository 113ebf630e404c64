"""Appends each of LANES jobs to one partial plan, through all stages, a job in each lane."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.grid_packing import NO_TRANSFER, SHOP_HOURS, GridShop
from ffsgui.search.kernels.compiling import inlined
from ffsgui.search.kernels.lanes import new_vectors
from ffsgui.search.kernels.vectors import LANES, earlier, gather, if_less, later, load, spread, store

# The rows of a partial plan's machine states.
FREE, SETUP_ROW = range(2)
# The rows of `Appending.totals`.
END, DELAY = range(2)
# A placement is the end in the machine's own time, times this, plus the machine's number in its stage.
MACHINES = 128
SKIPPED = -1
DELAY_SCALE = 256  # the weights of delays are whole numbers, in parts of this
_COLUMN, _MOVABLE, _FIXED_END = range(3)
_CACHED_SETUPS = 512


class Candidates(NamedTuple):
    """The jobs to try, in batches of LANES. Their times are looked up once, for all the partial plans."""

    jobs: np.ndarray  # [batch, lane]
    work: np.ndarray  # [batch and machine, lane]
    visits: np.ndarray  # [batch, stage and (_COLUMN, _MOVABLE, _FIXED_END), lane]
    setups: np.ndarray  # [entry, lane]: a cache, since most plans leave a machine set up alike
    setup_keys: np.ndarray  # [entry]


class Appending(NamedTuple):
    """The delay is how much later the machines are free than `baseline`, weighted by `delay_weight`."""

    baseline: np.ndarray  # [machine], like delay_weight
    delay_weight: np.ndarray
    placements: np.ndarray  # [stage, lane]
    totals: np.ndarray  # [(END, DELAY), lane]


def new_candidates(shop: GridShop, batches: int) -> Candidates:
    work, visits = new_vectors(batches * len(shop.machines)), new_vectors(batches * 3 * len(shop.stages))
    return Candidates(new_vectors(batches), work, visits, new_vectors(_CACHED_SETUPS), np.full(_CACHED_SETUPS, -1))


def new_appending(shop: GridShop) -> Appending:
    baseline, delay_weight = np.zeros((2, len(shop.machines)), np.int32)
    return Appending(baseline, delay_weight, new_vectors(len(shop.stages)), new_vectors(2))


@inlined
def load_batch(shop: GridShop, candidates: Candidates, batch: int, jobs: np.ndarray) -> None:
    """If there are too few `jobs`, the last fills the other lanes."""
    for lane in range(LANES):
        job = candidates.jobs[batch, lane] = jobs[min(lane, len(jobs) - 1)]
        for machine in range(len(shop.machines)):
            candidates.work[batch * len(shop.machines) + machine, lane] = shop.work[machine, job]
        for stage in range(len(shop.stages)):
            at = 3 * (batch * len(shop.stages) + stage)
            candidates.visits[at + _COLUMN, lane] = shop.setup_column[stage, job]
            candidates.visits[at + _MOVABLE, lane] = shop.movable[stage, job]
            candidates.visits[at + _FIXED_END, lane] = shop.fixed_end[stage, job]
    for entry in range(_CACHED_SETUPS):
        candidates.setup_keys[entry] = -1


@inlined
def append_batch(
    shop: GridShop, candidates: Candidates, batch: int, state: np.ndarray, setup_share: int, result: Appending
) -> None:
    """Each job takes the machine where it ends first, with its setup counted `setup_share` quarters extra."""
    zero, four, extra = spread(0), spread(4), spread(setup_share)
    arrival = gather(shop.release, load(candidates.jobs, batch))
    completion, delay = arrival, zero
    for index in range(len(shop.stages)):
        stage, at = shop.stages[index], 3 * (batch * len(shop.stages) + index)
        least, placement, stage_end, stage_delay = spread(2**31 - 1), zero, zero, zero
        for number in range(stage.first, stage.end):
            machine, row = shop.machines[number], state[SETUP_ROW, number]
            setup = zero
            if stage.has_setups:
                key = np.int64(row) << 8 | batch
                entry = (key * 0x9E3779B1 >> 20) & (_CACHED_SETUPS - 1)
                if candidates.setup_keys[entry] != key:
                    candidates.setup_keys[entry] = key
                    columns = load(candidates.visits, at + _COLUMN)
                    store(candidates.setups, entry, gather(shop.setups, spread(row) + columns))
                setup = load(candidates.setups, entry)
            has_own_hours, horizon = machine.calendar != SHOP_HOURS, spread(machine.horizon)
            ready = gather(shop.own_time[machine.calendar], arrival) if has_own_hours else arrival
            free = spread(state[FREE, number])
            start = later(free + setup, ready) if stage.anticipatory else later(free, ready) + setup
            work = load(candidates.work, batch * len(shop.machines) + number)
            if not stage.pausable:  # the next opening is taken to be long enough
                closes = gather(shop.closes, earlier(start, horizon))
                start = if_less(closes, start + work, closes, start)
            own_end = earlier(start + work, horizon)
            end = gather(shop.axis_time, own_end) if has_own_hours else own_end
            score = (end + start + work - own_end) * four + setup * extra
            added = later(zero, own_end - spread(result.baseline[number])) * spread(result.delay_weight[number])
            placement = if_less(score, least, own_end * spread(MACHINES) + spread(number - stage.first), placement)
            stage_end, stage_delay = if_less(score, least, end, stage_end), if_less(score, least, added, stage_delay)
            least = earlier(score, least)
        movable = load(candidates.visits, at + _MOVABLE)
        store(result.placements, index, if_less(zero, movable, placement, spread(SKIPPED)))
        delay = delay + if_less(zero, movable, stage_delay, zero)
        stage_end = if_less(zero, movable, stage_end, load(candidates.visits, at + _FIXED_END))
        leaves = stage_end if stage.transfer == NO_TRANSFER else gather(shop.after_transfer[stage.transfer], stage_end)
        arrival = if_less(zero, stage_end, leaves, arrival)
        completion = if_less(zero, stage_end, stage_end, completion)
    store(result.totals, END, completion)
    store(result.totals, DELAY, delay)
