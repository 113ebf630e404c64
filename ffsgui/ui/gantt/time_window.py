from typing import NamedTuple

# A hundredth of the problem's unit, or as fine as floats can place a bar that far from time 0.
_SHORTEST_TICKS = 10
_SHORTEST_SHARE = 1e-12


class TimeWindow(NamedTuple):
    """A stretch of time in ticks."""

    start: float
    end: float

    @property
    def span(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def shortest_span(self) -> float:
        """How far one can zoom in here."""
        return max(_SHORTEST_TICKS, self.end * _SHORTEST_SHARE)

    def zoomed(self, factor: float, anchor: float) -> "TimeWindow":
        """`factor` times closer, with the moment `anchor` staying in its place."""
        factor = min(factor, max(1, self.span / self.shortest_span))
        return TimeWindow(anchor - (anchor - self.start) / factor, anchor + (self.end - anchor) / factor)

    def moved(self, ticks: float) -> "TimeWindow":
        return TimeWindow(self.start + ticks, self.end + ticks)

    def inside(self, bounds: "TimeWindow") -> "TimeWindow":
        if self.span >= bounds.span * (1 - 1e-9):
            return bounds
        return self.moved(max(bounds.start - self.start, min(0, bounds.end - self.end)))

    def covers(self, other: "TimeWindow") -> bool:
        return self.start <= other.start and other.end <= self.end

    def joined(self, other: "TimeWindow") -> "TimeWindow":
        return TimeWindow(min(self.start, other.start), max(self.end, other.end))
