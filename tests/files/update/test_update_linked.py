"""An update keeps the rules that link machines and stages."""

from dataclasses import replace

from ffsgui.files.tables.choices import Choices
from ffsgui.files.update.loading import load_update
from ffsgui.files.workbook.writer import problem_workbook
from ffsgui.model.edits.jobs import rearrange_jobs
from tests.support.problems import make, possible_problems
from tests.support.tables import write_text


def test_a_list_of_new_due_dates_changes_no_rule(tmp_path):
    for _, problem in possible_problems(8, linked=True):
        jobs = tuple(replace(job, done=()) for job in problem.jobs)
        problem = replace(problem, jobs=jobs, fixed=(), now=0)
        rows = "".join(f"{job.id},{'2027-02-01' if problem.clock else 99}\n" for job in problem.jobs)
        updated = load_update(problem, [write_text(tmp_path, f"Job,Due\n{rows}")], Choices(), 0).problem
        assert (updated.stages, updated.resources) == (problem.stages, problem.resources)
        assert [(job.after, job.route) for job in updated.jobs] == [(job.after, job.route) for job in jobs]


def test_a_workbook_brings_the_routes_and_parts_of_old_and_new_jobs(tmp_path):
    jobs = [{"processing": [1, 2], "route": ["S2", "S1"]}] * 2 + [{"processing": [1, 2], "after": ["A", "B"]}]
    today, path = make([1, 1], jobs), tmp_path / "today.xlsx"
    path.write_bytes(problem_workbook(today))
    yesterday = rearrange_jobs(make([1, 1], [{"processing": [1, 2]}] * 3), [0])
    assert load_update(yesterday, [path], Choices(), 0).problem.jobs == today.jobs
