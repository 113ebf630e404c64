"""Why a column has its role."""

from enum import Enum

from ffsgui.model.language import QT_TR_NOOP


class Reason(Enum):
    """The values are for users, and go through `tr`."""

    CHOSEN = QT_TR_NOOP("You chose this.")
    REMEMBERED = QT_TR_NOOP("You accepted this for an earlier file with the same headers.")
    HEADER = QT_TR_NOOP("Its header says so.")
    VALUES = QT_TR_NOOP("Its header and its values fit this.")
    TITLE = QT_TR_NOOP("The sheet's name or title says so.")
    STAGE_NAME = QT_TR_NOOP("It holds numbers, and its header names a step of production.")
    MATRIX = QT_TR_NOOP("The rows and the columns have the same names.")
    OTHER_SHEET = QT_TR_NOOP("It fits the names or the speeds on another sheet.")
    OPEN_PROBLEM = QT_TR_NOOP("It fits the names in the open plan.")
    PLAIN_TABLE = QT_TR_NOOP("Its numbers look like times, as in a plain table of jobs and stages.")
    FITS = QT_TR_NOOP("No other column holds this, and its values fit.")
    NUMBERS = QT_TR_NOOP("It holds numbers, and no other meaning was found.")
    POSITION = QT_TR_NOOP("This is usually in that position.")
    ONLY_CANDIDATE = QT_TR_NOOP("No other column could hold this.")
    PER_PIECE = QT_TR_NOOP("The jobs have quantities, so a product's time is taken to be per piece.")
    HIDDEN = QT_TR_NOOP("The column is hidden on its sheet, and may be out of date.")
    UNEXPLAINED = QT_TR_NOOP("Its meaning is not clear, and it may change the times or the dates.")
    UNUSED = QT_TR_NOOP("No use for it in planning was found.")

    @property
    def is_evidence(self) -> bool:
        """The others are defaults: the file does not rule them out, but it does not say so either."""
        return not self.is_doubtful and self is not Reason.UNUSED

    @property
    def is_doubtful(self) -> bool:
        """A column that is left with such a reason is a question for the user."""
        defaults = Reason.NUMBERS, Reason.POSITION, Reason.ONLY_CANDIDATE, Reason.PER_PIECE
        return self in (*defaults, Reason.HIDDEN, Reason.UNEXPLAINED)
