"""The files that ship with the program."""

from pathlib import Path

FIRST_EXAMPLE = "plant"

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds them inside the package, a checkout beside it.
_FOLDER = _PACKAGE / "resources" if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent / "resources"


def resource(*parts: str) -> Path:
    return _FOLDER.joinpath(*parts)


def example_path(name: str) -> Path:
    return resource("examples", f"{name}.json")
