from PySide6.QtWidgets import QWidget

from ffsgui.model.problem import Problem
from ffsgui.study.generator import Recipe, generate


def ask_new_problem(parent: QWidget | None) -> Problem | None:
    return generate(Recipe())
