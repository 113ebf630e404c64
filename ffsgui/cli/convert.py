"""Convert anything that can be read to a problem file or a workbook."""

import argparse
from pathlib import Path

from ffsgui.cli.inputs import add_input_arguments, read_input
from ffsgui.files.disk import write_bytes
from ffsgui.files.native import project as native
from ffsgui.model.errors import ProblemError, located

SUFFIXES = (".json", ".ffs", ".xlsx")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument("--output", type=Path, required=True, metavar="PATH", help=", ".join(SUFFIXES))


def run(options: argparse.Namespace) -> int:
    output: Path = options.output
    if output.suffix.lower() not in SUFFIXES:
        raise ProblemError(f"{output}: The name must end in one of: {', '.join(SUFFIXES)}.")
    project = read_input(options)
    if output.exists() and any(map(output.samefile, options.files)):
        raise ProblemError(f"{output}: The result would replace its source. Choose another name.")
    if output.suffix.lower() in native.SUFFIXES:
        native.save_project(project, output)
    else:
        from ffsgui.files.workbook.writer import problem_workbook  # slow to import

        with located(str(output)):
            content = problem_workbook(project.problem)
        write_bytes(output, content)
    return 0
