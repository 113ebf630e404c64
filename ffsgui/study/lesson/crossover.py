"""PMX and OX as a textbook works them, gene by gene. The tests hold them equal to the GA's kernels."""

from typing import NamedTuple

from ffsgui.study.lesson.chromosomes import Genes

Cuts = tuple[int, int]  # the middle section is `genes[low:high]`


class Placing(NamedTuple):
    """A gene put at `position` of the child, read at `origin` in the mate or else the parent.

    `chain` is PMX's walk through the mapping, from the duplicate to the gene that replaces it.
    """

    position: int
    gene: int
    from_mate: bool
    origin: int
    chain: Genes = ()


def pmx(parent: Genes, mate: Genes, cuts: Cuts) -> list[Placing]:
    """The mate's middle section; then the parent's genes that it does not repeat; then the repaired ones."""
    section = range(*cuts)
    mapping = {mate[at]: at for at in section}
    copied, repaired = [], []
    for position in (*range(section.start), *range(section.stop, len(parent))):
        origin, chain = position, [parent[position]]
        while chain[-1] in mapping:
            origin = mapping[chain[-1]]
            chain.append(parent[origin])
        if origin == position:
            copied.append(Placing(position, parent[position], False, position))
        else:
            repaired.append(Placing(position, chain[-1], False, origin, tuple(chain)))
    return [*(Placing(at, mate[at], True, at) for at in section), *copied, *repaired]


def ox(parent: Genes, mate: Genes, cuts: Cuts) -> list[Placing]:
    """The parent's middle section; then the mate's other genes, read and written from the second cut, wrapping."""
    low, high = cuts
    kept = set(parent[low:high])
    from_second_cut = (*range(high, len(parent)), *range(high))
    origins = [at for at in from_second_cut if mate[at] not in kept]
    filled = (Placing(at, mate[origin], True, origin) for at, origin in zip(from_second_cut, origins, strict=False))
    return [*(Placing(at, parent[at], False, at) for at in range(low, high)), *filled]


def cross(kind: str, parent: Genes, mate: Genes, cuts: Cuts | None) -> list[Placing]:
    """The child's genes in the order in which they are placed. Without cuts it is a copy of the parent."""
    if cuts is None:
        return [Placing(at, gene, False, at) for at, gene in enumerate(parent)]
    return {"pmx": pmx, "ox": ox}[kind](parent, mate, cuts)
