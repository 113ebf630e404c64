"""The one door for reading: picks the format."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ffsgui.files.disk import read_bytes
from ffsgui.files.garbage_collection import collection_paused
from ffsgui.files.native import project as native
from ffsgui.files.native.project import Project
from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.sheets.sheet import OnProgress, Sheet, no_progress, part_of
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.language import tr

# The other readers are imported when they are needed, so that a JSON file does not wait for them.
TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt", ".htm", ".html", ".mhtml", ".xml")
LEKIN_SUFFIXES = (".job", ".mch", ".seq")
BENCHMARK_SUFFIXES = (".fjs", ".jsp", ".dat")  # most are named .txt
_NO_CHOICES = Choices()
_BEFORE_JSON = b"\xef\xbb\xbf\xff\xfe\0 \t\r\n"


@collection_paused()
def load_files(paths: Sequence[Path], choices: Choices = _NO_CHOICES) -> Project:
    """One problem from its parts. Raises a `ProblemError` that lists every fault and open question."""
    found = open_files(paths, choices)
    if isinstance(found, Project):
        has_sheets = choices.sheets and paths[0].suffix.lower() in (*native.SUFFIXES, *LEKIN_SUFFIXES, ".xlsx")
        if has_sheets or choices.columns or choices.machines or choices.start or choices.unit or choices.calendar:
            note = tr("{path} holds the whole problem, so the options for tables were not used.").format(path=paths[0])
            return replace(found, notes=(*found.notes, note))
        return found
    from ffsgui.files.tables.build.problem import build
    from ffsgui.files.tables.guess.mappings import guess_mappings
    from ffsgui.files.tables.review.checks import check_every_file_is_used

    files = ", ".join(map(str, paths))
    with located(files):
        mappings = guess_mappings(found, choices)
    check_every_file_is_used(paths, mappings)
    outcome = build(mappings, choices)
    outcome.findings.raise_if_any(files)
    assert outcome.problem
    notes = [outcome.summary, *(tr("Check: {warning}").format(warning=it) for it in outcome.findings.warnings)]
    notes += [*outcome.findings.notes, *outcome.findings.assumptions(choices)]
    if not choices.priority and (unasked := outcome.findings.questions.get("priority")):
        notes.append(str(unasked))
    if outcome.clock and choices.calendar is None:
        notes.append(tr("The plan runs round the clock, weekends too. Give the working hours with --shifts."))
    return Project(outcome.problem, notes=tuple(notes))


@collection_paused()
def open_files(
    paths: Sequence[Path], choices: Choices = _NO_CHOICES, on_progress: OnProgress = no_progress
) -> Project | list[Sheet]:
    """The project, from a format that leaves nothing to guess; or else the sheets, for a mapping."""
    if all(path.suffix.lower() in LEKIN_SUFFIXES for path in paths):
        from ffsgui.files.lekin.reader import load_lekin

        return load_lekin(paths)
    sheets: list[Sheet] = []
    for index, path in enumerate(dict.fromkeys(paths)):
        found = _open_file(path, choices, part_of(on_progress, index / len(paths), 1 / len(paths)), len(paths) == 1)
        if isinstance(found, Project):
            return found
        sheets += found
    return sheets


def _open_file(path: Path, choices: Choices, on_progress: OnProgress, alone: bool) -> Project | list[Sheet]:
    whole = ProblemError(tr("This file cannot be combined with others. Give it on its own."))
    with located(str(path)):
        if path.suffix.lower() in LEKIN_SUFFIXES:
            raise ProblemError(tr("LEKIN files cannot be combined with files of another kind."))
        content = read_bytes(path)
        if path.suffix.lower() in native.SUFFIXES or content[:100].lstrip(_BEFORE_JSON).startswith(b"{"):
            if not alone:
                raise whole
            return native.parse_project(content)
        from ffsgui.files.benchmarks.reader import read_benchmark
        from ffsgui.files.tables.sheets.reading import read_sheets
        from ffsgui.files.workbook.form import is_problem_workbook

        if alone and not content.startswith(b"PK") and (benchmark := read_benchmark(path, content, choices)):
            return benchmark
        sheets = read_sheets(path, content, on_progress)
        if not is_problem_workbook(sheets):
            return sheets
        if not alone:
            raise whole
    from ffsgui.files.workbook.reader import read_workbook

    return read_workbook(sheets, choices, part_of(on_progress, 1, 0))
