"""How long the planning board takes to answer: python benchmarks/board.py [PROBLEM]

Without a file it makes 500 jobs x 10 stages with family setups and shifts. Each figure is a median, off screen, in a
1600 x 900 window, and includes the repaint. Moves are at the first stage, which re-times the most.
"""

import argparse
import gc
import random
import tempfile
from dataclasses import replace

from gantt import order_book
from gestures import report
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication

import ffsgui
from ffsgui.files.native.project import Project
from ffsgui.planning.change import has_started
from ffsgui.planning.events import Breakdown, RushOrder, catch_up
from ffsgui.planning.moves import target_beside
from ffsgui.planning.quote import quote
from ffsgui.search.warm_up import prepare, recommended_kernels
from ffsgui.ui.background import stop_tasks
from ffsgui.ui.board.trial import Trial
from ffsgui.ui.main_window import MainWindow


def measure(window: MainWindow) -> None:
    board, controller, rng = window.board, window.board.controller, random.Random(1)

    def some_operation():
        plan = window.plan.schedule
        return rng.choice([it for it in plan.operations if it.stage == 0 and not has_started(plan.problem, it)])

    def aim() -> Trial:
        trial = controller.take(some_operation())
        trial.aim(target_beside(trial.plan, trial.operation, rng.choice([-9, -3, 3, 9])))
        return trial

    def down():
        plan = window.plan.schedule
        now = plan.figures.makespan // 3
        return catch_up(plan, plan.problem, now, [Breakdown(0, 0, now, now + now // 20)])

    report("Follow the pointer", window.plan.gantt.canvas.viewport().update, lambda: aim().settle())
    report("Preview a new place", lambda: aim().settle())
    report("Drop", controller.drop, lambda: aim().settle())
    report("Undo", window.document.undo_stack.undo)
    report("Pin a job", lambda: board.pin(window.plan.schedule.routes[some_operation().job]))
    report("Do a job first", lambda: board.hurry(some_operation().job), lambda: window.document.undo_stack.setIndex(0))
    prepare(recommended_kernels)
    plan = window.plan.schedule
    report("When can we deliver?", lambda: quote(plan, RushOrder(replace(plan.problem.jobs[0], id="New"), 0)), rounds=3)
    report("Close a third, and take a machine down", down)
    board.steps.catch_up(down(), search=False)
    report("Preview, with a third done", lambda: aim().settle())
    report("Drop, with a third done", controller.drop, lambda: aim().settle())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problem", nargs="?")
    path = parser.parse_args().problem
    problem = ffsgui.load(path) if path else order_book(500)
    run = ffsgui.solve(problem, ffsgui.Settings(method="edd"))
    print(f"{len(problem.jobs)} jobs, {len(problem.stages)} stages, {len(run.schedule.operations)} operations")
    application = QApplication(["board", "-platform", "offscreen"])
    with tempfile.TemporaryDirectory() as folder:
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        gc.disable()  # as in the window, which collects between events
        window = MainWindow()
        window.document.load(Project(problem, (run,)))
        window.showNormal()
        window.resize(1600, 900)
        application.processEvents()
        measure(window)
        window.document.load(Project(problem, (run,)))
        window.close()
        stop_tasks(60)


if __name__ == "__main__":
    main()
