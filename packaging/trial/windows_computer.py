"""A new account on Windows, under Wine."""

import zipfile
from pathlib import Path

from trial.computer import USER, Computer
from trial.screen import Screen, expect, wait_for
from trial.wine import make_prefix
from windows.bundle import GCC, INSTALLER, PORTABLE

_CLASSES = r"HKCU\Software\Classes"
_ENVIRONMENT = r"HKCU\Environment"
_INSTALLED_APPS = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\ffsgui"
_OWN_PATH = ";".join(rf"%USERPROFILE%\tool {number}" for number in range(60))  # longer than a text in NSIS
_INSTALL_SECONDS = 1200


class WindowsComputer(Computer):
    TOOLS = ("wine", "wineserver", "micromamba", GCC)

    def __init__(self, folder: Path, screen: Screen) -> None:
        super().__init__(screen)
        self.environment |= make_prefix(folder / "wine", USER)
        self._drive = folder / "wine/drive_c"
        self.home = self._drive / "users" / USER
        self.program, self.cache = self.home / "AppData/Local/Programs/ffsgui", self.home / "AppData/Local/ffsgui"
        self._shortcut = self.home / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/ffsgui.lnk"

    def name_of(self, path: Path) -> str:
        drive, root = ("C", self._drive) if path.is_relative_to(self._drive) else ("Z", Path("/"))
        return f"{drive}:\\" + "\\".join(path.relative_to(root).parts)

    def install(self) -> None:
        installer = self.start("wine", INSTALLER)
        self.screen.window("ffsgui Setup")
        self.screen.photograph("installer")
        self.screen.press("Return")
        wait_for(lambda: any(self.cache.rglob("kernel.*")), "the search is being prepared", _INSTALL_SECONDS)
        self.screen.photograph("installing")

        def has_finished() -> bool:
            self.screen.press("alt+r", "alt+f")  # on the last page: do not run the program, and Finish
            return installer.poll() is not None

        wait_for(has_finished, "the installer finishes", _INSTALL_SECONDS)
        expect("DisplayVersion" in self._registry("query", _INSTALLED_APPS), "it is among the installed apps")

    def start_from_menu(self) -> None:
        self.start("wine", "start", self.name_of(self._shortcut))

    def double_click(self, file: Path) -> None:
        for key in (".ffs", "ffsgui.project"):  # unlike Windows, Wine does not look at one user's file types
            self._registry("copy", rf"{_CLASSES}\{key}", rf"HKCR\{key}", "/s", "/f")
        self.start("wine", "start", self.name_of(file))

    def command_line(self, *arguments: str) -> str:
        return self.output("wine", "cmd", "/c", "ffsgui", *arguments)

    def try_upgrade_while_open(self) -> None:
        expect(self.start("wine", INSTALLER, "/S").wait() == 2, "the installer leaves an open program alone")

    def upgrade(self) -> None:
        # Only now, because Wine cuts a long PATH short.
        self._registry("add", _ENVIRONMENT, "/v", "Path", "/t", "REG_EXPAND_SZ", "/d", _OWN_PATH, "/f")
        expect(self.start("wine", INSTALLER, "/S").wait() == 0, "the installer succeeds")
        expect(self._user_path().startswith(f"{_OWN_PATH};C:"), "a long PATH keeps its entries, and gets ours")

    def uninstall(self) -> None:
        self.start("wine", self.program / "uninstall.exe", "/S").wait()
        self.start("wineserver", "--wait").wait(_INSTALL_SECONDS)  # it goes on in a copy of itself
        expect(not self._shortcut.exists() and self._user_path() == _OWN_PATH, "the menu and PATH are as before")
        for key in (_INSTALLED_APPS, rf"{_CLASSES}\.ffs", rf"{_CLASSES}\ffsgui.project"):
            expect("REG_SZ" not in self._registry("query", key), f"{key} is removed")

    def unpack_portable(self) -> tuple[object, ...]:
        with zipfile.ZipFile(PORTABLE) as archive:
            archive.extractall(self.home / "USB")
        return "wine", self.home / "USB/ffsgui/ffsgui.exe"

    def switch_off(self) -> None:
        self.start("wineserver", "--kill").wait()  # of this prefix alone

    def _registry(self, *arguments: str) -> str:
        return self.output("wine", "reg", *arguments)

    def _user_path(self) -> str:
        return self._registry("query", _ENVIRONMENT, "/v", "Path").partition("REG_EXPAND_SZ")[2].strip()
