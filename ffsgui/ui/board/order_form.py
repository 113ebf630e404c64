"""A new order: by its product and quantity, like another job, or with typed times."""

from dataclasses import replace
from itertools import chain

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import QCheckBox, QFormLayout, QFrame, QHBoxLayout, QLineEdit, QScrollArea, QWidget

from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.headers.words import PRODUCT_HEADERS
from ffsgui.model.edits.ordering import fresh_names
from ffsgui.model.edits.products import known_products
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.job import Job, Processing
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.speeds import NO_WORDS, following_order, with_derived_times
from ffsgui.model.time_text import TimeText
from ffsgui.model.typed_text import parse_number
from ffsgui.planning.events import RushOrder
from ffsgui.ui.editors.page import Chooser
from ffsgui.ui.editors.sheet.model import user_notation
from ffsgui.ui.plain_text import menu_text, plain_label

_ROWS_IN_VIEW = 6
_LONGEST_NAME = 20


class OrderForm(QWidget):
    """The times follow the fields on the left, until they are typed over."""

    changed = Signal()

    def __init__(self, problem: Problem, name: str) -> None:
        super().__init__()
        self.problem, self.notation = problem, user_notation(problem)
        self._by_speeds = any(stage.has_speeds for stage in problem.stages)
        self._likes: list[int | None] = [*[None] * self._by_speeds, *range(len(problem.jobs))]
        taken = {*problem.job_index, *(report.job for report in problem.reports)}
        self.name = QLineEdit(next(it for it in chain([name], fresh_names([], f"{name} 2")) if it not in taken))
        self.like, self.product, self.family = Chooser(tr("Copy from")), Chooser(tr("Product")), Chooser(tr("Family"))
        self.like.set_entries([tr("No other job") if it is None else problem.jobs[it].id for it in self._likes])
        self._product_column = _product_column(problem) if self._by_speeds else None
        products = {*(it.name for it in known_products(problem)), *map(self._product_of, problem.jobs)}
        self.product.set_entries(sorted(filter(None, products), key=str.casefold))
        self.product.setEditable(True)
        self.product.setInsertPolicy(Chooser.InsertPolicy.NoInsert)
        self.product.setCurrentIndex(-1)
        self._families = _families(problem)
        self.family.set_entries(self._families)
        self.quantity = QLineEdit()
        self.times = [QLineEdit(placeholderText=tr("Skips this stage")) for _ in problem.stages]
        self._given = [""] * len(problem.stages)  # the times as last filled in
        routing = [stage.visited_if for stage in problem.stages if stage.visited_if and stage.has_speeds]
        self.ticks = {column: QCheckBox(menu_text(column[: 2 * _LONGEST_NAME])) for column in routing}
        self.details = {
            column: QLineEdit(placeholderText=tr("Optional"))
            for column in problem.detail_columns
            if column not in (*self.ticks, self._product_column)
        }
        self._lay_out()
        self._copy()
        self._connect()

    def order(self) -> RushOrder:
        """It has no due date yet."""
        draft = self._draft()
        processing = tuple(self._time(draft, stage) for stage in range(len(self.times)))
        if self._by_speeds and not any(processing):
            raise ProblemError(tr("Give a product and a quantity, or type the times."))
        family = self._families[index] if (index := self.family.currentIndex()) >= 0 else draft.family
        setups = [setup for stage in self.problem.stages for setup in stage.setups]
        if family is None and any(setup.families is not None for setup in setups):
            raise ProblemError(tr("Choose the family, which decides the setups."))
        like = self._likes[self.like.currentIndex()]
        by_job = any(setup.families is None for setup in setups)
        if like is None and by_job and (like := self._last_order_of(self._product_of(draft))) is None:
            raise ProblemError(tr("Choose a job to copy the setups from."))
        return RushOrder(replace(draft, id=self.name.text().strip(), processing=processing, family=family), like)

    def _lay_out(self) -> None:
        left, right, holder = compact_form(), compact_form(), QWidget()
        left.addRow(tr("Name"), self.name)
        for label, field, wanted in (
            (tr("Product"), self.product, self._by_speeds and self.product.count() > 0),
            (tr("Quantity"), self.quantity, self._by_speeds),
            (tr("Copy from"), self.like, True),
            (tr("Family"), self.family, bool(self._families)),
        ):
            left.addRow(label, field)
            left.setRowVisible(field, wanted)
        for tick in self.ticks.values():
            right.addRow(tick)
        names = [stage.name for stage in self.problem.stages]
        for name, line in chain(zip(names, self.times, strict=True), self.details.items()):
            line.setAccessibleName(name)
            right.addRow(plain_label(name[:_LONGEST_NAME]), line)
        holder.setLayout(right)
        if right.rowCount() > _ROWS_IN_VIEW + 1:
            area = QScrollArea(widgetResizable=True)
            area.setFrameShape(QFrame.Shape.NoFrame)
            area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            area.setFixedHeight(_ROWS_IN_VIEW * holder.sizeHint().height() // right.rowCount())
            right.setContentsMargins(0, 0, 6, 0)
            area.setWidget(holder)
            holder = area
        columns = QHBoxLayout(self)
        columns.setContentsMargins(0, 0, 0, 0)
        columns.setSpacing(24)
        columns.addLayout(left, 1)
        columns.addWidget(holder, 1)
        by_speeds = self.product if self.product.count() else self.quantity
        self.setFocusProxy(by_speeds if self._by_speeds else self.like)

    def _connect(self) -> None:
        self.like.currentIndexChanged.connect(self._copy)
        self.product.currentTextChanged.connect(self._follow_product)
        for signal in (self.quantity.textChanged, *(tick.toggled for tick in self.ticks.values())):
            signal.connect(self._fill_times)
            signal.connect(self.changed)
        for line in (self.name, *self.times, *self.details.values()):
            line.textChanged.connect(self.changed)
        for box in (self.like, self.product, self.family):
            box.currentTextChanged.connect(self.changed)

    def _template(self) -> Job | None:
        like = self._likes[self.like.currentIndex()]
        return None if like is None else self.problem.jobs[like]

    def _product_of(self, job: Job) -> str | None:
        return dict(job.details).get(self._product_column) if self._product_column else job.product

    def _last_order_of(self, product: str | None) -> int | None:
        jobs = self.problem.jobs
        return next(
            (at for at in reversed(range(len(jobs))) if product and self._product_of(jobs[at]) == product), None
        )

    def _draft(self) -> Job:
        """The order with the times that the speeds or the copied job give."""
        template = self._template()
        job = replace(template or Job("?", (0,) * len(self.times)), due=None, release=0, done=(), after=())
        texts = {column: line.text().strip() for column, line in self.details.items()}
        texts |= {column: self._yes_or_no(column, tick.isChecked()) for column, tick in self.ticks.items()}
        product = self.product.currentText().strip()
        if self._product_column:
            texts[self._product_column], product = product, ""
        columns = dict.fromkeys([*self.problem.detail_columns, *texts])
        job = replace(job, details=tuple((column, texts[column]) for column in columns if texts[column]))
        if self._by_speeds:
            with located(tr("Quantity")):
                text = self.quantity.text().strip()
                job = replace(job, quantity=plain_number(text, self.notation.decimal_mark) if text else None)
            job = replace(job, product=product or None)
        return following_order(self.problem, template, job) if template else with_derived_times(self.problem, job)

    def _yes_or_no(self, column: str, yes: bool) -> str:
        """In the word that the other orders use."""
        words = (dict(job.details).get(column) for job in self.problem.jobs)
        return next((word for word in words if word and _is_yes(word) == yes), tr("yes") if yes else "no")

    def _time(self, draft: Job, stage: int) -> Processing:
        """A time that is not typed over holds machine by machine."""
        text = self.times[stage].text().strip()
        if text == self._given[stage]:
            return draft.processing[stage]
        with located(self.problem.stages[stage].name):
            return self.notation.parse_duration(text) if text else 0

    def _take_route_and_family(self, job: Job | None) -> None:
        family = job and job.family
        self.family.setCurrentIndex(self._families.index(family) if isinstance(family, str) else -1)
        for column, tick in self.ticks.items():
            tick.setChecked(job is None or _is_yes(dict(job.details).get(column, "yes")))

    @Slot()
    def _copy(self) -> None:
        if template := self._template():
            self.product.setCurrentText(self._product_of(template) or "")
            self.quantity.setText(self.notation.number(template.quantity) if template.quantity else "")
        self._take_route_and_family(template)
        self._given = [line.text().strip() for line in self.times]
        self._fill_times()

    @Slot(str)
    def _follow_product(self, product: str) -> None:
        if (last := self._last_order_of(product.strip())) is not None:
            self._take_route_and_family(self.problem.jobs[last])
        if family := self.problem.product_family(product.strip()):
            self.family.setCurrentIndex(self._families.index(family))
        self._fill_times()

    @Slot()
    def _fill_times(self) -> None:
        try:
            processing = self._draft().processing
        except ProblemError:  # a quantity that is half typed
            return
        for stage, (line, entry) in enumerate(zip(self.times, processing, strict=True)):
            time = entry if isinstance(entry, int) else min(filter(None, entry), default=0)
            typed_over = line.text().strip() != self._given[stage]
            self._given[stage] = TimeText(self.problem.clock).duration(time) if time else ""
            if not typed_over:
                line.setText(self._given[stage])
            line.setPlaceholderText(tr("Skips this stage") if any(processing) else "")


def plain_number(text: str, decimal_mark: str) -> float:
    number = float(parse_number(text, decimal_mark))
    return int(number) if number.is_integer() else number


def compact_form() -> QFormLayout:
    form = QFormLayout()
    form.setContentsMargins(0, 0, 0, 0)
    form.setSpacing(6)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return form


def _is_yes(word: str) -> bool:
    return word.strip().casefold() not in NO_WORDS


def _product_column(problem: Problem) -> str | None:
    """Where no speed depends on the product, an import keeps it as one of the user's columns."""
    if known_products(problem):
        return None
    return next((column for column in problem.detail_columns if fold(column) in PRODUCT_HEADERS), None)


def _families(problem: Problem) -> list[str]:
    families = [job.family for job in problem.jobs if isinstance(job.family, str)]
    families += (family for stage in problem.stages for setup in stage.setups for family in setup.families or ())
    families += (product.family for product in problem.products if product.family)
    return list(dict.fromkeys(families))
