"""What the editor's tabs have in common."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QActionEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QHeaderView, QLabel, QMenu, QToolBar, QToolButton, QVBoxLayout, QWidget

from ffsgui.model.edits.calendars import Place
from ffsgui.model.edits.features import Features
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.document import Document
from ffsgui.ui.editors.sheet.model import SheetModel
from ffsgui.ui.editors.sheet.records import RecordSheet
from ffsgui.ui.editors.sheet.view import SheetView
from ffsgui.ui.editors.value_field import ValueField
from ffsgui.ui.icons import icon
from ffsgui.ui.parts import muted_label

WIDE = 820  # from this width on, a page puts its parts side by side


class Page(QWidget):
    edited = Signal(object, object)  # the problem before and after

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.hint = muted_label(wrap=True)
        self.hint.setContentsMargins(2, 0, 2, 0)
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(4, 4, 4, 4)
        self.body.setSpacing(3)

    def refresh(self, features: Features) -> None:
        raise NotImplementedError

    def introduce(self, key: str) -> None:
        """Show the user where the field or feature with this key is set."""

    def commit(self) -> bool:
        """Take what is being typed. False if something is refused, which then has the focus."""
        for view in self.findChildren(SheetView):
            if not view.commit() and view.editor:
                view.editor.setFocus()
                return False
        for field in self.findChildren(ValueField):
            if not field.commit():
                field.setFocus()
                return False
        return True

    def apply(self, description: str, problem: Problem) -> None:
        before = self.document.problem
        self.document.edit(description, problem)
        self.edited.emit(before, problem)

    def table(
        self, sheet: SheetModel, name: str, uniform_columns: bool = False, titles: QHeaderView | None = None
    ) -> SheetView:
        view = SheetView(sheet, uniform_columns, titles)
        view.setAccessibleName(name)
        sheet.edited.connect(self.edited)
        return view


def place_name(problem: Problem, place: Place) -> str:
    if place.resource is not None:
        return problem.resources[place.resource].name
    if place.stage is None:
        return tr("Whole shop")
    stage = problem.stages[place.stage]
    return stage.name if place.machine is None else f"{stage.name} › {stage.machine_names[place.machine]}"


class _ToolRow(QToolBar):
    """Qt keeps Tab from a toolbar's buttons, but no menu repeats these."""

    def actionEvent(self, event: QActionEvent) -> None:
        super().actionEvent(event)
        if isinstance(button := self.widgetForAction(event.action()), QToolButton):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)


def tool_row() -> QToolBar:
    """What does not fit in a narrow pane moves into the bar's overflow menu."""
    bar = _ToolRow()
    bar.setIconSize(QSize(18, 18))
    bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    bar.setStyleSheet("QToolBar { border: none; background: transparent; padding: 0; spacing: 2px; }")
    return bar


def menu_button(icon_name: str, text: str, menu: QMenu) -> QToolButton:
    button = QToolButton()
    button.setIcon(icon(icon_name))
    button.setText(text)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setMenu(menu)
    return button


def invitation(text: QLabel, buttons: Iterable[QWidget]) -> QWidget:
    """Takes the place of a table that has nothing to show yet."""
    panel = QWidget()
    text.setAlignment(Qt.AlignmentFlag.AlignCenter)
    layout = QVBoxLayout(panel)
    layout.addStretch(1)
    layout.addWidget(text)
    for button in buttons:
        layout.addWidget(button, alignment=Qt.AlignmentFlag.AlignCenter)
    layout.addStretch(2)
    return panel


def go_to_column(view: SheetView, sheet: RecordSheet, key: str) -> None:
    """Bring a column into view that was just asked for."""
    keys = [column.key for column in sheet.columns]
    if key in keys:
        row = view.currentIndex().row()
        view.go_to(row if 0 <= row < sheet.filled_rows else 0, keys.index(key))
        view.scrollTo(view.currentIndex())
        view.setFocus()


class Chooser(QComboBox):
    """A list that stays on its entry while entries are renamed or reordered, and that scrolling past leaves alone."""

    def __init__(self, name: str, characters: int = 10) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(characters)
        self.setMaxVisibleItems(24)
        self._entries: list[str] = []

    def set_entries(self, entries: Sequence[str]) -> None:
        if (entries := list(entries)) != self._entries:
            index, text = self.currentIndex(), self.currentText()
            self._entries = entries
            self.blockSignals(True)
            self.clear()
            self.addItems(entries)
            self.setCurrentIndex(entries.index(text) if text in entries else max(0, min(index, len(entries) - 1)))
            self.blockSignals(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()
