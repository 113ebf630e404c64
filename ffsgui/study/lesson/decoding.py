"""The decoder's work on one chromosome, kept so that it can be replayed in either direction."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from ffsgui.model.decoder import Choice, SequenceDecoder
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.study.lesson.chromosomes import Genes
from ffsgui.study.lesson.goal import cost_text, goal_name, objective_of


@dataclass(frozen=True, eq=False)
class Decoding:
    """Step 0 holds only the fixed operations, step k follows `choices[k - 1]`, and `last_step` sums up.

    An order that breaks a rule has a `fault` in place of a `schedule`, and the choices made until then.
    """

    problem: Problem
    genes: Genes
    choices: tuple[Choice, ...]
    schedule: Schedule | None
    fault: str = ""

    @property
    def last_step(self) -> int:
        return len(self.choices) + 1

    @cached_property
    def cost(self) -> float:
        return float(self.schedule.figures.value(objective_of(self.problem))) if self.schedule else math.inf

    def choice_at(self, step: int) -> Choice | None:
        return self.choices[step - 1] if 0 < step < self.last_step else None

    def plan_at(self, step: int) -> Schedule:
        """The operations placed so far, for drawing only."""
        if self.schedule and step >= len(self.choices):
            return self.schedule
        return Schedule(self.problem, (), tuple(operation for placed, operation in self._placed if placed <= step))

    def caption(self, step: int) -> str:
        if choice := self.choice_at(step):
            sentences = _choice_text(self.problem, choice), _setup_text(self.problem, choice.chosen)
            return " ".join(filter(None, (*sentences, _completion_text(self.problem, choice.chosen))))
        if step == 0 and self.problem.is_linked:
            return tr("Rules link this shop's stages, so the decoder places one whole job at a time.")
        if step == 0:
            return tr("Stage by stage, the decoder takes the jobs in turn and puts each where it finishes first.")
        if self.schedule is None:
            if self.problem.fixed:
                message = tr("This order gives no plan. {reason} Try another, or unpin work in the main window.")
            elif self.problem.is_linked:
                message = tr("This order gives no plan. {reason} Try another.")
            else:
                message = tr("This order gives no plan. {reason} Try another, or add working hours in the main window.")
            return message.format(reason=self.fault)
        message = tr("{goal}: {cost}. Late jobs: {late}. Drag a gene to try another order, or play to see each choice.")
        cost, late = cost_text(self.problem, self.cost), self.schedule.figures.late_jobs
        return message.format(goal=goal_name(self.problem), cost=cost, late=late)

    @cached_property
    def _placed(self) -> list[tuple[int, Operation]]:
        """Each operation with its step, in a schedule's order. Only the finished plan knows a fixed one's setup."""
        steps = {(chosen.job, chosen.stage): step for step, (_, chosen) in enumerate(self.choices, 1)}
        steps |= dict.fromkeys(self.problem.fixed_at, 0)  # the decoder plans around them from the start
        chosen = sorted((choice.chosen for choice in self.choices), key=lambda it: (it.stage, it.machine, it.start))
        return [(steps[it.job, it.stage], it) for it in (self.schedule.operations if self.schedule else chosen)]


def record_decoding(
    problem: Problem, genes: Genes, arrival_order: bool = False, check: Callable[[], object] = bool
) -> Decoding:
    """`check` is called at every choice, and may raise to give up."""
    decoder = SequenceDecoder(problem, check)
    try:
        schedule = decoder.decode(genes, arrival_order)
    except ImpossibleError as error:
        return Decoding(problem, genes, tuple(decoder.choices()), None, str(error))
    return Decoding(problem, genes, tuple(decoder.choices()), schedule)


def _choice_text(problem: Problem, choice: Choice) -> str:
    chosen, time = choice.chosen, TimeText(problem.clock)
    ends = [offer.end for offer in choice.offers if offer]
    if (chosen.job, chosen.stage) in problem.fixed_at:
        message = tr("{job} is pinned on {machine}, so there is nothing to choose. It finishes at {end}.")
    elif len(ends) == 1:
        message = tr("{job} reaches {stage} at {arrival}. Only {machine} can take it, and finishes it at {end}.")
    elif chosen.end > min(ends):
        message = tr(
            "{job} reaches {stage} at {arrival}. {machine} wins: it keeps the longest wait, and finishes at {end}."
        )
    elif ends.count(chosen.end) > 1:
        message = tr("{job} reaches {stage} at {arrival}. Machines tie at {end}, so the first of them wins: {machine}.")
    else:
        message = tr("{job} reaches {stage} at {arrival}. {machine} wins: it finishes the job first, at {end}.")
    stage = problem.stages[chosen.stage]
    return message.format(
        job=problem.jobs[chosen.job].id,
        stage=stage.name,
        machine=stage.machine_names[chosen.machine],
        arrival=time.moment(chosen.arrival),
        end=time.moment(chosen.end),
    )


def _setup_text(problem: Problem, operation: Operation) -> str:
    if not operation.setup or (operation.job, operation.stage) in problem.fixed_at:
        return ""
    if operation.setup_start >= operation.arrival:
        message = tr("The job waits for a setup of {setup}.")
    elif problem.demand(*operation[:3]).setup_hours.finish(operation.setup_start, operation.setup) > operation.arrival:
        message = tr("The setup of {setup} begins before the job arrives.")
    else:
        message = tr("The setup of {setup} is done before the job arrives.")
    return message.format(setup=TimeText(problem.clock).duration(operation.setup))


def _completion_text(problem: Problem, operation: Operation) -> str:
    job, time = problem.jobs[operation.job], TimeText(problem.clock)
    if job.due is None or operation.stage != problem.routes[operation.job][-1]:
        return ""
    message = tr("Due at {due}, it is {late} late.") if operation.end > job.due else tr("Due at {due}, it is on time.")
    return message.format(due=time.deadline(job.due), late=time.duration(operation.end - job.due))
