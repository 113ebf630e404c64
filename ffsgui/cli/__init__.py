"""The command line: a thin door to the core. Each command is a module with `add_arguments` and `run`."""

import argparse
import errno
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version

from ffsgui.cli import convert, evaluate, generate, replan, solve, study, window
from ffsgui.model.errors import ProblemError

COMMANDS = {
    "solve": solve,
    "evaluate": evaluate,
    "generate": generate,
    "convert": convert,
    "study": study,
    "replan": replan,
}


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a console's code page may lack a job's letters
            stream.reconfigure(errors="backslashreplace")
    try:
        if _only_files(arguments):
            return window.run(arguments)
        options = _parser().parse_args(arguments)
        code = COMMANDS[options.command].run(options)
        if sys.stdout:
            sys.stdout.flush()  # or a short result meets a full disk only on exit
        return code
    except ProblemError as error:
        print(f"ffsgui: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        _discard_output()
        return 1
    except OSError as error:
        if error.errno != errno.ENOSPC:
            raise
        _discard_output()
        print("ffsgui: The output could not be written, because the disk is full.", file=sys.stderr)
        return 2


def _only_files(arguments: list[str]) -> bool:
    """Whether they are for the window. A mistyped or forgotten command is for the parser to explain."""
    if not arguments:
        return True
    first = arguments[0]
    if first in COMMANDS or any(argument.startswith("-") for argument in arguments):
        return False
    return not first.isalpha() or os.path.exists(first)  # noqa: PTH110 (Path.exists raises for a name that is too long)


def _discard_output() -> None:
    """Keeps Python from failing again on exit, when it writes what is left."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ffsgui",
        description="Schedule a flexible flow shop. 'ffsgui [FILE]' opens the window.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"ffsgui {version('ffsgui')}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, command in COMMANDS.items():
        command.add_arguments(commands.add_parser(name, help=command.__doc__, allow_abbrev=False))
    return parser
