"""What an import has to say: faults, questions and notes, gathered so that users see them all at once."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import starmap

from ffsgui.files.tables.choices import TOPICS, Choices
from ffsgui.files.tables.sheets.sheet import Sheet, column_letters
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

_MAX_FAULTS = 200


@dataclass(frozen=True)
class Place:
    """A sheet, or a cell of it: `row` counts from 1 and `column` from 0."""

    sheet: Sheet
    row: int = 0
    column: int = 0

    @property
    def cell(self) -> str:
        return f"{column_letters(self.column)}{self.row}" if self.row else ""

    def __str__(self) -> str:
        if not self.row:
            return self.sheet.place
        text = tr("{sheet}, line {row}, cell {cell}") if self.sheet.delimiter else tr("{sheet}, cell {cell}")
        return text.format(sheet=self.sheet.place, row=self.row, cell=self.cell)


@dataclass(frozen=True)
class Fault:
    """`hint` is the way out on the command line."""

    place: Place | None
    cause: str
    hint: str = ""

    def __str__(self) -> str:
        return " ".join(filter(None, (f"{self.place}:" if self.place else "", self.cause, self.hint)))


@dataclass(frozen=True)
class Question:
    """Something that the file leaves open. `key` names the field of `Choices`, and the flag, that settles it.

    `options` gives each answer in users' words. A question that has its `answer` stays listed, so that it can change.
    `flags` gives an answer's flags where they do not follow from the key.
    """

    key: str
    place: Place | None
    text: str
    options: dict[str, str]
    answer: str | None
    flags: dict[str, str] = field(default_factory=dict)

    def __str__(self) -> str:
        return str(Fault(self.place, self.text, tr("Add one of: {flags}.").format(flags=self._ways(self.options))))

    def assumption(self) -> str:
        """What the command line says of an answer that the user did not give."""
        others = {value: label for value, label in self.options.items() if value != self.answer}
        text = tr("Assumed: {answer}. Otherwise add {flags}.")
        return str(
            Fault(self.place, self.text, text.format(answer=self.options[self.answer or ""], flags=self._ways(others)))
        )

    def _ways(self, options: dict[str, str]) -> str:
        def way(value: str, label: str) -> str:
            name, _, topic = self.key.partition(":")
            usual = flag("answer", f"{topic}={value}") if topic else flag(name.replace("_", "-"), value)
            return self.flags.get(value, usual) + ("" if label == value else f" ({label})")

        return "; ".join(starmap(way, options.items()))


@dataclass(frozen=True)
class RoleQuestion(Question):
    """The options are roles. One changes all the `columns`, each given by the number of its mapping and its own."""

    columns: list[tuple[int, int]] = field(default_factory=list)


def flag(name: str, value: str) -> str:
    """As it is typed in any shell."""
    return f"--{name} {value}" if re.fullmatch(r"[\w=:.,/-]+", value) else f'--{name} "{value}"'


class TooManyFaults(Exception):
    """Ends the reading, since a longer list helps nobody."""


@dataclass
class Findings:
    """`warnings` are about what was read without a fault, but is hard to believe."""

    faults: list[Fault] = field(default_factory=list)
    questions: dict[str, Question] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def open_questions(self) -> list[Question]:
        return [question for question in self.questions.values() if question.answer is None]

    @property
    def has_sheet_fault(self) -> bool:
        """Whether something is wrong with more than a cell, so that reading on is of no use."""
        return any(fault.place is None or not fault.place.row for fault in self.faults)

    def fault(self, place: Place | None, cause: str, hint: str = "") -> None:
        if len(self.faults) == _MAX_FAULTS:
            self.faults.append(Fault(None, tr("There are more errors. Correct these first.")))
            raise TooManyFaults
        if (fault := Fault(place, cause, hint)) not in self.faults:
            self.faults.append(fault)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def ask(self, key: str, place: Place | None, text: str, options: dict[str, str], answer: str | None) -> str:
        """The answer; while there is none, the first option, so that reading goes on and finds the other faults."""
        self.questions.setdefault(key, Question(key, place, text, options, answer))
        return answer or next(iter(options))

    def ask_topic(
        self, topic: str, choices: Choices, place: Place, text: str, labels: Sequence[str], likely: str | None = None
    ) -> str:
        """`labels` are those of the topic's answers. One that is `likely` holds until it is changed."""
        options = dict(zip(TOPICS[topic.split()[0]], labels, strict=True))
        return self.ask(f"answers:{topic}", place, text, options, choices.answers.get(topic, likely))

    @contextmanager
    def blamed(self, place: Place | None) -> Iterator[None]:
        """Record a `ProblemError` raised inside as a fault at this place, and go on."""
        try:
            yield
        except ProblemError as error:
            self.fault(place, str(error))

    def sort_faults(self) -> None:
        """Row by row within each sheet, as the user will work through them. Those without a place come last."""
        sheets = list(dict.fromkeys(fault.place.sheet for fault in self.faults if fault.place))
        self.faults.sort(
            key=lambda it: (sheets.index(it.place.sheet), it.place.row, it.place.column) if it.place else (len(sheets),)
        )

    def assumptions(self, choices: Choices) -> list[str]:
        """For the command line: the topics that took their likely answer."""
        topics = {key.removeprefix("answers:"): it for key, it in self.questions.items() if key.startswith("answers:")}
        return [question.assumption() for topic, question in topics.items() if topic not in choices.answers]

    def raise_if_any(self, files: str) -> None:
        """`files` is the place of whatever has no other."""
        entries: list[Fault | Question] = [*self.faults, *self.open_questions]
        lines = [str(entry) if entry.place else f"{files}: {entry}" for entry in entries]
        if len(lines) > 1:
            lines.insert(0, tr("{count} things stop the import:").format(count=len(lines)))
        if lines:
            raise ProblemError("\n".join(lines))


def listed(names: Sequence[object], most: int = 12) -> str:
    text = ", ".join(" ".join(str(name).split()) for name in names[:most])
    return tr("{names} and {count} more").format(names=text, count=len(names) - most) if len(names) > most else text
