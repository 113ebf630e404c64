"""The decoders and the GA, as ratios to plain Python and to a plain compiled decoder in the same run.

python -m benchmarks.speed
"""

import os
import subprocess
import sys
import tempfile
import timeit
from dataclasses import replace
from datetime import date, datetime

import numba
import numpy as np

from ffsgui import Settings, generate, solve
from ffsgui.model.calendar import Calendar, Shift
from ffsgui.model.clock import Clock
from ffsgui.model.decoder import decode
from ffsgui.model.job import FixedOperation
from ffsgui.model.shop import Setup
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.search.genetic import first_population
from ffsgui.search.kernels.processor import processor
from ffsgui.search.scorer import Scorer

SEEDS = range(1, 6)
AVX2_ONLY = {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": "+avx,+avx2,+fma,+bmi,+bmi2"}


def plain_tardiness(sequence, work, setups, due, first_machine, free, last):
    """The paper's decoder and nothing more. Runs on lists as plain Python, and on arrays compiled."""
    for machine in range(len(free)):
        free[machine], last[machine] = 0, len(due)
    total = 0
    for job in sequence:
        time, job_work = 0, work[job]
        for stage in range(len(job_work)):
            into, soonest, chosen = setups[stage][job], 1 << 60, 0
            for machine in range(first_machine[stage], first_machine[stage + 1]):
                start = free[machine] + into[last[machine]]
                if start < time:
                    start = time
                if start < soonest:
                    soonest, chosen = start, machine
            time = free[chosen] = soonest + job_work[stage]
            last[chosen] = job
        if time > due[job]:
            total += time - due[job]
    return total


compiled_tardiness = numba.njit(plain_tardiness, inline="always")


@numba.njit
def compiled_rows(rows, work, setups, due, first_machine, free, last):
    total = 0
    for row in rows:
        total += compiled_tardiness(row, work, setups, due, first_machine, free, last)
    return total


def plain_arrays(problem):
    work = np.array([job.processing for job in problem.jobs])
    setups = np.array([np.vstack([stage.setup.times, stage.setup.initial]).T for stage in problem.stages], order="C")
    due = np.array([job.due for job in problem.jobs])
    first_machine = np.cumsum([0] + [len(stage.machines) for stage in problem.stages])
    state = np.zeros(first_machine[-1], np.int64), np.zeros(first_machine[-1], np.uint32)
    return *(array // TICKS_PER_UNIT for array in (work, setups, due)), first_machine, *state


def with_every_rule(problem):
    """The same size, with every rule at every stage where rules can be combined."""
    families, minute = tuple("abcdef"), TICKS_PER_UNIT
    shifts = Calendar(
        (Shift((0, 1, 2, 3, 4), 360, 1320),), holidays=(date(2027, 1, 6),), overtime=((960 * minute, 1020 * minute),)
    )
    stages = tuple(
        replace(
            stage,
            machines=tuple(
                replace(
                    machine,
                    starts_with="a",
                    time_factor=1 + number / 10,
                    excludes=("b",) * (number == 1),
                    calendar=Calendar(closed=(((300 + 90 * number) * minute, (340 + 90 * number) * minute),)),
                )
                for number, machine in enumerate(stage.machines)
            ),
            setup=Setup(stage.setup.times[:6, :6], stage.setup.initial[:6], families),
            anticipatory=index % 2 == 0,
            pausable=index % 3 != 1,
            transfer=5 * minute,
        )
        for index, stage in enumerate(problem.stages)
    )
    jobs = tuple(
        replace(
            job,
            family=families[number % 6],
            weight=1 + number % 3,
            release=number % 4 * 20 * minute,
            processing=tuple(time * ((number + stage) % 20 != 19) for stage, time in enumerate(job.processing)),
        )
        for number, job in enumerate(problem.jobs)
    )
    fixed = tuple(FixedOperation(0, stage, 0, (7 * stage * 1440 + 120) * minute) for stage in range(len(stages)))
    clock = Clock(datetime(2027, 1, 4, 6))
    return replace(problem, stages=stages, jobs=jobs, clock=clock, calendar=shifts, now=10 * minute, fixed=fixed)


def seconds(call):
    call()
    return min(timeit.repeat(call, number=1, repeat=5))


def evaluation_times(problem):
    """Microseconds for one evaluation: plain Python, compiled scalar, lanes, every rule."""
    rows, arrays = first_population(len(problem.jobs), 1024, None, 1), plain_arrays(problem)
    lists, some = [array.tolist() for array in arrays], rows[:32].tolist()
    lanes, rules = (Scorer(it, "total_tardiness", False) for it in (problem, with_every_rule(problem)))
    assert lanes.lanes and np.isfinite(rules.costs(rows)).all()
    assert compiled_rows(rows, *arrays) == lanes.in_units(lanes.costs(rows)).sum()
    assert plain_tardiness(some[0], *lists) == decode(problem, some[0]).figures.value("total_tardiness")
    return [
        1e6 * seconds(lambda: [plain_tardiness(row, *lists) for row in some]) / len(some),
        1e6 * seconds(lambda: compiled_rows(rows, *arrays)) / len(rows),
        1e6 * seconds(lambda: lanes.costs(rows)) / len(rows),
        1e6 * seconds(lambda: rules.costs(rows)) / len(rows),
    ]


def genetic_speed(problem, method):
    """Seconds for a default run, and its ratio to plain Python timed right beside it, since machines drift."""
    lists = [array.tolist() for array in plain_arrays(problem)]
    rows = first_population(len(problem.jobs), 500, None, 1).tolist()
    python = seconds(lambda: [plain_tardiness(row, *lists) for row in rows]) / len(rows)
    run = seconds(lambda: solve(problem, Settings(method=method)))
    return run, 70_000 * python / run


def warm_up_seconds(cache):
    code = "import time, ffsgui.search.warm_up as it; t = time.time(); it.warm_up(); print(time.time() - t)"
    return float(subprocess.check_output([sys.executable, "-c", code], env=os.environ | {"NUMBA_CACHE_DIR": cache}))


def print_decoders():
    print("| Jobs × stages | Python, µs | Scalar, µs | Lanes, µs | Lanes are faster by | Every rule, µs | Rules cost |")
    for jobs, stages in ((30, 5), (100, 8), (500, 10)):
        python, scalar, lanes, rules = np.mean(
            [evaluation_times(generate(jobs, stages, seed)) for seed in SEEDS], axis=0
        )
        print(
            f"| {jobs} × {stages} | {python:.0f} | {scalar:.2f} | {lanes:.2f} | {scalar / lanes:.1f}× "
            f"| {rules:.2f} | {rules / scalar:.1f}× |"
        )


def main():
    print("Compiled for this processor:")
    print_decoders()
    if "+avx512f" in processor():  # most laptops have only AVX2
        print("Compiled for AVX2 only:", flush=True)
        code = "import benchmarks.speed as it; it.print_decoders()"
        subprocess.run([sys.executable, "-c", code], env=os.environ | AVX2_ONLY, check=True)
    for method in ("ga-edd", "ga-basic"):
        run, ratio = np.median([genetic_speed(generate(30, 5, seed), method) for seed in SEEDS], axis=0)
        print(f"{method}: {1000 * run:.1f} ms, {ratio:.0f}× faster than 70,000 plain evaluations")
    with tempfile.TemporaryDirectory() as cache:
        print(f"Kernels: {warm_up_seconds(cache):.1f} s the first time, {warm_up_seconds(cache):.1f} s from the cache")


if __name__ == "__main__":
    main()
