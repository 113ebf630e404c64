"""What the beam search knows of a shop: its times on the grid, and how heavily each stage is loaded."""

import numpy as np

from ffsgui.search.auto.task import OBJECTIVE, Task
from ffsgui.search.grid_packing import EXCLUDED, pack_grid
from ffsgui.search.kernels.time_prices import JobCosts
from ffsgui.search.packing import SOFT_COUNT


class LineModel:
    """Times are in the grid's steps. Threads share it."""

    def __init__(self, task: Task, horizon: int) -> None:
        shop = self.shop = pack_grid(task.problem, task.shop, horizon)
        stages, jobs = shop.movable.shape
        first, allowed = shop.stages["first"], shop.work < EXCLUDED
        stage_of = np.repeat(np.arange(stages), shop.stages["end"] - first)
        self.times = np.minimum.reduceat(shop.work, first) * shop.movable.astype(float)
        self.typical_time = max(1, self.times.sum() / max(1, shop.movable.sum()))
        self.mean_times = self.times.mean(axis=1)

        fastest, own = (self.times[stage_of] * allowed).sum(axis=1), (shop.work * allowed).sum(axis=1)
        speed = (fastest + 1) / (own + 1)
        begins = shop.own_time[shop.machines["calendar"], 0]
        open_steps = shop.machines["horizon"] - begins + 1
        rate = speed * open_steps / len(shop.clock)
        capacity = np.add.reduceat(rate, first)
        self.machine_share = speed / capacity[stage_of]
        self.load = np.ascontiguousarray(self.times.T / capacity)

        # Batching saves about half the setups. Work that may not pause loses the ends of the openings.
        setups = shop.setups[shop.setup_row + np.roll(shop.setup_column, jobs // 2, axis=1)].mean(axis=1) / 2
        closings = np.append(0, np.diff(shop.closes) > 0).cumsum()
        openings = (closings[shop.machines["horizon"]] - closings[begins]) / open_steps
        lost = np.add.reduceat(rate * np.minimum(1, openings * self.mean_times[stage_of] / speed), first)
        usable = capacity - 0.3 * lost * (1 - shop.stages["pausable"])
        self.stage_load = np.maximum(self.mean_times + setups, 1e-3) / usable

        visits = (shop.movable + shop.fixed_end) > 0
        last_transfer = task.shop.stages["transfer"][stages - 1 - visits[::-1].argmax(axis=0)] * visits.any(axis=0)
        self._task, self._origin = task, task.shop.now + last_transfer
        self.clock_sums = np.append(0, shop.clock.cumsum(dtype=float))

        keys = np.random.default_rng(0).integers(2**62, size=(2, jobs))
        kind_of = np.unique(shop.setup_column, axis=1, return_inverse=True)[1].ravel()
        self.job_key, self.kind_key = keys[0], keys[1][kind_of]

    def job_costs(self, best: float) -> JobCosts:
        """For a maximum, how far each job overshoots a value below the `best` so far."""
        task, step = self._task, self.shop.step
        goal = task.surrogate_objective(task.goals[OBJECTIVE], best - task.typical_time)
        due = np.maximum(0, (goal.target - self._origin) // step)  # what is overdue already is the same in any plan
        if goal.kind == SOFT_COUNT:
            return JobCosts(due, goal.weight * step * 0.02, 1.0, float(goal.weight.mean()) * step)
        return JobCosts(due, goal.weight * step, 0.0, float(goal.weight.mean()) * step or 1.0)
