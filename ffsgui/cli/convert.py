"""Convert anything that can be read to a problem file or a workbook."""

import argparse
from pathlib import Path

from ffsgui.cli.inputs import add_input_arguments, check_not_an_input, read_input
from ffsgui.files.saving import PROBLEM_SUFFIXES, check_suffix, save_problem_file


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument("--output", type=Path, required=True, metavar="PATH", help=", ".join(PROBLEM_SUFFIXES))


def run(options: argparse.Namespace) -> int:
    check_suffix(options.output)
    check_not_an_input(options.output, options.files)
    save_problem_file(read_input(options), options.output)
    return 0
