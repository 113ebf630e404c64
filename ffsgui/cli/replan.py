"""Bring a saved plan up to date with today's orders and progress, and replan from now."""

import argparse
import sys
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from ffsgui.cli.inputs import add_update_arguments, check_not_an_input, parse_moment, table_choices
from ffsgui.cli.outputs import check_output, write_output
from ffsgui.cli.report import print_result
from ffsgui.cli.solve import add_search_arguments, progress_line, settings_of, stop_on_interrupt
from ffsgui.files.native.project import SUFFIXES, load_project
from ffsgui.model.errors import ProblemError, located

_MOST_MOVES = 30


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plan", metavar="PLAN.ffs", type=Path, help="its last run is the plan in force")
    parser.add_argument("files", metavar="FILE", type=Path, nargs="*", help="lists of orders or of progress")
    parser.add_argument("--now", required=True, metavar="DATETIME", help="a number, for a plan without dates")
    add_update_arguments(parser)
    add_search_arguments(parser)


def run(options: argparse.Namespace) -> int:
    from ffsgui.files.update.morning import moment_in, plan_in_force, replan  # the importer is slow to load

    if options.output:
        check_output(options.output)
        check_not_an_input(options.output, [options.plan, *options.files])
    if options.plan.suffix.lower() not in SUFFIXES:
        raise ProblemError(f"{options.plan}: The first file must be the saved plan, which ends in .ffs.")
    project = load_project(options.plan)
    unused = [f"--{flag}" for flag in ("machines", "start", "shifts") if getattr(options, flag)]
    for note in (
        *project.notes,
        *[f"The plan holds its shop, so this is not used: {', '.join(unused)}."] * bool(unused),
    ):
        print(f"Note: {note}", file=sys.stderr)
    with located(str(options.plan)):
        in_force = plan_in_force(project)
    options.objective = options.objective or in_force.settings.objective
    with located("--now"):
        now = moment_in(project.problem, _now(options.now, options.dates))
    settings, choices = settings_of(options), table_choices(options)
    with stop_on_interrupt() as interrupted, progress_line() as on_progress:
        morning = replan(project, options.files, choices, now, settings, on_progress, interrupted)
    if options.output:
        write_output(morning.result, options.output)
    print_result(morning.result, options.json)
    outcome = morning.outcome
    moves = [f"  {outcome.move_text(move)}" for move in outcome.moved[:_MOST_MOVES]]
    more = [f"  and {len(outcome.moved) - _MOST_MOVES} more"] * (len(outcome.moved) > _MOST_MOVES)
    lines = ["", *morning.change_lines(), *outcome.lateness_lines(), outcome.shift_line(), *moves, *more]
    print("\n".join(lines), file=sys.stderr if options.json else sys.stdout)
    return 0


def _now(text: str, date_order: str | None) -> datetime | float:
    with suppress(ValueError):
        return float(text)
    return parse_moment(text, date_order)
