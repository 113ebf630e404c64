"""The question "When can we deliver?", with its answers."""

from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QPushButton, QWidget

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.sequences import listed
from ffsgui.model.time_text import TimeText
from ffsgui.planning.carrying import carry_over
from ffsgui.planning.events import RushOrder, with_now
from ffsgui.planning.quote import Delay, Offer, Quote, quote
from ffsgui.ui.background import Task, run_with_progress
from ffsgui.ui.board.due_picker import DuePicker
from ffsgui.ui.board.growing_dialog import GrowingDialog
from ffsgui.ui.board.order_form import OrderForm
from ffsgui.ui.parts import emphasise, muted_label
from ffsgui.ui.plain_text import plain_label, tooltip

_WIDTH_IN_LETTERS = 92
_MOST_NAMED, _MOST_IN_TOOLTIP = 2, 30


class QuoteDialog(GrowingDialog):
    """Its main button finds the dates, and leaves it open. Once accepted, `chosen` is the offer to put in force."""

    def __init__(self, parent: QWidget, plan: Schedule, problem: Problem, now: int) -> None:
        super().__init__(parent, tr("When can we deliver?"), tr("Find the date"))
        self._plan, self._problem, self._now = plan, problem, now
        self._text = TimeText(problem.clock)
        self.chosen: Offer | None = None
        self.offers: dict[QPushButton, Offer] = {}
        self.order = OrderForm(problem, tr("New order"))
        self.has_wish, self.wish = (
            QCheckBox(tr("The customer &asks for")),
            DuePicker(problem, self._likely_wish()),
        )
        self.answers = QWidget()
        about = tr("From {now} on. Pinned and started work stays where it is.")
        self.about = muted_label(about.format(now=self._text.moment(now)))
        self.about.setMinimumWidth(_WIDTH_IN_LETTERS * self.fontMetrics().averageCharWidth())
        wish = QHBoxLayout()
        wish.addWidget(self.has_wish)
        wish.addWidget(self.wish)
        wish.addStretch()
        self.form.addRow(self.order)
        self.form.addRow(wish)
        self.form.addRow(self.about)
        self.wish.changed.connect(lambda: self.has_wish.setChecked(True))
        for signal in (self.order.changed, self.wish.changed, self.has_wish.toggled):
            signal.connect(self._forget_answers)
        self.accept_button.setDefault(True)
        self.order.setFocus()

    def build(self) -> Problem | None:
        if self.chosen:
            return self.chosen.plan.problem
        self._forget_answers()
        wanted = self.wish.ticks() if self.has_wish.isChecked() else None
        work = partial(self._work, self.order.order(), wanted)
        if found := run_with_progress(self, tr("Looking for the earliest date…"), work):
            self._show(found, wanted)
        return None

    def _work(self, order: RushOrder, wanted: int | None, task: Task) -> Quote:
        plan = self._plan
        if self._now > self._problem.now:
            plan = carry_over(plan, with_now(self._problem, plan, self._now)).plan
        elif plan.problem != self._problem:
            plan = carry_over(plan, self._problem).plan
        return quote(plan, order, wanted, should_stop=task.cancelled)

    def _likely_wish(self) -> int:
        """The nearest due date, which has the time of day that this shop promises."""
        return min((it.due for it in self._problem.jobs if it.due and it.due > self._now), default=self._now)

    def _show(self, found: Quote, wanted: int | None) -> None:
        self.answers = QWidget()
        grid = QGridLayout(self.answers)
        grid.setContentsMargins(0, 8, 0, 8)
        grid.setHorizontalSpacing(14)
        grid.setVerticalSpacing(10)
        grid.setColumnStretch(1, 1)
        self._add_offer(grid, found.safe, tr("The earliest date that makes no promised order later."))
        if found.steady:
            self._add_offer(grid, found.steady, tr("The earliest date that also keeps the order of the next shift."))
        if found.wanted and found.wanted.date != found.safe.date:
            asked = tr("As the customer asks. {cost}").format(cost=self._cost_text(found.wanted))
            self._add_offer(grid, found.wanted, asked)
        for offer in found.earlier:
            if not found.wanted or offer.date != found.wanted.date:
                self._add_offer(grid, offer, self._cost_text(offer))
        notes = []
        if wanted is not None and found.wanted is None:
            note = tr("{date} cannot be met, even if this order goes first.")
            notes.append(note.format(date=self._text.due_date(wanted)))
        elif not found.earlier:
            notes.append(tr("Putting this order first gives no earlier date."))
        if not found.searched:
            notes.append(tr("The search is still being prepared. In a moment it may find better dates."))
        for note in notes:
            grid.addWidget(muted_label(note, wrap=True), grid.rowCount(), 0, 1, 3)
        self.form.addRow(self.answers)

    def _add_offer(self, grid: QGridLayout, offer: Offer, text: str) -> None:
        if offer.moved:
            text += "\n" + tr("Operations of the next shift that change place: {count}.").format(count=offer.moved)
        date, cost, button = plain_label(self._text.due_date(offer.date)), plain_label(text, wrap=True), QPushButton()
        emphasise(date, 1 if self.offers else 1.25)
        date.setToolTip(tooltip(tr("Planned to finish {time}.").format(time=self._text.moment(offer.end))))
        cost.setToolTip(tooltip(listed([self._delay_text(it) for it in offer.delays], _MOST_IN_TOOLTIP, "\n")))
        button.setText(tr("Promise this date"))
        button.setAutoDefault(False)
        button.clicked.connect(partial(self._choose, offer))
        self.offers[button], row = offer, len(self.offers)
        for column, widget in enumerate((date, cost, button)):
            grid.addWidget(widget, row, column, Qt.AlignmentFlag.AlignTop if "\n" in text else Qt.AlignmentFlag(0))

    def _cost_text(self, offer: Offer) -> str:
        if not offer.delays:
            return tr("No promised order is later.")
        total = self._text.duration(sum(it.after - it.before for it in offer.delays))
        summary = tr("Promised orders that this delays: {count}. Total delay: {time}.")
        names = [self._delay_text(it) for it in offer.delays[:_MOST_NAMED]]
        if more := len(offer.delays) - len(names):
            names.append(tr("and {count} more").format(count=more))
        return summary.format(count=len(offer.delays), time=total) + "\n" + ", ".join(names)

    def _delay_text(self, delay: Delay) -> str:
        """With the first of the user's columns, which is most often the customer."""
        job = self._problem.jobs[delay.job]
        whose = dict(job.details).get(next(iter(self._problem.detail_columns), ""))
        name = f"{job.id} ({whose[:30]})" if whose else job.id
        return f"{name} +{self._text.duration(delay.after - delay.before)}"

    def _choose(self, offer: Offer) -> None:
        self.chosen = offer
        self.accept()

    @Slot()
    def _forget_answers(self) -> None:
        if self.offers:
            self.offers = {}
            self.form.removeRow(self.answers)
