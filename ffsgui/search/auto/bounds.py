"""Figures that no plan can beat. A plan that meets them is optimal, and the search can end."""

from fractions import Fraction

import numpy as np

from ffsgui.model.feasibility import earliest_completions
from ffsgui.model.figures import Figures
from ffsgui.model.problem import Problem
from ffsgui.model.rules import STAGE_BY_STAGE, Rule
from ffsgui.model.schedule import weighted_sum
from ffsgui.search.packing import shortest_times

# Rules that only forbid or delay leave a bound true. Overlap lets a job be at two stages at once, and routes change
# what lies before and after a stage.
_ONLY_DELAY = STAGE_BY_STAGE | {Rule.RESOURCES, Rule.MAX_WAIT, Rule.AFTER, Rule.MACHINE_SETUPS, Rule.FORBIDDEN_CHANGES}
_BUSIEST_STAGE_KNOWS = _ONLY_DELAY | {Rule.SHARED_MACHINES}
_EMPTY_SHOP_KNOWS = _BUSIEST_STAGE_KNOWS | {Rule.OVERLAP, Rule.ROUTES}


def lower_bounds(problem: Problem) -> Figures:
    known = problem.rules <= _EMPTY_SHOP_KNOWS
    completion = earliest_completions(problem) if known else tuple(job.release for job in problem.jobs)
    late = [
        0 if job.due is None or job.is_finished else max(0, end - job.due)
        for job, end in zip(problem.jobs, completion, strict=True)
    ]
    ends = [
        end
        for job, end in zip(problem.jobs, completion, strict=True)
        if any(map(job.has_work, range(len(problem.stages))))
    ]
    return Figures(
        weighted_tardiness=weighted_sum(problem, late),
        total_tardiness=sum(late),
        max_tardiness=max(late),
        late_jobs=sum(map(bool, late)),
        makespan=max([0, *ends, _busiest_stage(problem) if problem.rules <= _BUSIEST_STAGE_KNOWS else 0]),
        weighted_flow_time=weighted_sum(
            problem, (end - job.release for job, end in zip(problem.jobs, completion, strict=True))
        ),
        total_setup=0,
    )


def _busiest_stage(problem: Problem) -> int:
    """Each machine in use waits for a first job, does its share of the work, and leaves a last job to be finished."""
    work = shortest_times(problem)
    release = np.array([max(ready, 0 if problem.fixed else problem.now) for ready in problem.ready])
    done = work.cumsum(axis=1)
    bound = 0
    for stage in range(len(problem.stages)):
        visits = work[:, stage] > 0
        heads = np.sort((release + done[:, stage] - work[:, stage])[visits]).cumsum().tolist()
        tails = np.sort((done[:, -1] - done[:, stage])[visits]).cumsum().tolist()
        load, most = int(work[:, stage].sum()), min(len(heads), len(problem.stages[stage].machines))
        spans = (Fraction(heads[used] + load + tails[used], used + 1) for used in range(most))
        bound = max(bound, int(min(spans, default=0)))
    return bound
