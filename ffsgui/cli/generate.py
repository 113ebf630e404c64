"""Make a random problem with the paper's generator."""

import argparse
from pathlib import Path

from ffsgui.files.native.layout import json_text
from ffsgui.files.native.problem_writer import write_problem
from ffsgui.files.native.project import Project
from ffsgui.files.saving import PROBLEM_SUFFIXES, save_problem_file
from ffsgui.study.generator import Recipe, generate


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--jobs", type=int, default=Recipe.jobs, metavar="N", help="default: %(default)s")
    parser.add_argument("--stages", type=int, default=Recipe.stages, metavar="K", help="default: %(default)s")
    parser.add_argument("--seed", type=int, default=Recipe.seed, metavar="S", help="default: %(default)s")
    parser.add_argument("--slack", type=float, default=Recipe.slack, help="below 1 gives tighter due dates")
    parser.add_argument(
        "--output", type=Path, metavar="PATH", help=f"{', '.join(PROBLEM_SUFFIXES)}; without it, JSON is printed"
    )


def run(options: argparse.Namespace) -> int:
    problem = generate(Recipe(jobs=options.jobs, stages=options.stages, seed=options.seed, slack=options.slack))
    if options.output:
        save_problem_file(Project(problem), options.output)
    else:
        print(json_text(write_problem(problem), ascii_only=True))
    return 0
