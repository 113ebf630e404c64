"""Small spreadsheets for tests, and problems as plain values."""

import re
from textwrap import dedent

import openpyxl
import pytest

from ffsgui import problem_to_dict
from ffsgui.files.loading import load_files
from ffsgui.files.tables.choices import Choices
from ffsgui.model.errors import ProblemError


def write_text(folder, text, name="orders.csv", encoding="utf-8"):
    path = folder / name
    path.write_bytes(dedent(text).lstrip("\n").encode(encoding))
    return path


def write_book(folder, sheets, adjust=None, name="book.xlsx"):
    """`sheets` gives each sheet's rows by its name. `adjust` gets the workbook before it is saved."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if adjust:
        adjust(book)
    book.save(folder / name)
    return folder / name


class Imported:
    """The problem in the file format's keys."""

    def __init__(self, *paths, **choices):
        project = load_files(paths, Choices(**choices))
        self.problem, self.notes = project.problem, "\n".join(project.notes)
        self.data = problem_to_dict(project.problem)
        self.stages = [stage.name for stage in self.problem.stages]

    def of_jobs(self, key):
        return [job.get(key) for job in self.data["jobs"]]

    def setup(self, stage=0):
        return self.data["stages"][stage].get("setup")


def refusal(*paths, **choices):
    with pytest.raises(ProblemError) as caught:
        load_files(paths, Choices(**choices))
    return str(caught.value)


def times_left(problem):
    """By job and stage, the different times that are left on the machines that may do it."""
    stages = range(len(problem.stages))
    return [
        [sorted({time / 1000 for time in problem.times_on(job, stage) if time}) for stage in stages]
        for job in range(len(problem.jobs))
    ]


def write_files(folder, *texts):
    """A CSV file for each text, in which `|` ends a line. The first is `orders.csv`; `name: text` names another."""
    paths = []
    for number, text in enumerate(texts):
        name, _, rest = text.partition(": ") if re.match(r"[\w ]+: ", text) else (f"more{number}", "", text)
        paths.append(write_text(folder, rest.replace("|", "\n") + "\n", f"{name if number else 'orders'}.csv"))
    return paths
