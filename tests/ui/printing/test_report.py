from dataclasses import replace

import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage

from ffsgui.model.errors import ProblemError
from ffsgui.model.report import Report as FloorReport
from ffsgui.ui.background import Cancelled
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.options import ChartOptions
from ffsgui.ui.printing.chart_blocks import add_chart
from ffsgui.ui.printing.flow import Flow
from ffsgui.ui.printing.picture import chart_picture
from ffsgui.ui.printing.report import Report, ReportOptions, report_pdf
from tests.support.plans import CLOCK, awkward, label_orders, long_book, plan, print_shop, result_of, workshop
from tests.support.printing import svg_texts, texts_by_page
from tests.support.problems import make

NOTHING = ReportOptions(figures=False, chart=False, late_orders=False, work_lists=False, paper="A4")
pytestmark = pytest.mark.usefixtures("qapp")


def page_texts(problem, **parts):
    return texts_by_page(Report(result_of(problem), replace(NOTHING, **parts)))


def test_the_report_has_figures_chart_late_orders_and_changeovers():
    first, second = page_texts(workshop(clock=CLOCK), figures=True, chart=True, late_orders=True, work_lists=True)
    assert first[0] == "Plan from Mon 4 Jan 06:00" and first[1].startswith("Workshop") and "Makespan" not in first
    assert second[-2].startswith("Plan from Mon 4 Jan 06:00")
    assert {"All done", "Total tardiness", "10 min", "Gantt chart", "Late jobs"} <= set(first)
    assert {"Booth (Paint)", "Mon 4 Jan 06:50"} <= set(second)
    assert "red → blue" in "".join(second)  # the arrow may come from another font
    assert second[-1].endswith("Page 2 of 2")


@pytest.mark.parametrize(("period", "count"), [("shift", 2), ("day", 4), ("two_days", 8), ("all", 12)])
def test_the_lists_can_end_after_a_shift_or_after_working_days(period, count):
    days = ["mon", "tue", "wed", "thu", "fri"]
    shifts = [{"days": days, "from": "06:00", "to": "14:00"}, {"days": days, "from": "14:00", "to": "22:00"}]
    friday = {"start": "2027-01-08T06:00", "unit": "minutes"}
    jobs = [{"id": f"Job {number}", "processing": [250]} for number in range(12)]
    people = [{"name": "Operator", "needs": [{"stage": "S1", "during": "processing"}]}]
    problem = make([1], jobs, clock=friday, shifts=shifts, resources=people)
    for page in (pages := page_texts(problem, work_lists=True, list_period=period)):
        assert sum(text in problem.job_index for text in page) == count
        assert any(text.startswith("work that starts before") for text in page) == (period != "all")
    assert len(pages) == 2


def test_a_long_chart_is_paged_so_that_every_job_is_labelled():
    pages = page_texts(long_book(900), chart=True)
    assert {text for page in pages for text in page} >= {f"J{number}" for number in range(900)}
    assert len(pages) > 1
    assert len(page_texts(long_book(), chart=True, one_page_wide=True)) == 1


def test_a_tall_chart_prints_each_row_once():
    pages = page_texts(long_book(100, machines=50), chart=True, one_page_wide=True)
    names = [text for page in pages for text in page if text.startswith(("S1.", "S2."))]
    assert names == [f"S{stage}.{machine}" for stage in (1, 2) for machine in range(1, 51)]


def test_a_tall_chart_begins_under_the_figures():
    first, *_ = page_texts(long_book(100, machines=50), figures=True, chart=True)
    assert {"Total tardiness", "S1.1"} <= set(first)


def test_one_machine_that_works_on_long_after_the_others_takes_few_pages():
    jobs = [{"id": f"J{number}", "processing": [10 if number else 2000]} for number in range(300)]
    pages = page_texts(make([30], jobs), chart=True)
    assert len(pages) <= 2 and {text for page in pages for text in page} >= {job["id"] for job in jobs}


def test_with_a_clock_the_chart_breaks_at_a_midnight_that_is_near():
    problem = make([1], [{"id": f"J{number}", "processing": [30]} for number in range(170)], clock=CLOCK)
    texts = {text for page in page_texts(problem, chart=True) for text in page}
    assert "Mon 4 Jan 06:00 – Wed 6 Jan 00:00, part 1 of 2" in texts


def test_the_chart_breaks_at_a_fold_and_labels_all_its_parts_alike():
    pages = page_texts(print_shop(), figures=True, chart=True, paper="Letter")  # in Arial it fits one page of A4
    remarks = [text for page in pages for text in page if ", part " in text]
    assert len(remarks) == len(pages) == 2
    assert remarks[0].endswith("22:00, part 1 of 2") and remarks[1].split(" – ")[0].endswith("06:00")
    labels = {text for page in pages for text in page if text[-4:-2] == "41"}
    assert len(labels) == 60 and len({len(label) for label in labels}) == 1


@pytest.mark.parametrize("landscape", [True, False])
@pytest.mark.parametrize("problem", [print_shop(), long_book(900), long_book(100, machines=18)])
def test_the_chart_fills_each_page_that_it_goes_beyond(problem, landscape):
    flow = Flow(QRectF(0, 0, *(1040, 690)[:: 1 if landscape else -1]))
    flow.add(150, lambda *_: None)
    add_chart(flow, Chart(plan(problem)))
    assert all(0.9 < page[-1][0].bottom() / flow.area.height() <= 1 for page in flow.pages[:-1])
    assert flow.pages[-1][-1][0].bottom() <= flow.area.height()


def test_a_short_list_of_late_jobs_shares_the_charts_last_page():
    assert "Late jobs" in page_texts(print_shop(), figures=True, chart=True, late_orders=True, paper="Letter")[1]


def test_pictures_fold_closed_time_unless_that_is_turned_off():
    result = result_of(print_shop())
    folded, whole = (svg_texts(chart_picture(result, ".svg", ChartOptions(fold_closed=it))) for it in (True, False))
    assert "All closed (folded)" in folded and not any(text.startswith("Sun") for text in folded)
    assert "Closed" in whole and any(text.startswith("Sun") for text in whole)


@pytest.mark.parametrize("landscape", [True, False])
def test_work_lists_lose_no_row_and_repeat_their_header(landscape):
    pages = page_texts(long_book(120), work_lists=True, landscape=landscape)
    jobs = [text for page in pages for text in page if text[0] == "J" and text[1:].isdigit()]
    assert sorted(jobs) == sorted(2 * [f"J{number}" for number in range(120)])
    assert all("Processing" in page for page in pages)


def test_each_machine_can_have_its_own_page():
    pages = page_texts(workshop(), work_lists=True, page_per_machine=True)
    assert [page[0] for page in pages] == ["Cut 1", "Cut 2", "Booth (Paint)"]


@pytest.mark.parametrize("jobs", [[], [{"processing": [None]}], [{"processing": [5], "due": 1, "done": [1]}]])
def test_a_plan_without_work_still_prints_and_exports(jobs):
    result = result_of(make([1], jobs))
    assert report_pdf(result, ReportOptions(all_orders=True)).startswith(b"%PDF")
    assert "S1.1" in svg_texts(chart_picture(result, ".svg"))


def test_svg_is_well_formed_and_keeps_names_as_text():
    texts = svg_texts(chart_picture(result_of(awkward()), ".svg"))
    assert {"<b>x", "a&b", "=1+1", "007", "two lines", "<i>Cut"} <= set(texts)


def test_png_is_sharp_and_follows_the_chosen_view():
    result = result_of(long_book(60))
    by_machine, by_job = (
        QImage.fromData(chart_picture(result, ".png", ChartOptions(rows=rows))) for rows in ("machines", "jobs")
    )
    assert by_machine.width() >= 2400
    assert by_job.height() > 3 * by_machine.height()


def test_a_chart_too_tall_for_png_is_refused_with_a_way_out():
    with pytest.raises(ProblemError, match="PDF or SVG"):
        chart_picture(result_of(make([100] * 60, [{"processing": [1] * 60}])), ".png")


def test_a_narrow_page_drops_minor_columns_and_cuts_no_text():
    jobs = [{"id": f"Wardrobe doors, order {number}", "processing": [95], "due": 0, "weight": 2} for number in (1, 2)]
    problem = make([{"setup": {"times": [[0, 5], [5, 0]]}}], jobs, clock=CLOCK)
    texts = [text for page in page_texts(problem, figures=True, work_lists=True, landscape=False) for text in page]
    assert "Job due" not in texts
    assert {"Wardrobe doors, order 2", "Maximum tardiness"} <= set(texts)


def all_texts(problem, **parts):
    return [text for page in page_texts(problem, **parts) for text in page]


def test_a_work_list_says_what_to_make_for_whom_and_how_much_is_left():
    texts = all_texts(label_orders(), work_lists=True, all_orders=True, late_orders=True)
    assert {"Jam small", "6,000", "Acme", "Running", "2,000 left of 6,000", "007", "<b>R&D"} <= set(texts)
    assert "=see sample 12" in texts and not {"Laminate?", "B", "Bravo"} & set(texts)


def test_work_that_is_only_assumed_to_be_partly_done_says_so():
    problem = label_orders()
    jobs = (replace(problem.jobs[0], done=(0.12345,)), replace(problem.jobs[3], quantity=None, done=(0.25,)))
    report = FloorReport(job="A", stage=0, machine=0, share=0.12345, at=0, assumed=True)
    texts = all_texts(replace(problem, jobs=jobs, reports=(report,)), work_lists=True)
    assert {"5,260 left of 6,000, if it ran as planned", "75% left"} <= set(texts)


def test_only_the_chosen_columns_are_printed():
    texts = set(all_texts(label_orders(printed_columns=["quantity", "Laminate?", "Gone"]), work_lists=True))
    assert {"Quantity", "Laminate?"} <= texts and not {"Product", "Customer", "Gone"} & texts


def test_the_customer_is_printed_unasked_among_many_columns():
    details = {f"Code {number}": "x" for number in range(20)} | {"Cliente": "Acme"}
    texts = all_texts(make([1], [{"processing": [5], "details": details}]), work_lists=True)
    assert "Acme" in texts and texts.count("x") == 2


@pytest.mark.parametrize("landscape", [True, False])
def test_any_choice_of_columns_fits_the_page_and_loses_no_text(landscape):
    def details(job):
        remark = " ".join(f"word{job}x{number}" for number in range(60))
        return {f"Column {number}": f"value{job}x{number}." for number in range(25)} | {"Long": f"{remark} {'Z' * 400}"}

    jobs = [{"id": f"J{job}", "processing": [5], "details": details(job)} for job in range(12)]
    problem = make([1], jobs, clock=CLOCK, printed_columns=list(details(0)))
    printed = " ".join(all_texts(problem, work_lists=True, landscape=landscape))
    assert "…" not in printed and printed.count("Z") == 12 * 400
    assert {word for job in range(12) for text in details(job).values() for word in text.split()[:60]} <= set(
        printed.split()
    )
    report = Report(result_of(problem), replace(NOTHING, work_lists=True, landscape=landscape))
    assert all(report._flow.area.contains(box) for page in report._flow.pages for box, _ in page)


def test_the_summary_says_that_a_plan_runs_round_the_clock():
    def says_so(problem):
        return any("round the clock" in text for text in all_texts(problem, figures=True))

    assert says_so(workshop(clock=CLOCK)) and not says_so(workshop())


def test_a_cancelled_pdf_stops_at_once():
    heard = []

    def cancel_soon(fraction):
        heard.append(fraction)
        if len(heard) == 2:
            raise Cancelled

    with pytest.raises(Cancelled):
        report_pdf(result_of(long_book()), ReportOptions(), cancel_soon)
    assert heard[-1] < 0.1
