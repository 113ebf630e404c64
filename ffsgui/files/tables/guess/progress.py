"""Tells a list of progress from a list of orders, and guesses its columns with the help of the open problem."""

from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.guess.by_values import mark_order_line
from ffsgui.files.tables.guess.clues import MOST_COLUMNS, holds_amounts, holds_dates, holds_times_of_day, sample
from ffsgui.files.tables.guess.layout import forced_roles
from ffsgui.files.tables.guess.state import Forced, Guess, Pass
from ffsgui.files.tables.headers import progress_words
from ffsgui.files.tables.headers.progress_words import answer_in, progress_role, state_in
from ffsgui.files.tables.headers.stage_names import stage_among
from ffsgui.files.tables.headers.vocabulary import PARTIAL, fold, plain_words, read_header
from ffsgui.files.tables.locate.table import Table, find_header_row, find_table
from ffsgui.files.tables.mapping import PROGRESS_ROLES, ROLES_OF, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import Formatted, Sheet, cell_text
from ffsgui.model.problem import Problem


def guess_progress(sheet: Sheet, choices: Choices) -> Mapping | None:
    """`None` for a sheet that is no list of progress."""
    assert choices.known
    table = find_table(sheet, find_header_row(sheet))
    if len(table.headers) > MOST_COLUMNS:
        return None
    mapping = progress_roles(table, choices.known, forced_roles(table, choices.columns))
    if Role.ID not in mapping.roles or _lists_orders(mapping, choices.known):
        return None
    of_known_jobs = mapping.reasons[mapping.roles.index(Role.ID)] is not Reason.HEADER
    has_place = Role.STAGE in mapping.roles or (Role.MACHINE in mapping.roles and of_known_jobs)
    if not mapping.columns(*PROGRESS_ROLES) and (_is_named_progress(table) or has_place):
        amounts = _headed(mapping, Role.QUANTITY)
        if len(amounts) == 1 and not _headed(mapping, Role.DUE, *WORK_ROLES):
            return mapping.with_role(amounts[0], Role.DONE, Reason.ONLY_CANDIDATE)
    # Without such a column it is still no list of orders, which would make all the others go.
    is_about_places = not _headed(mapping, Role.DUE, Role.QUANTITY, *WORK_ROLES) and Role.STAGE in mapping.roles
    return mapping if mapping.columns(*PROGRESS_ROLES) or is_about_places else None


def progress_roles(table: Table, known: Problem, forced: Forced | None = None) -> Mapping:
    forced = {at: role for at, role in (forced or {}).items() if role in (*ROLES_OF[Kind.PROGRESS], Role.IGNORE)}
    guess = Guess(table, Kind.PROGRESS, forced, [forced.get(column) for column in range(len(table.headers))])
    for run, reason in (
        (lambda it: _find_names(it, known), Reason.OPEN_PROBLEM),
        (mark_order_line, Reason.VALUES),
        (lambda it: _read_headers(it, known), Reason.HEADER),
        (_find_states, Reason.VALUES),
    ):
        guess.apply(Pass(run, (Kind.PROGRESS,), reason))
    return guess.mapping()


def stage_in_header(header: str, known: Problem) -> str | None:
    """Printing, for 'Printing done (m)'."""
    said = [word for word in plain_words(header) if word not in progress_words.ROLE_WORDS]
    return stage_among(said, (stage.name for stage in known.stages))


def _find_names(guess: Guess, known: Problem) -> None:
    """By the values where they are the open problem's names, and otherwise by the header."""
    names = {
        Role.ID: [job.id for job in known.jobs],
        Role.STAGE: [stage.name for stage in known.stages],
        Role.MACHINE: [name for stage in known.stages for name in stage.machine_names],
    }
    table, own = guess.table, set(map(fold, known.detail_columns))
    folded = {role: set(map(fold, texts)) for role, texts in names.items()}
    for by_values in (True, False):
        for role in (role for role in names if role not in guess.roles):
            scores = {}
            for column in (at for at, it in enumerate(guess.roles) if it is None):
                header, labels = read_header(table.headers[column]), table.labels(column)
                is_headed = header.role is role and not (role is Role.ID and holds_dates(table, column))
                hits = sum(it in folded[role] and (is_headed or len(it) > 2 or not it.isdecimal()) for it in labels)
                if role is not Role.ID and fold(table.headers[column]) in own and not is_headed:
                    continue
                if hits > len(labels) / 2 if by_values else is_headed and (hits or header.rank < PARTIAL):
                    scores[column] = hits, is_headed, -header.rank
            if scores:
                guess.give(
                    max(scores, key=scores.__getitem__), role, Reason.OPEN_PROBLEM if by_values else Reason.HEADER
                )


def _read_headers(guess: Guess, known: Problem) -> None:
    """Of several columns for one thing the first counts, but a day and an hour go together."""
    table, seen = guess.table, {(role, None, False) for role in guess.forced.values()}
    named: set[tuple[Role, str | None, bool]] = set(seen)
    for column in (at for at, it in enumerate(guess.roles) if it is None):
        if role := stated_role(table, column):
            key = role, stage_in_header(table.headers[column], known), holds_times_of_day(table, column)
            if key not in named:
                named.add(key)
                guess.roles[column] = role


def stated_role(table: Table, column: int) -> Role | None:
    role = progress_role(table.headers[column], holds_dates(table, column) or holds_times_of_day(table, column))
    cells = sample(table, column)
    if role is Role.DONE and cells:
        if any(it.spec[-1] == "%" if isinstance(it, Formatted) else cell_text(it)[-1] == "%" for it in cells):
            return Role.PERCENT
        if not holds_amounts(table, column):
            return Role.STATUS if 2 * sum(bool(answer_in(cell_text(it))) for it in cells) >= len(cells) else None
        if set(plain_words(table.headers[column])) <= {"progress", "avance", "progreso"}:
            return Role.PERCENT
    if role in (Role.PERCENT, Role.LEFT) and cells and not any(cell_text(it)[0] in "0123456789.,-" for it in cells):
        return None
    return role


def _find_states(guess: Guess) -> None:
    """Words such as 'running' tell, whatever their header is. It may be a stage's name."""
    if Role.STATUS in guess.roles:
        return
    for column in (at for at, it in enumerate(guess.roles) if it is None):
        cells = sample(guess.table, column)
        is_remark = read_header(guess.table.headers[column]).role is not None
        if not is_remark and sum(bool(state_in(cell_text(cell))) for cell in cells) > 0.7 * len(cells):
            guess.roles[column] = Role.STATUS


def _lists_orders(mapping: Mapping, known: Problem) -> bool:
    """Such a list says what is to be made, and has most of the open jobs, or new ones with dates or times."""
    table, stages = mapping.table, {fold(stage.name) for stage in known.stages}
    has_due = bool(_headed(mapping, Role.DUE))
    has_times = bool(_headed(mapping, *WORK_ROLES))
    has_stages = any(
        fold(table.headers[at]) in stages and holds_amounts(table, at) for at in mapping.columns(Role.IGNORE)
    )
    has_facts = bool(mapping.columns(*PROGRESS_ROLES))
    if has_facts and ((_is_named_progress(table) and not has_due) or (Role.STAGE in mapping.roles and not has_times)):
        return False
    listed = set(table.labels(mapping.roles.index(Role.ID)))
    waiting = [fold(job.id) for job in known.jobs if not job.is_finished]
    if 2 * sum(name in listed for name in waiting) >= len(waiting):
        has_quantity = bool(_headed(mapping, Role.QUANTITY)) and not _is_named_progress(table)
        return has_due or has_times or has_stages or has_quantity
    return (has_due or has_stages) and bool(listed.difference(fold(job.id) for job in known.jobs))


def _headed(mapping: Mapping, *roles: Role) -> list[int]:
    """The unused columns whose headers would give them one of these roles in a list of orders."""
    table = mapping.table
    found = (column for column in mapping.columns(Role.IGNORE) if read_header(table.headers[column]).role in roles)
    return list(found)


def _is_named_progress(table: Table) -> bool:
    return not progress_words.SHEET_WORDS.isdisjoint(plain_words(f"{table.sheet.name} {table.title}"))
