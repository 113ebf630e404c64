"""Quality against time on the instances that the peer ran, from what `quality --save` wrote.

python -m benchmarks.quality_plot runs.jsonl plot.png
"""

import json
import math
import sys
from pathlib import Path

from matplotlib.figure import Figure

from benchmarks.problem_sets import gap
from benchmarks.quality import PEER_TIME_FACTOR


def draw(axes, row):
    times, gaps = zip(*((max(0.01, time), gap(value, row["reference"])) for time, value in row["curve"]), strict=True)
    axes.axhline(0, color="grey", linewidth=0.8, linestyle="--", label="Reference")
    axes.step(times, gaps, where="post", label="Recommended")
    axes.plot(PEER_TIME_FACTOR * row["seconds"], gap(row["peer"][0], row["reference"]), "^", label="CP-SAT")
    axes.set(title=row["file"].removesuffix(".json"), xscale="log", xlabel="Seconds", ylabel="% above the reference")
    axes.set_yscale("symlog", linthresh=10)
    axes.autoscale()
    axes.yaxis.set_major_formatter("{x:g}")


def main(runs, picture):
    rows = [json.loads(line) for line in Path(runs).read_text("utf-8").splitlines()]
    rows = [row for row in rows if "peer" in row and row["reference"] and len(row["curve"]) > 1]
    lines = math.ceil(len(rows) / 4)
    figure = Figure((13, 3 * lines + 0.5), layout="constrained")
    for number, row in enumerate(rows, 1):
        draw(figure.add_subplot(lines, 4, number), row)
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=3)
    figure.savefig(picture, dpi=90)


if __name__ == "__main__":
    main(*sys.argv[1:])
