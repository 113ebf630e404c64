"""The colour of each bar."""

import math
import re
import zlib
from bisect import bisect_left
from collections import Counter
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ffsgui.model.edits.ordering import natural_key
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import TimeText, number_text
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.options import attribute_text

_GOLDEN_TURN = (3 - math.sqrt(5)) / 2
_BLUE, _GREEN, _AMBER, _RED = 0.70, 0.45, 0.22, 0.07
_CHROMA = 0.105
_FEW_VALUES, _QUANTITY_RANGES = 12, 6
_LAST_NUMBER = re.compile(r"(.*?)([0-9]{1,12})([^0-9]*)", re.DOTALL)
_OKLAB_TO_CONES = np.array([[1, 0.39633778, 0.21580376], [1, -0.10556135, -0.06385417], [1, -0.08948418, -1.29148555]])
_CONES_TO_RGB = np.array(
    [[4.07674166, -3.30771159, 0.23096993], [-1.268438, 2.6097574, -0.3413194], [-0.00419609, -0.70341861, 1.7076147]]
)


class Colouring(NamedTuple):
    """`fills` holds 0xAARRGGBB by stage and job. `key` says what the colours mean, unless each job has its own."""

    fills: NDArray[np.uint32]
    key: dict[str, int]


def colouring(chart: Chart, lightness: float) -> Colouring:
    problem = chart.problem
    key: dict[str, int] = {}
    if chart.options.colour_by == "family":
        fills, key = _by_family(chart, lightness)
    elif chart.options.colour_by == "lateness":
        fills, key = _by_lateness(chart, lightness)
    elif chart.options.colour_by == "stage":
        key = {stage.name: _nth_colour(index, lightness) for index, stage in enumerate(problem.stages)}
        fills = np.array(list(key.values()), np.uint32).reshape(-1, 1)
    elif chart.options.colour_by == "quantity":
        fills, key = _by_quantity(chart, lightness)
    elif chart.options.colour_by != "job":
        texts = [attribute_text(job, chart.options.colour_by) for job in problem.jobs]
        fills, key = _by_text(chart, [texts], sorted(set(texts) - {""}), tr("(blank)"), lightness)
    else:
        fills = np.array([job_colour(job.id, lightness) for job in problem.jobs], np.uint32)
    return Colouring(np.broadcast_to(fills, (len(problem.stages), len(problem.jobs))), key)


@lru_cache(maxsize=20_000)
def job_colour(name: str, lightness: float) -> int:
    """Follows from the name alone, so no run or edit changes it. Names in a series (J1, J2; A, B) differ the most."""
    if parts := _LAST_NUMBER.fullmatch(name):
        series, number = parts[1] + parts[3], int(parts[2])
        if number >= 100 and parts[1].endswith(" "):  # Doors 101 and Tables 102 are one series of orders
            series = parts[3]
    else:
        series, number = name[:-1], ord(name[-1])
    return _nth_colour((zlib.crc32(series.encode(errors="replace")) + number) % 987, lightness)


def families(problem: Problem) -> list[str]:
    """The families that jobs belong to, in the order of the setup tables."""
    entries = {job.family for job in problem.jobs}
    used = {name for entry in entries for name in (entry if isinstance(entry, tuple) else (entry,)) if name}
    listed = (family for stage in problem.stages for family in stage.families if family in used)
    return list(dict.fromkeys((*listed, *sorted(used))))


def faded(colours: NDArray[np.uint32], background: int, strength: float = 0.24) -> NDArray[np.uint32]:
    channels = np.ascontiguousarray(colours).view(np.uint8).reshape(-1, 4)
    behind = np.array([background], np.uint32).view(np.uint8)
    return (channels * strength + behind * (1 - strength) + 0.5).astype(np.uint8).view(np.uint32).ravel()


def _by_family(chart: Chart, lightness: float) -> tuple[NDArray[np.uint32], dict[str, int]]:
    jobs = chart.problem.jobs
    stages = len(chart.problem.stages) if any(isinstance(job.family, tuple) for job in jobs) else 1
    texts = [[job.family_at(stage) or "" for job in jobs] for stage in range(stages)]
    return _by_text(chart, texts, families(chart.problem), tr("No family"), lightness)


def _by_text(
    chart: Chart, texts: list[list[str]], values: list[str], blank: str, lightness: float
) -> tuple[NDArray[np.uint32], dict[str, int]]:
    """`texts` has a list per stage, or one for all. A legend cuts off a long key, so its commonest come first."""
    colours = {value: _nth_colour(index, lightness) for index, value in enumerate(values)}
    colours[""] = _colour(lightness, 0, 0)
    uses = Counter(text for stage in texts for text in compress(stage, chart.planned))
    if len(uses) > _FEW_VALUES:
        listed = [text for text, _ in uses.most_common()]
    else:
        listed = sorted(uses, key=lambda text: (not text, natural_key(text)))
    fills = np.array([[colours[text] for text in stage] for stage in texts], np.uint32)
    return fills, {text or blank: colours[text] for text in listed}


def _by_quantity(chart: Chart, lightness: float) -> tuple[NDArray[np.uint32], dict[str, int]]:
    """A few ranges, from yellow for the smallest to blue for the largest."""
    quantities = [job.quantity for job in chart.problem.jobs]
    values = sorted({it for it in compress(quantities, chart.planned) if it is not None})
    ranges = [part.tolist() for part in np.array_split(values, _QUANTITY_RANGES) if len(part)]
    key = {}
    for index, part in enumerate(ranges):
        share = index / max(1, len(ranges) - 1)
        name = " – ".join(map(number_text, sorted({part[0], part[-1]})))
        key[name] = _colour(lightness + 0.06 - 0.13 * share, _CHROMA, 0.27 + 0.5 * share)
    limits, grey = [part[-1] for part in ranges], _colour(lightness, 0, 0)
    colours = [*key.values(), *[grey] * (1 + len(ranges) - len(key))]
    if None in compress(quantities, chart.planned):
        key[tr("(blank)")] = grey
    return np.array([grey if it is None else colours[bisect_left(limits, it)] for it in quantities], np.uint32), key


def _by_lateness(chart: Chart, lightness: float) -> tuple[NDArray[np.uint32], dict[str, int]]:
    tardiness = chart.schedule.tardiness
    late = sorted(compress(tardiness, chart.late))
    typical = late[(len(late) - 1) // 2] if late else 0
    time = TimeText(chart.problem.clock).duration(typical)
    grades = (
        (tr("On time"), _colour(lightness + 0.03, 0.08, _GREEN)),
        (tr("Up to {time} late").format(time=time), _colour(lightness + 0.02, 0.14, _AMBER)),
        (tr("More than {time} late").format(time=time), _colour(lightness - 0.09, 0.15, _RED)),
        (tr("No due date"), _colour(lightness, 0, 0)),
    )
    graded = [
        3 if job.due is None else (by > 0) + (by > typical)
        for job, by in zip(chart.problem.jobs, tardiness, strict=True)
    ]
    key = dict(grades[grade] for grade in sorted(set(compress(graded, chart.planned))))
    return np.array([grades[grade][1] for grade in graded], np.uint32), key


@lru_cache(maxsize=4096)
def _nth_colour(index: int, lightness: float) -> int:
    """Golden-angle hues are far apart in any run of them; those that come close differ in lightness or chroma."""
    lightness += (0, 0.05, -0.05)[index % 3]
    chroma = min(_CHROMA, 0.65 * (1 - lightness))  # or the lightest would turn neon
    chroma *= (1.2, 0.6)[index % 2]  # hues 13 and 21 apart are the closest
    return _colour(lightness, chroma, _BLUE + index * _GOLDEN_TURN)


def _colour(lightness: float, chroma: float, turn: float) -> int:
    """From OKLCH, in which equal lightness looks equal, so that a label reads as well on any hue."""
    lab = (lightness, chroma * math.cos(turn * math.tau), chroma * math.sin(turn * math.tau))
    linear = (_CONES_TO_RGB @ (_OKLAB_TO_CONES @ lab) ** 3).clip(0, 1)
    red, green, blue = (round(255 * max(0, 1.055 * float(it) ** (1 / 2.4) - 0.055)) for it in linear)
    return 0xFF000000 | red << 16 | green << 8 | blue
