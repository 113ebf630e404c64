import pytest
from PySide6.QtCore import QPoint, Qt

from tests.support.gantt import bar, point_at, tooltip, turn_wheel
from tests.support.plans import CLOCK, awkward, long_book, plan, workshop


def test_a_click_selects_the_job_and_the_background_releases_it(view, qtbot):
    heard = []
    view.job_selected.connect(heard.append)
    for point in (point_at(view, 1, 10), point_at(view, 2, 82), point_at(view, 1, 90)):
        qtbot.mouseClick(view.canvas.viewport(), Qt.LeftButton, pos=point)
    assert heard == [1, 2, None]  # the second click is on C's setup


def test_escape_releases_the_job_that_the_program_selected_silently(view, qtbot):
    heard = []
    view.job_selected.connect(heard.append)
    view.select_job(1)
    view.setFocus()
    qtbot.keyClick(view.canvas, Qt.Key_Escape)
    assert heard == [None]


def test_the_wheel_zooms_around_the_pointer(view):
    point = point_at(view, 0, 30)
    before = view.canvas.chart_geometry()
    turn_wheel(view, point, 3)
    after = view.canvas.chart_geometry()
    assert after.window.span < 0.6 * before.window.span
    assert after.time_at(point.x()) == pytest.approx(before.time_at(point.x()))


def test_the_wheel_scrolls_many_rows_and_zooms_them_with_control(view):
    view.set_schedule(plan(long_book(100, machines=30)))
    point = point_at(view, 2, 5)
    turn_wheel(view, point, -2)
    assert view.canvas.verticalScrollBar().value() > 0
    assert view.canvas.fitted
    turn_wheel(view, point, 2, Qt.ControlModifier)
    assert not view.canvas.fitted


def test_dragging_pans_without_selecting(view, qtbot):
    view.canvas.zoom(3)
    viewport, start = view.canvas.viewport(), point_at(view, 2, 45)
    qtbot.mousePress(viewport, Qt.LeftButton, pos=start)
    qtbot.mouseMove(viewport, start + QPoint(40, 0))
    qtbot.mouseMove(viewport, start + QPoint(100, 0))
    qtbot.mouseRelease(viewport, Qt.LeftButton, pos=start + QPoint(100, 0))
    assert point_at(view, 2, 45) == start + QPoint(100, 0)
    assert view.selected_job is None


def test_buttons_and_keys_zoom_and_fit(view, qtbot):
    whole = view.canvas.shown
    assert not view.toolbar.zoom_out.isEnabled()
    qtbot.mouseClick(view.toolbar.zoom_in, Qt.LeftButton)
    qtbot.keyClick(view.canvas, Qt.Key_Plus)
    assert view.canvas.shown.span == pytest.approx(whole.span / 2.25)
    qtbot.keyClick(view.canvas, Qt.Key_Home)
    assert view.canvas.shown.start == pytest.approx(whole.start)
    qtbot.keyClick(view.canvas, Qt.Key_Right)
    assert view.canvas.shown.start > whole.start + 1
    qtbot.mouseClick(view.toolbar.fit, Qt.LeftButton)
    assert view.canvas.shown == whole


def test_a_double_click_zooms_to_the_job(view, qtbot):
    view.set_schedule(plan(long_book()))
    point = bar(view, 150).center().toPoint()
    job = view.canvas.chart_geometry().operation_at(point.toPointF()).job
    qtbot.mouseDClick(view.canvas.viewport(), Qt.LeftButton, pos=point)
    route, shown = view.schedule.routes[job], view.canvas.shown
    assert shown.start <= route[0].start < route[-1].end <= shown.end
    assert shown.span < 2 * (route[-1].end - route[0].start)


def test_a_tooltip_tells_times_as_dates(view):
    view.set_schedule(plan(workshop(clock=CLOCK)))
    text = tooltip(view, point_at(view, 2, 70))
    for fact in ("Machine Booth", "Setup 10 min, from Mon 4 Jan 06:50", "End Mon 4 Jan 07:20", "Late by 10 min"):
        assert fact in text


def test_a_machines_name_tells_its_load(view):
    assert "Jobs 3 Processing 65 Setup 15" in tooltip(view, QPoint(60, point_at(view, 2, 0).y()))


def test_markup_in_a_name_stays_text_in_the_tooltip(view):
    view.set_schedule(plan(awkward()))
    assert tooltip(view, bar(view, 2).center().toPoint()).startswith("<b>x Stage <i>Cut")
