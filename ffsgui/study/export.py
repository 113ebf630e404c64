"""A study's results as files. Column names are English keys and numbers are plain, for scripts and spreadsheets."""

import csv
import io
import textwrap
from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path
from typing import Any

from ffsgui.files.disk import write_bytes
from ffsgui.files.plan.spreadsheets import csv_bytes
from ffsgui.model.problem import Problem
from ffsgui.study.analysis import Analysis, relative_deviation
from ffsgui.study.design import Design, settings_used
from ffsgui.study.figures import Figure, pair_name, saved_figures
from ffsgui.study.folder import FIGURES_FOLDER, RESULT_FILES, instance_file, writing
from ffsgui.study.published import PUBLISHED
from ffsgui.study.repeating import design_text, solve_flags
from ffsgui.study.study import Study
from ffsgui.study.tables import Table, all_tables
from ffsgui.study.variation import VARIABLES

_PICTURE_SUFFIXES = (".png", ".svg")
_NOTE_WIDTH = 110
_SPREAD = ("best", "mean", "worst", "standard_deviation")
_UNKNOWN = (None, None)

Rows = Iterator[list[Any]]


def write_results(folder: Path, study: Study, analysis: Analysis | None) -> None:
    """Every finished run; and the tables, if there is an analysis."""
    runs, *tables, report = (folder / name for name in RESULT_FILES)
    write_bytes(runs, csv_bytes(_run_rows(study)))
    if analysis:
        for path, rows in zip(tables, (_standing_rows, _comparison_rows, _instance_rows), strict=True):
            write_bytes(path, csv_bytes(rows(analysis)))
        write_bytes(report, (report_text(analysis) + "\n").encode(errors="replace"))


def write_figures(folder: Path, analysis: Analysis, draw: Callable[[Figure, str, str], bytes]) -> None:
    """`draw(figure, caption, suffix)` makes a picture."""
    folder /= FIGURES_FOLDER
    with writing(folder):
        folder.mkdir(exist_ok=True)
        # With fewer replicas another method may have led, and its pictures would pass for this result's.
        for comparison, suffix in product(analysis.comparisons, _PICTURE_SUFFIXES):
            (folder / (pair_name(analysis.design, comparison) + suffix)).unlink(missing_ok=True)
    caption = design_text(analysis.design, analysis.replicas)
    for name, figure in saved_figures(analysis).items():
        for suffix in _PICTURE_SUFFIXES:
            write_bytes(folder / (name + suffix), draw(figure, caption, suffix))


def report_text(analysis: Analysis) -> str:
    return "\n\n".join([design_text(analysis.design, analysis.replicas), *map(_table_text, all_tables(analysis))])


def _table_text(table: Table) -> str:
    rows = [table.header, *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    sides = ["<" if column in table.text_columns else ">" for column in range(len(widths))]
    formats = [f"{side}{width}" for side, width in zip(sides, widths, strict=True)]
    lines = ["  ".join(map(format, row, formats)).rstrip() for row in rows]
    return "\n".join([table.title, "-" * max(map(len, lines)), *lines, textwrap.fill(table.note, _NOTE_WIDTH)])


def _named(design: Design, index: int) -> list[Any]:
    contender = design.contenders[index]
    varied = design.variation and contender.value is not None and f"{design.variation.setting}={contender.value}"
    return [contender.name, varied or ""]


def _run_rows(study: Study) -> Rows:
    design, shown = study.design, ("objective", "tie_break", *VARIABLES)
    yield ["instance", "method", "varied", "replica", "seed", "value", "seconds", *shown, "sequence", "command"]
    for key in sorted(key for replica in range(design.replicas) for key in design.keys_of(replica)):
        if run := study.runs.get(key):
            instance, settings = design.instances[key.instance], design.settings_of(key)
            used = settings_used(design.contenders[key.contender].name)
            yield [
                *(instance.name, *_named(design, key.contender), key.replica + 1, settings.seed),
                *(run.value, round(run.seconds, 6)),
                *(getattr(settings, name) if name in used else None for name in shown),
                _sequence_text(instance.problem, run.sequence or ()),
                " ".join(["ffsgui solve", instance_file(key.instance), *solve_flags(settings)]),
            ]


def _sequence_text(problem: Problem, sequence: tuple[int, ...]) -> str:
    """As `ffsgui evaluate --sequence` reads it."""
    text = io.StringIO()
    csv.writer(text).writerow(problem.jobs[job].id for job in sequence)
    return text.getvalue().removesuffix("\r\n")


def _standing_rows(analysis: Analysis) -> Rows:
    ranked = ("dri", "dri_low", "dri_high", "wins", "published_dri", "published_wins")
    yield ["table", "method", "varied", *ranked, *_SPREAD, "mean_seconds"]
    design = analysis.design
    for ranking in analysis.rankings:
        for it in ranking.standings:
            published = PUBLISHED.get(design.contenders[it.contender].name, _UNKNOWN)[:2]
            results = (it.dri, *(it.dri_interval or _UNKNOWN), it.wins, *published, *analysis.spread(it.contender))
            yield [ranking.number, *_named(design, it.contender), *results, analysis.seconds[it.contender].mean()]


def _comparison_rows(analysis: Analysis) -> Rows:
    yield [
        *("a", "a_varied", "b", "b_varied", "paired_by", "difference", "difference_low", "difference_high"),
        *("a_won", "tied", "a_lost", "p", "holm_p", "winner"),
    ]
    design, unit = analysis.design, "replica" if analysis.pairs_replicas else "instance"
    for it in analysis.comparisons:
        yield [
            *(*_named(design, it.first), *_named(design, it.second), unit, it.difference, *(it.interval or _UNKNOWN)),
            *(it.better, it.tied, it.worse, it.p, it.adjusted_p, {it.first: "a", it.second: "b", None: ""}[it.winner]),
        ]


def _instance_rows(analysis: Analysis) -> Rows:
    yield ["table", "instance", "method", "varied", "dri", *_SPREAD]
    for ranking in analysis.rankings:
        members = sorted(standing.contender for standing in ranking.standings)
        dri = relative_deviation(analysis.means[:, members])
        for index, instance in enumerate(analysis.design.instances):
            for member, deviation in zip(members, dri[index].tolist(), strict=True):
                named = _named(analysis.design, member)
                yield [ranking.number, instance.name, *named, deviation, *analysis.spread(member, index)]
