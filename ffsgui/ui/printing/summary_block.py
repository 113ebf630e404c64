"""The top of the first page: the plan's name and its figures."""

import math

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from ffsgui.files.plan.contents import Fact, figure_facts, plan_date_text, plan_title, run_facts
from ffsgui.files.plan.hours import machines_round_the_clock, round_the_clock_text
from ffsgui.files.plan.table import cell_text
from ffsgui.model.language import tr
from ffsgui.search.result import Result
from ffsgui.ui.gantt.lettering import Face, paper_font
from ffsgui.ui.gantt.painting.shapes import draw_outline
from ffsgui.ui.gantt.theme import PAPER
from ffsgui.ui.printing.flow import GAP, LINE, Flow

_HEADLINES = ("late_jobs", "total_tardiness", "max_tardiness", "makespan", "total_setup")
_TITLE_HEIGHT, _CARD_HEIGHT, _PADDING = 34, 50, 8
_VALUE_PIXELS = range(17, 6, -1)


def add_summary(flow: Flow, result: Result) -> None:
    problem, title = result.schedule.problem, Face(paper_font(22), bold=True)
    # The name may be that of the first day's file, so the date comes first.
    heading, name = plan_date_text(result.schedule), plan_title(problem)
    flow.add(_TITLE_HEIGHT, lambda painter, box: title.draw(painter, box, heading or name, PAPER.text))
    lines = [name if heading else ""]
    for label, kind, cell in run_facts(result, with_dates=False):
        fact = f"{label}: {cell_text(cell, kind, problem.clock)}"
        joined = f"{lines[-1]}  ·  {fact}" if lines[-1] else fact
        lines[-1:] = [joined] if flow.lettering.plain.width(joined) <= flow.area.width() else [lines[-1], fact]
    for line in filter(None, lines):
        flow.add_line(line, gap=0)
    if count := machines_round_the_clock(problem):
        text = round_the_clock_text(count, problem)
        flow.add(LINE, lambda painter, box: Face(paper_font(12), bold=True).draw(painter, box, text, PAPER.text))
    flow.add(_PADDING, lambda *_: None)
    _add_cards(flow, result)


def _add_cards(flow: Flow, result: Result) -> None:
    schedule, figures = result.schedule, figure_facts(result.schedule)
    if schedule.problem.clock and schedule.operations:
        figures["makespan"] = Fact(tr("All done"), "moment", schedule.figures.makespan)
    names = dict.fromkeys((*_HEADLINES, result.settings.objective))
    if result.settings.objective == "weighted_tardiness" and not schedule.problem.has_weights:
        del names["weighted_tardiness"]  # it would repeat the total
    cards = [(it.label, cell_text(it.cell, it.kind, schedule.problem.clock)) for it in map(figures.__getitem__, names)]
    needed = max(flow.lettering.small.width(label) for label, _ in cards) + 3 * _PADDING
    across = len(cards) if needed * len(cards) <= flow.area.width() else (len(cards) + 1) // 2
    width, pitch = (flow.area.width() + _PADDING) / across - _PADDING, _CARD_HEIGHT + _PADDING
    faces = [Face(paper_font(pixels), bold=True) for pixels in _VALUE_PIXELS]
    face = next((it for it in faces if all(it.width(value) <= width - 2 * _PADDING for _, value in cards)), faces[-1])

    def draw(painter: QPainter, box: QRectF) -> None:
        for index, (label, value) in enumerate(cards):
            line, place = divmod(index, across)
            card = QRectF(box.left() + place * (width + _PADDING), box.top() + line * pitch, width, _CARD_HEIGHT)
            draw_outline(painter, card, PAPER.rule, 1, flow.lettering.em * 2)
            inside = card.adjusted(_PADDING, 4, -_PADDING, -4)
            flow.lettering.small.draw(
                painter, inside.adjusted(0, 0, 0, LINE - inside.height()), label, PAPER.quiet_text
            )
            face.draw(painter, inside.adjusted(0, LINE - 2, 0, 0), value, PAPER.text)

    flow.add(math.ceil(len(cards) / across) * pitch - _PADDING, draw, GAP)
