from datetime import datetime
from itertools import pairwise, product

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QPalette

from ffsgui import problem_from_dict
from ffsgui.model.clock import Clock
from ffsgui.model.errors import ProblemError
from ffsgui.ui.gantt.axis import time_axis
from ffsgui.ui.gantt.colours import job_colour
from ffsgui.ui.gantt.options import colour_choices
from ffsgui.ui.gantt.painting.shapes import fill_spans
from ffsgui.ui.gantt.time_window import TimeWindow
from tests.support.gantt import bar, colour_at, point_at
from tests.support.plans import CLOCK, plan, workshop
from tests.support.problems import make, random_data

HOUR = 60_000


def fill(view, job):
    return QColor(int(view.canvas.colouring.fills[0, job])).name()


def test_a_job_has_one_colour_at_every_stage(view):
    assert colour_at(view, point_at(view, 0, 3)) == colour_at(view, point_at(view, 2, 23)) == fill(view, 0)


def test_only_late_jobs_are_underlined(view):
    assert colour_at(view, point_at(view, 2, 65, height=1)) == view.canvas.theme.late_on_bar.name()
    assert colour_at(view, point_at(view, 2, 25, height=1)) == fill(view, 0)


def test_a_selection_fades_the_other_jobs(view):
    view.select_job(1)
    assert colour_at(view, point_at(view, 1, 3)) == fill(view, 1)
    assert colour_at(view, point_at(view, 0, 3)) != fill(view, 0)


def test_paused_work_leaves_the_closed_time_shaded(view):
    view.set_schedule(plan(make([{"machines": [{"name": "M", "closed": [[10, 30]]}]}, 1], [{"processing": [20, 5]}])))
    colours = [colour_at(view, point_at(view, 0, time, height=0.2)) for time in (2, 21, 38)]
    assert colours == [fill(view, 0), view.canvas.theme.closed.name(), fill(view, 0)]


def test_now_is_a_line_and_a_fixed_operation_looks_different(view):
    free = view.canvas.viewport().grab(bar(view, 0).toRect()).toImage()
    view.set_schedule(plan(workshop(fixed=[{"job": "A", "stage": "Cut", "machine": 1, "start": 0}])))
    assert view.canvas.viewport().grab(bar(view, 0).toRect()).toImage() != free
    view.set_schedule(plan(workshop(now=5)))
    assert colour_at(view, point_at(view, 2, 5)) == view.canvas.theme.now.name()


def test_the_chart_follows_a_dark_palette_and_a_larger_font(view):
    palette, font, axis = view.palette(), view.font(), view.canvas.chart_geometry().plot.top()
    palette.setColor(QPalette.Base, QColor("#101010"))
    font.setPointSizeF(font.pointSizeF() * 2)
    view.setPalette(palette)
    view.setFont(font)
    assert colour_at(view, point_at(view, 1, 93)) == "#101010"
    assert view.canvas.chart_geometry().plot.top() == pytest.approx(2 * axis, rel=0.15)


def test_neighbours_in_a_series_get_distant_hues():
    for names in ([f"J{number}" for number in range(1, 7)], list("ABCDEF"), ["Doors 101", "Tables 102", "Beds 103"]):
        hues = [QColor(job_colour(name, 0.82)).hue() for name in names]
        assert all(60 < abs(first - second) < 300 for first, second in pairwise(hues))


def test_spans_drawn_in_bulk_equal_spans_drawn_one_by_one(qapp):
    rng = np.random.default_rng(1)
    edges = np.sort(rng.integers(-10, 310, 200)).astype(float)
    colours = rng.integers(0xFF000000, 0xFFFFFFFF, 100, dtype=np.uint32)
    images = []
    for resolution in (None, 1):
        images.append(QImage(300, 4, QImage.Format_RGB32))
        images[-1].fill(0)
        with QPainter(images[-1]) as painter:
            fill_spans(painter, QRectF(0, 0, 300, 4), edges[::2], edges[1::2], colours, resolution)
    assert images[0] == images[1]


def test_the_axis_marks_round_hours_under_their_days():
    axis = time_axis(TimeWindow(0, 30 * HOUR), Clock(datetime(2027, 1, 4, 7)), lambda _: 5 * HOUR)
    assert [mark.text for mark in axis.marks] == ["06:00", "12:00", "18:00", "00:00", "06:00", "12:00"]
    assert axis.periods == [(-7 * HOUR, "Mon 4 Jan 2027"), (17 * HOUR, "Tue 5 Jan 2027")]


@pytest.mark.parametrize("keys", [{}, {"clock": CLOCK}, {"clock": CLOCK | {"unit": "days"}}])
def test_a_short_job_beside_a_huge_one_can_be_reached_and_picked(view, keys):
    view.set_schedule(plan(make([1], [{"processing": [10**12]}, {"processing": [1]}], **keys)))
    view.grab()
    view.canvas.zoom_to_job(1)
    view.grab()
    assert bar(view, 1).width() > 100
    assert view.canvas.chart_geometry().operation_at(bar(view, 1).center()).job == 1


def test_random_shops_paint_in_every_view_and_each_bar_is_found_where_it_is_drawn(view):
    checked = 0
    for seed in range(40):
        try:
            view.set_schedule(plan(problem_from_dict(random_data(seed))))
        except ProblemError:
            continue
        for rows, late_only in product(("machines", "jobs"), (False, True)):
            view.toolbar.view_menu.choices["rows", rows].trigger()
            colours = list(colour_choices(view.schedule.problem))
            view.toolbar.view_menu.choices["colour_by", colours[seed % len(colours)]].trigger()
            view.toolbar.only_late.setChecked(late_only)
            view.select_job(0)
            view.canvas.grab()
            geometry = view.canvas.chart_geometry()
            for operation in (operation for row in geometry.chart.rows for operation in row.operations):
                box = geometry.bar_rect(operation)
                if box.width() > 2:
                    assert geometry.operation_at(box.center()) == operation
                    checked += 1
    assert checked > 300


def test_bars_in_a_crowd_keep_their_colour_label_and_late_line(view):
    jobs = [{"id": f"J{number}", "processing": [10], "due": 1} for number in range(300)]
    view.resize(1200, 700)
    view.set_schedule(plan(make([20], jobs)))
    picture = view.canvas.viewport().grab(bar(view, 0).toRect()).toImage()
    middle = {picture.pixelColor(x, picture.height() // 2).name() for x in range(picture.width())}
    assert picture.pixelColor(0, 0).name() == fill(view, 0) and len(middle) > 2
    assert picture.pixelColor(2, picture.height() - 1) == view.canvas.theme.late_on_bar
