from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.edits.blocks import block_html, block_text, parse_block
from ffsgui.model.edits.cell_kinds import DueDate, Earliest, ProcessingTime, Slowness
from ffsgui.model.edits.notation import Notation
from ffsgui.model.errors import ProblemError
from ffsgui.model.typed_dates import DAY_FIRST, MONTH_FIRST

quick = settings(max_examples=300, deadline=None, derandomize=True)
MINUTES = Clock(datetime(2027, 1, 4, 6))
clocks = st.none() | st.builds(Clock, st.just(MINUTES.start), st.sampled_from(list(SECONDS_IN)))
notations = st.builds(Notation, clocks, st.sampled_from(".,"), st.sampled_from([DAY_FIRST, MONTH_FIRST]))
ticks = st.integers(0, 10**7) | st.integers(0, 10**15)


def assert_reads_back(kind, value, notation):
    for text in (kind.typed(value, notation), kind.copied(value, notation)):
        assert kind.parse(text, notation.suited_to([text])) == value


@quick
@given(notations, ticks | st.tuples(ticks, ticks))
def test_a_processing_time_reads_back_exactly(notation, value):
    assert_reads_back(ProcessingTime(machines=["a=1; b", "A (2)"]), value, notation)


@quick
@given(notations, st.none() | ticks | ticks.map(lambda value: -value))
def test_a_due_date_reads_back_exactly(notation, value):
    assert_reads_back(DueDate(), value, notation)


@quick
@given(st.integers(1, 3).flatmap(lambda n: st.lists(st.lists(st.text('a"\t\n ,'), min_size=n, max_size=n), min_size=1)))
def test_a_block_reads_back_exactly(block):
    assert parse_block(block_text(block)) == block


def test_excels_line_ends_and_bare_quotes_are_read():
    assert parse_block('5" pipe\t"two\nlines"\r\n"big" one\r\n') == [['5" pipe', "two\nlines"], ['"big" one', ""]]


def test_names_that_a_spreadsheet_would_evaluate_are_marked_as_text():
    assert block_html([["A", "1"]], {0}) is None
    assert block_html([["=1+<b>", "1"]], {0}).endswith('@">=1+&lt;b&gt;</td><td>1</td></tr></table>')


def test_a_date_alone_ends_its_day_as_a_due_date_and_begins_it_as_a_release():
    assert DueDate().parse("5 Jan", Notation(MINUTES)) == 42 * 60_000
    assert Earliest().parse("5 Jan", Notation(MINUTES)) == 18 * 60_000
    assert Earliest().parse("4 Jan", Notation(MINUTES)) == 0


def test_a_time_of_day_is_not_taken_for_a_duration_after_the_start():
    with pytest.raises(ProblemError, match="Give the day too"):
        DueDate().parse("14:30", Notation(MINUTES))


def test_the_clear_cells_of_a_block_settle_the_unclear_ones():
    notation = Notation(MINUTES, ".", MONTH_FIRST).suited_to(["1,500", "2,5", "03/04/2027", "13/04/2027"])
    assert (notation.decimal_mark, notation.date_order) == (",", DAY_FIRST)


@pytest.mark.parametrize(("text", "factor"), [("20", 1.2), ("20% slower", 1.2), ("-12,5 %", 0.875), ("", 1)])
def test_slowness_is_typed_as_a_percentage(text, factor):
    assert Slowness().parse(text, Notation(None)) == factor
    assert_reads_back(Slowness(), factor, Notation(None))
