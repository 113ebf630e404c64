"""The results: a tab for each of the paper's tables, and for comparisons, spread and times."""

from PySide6.QtWidgets import QFrame, QScrollArea, QVBoxLayout, QWidget

from ffsgui.model.language import tr
from ffsgui.study.analysis import Analysis
from ffsgui.study.figures import dri_figure, pair_figure, paper_figure_number, spread_figure, times_figure
from ffsgui.study.repeating import design_text
from ffsgui.study.tables import comparison_table, ranking_table, spread_table, times_table
from ffsgui.ui.classroom.study.parts import narrow_combo
from ffsgui.ui.classroom.study.views import FigureView, TableView
from ffsgui.ui.plain_text import plain_label
from ffsgui.ui.tabs import Tabs


class Tab(QScrollArea):
    """A table over its figure."""

    def __init__(self, scrolls: bool = False) -> None:
        super().__init__(widgetResizable=True)
        self.table, self.figure = TableView(scrolls), FigureView()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidget(content := QWidget())
        column = QVBoxLayout(content)
        column.setContentsMargins(8, 4, 8, 8)
        column.addWidget(self.table, 100 * scrolls)
        column.addWidget(self.figure, 100)
        column.addStretch()


class Results(Tabs):
    """Only the tab in view is filled, since a running study renews the analysis often."""

    def __init__(self) -> None:
        super().__init__()
        self.analysis: Analysis | None = None
        self._caption = ""
        self._pair: set[int] = set()  # the user's choice, kept while the order of the rows changes
        self.rankings = {1: Tab(), 2: Tab()}
        self.comparisons, self.spread, self.times = Tab(scrolls=True), Tab(), Tab()
        self.instance = narrow_combo()
        self.instance.setAccessibleName(tr("Instance"))
        self.spread.table.header.insertWidget(1, plain_label(tr("Instance") + " "))
        self.spread.table.header.insertWidget(2, self.instance)
        self.comparisons.table.header.insertWidget(1, plain_label(tr("Click a row to see its figure.") + " "))
        titles = (tr("Without IP"), tr("With IP"), tr("Comparisons"), tr("Spread"), tr("Run times"))
        for tab, title in zip(
            (*self.rankings.values(), self.comparisons, self.spread, self.times), titles, strict=True
        ):
            self.addTab(tab, title)
        self.currentChanged.connect(self._fill)
        self.instance.activated.connect(self._fill)
        self.comparisons.table.cells.currentCellChanged.connect(self._choose_pair)

    def show_notes(self, shown: bool) -> None:
        for tab in self.findChildren(Tab):
            tab.table.explain.setChecked(shown)

    def show_analysis(self, analysis: Analysis) -> None:
        design, earlier = analysis.design, self.analysis
        self.analysis, self._caption = None, design_text(design, analysis.replicas)
        if earlier is None or earlier.design is not design:
            self._pair = set()
            self.instance.clear()
            self.instance.addItems([tr("All"), *(instance.name for instance in design.instances)])
            self.instance.setCurrentIndex(int(analysis.pairs_replicas))
            for number, tab in self.rankings.items():
                self.setTabVisible(self.indexOf(tab), any(it.number == number for it in analysis.rankings))
            self.setTabVisible(self.indexOf(self.comparisons), len(design.contenders) > 1)
            if not self.isTabVisible(self.currentIndex()) or earlier is None:
                self.setCurrentWidget(self.rankings[analysis.rankings[0].number])
        self.analysis = analysis
        self._fill()

    def _fill(self) -> None:
        if not (analysis := self.analysis):
            return
        tab = self.currentWidget()
        if tab is self.comparisons:
            self._fill_comparisons(analysis)
        elif tab is self.spread:
            instance = self.instance.currentIndex() - 1 if self.instance.currentIndex() else None
            figure = spread_figure(analysis, instance)
            self.spread.table.show_table(spread_table(analysis, instance))
            self.spread.figure.show_figure(figure if figure.boxes else None, self._caption)
        elif tab is self.times:
            self.times.table.show_table(times_table(analysis))
            self.times.figure.show_figure(times_figure(analysis), self._caption)
        for ranking in analysis.rankings:
            if tab is (view := self.rankings[ranking.number]):
                view.table.show_table(ranking_table(analysis, ranking))
                view.figure.show_figure(dri_figure(analysis, ranking), self._caption)

    def _fill_comparisons(self, analysis: Analysis) -> None:
        cells, rows = self.comparisons.table.cells, list(enumerate(analysis.comparisons))
        chosen = [row for row, it in rows if {it.first, it.second} == self._pair]
        chosen += [row for row, it in rows if paper_figure_number(analysis, it)] + [0]
        cells.blockSignals(True)
        self.comparisons.table.show_table(comparison_table(analysis))
        cells.setCurrentCell(chosen[0], 0)
        cells.blockSignals(False)
        figure = pair_figure(analysis, analysis.comparisons[chosen[0]]) if rows else None
        self.comparisons.figure.show_figure(figure, self._caption)

    def _choose_pair(self, row: int) -> None:
        if self.analysis and 0 <= row < len(self.analysis.comparisons):
            comparison = self.analysis.comparisons[row]
            self._pair = {comparison.first, comparison.second}
            self.comparisons.figure.show_figure(pair_figure(self.analysis, comparison), self._caption)
