"""The bundled examples, with their names in the user's language."""

import json
import re
from typing import Any

from ffsgui.files.disk import read_bytes
from ffsgui.files.native.project import Project, parse_project
from ffsgui.files.resources import example_path, resource


def load_example(name: str, language: str) -> Project:
    content = read_bytes(example_path(name))
    glossary = resource("translations", f"examples_{language}.json")
    if glossary.exists():
        content = json.dumps(_renamed(json.loads(content), json.loads(read_bytes(glossary)))).encode()
    return parse_project(content)


def _renamed(value: Any, names: dict[str, str]) -> Any:
    """A number at a name's end is kept, so one entry serves `Doors 103` and `Doors 105`."""
    if isinstance(value, dict):
        return {_renamed(key, names): _renamed(item, names) for key, item in value.items()}
    if isinstance(value, list):
        return [_renamed(item, names) for item in value]
    if isinstance(value, str):
        stem = re.sub(r" \d+$", "", value)
        return names.get(stem, stem) + value[len(stem) :]
    return value
