"""The command line: a thin door to the core. Each command is a module with `add_arguments` and `run`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version

from ffsgui.cli import convert, evaluate, generate, solve, study, window
from ffsgui.model.errors import ProblemError

COMMANDS = {"solve": solve, "evaluate": evaluate, "generate": generate, "convert": convert, "study": study}


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a console's code page may lack a job's letters
            stream.reconfigure(errors="backslashreplace")
    try:
        if arguments and (arguments[0] in COMMANDS or arguments[0].startswith("-")):
            options = _parser().parse_args(arguments)
            return COMMANDS[options.command].run(options)
        return window.run(arguments)
    except ProblemError as error:
        print(f"ffsgui: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains again on exit
        return 1


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ffsgui", description="Schedule a flexible flow shop. 'ffsgui [FILE]' opens the window."
    )
    parser.add_argument("--version", action="version", version=f"ffsgui {version('ffsgui')}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, command in COMMANDS.items():
        command.add_arguments(commands.add_parser(name, help=command.__doc__, allow_abbrev=False))
    return parser
