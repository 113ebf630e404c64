"""The chart under the rules that link machines and stages."""

from contextlib import suppress

from PySide6.QtGui import QColor

from ffsgui.model.errors import ImpossibleError
from ffsgui.ui.gantt.options import ChartOptions
from ffsgui.ui.printing.picture import chart_picture
from ffsgui.ui.printing.report import Report, ReportOptions
from tests.support.gantt import bar, colour_at, point_at, tooltip
from tests.support.plans import bench, plan, presses, result_of
from tests.support.printing import svg_texts, texts_by_page
from tests.support.problems import make, possible_problems


def rows(view):
    return [row.name for row in view.canvas.chart_geometry().chart.rows]


def test_people_and_tools_have_rows_that_can_be_hidden_and_other_shops_see_nothing_of_them(view):
    menu = view.toolbar.view_menu
    assert not menu.resources.menuAction().isVisible()
    view.set_schedule(plan(presses()))
    assert rows(view) == ["P1", "P2", "Setter", "Mould"] and menu.resources.menuAction().isVisible()
    assert colour_at(view, point_at(view, 3, 5, 0.2)) == QColor(int(view.canvas.colouring.fills[0, 0])).name()
    assert tooltip(view, point_at(view, 2, 15)) == "Setter Task Setup Job B Machine P2 Start 10 End 20"
    assert "Set up by Setter Tool Mould" in tooltip(view, point_at(view, 1, 55))
    menu.choices["resources", "none"].trigger()
    assert rows(view) == ["P1", "P2"]


def test_a_setup_that_is_done_early_is_drawn_where_it_is_done(view):
    setter = {"name": "Setter", "closed": [[10, 99]], "needs": [{"stage": "S1", "during": "setup"}]}
    stage = {"setup": {"times": [[0]], "initial": [10]}}
    view.set_schedule(plan(make([stage], [{"processing": [10], "release": 40}], resources=[setter])))
    empty = colour_at(view, point_at(view, 0, 33, 0.02))
    assert colour_at(view, point_at(view, 0, 7, 0.35)) != empty == colour_at(view, point_at(view, 0, 33, 0.35))
    assert "Setup end 10" in tooltip(view, point_at(view, 0, 7))


def test_stages_that_share_a_machine_share_its_row(view):
    view.set_schedule(plan(bench()))
    assert rows(view) == ["Bench", "Oven 1"] and bar(view, 0, 0).top() == bar(view, 0, 2).top()
    assert [group.name for group in view.canvas.chart_geometry().chart.groups] == ["Glue / Sand", "Oven"]
    assert "Sand" in tooltip(view, point_at(view, 0, 8))


def test_overlapping_operations_of_a_job_do_not_hide_each_other_in_its_row(view):
    view.set_schedule(plan(make([{"overlap": {"share": 0.25}}, 1], [{"processing": [20, 20]}])))
    view.toolbar.view_menu.choices["rows", "jobs"].trigger()
    first, second = bar(view, 0, 0), bar(view, 0, 1)
    assert second.left() < first.right() and not first.intersects(second)
    assert "S2.1" in tooltip(view, second.center().toPoint())


def test_any_linked_plan_is_drawn_with_every_bar_where_it_can_be_picked(view):
    drawn = 0
    for _, problem in possible_problems(25, linked=True):
        with suppress(ImpossibleError):
            view.set_schedule(schedule := plan(problem))
            for layout in ("jobs", "machines"):
                view.toolbar.view_menu.choices["rows", layout].trigger()
                view.select_job(schedule.operations[0].job)
                view.grab()
            geometry = view.canvas.chart_geometry()
            wide = [it for it in schedule.operations if geometry.bar_rect(it).width() > 4]
            assert [geometry.operation_at(geometry.bar_rect(it).center()) for it in wide] == wide
            drawn += 1
    assert drawn > 15


def test_pictures_and_paper_show_people_and_the_setters_round(qapp):
    result = result_of(presses())
    assert {"Setter", "Mould", "People", "Tools"} <= set(svg_texts(chart_picture(result, ".svg")))
    assert "Setter" not in svg_texts(chart_picture(result, ".svg", ChartOptions(resources="none")))
    *_, setter, mould = texts_by_page(Report(result, ReportOptions(page_per_machine=True)))
    assert setter[0] == "Setter" and [it for it in setter if it in ("P1", "P2")] == ["P1", "P2", "P1", "P2"]
    assert mould[0] == "Mould" and "Tool" not in mould
    assert len(texts_by_page(Report(result, ReportOptions(resource_lists=False)))) == 2


def test_a_name_in_the_row_of_a_tool_is_left_out_where_a_fold_would_cut_it():
    mould = {"name": "Mould", "needs": [{"stage": "S1", "during": "mounted"}]}

    def names(closed):
        problem = make([1], [{"processing": [100]}], resources=[mould], closed=[closed])
        return svg_texts(chart_picture(result_of(problem), ".svg")).count("S1.1")

    assert (names([10, 110]), names([50, 150])) == (2, 1)
