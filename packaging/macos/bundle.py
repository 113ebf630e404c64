"""An application for Macs with Apple silicon, in a disk image. It is built on such a Mac."""

import plistlib
import shutil
from pathlib import Path

import icons
from project import BUILD, DIST, VERSION, emptied, remove, run
from runtime import PYTHON, Target, make_runtime

_HERE = Path(__file__).parent
_OLDEST_MACOS = 14
_TARGET = Target(
    "osx-arm64", _HERE / "packages.txt", (f"macosx_{_OLDEST_MACOS}_0_arm64",), f"lib/python{PYTHON}/site-packages"
)
_FILE_TYPE = "org.ffsgui.project"
_INFO = {
    "CFBundleName": "ffsgui",
    "CFBundleIdentifier": "org.ffsgui.ffsgui",
    "CFBundleExecutable": "ffsgui",
    "CFBundleIconFile": "ffsgui.icns",
    "CFBundlePackageType": "APPL",
    "CFBundleShortVersionString": VERSION,
    "CFBundleVersion": VERSION,
    "CFBundleLocalizations": ["en", "es"],
    "LSArchitecturePriority": ["arm64"],  # or macOS asks for Rosetta, since the launcher is a script
    "LSMinimumSystemVersion": f"{_OLDEST_MACOS}.0",
    "NSHighResolutionCapable": True,
    "CFBundleDocumentTypes": [
        {"CFBundleTypeName": "ffsgui project", "CFBundleTypeRole": "Editor", "LSItemContentTypes": [_FILE_TYPE]}
    ],
    "UTExportedTypeDeclarations": [
        {
            "UTTypeIdentifier": _FILE_TYPE,
            "UTTypeConformsTo": ["public.json"],
            "UTTypeTagSpecification": {"public.filename-extension": ["ffs"]},
        }
    ],
}

TOOLS = ("codesign", "hdiutil")
IMAGE = DIST / f"ffsgui-{VERSION}-macos-arm64.dmg"


def build(quick: bool) -> list[Path]:
    disk = emptied(BUILD / "macos")
    _make_application(disk / "ffsgui.app/Contents")
    run("codesign", "--force", "--deep", "--sign", "-", disk / "ffsgui.app")  # without a certificate
    (disk / "Applications").symlink_to("/Applications")
    print("Compressing ...")
    compression = "UDZO" if quick else "ULMO"
    run("hdiutil", "create", "-ov", "-volname", "ffsgui", "-format", compression, "-srcfolder", disk, IMAGE)
    return [IMAGE]


def _make_application(contents: Path) -> None:
    resources, programs = emptied(contents / "Resources"), emptied(contents / "MacOS")
    make_runtime(_TARGET, resources / "runtime", resources / "Licences.txt")
    # macOS takes a process's name, icon and file types from the application that its program is in.
    shutil.copy(resources / f"runtime/bin/python{PYTHON}", programs / "python")
    remove(resources / "runtime/bin")
    (contents / "lib").symlink_to("Resources/runtime/lib")
    shutil.copy(_HERE / "ffsgui", programs)
    (resources / "ffsgui.icns").write_bytes(icons.icns())
    (contents / "Info.plist").write_bytes(plistlib.dumps(_INFO))
