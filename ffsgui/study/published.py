"""The results of Salazar and Sarzuri (2015), on their own instances, which are not available."""

from typing import NamedTuple


class Published(NamedTuple):
    """`seconds` is the order of magnitude that they give, on a dual-core Pentium."""

    dri: float
    wins: float
    seconds: float | None


PUBLISHED = {
    "ga-edd": Published(0.50, 48.1, 20),
    "ga-slack": Published(9.82, 20.4, 20),
    "edd": Published(19.1, 11.1, None),
    "slack": Published(24.5, 14.8, None),
    "ga-basic": Published(84.6, 5.6, 20),
    "ga-edd+ip": Published(0.14, 46.7, 20.1),
    "ga-slack+ip": Published(17.33, 18.3, 20.1),
    "edd+ip": Published(29.28, 13.3, 0.1),
    "slack+ip": Published(30.20, 15.0, 0.1),
    "ga-basic+ip": Published(71.5, 6.7, 20.1),
}
