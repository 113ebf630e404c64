"""The files that ship with the program."""

from pathlib import Path

FIRST_EXAMPLE = "plant"

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds them inside the package, a checkout beside it.
_HOME = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent


def resource(*parts: str) -> Path:
    return _HOME.joinpath("resources", *parts)


def example_path(name: str) -> Path:
    return resource("examples", f"{name}.json")


def manual_folder() -> Path:
    return _HOME / "docs"
