"""The figures above the chart."""

import html

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from ffsgui.files.plan.contents import unfinished_jobs
from ffsgui.files.plan.hours import machines_round_the_clock
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.time_text import TimeText, number_text
from ffsgui.ui.parts import emphasise, muted_label
from ffsgui.ui.plain_text import plain_label, tooltip
from ffsgui.ui.theme import late_colour

_ALWAYS = ("late_jobs", "total_tardiness", "makespan", "total_setup")
_GAP = 22
_LEAST_TITLE, _ROOMY_TITLE = 104, 160  # pixels to leave for the run's name beside the figures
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
    """Four figures, and a fifth when the run's goal is another one. The last ones go when room is short."""

    hours_requested = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.tiles = {name: _Tile(tr(meaning)) for name, meaning in _MEANINGS.items()}
        self.hours = _HoursTile()
        self.hours.value.linkActivated.connect(self.hours_requested)
        self._wanted: list[_Tile] = []  # the most needed first
        self._room = 0
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(_GAP)
        for tile in (*self.tiles.values(), self.hours):
            row.addWidget(tile)

    def minimumSizeHint(self) -> QSize:
        """Figures go only once the window has shrunk, so they must not keep it from shrinking."""
        return QSize(0, super().minimumSizeHint().height())

    def show_plan(self, schedule: Schedule | None, goal: str = "") -> None:
        self._wanted = []
        if schedule is not None:
            for name, tile in self.tiles.items():
                tile.show_figure(*_texts(schedule, name), alarming=name == "late_jobs" and any(schedule.tardiness))
            self._wanted = [self.tiles[name] for name in dict.fromkeys(filter(None, (*_ALWAYS, goal)))]
            if count := machines_round_the_clock(schedule.problem):
                self.hours.show_machines(count, schedule.problem)
                self._wanted.insert(1, self.hours)
        self.fit_into(self._room)

    def fit_into(self, room: int) -> None:
        """`room` is for the figures and the run's name together."""
        self._room, shown = room, list(self._wanted)
        basic = [self.hours, *map(self.tiles.get, _ALWAYS)]
        while len(shown) > 1:
            title = room - sum(tile.sizeHint().width() + _GAP for tile in shown)
            if title >= (_LEAST_TITLE if shown[-1] in basic else _ROOMY_TITLE):
                break
            shown.pop()
        for tile in (*self.tiles.values(), self.hours):
            tile.setVisible(tile in shown)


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
        self.updateGeometry()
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


class _HoursTile(_Tile):
    def __init__(self) -> None:
        super().__init__(tr("This plan also works at night and on weekends. Click to set the working hours."))
        self.value.setTextFormat(Qt.TextFormat.RichText)
        flags = Qt.TextInteractionFlag
        self.value.setTextInteractionFlags(flags.LinksAccessibleByMouse | flags.LinksAccessibleByKeyboard)

    def show_machines(self, count: int, problem: Problem) -> None:
        caption, value = tr("Working hours"), tr("Round the clock")
        if count < problem.machine_count:
            caption, value = value, tr("{count} of {total} machines").format(count=count, total=problem.machine_count)
        self.show_figure(caption, f'<a href="hours">{html.escape(value)}</a>', alarming=False)

    def _colour(self) -> None:
        """A link takes its colour when its text is set."""
        text = self.value.text()
        self.value.clear()
        self.value.setText(text)


def _texts(schedule: Schedule, name: str) -> tuple[str, str]:
    problem, figures = schedule.problem, schedule.figures
    text = TimeText(problem.clock)
    if name == "late_jobs":
        late, jobs = number_text(figures.late_jobs), number_text(len(unfinished_jobs(problem)))
        return tr(OBJECTIVES[name]), tr("{late} of {jobs}").format(late=late, jobs=jobs)
    if name == "makespan" and problem.clock:
        return tr("All done (makespan)"), text.moment(figures.makespan) if schedule.operations else "–"
    return tr(OBJECTIVES[name]), text.figure(figures, name)
