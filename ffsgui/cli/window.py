"""Open the window."""


def run(files: list[str]) -> int:
    raise NotImplementedError
