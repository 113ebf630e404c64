"""A folder with Python, ffsgui and its libraries, which runs from any place. Every system's build is made from one.

Python comes from conda-forge and the libraries are wheels. Neither is run here, so one system can build for another.
"""

import re
import sys
from dataclasses import dataclass
from functools import cache
from importlib.metadata import distributions
from pathlib import Path

from licences import licence_texts
from project import BUILD, PACKAGING, ROOT, emptied, entries, remove, run

PYTHON = "3.13"

_CONSTRAINTS = PACKAGING / "constraints.txt"
_CREATE = ("micromamba", "create", "--quiet", "--yes", "--no-rc", "--root-prefix", BUILD / "conda", "-c", "conda-forge")
# The PySide6 wheel holds no licence texts, so the standard ones come from `spdx`.
_BUILD_LIBRARIES = ("spdx==2.5.1",)


@dataclass(frozen=True)
class Target:
    """`packages` lists exact builds from conda-forge. `site` is the folder for wheels, inside the runtime."""

    conda_platform: str
    packages: Path
    wheel_platforms: tuple[str, ...]
    site: str


def make_runtime(target: Target, folder: Path, licence_file: Path) -> None:
    print("Getting Python ...")
    get_packages(target.conda_platform, entries(target.packages), folder)
    _remove_all(folder, [f"{target.site}/pip*", "conda-meta/pip-*", "bin/pip*"])  # micromamba adds it unasked
    print("Getting the libraries ...")
    _install_wheels(target, folder / target.site)
    licence_file.write_text(licence_texts(folder, folder / target.site, _tools()), encoding="utf-8")
    _remove_all(folder, [line.replace("SITE", target.site) for line in entries(PACKAGING / "unused.txt")])
    print("Compiling the Python files ...")
    # Unpacking changes the files' dates, and the folder may be read-only, so the bytecode is never checked.
    options = ("-q", "-f", "-j0", "--invalidation-mode", "unchecked-hash", "-s", folder)
    run(_tools() / "bin/python", "-m", "compileall", *options, (folder / target.site).parent)


def get_packages(conda_platform: str, packages: list[str], folder: Path) -> None:
    run(*_CREATE, "--prefix", folder, "--platform", conda_platform, "--no-deps", "--always-copy", *packages)


def _remove_all(folder: Path, patterns: list[str]) -> None:
    for pattern in patterns:
        for path in list(folder.glob(pattern)):
            remove(path)


@cache
def _tools() -> Path:
    """The same version of Python for the computer that builds."""
    folder = BUILD / "tools"
    remove(folder)
    run(*_CREATE, "--prefix", folder, f"python={PYTHON}", "pip")
    _pip(folder, "install", "--root-user-action=ignore", *_BUILD_LIBRARIES)
    return folder


def _pip(tools: Path, *arguments: object) -> None:
    run(tools / "bin/python", "-I", "-m", "pip", "--quiet", "--disable-pip-version-check", *arguments)


def _install_wheels(target: Target, site: Path) -> None:
    wheels = emptied(BUILD / "wheel")
    _pip(_tools(), "wheel", "--no-deps", "--wheel-dir", wheels, ROOT)
    platforms = [f"--platform={platform}" for platform in target.wheel_platforms]
    options = ("--only-binary=:all:", "--constraint", _CONSTRAINTS, "--no-compile", "--root-user-action=ignore")
    _pip(_tools(), "install", "--target", site, *platforms, *options, *wheels.glob("*.whl"))
    pinned = {_plain_name(line.partition("==")[0]) for line in entries(_CONSTRAINTS)} | {"ffsgui"}
    if loose := [it.name for it in distributions(path=[str(site)]) if _plain_name(it.name) not in pinned]:
        sys.exit(f"These libraries have no version in {_CONSTRAINTS.name}: {', '.join(loose)}")


def _plain_name(name: str) -> str:
    return re.sub(r"[-_.]+", "-", name).lower()
