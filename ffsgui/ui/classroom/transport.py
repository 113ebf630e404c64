"""Play, pause, step and step back."""

from PySide6.QtCore import QEvent, QSize, Qt, QTimer, Signal, Slot
from PySide6.QtGui import QAction, QHideEvent, QMouseEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSlider, QToolButton, QWidget

from ffsgui.model.language import tr
from ffsgui.model.time_text import number_text
from ffsgui.ui.icons import icon
from ffsgui.ui.parts import make_action, tool_button
from ffsgui.ui.plain_text import plain_label

_SPEEDS = (0.25, 0.5, 1, 2, 4, 10)
_SHORTEST_FRAME_MS = 40


class Transport(QWidget):
    """Moves `step` from 0 to `last`. While playing, a step lasts `seconds_at(step)` at normal speed."""

    moved = Signal()

    def __init__(self, seconds: float) -> None:
        super().__init__()
        self.seconds_at = lambda step: seconds
        self.slider = _Scrubber(Qt.Orientation.Horizontal)
        self.slider.setMaximum(0)
        self.slider.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.slider.setAccessibleName(tr("Step"))
        self.counter = plain_label()
        self.speed = QComboBox()
        self.speed.setToolTip(tr("Speed"))
        self.speed.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        for speed in _SPEEDS:
            self.speed.addItem(f"{number_text(speed)}×", speed)
        self.speed.setCurrentIndex(_SPEEDS.index(1))
        self._timer, self._stride = QTimer(self, singleShot=True), 1

        # A presenter's remote sends the page keys.
        self.first = make_action(self, tr("To the start"), lambda: self.go(0), "skip-backward", "Home")
        self.back = make_action(self, tr("Step back"), lambda: self.go(self.step - 1), "step-backward", "Left", "PgUp")
        self.play = make_action(self, tr("Play"), self._toggle, "play", "Space")
        self.forward = make_action(self, tr("Step"), lambda: self.go(self.step + 1), "step-forward", "Right", "PgDown")
        self.end = make_action(self, tr("To the end"), lambda: self.go(self.last), "skip-forward", "End")
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for action in (self.first, self.back, self.play, self.forward, self.end):
            row.addWidget(self._button(action))
        row.addWidget(self.slider, 1)
        row.addWidget(self.counter)
        row.addWidget(self.speed)

        self.slider.valueChanged.connect(self._announce)
        self.slider.sliderPressed.connect(self.pause)
        self._timer.timeout.connect(self._advance)
        self._describe()

    @property
    def step(self) -> int:
        return self.slider.value()

    @property
    def last(self) -> int:
        return self.slider.maximum()

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def load(self, last: int, step: int) -> None:
        self.slider.blockSignals(True)
        self.slider.setMaximum(last)
        self.slider.setValue(step)
        self.slider.blockSignals(False)
        self.pause()
        self._announce()

    def go(self, step: int) -> None:
        self.pause()
        self.slider.setValue(step)

    @Slot()
    def pause(self) -> None:
        self._timer.stop()
        self._describe()

    def hideEvent(self, event: QHideEvent) -> None:
        self.pause()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._describe()

    def _button(self, action: QAction) -> QToolButton:
        button = tool_button(action, with_text=action in (self.back, self.play, self.forward))
        button.setAutoRaise(False)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        action.setToolTip(
            f"{action.text()} ({action.shortcut().toString(action.shortcut().SequenceFormat.NativeText)})"
        )
        return button

    def _toggle(self) -> None:
        if self.playing:
            self.pause()
        else:
            self.slider.setValue(0 if self.step == self.last else self.step + 1)
            self._wait()

    @Slot()
    def _advance(self) -> None:
        self.slider.setValue(self.step + self._stride)
        self._wait()

    def _wait(self) -> None:
        if self.step < self.last:
            milliseconds = 1000 * self.seconds_at(self.step) / self.speed.currentData()
            self._stride = max(1, round(_SHORTEST_FRAME_MS / milliseconds))
            self._timer.start(round(milliseconds * self._stride))
        self._describe()

    @Slot()
    def _announce(self) -> None:
        self._describe()
        self.moved.emit()

    def _describe(self) -> None:
        self.play.setText(tr("Pause") if self.playing else tr("Play"))
        self.play.setIcon(icon("pause" if self.playing else "play"))
        for action in (self.first, self.back):
            action.setEnabled(self.step > 0)
        for action in (self.forward, self.end):
            action.setEnabled(self.step < self.last)
        # Sizes are those of the longest texts, so that nothing moves under the mouse.
        metrics, last = self.fontMetrics(), number_text(self.last)
        self.counter.setText(f"{number_text(self.step)} / {last}")
        self.counter.setMinimumWidth(metrics.horizontalAdvance(f"{last} / {last} "))
        for button in self.findChildren(QToolButton):
            button.setIconSize(QSize(1, 1) * round(metrics.height() * 1.3))
            if button.defaultAction() is self.play:
                widest = max(map(metrics.horizontalAdvance, (tr("Play"), tr("Pause"))))
                button.setMinimumWidth(widest + round(metrics.height() * 2.6))


class _Scrubber(QSlider):
    """Any click goes straight to its place, as in a video player. Qt does that for the middle button only."""

    def mousePressEvent(self, event: QMouseEvent) -> None:
        middle, places = Qt.MouseButton.MiddleButton, (event.position(), event.globalPosition())
        super().mousePressEvent(QMouseEvent(event.type(), *places, middle, middle, event.modifiers()))
