"""The method, its one or two everyday choices, and Run."""

import math
import secrets

from PySide6.QtCore import QSettings, Qt, Signal, Slot
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QPushButton, QSlider, QToolButton, QWidget

from ffsgui.model.language import tr
from ffsgui.search.methods import METHODS, fields_used
from ffsgui.search.settings import DEFAULT_SECONDS, Settings
from ffsgui.ui.icons import icon
from ffsgui.ui.parts import emphasise
from ffsgui.ui.plain_text import plain_label, tooltip
from ffsgui.ui.running.options_panel import OptionsPanel
from ffsgui.ui.theme import ACCENT

_SECONDS = sorted({2.0, DEFAULT_SECONDS, 15.0, 30.0, 60.0, 300.0, 900.0, math.inf})
_PAUSES = (1.0, 0.3, 0.1, 0.03, 0.01, 0.003, 0.0)  # after a generation, from the slider's slow end to its fast end
_SEEDS = 1_000_000  # short enough to copy from a projector


class RunBar(QWidget):
    pause_changed = Signal(float)
    controls_changed = Signal()  # so it may need another width

    def __init__(self) -> None:
        super().__init__()
        self._compact = False
        self.options = OptionsPanel(self)
        self.method = _method_box()
        self.time = QComboBox()
        self.time.setToolTip(tooltip(tr("How long to search. Stop keeps the best plan so far.")))
        for seconds in _SECONDS:
            self.time.addItem(_time_text(seconds), seconds)
        self.polish = QCheckBox(tr("With IP"))
        self.polish.setToolTip(tooltip(tr("Pairwise interchange: afterwards, swap pairs of jobs while that helps.")))
        self.pace, self._pace_label = _pace_slider(), plain_label(tr("Pace"))
        self.options_button = QToolButton(autoRaise=True)
        self.options_button.clicked.connect(self.show_options)
        self.options_button.setIcon(icon("tune-variant"))
        self.options_button.setToolTip(tooltip(tr("Options")))
        self.run_button = _accent_button()
        self._lay_out()
        self._restore()
        self.method.currentIndexChanged.connect(self._follow_method)
        self.polish.toggled.connect(self._follow_method)
        self.options.changed.connect(self._mark_options)
        self.pace.valueChanged.connect(lambda: self.pause_changed.emit(self.pause))
        self._follow_method()
        self.show_running(False)

    @property
    def pause(self) -> float:
        return _PAUSES[self.pace.value()]

    def settings(self, method: str | None = None) -> Settings:
        """What is chosen now, with a fresh seed unless the user fixed one."""
        method = method or self.method.currentData()
        values = self.options.values(fields_used(method, self.polish.isChecked()))
        values.setdefault("seed", secrets.randbelow(_SEEDS))
        if METHODS[method].kind != "auto":
            values["polish"] = self.polish.isChecked()
        elif "work_budget" not in values:
            values["time_limit"] = self.time.currentData()
        return Settings(method=method, **values)

    def show_settings(self, settings: Settings) -> None:
        self.method.setCurrentIndex(self.method.findData(settings.method))
        self.polish.setChecked(settings.polish)
        if settings.time_limit in _SECONDS:
            self.time.setCurrentIndex(_SECONDS.index(settings.time_limit))
        self.options.show_settings(settings)

    @Slot()
    def show_options(self) -> None:
        self.options.show_below(self.options_button)

    def show_running(self, running: bool) -> None:
        self.run_button.setText(tr("Stop") if running else tr("&Run").replace("&", ""))  # "Run" is the noun
        self.run_button.setIcon(icon("stop" if running else "play", on_accent=True))
        about = tr("Stop, and keep the best plan so far (F5)") if running else tr("Make a plan (F5)")
        self.run_button.setToolTip(tooltip(about))

    def set_compact(self, compact: bool) -> None:
        """For a narrow window: leave out the words that a tooltip can say."""
        self._compact = compact
        self._label_controls()
        self.updateGeometry()

    def remember(self) -> None:
        QSettings().setValue("run/method", self.method.currentData())
        QSettings().setValue("run/seconds", str(self.time.currentData()))

    def _restore(self) -> None:
        method, seconds = str(QSettings().value("run/method")), str(QSettings().value("run/seconds"))
        self.method.setCurrentIndex(self.method.findData(method if method in METHODS else Settings.method))
        known = {str(choice): choice for choice in _SECONDS}
        self.time.setCurrentIndex(_SECONDS.index(known.get(seconds, DEFAULT_SECONDS)))
        self.pace.setValue(self.pace.maximum())

    def _lay_out(self) -> None:
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 0, 6, 0)
        row.setSpacing(8)
        for widget in (self.run_button, self.method, self.time, self.polish, self._pace_label, self.pace):
            row.addWidget(widget)
        row.addWidget(self.options_button)
        row.addStretch()

    @Slot()
    def _follow_method(self) -> None:
        name = self.method.currentData()
        method = METHODS[name]
        self.method.setToolTip(tooltip(tr(method.summary)))
        self.time.setVisible(method.kind == "auto")
        self.polish.setVisible(method.kind != "auto")
        self.pace.setVisible(method.kind == "genetic")
        self.options.show_fields(fields_used(name, self.polish.isChecked()))
        self._mark_options()

    @Slot()
    def _mark_options(self) -> None:
        self.time.setEnabled(not self.options.values(("work_budget",)))
        self._label_controls()
        self.controls_changed.emit()

    def _label_controls(self) -> None:
        """Folded options must not change a run unnoticed."""
        style, changed = Qt.ToolButtonStyle, not self.options.is_at_defaults()
        changed_text = tr("changed") if self._compact else tr("Options (changed)")
        self.options_button.setText(changed_text if changed else tr("Options"))
        labelled = changed or not self._compact
        self.options_button.setToolButtonStyle(style.ToolButtonTextBesideIcon if labelled else style.ToolButtonIconOnly)
        self._pace_label.setVisible(not (self.pace.isHidden() or self._compact))


def _method_box() -> QComboBox:
    box = QComboBox(maxVisibleItems=20)
    box.setAccessibleName(tr("Method"))
    previous = None
    for name, method in METHODS.items():
        if previous not in (None, method.in_paper):
            box.insertSeparator(box.count())
        previous = method.in_paper
        box.addItem(tr(method.label), name)
        box.setItemData(box.count() - 1, tooltip(tr(method.summary)), Qt.ItemDataRole.ToolTipRole)
    return box


def _pace_slider() -> QSlider:
    slider = QSlider(Qt.Orientation.Horizontal)
    slider.setMaximum(len(_PAUSES) - 1)
    slider.setPageStep(1)
    slider.setFixedWidth(84)
    slider.setAccessibleName(tr("Pace"))
    slider.setToolTip(tooltip(tr("Slide to the left to watch the generations go by, also during a run.")))
    return slider


def _accent_button() -> QPushButton:
    button = QPushButton()
    palette = QPalette()
    palette.setColor(QPalette.ColorRole.Button, QColor(ACCENT).darker(135))  # the style lightens it
    palette.setColor(QPalette.ColorRole.ButtonText, QColor("white"))
    button.setPalette(palette)
    button.setMinimumSize(104, 30)
    emphasise(button)
    return button


def _time_text(seconds: float) -> str:
    if seconds == math.inf:
        return tr("until stopped")
    if seconds < 120:
        return tr("for {count} seconds").format(count=round(seconds))
    return tr("for {count} minutes").format(count=round(seconds / 60))
