"""Paint time of the Gantt chart: python benchmarks/gantt.py [PROBLEM]

Without a file it makes 2,000 jobs x 10 stages with family setups and shifts. Each figure is the median CPU time of
whole repaints of a 1600 x 900 chart, off screen, with the view moved between them.
"""

import argparse
import random
import statistics
import time
from collections.abc import Callable

from PySide6.QtWidgets import QApplication

import ffsgui
from ffsgui.model.problem import Problem
from ffsgui.ui.gantt.view import GanttView

REPEATS = 21
ZOOMS = (1, 4, 16, 32, 64, 256)


def order_book(jobs: int = 2000, stages: int = 10, now: int = 0) -> Problem:
    rng, families = random.Random(1), [f"F{number}" for number in range(20)]
    setup = {"families": families, "times": [[rng.randint(10, 60) * (a != b) for a in families] for b in families]}
    orders = [
        {
            "id": f"J{number}",
            "processing": [rng.randint(10, 99) for _ in range(stages)],
            "due": now + rng.randint(0, 45 * jobs),
            "family": rng.choice(families),
        }
        for number in range(jobs)
    ]
    return ffsgui.problem_from_dict(
        {
            "now": now,
            "clock": {"start": "2027-01-04T06:00", "unit": "minutes"},
            "shifts": [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "to": "22:00"}],
            "stages": [{"name": f"S{number}", "machines": 4, "setup": setup} for number in range(stages)],
            "jobs": orders,
        }
    )


def report(label: str, view: GanttView, change: Callable[[int], None]) -> None:
    seconds = []
    for repeat in range(REPEATS):
        began = time.process_time()
        change(repeat)
        view.canvas.viewport().repaint()
        seconds.append(time.process_time() - began)
    print(f"{label:<34}{statistics.median(seconds) * 1000:7.1f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problem", nargs="?")
    parser.add_argument("--days", type=int, default=0, help="put now this long after the clock's start")
    options = parser.parse_args()
    problem = ffsgui.load(options.problem) if options.problem else order_book(now=options.days * 24 * 60)
    plans = [ffsgui.solve(problem, ffsgui.Settings(method=method)).schedule for method in ("edd", "slack")]
    print(f"{len(problem.jobs)} jobs, {len(problem.stages)} stages, {len(plans[0].operations)} operations")

    application = QApplication(["gantt", "-platform", "offscreen"])
    view = GanttView()
    view.resize(1600, 900)
    view.set_schedule(plans[0])
    view.show()
    application.processEvents()
    canvas = view.canvas

    def pan(_: int) -> None:
        canvas.pan(1 / 50)

    for zoom in ZOOMS:
        canvas.fit()
        canvas.zoom(zoom, canvas.bounds.start + canvas.bounds.span / 4)
        report(f"Pan at zoom x{zoom}", view, pan)
    view.fit()
    report("A new plan arrives", view, lambda repeat: view.set_schedule(plans[repeat % 2]))
    report("Select a job", view, lambda repeat: view.select_job(repeat % len(problem.jobs)))
    view.toolbar.view_menu.choices["rows", "jobs"].trigger()
    report("Scroll a row per job", view, lambda repeat: canvas.verticalScrollBar().setValue(100 * repeat))


if __name__ == "__main__":
    main()
