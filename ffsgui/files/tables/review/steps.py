"""Takes the guessed mappings through the questions that decide which sheets and rows are read, and as what."""

from collections.abc import Sequence
from typing import NamedTuple

from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.findings import Findings
from ffsgui.files.tables.mapping import Mapping
from ffsgui.files.tables.review.alternatives import settle_alternatives
from ffsgui.files.tables.review.checks import check_mappings
from ffsgui.files.tables.review.doubts import ask_about_columns
from ffsgui.files.tables.review.left_out_rows import with_jobs_named, without_closed_jobs, without_hidden_rows
from ffsgui.files.tables.review.notes import note_unused
from ffsgui.files.tables.review.repeats import settle_repeats
from ffsgui.files.tables.review.twin_sheets import settle_twin_sheets


class Reviewed(NamedTuple):
    """The `mappings` hold only the rows to plan. `unplanned` has the other jobs' names, folded."""

    mappings: list[Mapping]
    unplanned: set[str]


def review(guessed: Sequence[Mapping], choices: Choices, findings: Findings) -> Reviewed:
    mappings = settle_twin_sheets(list(guessed), choices, findings)
    ask_about_columns(mappings, findings)
    note_unused(mappings, findings)
    check_mappings(mappings, findings, updating=choices.known is not None)
    if findings.has_sheet_fault:
        return Reviewed(mappings, set())
    mappings = list(map(with_jobs_named, mappings))
    mappings, hidden = without_hidden_rows(mappings, choices, findings)
    mappings, closed = without_closed_jobs(mappings, choices, findings)
    mappings = [settle_alternatives(it, mappings, choices, findings) for it in mappings]
    return Reviewed([settle_repeats(it, choices, findings) for it in mappings], hidden | closed)
