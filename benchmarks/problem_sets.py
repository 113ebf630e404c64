"""A folder of problems with a `reference.csv` of file, objective and value."""

import csv
import json
from pathlib import Path
from typing import NamedTuple

from ffsgui import load, result_to_dict
from tests.support.audit import audit


class Instance(NamedTuple):
    path: Path
    objective: str
    reference: float

    def problem(self):
        return load(self.path)

    def checked_value(self, result):
        """The objective, once the independent audit has accepted the whole schedule."""
        reported = result_to_dict(result)
        audit(json.loads(self.path.read_text("utf-8")), reported)
        return reported[self.objective]


def instances(folder, pattern="*"):
    with (folder / "reference.csv").open(encoding="utf-8") as file:
        found = [Instance(folder / row["file"], row["objective"], float(row["value"])) for row in csv.DictReader(file)]
    return [instance for instance in found if instance.path.match(pattern)]


def spread(items, count):
    """At most `count` of the items, evenly spread."""
    return list(dict.fromkeys(items[int((part + 0.5) * len(items) / count)] for part in range(count * bool(items))))


def gap(value, reference):
    """Per cent above the reference. Missing a reference of zero counts as 100."""
    return 100 * (value / reference - 1) if reference else 100.0 * (value > 0)
