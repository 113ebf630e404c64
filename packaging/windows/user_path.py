"""`add FOLDER` or `remove FOLDER` in the user's PATH. The installer's own texts are too short for a long PATH."""

import os
import sys


def without(path: str, folder: str) -> str:
    return ";".join(entry for entry in path.split(";") if entry.rstrip("\\").lower() != folder.lower())


def with_folder(path: str, folder: str) -> str:
    if without(path, folder) != path:
        return path
    return f"{path};{folder}" if path else folder


def main(command: str, folder: str) -> None:
    import winreg

    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            path, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            path, kind = "", winreg.REG_EXPAND_SZ
        change = with_folder if command == "add" else without
        winreg.SetValueEx(key, "Path", 0, kind, change(path, os.path.normpath(folder)))


if __name__ == "__main__":
    main(*sys.argv[1:])
