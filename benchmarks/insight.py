"""How long the explanations take on large problems, and how long the window stalls while unsaved work is copied.

Run `python benchmarks/insight.py`.
"""

import os
import tempfile
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtWidgets import QApplication

from ffsgui.files.native.project import Project
from ffsgui.files.recovery import RecoveryCopy, Work
from ffsgui.insight.compare import compare
from ffsgui.insight.load import machine_loads
from ffsgui.insight.why_late import explain
from ffsgui.search.settings import Settings
from ffsgui.search.solve import solve
from ffsgui.study.generator import Recipe, generate
from ffsgui.ui.background import Task

RECIPES = {
    "500 jobs × 10 stages": Recipe(jobs=500, stages=10, slack=0.1),
    "2,000 jobs × 4 stages, 16 million setups": Recipe(jobs=2000, stages=4, slack=0.1),
    "5,000 jobs × 10 stages, no setups": Recipe(jobs=5000, stages=10, setup=(0, 0), slack=0.1),
}


def report(name, work):
    began = time.perf_counter()
    work()
    print(f"  {name:<24}{1000 * (time.perf_counter() - began):8.0f} ms")


def report_copy(name, copy, project):
    task = Task(lambda _: copy.write(Work(project, "")))
    began = last = time.perf_counter()
    stall = 0.0
    task.begin()
    while not task.wait(1):
        stall, last = max(stall, time.perf_counter() - last), time.perf_counter()
    task.result()
    print(f"  {name:<24}{1000 * (last - began):8.0f} ms, longest stall {1000 * stall:.0f} ms")


def main():
    application = QApplication([])
    for title, recipe in RECIPES.items():
        print(title)
        problem = generate(recipe)
        runs = tuple(solve(problem, Settings(method=method)) for method in ("edd", "spt"))
        plan, other = (run.schedule for run in runs)
        report("why late", partial(explain, plan, plan.tardiness.index(plan.figures.max_tardiness)))
        report("load", partial(machine_loads, plan))
        report("compare", partial(compare, plan, other))
        with tempfile.TemporaryDirectory() as folder:
            copy = RecoveryCopy(Path(folder) / "copy")
            report_copy("first recovery copy", copy, Project(problem, runs))
            report_copy("copy after an edit", copy, Project(replace(problem, now=1000), runs))
            copy.delete()
        application.processEvents()


if __name__ == "__main__":
    main()
