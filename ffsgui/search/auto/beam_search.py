"""One beam search after another on one thread, each with its own settings of the guide."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ffsgui.search.auto.line_model import LineModel
from ffsgui.search.kernels.appending import FREE, SETUP_ROW, new_appending, new_candidates
from ffsgui.search.kernels.beam import BATCHES, FIRST_MACHINE, JOB, NODE, PARENT, PROGRESS, Beam, Guide, extend_beam
from ffsgui.search.kernels.shortlist import new_shortlist
from ffsgui.search.kernels.time_prices import JobCosts, Relaxation, new_prices, price_time
from ffsgui.search.kernels.vectors import LANES

_WORK_OF_A_SLICE = 3_000_000
_WORK_OF_A_CALL = 30_000
_FOCUS = 4  # a stage's weight is its load to this power
_MOST_HISTORY = 2**24  # entries


class GuideSettings(NamedTuple):
    """Times are in mean processing times, and costs in that time at the mean weight."""

    pace: float = 1.02  # how much longer work takes than the busiest stage's load suggests
    softness: float = 1.2
    flow_weight: float = 0.012
    tail: float = 1.85  # a job's way through the shop, in its processing times
    lead: float = 1.55  # the same, for how one job differs from another
    offset: float = 1.1  # on the line's time, as a factor on the whole way
    handover: float = 1
    setup_share: float = 4
    smoothing: float = 2.5
    slack_scale: float = 2


class BeamSearch:
    """The prices of time carry over from one search to the next, so that a few rounds bring them up to date."""

    def __init__(self, model: LineModel) -> None:
        self._model, self._is_first = model, True
        stages, jobs = model.shop.movable.shape
        self._batch_work = 100 + 9 * len(model.shop.machines) + jobs // 10
        fits_memory = _MOST_HISTORY // (jobs * (FIRST_MACHINE + stages))
        self.widest = max(1, min(2**13, fits_memory, _WORK_OF_A_SLICE // self._batch_work))
        self._prices = new_prices(min(max(jobs, 96), 256), jobs)
        self._candidates, self._appending = new_candidates(model.shop, BATCHES), new_appending(model.shop)
        self.plan = np.arange(jobs), np.zeros((stages, jobs), np.uint16)  # the sequence, and each operation's slot
        self.cost = math.inf  # on the grid

    def run(
        self, costs: JobCosts, settings: GuideSettings, factors: np.ndarray, width: int
    ) -> Iterator[tuple[int, int]]:
        """Leaves its result in `plan`. Yields after each slice the work done, and the whole plans that it is worth."""
        shop, (stages, jobs) = self._model.shop, self._model.shop.movable.shape
        line, guide = self._guide(settings, factors, costs.mean_weight)
        yield from self._update_prices(costs, line, 10 + min(60, width))

        beam, batch_work = self._new_beam(width), self._batch_work
        spaces = beam, self._candidates, self._appending, new_shortlist(width, stages)
        while beam.progress["level"][0] < jobs:
            tried = extend_beam(shop, costs, line, self._prices, guide, *spaces, 1 + _WORK_OF_A_SLICE // batch_work)
            yield _WORK_OF_A_CALL + tried * batch_work, tried * LANES // jobs
        self.plan = self._leading_plan(beam)
        self.cost = float(beam.nodes["cost"][jobs & 1, beam.progress["leader"][0]])

    def _guide(self, settings: GuideSettings, factors: np.ndarray, mean_weight: float) -> tuple[Relaxation, Guide]:
        model, shop = self._model, self._model.shop
        weights = (model.stage_load / model.stage_load.max()) ** _FOCUS * factors + 1e-9
        weights /= weights.sum()
        way, tail = weights.cumsum() @ model.times, settings.tail * model.mean_times[::-1].cumsum()[::-1]
        load, mean_load = model.load @ weights, float(settings.pace * model.stage_load.max())
        earliest = shop.release + tail[0]
        span = max(1.25 * mean_load * len(load) + 2 * tail[0], earliest.max() + tail[0])
        line = Relaxation(
            np.maximum(load - load.mean() + mean_load, 0.05 * mean_load).astype(np.float32),
            settings.lead * (way - way.mean()),
            earliest,
            float(0.7 * weights @ tail + 0.3 * tail[0]),
            float(span / (len(self._prices.price) - 2)),
            int(settings.smoothing * model.typical_time),
            float(settings.softness * model.typical_time * mean_weight),
            float(settings.flow_weight * mean_weight),
        )
        guide = Guide(
            weights,
            tail,
            (settings.handover * model.mean_times).astype(np.int64),
            model.machine_share,
            model.load,
            float(settings.slack_scale * model.typical_time),
            float((settings.offset - 1) * tail[0]),
            mean_load,
            model.job_key,
            model.kind_key,
            min(32, round(settings.setup_share)),
        )
        return line, guide

    def _update_prices(self, costs: JobCosts, line: Relaxation, rounds: int) -> Iterator[tuple[int, int]]:
        """The first prices start from nothing, with choices so soft that they get far in a round."""
        size, plan = self._prices.now.size, [(1.0, rounds)]
        if self._is_first:
            plan[:0] = [(factor, 25) for factor in np.geomspace(max(30, len(line.load) / 3), 1.2, 12).tolist()]
            self._is_first = False
        for factor, count in plan:
            softer, parts = line._replace(softness=line.softness * factor), math.ceil(count * size / 3e7)
            for _ in range(parts):
                price_time(self._model.clock_sums, costs, softer, self._prices, count // parts)
                yield _WORK_OF_A_CALL + size * (10 + count // parts) // 10, 0

    def _new_beam(self, width: int) -> Beam:
        shop, (stages, jobs) = self._model.shop, self._model.shop.movable.shape
        states = np.empty((2, width, 2, len(shop.machines)), np.int32)
        states[0, 0, FREE], states[0, 0, SETUP_ROW] = shop.machines["free"], shop.machines["setup_row"]
        return Beam(
            np.zeros((2, width), NODE),
            states,
            np.zeros((2, width, stages)),
            np.ones((2, width, jobs), np.uint8),
            np.empty((jobs, width, FIRST_MACHINE + stages), np.uint16),
            np.array([(0, 1, 0, jobs, -1)], PROGRESS),
            np.argsort(self._prices.now[0] - self._prices.to_go[1], kind="stable").astype(np.uint16),
            np.ones(jobs, np.uint8),
            np.zeros(stages),
            np.zeros(stages),
            np.zeros((BATCHES, LANES)),
        )

    def _leading_plan(self, beam: Beam) -> tuple[np.ndarray, np.ndarray]:
        shop, jobs = self._model.shop, len(beam.history)
        path = [int(beam.progress["leader"][0])]
        for level in range(jobs - 1, 0, -1):
            path.append(beam.history.item(level, path[-1], PARENT))
        rows = beam.history[np.arange(jobs), path[::-1]]
        sequence, slot = rows[:, JOB].copy(), np.zeros(shop.movable.shape, np.uint16)
        slot[:, sequence] = shop.machines["slot"][rows[:, FIRST_MACHINE:] + shop.stages["first"]].T
        return sequence, slot
