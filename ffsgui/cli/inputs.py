"""The arguments that name a problem."""

import argparse
import sys
from pathlib import Path

from ffsgui.files.loading import load_files
from ffsgui.files.native.project import Project


def add_input_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", type=Path, nargs="+", help="the problem, or its parts")


def read_input(options: argparse.Namespace) -> Project:
    project = load_files(options.files)
    for note in project.notes:
        print(f"Note: {note}", file=sys.stderr)
    return project
