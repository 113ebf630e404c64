"""The makespan of one stage, or of a line without waiting, is the longest of the machines' tours through their jobs."""

import numpy as np

from ffsgui.model.rules import Rule
from ffsgui.model.shop import FORBIDDEN
from ffsgui.search.auto.task import OBJECTIVE, Task
from ffsgui.search.kernels.tours import BEST, COUNT, CURRENT, LENGTH, STOPS, Tours, anneal_tours
from ffsgui.search.linked_packing import LinkedShop, new_decisions, whole_jobs

KNOWN_RULES = frozenset({Rule.UNLIKE_MACHINES, Rule.MACHINE_SETUPS, Rule.FORBIDDEN_CHANGES, Rule.MAX_WAIT})
_MOST_DELAYS = 20_000_000  # pairs of jobs times stages
_TEMPERATURE = 3


def pack_tours(task: Task) -> Tours | None:
    """`None` unless the shop is of such a kind, with all its jobs ready."""
    problem, shop = task.problem, task.linked
    jobs, stages = len(problem.jobs), problem.stages
    if not (shop and task.settings.objective == "makespan" and problem.rules <= KNOWN_RULES):
        return None
    if max(problem.ready) > problem.now or len(shop.operations) != jobs * len(stages):
        return None
    if len(stages) == 1:
        return _parallel_machines(shop)
    is_line = problem.machine_count == len(stages) and all(it.max_wait == it.transfer for it in stages[:-1])
    return _line(shop, jobs) if is_line and jobs**2 * len(stages) <= _MOST_DELAYS else None


class TourAnnealer:
    level = OBJECTIVE

    def __init__(self, task: Task, tours: Tours, rng_state: np.ndarray) -> None:
        assert task.linked
        self._shop, self._tours, self._rng_state = task.linked, tours, rng_state
        machines, self._depot = len(tours.work), len(tours.last_arc) - 1
        self._plans = np.zeros((2, machines, STOPS + self._depot + 2), np.int64)
        self._scale = _typical_difference(tours)

    def begin(self, order: np.ndarray, options: np.ndarray) -> None:
        firsts = order[self._shop.operations["stage"][order] == 0]
        jobs, machines = self._shop.operations["job"][firsts], self._shop.options["number"][options[firsts]]
        self._plans[:] = self._depot
        for machine in range(self._plans.shape[1]):
            queue = jobs[machines == machine]
            self._plans[:, machine, COUNT], self._plans[:, machine, STOPS + 1 :][:, : len(queue)] = len(queue), queue
        self.anneal(1, 0)

    def follow(self, leader: "TourAnnealer") -> None:
        self._plans[CURRENT] = leader._plans[CURRENT]

    @property
    def score(self) -> float:
        return float(self._plans[BEST, :, LENGTH].max())

    def decoded(self) -> tuple[np.ndarray, np.ndarray]:
        shop, plan = self._shop, self._plans[BEST]
        sequence = np.concatenate([tour[STOPS + 1 :][: tour[COUNT]] for tour in plan])
        machine_of = np.repeat(np.arange(len(plan)), plan[:, COUNT])[sequence.argsort()]
        chosen = shop.options["number"] == machine_of[shop.operations["job"][shop.options["operation"]]]
        return whole_jobs(shop, sequence), new_decisions(shop, np.flatnonzero(chosen))

    def anneal(self, temperature_factor: float, work: int) -> tuple[int, int]:
        temperature = _TEMPERATURE * self._scale * temperature_factor
        return anneal_tours(self._tours, self._plans, self._rng_state, temperature, work)


def _parallel_machines(shop: LinkedShop) -> Tours:
    options, jobs = shop.options, len(shop.operations)
    row, column, work = np.zeros((3, len(shop.gaps), jobs + 1), np.int64)
    row[:, jobs], work[:, :jobs] = shop.gaps["first_row"], -1
    for table, field in (row, "row"), (column, "column"), (work, "work"):
        table[options["number"], options["operation"]] = options[field]
    return Tours(_allowed_setups(shop), row, column, work, np.zeros(jobs + 1, np.int64))


def _line(shop: LinkedShop, jobs: int) -> Tours:
    """A job runs through without a break, so the least time from its start to the next job's depends on those two."""
    options, setups = shop.options.reshape(jobs, -1), _allowed_setups(shop)
    transfers = shop.operations["transfer"].reshape(jobs, -1)
    ends = (options["work"] + transfers).cumsum(axis=1) - transfers
    starts, delays = ends - options["work"], np.zeros((jobs + 1, jobs), np.int64)
    for stage, first_row in enumerate(shop.gaps["first_row"]):
        rows, free = np.append(options["row"][:, stage], first_row), np.append(ends[:, stage], 0)
        delay = free[:, None] + setups[rows[:, None] + options["column"][:, stage]] - starts[:, stage]
        np.maximum(delays, delay, out=delays)
    numbers = np.arange(jobs + 1)[None]
    return Tours(delays.ravel(), numbers * jobs, numbers, np.zeros_like(numbers), np.append(ends[:, -1], 0))


def _allowed_setups(shop: LinkedShop) -> np.ndarray:
    """A forbidden change takes longer than any plan without one, short of making sums overflow."""
    jobs = len(shop.operations)
    too_long = min(2**61 // (jobs + 1), 2 * jobs * (int(shop.options["work"].max()) + int(shop.setups.max())))
    return np.where(shop.setups == FORBIDDEN, too_long, shop.setups)


def _typical_difference(tours: Tours) -> float:
    """Between a job's better places: the spread of the arcs, which counts less the more places there are."""
    random, jobs = np.random.default_rng(0), len(tours.last_arc) - 1
    machine, before, job = random.integers([[len(tours.work)], [jobs], [jobs]], size=(3, 2000))
    arcs, work = tours.arcs[tours.row[machine, before] + tours.column[machine, job]], tours.work[machine, job]
    spreads = (np.subtract(*np.percentile(it, [60, 10])) for it in (arcs, work))
    return float(next(filter(None, spreads), max(1, work.max()) / 10) / np.sqrt(jobs))
