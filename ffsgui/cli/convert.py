"""Convert anything that can be read to a problem file or a workbook."""

import argparse
from pathlib import Path

from ffsgui.cli.inputs import add_input_arguments, check_not_an_input, read_input
from ffsgui.files.disk import write_bytes
from ffsgui.files.native import project as native
from ffsgui.model.errors import ProblemError, located

SUFFIXES = (".json", ".ffs", ".xlsx")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument("--output", type=Path, required=True, metavar="PATH", help=", ".join(SUFFIXES))


def run(options: argparse.Namespace) -> int:
    if options.output.suffix.lower() not in SUFFIXES:
        raise ProblemError(f"{options.output}: The name must end in one of: {', '.join(SUFFIXES)}.")
    check_not_an_input(options)
    write_problem_file(read_input(options), options.output)
    return 0


def write_problem_file(project: native.Project, output: Path) -> None:
    if output.suffix.lower() != ".xlsx":
        native.save_project(project, output)
    else:
        from ffsgui.files.workbook.writer import problem_workbook  # slow to import

        with located(str(output)):
            content = problem_workbook(project.problem)
        write_bytes(output, content)
