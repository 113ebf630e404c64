"""Bytes to text, for every text format."""

import codecs
import locale
import re

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 1_000_000
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_WESTERN_PAGES = ("cp1252", "cp850", "mac_roman")  # Excel's CSV, CSV (MS-DOS) and CSV (Macintosh)
_WINDOWS_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1257", "cp932", "gb18030", "cp949", "cp950")
_ODD_IN_CYRILLIC = re.compile(r"[^\x00-\x7fА-яЁёІіЇїЄє№«»–—\xa0]|[а-я][А-Я]|[A-Za-z][А-я]|[А-я][A-Za-z]")
_ODD_IN_WESTERN = re.compile(
    r"[^\x00-\x7fÀ-ÏÑ-Üß-ïñ-üœ€£°ºª²³µ½¼±§©®™·¿¡«»–—‘’“”…\xa0]"  # a sign that Western tables do not use
    r"|[^\x00-\x7f]{4}|[a-z][£²³½¼¿¡–—][a-z]|[a-z][À-Ü]"  # or one that is out of place
)
_COMMON_HANGUL = (
    "가간갈감강개객거건검계고공과관광교구국군규그금급기긴길김나남납내노녹니다단담대더도동드등디라란량레로록료류르리림립"
    "마만매면명모목무문물미바박반발방배백번별보복봉부분불비빨사산삭상색생서선설성세셔소속수순스시식신실아안압업에여역연열"
    "영오완요용우운원위유의이인일입자작장재전절접정제조종주준중지진차착척청체총최출츠치코크타탁태터트티파판포표품프피하한합"
    "항행형호화확환황회흑흰"
)


def unicode_encoding(content: bytes) -> str:
    """UTF-8, or the UTF-16 and UTF-32 that Windows tools write."""
    encoding = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    return encoding


def decode_unicode(content: bytes) -> str:
    try:
        return content.decode(unicode_encoding(content))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise ProblemError(tr("Line {line} is not UTF-8 text. Save the file as UTF-8.").format(line=line)) from None


def decode_text(content: bytes, notes: list[str]) -> str:
    """Unicode, or else the code page under which the text reads best, which `notes` then names."""
    try:
        text = decode_unicode(content)
    except ProblemError:
        if b"\0" in content or content.startswith(codecs.BOM_UTF8):
            raise ProblemError(tr("This is not a text file, or it is damaged.")) from None
        if text := _mostly_utf8(content):
            return text
        encoding = _code_page(content)
        text = content.decode(encoding, errors="replace")
        message = tr("The text was read in code page {encoding}. If letters look wrong, save the file as CSV UTF-8.")
        notes.append(message.format(encoding=encoding))
    if "\0" in text.rstrip("\0"):
        raise ProblemError(tr("This is not a text file, or it is damaged."))
    return text.rstrip("\0\x1a")


def _mostly_utf8(content: bytes) -> str:
    """UTF-8 in which an older program has written a few Western letters; otherwise nothing."""
    text = content.decode(errors="surrogateescape")
    sample = text[:_SAMPLE_BYTES]
    if len(_STRAY_BYTE.findall(sample)) >= len(re.findall("[À-ÿ]", sample)):
        return ""
    return _STRAY_BYTE.sub(lambda it: it[0].encode(errors="surrogateescape").decode("cp1252", "replace"), text)


def _code_page(content: bytes) -> str:
    sample = b"\n".join(line for line in content[:_SAMPLE_BYTES].splitlines() if not line.isascii())
    if asian := _east_asian_page(sample):
        return asian
    # Statistics mistake short Western text for other scripts, so the usual cases come first.
    for encoding in _WESTERN_PAGES:
        if not _ODD_IN_WESTERN.search(sample.decode(encoding, errors="replace")):
            return encoding
    if (own := codecs.lookup(locale.getencoding()).name) in _WINDOWS_PAGES[1:]:
        return own  # what Excel writes on this computer
    if not _ODD_IN_CYRILLIC.search(sample.decode("cp1251", errors="replace")):
        return "cp1251"
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=list(_WINDOWS_PAGES)).best()
    if best and best.encoding == "cp949" and re.search("[\u4e00-\u9fff\uf900-\ufaff]", str(best)):
        return "gb18030"  # Chinese read as Korean is strewn with hanja, which Korean tables do not use
    return best.encoding if best else _WESTERN_PAGES[0]


def _east_asian_page(sample: bytes) -> str | None:
    """Text that reads as common Chinese or Korean words. A few of them are too little for statistics."""
    runs = re.findall(rb"([A-Za-z]?)([\x80-\xff]+)([A-Za-z]?)", sample)
    letters = b"".join(run for _, run, _ in runs)
    stands_alone = any(len(run) > 3 or not (before or after) for before, run, after in runs)
    if not stands_alone or any(len(run) % 2 for _, run, _ in runs) or min(letters) < 0xA1:
        return None
    if len(letters) > 5 and 0xC0 <= min(letters) <= max(letters) <= 0xDF:  # Cyrillic capitals
        return None
    leads = [byte for byte in letters[::2] if byte > 0xA3]  # below that is punctuation
    if not leads or sum(0xB0 <= byte <= 0xD7 for byte in leads) < 0.85 * len(leads):
        return None
    korean = letters.decode("cp949", errors="replace")
    is_korean = max(leads) <= 0xC8 and 2 * sum(it in _COMMON_HANGUL for it in korean) > len(leads)
    return "cp949" if is_korean else "gb18030"
