"""Finds the instances in a text, which may hold several, and gives one of them as a problem."""

import re
from pathlib import Path

from ffsgui.files.benchmarks.layouts import Block, read_instance
from ffsgui.files.decoding import decode_text
from ffsgui.files.native.project import Project
from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.findings import listed
from ffsgui.files.tables.sheets.sheet import check_cell_count
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size

_NUMBERS = re.compile(r"[-\d.\s]*\d[-\d.\s]*")
# Jobs and machines, perhaps seeds and bounds; below them numbers, or a heading such as 'processing times :'.
_BEGINNING = re.compile(
    rb"^[ \t]*\d+[ \t]+\d+(?:[ \t]+[\d.]+){0,4}[ \t]*\n\s*(?:(?:processing )?times[ :]*\n\s*)?\d[-\d. \t]*$",
    re.MULTILINE | re.IGNORECASE,
)
_SIGNATURE = re.compile(r"(?m)^\W*(?:(?:number|nb) of jobs|instance \S+$|reldue|ssd\s*$|processing times ?:)")
_CONTINUES = re.compile(r"(?:processing )?times|machines|reldue|ssd|setup|m\d+$")
_START_BYTES = 50_000  # OR-Library's collections begin with a page of references


class SeveralInstances(ProblemError):
    """The user is to choose one of the `names`."""

    names: list[str]


def read_benchmark(path: Path, content: bytes, choices: Choices) -> Project | None:
    """`None` for a file of another kind. `choices.sheets` may name an instance, or give its number."""
    is_fjs = path.suffix.lower() == ".fjs"
    start = re.sub(rb"\r\n?", b"\n", content[:_START_BYTES].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe"))
    if not is_fjs and (choices.columns or not _BEGINNING.search(start)):
        return None
    is_table = not is_fjs and not _SIGNATURE.search(start.decode("latin-1").lower())
    if is_table and not _BEGINNING.match(re.sub(rb"(?m)^\s*#.*\n|^\s*\n", b"", start)):
        return None
    check_cell_count(len(content) // 12)
    instances = _instances(_blocks(decode_text(content, [])))
    name = _chosen(list(instances), choices) if instances else ""
    blocks = instances.get(name)
    if not blocks or not (instance := read_instance(blocks, is_fjs)):
        if blocks and is_table and len(blocks[0].rows[0]) == len(blocks[0].rows[-1]):
            return None  # a table without a header
        raise _mismatch(blocks)
    problem = instance.problem(path.stem if len(instances) == 1 else f"{path.stem} {name}")
    message = tr("{path} was read as a benchmark in the {layout} format. Jobs: {jobs}. Machines: {machines}.")
    notes = [message.format(path=path, layout=instance.layout, jobs=len(problem.jobs), machines=problem.machine_count)]
    if len(instances) > 1 and not choices.can_ask:
        message = tr("This is instance {name} of {names}. Choose another with --sheet.")
        notes.append(message.format(name=name, names=listed(list(instances))))
    return Project(problem, notes=tuple(notes))


def _blocks(text: str) -> list[Block]:
    blocks: list[Block] = []
    heading: list[str] = []
    for number, line in enumerate(re.split(r"\r*\n|\r", text), 1):
        if not _NUMBERS.fullmatch(line):
            heading += [line.strip().lower()] if line.strip() else []
            continue
        if heading or not blocks:
            blocks.append(Block("\n".join(heading), number, []))
            heading = []
        try:
            blocks[-1].rows.append([float(it) if "." in it else int(it) for it in line.split()])
        except ValueError:
            message = tr("Line {line}: '{text}' is not understood.")
            raise ProblemError(message.format(line=number, text=line.strip()[:40])) from None
    return blocks


def _instances(blocks: list[Block]) -> dict[str, list[Block]]:
    """By name, or else by number."""
    instances: dict[str, list[Block]] = {}
    for block in blocks:
        names = re.findall(r"^instance (\S+)$", block.heading, re.MULTILINE)
        begins = names or re.search("(?:number|nb) of jobs", block.heading)
        if instances and (not begins or _CONTINUES.match(block.heading)):
            next(reversed(instances.values())).append(block)
        elif len(block.rows[0]) > 1:
            instances[names[-1] if names else str(len(instances) + 1)] = [block]
    return instances


def _chosen(names: list[str], choices: Choices) -> str:
    if not choices.sheets and len(names) > 1 and choices.can_ask:
        error = SeveralInstances(tr("The file holds several instances. Which one is wanted?"))
        error.names = names
        raise error
    wanted = choices.sheets[0].lower() if choices.sheets else names[0]
    by_name = {str(number): name for number, name in enumerate(names, 1)} | {name: name for name in names}
    if wanted not in by_name:
        message = tr("There is no instance '{name}'. The instances are: {names}.")
        raise ProblemError(message.format(name=wanted, names=listed(names)))
    return by_name[wanted]


def _mismatch(blocks: list[Block] | None) -> ProblemError:
    if not blocks:
        return ProblemError(tr("The first line must count the jobs and the machines."))
    jobs, machines = blocks[0].rows[0][:2]
    check_size(jobs=int(jobs))
    message = tr("Line {line} counts {jobs} jobs and {machines} machines, but the numbers after it do not fit that.")
    return ProblemError(message.format(line=blocks[0].line, jobs=jobs, machines=machines))
