"""The strip above the chart: find, view options and zoom."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QLineEdit, QToolButton

from ffsgui.model.language import tr
from ffsgui.ui.button_row import ButtonRow
from ffsgui.ui.gantt.view_menu import ViewMenu
from ffsgui.ui.icons import icon
from ffsgui.ui.plain_text import plain_label

_LEAST_LINES = 22  # a width in line heights that holds the search box and every button's icon


class ChartToolbar(ButtonRow):
    def __init__(self) -> None:
        super().__init__()
        self.view_menu = ViewMenu(self)
        self.search = self._search_box()
        self.matches = plain_label()
        self.next_match = _button("chevron-down", tr("Next match (Enter)"))
        self.next_match.hide()
        self.only_late = _button("clock-alert-outline", tr("Show only the jobs that finish late"), tr("Late only"))
        self.only_late.setCheckable(True)
        self.only_late.toggled.connect(partial(self.view_menu.choose, "only_late"))
        view = _button("tune-variant", tr("Choose the chart's rows, colours and labels"), tr("View"))
        view.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        view.setMenu(self.view_menu)
        self.zoom_out = _button("magnify-minus-outline", tr("Zoom out (−)"))
        self.zoom_in = _button("magnify-plus-outline", tr("Zoom in (+, or Ctrl and the wheel)"))
        self.fit = _button("fit-to-screen-outline", tr("Show the whole plan (0)"), tr("Fit"))

        self.row.setContentsMargins(6, 4, 6, 4)
        self.row.addWidget(self.search, 100)
        self.row.addWidget(self.next_match)
        self.row.addWidget(self.matches)
        self.row.addStretch(1)
        for button in (self.only_late, view, self.zoom_out, self.zoom_in, self.fit):
            self.row.addWidget(button)
        self.labelled = [self.fit, view, self.only_late]
        self.setMinimumWidth(_LEAST_LINES * self.fontMetrics().height())

    def add_commands(self, *buttons: QToolButton) -> None:
        """Ahead of the buttons that only change the view."""
        self.labelled += buttons
        for button in buttons:
            self.row.insertWidget(self.row.indexOf(self.only_late), button)
        self.row.insertSpacing(self.row.indexOf(self.only_late), 14)

    def show_matches(self, count: int | None, position: int | None) -> None:
        """`count` is `None` while nothing is searched for; `position` is the selected match's, from 0."""
        if not count:
            self.matches.setText("" if count is None else tr("No match"))
        elif position is None:
            self.matches.setText(tr("{count} found").format(count=count))
        else:
            self.matches.setText(tr("{number} of {count}").format(number=position + 1, count=count))
        self.next_match.setVisible(bool(count))

    def _search_box(self) -> QLineEdit:
        search = QLineEdit()
        search.setPlaceholderText(tr("Find a job by any column"))
        search.setAccessibleName(search.placeholderText())
        search.setClearButtonEnabled(True)
        search.addAction(icon("magnify"), QLineEdit.ActionPosition.LeadingPosition)
        search.setMinimumWidth(search.fontMetrics().height() * 6)
        search.setMaximumWidth(search.fontMetrics().averageCharWidth() * 36)
        clear = QShortcut(QKeySequence(Qt.Key.Key_Escape), search, context=Qt.ShortcutContext.WidgetShortcut)
        clear.activated.connect(search.clear)
        return search


def _button(icon_name: str, tip: str, text: str = "") -> QToolButton:
    button = QToolButton()
    button.setAutoRaise(True)
    button.setIcon(icon(icon_name))
    button.setText(text)
    button.setToolTip(tip)
    button.setAccessibleName(text or tip)
    if text:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button
