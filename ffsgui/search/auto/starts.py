"""Where the search begins: constructed sequences, the decoders to try them with, and an earlier plan."""

from collections.abc import Iterator

import numpy as np

from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.search.packing import Decoder, Shop
from ffsgui.search.rules import ApparentTardinessCost, fixed_first, rule_sequence

PAPER_DECODER = Decoder(False, 0, 0)


def decoders(shop: Shop) -> list[Decoder]:
    """No one way of choosing machines suits every shop."""
    found = [PAPER_DECODER, Decoder(False, 3, 1)]
    if len(shop.stages) > 1:
        found.append(Decoder(True, 0, 0))
    if shop.setups.any():
        found.append(Decoder(len(shop.stages) > 1, 8, 0))
    return found


def constructed_sequences(problem: Problem) -> Iterator[tuple[int, ...]]:
    """ATCS, from looking far ahead to barely, and from grouping families hard to not at all."""
    atcs = ApparentTardinessCost(problem)
    for due_look_ahead, setup_look_ahead in ((2, 0.5), (4, 0.2), (1, 0.2), (8, 0.4), (0.5, 1), (2, 0.1)):
        yield fixed_first(problem, atcs.sequence(due_look_ahead, setup_look_ahead))
    yield fixed_first(problem, rule_sequence(problem, "wspt"))


def carried_over(
    problem: Problem, shop: Shop, earlier: Schedule, fallback: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The earlier plan's orders and slots, matched by name. What it lacks is slotted as in `fallback`, and ordered by
    its due date's rank."""
    stages, jobs = shop.movable.shape
    stage_index = {stage.name: index for index, stage in enumerate(problem.stages)}
    starts, slot = np.full((stages, jobs), np.nan), fallback.copy()
    gaps = [_gaps_by_machine_name(problem, shop, stage) for stage in range(stages)]
    for operation in earlier.operations:
        old_stage = earlier.problem.stages[operation.stage]
        job, stage = problem.job_index.get(earlier.problem.jobs[operation.job].id), stage_index.get(old_stage.name)
        if job is None or stage is None:
            continue
        starts[stage, job] = operation.start
        for number, machine, until in gaps[stage].get(old_stage.machine_names[operation.machine], ()):
            if operation.start < until and problem.times_on(job, stage)[machine]:
                slot[stage, job] = number
                break
    rank = np.argsort(rule_sequence(problem, "edd")) / jobs
    for row in starts:
        known = np.sort(row[~np.isnan(row)])
        row[:] = np.where(np.isnan(row), known[(rank * len(known)).astype(int)] if len(known) else rank, row)
    return np.argsort(starts, axis=1, kind="stable").astype(np.uint16), slot


def _gaps_by_machine_name(problem: Problem, shop: Shop, stage: int) -> dict[str, list[tuple[int, int, int]]]:
    gaps: dict[str, list[tuple[int, int, int]]] = {}
    for number, slot in enumerate(shop.slots[shop.stages[stage]["first_slot"] :][: shop.stages[stage]["usable"]]):
        gap = number, int(slot["machine"]), int(slot["fixed_start"]) * shop.unit
        gaps.setdefault(problem.stages[stage].machine_names[gap[1]], []).append(gap)
    return gaps
