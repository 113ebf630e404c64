"""What the window needs to know about a method."""

from ffsgui.model.language import QT_TR_NOOP
from ffsgui.search.methods import METHODS, Method

_GIVEN_ORDER = Method(QT_TR_NOOP("Given order"), QT_TR_NOOP("The jobs in an order that was given."), "rule")
_GENETIC = ("population", "generations", "crossover", "crossover_probability", "mutation_probability", "elite")
_FIELDS_OF_KIND = {
    "auto": ("objective", "tie_break", "seed", "threads", "work_budget"),
    "rule": ("objective", "later_stages"),
    "genetic": ("objective", *_GENETIC, "fitness", "later_stages", "seed"),
}


def method_named(name: str) -> Method:
    """A file may also hold a run that `evaluate` made, which is no method that one can choose."""
    return METHODS.get(name, _GIVEN_ORDER)


def fields_used(method: str, polish: bool) -> tuple[str, ...]:
    """The options that make a difference to this method."""
    kind = method_named(method).kind
    return _FIELDS_OF_KIND[kind] + (("single_pass",) if polish and kind != "auto" else ())
