"""The recommended search beside the reference values and, as asked, beside other solvers. Every schedule is audited.

python -m benchmarks.quality FOLDER --seconds 10 [--seeds 31 32 33] [--against COMMIT] [--ga] [--peer 1] [--save FILE]
"""

import argparse
import json
from contextlib import nullcontext
from pathlib import Path
from statistics import mean

from benchmarks.problem_sets import gap, instances, spread
from benchmarks.version import Version
from ffsgui import Settings, solve

PEER_TIME_FACTOR = 10
_LONG_RUN_FACTOR = 20
_SOLVERS = ("auto", "against", "ga", "peer")


def run_instance(instance, options, other_version, with_peer):
    """A row with each solver's values, by seed. The slow or simple solvers get the first seed only."""
    problem, objective, seconds, seed = instance.problem(), instance.objective, options.seconds, options.seeds[0]
    results = {name: [] for name in _SOLVERS}
    common = {"objective": objective, "threads": options.threads}
    for each in options.seeds:
        results["auto"].append(solve(problem, Settings(seed=each, time_limit=seconds, **common)))
        if other_version and (result := other_version.solve(instance.path, seed=each, time_limit=seconds, **common)):
            results["against"].append(result)
    if options.ga:
        settings = Settings(method="ga-edd", polish=True, objective=objective, seed=seed, time_limit=seconds)
        results["ga"].append(solve(problem, settings))
    if with_peer:
        from benchmarks import peer

        if reason := peer.unsupported(problem, objective):
            print(f"No peer for {instance.path.name}: {reason}")
        else:
            results["peer"].append(
                peer.solve_with_peer(problem, objective, PEER_TIME_FACTOR * seconds, options.threads, seed)
            )
    values = {name: [instance.checked_value(it) for it in found] for name, found in results.items() if found}
    reference = instance.reference
    if reference is None:
        long_run = solve(problem, Settings(seed=seed, time_limit=_LONG_RUN_FACTOR * seconds, **common))
        reference = min(instance.checked_value(long_run), *values["auto"])
    row = {"file": instance.path.name, "reference": reference, **values}
    print(*(f"{key} {value}" for key, value in row.items()), sep="  ", flush=True)
    return row | {"seconds": seconds, "curve": [point[:2] for point in results["auto"][0].curve]}


def summarise(rows, names):
    for name in names:
        if not (own := [row for row in rows if name in row]):
            continue
        gaps = [gap(mean(row[name]), row["reference"]) for row in own]
        reached = sum(mean(row[name]) <= row["reference"] for row in own)
        text = (
            f"  {name:7} mean gap {mean(gaps):+.2f}%, worst {max(gaps):+.2f}%, "
            f"sum {sum(mean(row[name]) for row in own):,.0f} against {sum(row['reference'] for row in own):,.0f}, "
            f"reference reached on {reached} of {len(own)}"
        )
        if len(own[0][name]) > 1:
            spreads = [gap(max(row[name]), min(row[name])) for row in own]
            text += f"; the seeds differ by {mean(spreads):.1f}% on average, {max(spreads):.1f}% at most"
        print(text)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help=f"with no reference.csv, a run {_LONG_RUN_FACTOR}× as long is used")
    parser.add_argument("--files", default="*", help="a pattern that the file names must match")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--seeds", type=int, nargs="+", default=[1])
    parser.add_argument("--against", metavar="COMMIT", help="also run that commit's search")
    parser.add_argument("--ga", action="store_true", help="also run AG_EDD with IP")
    parser.add_argument("--peer", type=int, default=0, metavar="N", help="give CP-SAT N instances, evenly spread")
    parser.add_argument("--save", type=Path, help="append the runs here, for quality_plot")
    options = parser.parse_args()

    chosen = instances(options.folder, options.files)
    sample = spread([instance for instance in chosen if instance.reference != 0], options.peer)
    with Version(options.against) if options.against else nullcontext() as other_version:
        rows = [run_instance(instance, options, other_version, instance in sample) for instance in chosen]
    print(f"{options.folder.name} {options.files}, {options.seconds:g} s:")
    summarise(rows, _SOLVERS[:-1])
    if sampled := [row for row in rows if "peer" in row]:
        print("The peer's sample:")
        summarise(sampled, _SOLVERS)
    if options.save:
        with options.save.open("a", encoding="utf-8") as file:
            file.writelines(json.dumps(row) + "\n" for row in rows)


if __name__ == "__main__":
    main()
