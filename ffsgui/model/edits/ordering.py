"""Origins for the usual rearrangements of a list, and names for its newcomers."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import count
from typing import Any

Origins = Sequence[int | None]


def inserted(size: int, at: int, number: int = 1) -> list[int | None]:
    return [*range(at), *[None] * number, *range(at, size)]


def duplicated(size: int, chosen: Collection[int]) -> list[int]:
    """The copies follow the last of the chosen."""
    after = max(chosen) + 1
    return [*range(after), *sorted(chosen), *range(after, size)]


def removed(size: int, chosen: Collection[int]) -> list[int]:
    return sorted(set(range(size)).difference(chosen))


def moved(size: int, chosen: Collection[int], step: int) -> list[int]:
    """The chosen go one place up (-1) or down (1); nothing moves if one of them is at that end."""
    order = list(range(size))
    if all(0 <= index + step < size for index in chosen):
        for index in sorted(chosen, reverse=step > 0):
            order[index], order[index + step] = order[index + step], order[index]
    return order


def sorted_by(keys: Sequence[Any], descending: bool = False) -> list[int]:
    """`None` stands for a blank, which goes last either way."""
    filled = [index for index, key in enumerate(keys) if key is not None]
    blanks = [index for index, key in enumerate(keys) if key is None]
    return sorted(filled, key=keys.__getitem__, reverse=descending) + blanks


def destinations(origins: Origins) -> dict[int, int]:
    """The new position by the old one. Of several from one origin, the first is the original and the rest copies."""
    return {origin: index for index, origin in reversed(list(enumerate(origins))) if origin is not None}


def natural_key(name: str) -> list[tuple[int, str] | str]:
    """Sorts `J2` before `J10`, whatever the letter case."""
    parts = re.split(r"([0-9]+)", name.casefold())
    return [(len(part.lstrip("0")), part.lstrip("0")) if index % 2 else part for index, part in enumerate(parts)]


def fresh_names(taken: Sequence[str], first: str) -> Iterator[str]:
    """Unused names that count on from the last one taken, or from `first` if that ends in no number."""
    used = set(taken)
    numbered = re.compile(r"(.*?)([0-9]{1,15})", re.DOTALL)
    match = (numbered.fullmatch(taken[-1]) if taken else None) or numbered.fullmatch(first)
    assert match
    names = (f"{match[1]}{number:0{len(match[2])}}" for number in count(int(match[2])))
    return (name for name in names if name not in used)


def rearranged_names(names: Sequence[str], origins: Origins, fresh: Iterable[str]) -> list[str]:
    """Originals keep their names, copies get `name (2)`, and newcomers the next unused of `fresh`."""
    position, result, fresh = destinations(origins), [], iter(fresh)
    used = {names[origin] for origin in position}
    for index, origin in enumerate(origins):
        if origin is None:
            name = next(name for name in fresh if name not in used)
        elif position[origin] == index:
            name = names[origin]
        else:
            name = next(copy for number in count(2) if (copy := f"{names[origin]} ({number})") not in used)
        used.add(name)
        result.append(name)
    return result
