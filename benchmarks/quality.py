"""The recommended search beside AG_EDD with IP and, on a sample, CP-SAT. Every schedule is audited.

python -m benchmarks.quality FOLDER --seconds 10 [--peer 1] [--save runs.jsonl]
"""

import argparse
import json
from pathlib import Path
from statistics import mean

from benchmarks.problem_sets import gap, instances, spread
from ffsgui import Settings, solve

PEER_TIME_FACTOR = 10


def run_instance(instance, options, with_peer):
    problem = instance.problem()
    common = {"objective": instance.objective, "seed": options.seed, "time_limit": options.seconds}
    results = {
        "auto": solve(problem, Settings(threads=options.threads, **common)),
        "ga": solve(problem, Settings(method="ga-edd", polish=True, **common)),
    }
    row = {"set": instance.path.parent.name, "file": instance.path.name, "reference": instance.reference}
    if with_peer:
        from benchmarks import peer

        if reason := peer.unsupported(problem, instance.objective):
            print(f"No peer for {instance.path.name}: {reason}")
        else:
            seconds = PEER_TIME_FACTOR * options.seconds
            results["peer"] = peer.solve_with_peer(problem, instance.objective, seconds, options.threads, options.seed)
    row |= {name: instance.checked_value(result) for name, result in results.items()}
    print(*(f"{key} {value}" for key, value in row.items()), sep="  ", flush=True)
    curve = [point[:2] for point in results["auto"].curve]
    return row | {"seconds": options.seconds, "ga_seconds": results["ga"].seconds, "curve": curve}


def summarise(rows, names):
    for name in names:
        reached = sum(row[name] <= row["reference"] for row in rows)
        print(
            f"  {name:5} mean gap {mean(gap(row[name], row['reference']) for row in rows):+.2f}%, "
            f"sum {sum(row[name] for row in rows):,} against {sum(row['reference'] for row in rows):,.0f}, "
            f"reference reached on {reached} of {len(rows)}"
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--files", default="*", help="a pattern that the file names must match")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--peer", type=int, default=0, metavar="N", help="give CP-SAT N instances, evenly spread")
    parser.add_argument("--save", type=Path, help="append the runs here, for quality_plot")
    options = parser.parse_args()

    chosen = instances(options.folder, options.files)
    sample = spread([instance for instance in chosen if instance.reference], options.peer)
    rows = [run_instance(instance, options, instance in sample) for instance in chosen]
    print(f"{options.folder.name} {options.files}, {options.seconds:g} s:")
    summarise(rows, ("auto", "ga"))
    if sampled := [row for row in rows if "peer" in row]:
        print("The peer's sample:")
        summarise(sampled, ("auto", "ga", "peer"))
    if options.save:
        with options.save.open("a", encoding="utf-8") as file:
            file.writelines(json.dumps(row) + "\n" for row in rows)


if __name__ == "__main__":
    main()
