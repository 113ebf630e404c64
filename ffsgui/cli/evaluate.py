"""Apply the paper's decoder to one job sequence."""

import argparse
import csv

from ffsgui.cli.inputs import add_input_arguments, read_input
from ffsgui.cli.report import print_result
from ffsgui.model.errors import located
from ffsgui.search.solve import evaluate


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument("--sequence", required=True, metavar="A,B,C", help='job ids; "quote" one that has a comma')
    parser.add_argument("--later-stages", choices=("same", "arrival"), default="same", help="job order after stage 1")
    parser.add_argument("--json", action="store_true", help="print the result as JSON")


def run(options: argparse.Namespace) -> int:
    problem = read_input(options).problem
    typed = next(csv.reader([" ".join(options.sequence.splitlines())], skipinitialspace=True), [])
    sequence = [job if job in problem.job_index else job.strip() for job in typed]
    with located(str(options.files[0])):
        result = evaluate(problem, sequence, options.later_stages)
    print_result(result, options.json)
    return 0
