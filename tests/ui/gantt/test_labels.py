import pytest

from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.labels import fit_label
from ffsgui.ui.gantt.lettering import Face, Lettering, paper_font
from tests.support.plans import long_book, plan, print_shop
from tests.support.problems import make


@pytest.fixture
def drawn_labels(view, monkeypatch):
    def drawn_labels():
        texts = []
        with monkeypatch.context() as patch:
            patch.setattr(Face, "draw_centred", lambda face, painter, x, y, text, cached: texts.append(text))
            view.canvas.grab()
        return texts

    return drawn_labels


@pytest.mark.parametrize(
    ("names", "short"),
    [
        (["Doors 101", "Tables 102", "Rush"], ["101", "102", "Rush"]),
        (["Doors 101", "Doors 7", "Tables 7"], None),
        (["SO-4101", "SO-4102", "SO-4102 again"], ["4101", "4102", "4102 again"]),
        (["SO-4101", "PO-4102", "SO-4102 again"], None),
        (["J1", "J2"], None),
    ],
)
def test_all_names_are_shortened_or_none(names, short):
    chart = Chart(plan(make([1], [{"id": name, "processing": [1]} for name in names])))
    assert [chart.labels.text(it, short=True) for it in chart.schedule.operations] == (short or names)


@pytest.mark.parametrize("height", [440, 560])
def test_most_bars_of_sixty_orders_are_labelled_and_all_alike(view, drawn_labels, height):
    view.resize(860, height)
    view.set_schedule(plan(print_shop()))
    labels = drawn_labels()
    assert len(labels) > 0.7 * len(view.schedule.operations)
    assert len({len(label) for label in labels}) == 1
    view.canvas.zoom(30)
    assert {label[:3] for label in drawn_labels()} == {"SO-"}


def test_bars_in_a_crowd_have_turned_labels_too(view, drawn_labels):
    view.resize(1800, 400)
    view.set_schedule(plan(long_book(300)))
    assert len(drawn_labels()) > 500


def test_a_label_lies_flat_then_wraps_then_turns_then_gives_up(qapp):
    lettering = Lettering(paper_font(12))
    whole, word = (lettering.small.width(text) + lettering.em for text in ("Honey large", "Honey"))
    fits = [fit_label("Honey large", lettering, width, whole) for width in (whole, word, 12, 4)]
    assert [fit and (fit.lines, fit.turned) for fit in fits] == [
        (("Honey large",), False),
        (("Honey", "large"), False),
        (("Honey large",), True),
        None,
    ]
