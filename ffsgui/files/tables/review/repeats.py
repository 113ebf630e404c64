"""Settles rows that repeat a job, or one of its operations: work of their own, or the same work again."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import pairwise

from ffsgui.files.routes import visit_name
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings
from ffsgui.files.tables.guess.clues import MOST_COLUMNS, holds_dates
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold, header_words
from ffsgui.files.tables.mapping import ORDER_KINDS, UNPLANNED_ROLES, Kind, Mapping
from ffsgui.files.tables.sheets.sheet import Cell, cell_text
from ffsgui.model.language import tr

Groups = list[list[int]]  # of rows

_ITEMS = words.PRODUCT_HEADERS | words.ORDER_LINES | {"ref", "reference", "referencia", "size", "talla", "variant"}
_ITEMS_OR_COMPONENTS = frozenset(("item", "part", "pieza", "position", "pos"))
_NAMES = (*UNPLANNED_ROLES, Role.FAMILY, Role.PRODUCT)


def settle_repeats(mapping: Mapping, choices: Choices, findings: Findings) -> Mapping:
    """Afterwards each row of a list of jobs has its own name, and each row of operations is work."""
    if mapping.kind not in ORDER_KINDS or mapping.key is None or (mapping.is_routing and mapping.kind is Kind.ORDERS):
        return mapping
    if not (groups := _repeated_rows(mapping)):
        return _named_as_before(mapping, choices)
    differing = _telling_columns(mapping, groups)
    has_components = any(_names_components(mapping, column) for column in differing)
    items = (it for it in differing if _says(mapping, it, _ITEMS) and not has_components and mapping.lists_jobs)
    item = next(items, None)
    likely = _likely(mapping, groups, differing, has_components, item)
    if _ask(mapping, groups[0], likely, choices, findings) == "once":
        return _first_rows(mapping, groups)
    if mapping.kind is Kind.OPERATIONS:
        return mapping if item is None else _named_apart(mapping, item, groups, choices)
    return _named_apart(mapping, item if item is not None else next(iter(differing), None), groups, choices)


def _likely(
    mapping: Mapping, groups: Groups, differing: list[int], has_components: bool, item: int | None
) -> str | None:
    """Where the times are a whole job's, a quantity that differs may be the component's."""
    has_whole_times = Role.TIME in mapping.roles
    columns = [
        at
        for at, role in enumerate(mapping.roles)
        if role not in _NAMES and (role is not Role.QUANTITY or not has_whole_times)
    ]
    are_alike = all(_are_alike(mapping, group, columns) for group in groups)
    if item is not None:
        return None if are_alike and has_whole_times and _says(mapping, item, _ITEMS_OR_COMPONENTS) else "each"
    if are_alike and (has_components or Role.STEP in mapping.roles):
        return "once"
    if mapping.kind is Kind.OPERATIONS and not (are_alike and differing) and _are_returns(mapping, groups):
        return "each"
    has_own_names = any(len(set(mapping.table.labels(it))) > 0.75 * len(mapping.table.rows) for it in differing)
    return "each" if has_own_names and len(groups) > 1 and not are_alike and not has_components else None


def _repeated_rows(mapping: Mapping) -> Groups:
    """Rows of operations that differ in their step or their machine are no repeats."""
    roles = (Role.STAGE, Role.STEP, Role.MACHINE) if mapping.kind is Kind.OPERATIONS else ()
    assert mapping.key is not None
    keys = list(zip(*map(mapping.table.names, [mapping.key, *mapping.columns(Role.ORDER_LINE, *roles)]), strict=True))
    if len(set(keys)) == len(keys):
        return []
    rows: dict[Hashable, list[int]] = defaultdict(list)
    for row, key in enumerate(keys):
        rows[key if key[0] else row].append(row)
    return [group for group in rows.values() if len(group) > 1]


def _telling_columns(mapping: Mapping, groups: Groups) -> list[int]:
    """The columns of names that differ in all the rows of each group."""
    table = mapping.table
    columns = (it for it in mapping.columns(*_NAMES)[:MOST_COLUMNS] if not holds_dates(table, it))
    return [
        column
        for column in columns
        if all(len({table.names(column)[row] for row in group} - {""}) == len(group) for group in groups)
    ]


def _says(mapping: Mapping, column: int, some_words: frozenset[str]) -> bool:
    return not header_words(mapping.table.headers[column]).isdisjoint(some_words)


def _names_components(mapping: Mapping, column: int) -> bool:
    """'Material' is what is made, unless another column says that."""
    has_product = any(_says(mapping, it, words.PRODUCT_HEADERS) for it in mapping.columns(*_NAMES) if it != column)
    return _says(mapping, column, words.COMPONENTS | ({"material"} if has_product else set()))


def _are_alike(mapping: Mapping, group: list[int], columns: list[int]) -> bool:
    """The rows after the first may leave a cell empty."""
    first, *rest = group
    return all(names[row] in ("", names[first]) for names in map(mapping.table.names, columns) for row in rest)


def _are_returns(mapping: Mapping, groups: Groups) -> bool:
    """The job's rows stand together, and it goes elsewhere between the two, but does not repeat its whole route."""
    assert mapping.key is not None
    jobs = mapping.table.names(mapping.key)
    repeated = {row for group in groups for row in group}
    spans = [range(before + 1, after) for group in groups for before, after in pairwise(group)]
    is_apart = all(span and all(jobs[row] == jobs[span.start - 1] for row in span) for span in spans)
    return is_apart and {jobs[row] for row in repeated} <= {job for row, job in enumerate(jobs) if row not in repeated}


def _ask(mapping: Mapping, group: list[int], likely: str | None, choices: Choices, findings: Findings) -> str:
    table, key, stage = mapping.table, mapping.key or 0, mapping.stage_column
    name, first = cell_text(table.rows[group[0]][key]), table.place(group[0], key).cell
    if mapping.kind is Kind.OPERATIONS and stage is not None:
        text = tr("'{job}' is listed twice for stage '{stage}': it is also in {cell}. What are such rows?")
        text = text.format(job=name, stage=cell_text(table.rows[group[0]][stage]), cell=first)
    else:
        text = tr("Job '{job}' is listed twice: it is also in {cell}. What are such rows?").format(job=name, cell=first)
    labels = tr("each is work of its own"), tr("the same work: the first counts")
    return findings.ask_topic("repeats", choices, table.place(group[1], key), text, labels, likely)


def _first_rows(mapping: Mapping, groups: Groups) -> Mapping:
    """The first row of each group, with the texts of the others in the user's own columns."""
    for column in mapping.columns(Role.DETAIL):
        cells = mapping.table.column(column)
        for group in groups:
            texts = dict.fromkeys(cell_text(cells[row]) for row in group if cells[row] is not None)
            cells[group[0]] = "; ".join(texts) if len(texts) > 1 else cells[group[0]]
        mapping = mapping.with_cells(column, cells)
    dropped = {row for group in groups for row in group[1:]}
    return mapping.with_rows([row for row in range(len(mapping.table.rows)) if row not in dropped])


def _named_apart(mapping: Mapping, item: int | None, groups: Groups, choices: Choices) -> Mapping:
    """`N100-5001`, after the column that tells the rows apart; or `N100 (2)`."""
    key, table = mapping.key or 0, mapping.table
    cells, jobs = table.column(key), table.names(key)
    if item is None:
        for group in groups:
            for number, row in enumerate(group, 1):
                cells[row] = visit_name(cell_text(cells[row]), number)
        return mapping.with_cells(key, cells)
    repeated, before = {jobs[group[0]] for group in groups}, _planned(choices)
    names = _item_names(cells, table.column(item))
    return mapping.with_cells(
        key,
        [
            new if job in repeated or fold(new) in before else old
            for old, new, job in zip(cells, names, jobs, strict=True)
        ],
    )


def _named_as_before(mapping: Mapping, choices: Choices) -> Mapping:
    """An order that had several lines yesterday keeps their names when only one is left."""
    table, key, before = mapping.table, mapping.key or 0, _planned(choices)
    if not mapping.lists_jobs or not any("-" in name for name in before) or before.issuperset(table.labels(key)):
        return mapping
    for item in mapping.columns(*_NAMES)[:MOST_COLUMNS]:
        if not before.isdisjoint(map(fold, _item_names(table.column(key), table.column(item)))):
            return _named_apart(mapping, item, [], choices)
    return mapping


def _item_names(jobs: Sequence[Cell], items: Sequence[Cell]) -> list[str]:
    return [f"{cell_text(job)}-{cell_text(item)}" for job, item in zip(jobs, items, strict=True)]


def _planned(choices: Choices) -> set[str]:
    return {fold(job.id) for job in choices.known.jobs} if choices.known else set()
