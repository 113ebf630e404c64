"""Studies small enough for tests."""

import csv
import itertools
import threading
import time
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal
from unittest import mock

from ffsgui.search.solve import solve
from ffsgui.study import trial
from ffsgui.study.design import STUDY_SETTINGS, Design, RunKey
from ffsgui.study.generator import Recipe, generate
from ffsgui.study.instances import Instance
from ffsgui.study.study import Study
from ffsgui.study.trial import Run

QUICK = replace(STUDY_SETTINGS, population=10, generations=5, work_budget=3)


def small_instances(count):
    return tuple(Instance(f"shop {it}", generate(Recipe(jobs=9, stages=2, slack=0.3, seed=it))) for it in range(count))


def small_design(instances=2, replicas=2, **keys):
    return Design(small_instances(instances), replicas=replicas, **{"settings": QUICK} | keys)


def finished(design, threads=2):
    study = Study(design)
    study.run(threads)
    return study


@contextmanager
def stalling_after(searches):
    """Later searches wait for Stop, so that a test need not race the study. Yields an event that says when."""
    stalled, count = threading.Event(), itertools.count(1)

    def stall(problem, settings, on_progress, should_stop):
        if next(count) > searches:
            stalled.set()
            while not should_stop():
                time.sleep(0.005)
        return solve(problem, settings, on_progress, should_stop)

    with mock.patch.object(trial, "solve", stall):
        yield stalled


def outcomes(study):
    """All but the run times."""
    return {key: run._replace(seconds=0) for key, run in study.runs.items()}


def study_with(values):
    """A study with made-up results: `values[method][instance][replica]`."""
    first = next(iter(values.values()))
    design = small_design(len(first), max(len(rows[0]) for rows in values.values()), methods=tuple(values))
    runs = {
        RunKey(instance, index, replica): Run(Decimal(str(value)), 0.5, None)
        for index, contender in enumerate(design.contenders)
        for instance, row in enumerate(values[contender.name])
        for replica, value in enumerate(row)
    }
    return Study(design, runs)


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))
