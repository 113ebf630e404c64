"""The installer and the portable zip. They are built on Linux."""

import shutil
import zipfile
from pathlib import Path

import icons
from project import BUILD, DIST, VERSION, emptied, remove, run
from runtime import PYTHON, Target, make_runtime

_HERE = Path(__file__).parent
GCC, _WINDRES = "x86_64-w64-mingw32-gcc", "x86_64-w64-mingw32-windres"
_TARGET = Target("win-64", _HERE / "packages.txt", ("win_amd64",), "Lib/site-packages")
_LIBRARY = f"python{PYTHON.replace('.', '')}"
_STACK_BYTES = 8 * 2**20  # for every thread, since any may run the compiler

TOOLS = ("makensis", GCC, _WINDRES)
INSTALLER = DIST / f"ffsgui-{VERSION}-windows-setup.exe"
PORTABLE = DIST / f"ffsgui-{VERSION}-windows-portable.zip"


def build(quick: bool) -> list[Path]:
    work = emptied(BUILD / "windows")
    program = emptied(work / "ffsgui")
    make_runtime(_TARGET, program / "runtime", program / "Licences.txt")
    _isolate(program / "runtime")
    (work / "ffsgui.ico").write_bytes(icons.ico())
    _compile_launchers(work, program)
    print("Compressing ...")
    _zip(program, 1 if quick else 9)
    shutil.copy(_HERE / "user_path.py", program / "runtime")
    values = {"VERSION": VERSION, "WORK": work, "OUTPUT": INSTALLER, "COMPRESSOR": "zlib" if quick else "/SOLID lzma"}
    run(
        "makensis",
        "-V2",
        "-WX",
        "-INPUTCHARSET",
        "UTF8",
        *(f"-D{name}={value}" for name, value in values.items()),
        _HERE / "installer.nsi",
    )
    return [INSTALLER, PORTABLE]


def _isolate(runtime: Path) -> None:
    """With a `._pth` file Python ignores the packages and variables of every other Python on the computer."""
    (runtime / f"{_LIBRARY}._pth").write_text("DLLs\nLib\nLib\\site-packages\n")
    for library in runtime.glob("Library/bin/*.dll"):  # conda finds these through PATH
        library.replace(runtime / library.name)
    for folder in ("Library", "bin"):
        remove(runtime / folder)


def _compile_launchers(work: Path, program: Path) -> None:
    numbers = f"-DVERSION_NUMBERS={VERSION.replace('.', ',')},0"
    run(_WINDRES, f"-I{_HERE}", f"-DVERSION={VERSION}", numbers, _HERE / "launcher.rc", "resources.o", folder=work)
    options = ("-Os", "-s", "-Wall", "-Werror", "-municode", f"-Wl,--stack,{_STACK_BYTES}")
    command = (GCC, *options, f'-DPYTHON_DLL=L"{_LIBRARY}.dll"', _HERE / "launcher.c", work / "resources.o")
    run(*command, "-mwindows", "-o", program / "ffsgui.exe")
    run(*command, "-DCONSOLE", "-o", emptied(program / "bin") / "ffsgui.exe")


def _zip(program: Path, level: int) -> None:
    with zipfile.ZipFile(PORTABLE, "w", zipfile.ZIP_DEFLATED, compresslevel=level, strict_timestamps=False) as archive:
        for path in sorted(program.rglob("*")):
            archive.write(path, path.relative_to(program.parent))
