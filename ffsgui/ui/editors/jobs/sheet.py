import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

from ffsgui.model.edits.blocks import Patch
from ffsgui.model.edits.cell_kinds import Choice, DueDay, Kind, Suggested
from ffsgui.model.edits.families import all_families
from ffsgui.model.edits.features import Feature, Features, fields_in_view
from ffsgui.model.edits.jobs import rearrange_jobs, update_jobs
from ffsgui.model.edits.ordering import Origins, natural_key
from ffsgui.model.edits.own_columns import set_details
from ffsgui.model.edits.products import known_products, product_column
from ffsgui.model.edits.setup_tables import with_family_at
from ffsgui.model.errors import ProblemError
from ffsgui.model.feasibility import earliest_completion
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.document import Document
from ffsgui.ui.editors.jobs.progress_column import PROGRESS_KEY, progress_column, share_done, state_text
from ffsgui.ui.editors.jobs.rule_columns import AFTER, ROUTE, after_column, other_jobs, route_column, stages_of
from ffsgui.ui.editors.jobs.stage_times import progress_help, stage_column, time_help
from ffsgui.ui.editors.sheet.field_columns import field_columns
from ffsgui.ui.editors.sheet.filtered import FilteredSheet
from ffsgui.ui.editors.sheet.model import ALERT, MUTED, Cell
from ffsgui.ui.editors.sheet.records import Column

# Asks about products that the shop does not know, and gives the problem with them, or `None` if the user cancels.
AskProducts = Callable[[Problem, list[str]], Problem | None]
_CUSTOMER = re.compile(r"customer|client|kunde", re.IGNORECASE)


def own_column_key(name: str) -> str:
    return f"own {name}"


class JobsSheet(FilteredSheet):
    can_rearrange = True

    def __init__(self, document: Document, ask_products: AskProducts) -> None:
        super().__init__(document)
        self.new_row_text = tr("New job…")
        self.paste_advice = tr("For a table with its own headings, use Import > From a copied table.")
        self.features: Features = set()
        self._first_stage = 0
        self._ask_products = ask_products

    def describe(self) -> tuple[int, list[Column]]:
        """What tells a planner which order it is comes first, and the rest of their columns last."""
        problem = self.problem
        self.has_progress = any(job.done for job in problem.jobs)
        products = Choice(cache(lambda: sorted((it.name for it in known_products(problem)), key=natural_key)))
        kinds: dict[str, Kind] = {"product": products}
        if (clock := problem.clock) and all(
            due is None or clock.day_ending_at(due) for due in {it.due for it in problem.jobs}
        ):
            kinds["due"] = DueDay()
        in_view = fields_in_view(Job, self.features)
        fields = field_columns(problem, in_view, lambda it: it.jobs, update_jobs, kinds)
        if AFTER in fields:
            fields[AFTER] = after_column(problem, fields[AFTER])
        name, due = replace(fields.pop("id"), dress=self._dress_name), replace(fields.pop("due"), dress=self._dress_due)
        own = {column: self._own_column(column) for column in problem.detail_columns}
        what = [fields.pop(key) for key in ("product", "quantity") if key in fields]
        if (stand_in := product_column(problem)) and not products.choices():
            what = [own.pop(stand_in), *(column for column in what if column.key != "product")]
        deciding = [own.pop(it.visited_if) for it in problem.stages if it.visited_if and it.visited_if in own]
        whose = [own.pop(it) for it in (list(filter(_CUSTOMER.search, own)) or list(own))[:1]]
        families = self._family_columns()
        first = [name, due, *whose, *what, *families] if whose or what else [name, *families, due]
        columns = [*first, *deciding, *fields.values()]
        self._first_stage = len(columns)
        stages = [stage_column(problem, stage) for stage in range(len(problem.stages))]
        route = [route_column(problem)] if Feature.ROUTES in self.features else []  # pasted after the times it orders
        progress = [progress_column(problem)] if self.has_progress else []  # last, so that it is in no paste's way
        return len(problem.jobs), [*columns, *stages, *route, *own.values(), *progress]

    def editor_kind(self, row: int, column: int) -> Kind:
        for_job = {AFTER: other_jobs, ROUTE: stages_of}.get(self.columns[column].key)
        return for_job(self.problem, self.record_at(row)) if for_job and row < self.filled_rows else self.kind(column)

    def record_names(self) -> Sequence[str]:
        return list(self.problem.job_index)

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_jobs(self.problem, origins)

    def stage_at(self, column: int) -> int | None:
        stage = column - self._first_stage
        return stage if 0 <= stage < len(self.problem.stages) else None

    def own_column_at(self, column: int) -> str | None:
        shown = self.columns[column] if 0 <= column < len(self.columns) else None
        return shown.title if shown and shown.key == own_column_key(shown.title) else None

    def job_at(self, row: int) -> Job:
        return self.problem.jobs[self.record_at(row)]

    def record_text(self, record: int, column: int) -> str:
        """A day reads the same whether or not its column shows times, so that a filter goes on matching."""
        if self.columns[column].key == "due":
            return DueDay().shown(self.problem.jobs[record].due, self.notation)
        if self.columns[column].key == PROGRESS_KEY:
            return state_text(share_done(self.problem.jobs[record]))
        return super().record_text(record, column)

    def cell(self, row: int, column: int) -> Cell:
        cell = super().cell(row, column)
        return cell._replace(colour=MUTED) if self.job_at(row).is_finished else cell

    def cell_help(self, row: int, column: int) -> str:
        record, value, key = self.record_at(row), self.value(row, column), self.columns[column].key
        if (stage := self.stage_at(column)) is not None:
            return time_help(self.problem, record, stage, self.notation)
        if key == "id":
            return f"{value}\n{progress_help(self.problem, self.job_at(row))}".strip()
        if key == PROGRESS_KEY:
            return progress_help(self.problem, self.job_at(row))
        if key in (AFTER, ROUTE):
            return self.record_text(record, column)
        if key == "due" and self._is_overdue(record):
            return tr("Already overdue.")
        return value if isinstance(value, str) else ""

    def write(self, description: str, patches: Sequence[Patch]) -> None:
        """New products join the shop in the same undo step as their orders."""
        shown = self.problem
        unknown = self._unknown_products(patches)
        if (problem := self._ask_products(shown, unknown) if unknown else shown) is None:
            return
        self.problem = problem
        try:
            super().write(description, patches)
        finally:
            self.problem = self.document.problem

    def _unknown_products(self, patches: Sequence[Patch]) -> list[str]:
        """There is nothing to ask while a product is only a text, or the shop has none yet."""
        problem, keys = self.problem, [column.key for column in self.columns]
        if "product" not in keys or not (problem.products or any(stage.has_speeds for stage in problem.stages)):
            return []
        at = keys.index("product")
        known = {name.casefold() for name in self.kind(at).choices()}
        typed = (text.strip() for it in patches if at in it.columns for _, column, text in it.cells() if column == at)
        return [name for name in dict.fromkeys(typed) if known and name and name.casefold() not in known]

    def _own_column(self, name: str) -> Column:
        jobs = self.problem.jobs

        def text(job: int) -> str:
            return next((text for column, text in jobs[job].details if column == name), "")

        def put(problem: Problem, texts: Mapping[int, str]) -> Problem:
            return set_details(problem, name, texts)

        decides = any(stage.visited_if == name for stage in self.problem.stages)
        answers = {tr("Yes").lower(), tr("No").lower()} if decides else set()
        kind = Suggested(cache(lambda: sorted(answers or {*map(text, range(len(jobs)))} - {""}, key=natural_key)))
        return Column(name, kind, text, put, name, key=own_column_key(name))

    def _family_columns(self) -> list[Column]:
        jobs, kind = self.problem.jobs, Choice(cache(partial(all_families, self.problem)))
        help = tr("The kind of product, such as its colour. Setups can be given by family.")

        def column(title: str, stage: int | None) -> Column:
            put = partial(_put_families, stage)
            return Column(title, kind, lambda job: jobs[job].family_at(stage or 0), put, help, key=f"family {title}")

        if Feature.FAMILIES_PER_STAGE in self.features:
            title = tr("Family at {stage}")
            return [column(title.format(stage=stage.name), at) for at, stage in enumerate(self.problem.stages)]
        return [column(tr("Family"), None)] if Feature.FAMILIES in self.features else []

    def _is_overdue(self, record: int) -> bool:
        job = self.problem.jobs[record]
        if job.due is None or job.due >= self.problem.now or job.is_finished:
            return False
        try:
            return earliest_completion(self.problem, record) > job.due  # it may have been finished in time
        except ProblemError:
            return True

    def _dress_due(self, record: int, cell: Cell) -> Cell:
        return cell._replace(text=f"! {cell.text}", colour=ALERT) if self._is_overdue(record) else cell

    def _dress_name(self, record: int, cell: Cell) -> Cell:
        return cell._replace(progress=share_done(self.problem.jobs[record]))


def _put_families(stage: int | None, problem: Problem, families: dict[int, Any]) -> Problem:
    """A blank is the product's family."""
    changed = {}
    for index, typed in families.items():
        job = problem.jobs[index]
        family = typed or problem.product_family(job.product)
        changed[index] = replace(job, family=family) if stage is None else with_family_at(job, stage, family)
    return update_jobs(problem, changed)
