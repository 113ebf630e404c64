"""An earlier plan, perhaps for an earlier version of the problem, carried over by the names in it."""

import numpy as np

from ffsgui.model.decoder import parts_first
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.search.linked_packing import NONE, LinkedShop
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

    def plans(self, fallback: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
        """Orders and slots. What had no place takes its slot from `fallback`."""
        return [(self.order, np.where(self.places[:, 0] >= 0, self.places[:, 0], fallback))]


class EarlierList:
    """For a linked shop. `places` is [1, (option, operation before), operation], the option NONE for no place."""

    def __init__(self, problem: Problem, shop: LinkedShop, earlier: Schedule) -> None:
        count, stage_index = len(shop.operations), {stage.name: index for index, stage in enumerate(problem.stages)}
        self.places, times = np.full((1, 2, count), NONE, np.int64), np.full((2, count), np.nan)
        for queue in earlier.machine_queues.values():
            before = NONE
            for operation in queue:
                old_stage = earlier.problem.stages[operation.stage]
                job, stage = (
                    problem.job_index.get(earlier.problem.jobs[operation.job].id),
                    stage_index.get(old_stage.name),
                )
                if job is None or stage is None or (number := shop.operation_at[job, stage]) == NONE:
                    continue
                times[:, number] = operation.start, operation.setup_start
                for option in range(*shop.operations[number][["first_option", "options_to"]].item()):
                    name = problem.stages[stage].machine_names[shop.options[option]["number"]]
                    if name == old_stage.machine_names[operation.machine]:
                        self.places[0, :, number], before = (option, before), number
        self._orders = [_along_the_routes(problem, shop, row) for row in times]

    def plans(self, fallback: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
        """A plan does not keep its list, so these are the likeliest ones."""
        options, zeros = self.places[0, 0], np.zeros_like(self.places[0, 0])
        return [(order, np.array([options, zeros + late, zeros, zeros])) for order in self._orders for late in (1, 0)]


def _along_the_routes(problem: Problem, shop: LinkedShop, times: np.ndarray) -> np.ndarray:
    """The operations by time, each after those that it waits for. New jobs come last, whole and by due date."""
    jobs = parts_first(problem, rule_sequence(problem, "edd"))
    numbers = [number for job in jobs for number in range(*shop.first_operation[job : job + 2])]
    ranks, links = np.nan_to_num(times, nan=np.inf).tolist(), shop.links.tolist()
    waits = shop.operations[["waits_from", "waits_to"]].tolist()
    for number in numbers:
        ranks[number] = max([ranks[number], *(ranks[other] for other in links[slice(*waits[number])])])
    return np.array(sorted(numbers, key=ranks.__getitem__), np.int64)


def _gaps_by_machine_name(problem: Problem, shop: Shop, stage: int) -> dict[str, list[tuple[int, int, int]]]:
    gaps: dict[str, list[tuple[int, int, int]]] = {}
    for number, slot in enumerate(shop.slots[shop.stages[stage]["first_slot"] :][: shop.stages[stage]["usable"]]):
        gap = number, int(slot["machine"]), int(slot["fixed_start"]) * shop.unit
        gaps.setdefault(problem.stages[stage].machine_names[gap[1]], []).append(gap)
    return gaps
