"""A Windows 10 under Wine. What Wine 8 lacks is added to Wine, so that the build is tried unchanged."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from subprocess import DEVNULL

from project import remove, run
from runtime import get_packages
from windows.bundle import GCC

# numpy needs functions that only Microsoft's C runtime has.
_C_RUNTIME = "ucrt=10.0.26100.0"
# Qt links these, for rare text encodings and for colour profiles, and does without when they return nothing.
_STUBS = {
    "icuuc": """UCNV_FROM_U_CALLBACK_SUBSTITUTE UCNV_TO_U_CALLBACK_SUBSTITUTE ucnv_cbFromUWriteUChars
        ucnv_cbToUWriteUChars ucnv_close ucnv_countAvailable ucnv_fromUCountPending ucnv_fromUnicode
        ucnv_getAvailableName ucnv_getFromUCallBack ucnv_getMaxCharSize ucnv_getName ucnv_getStandardName
        ucnv_getToUCallBack ucnv_open ucnv_reset ucnv_setFromUCallBack ucnv_setToUCallBack ucnv_toUCountPending
        ucnv_toUnicode""",
    "mscms": "CloseColorProfile GetColorProfileFromHandle OpenColorProfileW WcsCreateIccProfile",
}
_FONT_REPLACEMENTS, _WINDOWS_FONTS = r"HKCU\Software\Wine\Fonts\Replacements", ("Segoe UI", "Tahoma")
# Off: the offers to download .NET and a browser, the debugger, Linux menus, and WMI, in which Python would abort.
_OVERRIDES = "mscoree,mshtml,winedbg.exe,winemenubuilder.exe,wbemprox=d;ucrtbase,mscms=n,b"


def make_prefix(prefix: Path, user: str) -> dict[str, str]:
    """Returns the variables that select it."""
    variables = {"WINEPREFIX": str(prefix), "WINEDLLOVERRIDES": _OVERRIDES, "WINEDEBUG": "-all", "LANG": "C.UTF-8"}
    variables |= {"USER": user, "HOME": str(prefix.parent)}
    fonts = (["wine", "reg", "add", _FONT_REPLACEMENTS, "/v", it, "/d", "Liberation Sans"] for it in _WINDOWS_FONTS)
    for command in (["wine", "winecfg", "-v", "win10"], *fonts, ["wineserver", "--wait"]):
        subprocess.run(command, env=os.environ | variables, stdin=DEVNULL, stdout=DEVNULL, stderr=DEVNULL)
    system = prefix / "drive_c/windows/system32"
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        get_packages("win-64", [_C_RUNTIME], work / "ucrt")
        shutil.copy(work / "ucrt/ucrtbase.dll", system)
        for library, functions in _STUBS.items():
            (work / "stub.c").write_text("".join(f"void *{it}(void) {{ return 0; }}\n" for it in functions.split()))
            remove(system / f"{library}.dll")
            run(GCC, "-shared", work / "stub.c", "-o", system / f"{library}.dll")
    return variables
