"""The goal's value as the search goes on, for the run on show and the ticked ones."""

import html
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QLabel

from ffsgui.model.language import tr
from ffsgui.planning.change import is_by_hand
from ffsgui.search.methods import method_named
from ffsgui.search.result import CurvePoint, Result
from ffsgui.ui.document import Document
from ffsgui.ui.parts import Section, muted_label
from ffsgui.ui.results.curves import Curve, Picture, picture
from ffsgui.ui.results.run_list import RunList
from ffsgui.ui.results.run_text import method_text, run_title
from ffsgui.ui.running.commands import RunCommands

if TYPE_CHECKING:
    from ffsgui.ui.results.curve_plot import CurvePlot

_MARKS = {"bold": "━", "thin": "─", "dashed": "╌"}


class ProgressPanel(Section):
    def __init__(self, document: Document, commands: RunCommands, run_list: RunList) -> None:
        super().__init__("")
        self._document, self._run_list = document, run_list
        self._runner, self._baselines = commands.runner, commands.baselines
        self._main: Curve | None = None
        self._others: list[Curve] = []
        self.picture = Picture()
        self.plot: CurvePlot | None = None
        self.hint = muted_label(wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.hint.setFrameShape(QLabel.Shape.StyledPanel)
        self.legend = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.body.addWidget(self.hint, 1)
        self.body.addWidget(self.legend)

        for signal in (document.current_run_changed, document.runs_changed, run_list.ticks_changed, self._runner.ended):
            signal.connect(self._gather)
        self._runner.started.connect(self._begin_live_curve)
        self._runner.progressed.connect(self._extend)
        self._baselines.ready.connect(self._draw)
        self._gather()

    @Slot()
    def _begin_live_curve(self) -> None:
        if live := self._runner.live:
            self._main = Curve(method_text(live.settings), live.problem, live.settings, len(self._document.runs))
            self._gather()

    @Slot(object)
    def _extend(self, points: list[CurvePoint]) -> None:
        if self._main and self._runner.live and (points or self._main.by_seconds):
            self._main.extend(points, self._runner.live.seconds)
            self._draw()

    @Slot()
    def _gather(self) -> None:
        shown = None
        if not self._runner.live:
            shown = self._document.current_run
            self._main = self._curve(shown) if shown else None
        self._others = [self._curve(run) for run in self._run_list.ticked_runs() if run is not shown]
        self._draw()

    def _curve(self, run: Result) -> Curve:
        index = self._document.index_of(run)
        return Curve.of_run(run_title(run, index), run, index)

    @Slot()
    def _draw(self) -> None:
        main = self._main
        if main and (main.has_points or self._others):
            edd = self._baselines.of(main.problem).result
            self.picture = picture(main, self._others, float(edd.schedule.figures.value(main.goal)) if edd else None)
            self.load_plot().draw(self.picture)
        else:
            self.picture = Picture()
        self.title.setText(self.picture.title or tr("Progress of the search"))
        drawn = bool(self.picture.lines)
        waiting = self._runner.live is not None
        advice = tr("Press Run, and watch the plan get better here.")
        if (run := self._document.current_run) and is_by_hand(run):
            advice = tr("Press Improve the rest, and watch the plan get better around your changes.")
        elif run and method_named(run.settings.method).kind == "rule":
            advice = tr("A rule has no curve. Press Run with Recommended or a GA, and watch the plan get better here.")
        self.hint.setText(tr("Preparing the search…") if waiting else advice)
        self.hint.setVisible(not drawn)
        self.legend.setText(_legend(self.picture))
        self.legend.setVisible(drawn)
        if self.plot is not None:
            self.plot.setVisible(drawn)

    @Slot()
    def load_plot(self) -> "CurvePlot":
        """Best called at a quiet moment: beside a busy worker, the import takes several times as long."""
        if self.plot is None:
            from ffsgui.ui.results.curve_plot import CurvePlot

            self.plot = CurvePlot()
            self.plot.hide()
            self.body.insertWidget(1, self.plot, 1)
        return self.plot


def _legend(picture: Picture) -> str:
    entries = [
        f'<nobr><b style="color: {line.colour}">{_MARKS[line.style] * 2}</b> {html.escape(line.label[:30])}</nobr>'
        for line in picture.lines
        if line.y[-1] <= picture.top
    ]
    if picture.left_out:
        entries.append(html.escape(tr("Ticked runs with another goal are not drawn.")))
    return " &nbsp; ".join(entries)
