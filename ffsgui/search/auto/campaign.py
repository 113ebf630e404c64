"""The course of a search: cycles of annealing on all threads, which meet now and then to share what they found.

Threads exchange nothing between meetings, so that under a work budget their speed cannot change the result.
"""

import math
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from typing import Any

import numpy as np

from ffsgui.search.auto import starts
from ffsgui.search.auto.task import Plan, Task
from ffsgui.search.auto.worker import WORK_PER_SECOND, Leg, Worker
from ffsgui.search.packing import Decoder
from ffsgui.search.rules import fixed_first, rule_sequence

_FIRST_CYCLE_SHARE = 0.05


class Campaign:
    def __init__(self, task: Task, threads: int, effort: float) -> None:
        self.halt = threading.Event()
        self.workers = [Worker(task, number, self.halt) for number in range(threads)]
        self._task, self._tuning, self._effort = task, task.tuning, effort
        self._carried_over: Plan | None = None
        self._began = time.perf_counter()
        self._random = np.random.Generator(np.random.PCG64(task.settings.seed))
        # The best sequence that each decoder has had, and its cost.
        self._sequences: dict[Decoder, tuple[float, np.ndarray]] = {}

    @property
    def best(self) -> Plan:
        return min((worker.best for worker in self.workers if worker.best), key=lambda plan: plan.score)

    @property
    def spent(self) -> float:
        if self._task.settings.work_budget is None:
            return time.perf_counter() - self._began
        return sum(worker.work for worker in self.workers) / len(self.workers) / WORK_PER_SECOND

    def begin(self, sequence: tuple[int, ...] | None) -> None:
        """Get a first plan: that of `sequence` or EDD, or the earlier one if it is better."""
        problem, worker = self._task.problem, self.workers[0]
        sequence = sequence or rule_sequence(problem, "edd")
        self._try_sequences([sequence, fixed_first(problem, sequence)], [starts.PAPER_DECODER])
        if earlier := self._task.earlier:
            self._carried_over = worker.score_plan(earlier.order, earlier.slots(self.best.slot))

    def run(self, until_feasible: bool) -> None:
        continuing = until_feasible or (self._task.earlier is not None and not self._task.steady)
        if self._tuning.constructions and not until_feasible and not self._task.steady:
            self._try_sequences(self._while_early(starts.constructed_sequences(self._task.problem)))
        with ThreadPoolExecutor(len(self.workers), "ffsgui-search") as self._pool:
            for number, effort in enumerate(self._cycles()):
                self._cycle(effort, afresh=number % 3 != 2 and (number > 0 or not continuing))
                score = self.best.score
                if self.halt.is_set() or self._task.is_optimal(score) or (until_feasible and not score.broken):
                    break

    def _while_early(self, sequences: Iterator[tuple[int, ...]]) -> Iterator[tuple[int, ...]]:
        while not self.halt.is_set() and self.spent < 0.25 * self._effort and (sequence := next(sequences, None)):
            yield sequence

    def _try_sequences(self, sequences: Iterable[tuple[int, ...]], decoders: list[Decoder] | None = None) -> None:
        worker = self.workers[0]
        for sequence in sequences:
            for decoder in decoders or starts.decoders(self._task.shop):
                worker.score_sequence(np.array(sequence, np.uint16), decoder)
                self._remember_sequence(worker)

    def _remember_sequence(self, worker: Worker) -> None:
        annealer = worker.sequences
        if annealer.score < self._sequences.get(annealer.decoder, (math.inf,))[0]:
            self._sequences[annealer.decoder] = annealer.score, annealer.best

    def _cycles(self) -> Iterator[float]:
        """A short cycle first, for whoever stops early; then as many as fit, or ever longer ones until stopped."""
        longest = self._tuning.cycle_seconds * (max(10, self._task.operations) / 100) ** self._tuning.cycle_growth
        if self._effort == math.inf:
            yield from (min(2 * longest, 2.0 ** min(number, 30) / 2) for number in count())
        yield min(longest, _FIRST_CYCLE_SHARE * self._effort)
        while (left := self._effort - self.spent) > 0.002 * self._effort:
            yield left / math.ceil(left / longest)

    def _cycle(self, effort: float, afresh: bool) -> None:
        tuning, ends_at = self._tuning, self.spent + effort
        varied = 2 ** self._random.uniform(-0.7, 0.7) if effort < 0.3 * self._effort else 1
        if not self._task.meets_objective_bound(self.best.score):
            plans, heat = [self.best] * len(self.workers), tuning.queue_heat if afresh else tuning.refining_heat
            if self._task.steady and self._carried_over and afresh:
                plans, heat = [self._carried_over] * len(self.workers), tuning.queue_heat
            elif afresh and self._task.has_choice_of_slot and self._sequences and len(self._task.problem.jobs) > 1:
                plans, heat = self._anneal_sequences(effort, varied), tuning.refining_heat
            for worker, plan in zip(self.workers, plans, strict=True):
                worker.queues.begin(plan.order, plan.slot)
            self._anneal("queues", ends_at - self.spent - effort * self._tie_share, heat * varied)
        if self._tie_share and not self.best.score.broken:
            for worker in self.workers:
                worker.ties.begin(*self.best[1:])
            self._anneal("ties", ends_at - self.spent, tuning.refining_heat * varied)

    @property
    def _tie_share(self) -> float:
        return self._tuning.tie_share * self._task.has_tie_break * (1 + 6 * self._task.steady)

    def _anneal_sequences(self, effort: float, varied: float) -> list[Plan]:
        """Give each decoder a short annealing, and the one that does best a long one."""
        tuning, decoders = self._tuning, list(self._sequences)
        heat, rounds = tuning.sequence_heat * varied, math.ceil(len(decoders) / len(self.workers))
        leg = Leg(effort * tuning.trial_share / rounds, heat / 2, heat / tuning.cooling)
        for trial in range(rounds * bool(tuning.trial_share)):
            for number, worker in enumerate(self.workers):
                decoder = decoders[(trial * len(self.workers) + number) % len(decoders)]
                worker.sequences.begin(self._sequences[decoder][1], decoder)
            self._on_all(lambda worker: worker.anneal(worker.sequences, leg))
            for worker in self.workers:
                self._remember_sequence(worker)
        decoder = min(decoders, key=lambda decoder: self._sequences[decoder][0])
        for worker in self.workers:
            worker.sequences.begin(self._sequences[decoder][1], decoder)
        self._anneal("sequences", effort * tuning.sequence_share, heat)
        return [worker.score_plan(*worker.sequences.decoded()) for worker in self.workers]

    def _anneal(self, name: str, effort: float, heat: float) -> None:
        """Cool every thread's annealer of this name. At each meeting the worse half go on from the best one's state."""
        legs = self._tuning.meetings + 1
        heats = np.geomspace(heat, heat / self._tuning.cooling, legs + 1).tolist()
        for number in range(legs):
            leg = Leg(effort / legs, heats[number], heats[number + 1])
            self._on_all(lambda worker, leg=leg: worker.anneal(getattr(worker, name), leg))
            ranked = sorted((getattr(worker, name) for worker in self.workers), key=lambda annealer: annealer.score)
            for annealer in ranked[(len(ranked) + 1) // 2 :] if number >= legs // 2 - 1 else ():
                annealer.follow(ranked[0])

    def _on_all(self, work: Callable[..., Any]) -> None:
        list(self._pool.map(work, self.workers))
