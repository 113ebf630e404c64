"""Where the search begins: constructed sequences, and the decoders to try them with."""

from collections.abc import Callable, Iterator

from ffsgui.model.problem import Problem
from ffsgui.search.packing import PAPER_DECODER, Decoder, Shop
from ffsgui.search.rules import ApparentTardinessCost, rule_sequence


def decoders(shop: Shop) -> list[Decoder]:
    """No one way of choosing machines suits every shop."""
    found = [PAPER_DECODER, Decoder(False, 3, 1)]
    if len(shop.stages) > 1:
        found.append(Decoder(True, 0, 0))
    if shop.setups.any():
        found.append(Decoder(len(shop.stages) > 1, 8, 0))
    return found


def constructed_sequences(problem: Problem, should_stop: Callable[[], bool]) -> Iterator[tuple[int, ...]]:
    """ATCS, from looking far ahead to barely, and from grouping families hard to not at all."""
    atcs = ApparentTardinessCost(problem)
    for due_look_ahead, setup_look_ahead in ((2, 0.5), (4, 0.2), (1, 0.2), (8, 0.4), (0.5, 1), (2, 0.1)):
        yield atcs.sequence(due_look_ahead, setup_look_ahead, should_stop)
    yield rule_sequence(problem, "wspt")
