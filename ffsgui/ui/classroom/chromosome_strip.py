"""One chromosome whose genes can be dragged."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent
from PySide6.QtWidgets import QSizePolicy

from ffsgui.model.language import tr
from ffsgui.study.lesson.chromosomes import Genes, moved
from ffsgui.ui.classroom.gene_rows import GeneRow, GeneRows
from ffsgui.ui.gantt.colours import job_colour


class ChromosomeStrip(GeneRows):
    """`reordered` follows every move of a drag, and `dropped` its end. Genes have their bars' colours."""

    reordered = Signal(object)
    dropped = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.genes: Genes = ()
        self.held: int | None = None
        self.setAccessibleName(tr("Chromosome"))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.viewport().setCursor(Qt.CursorShape.OpenHandCursor)

    def show_genes(self, genes: Genes, marked_job: int | None = None) -> None:
        self.genes = genes
        marked = self.held if self.held is not None or marked_job is None else genes.index(marked_job)
        self.show_rows([GeneRow("", genes, self._colour, () if marked is None else (marked,))])
        if marked is not None:
            self.reveal(marked)

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint() + QSize(0, round(self.lettering.em * 0.7))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        position = self.position_at(event.position().x())
        if (
            event.button() == Qt.MouseButton.LeftButton
            and self.rows
            and self.box(0, position).contains(event.position())
        ):
            self.held = position
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self.show_rows([GeneRow("", self.genes, self._colour, (position,))])

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        target = self.position_at(event.position().x())
        if self.held is not None and self.rows and target != self.held:
            self.genes, self.held = moved(self.genes, self.held, target), target
            self.show_genes(self.genes)
            self.reordered.emit(self.genes)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self.held is not None:
            self.held = None
            self.viewport().setCursor(Qt.CursorShape.OpenHandCursor)
            self.dropped.emit()

    def reveal(self, position: int) -> None:
        """A dragged gene pushes the strip along, and never makes it jump."""
        if self.held is None:
            super().reveal(position)
        else:
            bar, box = self.horizontalScrollBar(), self.box(0, position)
            bar.setValue(bar.value() + round(min(0, box.left()) + max(0, box.right() - self.viewport().width())))

    def _colour(self, position: int) -> QColor:
        return QColor(job_colour(self.names[self.genes[position]], self.theme.lightness))
