"""The line in which a value is typed, with a calendar or a list of choices where one helps."""

from contextlib import suppress
from datetime import date, datetime, time, timedelta

from PySide6.QtCore import QDate, Qt, Signal
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QApplication, QCalendarWidget, QLineEdit, QMenu, QWidgetAction

from ffsgui.model.edits.cell_kinds import Kind, Moment
from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.rule_kinds import Picks
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.ui.editors.sheet.pick_lists import OrderPanel, TickPanel
from ffsgui.ui.icons import icon
from ffsgui.ui.plain_text import menu_text

_CHOICES_LISTED = 200


class PickingLine(QLineEdit):
    finished = Signal()  # a value was picked, or the focus went elsewhere in the window

    def set_kind(self, kind: Kind, notation: Notation) -> None:
        self._kind, self._notation = kind, notation
        for action in self.actions():
            self.removeAction(action)
            action.deleteLater()
        if isinstance(kind, Moment) and notation.clock:
            picker = self.addAction(icon("calendar-month-outline"), QLineEdit.ActionPosition.TrailingPosition)
            picker.setToolTip(tr("Pick a day"))
            picker.triggered.connect(self._offer_calendar)
        elif kind.choices():
            picker = self.addAction(icon("menu-down"), QLineEdit.ActionPosition.TrailingPosition)
            picker.setToolTip(tr("Choose from a list"))
            picker.triggered.connect(self.offer_choices)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        popup, reasons = QApplication.activePopupWidget(), Qt.FocusReason
        is_picking = popup is not None and popup.parent() is self
        if not is_picking and event.reason() not in (reasons.PopupFocusReason, reasons.ActiveWindowFocusReason):
            self.finished.emit()

    def offer_choices(self) -> None:
        if isinstance(self._kind, Picks):
            self._offer_several(self._kind)
            return
        menu = QMenu(self)
        menu.setStyleSheet("QMenu { menu-scrollable: 1; }")
        for choice in self._kind.choices()[:_CHOICES_LISTED]:
            menu.addAction(menu_text(choice)).setData(choice)
        menu.triggered.connect(lambda action: self._pick(action.data()))
        self._drop_down(menu)

    def _offer_several(self, kind: Picks) -> None:
        options, typed = kind.choices(), None
        with suppress(ProblemError):
            typed = kind.parse(self.text().strip(), self._notation)
        # A name that is no option, such as a family that no job has today, must not get lost.
        listed = list(dict.fromkeys([*options, *(typed or ())]))
        panel = OrderPanel(options) if kind.ordered else TickPanel(tr("Choose from a list"), listed, typed or ())
        menu = QMenu(self)

        def pick(names: list[str]) -> None:
            menu.close()
            is_all = kind.blank_is_all and names == listed  # then it also holds for those that come later
            self._pick("" if is_all or not names else kind.typed(names, self._notation))

        panel.chosen.connect(pick)
        panel.buttons.rejected.connect(menu.close)
        holder = QWidgetAction(menu)
        holder.setDefaultWidget(panel)
        menu.addAction(holder)
        self._drop_down(menu)
        panel.setFocus()

    def _offer_calendar(self) -> None:
        menu, calendar, (day, time_of_day) = QMenu(self), QCalendarWidget(), self._day_and_time()
        calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        calendar.setSelectedDate(QDate(day.year, day.month, day.day))

        def pick(chosen: QDate) -> None:
            menu.close()
            self._pick(chosen.toString(Qt.DateFormat.ISODate) + (f" {time_of_day}" if time_of_day != time() else ""))

        calendar.clicked.connect(pick)
        calendar.activated.connect(pick)
        holder = QWidgetAction(menu)
        holder.setDefaultWidget(calendar)
        menu.addAction(holder)
        self._drop_down(menu)

    def _day_and_time(self) -> tuple[date, time]:
        """What the text says so far. A deadline at midnight belongs to the day that it ends."""
        clock, kind = self._notation.clock, self._kind
        assert clock and isinstance(kind, Moment)
        moment = datetime.combine(clock.start.date(), time())
        with suppress(ProblemError, OverflowError):
            moment = clock.moment(self._notation.parse_moment(self.text().strip(), kind.is_deadline))
            if kind.is_deadline and moment.time() == time():
                moment -= timedelta(days=1)
        return moment.date(), moment.time()

    def _drop_down(self, menu: QMenu) -> None:
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))

    def _pick(self, text: str) -> None:
        self.setText(text)
        self.finished.emit()
