"""One text with the name, version and licence of everything that a build holds."""

import json
import re
import sys
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path
from typing import NamedTuple

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_QT = (
    "Qt and Qt for Python are used under the GNU LGPL, version 3. They are unchanged, and are separate files that you "
    "may replace. Their source is at https://code.qt.io, and the notices for the code of others in them are at "
    "https://doc.qt.io/qt-6/licenses-used-in-qt.html."
)
# What a wheel's own files leave out: a note, and the names of standard texts.
_ADDITIONS = {
    "pyside6_essentials": (_QT, ("LGPL-3.0", "GPL-3.0")),
    "shiboken6": ("It is part of Qt for Python: see PySide6_Essentials.", ()),
    "qtawesome": ("Its font Material Design Icons is by Pictogrammers, under the Apache License 2.0.", ("Apache-2.0",)),
}


class Part(NamedTuple):
    title: str
    licence: str
    texts: list[str]


def licence_texts(runtime: Path, site: Path, tools: Path) -> str:
    wheels = (_wheel(it, tools) for it in distributions(path=[str(site)]))
    parts = sorted([*wheels, *_conda_packages(runtime)], key=lambda part: part.title.lower())
    if bare := [part.title for part in parts if not part.texts]:
        sys.exit(f"No licence text was found for: {', '.join(bare)}")
    summary = "\n".join(f"{part.title}: {part.licence}" for part in parts)
    sections = (f"{'=' * 79}\n{part.title}\n{'=' * 79}\n\n" + "\n\n".join(part.texts) for part in parts)
    return "\n\n".join(["This copy of ffsgui holds these programs and libraries.", summary, *sections]) + "\n"


def _wheel(wheel: Distribution, tools: Path) -> Part:
    in_metadata = (file for file in wheel.files or () if file.parts[0].endswith(".dist-info"))
    texts = _read(Path(file.locate()) for file in in_metadata if _LICENCE_FILE.search("/".join(file.parts[1:])))
    if addition := _ADDITIONS.get(wheel.name.lower()):
        note, names = addition
        texts += [note, *_read(next(tools.glob(f"lib/*/site-packages/spdx/data/{name}.txt")) for name in names)]
    stated = wheel.metadata.get("License-Expression") or wheel.metadata.get("License") or "see below"
    return Part(f"{wheel.name} {wheel.version}", stated.splitlines()[0], texts)


def _conda_packages(runtime: Path) -> Iterator[Part]:
    for record in (json.loads(file.read_bytes()) for file in runtime.glob("conda-meta/*.json")):
        files = sorted(Path(record["extracted_package_dir"], "info/licenses").rglob("*"))
        texts = _read(file for file in files if file.is_file())
        yield Part(f"{record['name']} {record['version']}", record["license"], texts)


def _read(files: Iterable[Path]) -> list[str]:
    return [file.read_text(encoding="utf-8", errors="replace").strip() for file in files]
