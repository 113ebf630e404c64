"""Parents, cut points and a swap set by hand, to check an exercise."""

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QVBoxLayout, QWidget

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.study.lesson.chromosomes import Genes
from ffsgui.study.lesson.crossover import Cuts
from ffsgui.study.lesson.generation import Mating, Swap
from ffsgui.ui.classroom.fields import ChromosomeField, NumberField, add_labelled


class HandPanel(QWidget):
    changed = Signal()
    refused = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        titles = [tr("Parent {number}").format(number=number) for number in (1, 2)]
        self.parent_fields = [ChromosomeField(title) for title in titles]
        self.cut_fields = [NumberField(1, 1), NumberField(1, 1)]
        self.swap_fields = [NumberField(1, 1), NumberField(1, 1)]
        self.mutates = QCheckBox(tr("Child 1 swaps positions"))
        self._next_parent = 0
        parents, numbers = QHBoxLayout(), QHBoxLayout()
        for title, field in zip(titles, self.parent_fields, strict=True):
            add_labelled(parents, title, field)
            field.entered.connect(self.changed)
            field.refused.connect(self.refused)
        add_labelled(numbers, tr("Cut after"), *self.cut_fields)
        numbers.addStretch()
        numbers.addWidget(self.mutates)
        for number in self.swap_fields:
            numbers.addWidget(number)
            number.setAccessibleName(self.mutates.text())
            number.setEnabled(False)
            self.mutates.toggled.connect(number.setEnabled)
        for number in (*self.cut_fields, *self.swap_fields):
            number.valueChanged.connect(self.changed)
        self.mutates.clicked.connect(self._toggle_swap)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(parents)
        column.addLayout(numbers)

    @property
    def parents(self) -> tuple[Genes, Genes]:
        return self.parent_fields[0].genes, self.parent_fields[1].genes

    @property
    def cuts(self) -> Cuts | None:
        return _distinct(self.cut_fields, 0)

    @property
    def swap(self) -> Swap | None:
        return _distinct(self.swap_fields, 1) if self.mutates.isChecked() else None

    def start_from(self, problem: Problem, mating: Mating) -> None:
        jobs, swap = len(problem.jobs), mating.children[0].swap
        for field, parent in zip(self.parent_fields, mating.parents, strict=True):
            field.show_genes(problem, parent.genes)
        for number, cut in zip(self.cut_fields, mating.cuts or (jobs // 3, jobs - jobs // 3), strict=True):
            number.set_quietly(cut, high=max(1, jobs - 1))
        for number, position in zip(self.swap_fields, swap or (0, jobs - 1), strict=True):
            number.set_quietly(position + 1, high=jobs)
        self.mutates.setChecked(False)  # a swap left on would spoil the children of an exercise
        self._next_parent = 0

    def take_parent(self, problem: Problem, genes: Genes) -> None:
        """As the first and the second parent in turn."""
        self.parent_fields[self._next_parent].show_genes(problem, genes)
        self._next_parent = 1 - self._next_parent
        self.changed.emit()

    @Slot()
    def _toggle_swap(self) -> None:
        self.mutates.clearFocus()
        self.changed.emit()


def _distinct(fields: list[NumberField], counted_from: int) -> tuple[int, int] | None:
    low, high = sorted(field.value() - counted_from for field in fields)
    return None if low == high else (low, high)
