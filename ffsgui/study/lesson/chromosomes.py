"""Chromosomes as people read and type them."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem

Genes = tuple[int, ...]

_NAMES_LISTED = 8
_SEPARATORS = re.compile(r"[\s,;|()\[\]–-]+")
_NUMBER_AT_END = re.compile(r"[0-9]+$")


def short_names(problem: Problem) -> list[str]:
    """For genes with no room for `Order 12`: `12`, if such numbers tell all the jobs apart."""
    names = [job.id for job in problem.jobs]
    numbers = [match[0] if (match := _NUMBER_AT_END.search(name)) else name for name in names]
    return numbers if len(set(numbers)) == len(names) else names


def listed(names: Sequence[str], most: int = _NAMES_LISTED, separator: str = ", ") -> str:
    return separator.join([*names[:most], *["…"] * (len(names) > most)])


def chromosome_text(problem: Problem, genes: Iterable[int]) -> str:
    """What `parse_chromosome` reads back."""
    names = [problem.jobs[job].id for job in genes]
    if all(name.isalnum() for name in names):
        return " ".join(names)
    return ", ".join(
        '"' + name.replace('"', '""') + '"' if re.search(r'[,"\n\r]|^\s', name) else name for name in names
    )


def parse_chromosome(problem: Problem, text: str) -> Genes:
    """Reads `B A C`, `b, a, c`, `B-A-C`, `BAC`, and `2 1 3` for the jobs J1 to J3."""
    known = {name.casefold(): job for job, name in enumerate(short_names(problem))}
    known |= {name.strip().casefold(): job for name, job in problem.job_index.items()}

    def job_named(name: str) -> int | None:
        return problem.job_index.get(name, known.get(name.strip().casefold()))

    try:
        names = [name for row in csv.reader(text.splitlines(keepends=True), skipinitialspace=True) for name in row]
    except csv.Error:
        names = [text]
    splitters: list[Callable[[str], list[str]]] = [str.split, _SEPARATORS.split]
    if all(len(name) == 1 for name in problem.job_index):
        splitters.append(list)
    for split in splitters:
        names = [part for name in names for part in (split(name) if job_named(name) is None else [name]) if part]
    genes = tuple(job for job in map(job_named, names) if job is not None)
    counts = Counter(genes)
    for wrong, message in (
        ([name for name in names if job_named(name) is None], tr("There is no such job: {jobs}.")),
        ([problem.jobs[job].id for job in counts if counts[job] > 1], tr("Each job goes in once. Repeated: {jobs}.")),
        ([name for name, job in problem.job_index.items() if job not in counts], tr("Still missing: {jobs}.")),
    ):
        if wrong:
            raise ProblemError(message.format(jobs=listed([name[:40] for name in wrong])))
    return genes


def moved(genes: Genes, source: int, target: int) -> Genes:
    rest = (*genes[:source], *genes[source + 1 :])
    return (*rest[:target], genes[source], *rest[target:])


def swapped(genes: Genes, first: int, second: int) -> Genes:
    result = list(genes)
    result[first], result[second] = genes[second], genes[first]
    return tuple(result)
