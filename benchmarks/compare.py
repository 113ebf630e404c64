"""The search of two commits on generated shops, at equal work and at equal time. Fails if the second is clearly worse.

python -m benchmarks.compare OLD_COMMIT [NEW_COMMIT]     without NEW_COMMIT: the working tree
"""

import argparse
import json
import tempfile
from pathlib import Path
from statistics import mean

from benchmarks.problem_sets import Instance, gap
from benchmarks.shops import OBJECTIVE_OF
from benchmarks.version import Version

# Per cent. Between two runs of one commit, the differences stay below these.
_MOST_SLOWER = 25
_MOST_WORSE = {"makespan": 1, "weighted_tardiness": 5}


def change(instance, old, new, seeds, **effort):
    """By how many per cent the objective and the processor time grew, or `None` if the old one cannot read the shop."""
    values, seconds = {old: [], new: []}, {old: [], new: []}
    for seed in seeds:
        for version in (old, new):  # by turns, since a machine's speed drifts
            if not (result := version.solve(instance.path, objective=instance.objective, seed=seed, **effort)):
                return None
            values[version].append(instance.checked_value(result))
            seconds[version].append(result["processor_seconds"])
    return gap(mean(values[new]), mean(values[old])), gap(sum(seconds[new]), sum(seconds[old]))


def compare(instance, old, new, options):
    """Prints a row, and returns whether the new version has passed."""
    seeds, common = range(1, options.seeds + 1), {"threads": options.threads}
    at_work = change(instance, old, new, seeds, work_budget=round(1000 * options.seconds), **common)
    if at_work is None:
        print(f"| {instance.path.stem} | cannot be read | | | |", flush=True)
        return True
    (worse_at_work, slower), allowed = at_work, _MOST_WORSE[instance.objective]
    worse_at_time, _ = change(instance, old, new, seeds, time_limit=options.seconds, **common)
    # Work that takes longer is no fault if it buys a better plan.
    faults = ["worse"] * (worse_at_time > allowed) + ["slower"] * (slower > _MOST_SLOWER and worse_at_time >= 0)
    figures = " | ".join(f"{figure:+.1f}%" for figure in (worse_at_work, slower, worse_at_time))
    print(f"| {instance.path.stem} | {figures} | {', '.join(faults)} |", flush=True)
    return not faults


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old")
    parser.add_argument("new", nargs="?")
    parser.add_argument("--seconds", type=float, default=0.7)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--threads", type=int, default=2)
    options = parser.parse_args()

    print("| Shop | Objective at equal work | Processor time for that work | Objective at equal time | Fault |")
    passed = True
    with tempfile.TemporaryDirectory() as folder, Version(options.old) as old, Version(options.new) as new:
        for shop, objective in OBJECTIVE_OF.items():
            path = Path(folder, f"{shop.__name__}.json")
            path.write_text(json.dumps(shop()), "utf-8")
            passed &= compare(Instance(path, objective, None), old, new, options)
    raise SystemExit(0 if passed else 1)


if __name__ == "__main__":
    main()
