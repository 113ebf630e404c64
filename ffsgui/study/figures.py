"""What a study's figures show; `ui` draws them."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ffsgui.model.language import tr
from ffsgui.study.analysis import Analysis, Comparison, Ranking
from ffsgui.study.design import WITH_IP, Design
from ffsgui.study.published import PUBLISHED
from ffsgui.study.tables import p_text, rounded_text

_PAPER_FIGURES = {"ga-slack": 7, "edd": 8, "slack": 9, "ga-basic": 10}  # each against ga-edd
_MOST_PAIRS_SAVED = 40


class Bar(NamedTuple):
    label: str
    value: float
    interval: tuple[float, float] | None = None
    published: float | None = None


class Box(NamedTuple):
    label: str
    low: float
    lower_quartile: float
    median: float
    upper_quartile: float
    high: float


class Line(NamedTuple):
    label: str
    values: list[float]


@dataclass(frozen=True)
class Figure:
    """It holds one of `bars`, `boxes` and `lines`. A line has a value at each of `places`."""

    title: str
    axis: str
    bars: tuple[Bar, ...] = ()
    boxes: tuple[Box, ...] = ()
    lines: tuple[Line, ...] = ()
    places: tuple[str, ...] = ()
    places_axis: str = ""


def dri_figure(analysis: Analysis, ranking: Ranking) -> Figure:
    design, bars = analysis.design, []
    for it in ranking.standings:
        published = PUBLISHED.get(design.contenders[it.contender].name)
        bars.append(Bar(design.label(it.contender), it.dri, it.dri_interval, published.dri if published else None))
    title = tr("Figure 6: DRI without IP") if ranking.number == 1 else tr("Figure 11: DRI with IP")
    return Figure(title, tr("DRI %, lower is better"), bars=tuple(bars))


def pair_figure(analysis: Analysis, comparison: Comparison) -> Figure:
    """Two methods instance by instance, or replica by replica where there is only one."""
    design, pair = analysis.design, (comparison.first, comparison.second)
    title = tr("{first} against {second}").format(first=design.label(pair[0]), second=design.label(pair[1]))
    if number := paper_figure_number(analysis, comparison):
        title = tr("Figure {number}: {title}").format(number=number, title=title)
    if analysis.pairs_replicas:
        places, name = tuple(str(it + 1) for it in range(analysis.replicas)), tr("Replica")
        values = [np.resize(analysis.values[it][0], analysis.replicas) for it in pair]
    else:
        places, name = tuple(it.name for it in design.instances), tr("Instance")
        values = [analysis.means[:, it] for it in pair]
    lines = tuple(Line(design.label(it), row.tolist()) for it, row in zip(pair, values, strict=True))
    axis = tr("{goal}. Mean difference: {difference}; p: {p}").format(
        goal=design.goal, difference=rounded_text(comparison.difference), p=p_text(comparison.adjusted_p)
    )
    return Figure(title, axis, lines=lines, places=places, places_axis=name)


def paper_figure_number(analysis: Analysis, comparison: Comparison) -> int | None:
    names = {analysis.design.contenders[it].name for it in (comparison.first, comparison.second)}
    if analysis.design.variation or "ga-edd" not in names:
        return None
    return _PAPER_FIGURES.get((names - {"ga-edd"}).pop())


def spread_figure(analysis: Analysis, instance: int | None = None) -> Figure:
    """One instance's replicas; or those of all, each as its distance from its own instance's mean."""
    design, boxes = analysis.design, []
    for index, values in enumerate(analysis.values):
        shown = values - analysis.means[:, index, None] if instance is None else values[instance]
        if instance is not None or values.shape[1] > 1:
            boxes.append(Box(design.label(index), *np.percentile(shown, (0, 25, 50, 75, 100)).tolist()))
    if instance is None:
        axis = tr("{goal} minus the method's mean on that instance").format(goal=design.goal)
        return Figure(tr("Spread over replicas"), axis, boxes=tuple(boxes))
    title = tr("Spread over replicas on instance {name}").format(name=design.instances[instance].name)
    return Figure(title, design.goal, boxes=tuple(boxes))


def times_figure(analysis: Analysis) -> Figure:
    bars = (Bar(analysis.design.label(index), 1000 * float(it.mean())) for index, it in enumerate(analysis.seconds))
    return Figure(tr("Run times"), tr("Milliseconds per run"), bars=tuple(bars))


def pair_name(design: Design, comparison: Comparison) -> str:
    """For a file; the same whichever of the two leads."""
    pair = (design.contenders[index] for index in sorted((comparison.first, comparison.second)))
    return "-vs-".join(it.name if it.value is None else f"{it.name}-{it.value}".lower() for it in pair)


def saved_figures(analysis: Analysis) -> dict[str, Figure]:
    """By file name. The pairs are the paper's, each table's leader against the rest, and the varied values."""
    contenders = analysis.design.contenders
    figures = {f"dri-table-{it.number}": dri_figure(analysis, it) for it in analysis.rankings}
    leaders = {ranking.standings[0].contender for ranking in analysis.rankings}
    chosen: list[Comparison] = []
    for it in analysis.comparisons:
        first, second = contenders[it.first], contenders[it.second]
        if number := paper_figure_number(analysis, it):
            figures[f"figure-{number}"] = pair_figure(analysis, it)
        elif first.name == second.name:
            chosen.insert(0, it)
        elif it.first in leaders and first.name != second.name + WITH_IP:
            chosen.append(it)
    figures |= {pair_name(analysis.design, it): pair_figure(analysis, it) for it in chosen[:_MOST_PAIRS_SAVED]}
    if (spread := spread_figure(analysis, 0 if analysis.pairs_replicas else None)).boxes:
        figures["spread"] = spread
    return figures | {"times": times_figure(analysis)}
