"""Streams the XML that workbooks are made of, within the limits on size and nesting."""

import io
from collections.abc import Collection, Iterable, Iterator
from typing import cast
from xml.etree.ElementTree import Element, XMLPullParser
from zipfile import ZipFile

from ffsgui.files.tables.sheets.sheet import MAX_CELLS, OnProgress, check_cell_count
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_FILE_BYTES, check_nesting

CHUNK_BYTES = 1 << 16
_SHORTEST_CELL = 15  # bytes of XML


class Archive:
    """The parts of a zipped workbook. Their names do not depend on letter case."""

    def __init__(self, content: bytes, on_progress: OnProgress) -> None:
        self._zip = ZipFile(io.BytesIO(content))
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in self._zip.infolist()}
        self._on_progress, self._bytes_read = on_progress, 0
        self._total = sum(part.file_size for name, part in self._parts.items() if name.endswith((".xml", ".rels")))
        if self._total > MAX_FILE_BYTES:
            raise _too_large()

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def elements(self, name: str, *tags: str) -> Iterator[Element]:
        return elements(self.chunks(name), tags)

    def chunks(self, name: str) -> Iterator[bytes]:
        if self._parts[name.lower()].file_size > MAX_FILE_BYTES:
            raise _too_large()
        with self._zip.open(self._parts[name.lower()]) as source:
            while chunk := source.read(CHUNK_BYTES):
                yield chunk
                self._bytes_read += len(chunk)
                self._on_progress(min(1, self._bytes_read / max(1, self._total)))

    def check_cell_count(self, names: Collection[str], ending: bytes) -> None:
        """Counting the cells' `ending` takes a small part of the time that parsing them would."""
        parts, cells = [self._parts[name.lower()] for name in names], 0
        for part in parts if sum(it.file_size for it in parts) > MAX_CELLS * _SHORTEST_CELL else ():
            with self._zip.open(part) as source:
                while chunk := source.read(16 * CHUNK_BYTES):
                    check_cell_count(cells := cells + chunk.count(ending))


def elements(chunks: Iterable[bytes], tags: Collection[str]) -> Iterator[Element]:
    """The elements that have one of the `tags`, in any namespace. Each is emptied once the next is asked for."""
    parser: XMLPullParser = XMLPullParser()
    is_wanted: dict[str, bool] = {}
    depth, last = 0, b""
    for chunk in filter(None, chunks):
        if depth <= 0 and b"<!ENTITY" in chunk:  # no workbook has them, and they can expand without bound
            raise ValueError(chunk[:80])
        joined, last = last + chunk, chunk[-1:]  # a pair of signs may straddle two chunks
        depth += chunk.count(b"<") - 2 * joined.count(b"</") - sum(map(joined.count, (b"/>", b"<!", b"<?")))
        check_nesting(depth)
        parser.feed(chunk)
        for _, element in cast(Iterator[tuple[str, Element]], parser.read_events()):
            wanted = is_wanted.get(element.tag)
            if wanted is None:
                wanted = is_wanted[element.tag] = local_name(element) in tags
            if wanted:
                yield element
                element.clear()
    parser.close()


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def namespace(element: Element) -> str:
    """With its braces, to put before a tag."""
    return element.tag[: element.tag.rfind("}") + 1]


def attributes(element: Element) -> dict[str, str]:
    """Without their namespaces."""
    return {name.rpartition("}")[2]: value for name, value in element.attrib.items()}


def _too_large() -> ProblemError:
    message = tr("Unpacked, the workbook is over the limit of {limit} MB. Copy the jobs to a new one.")
    return ProblemError(message.format(limit=MAX_FILE_BYTES // 10**6))
