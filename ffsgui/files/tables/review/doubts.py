"""Asks about each column whose role rests only on a default."""

from collections.abc import Sequence

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, RoleQuestion, flag, listed
from ffsgui.files.tables.guess.clues import holds_dates, holds_yes_or_no, sample
from ffsgui.files.tables.headers.vocabulary import read_header
from ffsgui.files.tables.mapping import AMOUNTS_DONE, QUESTIONED_KINDS, UNPLANNED_ROLES, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import shown_text
from ffsgui.model.language import QT_TR_NOOP, tr

_MEANINGS = {
    Role.TIME: QT_TR_NOOP("the time of a whole job"),
    Role.PIECE_TIME: QT_TR_NOOP("the time of one piece"),
    Role.SPEED: QT_TR_NOOP("a speed"),
    Role.QUANTITY: QT_TR_NOOP("the quantity"),
    Role.BASE_QUANTITY: QT_TR_NOOP("the quantity that the time is for"),
    Role.FIXED_TIME: QT_TR_NOOP("a time that no quantity changes"),
    Role.EFFICIENCY: QT_TR_NOOP("an efficiency: 50% doubles a time"),
    Role.TRANSFER: QT_TR_NOOP("a wait before the next stage"),
    Role.SETUP: QT_TR_NOOP("a setup time"),
    Role.DONE: QT_TR_NOOP("the quantity that is done"),
    Role.PERCENT: QT_TR_NOOP("the part that is done"),
    Role.LEFT: QT_TR_NOOP("the quantity that is left"),
    Role.STATUS: QT_TR_NOOP("whether the job is closed"),
    Role.DUE: QT_TR_NOOP("the due date"),
    Role.RELEASE: QT_TR_NOOP("the earliest start"),
    Role.IGNORE: QT_TR_NOOP("nothing that affects the plan"),
}


def ask_about_columns(mappings: Sequence[Mapping], findings: Findings) -> None:
    """Sheets of one shape share their questions."""
    asked: dict[str, RoleQuestion] = {}
    for index, mapping in enumerate(mappings):
        for column, reason in enumerate(mapping.reasons if mapping.kind in QUESTIONED_KINDS else ()):
            if reason.is_doubtful:
                question = _question(mapping, column)
                asked.setdefault(question.key, question).columns.append((index, column))
    findings.questions |= asked


def _question(mapping: Mapping, column: int) -> RoleQuestion:
    table, name = mapping.table, mapping.table.column_name(column)
    unused = Role.DETAIL if mapping.lists_jobs and mapping.reasons[column] is not Reason.HIDDEN else Role.IGNORE
    if mapping.reasons[column] is Reason.HIDDEN:
        text = tr("Column '{column}' is hidden. Does it count?").format(column=name)
        options = {mapping.roles[column]: tr("yes, read it"), unused: tr("no, leave it out")}
    else:
        values = listed([*dict.fromkeys(map(shown_text, sample(table, column)))][:3])
        text = tr("What does column '{column}' hold ({values})?").format(column=name, values=values)
        options = {
            role: tr(_MEANINGS[role]) if role in _MEANINGS else tr("yes, read it")
            for role in _candidates(mapping, column)
        }
        options[unused] = tr(_MEANINGS[Role.IGNORE])
    flags = {str(role): _flags(mapping, column, role) for role in options}
    labels = {str(role): label for role, label in options.items()}
    key = f"column:{name}/{mapping.reasons[column].name}/{'/'.join(labels)}"
    return RoleQuestion(key, table.place(None, column), text, labels, None, flags)


def _candidates(mapping: Mapping, column: int) -> list[Role]:
    role, table = mapping.roles[column], mapping.table
    if role is Role.TIME:
        return [role] if Role.QUANTITY in mapping.roles or mapping.is_routing else [role, Role.QUANTITY]
    if role is Role.PIECE_TIME:
        return [role, Role.TIME, Role.SPEED]
    if role not in UNPLANNED_ROLES:
        return (
            [role, Role.TIME]
            if role in AMOUNTS_DONE and mapping.kind is Kind.ORDERS and Role.TIME in mapping.roles
            else [role]
        )
    if mapping.kind is Kind.MACHINES:
        return [Role.EFFICIENCY]
    if holds_dates(table, column):
        return [Role.DUE, Role.RELEASE]
    if read_header(table.headers[column]).role is Role.TIME:
        return [Role.TRANSFER, Role.FIXED_TIME, *([] if Role.SETUP in mapping.roles else [Role.SETUP])]
    if mapping.is_routing:
        return [Role.FIXED_TIME] if holds_yes_or_no(table, column) else [Role.BASE_QUANTITY, Role.FIXED_TIME]
    return [Role.TIME] if Role.TIME in mapping.roles else [Role.DONE, Role.LEFT]


def _flags(mapping: Mapping, column: int, role: Role) -> str:
    """Naming one column of times drops the guess of the others, so all of them are named."""
    table, columns = mapping.table, sorted({column, *(mapping.columns(*WORK_ROLES) if role in WORK_ROLES else ())})
    roles = {at: role if mapping.roles[at] is mapping.roles[column] else mapping.roles[at] for at in columns}
    return " ".join(flag("map", f"{roles[at]}={table.headers[at] or table.position_name(at)}") for at in columns)
