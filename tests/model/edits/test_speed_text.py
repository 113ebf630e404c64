from datetime import datetime

import pytest

from ffsgui.model.clock import Clock
from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.speed_text import SpeedKind
from ffsgui.model.errors import ProblemError
from ffsgui.model.product import Speed

DATED, PLAIN = Notation(Clock(datetime(2027, 1, 4))), Notation(None)


@pytest.mark.parametrize(
    ("texts", "quantity", "time", "unit"),
    [
        ("3000/h|3,000 per hour|3000 m/h|3000 uds./h|3000 por hora|3 000 labels an hour", 3000, 1, "hours"),
        ("50/min|50 m/min|50 piezas por minuto", 50, 1, "minutes"),
        ("500 per 8 h|500 cada 8 horas", 500, 8, "hours"),
        ("2.5 s each|2,5 s cada uno|2.5s/pc|2,5 seg por pieza|2,5 s c/u|2.5 s/m|2.5 s per piece", 1, 2.5, "seconds"),
        ("2 h per 1000|2h/1000|2 h cada 1000|2 h per 1000 m|2 horas por cada 1000 piezas", 1000, 2, "hours"),
        ("45 min per order|45 min por pedido|0:45 per job|45 min/orden", None, 45, "minutes"),
        ("1 h 30 min per order", None, 90, "minutes"),
        ("no|No|0|-", None, 0, None),
    ],
)
def test_a_speed_is_read_and_written_back(texts, quantity, time, unit):
    speed, kind = Speed(quantity=quantity, time=time, unit=unit), SpeedKind()
    for text in (*texts.split("|"), kind.typed(speed, DATED), kind.shown(speed, DATED)):
        assert kind.parse(text, DATED) == speed, text


@pytest.mark.parametrize(
    "text",
    [
        "3000",
        "45 min",
        "3000/8",
        "3000/shift",
        "3000/day",
        "3k/h",
        "3 mil/h",
        "2 h per thousand",
        "2 h per 0",
        "0/h",
        "-5/h",
        "5 per 0 h",
        "1/h/h",
        "each",
        "/",
    ],
)
def test_what_could_mean_two_things_or_nothing_is_refused(text):
    with pytest.raises(ProblemError):
        SpeedKind().parse(text, DATED)


def test_without_dates_times_are_plain_numbers():
    assert SpeedKind().parse("2 per 1000", PLAIN) == Speed(quantity=1000, time=2)
    with pytest.raises(ProblemError, match="switch on dates"):
        SpeedKind().parse("3000/h", PLAIN)
