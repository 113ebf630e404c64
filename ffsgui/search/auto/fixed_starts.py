"""Starting plans for shops in which no one job sequence reaches all the fixed operations in time."""

from collections.abc import Iterator

import numpy as np

from ffsgui.search.auto.task import OBJECTIVE, Task
from ffsgui.search.kernels.decoding import Decoding, decode_rows, new_decoding
from ffsgui.search.packing import NO_JOB, PAPER_DECODER, Shop, shortest_times

_ROUNDS = 12


def plans_by_deadline(task: Task, random: np.random.Generator) -> Iterator[Decoding]:
    """Each stage takes first the jobs that must leave soonest to reach a fixed operation.

    A job that still comes late moves forward in the next plan. A plan is valid until the next is asked for.
    """
    problem, shop, plan = task.problem, task.shop, new_decoding(task.shop)
    stages, jobs = shop.movable.shape
    fixed_start = np.full((stages, jobs), np.inf)
    for fixed in problem.fixed:
        fixed_start[fixed.stage, fixed.job] = fixed.start // shop.unit
    latest_start = np.full((stages + 1, jobs), np.inf)
    times = shortest_times(problem) // shop.unit
    for stage in reversed(range(stages)):
        work = times[:, stage]
        in_time = latest_start[stage + 1] - work - shop.stages["transfer"][stage] * (work > 0)
        latest_start[stage] = np.where(shop.movable[stage] | (work == 0), in_time, fixed_start[stage])

    for _ in range(_ROUNDS):
        for stage in range(stages):
            _decode_stage(task, stage, np.lexsort((plan.arrive[stage], latest_start[stage])), plan)
        yield plan
        late = np.zeros(jobs, bool)
        for stage in reversed(range(stages)):
            # Only just in time may be too late, where the setup waits for the job.
            margin = 0 if shop.stages["anticipatory"][stage] else task.typical_time / 2
            late = np.where(np.isfinite(fixed_start[stage]), plan.arrive[stage] + margin > fixed_start[stage], late)
            latest_start[stage] -= late * task.typical_time * random.uniform(0, 2, jobs)


def bridges(shop: Shop, arrive: np.ndarray) -> Iterator[tuple[int, int, int]]:
    """(stage, job, slot) where a fixed operation has no time for its setup, unless this job runs just before it."""
    for stage, rules in enumerate(shop.stages):
        rows, columns = shop.setup_row[stage], shop.setup_column[stage].astype(np.int64)
        for number, slot in enumerate(shop.slots[rules["first_slot"] :][: rules["usable"]]):
            fixed, start = slot["fixed_job"], slot["fixed_start"]
            allowed = start - max(slot["free"], 0 if rules["anticipatory"] else arrive[stage, fixed])
            if fixed == NO_JOB or shop.setups[slot["setup_row"] + columns[fixed]] <= allowed:
                continue
            first = rules["work_at"] + slot["machine"] * rules["machine_step"]
            work, after = shop.work[first :: rules["job_step"]][: len(rows)], shop.setups[rows + columns[fixed]]
            ends = slot["free"] + shop.setups[slot["setup_row"] + columns] + work
            fits = shop.movable[stage] & (work > 0) & (after <= allowed) & (ends + after <= start)
            yield from ((stage, job, number) for job in np.flatnonzero(fits).tolist())


def _decode_stage(task: Task, stage: int, order: np.ndarray, plan: Decoding) -> None:
    """The decoder, on a shop of this one stage."""
    only = slice(stage, stage + 1)
    by_stage = "stages", "movable", "setup_row", "setup_column"
    shop = task.shop._replace(**{name: getattr(task.shop, name)[only] for name in by_stage})
    part = Decoding(plan.order[only], plan.slot[only], plan.arrive[stage : stage + 2], plan.states)
    decode_rows(shop, task.goals[OBJECTIVE], PAPER_DECODER, order.astype(np.uint16)[None], part, np.zeros(1))
