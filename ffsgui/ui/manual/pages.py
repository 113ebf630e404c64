"""The manual's pages as Markdown text."""

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

INDEX = "README.md"

_LINK = re.compile(r"(!?)\[([^\]]*)\]\(([^)#]*)[^)]*\)")
_TITLE = re.compile(r"^# +(.+)$", re.MULTILINE)


@dataclass(frozen=True)
class Page:
    name: str
    title: str
    markdown: str

    def mentions(self, words: str) -> bool:
        """Looks only at what is shown, so not at pictures, the targets of links or the marks of emphasis."""
        shown = re.sub(r"[*`]", "", _LINK.sub(lambda link: "" if link[1] else link[2], self.markdown))
        return words.lower() in " ".join(shown.lower().split())


def read_pages(folder: Path) -> dict[str, Page]:
    """The index, then the pages in the order in which it links to them, then any others."""
    texts = {file.name: file.read_text(encoding="utf-8") for file in sorted(folder.glob("*.md"))}
    linked = (link[3] for link in _LINK.finditer(texts.get(INDEX, "")))
    names = [name for name in dict.fromkeys((INDEX, *linked, *texts)) if name in texts]
    return {name: Page(name, _title(texts[name]) or name, texts[name]) for name in names}


def heading_anchor(heading: str) -> str:
    """The name by which Markdown links to a heading."""
    return re.sub(r"[^\w\- ]", "", unicodedata.normalize("NFC", heading).strip().lower()).replace(" ", "-")


def _title(markdown: str) -> str:
    return title[1].replace("`", "") if (title := _TITLE.search(markdown)) else ""
