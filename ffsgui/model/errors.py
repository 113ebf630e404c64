from collections.abc import Iterator
from contextlib import contextmanager


class ProblemError(ValueError):
    """Input that cannot be used. The message is for users, and names the place and the cause."""


class ImpossibleError(ProblemError):
    """Well-formed input that no timetable satisfies."""


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put the place in front of any `ProblemError` raised inside."""
    try:
        yield
    except ProblemError as error:
        error.args = (f"{place}: {error}",)
        raise
