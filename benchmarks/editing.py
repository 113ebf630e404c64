"""How long the editors take to paint, scroll and edit at 2,000 jobs × 10 stages and on a 1,000 × 1,000 setup table.

Run `python benchmarks/editing.py`. Each figure is the median of several rounds and includes the repaint.
"""

import os
from dataclasses import replace
from datetime import datetime
from itertools import count

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from gestures import report
from PySide6.QtWidgets import QApplication

from ffsgui.model.clock import Clock
from ffsgui.study.generator import Recipe, generate
from ffsgui.ui.document import Document
from ffsgui.ui.editors.problem_editor import ProblemEditor

SIZE = 1400, 900


def measure(title, problem, tab):
    print(title)
    document = Document(problem)
    editor = ProblemEditor(document)
    page = getattr(editor, tab)
    editor.tabs.setCurrentWidget(page)
    editor.resize(*SIZE)
    editor.show()
    view, numbers, undo = page.view, count(101), document.undo_stack.undo
    bar = view.verticalScrollBar()

    def type_a_value():
        view.open_editor(str(next(numbers)))
        assert view.commit()

    def fill_all_times():
        view.open_editor(str(next(numbers)))
        assert view.commit(fill=True)

    def select_all_times():
        view.select(range(view.sheet.filled_rows), range(3, view.sheet.columnCount()))

    def copy_then_change():
        select_all_times()
        view.commands.copy()
        fill_all_times()

    report("paint", view.viewport().update)
    report("scroll three rows", lambda: bar.setValue(bar.value() + 3))
    report("scroll a page", lambda: bar.setValue(bar.value() + bar.pageStep()))
    view.go_to(500, 5)
    report("edit a cell", type_a_value)
    report("undo", undo)
    report("select all times", select_all_times, prepare=view.clearSelection)
    report("copy them", view.commands.copy, rounds=3)
    report("fill them", fill_all_times, rounds=3, prepare=undo)
    undo()
    report("paste them", view.commands.paste, rounds=3, prepare=copy_then_change)
    if view.sheet.can_rearrange:
        report("sort", page.rows.sorts[0].trigger, rounds=3, prepare=page.rows.sorts[1].trigger)
        report("add a job", page.rows.add.trigger)
    editor.close()


def main():
    application = QApplication([])
    application.setStyle("Fusion")
    orders = generate(Recipe(jobs=2000, stages=10, setup=(0, 0)))
    measure("2,000 jobs × 10 stages, with dates", replace(orders, clock=Clock(datetime(2027, 1, 4, 6))), "jobs")
    measure("1,000 × 1,000 setups", generate(Recipe(jobs=1000, stages=2, setup=(1, 99))), "setups")


if __name__ == "__main__":
    main()
