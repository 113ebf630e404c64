"""Chromosomes as people read and type them."""

import csv
import re
from collections.abc import Callable, Iterable

from ffsgui.model.problem import Problem
from ffsgui.model.sequences import sequence_of

Genes = tuple[int, ...]

_SEPARATORS = re.compile(r"[\s,;|()\[\]–-]+")
_NUMBER_AT_END = re.compile(r"[0-9]+$")


def short_names(problem: Problem) -> list[str]:
    """For genes with no room for `Order 12`: `12`, if such numbers tell all the jobs apart."""
    names = [job.id for job in problem.jobs]
    numbers = [match[0] if (match := _NUMBER_AT_END.search(name)) else name for name in names]
    return numbers if len(set(numbers)) == len(names) else names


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
    return sequence_of(problem, [name if (job := job_named(name)) is None else problem.jobs[job].id for name in names])


def moved(genes: Genes, source: int, target: int) -> Genes:
    rest = (*genes[:source], *genes[source + 1 :])
    return (*rest[:target], genes[source], *rest[target:])


def swapped(genes: Genes, first: int, second: int) -> Genes:
    result = list(genes)
    result[first], result[second] = genes[second], genes[first]
    return tuple(result)
