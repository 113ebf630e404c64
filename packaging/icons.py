"""The program's icon in the formats of Windows and macOS. Both are lists of PNG pictures."""

import struct
import subprocess

from project import ROOT

SVG = ROOT / "resources/icons/ffsgui.svg"

_ICO_SIZES = (16, 20, 24, 32, 48, 64, 256)
_ICNS_SIZES = {b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256, b"ic09": 512, b"ic10": 1024}


def ico() -> bytes:
    directory, pictures = struct.pack("<3H", 0, 1, len(_ICO_SIZES)), b""
    first_offset = len(directory) + 16 * len(_ICO_SIZES)
    for size in _ICO_SIZES:
        png = _png(size)
        directory += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(png), first_offset + len(pictures))
        pictures += png
    return directory + pictures


def icns() -> bytes:
    return _chunk(b"icns", b"".join(_chunk(kind, _png(size)) for kind, size in _ICNS_SIZES.items()))


def _chunk(kind: bytes, content: bytes) -> bytes:
    return kind + struct.pack(">I", 8 + len(content)) + content


def _png(size: int) -> bytes:
    return subprocess.check_output(["rsvg-convert", f"--width={size}", f"--height={size}", SVG])
