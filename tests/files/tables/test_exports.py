"""Habits of business exports and of class exercises that are easily misread."""

from datetime import datetime, time

import pytest

from ffsgui.files.tables.choices import Role
from tests.support.tables import Imported, refusal, write_book, write_text

START = datetime(2027, 3, 1)


@pytest.mark.parametrize(
    "header",
    [
        "Job,Cut M1,Cut M2,Weld M1,Weld M2,Due",
        "Job,Cut_M1 (min),Cut_M2 (min),Weld_M1 (min),Weld_M2 (min),Due",
        "Job,Cut time M1,Cut time M2,Weld time M1,Weld time M2,Due",
        "Job,Cut,,Weld,,Due\n,M1,M2,M1,M2,",
        "Job,Cut,,Weld,,Due\nJob,M1,M2,M1,M2,Due",
        ",Cut,,Weld,,\nJob,M1,M2,M1,M2,Due",
    ],
)
def test_a_column_for_each_machine_of_a_stage_is_not_a_stage_each(tmp_path, header):
    imported = Imported(write_text(tmp_path, header + "\nA,3,4,5,6,20\nB,2,,,5,9\n"))
    assert imported.stages == ["Cut", "Weld"] and imported.of_jobs("due") == [20, 9]
    assert imported.of_jobs("processing") == [[{"M1": 3, "M2": 4}, {"M1": 5, "M2": 6}], [{"M1": 2}, {"M2": 5}]]
    assert "were read as machines" in imported.notes


def test_lines_with_a_speed_each_are_alternatives_unless_the_user_says_otherwise(tmp_path):
    path = write_text(tmp_path, "Job,Quantity,Line 1 (units/h),Line 2 (units/h)\nA,1000,500,250\nB,600,,300\n")
    assert Imported(path).of_jobs("processing") == [[{"Line 1": 2, "Line 2": 4}], [{"Line 2": 2}]]
    assert Imported(path, machine_columns="stages").of_jobs("processing") == [[2, 4], [None, 2]]


def test_each_column_named_as_a_time_is_a_stage(tmp_path):
    path = write_text(tmp_path, "Job,Line 1,Line 2\nA,1,2\nB,3,4\n")
    assert Imported(path, columns=((Role.TIME, "Line 1"), (Role.TIME, "Line 2"))).stages == ["Line 1", "Line 2"]


def test_a_list_of_machines_says_which_lines_share_a_stage(tmp_path):
    machines = [["Stage", "Machine"], ["Mix", "Line 1"], ["Mix", "Line 2"], ["Fill", "Line 3"]]
    jobs = [["Job", "Line 1", "Line 2", "Line 3"], ["A", 1, 2, 3], ["B", 4, 5, 6]]
    assert Imported(write_book(tmp_path, {"Jobs": jobs, "Machines": machines})).stages == ["Mix", "Fill"]


@pytest.mark.parametrize("prefix", ["", "Time ", "Proceso "])
def test_the_machines_of_a_textbook_flow_shop_are_stages(tmp_path, prefix):
    path = write_text(tmp_path, f"Job,{prefix}M1,{prefix}M2,{prefix}M3\nA,1,2,3\nB,4,5,6\n")
    assert Imported(path).of_jobs("processing") == [[1, 2, 3], [4, 5, 6]]


def test_a_heading_per_stage_may_stand_over_its_setup_and_its_time(tmp_path):
    imported = Imported(write_text(tmp_path, "Job,Cut,,Weld,\n,Setup,Time,Setup,Time\nA,3,4,5,6\nB,3,7,5,8\n"))
    assert imported.stages == ["Cut", "Weld"] and imported.of_jobs("processing") == [[4, 6], [7, 8]]
    assert [imported.setup(stage)["initial"] for stage in (0, 1)] == [[3], [5]]


@pytest.mark.parametrize(
    "word", ["Sector", "Monto", "Tenant", "Options", "Formula", "Boarding", "Outstanding", "Prepaid"]
)
def test_a_word_that_only_resembles_a_step_is_never_a_stage_in_silence(tmp_path, word):
    imported = Imported(write_text(tmp_path, f"Job,Cut,Weld,{word}\nA,1,2,3\nB,4,5,6\n"))
    assert f"processing times: {word}." in imported.notes if word in imported.stages else f": {word}." in imported.notes


def test_a_due_date_takes_its_time_from_the_next_column(tmp_path):
    rows = [
        ["Job", "Cut (h)", "Due date", "Due time"],
        ["A", 1, "2027-03-01", time(14)],
        ["B", 1, "2027-03-02", "8:30 am"],
    ]
    rows += [["C", 1, "2027-03-02", None], ["D", 1, "2027-03-02", "00:00"]]
    assert Imported(write_book(tmp_path, {"Jobs": rows}), start=START).of_jobs("due") == [14, 32.5, 48, 48]
    rows += [["E", 1, "2027-03-02", "noonish"]]
    assert "cell D6: 'noonish' is not a time of day" in refusal(write_book(tmp_path, {"Jobs": rows}), start=START)


def test_an_answer_about_priorities_counts_for_codes_and_beside_named_columns(tmp_path):
    path = write_text(tmp_path, "Job,Priority,Cut\nA,10,5\nB,12,5\n")
    assert Imported(path, priority="1-highest").of_jobs("weight") == [3, None]
    assert Imported(path, priority="1-lowest", columns=((Role.TIME, "Cut"),)).of_jobs("weight") == [10, 12]


def test_a_signature_under_the_table_is_skipped_and_a_faulty_job_there_is_not(tmp_path):
    jobs = "Job,Cut,Weld,Due\nA,3,4,10\nB,2,5,9\n\n"
    assert Imported(write_text(tmp_path, jobs + "Prepared by,Ana\nPrinted:,2027-03-01\n")).of_jobs("id") == ["A", "B"]
    assert "'soon' is not a number" in refusal(write_text(tmp_path, jobs + "C,soon,,\n"))


@pytest.mark.parametrize(
    ("now", "start"),
    [
        (datetime(2027, 2, 22, 7, 40), datetime(2027, 2, 22, 6)),
        (datetime(2027, 3, 5, 7, 40), datetime(2027, 3, 5, 6)),
        (datetime(2028, 1, 1), datetime(2027, 2, 22, 6)),
        (datetime(2026, 1, 1), datetime(2027, 2, 22, 6)),
    ],
)
def test_todays_work_starts_with_this_shift_and_other_work_on_the_monday_before(tmp_path, now, start):
    path = write_text(tmp_path, "Job,Cut (h),Due\nA,1,2027-03-01\nB,1,2027-03-09\n")
    assert Imported(path, now=now).problem.clock.start == start


@pytest.mark.parametrize("day", ["20270301", "46447"])
def test_a_due_time_also_goes_with_a_date_that_is_a_number(tmp_path, day):
    path = write_text(tmp_path, f"Job,Cut (h),Due date,Due time\nA,1,{day},14:00\n")
    assert Imported(path, start=START).of_jobs("due") == [14]


def test_a_bad_time_on_one_machine_is_one_fault(tmp_path):
    message = refusal(write_text(tmp_path, "Job,Cut M1,Cut M2\nA,#N/A,4\nB,1,2\n"))
    assert "cell B2" in message and "twice" not in message


def test_times_that_happen_to_equal_the_jobs_numbers_do_not_make_a_matrix(tmp_path):
    text = "Jobs,1,2,3,4\nMachine 1,3,4,5,6\nMachine 2,2,7,1,3\nMachine 3,2,7,1,3\nDue dates,10,12,9,20\n"
    imported = Imported(write_text(tmp_path, text))
    assert imported.of_jobs("due") == [10, 12, 9, 20] and imported.of_jobs("processing")[0] == [3, 2, 2]


def test_a_header_may_say_how_its_times_are_written(tmp_path):
    imported = Imported(write_text(tmp_path, "Job,Cut (hh:mm),Weld (mm:ss)\nA,1:30,1:30\nB,0:20,10:00\n"))
    assert imported.stages == ["Cut", "Weld"] and imported.of_jobs("processing") == [[90, 1.5], [20, 10]]


def test_a_length_of_time_that_is_no_step_is_ignored_or_doubted(tmp_path):
    imported = Imported(write_text(tmp_path, "Job,Cut (h),Weld (h),Age (days),Labour hours\nA,1,2,3,4\n"))
    assert "planning: Age (days)." in imported.notes and "processing times: Labour hours." in imported.notes


def test_a_weight_that_may_be_a_mass_is_pointed_out(tmp_path):
    assert "kilos" in Imported(write_text(tmp_path, "Job,Cut,Weight\nA,1,830\n")).notes
    assert "kilos" not in Imported(write_text(tmp_path, "Job,Cut,Weight\nA,1,3\n")).notes


def test_each_line_of_an_order_is_a_job(tmp_path):
    imported = Imported(write_text(tmp_path, "Order,Line,Cut,Weld\n7,1,3,4\n7,2,2,5\n8,1,1,1\n"))
    assert (imported.of_jobs("id"), imported.stages) == (["7-1", "7-2", "8-1"], ["Cut", "Weld"])


def test_an_order_twice_on_numbered_production_lines_is_a_fault(tmp_path):
    text = "Order,Line,Time\n7,1,3\n7,2,2\n8,2,1\n9,3,1\n10,2,4\n"
    assert "'7' is listed twice" in refusal(write_text(tmp_path, text))


@pytest.mark.parametrize(
    ("setups", "at_mix", "at_fill"),
    [
        ("To \\ From,red,blue\nred,0,2\nblue,1,0", (1, 2), (1, 2)),
        ("From \\ To,red,blue\nred,0,1\nblue,2,0", (1, 2), (1, 2)),
        ("To → From ↓,red,blue\nred,0,1\nblue,2,0", (1, 2), (1, 2)),
        ("Colour,Minutes\nred,2\nblue,1", (1, 2), (1, 2)),
        ("Machine,From,To,Time\nMix,red,blue,1\nMix,blue,red,2\nFill,red,blue,3\nFill,blue,red,4", (1, 2), (3, 4)),
        ("Fill,,,,Mix\n,red,blue,,,red,blue\nred,0,3,,red,0,1\nblue,4,0,,blue,2,0", (1, 2), (3, 4)),
    ],
)
def test_more_forms_of_setups(tmp_path, setups, at_mix, at_fill):
    jobs = write_text(tmp_path, "Job,Colour,Mix,Fill\nA,red,1,2\nB,blue,3,4\n")
    imported = Imported(jobs, write_text(tmp_path, setups, "setups.csv"))
    for stage, (to_blue, to_red) in enumerate((at_mix, at_fill)):
        assert imported.setup(stage)["times"] == [[0, to_blue], [to_red, 0]]


def test_setups_may_stand_beside_the_jobs_and_their_faults_keep_their_cells(tmp_path):
    text = "Job,Cut,Due,,,A,B\nA,3,10,,A,0,2\nB,2,9,,B,6,0\n"
    assert Imported(write_text(tmp_path, text)).setup()["times"] == [[0, 2], [6, 0]]
    assert "cell F3" in refusal(write_text(tmp_path, text.replace("6", "#REF!")))
