"""Schedule a problem."""

import argparse
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, fields, replace
from pathlib import Path

from ffsgui.cli.inputs import add_input_arguments, check_not_an_input, read_input
from ffsgui.cli.outputs import SUFFIXES, check_output, write_output
from ffsgui.cli.report import print_result, status_line
from ffsgui.model.errors import located
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.time_text import number_text
from ffsgui.search.methods import METHODS, fields_used
from ffsgui.search.result import Progress
from ffsgui.search.settings import DEFAULT_SECONDS, FITNESS_KINDS, Settings
from ffsgui.search.solve import solve

# Harmless with any method, so a script may pass them to all.
_FOR_EVERY_METHOD = ("method", "seed", "time_limit", "threads")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    add_search_arguments(parser)


def add_search_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--method", choices=METHODS, help=f"default: {Settings.method}")
    parser.add_argument("--objective", choices=OBJECTIVES, metavar="NAME", help=", ".join(OBJECTIVES))
    parser.add_argument("--seed", type=int, help=f"default: {Settings.seed}")
    parser.add_argument("--time-limit", type=float, metavar="SECONDS", help=f"auto's default: {DEFAULT_SECONDS:g}")
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    parser.add_argument("--output", type=Path, metavar="PATH", help=f"write the plan as {', '.join(SUFFIXES)}")

    auto = parser.add_argument_group("auto")
    auto.add_argument("--tie-break", choices=OBJECTIVES, metavar="NAME", help=f"default: {Settings.tie_break}")
    auto.add_argument("--threads", type=int, help="default: all cores")
    auto.add_argument("--work-budget", type=int, metavar="N", help="in place of a time; 1000 is about a second")

    paper = parser.add_argument_group("rules and genetic algorithms")
    paper.add_argument("--polish", action="store_true", help="improve the sequence by pairwise interchange (IP)")
    paper.add_argument("--single-pass", action="store_true", help="IP tries each pair once")
    paper.add_argument("--later-stages", choices=("same", "arrival"), help="job order after stage 1")
    paper.add_argument("--crossover", choices=("pmx", "ox"), help=f"default: {Settings.crossover}")
    paper.add_argument("--fitness", choices=FITNESS_KINDS, help=f"default: {Settings.fitness}")
    for name in ("population", "generations", "elite", "crossover_probability", "mutation_probability"):
        default = getattr(Settings, name)
        metavar = "N" if isinstance(default, int) else "P"
        paper.add_argument(flag_of(name), type=type(default), metavar=metavar, help=f"default: {default}")


def run(options: argparse.Namespace) -> int:
    settings = settings_of(options)
    if options.output:
        check_output(options.output)
        check_not_an_input(options.output, options.files)
    project = read_input(options)
    in_force = project.runs[-1].schedule if project.runs else None
    with located(str(options.files[0])), stop_on_interrupt() as interrupted, progress_line() as on_progress:
        result = solve(project.problem, settings, on_progress, interrupted, in_force=in_force)
    if options.output:
        write_output(result, options.output)
    print_result(result, options.json)
    return 0


def settings_of(options: argparse.Namespace) -> Settings:
    """Flags that would make no difference are left out with a note, so that nobody trusts in them."""
    given = {field.name: getattr(options, field.name, None) for field in fields(Settings)}
    settings = Settings(**{name: value for name, value in given.items() if value is not None})
    used = {*_FOR_EVERY_METHOD, *fields_used(settings.method, settings.polish)}
    if settings.method != "auto":
        used.add("polish")
    defaults = asdict(Settings())
    unused = {name: value for name, value in defaults.items() if name not in used and getattr(settings, name) != value}
    if unused:
        method = settings.method + " without --polish" * ("single_pass" in unused and "polish" in used)
        print(f"Note: --method {method} does not use {', '.join(map(flag_of, unused))}.", file=sys.stderr)
    return replace(settings, **unused)


def flag_of(setting: str) -> str:
    return "--" + setting.replace("_", "-")


@contextmanager
def stop_on_interrupt() -> Iterator[Callable[[], bool]]:
    """The first Ctrl+C keeps the best plan so far; a second one quits."""
    interrupted = threading.Event()

    def stop(*_: object) -> None:
        interrupted.set()
        signal.signal(signal.SIGINT, previous)

    previous = signal.signal(signal.SIGINT, stop)
    try:
        yield interrupted.is_set
    finally:
        signal.signal(signal.SIGINT, previous)


@contextmanager
def progress_line() -> Iterator[Callable[[Progress], None] | None]:
    shown = 0.0

    def show(progress: Progress) -> None:
        nonlocal shown
        if progress.point and time.monotonic() - shown > 0.1:
            shown = time.monotonic()
            done = "" if progress.fraction is None else f"{progress.fraction:4.0%}  "
            write(f"{done}best {number_text(progress.point.best_so_far)}  (Ctrl+C stops)")

    with status_line() as write:
        yield show if sys.stderr.isatty() else None
