"""The texts in the source and in the Spanish catalogue."""

import ast
from pathlib import Path
from xml.etree import ElementTree

import ffsgui
from ffsgui.files.resources import resource


def marked_texts():
    trees = (ast.parse(path.read_bytes()) for path in Path(ffsgui.__file__).parent.rglob("*.py"))
    calls = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call))
    marked = (call.args[0] for call in calls if getattr(call.func, "id", "") in ("tr", "QT_TR_NOOP"))
    return {text.value for text in marked if isinstance(text, ast.Constant)}


def catalogue():
    """Source to translation, without those that are empty or marked unfinished."""
    messages = ElementTree.parse(resource("translations", "ffsgui_es.ts")).iter("message")
    pairs = ((message.findtext("source"), message.find("translation")) for message in messages)
    return {source: target.text for source, target in pairs if target.text and "type" not in target.attrib}
