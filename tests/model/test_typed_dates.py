from datetime import date, datetime

import pytest

from ffsgui.model.errors import ProblemError
from ffsgui.model.typed_dates import DAY_FIRST, MONTH_FIRST, date_readings, parse_date


@pytest.mark.parametrize(
    "text",
    [
        "2027-03-16T18:30",
        "2027/3/16 18:30:00",
        "16.3.27 18:30",
        "3/16/2027 6:30 PM",
        "16/03/2027 06:30 p. m.",
        "Tue 16 Mar 2027 18:30",
        "March 16th, 2027 at 6.30pm",
        "mar, 16 de marzo de 2027 a las 18:30",
        "16-MAR-27 18:30",
    ],
)
def test_the_usual_spellings_give_one_moment(text):
    assert {it[:2] for it in date_readings(text).values()} == {(datetime(2027, 3, 16, 18, 30), True)}


def test_day_and_month_that_could_be_swapped_give_two_readings():
    readings = date_readings("03/04/2027")
    assert readings[DAY_FIRST].moment == datetime(2027, 4, 3)
    assert readings[MONTH_FIRST].moment == datetime(2027, 3, 4)
    assert parse_date("03/04/2027", MONTH_FIRST) == readings[MONTH_FIRST]


def test_a_deadline_without_a_time_is_the_end_of_its_day():
    assert parse_date("4 ene 2027").deadline == parse_date("2027-01-04 24:00").deadline == datetime(2027, 1, 5)
    assert parse_date("2027-01-04 00:00").deadline == datetime(2027, 1, 4)


def test_a_missing_year_is_the_coming_one_unless_the_day_has_just_passed():
    assert parse_date("4 Jan", near=date(2026, 12, 21)).moment.year == 2027
    assert parse_date("30 Dec", near=date(2027, 1, 4)).moment.year == 2026
    assert not date_readings("4 Jan")


@pytest.mark.parametrize(
    "text",
    ["", "12", "1.5", "1.500.000", "1:30", "2 h", "31/2/2027", "Jan 2027", "2027-01-04 25:00", "2027-01-04T06:00Z"],
)
def test_what_is_no_date_is_refused(text):
    with pytest.raises(ProblemError, match="is not a date"):
        parse_date(text, near=date(2027, 1, 4))
