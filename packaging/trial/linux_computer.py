"""A new account on this computer."""

from pathlib import Path

from linux.bundle import ARCHIVE
from project import VERSION, emptied, run
from trial.computer import USER, Computer
from trial.screen import Screen, expect


class LinuxComputer(Computer):
    TOOLS = ("gio", "desktop-file-validate", "update-mime-database")

    def __init__(self, folder: Path, screen: Screen) -> None:
        super().__init__(screen)
        self.home = emptied(folder / USER)
        self.program, self.cache = self.home / ".local/lib/ffsgui", self.home / ".cache"
        self._entry = self.home / ".local/share/applications/ffsgui.desktop"
        self._download = self.home / f"ffsgui-{VERSION}"
        self.environment |= {"HOME": str(self.home), "PATH": f"{self.home}/.local/bin:/usr/bin:/bin"}

    def install(self) -> None:
        run("tar", "-xf", ARCHIVE, "-C", self.home)
        self.upgrade()
        expect(not self.output("desktop-file-validate", self._entry), "the menu entry is valid")

    def start_from_menu(self) -> None:
        self.start("gio", "launch", self._entry)

    def double_click(self, file: Path) -> None:
        self.start("gio", "open", file)

    def command_line(self, *arguments: str) -> str:
        return self.output("ffsgui", *arguments)

    def upgrade(self) -> None:
        expect(self.start(self._download / "install.sh").wait() == 0, "install.sh succeeds")

    def uninstall(self) -> None:
        expect(self.start(self.program / "install.sh", "--remove").wait() == 0, "install.sh --remove succeeds")
        expect(not self._entry.exists() and not any((self.home / ".local/bin").iterdir()), "entry and command go")

    def unpack_portable(self) -> tuple[object, ...]:
        return (self._download / "ffsgui",)
