"""Changeovers to and from new families and new orders: from the file, or as the user says, never zero in silence."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.model.edits.calendars import stage_places
from ffsgui.model.edits.setup_tables import any_change, table_of, with_table
from ffsgui.model.edits.side_effects import families_without_tool
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import FORBIDDEN, Setup, Stage
from ffsgui.model.time_text import TimeText

Times = NDArray[np.int64]
UNASKED = "unasked"  # the answer where nobody can be asked: the longest, with a note


class Offer(NamedTuple):
    """The file's setups. `sources` gives its stage for each of the shop's. `per_order` says that its orders have times.

    `unlisted` has, by the file's stage, the folded names that are in its table only to make it complete.
    """

    incoming: Problem
    sources: dict[int, int]
    per_order: bool
    unlisted: dict[str, set[str]]


def with_new_changeovers(
    old: Problem, merged: Problem, offer: Offer, answer: str | None, findings: Findings
) -> Problem:
    """`merged` has rows and columns for the newcomers already."""
    incoming, sources, per_order, unlisted = offer
    filler = _Filler(merged, answer, findings)
    stages = list(merged.stages)
    for index, machine, _ in stage_places(merged):
        assert index is not None
        stage = merged.stages[index]
        owner = stage.name if machine is None else stage.machine_names[machine]
        before, setup = _named_table(old.stages[index], stage, machine), table_of(stage, machine)
        offered = _named_table(incoming.stages[sources[index]], stage, machine) if index in sources else None
        if before is None or setup is None:
            if offered and machine is None:
                findings.note(tr("Stage '{stage}' has no setups, so the file's were not used.").format(stage=owner))
            elif offered:
                findings.note(
                    tr("'{machine}' has no setup table of its own, so the file's was not used.").format(machine=owner)
                )
            continue
        names, known = _names(setup, merged), set(_names(before, old))
        if offered and (offered.families is None) != (before.families is None):
            offered = None
        in_file = {fold(name): at for at, name in enumerate(_names(offered, incoming))} if offered else {}
        for name in unlisted.get(incoming.stages[sources[index]].name, ()) if offered else ():
            in_file.pop(name, None)
        table = _Table(setup, [name not in known for name in names], [in_file.get(fold(it), -1) for it in names])
        if offered and per_order and _depends_on_next_only(before):
            table.take_own_times(offered)
        elif offered and table.take_new_entries(offered):
            findings.note(tr("Some setups in the file differ from the shop's. The shop's were kept."))
        filler.fill(owner, table, before, names)
        table.times[setup.times == FORBIDDEN] = table.initial[setup.initial == FORBIDDEN] = FORBIDDEN
        if before.forbids and not offered and (new := [name for name in names if name not in known]):
            message = tr("{stage} forbids some changes, but none to or from {names}. Check that under Setups.")
            findings.note(message.format(stage=owner, names=listed(new, 4)))
        if (completed := Setup(table.times, table.initial, setup.families)) != setup:
            stages[index] = with_table(stages[index], machine, completed)
    filler.ask()
    if note := families_without_tool(old, merged):
        findings.note(note)
    return replace(merged, stages=tuple(stages))


def _named_table(source: Stage, stage: Stage, machine: int | None) -> Setup | None:
    """The table in `source` for the stage, or for the machine of the same name."""
    if machine is None:
        return source.setup
    tables = {fold(name): it.setup for name, it in zip(source.machine_names, source.machines, strict=True)}
    return tables.get(fold(stage.machine_names[machine]))


def _names(setup: Setup, problem: Problem) -> list[str]:
    return list(problem.job_index if setup.families is None else setup.families)


def _depends_on_next_only(setup: Setup) -> bool:
    """As a table does that was made from the orders' own changeover times."""
    return bool(((setup.times == setup.initial) | (setup.times <= 0)).all())


class _Table:
    """A table being completed. `positions` gives each name's place in the file's table, or -1."""

    def __init__(self, setup: Setup, new: list[bool], positions: list[int]) -> None:
        self.times, self.initial = setup.times.copy(), setup.initial.copy()
        self.new = np.array(new, bool)
        self.unknown = (self.new[:, None] | self.new) & ~np.eye(len(new), dtype=bool)
        self.initial_unknown = self.new.copy()
        places = np.array(positions, np.intp)
        self._shared, self._places = np.flatnonzero(places >= 0), places[places >= 0]

    def take_new_entries(self, offered: Setup) -> bool:
        """True if the file disagrees about the others."""
        block, theirs = np.ix_(self._shared, self._shared), offered.times[np.ix_(self._places, self._places)]
        new = self.new[self._shared]
        ours = self.times[block]
        self.times[block] = np.where(new[:, None] | new, theirs, ours)
        self.unknown[block] = False
        if offered.initial.any():
            self.initial[self._shared[new]] = offered.initial[self._places[new]]
            self.initial_unknown[self._shared] = False
        return bool((self.times[block] != theirs).any())

    def take_own_times(self, offered: Setup) -> None:
        """Such times belong to the orders, so the file's replace the old ones."""
        self.initial[self._shared] = offered.initial[self._places]
        self.initial_unknown[self._shared] = False
        self.times[:, self._shared] = self.initial[self._shared]
        self.times = np.where(self.unknown, self.initial, self.times)
        self.times[np.ix_(self._shared, self._shared)] = offered.times[np.ix_(self._places, self._places)]
        self.unknown &= self.initial_unknown


class _Filler:
    """Fills what the file does not give, and asks once for all stages."""

    def __init__(self, problem: Problem, answer: str | None, findings: Findings) -> None:
        self._text, self._answer, self._findings = TimeText(problem.clock), answer, findings
        self._names: dict[str, None] = {}

    def fill(self, stage: str, table: _Table, before: Setup, names: list[str]) -> None:
        lacking = [names[index] for index in np.flatnonzero(table.new & (table.unknown.any(0) | table.unknown.any(1)))]
        usual = any_change(before)
        if lacking and usual is not None:
            message = tr("At {stage}, a change to or from {names} takes {time}, like every other.")
            self._findings.note(message.format(stage=stage, names=listed(lacking, 4), time=self._text.duration(usual)))
        elif lacking:
            self._names |= dict.fromkeys(lacking)
            usual = self._estimate(before.times[~np.eye(before.size, dtype=bool)])
        table.times[table.unknown] = usual or 0
        if len(set(before.initial.tolist())) > 1:
            table.initial[table.initial_unknown] = self._estimate(before.initial)
        elif before.size:
            table.initial[table.initial_unknown] = max(0, before.initial[0])

    def _estimate(self, times: Times) -> int:
        times = times[times != FORBIDDEN]
        if self._answer == "zero" or not times.size:
            return 0
        return round(float(times.mean())) if self._answer == "average" else int(times.max())

    def ask(self) -> None:
        if self._names:
            question = tr("How long is a setup to or from what is new ({names})? You can refine it under Setups.")
            options = {
                "longest": tr("as long as the stage's longest"),
                "average": tr("as long as the stage's average"),
                "zero": tr("no time"),
            }
            text = question.format(names=listed(list(self._names), 4))
            if self._answer == UNASKED:
                message = tr("A setup to or from what is new ({names}) takes as long as the stage's longest.")
                self._findings.note(message.format(names=listed(list(self._names))))
            else:
                self._findings.ask("new_changeovers", None, text, options, self._answer)
