"""The course of a search: cycles of annealing on all threads, which share what they found at sync points.

Threads exchange nothing between those, so that under a work budget their speed cannot change the result.
"""

import math
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count, pairwise, repeat
from typing import Any

import numpy as np

from ffsgui.search.auto.annealers import SequenceAnnealer
from ffsgui.search.auto.beam_rounds import BeamRounds, line_model
from ffsgui.search.auto.construction import usual_decoders
from ffsgui.search.auto.fixed_starts import bridges, plans_by_deadline
from ffsgui.search.auto.linked.strategies import linked_strategy
from ffsgui.search.auto.strategies import SingleMachineStrategy, staged_strategy
from ffsgui.search.auto.task import FLOW_TIME, OBJECTIVE, TIE_BREAK, Plan, Task
from ffsgui.search.auto.worker import WORK_PER_SECOND, Annealer, CoolingSegment, Worker
from ffsgui.search.packing import PAPER_DECODER, SUM, Decoder
from ffsgui.search.rules import rule_sequence

_FIRST_CYCLE_SHARE = 0.05
_STEADY_TIE_SHARE = 0.3
_LONGEST_BEAM_SHARE = 0.85
# Seconds
_LONGEST_FIRST_BEAMS = 1
_LONGEST_CONSTRUCTION = 15
_SHORT_CYCLE = 0.05
_SHORTEST_SEGMENT = 0.01
_FLOW_TIME_AFTER_OPTIMUM = 0.05


class _Halted(Exception):
    pass


class ParallelAnnealing:
    def __init__(self, task: Task, effort: float) -> None:
        self.halt = threading.Event()
        self.workers = [Worker(task, number, self.halt) for number in range(task.threads)]
        self._task, self._tuning, self._effort = task, task.tuning, effort
        self._carried_over: Plan | None = None
        self._began = time.perf_counter()
        self._random = np.random.Generator(np.random.PCG64(task.settings.seed))
        # The best sequence that each decoder has had, and its cost.
        self._sequences: dict[Decoder, tuple[float, np.ndarray]] = {}
        self._beams: BeamRounds | None = None  # while they are the better way
        threads = self.workers, self._cool
        self._strategy = linked_strategy(task, *threads, lambda: self.spent) or staged_strategy(task, *threads)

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
        self._try_sequence(np.array(sequence), PAPER_DECODER)
        if earlier := self._task.earlier:
            plans = [worker.score_plan(*plan) for plan in earlier.plans(self.best.slot)]
            self._carried_over = min(plans, key=lambda plan: plan.score)

    def run(self, until_feasible: bool) -> None:
        task = self._task
        if not task.operations:  # everything is fixed
            return
        with ThreadPoolExecutor(len(self.workers), "ffsgui-search") as self._pool, suppress(_Halted):
            if not until_feasible and not task.steady:
                self._construct()
            if self.best.score.broken and task.problem.fixed and not task.linked:
                self._reach_fixed_operations()
            continuing = until_feasible or (self.best is self._carried_over and not task.steady)
            for number, effort in enumerate(self._cycles()):
                if number and self._beams and not self._strategy:
                    self._beam_cycle(self._beams, effort)
                else:
                    self._cycle(effort, afresh=(number % 3 == 2) == continuing)
                if task.is_settled(self.best.score, TIE_BREAK) or (until_feasible and not self.best.score.broken):
                    break

    def _construct(self) -> None:
        """ATCS gets its whole share only where beam searches do not beat its first tries."""
        task, tuning = self._task, self._tuning
        anneals_in_lanes = task.fits_lanes and task.has_choice_of_slot and task.goals[OBJECTIVE].kind == SUM
        if anneals_in_lanes and len(task.problem.jobs) <= tuning.quick_annealing_jobs:
            self._tuning = tuning.hotter()
        elif (
            tuning.beam_share and not task.linked and (model := line_model(task, self.workers[0].sequences.last_end()))
        ):
            self._adapt_atcs(tuning.construction_share / 30)
            self._beams = BeamRounds(task, self.workers, self._on_all_threads, model, self.best)
            effort = min(_LONGEST_FIRST_BEAMS, tuning.first_beam_share * self._effort)
            while not self._beams.run(effort, 2 * effort) and self._awaits_first_beam():
                pass
            if self._beams.cost <= min((cost for cost, _ in self._sequences.values()), default=math.inf):
                return
            self._beams = None
        self._adapt_atcs(tuning.construction_share / ((3 if task.linked else 6) if self._strategy else 1))

    def _awaits_first_beam(self) -> bool:
        return self.spent < self._tuning.beam_share * self._effort and not self._task.is_settled(
            self.best.score, OBJECTIVE
        )

    def _beam_cycle(self, beams: BeamRounds, effort: float) -> None:
        ends_at = self.spent + effort
        plan = beams.run(self._tuning.beam_share * effort, _LONGEST_BEAM_SHARE * effort)
        self._cycle(max(ends_at - self.spent, 0.05 * effort), afresh=False, start=plan)
        if beams.have_stalled and beams.best:
            for decoder in usual_decoders(self._task.shop):
                self._try_sequence(beams.best.order[0], decoder)
            self._beams = None

    def _adapt_atcs(self, share: float) -> None:
        """The best construction becomes the starting sequence of its own decoder and of the usual ones."""
        task, tuning = self._task, self._tuning
        worth_it = min(_LONGEST_CONSTRUCTION, tuning.construction_seconds * (len(task.problem.jobs) / 100) ** 2)
        constructors = [worker.constructor for worker in self.workers]
        share /= 3 if self.best is self._carried_over else 1
        self._cool(constructors, min(worth_it, share * self._effort), 1)
        best = min(constructors, key=lambda constructor: constructor.score).best
        for decoder in dict.fromkeys([*usual_decoders(task.shop), best.decoder]):
            self._try_sequence(best.sequence, decoder)

    def _try_sequence(self, sequence: np.ndarray, decoder: Decoder) -> None:
        worker = self.workers[0]
        worker.sequences.begin_in_time(sequence, decoder)
        worker.score_plan(*worker.sequences.decoded())
        self._remember_sequence(worker.sequences)

    def _reach_fixed_operations(self) -> None:
        for plan in plans_by_deadline(self._task, self._random):
            if not self.workers[0].score_plan(plan.order, plan.slot).score.broken or self.halt.is_set():
                return
        for stage, job, number in bridges(self._task.shop, plan.arrive):
            slot = self.best.slot.copy()
            slot[stage, job] = number
            if not self.workers[0].score_plan(self.best.order, slot).score.broken or self.halt.is_set():
                return

    def _remember_sequence(self, annealer: SequenceAnnealer) -> None:
        if annealer.score < self._sequences.get(annealer.decoder, (math.inf,))[0]:
            self._sequences[annealer.decoder] = annealer.score, annealer.best

    def _cycles(self) -> Iterator[float]:
        """A short cycle first, for whoever stops early; then as many as fit, or ever longer ones until stopped."""
        size = max(40, self._task.operations) / 100
        longest = self._tuning.cycle_seconds * size**self._tuning.cycle_growth
        if not self._task.has_choice_of_slot:  # with only orders to settle, more cycles do better than longer ones
            longest = min(longest, self._tuning.cycle_seconds * size)
        if isinstance(self._strategy, SingleMachineStrategy):  # it restarts by itself
            longest = max(longest, 5 * self._tuning.cycle_seconds)
        if self._effort == math.inf:
            yield from (min(2 * longest, 2.0 ** min(number, 30) / 2) for number in count())
        yield min(longest, _FIRST_CYCLE_SHARE * self._effort)
        while (left := self._effort - self.spent) > 0.002 * self._effort:
            yield left / math.ceil(left / longest)

    def _cycle(self, effort: float, afresh: bool, start: Plan | None = None) -> None:
        """Improve the objective, `afresh` or from `start` or the best plan; then the tie-break, then the flow time."""
        task, tuning, ends_at = self._task, self._tuning, self.spent + effort
        # Where there is time for many cycles, each tries another temperature.
        varied = 2 ** self._random.uniform(-0.7, 0.7) if effort < 0.3 * self._effort else 1
        tie_effort = effort * (_STEADY_TIE_SHARE if task.steady else tuning.tie_share * task.has_tie_break)
        flow_time_effort = effort * tuning.flow_time_share
        if not task.is_settled(self.best.score, OBJECTIVE):
            if start:
                plans, temperature_factor = [start] * len(self.workers), tuning.refining_temperature
            else:
                plans, temperature_factor = self._starting_plans(effort, afresh, varied)
            self._anneal_queues(
                OBJECTIVE, plans, ends_at - self.spent - tie_effort - flow_time_effort, temperature_factor * varied
            )
        for level, left_for_later, least in (
            (TIE_BREAK, flow_time_effort, tie_effort),
            (FLOW_TIME, 0, flow_time_effort),
        ):
            if least and not self.best.score.broken:
                early = task.is_settled(self.best.score, TIE_BREAK)
                allowed = (
                    min(least, _FLOW_TIME_AFTER_OPTIMUM)
                    if early
                    else max(least / 2, ends_at - self.spent - left_for_later)
                )
                self._anneal_queues(
                    level, [self.best] * len(self.workers), allowed, tuning.refining_temperature * varied
                )

    def _starting_plans(self, effort: float, afresh: bool, varied: float) -> tuple[list[Plan], float]:
        """A plan for each thread, and the temperature at which to anneal its queues."""
        task, tuning, threads = self._task, self._tuning, len(self.workers)
        if self._strategy and (plan := self._strategy.improve(self.best, effort, varied)):
            return [plan] * threads, tuning.polishing_temperature
        if not afresh:
            return [self.best] * threads, tuning.refining_temperature
        if task.steady and self._carried_over:
            return [self._carried_over] * threads, tuning.queue_temperature
        if (
            (task.has_choice_of_slot or task.linked)
            and self._sequences
            and len(task.problem.jobs) > 1
            and tuning.sequence_share
        ):
            return self._anneal_sequences(effort, tuning.sequence_temperature * varied), tuning.refining_temperature
        return [self.best] * threads, tuning.queue_temperature

    def _anneal_sequences(self, effort: float, temperature_factor: float) -> list[Plan]:
        annealers = [worker.sequences for worker in self.workers]
        decoder = min(self._sequences, key=lambda decoder: self._sequences[decoder][0])
        for annealer in annealers:
            annealer.begin(self._sequences[decoder][1], decoder)
        self._cool(annealers, effort * self._tuning.sequence_share, temperature_factor)
        # Annealing gains more from a longer run than beams do, so it takes over if a short one comes close.
        margin = self._tuning.margin_to_beams * min(1, math.sqrt(_SHORT_CYCLE / max(effort, 1e-9)))
        if self._beams and min(it.score for it in annealers) <= (1 + margin) * self._beams.cost:
            self._beams = None
            if self._task.goals[OBJECTIVE].kind == SUM:
                self._tuning = self._tuning.hotter()
        return [worker.score_plan(*worker.sequences.decoded()) for worker in self.workers]

    def _anneal_queues(self, level: int, plans: list[Plan], effort: float, temperature_factor: float) -> None:
        annealers = [worker.queues[level] for worker in self.workers]
        for annealer, plan in zip(annealers, plans, strict=True):
            annealer.begin(plan.order, plan.slot)
        self._cool(annealers, effort, temperature_factor)

    def _cool(self, annealers: Sequence[Any], effort: float, temperature_factor: float) -> None:
        """At each sync point, the worse half of the threads go on from the best one's state."""
        segments = 1 + min(self._tuning.sync_points, int(max(0, effort) / _SHORTEST_SEGMENT))
        factors = np.geomspace(temperature_factor, temperature_factor / self._tuning.cooling, segments + 1).tolist()
        for first_factor, last_factor in pairwise(factors):
            self._run_segment(annealers, CoolingSegment(effort / segments, first_factor, last_factor))
            ranked = sorted(annealers, key=lambda annealer: annealer.score)
            for annealer in ranked[(len(ranked) + 1) // 2 :]:
                annealer.follow(ranked[0])

    def _run_segment(self, annealers: Sequence[Annealer], segment: CoolingSegment) -> None:
        self._on_all_threads(Worker.anneal, annealers, repeat(segment))

    def _on_all_threads(self, method: Callable[..., None], *arguments: Iterable[Any]) -> None:
        list(self._pool.map(method, self.workers, *arguments))
        if self.halt.is_set():
            raise _Halted
        best = self.best
        for worker in self.workers:
            worker.best = best
