"""Builds ffsgui for people who have no Python. The result is in `dist/`; see docs/releasing.md."""

import argparse

from linux import bundle as linux
from macos import bundle as macos
from project import DIST, require
from windows import bundle as windows

SYSTEMS = {"windows": windows, "linux": linux, "macos": macos}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("system", choices=SYSTEMS)
    parser.add_argument("--quick", action="store_true", help="compress less, for trials")
    options = parser.parse_args()
    system = SYSTEMS[options.system]
    require("micromamba", "rsvg-convert", *system.TOOLS)
    DIST.mkdir(exist_ok=True)
    for product in system.build(options.quick):
        print(f"{product}  {product.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
