"""What each part of the recommended search is worth: the mean gap with that part switched off.

    python -m benchmarks.ablation FOLDER... [--each 2] [--budget 1000] [--seeds 1 2 3]

It uses work budgets, so the figures do not depend on the machine's speed or load.
"""

import argparse
from itertools import product
from pathlib import Path
from statistics import mean

from benchmarks.problem_sets import gap, instances, spread
from ffsgui import Settings
from ffsgui.search import move_kinds
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.solve import solve_recommended
from ffsgui.search.watch import Watch

VARIANTS = {
    "Nothing": Tuning(),
    "Beam search": Tuning(beam_share=0),
    "Flow-shop and one-machine searches": Tuning(staged_strategies=False),
    "Linked searches": Tuning(linked_strategies=False),
    "Sequence annealing": Tuning(sequence_share=0),
    "Best place in lanes": Tuning(without_moves=(move_kinds.BEST_PLACE,)),
    "Exchange": Tuning(without_moves=(move_kinds.EXCHANGE,)),
    "Choosing anew": Tuning(choosing_moves=False),
    "Adaptive moves": Tuning(adaptive_moves=False),
    "Sync points": Tuning(sync_points=0),
}


def mean_gap(chosen, tuning, budget, seeds):
    gaps = []
    for instance, seed in product(chosen, seeds):
        settings = Settings(objective=instance.objective, threads=2, work_budget=budget, seed=seed)
        result = solve_recommended(instance.problem(), settings, Watch(None, None), tuning)
        gaps.append(gap(float(result.schedule.figures.value(instance.objective)), instance.reference))
    return mean(gaps)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--each", type=int, default=2, help="instances from each folder, evenly spread")
    parser.add_argument("--budget", type=int, default=1000)
    parser.add_argument("--seeds", type=int, nargs="+", default=[1])
    options = parser.parse_args()
    samples = [spread([it for it in instances(folder) if it.reference], options.each) for folder in options.folders]
    print("| Switched off |", *(f"{folder.name} |" for folder in options.folders))
    for name, tuning in VARIANTS.items():
        gaps = (mean_gap(chosen, tuning, options.budget, options.seeds) for chosen in samples)
        print(f"| {name} |", *(f"{value:+.1f} |" for value in gaps), flush=True)


if __name__ == "__main__":
    main()
