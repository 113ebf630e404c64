from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from ffsgui.model.language import tr
from ffsgui.search.methods import METHODS
from ffsgui.study.design import METHOD_NAMES, WITH_IP
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import plain_label, tooltip


class MethodTicks(QWidget):
    """A row per method, with a tick for it alone and one for it with IP. The paper's come first."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.ticks: dict[str, QCheckBox] = {}
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 8, 0, 8)
        grid.setVerticalSpacing(3)
        grid.setHorizontalSpacing(14)
        grid.setColumnStretch(0, 1)
        headings = [muted_label(text) for text in (tr("Method"), tr("Alone"), tr("With IP"))]
        headings[2].setToolTip(tooltip(tr("IP then swaps pairs of jobs for as long as that helps.")))
        for column, heading in enumerate(headings):
            grid.addWidget(heading, 0, column)
        for row, (name, method) in enumerate(sorted(METHODS.items(), key=lambda item: not item[1].in_paper), 1):
            label = plain_label(tr(method.label))
            label.setToolTip(tooltip(tr(method.summary)))
            grid.addWidget(label, row, 0)
            names = {name: label.text(), name + WITH_IP: tr("{method} with IP").format(method=label.text())}
            for column, (key, text) in enumerate(names.items(), 1):
                if key in METHOD_NAMES:
                    self.ticks[key] = QCheckBox()
                    self.ticks[key].setAccessibleName(text)
                    self.ticks[key].toggled.connect(self.changed)
                    grid.addWidget(self.ticks[key], row, column, Qt.AlignmentFlag.AlignCenter)

    def chosen(self) -> tuple[str, ...]:
        return tuple(name for name in METHOD_NAMES if self.ticks[name].isChecked())

    def set_chosen(self, names: Sequence[str]) -> None:
        for name, tick in self.ticks.items():
            tick.setChecked(name in names)
