"""Tries what build.py made, as a user would, on a virtual screen. Look at the screenshots afterwards."""

import argparse

from project import BUILD, emptied, require
from trial.linux_computer import LinuxComputer
from trial.screen import virtual_screen
from trial.steps import Trial
from trial.windows_computer import WindowsComputer

COMPUTERS = {"windows": WindowsComputer, "linux": LinuxComputer}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("system", choices=COMPUTERS)
    system = parser.parse_args().system
    require("Xvfb", "openbox", "setxkbmap", "xdotool", "import", "pdftoppm", *COMPUTERS[system].TOOLS)
    folder = emptied(BUILD / f"trial-{system}")
    with virtual_screen(emptied(folder / "screenshots")) as screen:
        computer = COMPUTERS[system](folder, screen)
        try:
            Trial(computer, screen).run()
        except BaseException:
            screen.photograph("failure")
            raise
        finally:
            computer.switch_off()
    print(f"Passed. The screenshots are in {screen.album}")


if __name__ == "__main__":
    main()
