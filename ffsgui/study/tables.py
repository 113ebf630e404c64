"""A study's tables as people read them, in the window and on a terminal."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ffsgui.model.language import local_number, tr
from ffsgui.model.time_text import number_text
from ffsgui.study.analysis import Analysis, Comparison, Ranking
from ffsgui.study.published import PUBLISHED
from ffsgui.study.study import StudyProgress

NOTHING = "–"
_SMALLEST_P = 0.001
_FEW_PAIRS = 10
_SECONDS_AS_SUCH = 120


class Table(NamedTuple):
    """The columns in `text_columns` hold words, and the others numbers."""

    title: str
    header: Sequence[str]
    rows: list[list[str]]
    note: str
    text_columns: tuple[int, ...] = (0,)


def rounded_text(value: float | None, decimals: int = 1) -> str:
    """Keeps trailing zeros, so that a column lines up."""
    return NOTHING if value is None else local_number(round(value, decimals) + 0.0, f",.{decimals}f")


def ranking_title(ranking: Ranking) -> str:
    return tr("Table 1: without IP") if ranking.number == 1 else tr("Table 2: with IP")


def ranking_table(analysis: Analysis, ranking: Ranking) -> Table:
    design, rows = analysis.design, []
    for standing in ranking.standings:
        published = PUBLISHED.get(design.contenders[standing.contender].name)
        dri, wins = (number_text(published.dri), rounded_text(published.wins)) if published else (NOTHING, NOTHING)
        ours = [rounded_text(standing.dri), interval_text(standing.dri_interval), dri, rounded_text(standing.wins)]
        rows.append([design.label(standing.contender), *ours, wins, rounded_text(standing.mean)])
    header = (
        *(tr("Method"), tr("DRI %"), tr("95% interval"), tr("Paper's DRI %")),
        *(tr("Wins %"), tr("Paper's wins %"), tr("Mean")),
    )
    note = tr(
        "On each instance, DRI is 0 for the best method in the table and 100 for the worst. "
        "Wins is a method's share of all first places, ties included. Mean: {goal} per instance."
    ).format(goal=design.goal.lower())
    if design.lacks_due_dates:
        note = tr("No job has a due date, so all methods tie at 0. Choose another goal, such as the makespan.")
    elif not ranking.as_published:
        note += " " + tr("The paper had other methods or another goal, so its values are only a rough guide here.")
    return Table(ranking_title(ranking), header, rows, note)


def comparison_table(analysis: Analysis) -> Table:
    label = analysis.design.label
    rows = [
        [
            *(label(it.first), label(it.second), _finding(it), p_text(it.adjusted_p)),
            *(rounded_text(it.difference), interval_text(it.interval), f"{it.better} / {it.tied} / {it.worse}"),
        ]
        for it in analysis.comparisons
    ]
    header = ("A", "B", tr("Finding"), "p", tr("Mean A − B"), tr("95% interval"), tr("A won / tied / lost"))
    if analysis.pairs_replicas:
        pairs = analysis.replicas
        note = tr("With one instance, the pairs are its replicas, and a finding holds for this instance only.")
    else:
        pairs = len(analysis.design.instances)
        note = tr("The pairs are the instances, each with its mean over the replicas.")
    note += " " + tr(
        "The finding follows p: Wilcoxon's signed-rank test at 5%, with Holm's correction for making many comparisons. "
        "The interval is Student's, for that comparison alone."
    )
    if pairs < _FEW_PAIRS:
        note += " " + tr("There are too few pairs to show a small difference.")
    return Table(tr("Paired comparisons"), header, rows, note, (0, 1, 2))


def spread_table(analysis: Analysis, instance: int | None = None) -> Table:
    design = analysis.design
    rows = [
        [design.label(it), *map(rounded_text, analysis.spread(it, instance))] for it in range(len(design.contenders))
    ]
    header = (tr("Method"), tr("Best"), tr("Mean"), tr("Worst"), tr("Standard deviation"))
    if instance is None:
        note = tr("{goal} over the replicas of an instance, averaged over the instances. A rule has one result only.")
    else:
        note = tr("{goal} over the replicas of this instance. A rule has one result only.")
    return Table(tr("Spread over replicas"), header, rows, note.format(goal=design.goal))


def times_table(analysis: Analysis) -> Table:
    design, rows = analysis.design, []
    for index, seconds in enumerate(analysis.seconds):
        published = PUBLISHED.get(design.contenders[index].name)
        theirs = rounded_text(published and published.seconds and published.seconds * 1000, 0)
        times = (rounded_text(1000 * float(it)) for it in (seconds.mean(), seconds.max()))
        rows.append([design.label(index), rounded_text(seconds.size, 0), *times, theirs])
    header = (tr("Method"), tr("Runs"), tr("Mean ms"), tr("Longest ms"), tr("Paper's ms"))
    note = tr(
        "Clock time of one run on one core; with IP, it includes the search before. "
        "The paper gives round figures, from a dual-core Pentium."
    )
    return Table(tr("Run times"), header, rows, note)


def all_tables(analysis: Analysis) -> list[Table]:
    rankings = (ranking_table(analysis, ranking) for ranking in analysis.rankings)
    tables = (*rankings, comparison_table(analysis), spread_table(analysis), times_table(analysis))
    return [table for table in tables if table.rows]


def progress_text(progress: StudyProgress) -> str:
    fields = {"done": number_text(progress.done), "total": number_text(progress.total)}
    if progress.seconds_left is None:
        return tr("{done} of {total} runs").format(**fields)
    seconds = math.ceil(progress.seconds_left)
    left = f"{seconds} s" if seconds < _SECONDS_AS_SUCH else f"{number_text(round(seconds / 60))} min"
    return tr("{done} of {total} runs, about {time} left").format(time=left, **fields)


def p_text(p: float) -> str:
    return "< " + rounded_text(_SMALLEST_P, 3) if p < _SMALLEST_P else rounded_text(p, 3)


def _finding(comparison: Comparison) -> str:
    if comparison.winner is None:
        return tr("May be chance")
    return tr("A is better") if comparison.winner == comparison.first else tr("B is better")


def interval_text(interval: tuple[float, float] | None) -> str:
    if interval is None:
        return NOTHING
    return tr("{low} to {high}").format(low=rounded_text(interval[0]), high=rounded_text(interval[1]))
