"""Cells that show one thing and hold another, in every container."""

import time
from datetime import date, datetime, timedelta

import pytest

from ffsgui.files.tables.choices import Role
from tests.support import containers
from tests.support.containers import WORKBOOKS, Formula, Shown, html, rezipped, write, xlsx
from tests.support.tables import Imported, refusal, write_files, write_text

START = datetime(2027, 3, 1)
ROWS = [
    ["Order", "Due", "Cut (min)", "Näht (min)"],
    ["A&1", date(2027, 3, 13), 10, 2.5],
    ["B", date(2027, 3, 14), 20, timedelta(hours=1.5)],
]


def utf_16(sheets):
    return containers.text(sheets, "\t", "utf-16")


def web_archive(sheets):
    head = b'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n'
    return head + b"--b\r\nContent-Type: text/html\r\n\r\n" + html(sheets) + b"\r\n--b--\r\n"


def broken_styles(sheets):
    return rezipped(
        xlsx(sheets),
        ('<fill><patternFill patternType="none"/></fill>', "<fill/>"),
        ('<family val="2"/>', '<family val="99"/>'),
    )


@pytest.mark.parametrize("name", ["export.xls", "export.csv", "export.xlsx"])
@pytest.mark.parametrize("container", [*WORKBOOKS, html, utf_16, web_archive, broken_styles])
def test_every_container_gives_the_same_jobs_whatever_its_name(tmp_path, container, name):
    imported = Imported(write(tmp_path, container, ROWS, name), start=START, answers={"colon": "h:mm"})
    assert imported.stages == ["Cut", "Näht"]
    assert imported.data["jobs"] == [
        {"id": "A&1", "processing": [10, 2.5], "due": 13 * 1440},
        {"id": "B", "processing": [20, 90], "due": 14 * 1440},
    ]


@pytest.mark.parametrize("container", [*WORKBOOKS, html])
def test_hidden_rows_and_hidden_times_are_questions(tmp_path, container):
    rows = [["Order", "Cut", "Old cut", "Note"], ["A", 1, 5, "x"], ["B", 2, 6, "y"], ["C", 4, 7, "z"]]
    path = write(tmp_path, container, rows, hidden=(3, "C", "D"))
    message = refusal(path)
    assert "hidden or filtered out (3)" in message and "'Old cut' is hidden" in message and "Note" not in message
    for answer, expected in (("read", [[1], [2], [4]]), ("skip", [[1], [4]])):
        imported = Imported(path, columns=((Role.IGNORE, "Old cut"),), answers={"hidden-rows": answer})
        assert imported.of_jobs("processing") == expected


@pytest.mark.parametrize("container", [*WORKBOOKS, html])
def test_a_merged_cell_holds_for_each_of_its_rows(tmp_path, container):
    rows = [["Order", "Family", "Cut"], ["A", "red", 1], ["B", None, 2]]
    assert Imported(write(tmp_path, container, rows, merged=[(1, 1, 2, 1)])).of_jobs("family") == ["red", "red"]


@pytest.mark.parametrize("container", WORKBOOKS)
def test_a_formula_that_was_never_calculated_is_no_zero(tmp_path, container):
    path = write(tmp_path, container, [["Order", "Cut", "Sew"], ["A", 1, 2], ["B", 3, Formula("B3*2")]])
    assert "cell C3: The formula has no stored value" in refusal(path)


def test_a_formula_that_gave_zero_is_one_and_one_in_a_text_file_is_a_fault(tmp_path):
    content = xlsx({"Jobs": [["Order", "Cut", "Sew"], ["A", 1, Formula("B2-1")]]})
    (path := tmp_path / "saved.xlsx").write_bytes(rezipped(content, (' fullCalcOnLoad="1"', "")))
    assert Imported(path).of_jobs("processing") == [[1, None]]
    assert "C2: '=B2*2' is not a number" in refusal(*write_files(tmp_path, "Order,Cut,Sew|A,1,=B2*2"))


@pytest.mark.parametrize("container", WORKBOOKS)
@pytest.mark.parametrize(
    "cell",
    [
        Shown(1.125, '0.0" h"', "1.1 h"),
        Shown(67.5, r"0\ \m\i\n", "68 min"),
        Shown(1.125, '0.00 "Std."', "1,13 Std."),
        Shown(4050, 'General"秒"', "4050秒"),
    ],
)
def test_a_unit_may_stand_only_in_the_number_format(tmp_path, container, cell):
    assert Imported(write(tmp_path, container, [["Order", "Cut (min)", "Sew"], ["A", 5, cell]])).of_jobs(
        "processing"
    ) == [[5, 67.5]]


@pytest.mark.parametrize("container", WORKBOOKS)
def test_formats_tell_speeds_and_money_from_times_and_own_columns_keep_theirs(tmp_path, container):
    rows = [["Order", "Qty", "Cut", "Xa", "Ordered on", "Code"]]
    rows += [
        [
            "A",
            90,
            Shown(60, '0 "pcs/h"', "60 pcs/h"),
            Shown(12.5, '0.00 "€"', "12.50 €"),
            date(2027, 2, 3),
            Shown(7, "000", "007"),
        ]
    ]
    job = Imported(write(tmp_path, container, rows)).data["jobs"][0]
    assert job["processing"] == [1.5] and job["details"] == {"Xa": "12.50 €", "Ordered on": "03/02/2027", "Code": "007"}


@pytest.mark.parametrize(
    ("code", "text"),
    [("d-mmm-yy", "3-Feb-27"), ("m/d/yyyy h:mm AM/PM", "2/3/2027 2:30 PM"), ('yyyy"年"m"月"d"日"', "2027年2月3日")],
)
def test_a_date_in_an_own_column_is_written_as_its_sheet_shows_it(tmp_path, code, text):
    path = write(tmp_path, xlsx, [["Order", "Cut", "Created"], ["A", 1, Shown(46421 + 14.5 / 24, code)]])
    assert Imported(path).of_jobs("details") == [{"Created": text}]


@pytest.mark.parametrize("code", [32, 33, 55, 'h"時"mm"分"', '[$-411]h"时"mm"分";@', "[$-F400]h:mm:ss AM/PM"])
def test_east_asian_time_formats_are_times(tmp_path, code):
    assert Imported(write(tmp_path, xlsx, [["Order", "Cut (min)"], ["A", Shown(0.0625, code)]])).of_jobs(
        "processing"
    ) == [[90]]


@pytest.mark.parametrize(
    "text",
    ["９０", "１：３０：００", "１．５ h", "1時間30分", "1.5小时", "90分钟", "1 Std. 30 Min.", "٩٠", "1시간 30분"],
)
def test_durations_may_be_written_in_other_scripts(tmp_path, text):
    assert Imported(*write_files(tmp_path, f"Order,Cut (min)|A,{text}")).of_jobs("processing") == [[90]]


@pytest.mark.parametrize(
    "text",
    [
        "Order,Due,Cut|A,01.03.2027 09.00,5|B,13.03.2027 14.30,5",
        "Order,Due date,Due time,Cut|A,2027-03-01,9.00,5|B,2027-03-13,14.30,5",
        "Auftrag,Termin,Uhrzeit,Cut|A,2027-03-01,09.00,5|B,2027-03-13,14.30,5",
        "Order,Due,Cut|A,2027年3月1日 9時,5|B,２０２７／０３／１３ １４：３０,5",
        "Order,Due,Cut|A,2027-03-01T09:00:00+01:00,5|B,2027-03-13 14:30 +0100,5",
        "Order,Due,Cut|A,2027-03-01 09:00 CET,5|B,2027-W10-6T14:30,5",
    ],
)
def test_a_moment_may_be_written_in_many_ways(tmp_path, text):
    assert Imported(*write_files(tmp_path, text), start=START, unit="hours").of_jobs("due") == [9, 12 * 24 + 14.5]


def test_09_00_alone_is_a_time_of_day_and_9_30_a_number(tmp_path):
    def due(*cells):
        return Imported(
            *write_files(tmp_path, "Order,Due,Cut|A,{},5|B,{},5".format(*cells)), start=START, unit="hours"
        ).of_jobs("due")

    assert due("09.00", "14.30") == [9, 14.5] and due("9.30", "14.30") == [9.3, 14.3]
    assert Imported(*write_files(tmp_path, "Order,Cut (h.mm)|A,1.30|B,0.45")).of_jobs("processing") == [[90], [45]]


@pytest.mark.parametrize("week", ["2027-W09", "2027W9", "KW 09/2027", "W9 2027"])
def test_a_due_week_means_its_end_and_a_release_week_its_start(tmp_path, week):
    imported = Imported(
        *write_files(tmp_path, f"Order,Release,Due week,Cut (h)|A,{week},{week},5"), start=datetime(2027, 2, 28)
    )
    assert (imported.of_jobs("release"), imported.of_jobs("due")) == ([24], [8 * 24])


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the time zone cannot be set here")
def test_utc_comes_to_this_computers_zone_and_mixed_zones_are_a_question(tmp_path, monkeypatch):
    try:
        with monkeypatch.context() as patch:
            patch.setenv("TZ", "XYZ-2")
            time.tzset()
            paths = write_files(tmp_path, "Order,Due,Cut (h)|A,2027-03-01T09:00:00.000Z,1")
            assert Imported(*paths).of_jobs("due") == [11] and "--answer time-zone=as-written" in Imported(*paths).notes
            assert Imported(*paths, answers={"time-zone": "as-written"}).of_jobs("due") == [9]
            mixed = "Order,Due,Cut (h)|A,2027-03-01T09:00-05:00,1|B,2027-03-01T09:00+01:00,1"
            assert "--answer time-zone=local" in refusal(*write_files(tmp_path, mixed))
    finally:
        time.tzset()


def test_a_colon_under_a_header_of_minutes_is_minutes_if_it_cannot_be_hours(tmp_path):
    assert Imported(*write_files(tmp_path, "Order,Cut (min)|A,12:30|B,75:00")).of_jobs("processing") == [[12.5], [75]]
    short = write_files(tmp_path, "Order,Cut (min),Sew (h)|A,1:30,1:30")
    assert "--answer colon=m:ss" in refusal(*short)
    assert Imported(*short, answers={"colon": "m:ss"}).of_jobs("processing") == [[1.5, 90]]
    typed = write(tmp_path, xlsx, [["Order", "Cut (min)"], ["A", timedelta(hours=75)]])
    assert "what is 75:00?" in refusal(typed)
    assert Imported(typed, answers={"colon": "m:ss"}).of_jobs("processing") == [[75]]


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("gbk", "红 蓝"),
        ("gbk", "A型 B型 白色"),
        ("gbk", "钢板 铝"),
        ("cp949", "빨강 파랑"),
        ("cp1251", "СТОЛ СТУЛ"),
        ("cp1252", "Ação Limão"),
    ],
)
def test_a_few_words_are_enough_to_tell_the_code_page(tmp_path, encoding, names):
    rows = "".join(f"J{number},{name},5\n" for number, name in enumerate(names.split()))
    assert (
        Imported(write_text(tmp_path, f"Order,Family,Cut\n{rows}", encoding=encoding)).of_jobs("family")
        == names.split()
    )


def test_due_dates_that_lost_their_format_are_dates_under_any_header(tmp_path):
    assert Imported(*write_files(tmp_path, "Order,Due,Cut (h)|A,46447,5|B,46448,5")).of_jobs("due") == [24, 48]


@pytest.mark.parametrize("text", ["inf", "1e999", "-nan"])
def test_an_endless_number_is_a_fault_of_its_cell(tmp_path, text):
    assert "cell B3" in refusal(*write_files(tmp_path, f"Order,Xa,Xb|A1,5,1|A2,{text},2|A3,6,1|Rush,11,4"))


def test_a_column_of_units_may_be_in_another_language(tmp_path):
    paths = write_files(tmp_path, "Auftrag,Dauer,Einheit|A,2,STD|B,30,MIN")
    assert Imported(*paths).of_jobs("processing") == [[120], [30]]
