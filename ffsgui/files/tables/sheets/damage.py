"""Gives one clear error for the many ways in which a damaged workbook fails."""

from collections.abc import Iterator
from contextlib import contextmanager

from ffsgui.files.tables.sheets.sheet import OnProgress
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr


class _Interrupted(BaseException):
    """Carries what the progress callback raised past the handling of damage."""


@contextmanager
def refusing_damage(on_progress: OnProgress) -> Iterator[OnProgress]:
    """Report progress to what this yields, so that a Cancel is not taken for damage."""

    def report(fraction: float) -> None:
        try:
            on_progress(fraction)
        except Exception as error:
            raise _Interrupted(error) from None

    try:
        yield report
    except ProblemError:
        raise
    except _Interrupted as interruption:
        raise interruption.args[0] from None
    except Exception:  # zip, zlib, XML and xlrd each have their own
        raise ProblemError(tr("The workbook is damaged. Open it in Excel and save it again as .xlsx.")) from None
