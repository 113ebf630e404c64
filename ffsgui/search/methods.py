"""The one table of methods that the window and the command line read."""

from dataclasses import dataclass
from typing import Literal

from ffsgui.model.language import QT_TR_NOOP


@dataclass(frozen=True)
class Method:
    """`label` and `summary` go through `tr`. `rule` names the priority rule that it applies or starts from."""

    label: str
    summary: str
    kind: Literal["auto", "rule", "genetic"]
    rule: str | None = None
    in_paper: bool = False


METHODS = {
    "auto": Method(
        QT_TR_NOOP("Recommended"), QT_TR_NOOP("Finds the best plan it can in the time that you give it."), "auto"
    ),
    "edd": Method(QT_TR_NOOP("EDD"), QT_TR_NOOP("Earliest due date first."), "rule", "edd", in_paper=True),
    "slack": Method(
        QT_TR_NOOP("Slack"),
        QT_TR_NOOP("Least time to spare first: due date minus processing time."),
        "rule",
        "slack",
        in_paper=True,
    ),
    "ga-basic": Method(
        QT_TR_NOOP("Basic GA"), QT_TR_NOOP("Genetic algorithm from random job orders."), "genetic", in_paper=True
    ),
    "ga-edd": Method(
        QT_TR_NOOP("GA from EDD"),
        QT_TR_NOOP("Genetic algorithm from small changes to the EDD order."),
        "genetic",
        "edd",
        in_paper=True,
    ),
    "ga-slack": Method(
        QT_TR_NOOP("GA from Slack"),
        QT_TR_NOOP("Genetic algorithm from small changes to the Slack order."),
        "genetic",
        "slack",
        in_paper=True,
    ),
    "spt": Method(QT_TR_NOOP("SPT"), QT_TR_NOOP("Shortest total processing time first."), "rule", "spt"),
    "wspt": Method(QT_TR_NOOP("WSPT"), QT_TR_NOOP("Least processing time per unit of weight first."), "rule", "wspt"),
    "cr": Method(
        QT_TR_NOOP("Critical ratio"),
        QT_TR_NOOP("Lowest ratio of time left to processing time first."),
        "rule",
        "cr",
    ),
    "atcs": Method(
        QT_TR_NOOP("ATCS"),
        QT_TR_NOOP("Apparent tardiness cost with setups: balances urgency, weight and setup time."),
        "rule",
        "atcs",
    ),
}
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
