"""The one setting that a study may vary."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import QT_TR_NOOP, local_number, tr
from ffsgui.model.time_text import number_text

MAX_VALUES = 6


class Variable(NamedTuple):
    """`words` names the values of a setting that is no number. `usual` are values worth comparing."""

    label: str
    usual: tuple[Any, ...]
    words: tuple[str, ...] = ()


VARIABLES = {
    "crossover": Variable(QT_TR_NOOP("Crossover"), ("pmx", "ox"), (QT_TR_NOOP("PMX"), QT_TR_NOOP("OX"))),
    "elite": Variable(QT_TR_NOOP("Elite"), (0, 1, 10)),
    "fitness": Variable(
        QT_TR_NOOP("Fitness"),
        ("inverse", "window", "rank"),
        (QT_TR_NOOP("inverse fitness"), QT_TR_NOOP("window fitness"), QT_TR_NOOP("rank fitness")),
    ),
    "later_stages": Variable(
        QT_TR_NOOP("Later stages"), ("same", "arrival"), (QT_TR_NOOP("same order"), QT_TR_NOOP("arrival order"))
    ),
    "single_pass": Variable(
        QT_TR_NOOP("Depth of IP"), (False, True), (QT_TR_NOOP("all passes"), QT_TR_NOOP("one pass"))
    ),
    "population": Variable(QT_TR_NOOP("Population"), (50, 100, 200)),
    "generations": Variable(QT_TR_NOOP("Generations"), (100, 700)),
    "crossover_probability": Variable(QT_TR_NOOP("Crossover chance"), (0.5, 0.9)),
    "mutation_probability": Variable(QT_TR_NOOP("Mutation chance"), (0.01, 0.1, 0.5)),
    "work_budget": Variable(QT_TR_NOOP("Work"), (25, 100)),
}


@dataclass(frozen=True)
class Variation:
    setting: str
    values: tuple[Any, ...]

    def __post_init__(self) -> None:
        _variable(self.setting)
        repeated = any(self.values.count(value) > 1 for value in self.values)
        if repeated or None in self.values or not 2 <= len(self.values) <= MAX_VALUES:
            raise ProblemError(tr("Give from 2 to {most} different values to compare.").format(most=MAX_VALUES))

    def text_of(self, value: Any) -> str:
        variable = VARIABLES[self.setting]
        if variable.words:
            return tr(variable.words[variable.usual.index(value)])
        shown = number_text(value, grouped=False) if value == round(value, 3) else local_number(value)
        return f"{tr(variable.label).lower()} {shown}"


def parse_variation(setting: str, texts: list[str]) -> Variation:
    variable = _variable(setting)
    return Variation(setting, tuple(_parse_value(variable, text.strip()) for text in texts if text.strip()))


def _variable(setting: str) -> Variable:
    if setting not in VARIABLES:
        message = tr("The setting '{name}' cannot be varied. Choose one of: {choices}.")
        raise ProblemError(message.format(name=setting, choices=", ".join(VARIABLES).replace("_", "-")))
    return VARIABLES[setting]


def _parse_value(variable: Variable, text: str) -> Any:
    kind, choices = type(variable.usual[0]), {str(value).lower(): value for value in variable.usual}
    try:
        return choices[text.lower()] if variable.words else kind(text.replace(",", ".") if kind is float else text)
    except (KeyError, ValueError):
        message = tr("'{text}' is not a value of this setting. Write values such as: {choices}.")
        raise ProblemError(message.format(text=text, choices=", ".join(choices))) from None
