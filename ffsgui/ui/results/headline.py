"""The figures above the chart."""

from PySide6.QtCore import QEvent
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.schedule import Schedule
from ffsgui.model.time_text import TimeText, number_text
from ffsgui.ui.parts import emphasise, muted_label
from ffsgui.ui.plain_text import plain_label, tooltip
from ffsgui.ui.theme import late_colour

_ALWAYS = ("late_jobs", "total_tardiness", "makespan", "total_setup")
_GAP = 22
_MEANINGS = {
    "late_jobs": QT_TR_NOOP("Jobs that end after their due date."),
    "total_tardiness": QT_TR_NOOP("The time by which jobs miss their due dates, added up."),
    "makespan": QT_TR_NOOP("When the last job ends."),
    "total_setup": QT_TR_NOOP("All setups on all machines, added up."),
    "weighted_tardiness": QT_TR_NOOP("Each job's tardiness times its weight, added up."),
    "max_tardiness": QT_TR_NOOP("The tardiness of the job that is latest."),
    "weighted_flow_time": QT_TR_NOOP("Each job's time from release to end, times its weight, added up."),
}


class Headline(QWidget):
    """Four figures, and a fifth when the run's goal is another one and there is room for it."""

    def __init__(self) -> None:
        super().__init__()
        self.tiles = {name: _Tile(tr(meaning)) for name, meaning in _MEANINGS.items()}
        self._wanted: list[str] = []
        self._room = 0.0
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(_GAP)
        for tile in self.tiles.values():
            row.addWidget(tile)

    def show_plan(self, schedule: Schedule | None, goal: str = "") -> None:
        self._wanted = list(dict.fromkeys(filter(None, (*_ALWAYS, goal)))) if schedule else []
        if schedule is not None:
            for name, tile in self.tiles.items():
                tile.show_figure(*_texts(schedule, name), alarming=name == "late_jobs" and any(schedule.tardiness))
        self.fit_into(self._room)

    def fit_into(self, room: float) -> None:
        self._room, shown = room, self._wanted
        if sum(self.tiles[name].sizeHint().width() + _GAP for name in shown) > room:
            shown = shown[: len(_ALWAYS)]
        for name, tile in self.tiles.items():
            tile.setVisible(name in shown)


class _Tile(QWidget):
    def __init__(self, meaning: str) -> None:
        super().__init__()
        self.setToolTip(tooltip(meaning))
        self.caption, self.value = muted_label(), plain_label()
        self._alarming = False
        emphasise(self.value, 1.25)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.caption)
        column.addWidget(self.value)

    def show_figure(self, caption: str, value: str, alarming: bool) -> None:
        self.caption.setText(caption)
        self.value.setText(value)
        self._alarming = alarming
        self._colour()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._colour()

    def _colour(self) -> None:
        palette = QPalette()
        if self._alarming:
            palette.setColor(QPalette.ColorRole.WindowText, late_colour(self.palette()))
        self.value.setPalette(palette)


def _texts(schedule: Schedule, name: str) -> tuple[str, str]:
    problem, figures = schedule.problem, schedule.figures
    text = TimeText(problem.clock)
    if name == "late_jobs":
        late, jobs = number_text(figures.late_jobs), number_text(len(problem.jobs))
        return tr(OBJECTIVES[name]), tr("{late} of {jobs}").format(late=late, jobs=jobs)
    if name == "makespan" and problem.clock:
        return tr("All done (makespan)"), text.moment(figures.makespan)
    return tr(OBJECTIVES[name]), text.figure(figures, name)
