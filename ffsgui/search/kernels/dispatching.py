"""The loop of ATCS: again and again, take the waiting job with the highest priority."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import kernel


class Line(NamedTuple):
    """The shop as ATCS sees it. Jobs of one kind have the same route and the same column in every setup table."""

    times: np.ndarray  # [job, stage], like setup_row; 0 where there is nothing to schedule
    machines: np.ndarray  # [stage]
    setups: np.ndarray  # as in `Shop`
    setup_row: np.ndarray
    columns: np.ndarray  # [stage, kind]; -1 where the kind skips the stage
    kind_of: np.ndarray  # [job]


class Waiting(NamedTuple):
    """Used up by one call. The first four list the waiting jobs; times are divided by their look-aheads."""

    job: np.ndarray
    worth: np.ndarray
    latest_start: np.ndarray
    release: np.ndarray
    last_row: np.ndarray  # [stage], like load
    load: np.ndarray
    changeover: np.ndarray  # [kind]


@kernel
def dispatch(
    line: Line, waiting: Waiting, setup_shares: np.ndarray, due_pace: float, release_pace: float, overdue: float
) -> None:
    """Leaves the sequence in `waiting.job`, last job first. The paces scale the line's load like the jobs' times."""
    jobs, changeover, changed, time = waiting.job, waiting.changeover, True, 0.0
    for left in range(len(jobs), 0, -1):
        if changed:
            for kind in range(len(changeover)):
                changeover[kind] = 0
            for stage in range(len(line.machines)):
                row, columns = waiting.last_row[stage], line.columns[stage]
                for kind in range(len(changeover) * (setup_shares[stage] > 0)):
                    setup = line.setups[np.uint64(row + max(0, columns[kind]))]
                    changeover[kind] += setup_shares[stage] * setup * (columns[kind] >= 0)

        place, highest = 0, -np.inf
        for at in range(left):
            latest_start, job = waiting.latest_start[at], jobs[at]
            slack = max(latest_start, time * due_pace) + overdue * min(latest_start, time * due_pace)
            priority = waiting.worth[at] - slack - max(waiting.release[at], time * release_pace)
            priority -= changeover[line.kind_of[job]]
            if priority >= highest and (priority > highest or job < jobs[place]):
                place, highest = at, priority

        job, last, changed = jobs[place], left - 1, False
        jobs[place], jobs[last] = jobs[last], job
        waiting.worth[place], waiting.latest_start[place] = waiting.worth[last], waiting.latest_start[last]
        waiting.release[place] = waiting.release[last]
        for stage in range(len(line.machines)):
            if line.times[job, stage] > 0:
                setup = line.setups[waiting.last_row[stage] + line.columns[stage, line.kind_of[job]]]
                waiting.load[stage] += (line.times[job, stage] + setup) / line.machines[stage]
                changed |= waiting.last_row[stage] != line.setup_row[job, stage]
                waiting.last_row[stage], time = line.setup_row[job, stage], max(time, waiting.load[stage])
