"""A folder of problems, with a `reference.csv` of file, objective and value where values are known."""

import csv
import json
from pathlib import Path
from typing import NamedTuple

from ffsgui import Settings, load, result_to_dict
from tests.support.audit import audit


class Instance(NamedTuple):
    path: Path
    objective: str
    reference: float | None

    def problem(self):
        return load(self.path)

    def checked_value(self, result):
        """The objective of a result or of its JSON data, once the independent audit has accepted the schedule."""
        reported = result if isinstance(result, dict) else result_to_dict(result)
        audit(json.loads(self.path.read_text("utf-8")), reported)
        return reported[self.objective]


def instances(folder, pattern="*"):
    if not (folder / "reference.csv").exists():
        return [
            Instance(path, Settings.objective, None) for path in sorted(folder.glob("*.json")) if path.match(pattern)
        ]
    with (folder / "reference.csv").open(encoding="utf-8") as file:
        found = [Instance(folder / row["file"], row["objective"], float(row["value"])) for row in csv.DictReader(file)]
    return [instance for instance in found if instance.path.match(pattern)]


def spread(items, count):
    """At most `count` of the items, evenly spread."""
    return list(dict.fromkeys(items[int((part + 0.5) * len(items) / count)] for part in range(count * bool(items))))


def gap(value, reference):
    """Per cent above the reference. Missing a reference of zero counts as 100."""
    return 100 * (value / reference - 1) if reference else 100.0 * (value > 0)
