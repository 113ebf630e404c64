"""An earlier plan, perhaps for an earlier version of the problem, carried over by the names in it."""

import numpy as np

from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.search.packing import NO_JOB, Shop
from ffsgui.search.rules import rule_sequence


class EarlierPlan:
    """`order` is [stage, job]. `places` is [stage, (slot, job before), job], the slot -1 for what has no place."""

    def __init__(self, problem: Problem, shop: Shop, earlier: Schedule) -> None:
        stages, jobs = shop.movable.shape
        stage_index = {stage.name: index for index, stage in enumerate(problem.stages)}
        gaps = [_gaps_by_machine_name(problem, shop, stage) for stage in range(stages)]
        starts = np.full((stages, jobs), np.nan)
        self.places = np.full((stages, 2, jobs), -1, np.int64)
        last: dict[tuple[int, int], int] = {}
        for operation in earlier.operations:
            old_stage = earlier.problem.stages[operation.stage]
            job, stage = problem.job_index.get(earlier.problem.jobs[operation.job].id), stage_index.get(old_stage.name)
            if job is None or stage is None:
                continue
            starts[stage, job] = operation.start
            for slot, machine, until in gaps[stage].get(old_stage.machine_names[operation.machine], ()):
                if operation.start < until and shop.movable[stage, job] and problem.times_on(job, stage)[machine]:
                    self.places[stage, :, job] = slot, last.get((stage, slot), NO_JOB)
                    last[stage, slot] = job
                    break
        # A new job goes as far back in the order as its due date ranks.
        rank = np.argsort(rule_sequence(problem, "edd")) / jobs
        for row in starts:
            known = np.sort(row[~np.isnan(row)])
            row[:] = np.where(np.isnan(row), known[(rank * len(known)).astype(int)] if len(known) else rank, row)
        self.order = np.argsort(starts, axis=1, kind="stable").astype(np.uint16)

    def slots(self, fallback: np.ndarray) -> np.ndarray:
        return np.where(self.places[:, 0] >= 0, self.places[:, 0], fallback)


def _gaps_by_machine_name(problem: Problem, shop: Shop, stage: int) -> dict[str, list[tuple[int, int, int]]]:
    gaps: dict[str, list[tuple[int, int, int]]] = {}
    for number, slot in enumerate(shop.slots[shop.stages[stage]["first_slot"] :][: shop.stages[stage]["usable"]]):
        gap = number, int(slot["machine"]), int(slot["fixed_start"]) * shop.unit
        gaps.setdefault(problem.stages[stage].machine_names[gap[1]], []).append(gap)
    return gaps
