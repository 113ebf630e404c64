"""Bytes to text, for every text format."""

import codecs

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode_unicode(content: bytes) -> str:
    """UTF-8, or the UTF-16 and UTF-32 that Windows tools write."""
    encoding = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise ProblemError(tr("Line {line} is not UTF-8 text. Save the file as UTF-8.").format(line=line)) from None
