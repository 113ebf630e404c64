"""Builds the problem that a mapping describes, and gathers everything there is to say about it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ffsgui.files.garbage_collection import collection_paused
from ffsgui.files.tables.build.assembly import machine_names, make_jobs, make_sharing_stage, make_stage, note_gaps
from ffsgui.files.tables.build.catalogue import store_products
from ffsgui.files.tables.build.details import link_yes_no_columns
from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.build.eligibility import apply_allowed
from ffsgui.files.tables.build.job_routes import apply_routes
from ffsgui.files.tables.build.machines import read_machines
from ffsgui.files.tables.build.order_facts import link_earlier_jobs
from ffsgui.files.tables.build.orders import OrderBook, OrderReader
from ffsgui.files.tables.build.products import check_quantities, match_products
from ffsgui.files.tables.build.shared_machines import share_machines
from ffsgui.files.tables.build.stage_setups import StageSetups
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.build.transfers import settle_transfers
from ffsgui.files.tables.build.working_hours import working_hours
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Fault, Findings, Place, TooManyFaults, listed
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.mapping import ORDER_KINDS, SETUP_KINDS, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.review.steps import review
from ffsgui.files.tables.review.summary import Overview
from ffsgui.files.tables.sheets.sheet import OnProgress, Sheet, cell_text, no_progress, part_of
from ffsgui.model.clock import Clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.product import Product
from ffsgui.model.shop import Stage
from ffsgui.model.time_text import TimeText


@dataclass
class Outcome:
    """There is a `problem` only if there is no fault and no open question. The rest is filled in as far as it got.

    `stages` gives each stage's number of machines, and `named_machines` the stages whose machines the file names.
    The last fields are for an update: the stages whose times come from speeds, whether jobs name their machines, the
    new products that are made like known ones, the jobs whose product is unknown, the tables after their review, the
    jobs that are closed or hidden, and by stage the names that the sheet of setups lacks.
    """

    findings: Findings = field(default_factory=Findings)
    problem: Problem | None = None
    summary: str = ""
    clock: Clock | None = None
    stages: dict[str, int] = field(default_factory=dict)
    named_machines: set[str] = field(default_factory=set)
    sheet_stages: dict[Sheet, str] = field(default_factory=dict)
    roles: set[Role] = field(default_factory=set)
    other_fields: set[str] = field(default_factory=set)  # of a job, which the file gives and no role names
    derived_stages: set[str] = field(default_factory=set)
    binds_machines: bool = False
    made_like: dict[str, str] = field(default_factory=dict)
    left_out: list[str] = field(default_factory=list)
    mappings: list[Mapping] = field(default_factory=list)
    unplanned: set[str] = field(default_factory=set)
    unlisted: dict[str, set[str]] = field(default_factory=dict)


@collection_paused()
def build(mappings: Sequence[Mapping], choices: Choices, on_progress: OnProgress = no_progress) -> Outcome:
    outcome = Outcome(roles={role for it in mappings if it.kind in ORDER_KINDS for role in it.roles})
    findings = outcome.findings
    try:
        outcome.mappings, outcome.unplanned = review(mappings, choices, findings)
        lists = [it for it in outcome.mappings if it.lists_jobs]
        if lists and not findings.has_sheet_fault and not any(it.table.rows for it in lists):
            findings.fault(None, tr("No job is left to plan: all are closed, cancelled or hidden."))
        if lists and not findings.has_sheet_fault:
            _Builder(outcome.mappings, choices, outcome).run(on_progress)
    except ProblemError as error:
        findings.faults.append(Fault(None, str(error)))
    except TooManyFaults:
        pass
    findings.sort_faults()
    return outcome


class _Builder:
    def __init__(self, mappings: Sequence[Mapping], choices: Choices, outcome: Outcome) -> None:
        self._mappings, self._choices, self._outcome, self._findings = mappings, choices, outcome, outcome.findings
        self._lists = sorted(self._of_kind(*ORDER_KINDS), key=lambda it: it.is_routing)  # the jobs come first
        self._by_speed = not any(it.columns(*WORK_ROLES) or it.kind is Kind.OPERATIONS for it in self._lists)
        self._shop = Shop()
        self._times = Times(mappings, choices, self._findings)
        outcome.clock = self._times.clock

    def run(self, on_progress: OnProgress) -> None:
        calendar = working_hours(self._times.clock, self._choices, self._findings)
        self._read_shop()
        link_yes_no_columns(self._lists, self._shop, self._choices.known, self._findings)
        listed_before = {stage: len(stage.machines) for stage in self._shop.stages.values()}
        orders = self._read_orders(part_of(on_progress, 0, 0.7))
        self._drop_unvisited(orders)
        if (priority := self._findings.questions.get("priority")) and priority.answer == "ignore":
            self._outcome.roles.discard(Role.PRIORITY)  # so that an update keeps the weights
        if Role.TRANSFER in self._outcome.roles and not self._choices.known:
            settle_transfers(orders, self._shop, TimeText(self._times.clock), self._choices, self._findings)
        names = self._settle_machines(orders, listed_before)
        stages = self._make_stages(orders, names, part_of(on_progress, 0.7, 0.2))
        if self._findings.faults:
            return
        self._note_result(orders, stages)
        if not self._findings.open_questions:
            name = Path(self._lists[0].table.sheet.file).stem
            jobs = make_jobs(orders, names, stages)
            products = tuple(Product(it, family=family) for it, family in self._shop.products.items())
            problem = Problem(
                tuple(stages), jobs, name=name, clock=self._times.clock, calendar=calendar, products=products
            )
            self._outcome.problem, overview = problem, Overview(problem)
            self._outcome.summary = overview.sentence(self._times.unit)
            self._findings.warnings += [] if self._choices.known else overview.warnings(self._times.unit)

    def _settle_machines(
        self, orders: list[Order], listed_before: dict[StageDraft, int]
    ) -> dict[StageDraft, list[str]]:
        """The names of each stage's machines."""
        shop, drafts = self._shop, list(self._shop.stages.values())
        own = {it: machine_names(it, shop.pool(it), orders, listed_before.get(it, 0)) for it in drafts if not it.shares}
        names = {stage: own[stage.shares or stage] for stage in drafts}
        share_machines(names, orders, self._mappings, shop, self._choices, self._findings)
        for stage in (stage for stage in drafts if not names[stage]):
            stage.count = self._choices.machines_at.get(stage.name, stage.count)
        self._outcome.stages = {it.name: max(1, it.count, len(names[it])) for it in drafts if not it.shares}
        self._outcome.named_machines = {stage.name for stage in drafts if names[stage]}
        self._outcome.derived_stages -= {it.name for it in drafts if it.shares and (it.speeds or it.product_speeds)}
        return names

    def _make_stages(
        self, orders: list[Order], names: dict[StageDraft, list[str]], on_progress: OnProgress
    ) -> list[Stage]:
        setups = StageSetups(orders, self._shop, self._findings, updating=self._choices.known is not None)
        setups.read_sheets(self._of_kind(*SETUP_KINDS), self._times, on_progress)
        self._outcome.sheet_stages, self._outcome.unlisted = setups.sheet_stages, setups.lacking
        counts, made = self._counts(list(names)), dict[StageDraft, Stage]()
        for draft, machines in names.items():
            if draft.shares:
                made[draft] = make_sharing_stage(draft, made[draft.shares], self._times)
            else:
                made[draft] = make_stage(
                    draft, machines, counts.get(draft), setups.of(draft, machines), self._shop, self._times
                )
        return list(made.values())

    def _of_kind(self, *kinds: Kind) -> list[Mapping]:
        return [mapping for mapping in self._mappings if mapping.kind in kinds]

    def _read_shop(self) -> None:
        """The stages that the columns name come first, so that a list of machines can refer to them."""
        sheets = self._of_kind(Kind.MACHINES)
        staged = [it for it in sheets if Role.STAGE in it.roles]
        for mapping in staged:
            read_machines(mapping, self._shop, self._times, self._findings)
        route = [*dict.fromkeys(name for it in self._of_kind(Kind.ORDERS) for name in it.stage_names().values())]
        if len(route) == len(self._shop.stages) == 1:
            self._shop.stages = {fold(route[0]): next(iter(self._shop.stages.values()))}
        for name in route:
            if fold(name) in self._shop.stages or not self._shop.stage_with(name):
                self._shop.stage(name)
                self._shop.stages[fold(name)] = self._shop.stages.pop(fold(name))
        # Machines that are listed only for their efficiency or their waits are the stages that the operations name.
        are_stages = (
            not staged
            and sheets
            and all(it.columns(Role.EFFICIENCY, Role.TRANSFER) and not it.gives_speeds for it in sheets)
        )
        for mapping in self._of_kind(Kind.OPERATIONS):
            for column in mapping.columns(Role.STAGE) or (mapping.columns(Role.MACHINE) if are_stages else ()):
                for cell in dict.fromkeys(mapping.table.column(column)):
                    if isinstance(cell, str | int | float):
                        self._shop.stage(cell_text(cell))
        if self._by_speed and self._choices.known:
            self._add_known_stages(self._choices.known, with_machines=not sheets)
        for mapping in sheets:
            if mapping not in staged:
                read_machines(mapping, self._shop, self._times, self._findings)

    def _add_known_stages(self, known: Problem, with_machines: bool) -> None:
        """A list without times goes through the open problem's stages, and may name its machines."""
        for stage in known.stages if not self._shop.stages else ():
            draft = self._shop.stages[fold(stage.name)] = StageDraft(stage.name)
            for name in stage.machine_names if with_machines else ():
                draft.add_machine(name)

    def _read_orders(self, on_progress: OnProgress) -> list[Order]:
        book: OrderBook = {}
        readers = [OrderReader(it, self._shop, self._times, self._choices, self._findings) for it in self._lists]
        seen: dict[tuple[object, ...], dict[str, Place]] = {}
        for mapping, reader in zip(self._lists, readers, strict=True):
            if mapping.lists_jobs:
                reader.read_facts(
                    book, seen.setdefault((mapping.stage, *mapping.roles, *map(fold, mapping.table.headers)), {})
                )
        for order in book.values() if Role.FAMILY not in self._outcome.roles else ():
            if order.facts.get(Role.PRODUCT):  # as a family, it keeps the spelling of the list of jobs
                self._shop.families.add(order.product)
        match_products(list(book.values()), self._lists, self._choices, self._findings)
        self._outcome.left_out = [order.id for order in book.values() if order.left_out]
        book = {name: order for name, order in book.items() if not order.left_out}
        for mapping, reader in zip(self._lists, readers, strict=True):
            if mapping.is_routing:
                reader.read_facts(book, {})
        self._take_products_for_families(book)
        for index, reader in enumerate(readers):
            reader.read_work(self._by_speed, part_of(on_progress, index / len(readers), 1 / len(readers)))
        orders = list(book.values())
        apply_routes(orders, self._lists, self._shop, self._choices, self._findings)
        for reader in readers:
            reader.read_work_done()
        apply_allowed(orders, self._shop, self._findings)
        link_earlier_jobs(orders, self._findings)
        if self._by_speed and self._choices.known:
            check_quantities(orders, self._choices.known, Role.QUANTITY in self._outcome.roles, self._findings)
        if not self._findings.faults:
            store_products(orders, self._lists, self._shop, self._times, self._choices, self._findings)
        self._record_sources(orders)
        return orders

    def _record_sources(self, orders: list[Order]) -> None:
        stages, outcome = self._shop.stages.values(), self._outcome
        if any(stage.speeds for stage in stages) and any(it.columns(*WORK_ROLES) for it in self._lists):
            self._findings.note(tr("The machines' speeds were not used, since the jobs give their times."))
            for stage in stages:
                stage.speeds.clear()
        elif any(stage.speeds for stage in stages):
            self._note_division()
        if not any(it.columns(*WORK_ROLES) for it in self._lists if it.lists_jobs):
            outcome.derived_stages = {stage.name for stage in stages}
        outcome.binds_machines = any(Role.MACHINE in it.roles for it in self._lists if it.lists_jobs)
        outcome.made_like = {order.product: order.made_like for order in orders if order.made_like}

    def _note_division(self) -> None:
        quantities = [it.table.column_name(column) for it in self._lists for column in it.columns(Role.QUANTITY)]
        message = tr("Each time is the job's quantity, from column '{column}', divided by the machine's speed.")
        self._findings.note(message.format(column=listed(quantities[:1])))

    def _take_products_for_families(self, book: OrderBook) -> None:
        """In an update, the open problem knows its products' families."""
        with_product = [
            order for order in book.values() if Role.PRODUCT in order.places and order.facts.get(Role.PRODUCT)
        ]
        has_routing = any(it.is_routing for it in self._lists)
        if with_product and Role.FAMILY not in self._outcome.roles and (has_routing or not self._choices.known):
            self._outcome.roles.add(Role.FAMILY)
            for order in with_product:
                order.facts[Role.FAMILY] = self._shop.families.add(order.made_like or order.product)
                order.places[Role.FAMILY] = order.place_of(Role.PRODUCT)

    def _drop_unvisited(self, orders: list[Order]) -> None:
        """A stage that only a list of machines names may be the same stage under another name."""
        in_columns = {fold(name) for it in self._of_kind(Kind.ORDERS) for name in it.stage_names().values()}
        stages = self._shop.stages
        idle = [key for key in stages if key not in in_columns and not any(stages[key] in it.work for it in orders)]
        idle = [key for key in idle if len(self._shop.pool(stages[key])) == 1]
        if not self._choices.machines:  # tomorrow's jobs may need them
            idle = [key for key in idle if not (stages[key].product_speeds or stages[key].visited_if)]
        if idle and len(idle) < len(stages) and not self._findings.faults:
            message = tr("No job has a time for these stages, so they were left out: {stages}.")
            self._findings.note(message.format(stages=listed([stages.pop(key).name for key in idle])))

    def _counts(self, stages: list[StageDraft]) -> dict[StageDraft, int]:
        counts = self._choices.machines
        if counts is None:
            return {}
        stages = stages if len(counts) == len(stages) else [it for it in stages if not it.shares]
        if len(counts) not in (1, len(stages)):
            message = tr("Numbers of machines are given for {given} stages, but there are {count}: {stages}.")
            names = listed([stage.name for stage in stages])
            raise ProblemError(message.format(given=len(counts), count=len(stages), stages=names))
        return dict(zip(stages, counts * len(stages), strict=False))

    def _note_result(self, orders: list[Order], stages: list[Stage]) -> None:
        skipping = not self._choices.known and not any(stage.visited_if for stage in stages)
        note_gaps(orders, len(stages) if skipping else 0, set(self._outcome.roles), self._choices.known, self._findings)
        if self._times.rounded:
            self._findings.note(tr("Times were rounded to three decimals."))
        machines = sum(len(it.machines) for it in stages if not it.machines_of)
        message = tr("Stages: {stages}. Machines: {machines}.")
        self._findings.notes.insert(
            0, message.format(stages=listed([it.name for it in stages], len(stages)), machines=machines)
        )
