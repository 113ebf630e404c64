"""Takes out the rows that are not to be planned: hidden ones, and those of closed or cancelled jobs."""

from itertools import compress

from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.guess.clues import holds_dates
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.status_words import Status, status_in
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.mapping import SETUP_KINDS, Kind, Mapping
from ffsgui.files.tables.sheets.sheet import Cell, cell_text
from ffsgui.files.tables.sheets.values import is_no_date
from ffsgui.model.language import tr
from ffsgui.model.speeds import NO_WORDS

_MOST_STATUSES = 8  # beyond that the column holds remarks


def with_jobs_named(mapping: Mapping) -> Mapping:
    """In a list of operations, only a job's first row may name it. Every row must, before any is taken out."""
    key = mapping.key
    if mapping.kind is not Kind.OPERATIONS or key is None or all(mapping.table.names(key)):
        return mapping
    cells: list[Cell] = []
    for cell in mapping.table.column(key):
        cells.append(cells[-1] if cell is None and cells else cell)
    named = mapping.with_cells(key, cells)
    for column in mapping.columns(Role.STATUS):
        if not any(status and not name for name, status in zip(*map(mapping.table.names, (key, column)), strict=True)):
            named = named.with_cells(column, _status_of_first_rows(mapping, key, column))
    return named


def _status_of_first_rows(mapping: Mapping, key: int, column: int) -> list[Cell]:
    cells: list[Cell] = []
    for row in mapping.table.rows:
        cells.append(cells[-1] if row[key] is None and cells else row[column])
    return cells


def without_hidden_rows(
    mappings: list[Mapping], choices: Choices, findings: Findings
) -> tuple[list[Mapping], set[str]]:
    """A filter may be a way of looking, or a way of choosing. Also gives the jobs that have no row left."""
    result, gone = [], set()
    for mapping in mappings:
        table, sheet = mapping.table, mapping.table.sheet
        hidden = sheet.hidden_columns if table.sideways else sheet.hidden_rows
        lines = listed([table.line_name(line) for line in table.lines if line in hidden], 6) if hidden else ""
        if lines and (mapping.is_routing or mapping.kind in SETUP_KINDS):  # looked up, so more does no harm
            findings.note(tr("The hidden rows of '{sheet}' were read too.").format(sheet=sheet.name))
        elif lines and mapping.kind is not Kind.IGNORE:
            text = tr("In '{sheet}', some rows are hidden or filtered out ({lines}). Do they count?")
            labels = tr("yes, read them"), tr("no, leave them out")
            place = table.place(next(row for row, line in enumerate(table.lines) if line in hidden), 0)
            answer = findings.ask_topic(
                "hidden-rows", choices, place, text.format(sheet=sheet.name, lines=lines), labels
            )
            if answer == "skip":
                message = tr("In '{sheet}', the hidden rows were left out: {lines}.")
                findings.note(message.format(sheet=sheet.name, lines=lines))
                shown = mapping.with_rows([row for row, line in enumerate(table.lines) if line not in hidden])
                gone |= _jobs(mapping) - _jobs(shown)
                mapping = shown
        result.append(mapping)
    return [_without_jobs(it, gone) for it in result], gone


def without_closed_jobs(
    mappings: list[Mapping], choices: Choices, findings: Findings
) -> tuple[list[Mapping], set[str]]:
    """A job is closed if all its rows are. Otherwise only its cancelled operations go."""
    result, closed = [], set[str]()
    for mapping in mappings:
        if mapping.lists_jobs and Role.STATUS in mapping.roles:
            table, key = mapping.table, mapping.key
            statuses = row_statuses(mapping, choices, findings)
            names = table.names(key) if key is not None and mapping.kind is Kind.OPERATIONS else range(len(statuses))
            alive = {name for name, status in zip(names, statuses, strict=True) if not status.is_closed}
            kept = [row for row, name in enumerate(names) if name in alive and statuses[row] is not Status.CANCELLED]
            texts = [
                cell_text(row[key]) if key is not None else str(line)
                for row, line in zip(table.rows, table.lines, strict=True)
            ]
            _note_jobs(mapping, [*compress(texts, (name not in alive for name in names))], statuses, texts, findings)
            before, mapping = _jobs(mapping), mapping.with_rows(kept)
            closed |= before - _jobs(mapping)
        result.append(mapping)
    return [_without_jobs(it, closed) for it in result], closed


def _note_jobs(
    mapping: Mapping, closed: list[str], statuses: list[Status], names: list[str], findings: Findings
) -> None:
    column = listed([mapping.table.column_name(it) for it in mapping.columns(Role.STATUS)])
    on_hold = [name for name, status in zip(names, statuses, strict=True) if status is Status.ON_HOLD]
    for jobs, message in (
        (closed, tr("Jobs that column '{column}' calls closed or cancelled were left out: {count} ({jobs}).")),
        (on_hold, tr("Jobs that column '{column}' puts on hold are planned all the same: {count} ({jobs}).")),
    ):
        if jobs := list(dict.fromkeys(jobs)):
            findings.note(message.format(column=column, count=len(jobs), jobs=listed(jobs, 5)))


def row_statuses(mapping: Mapping, choices: Choices, findings: Findings) -> list[Status]:
    """Of several columns, such as 'Status' and 'Cancelled?', one that closes the row counts."""
    statuses = [Status.OPEN] * len(mapping.table.rows)
    for column in mapping.columns(Role.STATUS):
        meanings = _meanings(mapping, column, choices, findings)
        found = map(meanings.__getitem__, mapping.table.names(column))
        statuses = [
            old if old.is_closed or new is Status.OPEN else new for old, new in zip(statuses, found, strict=True)
        ]
    return statuses


def _meanings(mapping: Mapping, column: int, choices: Choices, findings: Findings) -> dict[str, Status]:
    """Among known words, an unknown one is likely open. A column of nothing but codes must be explained."""
    table, name = mapping.table, mapping.table.column_name(column)
    rows = {text: row for row, text in reversed(list(enumerate(table.names(column))))}
    if holds_dates(table, column):  # the day on which it ended
        return {text: Status.OPEN if is_no_date(text or None) else Status.FINISHED for text in rows}
    if (flagged := status_in(table.headers[column])) and flagged.is_closed:
        return {text: flagged if text in words.YES else Status.OPEN for text in rows}
    meanings = {text: status_in(text) if text else Status.OPEN for text in sorted(rows, key=rows.__getitem__)}
    if rows.keys() <= words.YES | NO_WORDS:  # as under 'Active': only a no needs explaining
        rows = {text: row for text, row in rows.items() if text not in words.YES}
        meanings = {text: None if text in rows and text else Status.OPEN for text in meanings}
    unknown = [text for text, status in meanings.items() if status is None or f"status {text}" in choices.answers]
    is_explained = not choices.can_ask and any(topic.startswith("status ") for topic in choices.answers)
    is_likely_open = is_explained or len(meanings) < 2 or any(map(status_in, meanings.keys() - NO_WORDS))
    for text in unknown if len(unknown) <= _MOST_STATUSES else ():
        question = tr("Are jobs whose '{column}' is '{status}' still to be made?")
        question = question.format(column=name, status=cell_text(table.rows[rows[text]][column])[:40])
        labels, place = (tr("yes, plan them"), tr("no, leave them out")), table.place(rows[text], column)
        answer = findings.ask_topic(
            f"status {text}", choices, place, question, labels, "open" if is_likely_open else None
        )
        meanings[text] = Status.OPEN if answer == "open" else Status.FINISHED
    return {text: status or Status.OPEN for text, status in meanings.items()}


def _jobs(mapping: Mapping) -> set[str]:
    return set(mapping.table.labels(mapping.key)) if mapping.lists_jobs and mapping.key is not None else set()


def _without_jobs(mapping: Mapping, names: set[str]) -> Mapping:
    """Another sheet may say more about them. One with a status or times of its own decides for itself."""
    if not names or not mapping.lists_jobs or mapping.key is None or mapping.twin or Role.STATUS in mapping.roles:
        return mapping
    return mapping.with_rows(
        [row for row, name in enumerate(mapping.table.names(mapping.key)) if fold(name) not in names]
    )
