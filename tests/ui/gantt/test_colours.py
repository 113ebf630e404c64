import math
from itertools import combinations

import pytest
from PySide6.QtGui import QColor

from ffsgui.ui.gantt.colours import job_colour
from ffsgui.ui.gantt.theme import PAPER, PICTURE, theme_on

DARK = theme_on(QColor("#202020"))


def luminance(colour):
    linear = [it / 12.92 if it <= 0.04045 else ((it + 0.055) / 1.055) ** 2.4 for it in colour.getRgbF()[:3]]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize("theme", [PICTURE, DARK])
def test_no_two_of_thirty_jobs_look_alike(theme):
    colours = [QColor(job_colour(f"J{number}", theme.lightness)).getRgb() for number in range(1, 31)]
    assert min(math.dist(*pair) for pair in combinations(colours, 2)) > 20


@pytest.mark.parametrize("theme", [PICTURE, DARK, PAPER])
def test_a_label_is_legible_on_every_job(theme):
    darkest = min(luminance(QColor(job_colour(f"J{number}", theme.lightness))) for number in range(987))
    assert (darkest + 0.05) / (luminance(theme.label) + 0.05) > 4.5
