"""An archive that runs where it is unpacked, and can install itself with a menu entry."""

import shutil
from pathlib import Path

import icons
from project import BUILD, DIST, VERSION, emptied, run
from runtime import PYTHON, Target, make_runtime

_HERE = Path(__file__).parent
_NEWEST_GLIBC = 34  # Qt's wheels need it
_WHEELS = (*(f"manylinux_2_{minor}_x86_64" for minor in range(_NEWEST_GLIBC, 16, -1)), "manylinux2014_x86_64")
_TARGET = Target("linux-64", _HERE / "packages.txt", _WHEELS, f"lib/python{PYTHON}/site-packages")

TOOLS = ("tar", "xz")
ARCHIVE = DIST / f"ffsgui-{VERSION}-linux-x86_64.tar.xz"


def build(quick: bool) -> list[Path]:
    program = emptied(BUILD / "linux") / f"ffsgui-{VERSION}"
    runtime = emptied(program) / "runtime"
    make_runtime(_TARGET, runtime, program / "Licences.txt")
    for library in runtime.glob("lib/libxcb-*.so.*"):  # Qt looks beside its own libraries
        link = runtime / _TARGET.site / "PySide6/Qt/lib" / library.name
        link.symlink_to(f"../../../../../{library.name}")
    for file in (icons.SVG, *(_HERE / name for name in ("ffsgui", "install.sh", "ffsgui.desktop", "ffsgui.xml"))):
        shutil.copy(file, program)
    print("Compressing ...")
    compressor = f"--use-compress-program=xz --threads=0 -{0 if quick else 6}"
    run("tar", "--create", "--owner=0", "--group=0", compressor, "--file", ARCHIVE, program.name, folder=program.parent)
    return [ARCHIVE]
