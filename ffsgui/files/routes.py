"""Turns the jobs' routes into stages: one order for the shop, and a stage for each return to the same machines."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TypeVar

T = TypeVar("T")


def stage_order(stages: Sequence[T], routes: Iterable[Sequence[T]]) -> list[T]:
    """The stages in the order that the routes demand. Where they leave a choice or disagree, as given."""
    earlier: dict[T, set[T]] = {stage: set() for stage in stages}
    for route in set(map(tuple, routes)):
        for before, after in pairwise(route):
            earlier[after].add(before)
    order: list[T] = []
    while left := [stage for stage in earlier if stage not in order]:
        order.append(next((stage for stage in left if earlier[stage].issubset(order)), left[0]))
    return order


def visit_name(stage: str, visit: int) -> str:
    """`Cut (2)` is the stage of a job's second visit to the machines of `Cut`."""
    return stage if visit == 1 else f"{stage} ({visit})"


def visit_names(route: Iterable[str]) -> list[str]:
    visits: Counter[str] = Counter()
    names = []
    for stage in route:
        visits[stage] += 1
        names.append(visit_name(stage, visits[stage]))
    return names
